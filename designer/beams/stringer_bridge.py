"""Sawn stringers under planks or nail-laminated lumber, on one or more simple spans."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby, product

from designer.beams.beam_bridge import beam_bridge, refuse_what_is_out_of_range
from designer.beams.beam_set import BeamSet, lap_inset
from designer.beams.choice import CURB_WIDTH, BearingLengths, Chooser
from designer.beams.economy import PieceCosts
from designer.beams.options import MOST_BEAMS, Option, Section, no_room, within_limit
from designer.errors import InputError
from designer.geometry import Geometry, plan_geometry
from designer.inputs.beams import Beams
from designer.inputs.bridge import Bridge
from designer.materials.library import Grade, find_grade, sawn_values
from designer.materials.sizes import Finish, actual_size
from designer.result import Design, Findings, ModelWeights, that_apply
from designer.units import FOOT, Inches, inches, round_down

LONGEST_STRINGER = 40 * FOOT
_USUAL_LENGTH = 25 * FOOT
"""Douglas Fir-Larch comes up to 16 x 24 in and 40 ft, and is practical to about 25 ft (Ritter, sections 7.6, 7.7)."""
_THICKNESSES = (4, 5, 6, 8, 10, 12, 14, 16)
_DEPTHS = range(8, 25, 2)
_LARGEST_PINE = (8, 16)
"""The largest in FPL-GTR-84's table."""
_CLOSEST, _WIDEST = 12.0, 48.0
_NOMINAL_SIX = 5.25
_NEAR_THE_EDGE = 4.0
_NUT_ROOM = 3.0
"""Between an outside stringer and the lapped one beside it, for curb and rail bolts."""
_BEARINGS = BearingLengths(least=6.0, most=24.0, step=1.0)
_COSTS = PieceCosts(beam=2.0, brace=0.5, connectors=0.02)


def _refuse_what_is_out_of_range(bridge: Bridge) -> None:
    layout = bridge.bridge
    bridge.refuse("beams.bracing", because="sawn stringers are braced with blocking")
    refuse_what_is_out_of_range(bridge, ("plank", "nail-laminated"))
    key, longest = ("length", layout.length) if layout.length else ("span", max(layout.span))
    if longest > LONGEST_STRINGER + 1e-6:
        raise InputError(
            f"bridge.{key} = {longest / FOOT:g} ft: sawn timber is not to be had over 40 ft long; give a list of "
            'shorter spans, or use system = "girder"'
        )


def _grade(bridge: Bridge) -> Grade:
    """FPL-GTR-84's grade, or with 1986 values that of Ritter's Example 7-9."""
    name = bridge.beams.material or ("DF-L No. 1" if bridge.bridge.values == "nds-1986" else "SP No. 1 Dense")
    grade = find_grade(name, "beams")
    if grade.glulam:
        raise InputError(
            f'beams.material = "{name}": stringers are sawn; use a grade like "SP No. 1 Dense", or system = "girder"'
        )
    return grade


def _is_chosen_size(table: Beams, thickness: int, depth: int) -> bool:
    """Whether a size is offered for the dimensions that the file leaves out: a beam, up to 4 widths deep."""
    if table.width and table.depth:
        return True
    usual_width = bool(table.width) or thickness in (4, 6, 8, 10, 12)
    shallowest, deepest = (8, 12) if thickness == 4 else (max(12, thickness + 4), 4 * thickness)
    return usual_width and (bool(table.depth) or shallowest <= depth <= deepest)


def _sizes(table: Beams, finish: Finish) -> list[tuple[int, int]]:
    def matches(nominal: tuple[int, int]) -> bool:
        pairs = zip(actual_size(*nominal, finish), (table.width, table.depth), strict=True)
        return all(asked is None or abs(size - asked) < 1 / 32 for size, asked in pairs)

    made = ((thickness, depth) for thickness, depth in product(_THICKNESSES, _DEPTHS) if depth >= thickness)
    return [nominal for nominal in made if matches(nominal) and _is_chosen_size(table, *nominal)]


def _finish(bridge: Bridge) -> Finish:
    """A fractional size tells its own finish. A whole number does not, as it may be meant as the nominal size."""
    table = bridge.beams
    usual: tuple[Finish, ...] = ("dressed", "rough") if bridge.bridge.method == "asd-1983" else ("rough", "dressed")
    finishes = (table.finish,) if table.finish else usual
    for finish in finishes:
        if _sizes(table, finish):
            return finish
    stated = ", ".join(
        f"beams.{key} = {inches(size)} in" for key in ("width", "depth") if (size := getattr(table, key))
    )
    width, depth = map(inches, actual_size(8, 16, finishes[0]))
    raise InputError(
        f"{stated}: not the actual size of a {' or '.join(finishes)} stringer from 4x8 to 16x24; a {finishes[0]} 8x16 "
        f'is {width} x {depth} in, and whole inches need beams.finish = "full-sawn"'
    )


def _sections(bridge: Bridge) -> list[Section]:
    """Sizes with no design values are passed over; if none has them, checking one says which to enter."""
    table, grade, finish = bridge.beams, _grade(bridge), _finish(bridge)
    sections = [
        Section(
            *actual_size(*size, finish), sawn_values(grade, bridge.bridge.values, size, table.values, "beams"), finish
        )
        for size in _sizes(table, finish)
    ]
    depths = within_limit(table, {section.depth for section in sections})
    sections = [section for section in sections if section.depth in depths]
    return [section for section in sections if section.values.has("Fb", "Fv", "Fcp", "E")] or sections


def _is_special_order(section: Section) -> bool:
    too_big = any(size > most for size, most in zip(section.values.nominal, _LARGEST_PINE, strict=True))
    return too_big and section.values.grade.species == "SP"


def _layouts(table: Beams, geometry: Geometry, width: Inches) -> list[tuple[int, Inches]]:
    """Counts and spacings, with the outside stringers at the deck edges. A spacing alone gets the most that fit."""
    lapped = len(geometry.spans) > 1
    room = geometry.width - width + 2 * lap_inset(table.count or MOST_BEAMS, width, lapped)
    if table.spacing:
        layouts = [(table.count or min(MOST_BEAMS, int(room / table.spacing + 1e-9) + 1), table.spacing)]
    else:
        counts = [table.count] if table.count else range(3, MOST_BEAMS + 1)
        layouts = [(count, round_down(room / (count - 1), 1 / 8)) for count in counts]
        if not table.count:
            layouts = [
                layout for layout in layouts if max(_CLOSEST, 2 * width + _NUT_ROOM * lapped) <= layout[1] <= _WIDEST
            ]
    closest = 2 * width if lapped else width + 1
    return [
        (count, spacing)
        for count, spacing in layouts
        if count > 1 and closest - 1e-6 <= spacing <= 10 * FOOT and (count - 1) * spacing <= room + 1e-6
    ]


def _thinnest_decks(bridge: Bridge) -> tuple[Inches, ...]:
    """By allowable stress a nailed deck of 2x6s spreads the wheels further, so it is tried where 2x4s would do too."""
    if bridge.deck.type == "nail-laminated" and not bridge.deck.thickness and bridge.bridge.method != "lrfd":
        return 0.0, _NOMINAL_SIX
    return (0.0,)


def _options(bridge: Bridge, geometry: Geometry) -> Iterator[Option]:
    """Timbers in the usual sizes come first, then larger ones, and dimension lumber last."""
    for width, group in groupby(_sections(bridge), key=lambda section: section.width):
        sections = tuple(group)
        usual = tuple(section for section in sections if not _is_special_order(section))
        if sections[0].values.family == "dimension":
            ranks = {2: sections}
        else:
            ranks = {0: usual, 1: sections if len(usual) < len(sections) else ()}
        for count, spacing in _layouts(bridge.beams, geometry, width):
            for (rank, each), thinnest in product(ranks.items(), _thinnest_decks(bridge)):
                if each:
                    yield Option(count, spacing, each, rank, thinnest)


def _findings(bridge: Bridge, geometry: Geometry, beams: BeamSet, section: Section) -> Findings:
    table, layout = bridge.beams, bridge.bridge
    past = geometry.width / 2 - beams.lines[-1] - beams.width / 2
    assumptions = {
        f"The stringer finish is not given, and is taken as {beams.finish}.": not table.finish,
        "Only the spacing is given, so there are as many stringers as fit, centred on the deck.": (
            table.spacing and not table.count
        ),
        "At bents the inside stringers are lapped and the outside ones butted, each on its full bearing length. The "
        "outside ones are drawn in by half a width, so that no bay is wider than the spacing.": beams.lapped,
    }
    warnings = {
        "Southern Pine larger than 8x16 is a special order; confirm the supply.": _is_special_order(section),
        "Stringers over 25 ft long are a special order; confirm the supply.": (
            geometry.span + geometry.bearing_length > _USUAL_LENGTH + 1e-6
        ),
        "Southern Pine 4 in thick and over 12 in deep is not tabulated: its 12 in values are used with an assumed "
        "size factor.": (
            (section.values.grade.species, section.values.family) == ("SP", "dimension") and section.depth > 12
        ),
        f"The deck runs {inches(past)} in past the outside stringers, and FPL-GTR-84's rail posts are meant to stand "
        "against them; leave out beams.spacing to bring them to the edge.": (
            layout.edge == "rail" and past > _NEAR_THE_EDGE
        ),
        "FPL-GTR-84's plans are for square crossings; its procedure is applied to this skew unchanged.": (
            layout.skew and layout.method == "asd-1992"
        ),
    }
    return Findings(assumptions=that_apply(assumptions), warnings=that_apply(warnings))


def design(bridge: Bridge, weights: ModelWeights) -> Design:
    """The stringers and deck of least cost that pass, or the strongest tried."""
    _refuse_what_is_out_of_range(bridge)
    layout = bridge.bridge
    plan = plan_geometry(layout, layout.bearing_length or _BEARINGS.least, CURB_WIDTH)
    lapped = len(plan.spans) > 1
    options = list(_options(bridge, plan))
    if not options:
        apart = "two widths apart so that they can lap at the bents" if lapped else "clear of each other"
        raise no_room(bridge.beams, plan.width, f"stringers stand under the deck, {apart}, and at most 10 ft apart")
    chooser = Chooser(bridge, weights, options, "plank", _BEARINGS, _COSTS)
    trial = chooser.best()
    framing, bays = trial.procedure.framing, trial.procedure.bracing.bays
    beams = replace(
        framing.beams,
        braced_bays=bays,
        bracing="blocking",
        brace_spacing=framing.geometry.span / bays,
        bolt_diameter=0.75,
    )
    title = f"Sawn stringer bridge with a {framing.deck.type} deck"
    return beam_bridge(chooser, trial, beams, title, _findings(bridge, framing.geometry, beams, trial.section))
