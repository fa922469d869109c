"""The curb or rail sheet, and its steps in the order of assembly."""

from drafting.components.edge.beam_braced.rail import STRETCHER, STRETCHER_ANGLE
from drafting.components.edge.beam_braced.runs import SPLICE_PLATE
from drafting.model.parts import Assembly, Kind, select
from drafting.model.places import Group
from drafting.model.stages import Stage
from sheets.components.contribution import Contribution
from sheets.components.edge.connection import connection_details
from sheets.components.edge.layouts import layouts, scuppers_among
from sheets.components.edge.splices import curb_splice, rail_lap
from sheets.layout.blocks import Block, Topic
from sheets.layout.wording import marks_of


def _stretcher_step(assembly: Assembly) -> list[tuple[Stage, str]]:
    if not (stretchers := assembly.of(STRETCHER)):
        return []
    angled = len(assembly.of(STRETCHER_ANGLE))
    text = f"Before the deck covers them, fit a stretcher ({marks_of(stretchers)}) tight at the station of each post."
    if angled:
        text += " Bolt its angle to it first."
    if angled < len(stretchers):
        text += " Toenail one that is too short for an angle."
    return [(Stage.BEAMS, text)]


def contribute(assembly: Assembly) -> Contribution:
    edge = assembly.in_group(Group.EDGE)
    if not edge:
        return Contribution()
    posts, rails = select(edge, Kind.POST), select(edge, Kind.RAIL)
    noun = "RAIL" if posts else "CURB"
    blocks: list[Block] = [
        *layouts(assembly, noun),
        *connection_details(assembly, noun),
        *curb_splice(assembly),
        *rail_lap(assembly),
    ]
    rings = (
        " Cut the deck's ring grooves on site, and seat the rings before bolting." if select(edge, Kind.RING) else ""
    )
    steps = [
        f"Set the scupper blocks ({marks_of(scuppers_among(edge))}) and curbs ({marks_of(select(edge, Kind.CURB))}). "
        f"Drill the deck through them, treat the holes, and bolt.{rings}"
    ]
    if plates := assembly.of(SPLICE_PLATE):
        steps[0] += f" Bolt a pair of splice plates ({marks_of(plates)}) across each butt joint."
    if posts:
        steps.append(
            f"Stand the posts ({marks_of(posts)}) plumb and bolt them, then fit the rails ({marks_of(rails)})."
        )
    return Contribution(
        topics=[Topic("Rail" if posts else "Curb", blocks)],
        steps=[*_stretcher_step(assembly), *((Stage.EDGE, step) for step in steps)],
    )
