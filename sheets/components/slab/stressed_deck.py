"""What a deck of full-length laminations adds to the sheets."""

from itertools import groupby

from designer.components.slab.stressed.deck import StressedDeck
from designer.units import feet_inches
from drafting.components.slab.stressed.deck import EXTERIOR_LAMINATION
from drafting.model.parts import Assembly, Kind
from drafting.takeoff.quantities import quantities
from sheets.components.contribution import Contribution, Stage
from sheets.components.slab import stressing
from sheets.components.slab.details import anchorage_details, attachment_details
from sheets.layout.wording import marks_of
from sheets.views.rows import x_row


def _lay_up(assembly: Assembly, deck: StressedDeck) -> list[str]:
    across = sorted(assembly.of(Kind.DECK), key=lambda part: part.box.y0)
    order = ", ".join(f"{len(list(run))} {mark}" for mark, run in groupby(part.mark for part in across))
    extra = next(row for row in quantities(assembly) if row.extra)
    laid = assembly.design.geometry.width + extra.extra * max(deck.laminations.widths)
    return [
        f"Set the laminations on the supports{', camber up,' if deck.camber else ''} from the right edge: "
        f"{order}. Line up their holes with dowels.",
        f"The deck narrows by about {deck.laminations.narrowing:.0%} when stressed. To make that up, lay "
        f"{extra.extra} extra {extra.mark} in "
        f"the middle, for {feet_inches(laid)} before stressing. The sheets show the finished width.",
    ]


def contribute(assembly: Assembly, deck: StressedDeck) -> Contribution:
    geometry, bars = assembly.design.geometry, stressing.bars_in_order(assembly)
    notes = stressing.notes(assembly, deck.bars)
    notes["Materials"] += [
        "Every lamination runs the full length of the deck, with no joints.",
        f"The exterior laminations ({marks_of(assembly.of(EXTERIOR_LAMINATION))}) resist crushing under the "
        "plates. Red oak, red maple or "
        "another dense, treatable hardwood "
        f"{'of No. 2 grade or better' if deck.laminations.nominal else 'glulam'} may replace them.",
    ]
    stations = (0.0, *(bar.centre[0] for bar in bars), geometry.length)
    return Contribution(
        plan_rows=[x_row("bottom", stations, -geometry.width / 2 - 6, label="(BARS)", grouped=True)],
        notes=notes,
        details=[*anchorage_details(assembly, deck.bars), *attachment_details(assembly)],
        steps=[*((Stage.DECK, step) for step in _lay_up(assembly, deck)), *stressing.steps(assembly)],
        construction=stressing.stressing_blocks(assembly, deck.bars),
    )
