"""What a butt-jointed or skewed stress-laminated deck adds to the sheets."""

from designer.components.slab.jointed.deck import JointedDeck
from designer.units import inches, round_up
from drafting.components.slab.jointed.bulkhead import CHANNEL, POST_BLOCK
from drafting.components.slab.jointed.panels import COUPLER
from drafting.model.parts import Assembly, Kind, around
from sheets.components.contribution import Contribution, Section, Stage
from sheets.components.slab import bulkhead, lay_up, stepped_ends, stressing
from sheets.components.slab import panels as stressed_panels
from sheets.components.slab.details import anchorage_details, attachment_details
from sheets.layout.blocks import Topic
from sheets.layout.wording import marks_of
from sheets.views.rows import x_row

_RITTER = stressing.Practice("19%", "4 to 6 weeks")
"""Section 9.3."""


def _notes(assembly: Assembly, deck: JointedDeck) -> dict[Section, list[str]]:
    notes, laminations = stressing.notes(assembly, deck.bars, _RITTER), deck.laminations
    notes["Materials"].append(
        f"Laminations shall be {laminations.finish}, and finished {inches(laminations.widths[0])} in thick and "
        f"{inches(laminations.depth)} in deep. Cut their ends square."
    )
    if deck.has_joints:
        notes["Design"].append(
            f"No more than one butt joint may fall in any {deck.butt_joints} adjacent laminations within 4 ft along "
            "the span. Do not add, move or leave out a joint, or a line of laminations."
        )
    else:
        notes["Materials"].append("Every lamination runs the full length of the deck, with no joints.")
    if couplers := assembly.of(COUPLER):
        notes["Hardware"].append(f"Couplers ({marks_of(couplers)}) shall develop the full strength of the bar.")
    if assembly.design.geometry.skew:
        notes["Construction"].append(
            "The supports shall carry the stepped ends whole, and the backwalls stand behind them. Filling between "
            "the steps and the backwalls, and the surface over the steps, are by others."
        )
    return notes


def _laying(assembly: Assembly, deck: JointedDeck) -> str:
    if deck.has_joints:
        return "Lay the laminations line by line from the right edge, as the lay-up sheet shows, butted tight."
    if assembly.design.geometry.skew:
        return "Lay the laminations on the supports from the right edge, as the lay-up table lists them."
    return f"Lay the {len(deck.lines)} laminations ({marks_of(assembly.of(Kind.DECK))}) on the supports."


def _assembled_whole(assembly: Assembly, deck: JointedDeck) -> list[str]:
    weight = round_up(stressed_panels.lifting_weight(assembly, around(assembly.of(Kind.DECK))), 100)
    bed = (
        "Set up the sleepers of the camber blocking diagram, on scaffolding over the crossing or on firm ground nearby."
        if deck.camber
        else "Support every piece until the deck is stressed, on scaffolding or on sleepers on firm ground nearby."
    )
    return [
        *[bed] * deck.has_joints,
        f"{_laying(assembly, deck)} Line up their holes with dowels.",
        "Feed the bars through as the deck grows, supporting their free ends. Fit the "
        f"{f'channels ({marks_of(assembly.of(CHANNEL))}), ' if deck.channel else ''}plates and nuts.",
        *["Weld the channel splices before the bars are stressed."] * (len(assembly.of(CHANNEL)) > 2),
        f"Stress the bars{', and only then take out the sleepers' * deck.has_joints}. Stress them again a week later.",
        *[f"If the deck was built nearby, lift it onto the supports in slings. It weighs {weight:,.0f} lb."]
        * deck.has_joints,
    ]


def _steps(assembly: Assembly, deck: JointedDeck) -> list[tuple[Stage, str]]:
    laying = stressed_panels.steps(assembly, deck) if len(deck.panels) > 1 else _assembled_whole(assembly, deck)
    steps = [*((Stage.DECK, step) for step in laying), *stressing.CLOSING_STEPS]
    if blocks := assembly.of(POST_BLOCK):
        steps.append((Stage.EDGE, f"Spike a bearing block ({marks_of(blocks)}) to the foot of each post."))
    if assembly.design.geometry.skew:
        steps.append((Stage.ATTACH, "Have the gaps between the steps and the backwalls filled level with the deck."))
    return steps


def _layouts(assembly: Assembly, deck: JointedDeck) -> list[Topic]:
    """A deck with no joints needs no lay-up sheet; its table goes with its steps or its panels, if it has either."""
    order = lay_up.blocks(assembly, deck)
    topics, table = ([Topic("Lay-up", order)], []) if deck.has_joints else ([], order)
    if assembly.design.geometry.skew:
        topics.append(Topic("Skewed ends", [*stepped_ends.blocks(assembly), *table]))
    if deck.panels:
        topics.append(Topic("Panels", [*stressed_panels.blocks(assembly, deck), *table]))
    return topics


def contribute(assembly: Assembly, deck: JointedDeck) -> Contribution:
    geometry, whole = assembly.design.geometry, around(assembly.of(Kind.DECK))
    stations = (whole.x0, *(bar.centre[0] for bar in stressing.bars_in_order(assembly)), whole.x1)
    channel, own_sheet = bulkhead.blocks(assembly) if deck.channel else [], bool(assembly.of(POST_BLOCK))
    return Contribution(
        plan_rows=[x_row("bottom", stations, -geometry.width / 2 - 6, label="(BARS)", grouped=True)],
        layouts=_layouts(assembly, deck),
        notes=_notes(assembly, deck),
        details=[
            *(channel if not own_sheet else []),
            *anchorage_details(assembly, deck.bars),
            *attachment_details(assembly),
        ],
        topics=[Topic("Channel bulkhead", channel if own_sheet else [])],
        steps=_steps(assembly, deck),
        construction=stressing.stressing_blocks(assembly, deck.bars, _RITTER),
    )
