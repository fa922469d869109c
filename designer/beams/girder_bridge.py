"""Glulam girders under glulam panels, on one simple span: by LRFD, or by Ritter's chapter 7, part I."""

from collections.abc import Iterator
from dataclasses import replace

from designer.beams.beam_bridge import beam_bridge, refuse_what_is_out_of_range
from designer.beams.beam_set import BeamSet
from designer.beams.choice import CURB_WIDTH, BearingLengths, Chooser
from designer.beams.economy import PieceCosts
from designer.beams.options import MOST_BEAMS, Option, Section, no_room, within_limit
from designer.decks.overhang import WIDEST_OVERHANG
from designer.errors import InputError
from designer.geometry import Geometry, plan_geometry
from designer.inputs.beams import Beams
from designer.inputs.bridge import Bridge
from designer.materials.library import CURRENT_EDITION, Values, find_grade, glulam_values
from designer.materials.sizes import glulam_lamination, glulam_widths
from designer.result import Design, Findings, ModelWeights, that_apply
from designer.units import FOOT, Inches, feet_inches, inches, round_down

SHORTEST, LONGEST = 20 * FOOT, 120 * FOOT
LEAST_OVERHANG = 18.0
"""From the outside girder's centre to the deck edge, so that curb bolts and deck brackets clear the girder."""
_SPACINGS = range(24, 79, 3)
"""Up to the 6.5 ft that Ritter finds practical."""
_RECOMMENDED_SPACINGS = (5 * FOOT, 6 * FOOT)
"""The range of Ritter's Table 7-3. Other spacings are taken only where none of these works."""
_PINE, _WESTERN = "SP 24F-V3", "DF 24F-V4"
LEAST_CLEAR, LEAST_DEPTH = 9.0, 15.0
"""What bracing and its bolts need between girders, and of their depth."""
_NARROWEST, _DEEPEST = 5.0, 108.0
_USUAL_PROPORTION = 6
"""A chosen girder is at most so many widths deep (Ritter, section 7.4, step 5), unless no wider one is made."""
_COSTS = PieceCosts(beam=25.0, brace=7.0, connectors=0.2)
_BEARINGS = BearingLengths(least=12.0, most=36.0, step=2.0)
_HEAVY_BEARING_SPAN = 50 * FOOT


def _refuse_what_is_out_of_range(bridge: Bridge) -> None:
    layout = bridge.bridge
    bridge.refuse("beams.finish", "beams.incised", because="this is for sawn stringers, not glulam")
    refuse_what_is_out_of_range(bridge, ("glulam-panel", "doweled-panel"))
    if (depth := bridge.beams.depth) and depth < LEAST_DEPTH - 1e-6:
        raise InputError(
            f"beams.depth = {inches(depth)} in: it leaves no room for bracing under the deck brackets; give a depth of "
            f"at least {inches(LEAST_DEPTH)} in"
        )
    if len(layout.span) > 1:
        raise InputError("bridge.span: a girder bridge has one simple span; describe each span in a file of its own")
    key, size = ("length", layout.length) if layout.length else ("span", layout.span[0])
    span = size - (layout.bearing_length or _BEARINGS.least) if layout.length else size
    if size < SHORTEST - 1e-6 or span > LONGEST + 1e-6:
        remedy = 'use system = "stringer" or "stress-laminated"' if size < SHORTEST else "divide it into shorter spans"
        raise InputError(f"bridge.{key} = {feet_inches(size)}: girders are designed for 20 to 120 ft; {remedy}")


def _materials(bridge: Bridge) -> list[Values]:
    """The given combination, or else the worksheet's and then that of Ritter's Example 7-3, which comes wider."""
    table, edition = bridge.beams, bridge.bridge.values
    if table.material:
        names = [table.material]
    elif edition == "nds-1986":
        names = [_WESTERN]
    else:
        is_free = edition == CURRENT_EDITION and not (table.width or table.depth or bridge.gives("beams.values"))
        names = [_PINE, _WESTERN] if is_free else [_PINE]
    grades = [find_grade(name, "beams") for name in names]
    if not grades[0].glulam or "F-" not in grades[0].grade:
        raise InputError(
            f'beams.material = "{table.material}": not a glulam bending combination; use one like "{_PINE}", or '
            'system = "stringer" for sawn timber'
        )
    return [glulam_values(grade, edition, "x", table.values, "beams") for grade in grades]


def _layouts(table: Beams, geometry: Geometry) -> list[tuple[int, Inches]]:
    """Counts and spacings. A spacing alone gets the most girders that leave the least overhang."""
    room = geometry.width - 2 * LEAST_OVERHANG
    if table.spacing:
        return [(table.count or min(MOST_BEAMS, max(2, int(room / table.spacing + 1e-9) + 1)), table.spacing)]
    reach = min(geometry.roadway - 2 * WIDEST_OVERHANG, room)
    counts = [table.count] if table.count else range(3, MOST_BEAMS + 1)
    layouts = []
    for count in counts:
        widest = round_down(room / (count - 1), 1)
        spacings = [float(each) for each in _SPACINGS if reach <= (count - 1) * each <= room]
        if not spacings and (table.count or _SPACINGS[0] <= widest <= _SPACINGS[-1]):
            spacings = [min(widest, 10 * FOOT)]
        layouts += [(count, spacing) for spacing in spacings]
    return layouts


def _options(table: Beams, values: Values, geometry: Geometry, preference: int) -> Iterator[Option]:
    """`preference` is the place of this material in the order that they are tried."""
    species = values.grade.species
    ply = glulam_lamination(species)
    standard = (ply * plies for plies in range(1, int(_DEEPEST / ply) + 1) if ply * plies >= LEAST_DEPTH)
    depths = within_limit(table, [table.depth] if table.depth else standard)
    widths = [table.width] if table.width else [each for each in glulam_widths(species) if each >= _NARROWEST]
    closest, farthest = _RECOMMENDED_SPACINGS
    for count, spacing in _layouts(table, geometry):
        room = min(spacing - LEAST_CLEAR, geometry.width - (count - 1) * spacing + 1e-6)
        fitting = [width for width in widths if width <= room]
        rank = 2 * preference + (0 if closest <= spacing <= farthest else 1)
        for width in fitting:
            deepest = _DEEPEST if width == fitting[-1] else _USUAL_PROPORTION * width
            if sections := tuple(Section(width, depth, values) for depth in depths if depth <= deepest):
                yield Option(count, spacing, sections, rank)


def _warnings(beams: BeamSet, geometry: Geometry, species: str) -> tuple[str, ...]:
    plies = beams.depth / glulam_lamination(species)
    overhang = geometry.width / 2 - beams.lines[-1]
    return that_apply(
        {
            f"{inches(beams.width)} in is not a standard girder width for this species; confirm the supply.": all(
                abs(beams.width - width) > 1 / 32 for width in glulam_widths(species)
            ),
            f"A depth of {inches(beams.depth)} in is not a whole number of {inches(glulam_lamination(species))} in "
            "laminations; confirm the supply.": abs(plies - round(plies)) > 0.025,
            f"The deck overhangs the outside girder's centre by only {inches(overhang)} in; curb bolts and deck "
            "brackets may not clear the girder.": overhang < LEAST_OVERHANG - 1e-6,
            "With two girders the bridge has no redundancy.": beams.count == 2,
            "Girders over 110 ft long are at the limit of what can be treated and shipped (Ritter, section 7.4); "
            "confirm both.": geometry.length > 110 * FOOT,
        }
    )


def design(bridge: Bridge, weights: ModelWeights) -> Design:
    """The girders and panels of least cost that pass, or the strongest tried."""
    _refuse_what_is_out_of_range(bridge)
    layout, table = bridge.bridge, bridge.beams
    plan = plan_geometry(layout, layout.bearing_length or _BEARINGS.least, CURB_WIDTH)
    materials = enumerate(_materials(bridge))
    options = [option for place, values in materials for option in _options(table, values, plan, place)]
    if not options:
        apart = f"at least {inches(LEAST_CLEAR)} in clear for their bearing shoes, and at most 10 ft apart"
        raise no_room(table, plan.width, f"girders stand under the deck, {apart}")
    chooser = Chooser(bridge, weights, options, "glulam-panel", _BEARINGS, _COSTS)
    trial = chooser.best()
    procedure, framing = trial.procedure, trial.procedure.framing
    span = framing.span
    camber = procedure.camber(max(framing.sides, key=lambda side: framing.dead_load(side).total.value))
    radius = ((span**2 + 4 * camber**2) / (8 * camber)).named("Rc", "in", "Radius of the camber", "LRFD worksheet")
    heavy = span.value > _HEAVY_BEARING_SPAN
    beams = replace(
        framing.beams,
        camber=camber.value,
        camber_radius=radius.value,
        braced_bays=procedure.bracing.bays,
        bracing=table.bracing or "cross-frame",
        brace_spacing=span.value / procedure.bracing.bays,
        # Ritter, section 7.4, design of bearings.
        pad_thickness=0.75 if heavy else 0.5,
        bolt_diameter=1.0 if heavy else 0.75,
    )
    own = Findings(results=(camber, radius), warnings=_warnings(beams, framing.geometry, framing.values.grade.species))
    return beam_bridge(chooser, trial, beams, "Glulam girder bridge", own)
