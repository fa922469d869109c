"""The two anchorages of Ritter's section 9.4, step 14: a pair of plates, or a channel bulkhead."""

import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from designer.calculation import Term, function, given, greatest, sqrt
from designer.checks import Check
from designer.components.slab.jointed.deck import Channel
from designer.components.slab.stressed.anchorage import anchor_plate_for
from designer.components.slab.stressed.deck import Plate
from designer.datafiles import rows
from designer.units import PLF, Inches, round_down, round_up

_HERE = Path(__file__).parent
_YIELD = given("Fy", 36_000, "psi", "Yield point of ASTM A36 plate", "Ritter, Eq. 9-23")
_PLATE_STRESS = (0.55 * _YIELD).named("Fs", "psi", "Allowable bending stress in the plate", "Ritter, Eq. 9-23")
_THINNEST_PLATE = 0.5
_FLAT_OF_WEB = 2 / 3
"""The share of a channel's depth that its plate may take and still clear the flanges, as in Example 9-2."""


@dataclass(frozen=True)
class Anchorage:
    """What one end of a bar bears on, and its checks."""

    bearing_plate: Plate
    anchor_plate: Plate | None
    channel: Channel | None
    checks: tuple[Check, ...]


@cache
def _by_size(name: str) -> dict[float, tuple[float, ...]]:
    numbers = (tuple(map(float, row.values())) for row in rows(_HERE / name))
    return {row[0]: row[1:] for row in numbers}


@cache
def channels() -> tuple[Channel, ...]:
    """Lightest first."""
    found = (
        Channel(
            name=row["name"],
            weight=float(row["name"].partition("x")[2]) * PLF,
            **{column: float(value) for column, value in row.items() if column != "name"},
        )
        for row in rows(_HERE / "channels.csv")
    )
    return tuple(sorted(found, key=lambda channel: (channel.weight, channel.name)))


def _sides(plate: Plate) -> tuple[Term, Term]:
    return given("Lp", plate.length, "in", "Bearing plate length"), given(
        "Wp", plate.width, "in", "Bearing plate width"
    )


def _plate_checks(
    name: str, plate: Plate, stress: Term, allowable: Term, needed: Term, proportion: str
) -> tuple[Check, ...]:
    length, width = _sides(plate)
    shape = (length / width).named("rp", "", "Plate length over width", proportion)
    thickness = given("tp", plate.thickness, "in", "Bearing plate thickness")
    title = "Plate on the channel" if name == "channel.plate" else "Bearing plate"
    return (
        Check(f"{name}.bearing", f"{title}, stress on the wood", stress, allowable, stress.source),
        Check(
            f"{name}.shape", f"{title}, shape", shape, given("rp,max", 2, "", "Greatest ratio", proportion), proportion
        ),
        Check(f"{name}.thickness", f"{title}, thickness", needed, thickness, needed.source),
    )


def plate_anchorage(force: Term, allowable: Term, deck_thickness: Inches, bar_diameter: Inches) -> Anchorage:
    """A square plate in whole inches, or a longer one where the deck is too thin for that."""
    anchor = anchor_plate_for(bar_diameter)
    area = force.value / allowable.value
    side = min(max(round_up(math.sqrt(area), 1.0), anchor.width), round_down(deck_thickness, 1.0))
    outline = Plate(max(side, round_up(area / side, 1.0), round_up(anchor.length, 1.0)), side, 0.0)
    length, width = _sides(outline)
    bearing_area = (length * width).named("Ap", "in2", "Bearing plate area", "Ritter, Eq. 9-20")
    stress = (force / bearing_area).named("fc⊥", "psi", "Stress under the bearing plate", "Ritter, Eq. 9-22")
    overhang = greatest(
        (width - given("WA", anchor.width, "in", "Anchor plate width", "Ritter, Table 9-6")) / 2,
        (length - given("LA", anchor.length, "in", "Anchor plate length", "Ritter, Table 9-6")) / 2,
    ).named("k", "in", "Overhang of the bearing plate", "Ritter, Eq. 9-24")
    needed = sqrt(3 * stress * overhang**2 / _PLATE_STRESS).named(
        "tp,min", "in", "Thickness needed", "Ritter, Eq. 9-23"
    )
    plate = Plate(outline.length, outline.width, max(_THINNEST_PLATE, round_up(needed.value, 1 / 8)))
    return Anchorage(plate, anchor, None, _plate_checks("plate", plate, stress, allowable, needed, "Ritter, Eq. 9-21"))


def _section_checks(channel: Channel, thickness: Term, nominal_depth: int) -> tuple[Check, ...]:
    table, shapes = "Ritter, Table 9-7", "AISC Shapes Database v16.0 (third-party transcription)"
    inertia, web = _by_size("channel-minimums.csv")[nominal_depth]
    # The table's minimums are real channels' properties to one decimal: its 9.2 is the C15x40, now listed as 9.17.
    listed = given("Iy", channel.inertia, "in4", f"Minor-axis inertia of a {channel.name}", shapes)
    rounded = function("round1", lambda value: round(value, 1), listed)
    return (
        Check(
            "channel.depth",
            "Channel depth",
            (0.85 * thickness).named("dc,min", "in", "Least channel depth", "Ritter, Eq. 9-25"),
            given("dc", channel.depth, "in", f"Depth of a {channel.name}", shapes),
            "Ritter, Eq. 9-25",
        ),
        Check(
            "channel.inertia",
            "Channel stiffness",
            given("Iy,min", inertia, "in4", "Least minor-axis inertia", table),
            rounded.named("Iy1", "in4", "Minor-axis inertia, to the table's one decimal"),
            table,
        ),
        Check(
            "channel.web",
            "Channel web",
            given("tw,min", web, "in", "Least web thickness", table),
            given("tw", channel.web_thickness, "in", f"Web of a {channel.name}", shapes),
            table,
        ),
    )


def _on_channel(channel: Channel, section: tuple[Check, ...], force: Term, allowable: Term, bar: Inches) -> Anchorage:
    depth, web = section[0].capacity, section[2].capacity
    shortest = (force / (depth * allowable) - 2 * web).value
    widest = round_down(_FLAT_OF_WEB * channel.depth, 0.5)
    # The nut bears on this plate, so it is no smaller than the anchor plate whose place it takes.
    side = max(round_up(shortest, 1.0), anchor_plate_for(bar).width)
    length, _ = _sides(Plate(side, side, 0.0))
    area = (depth * (length + 2 * web)).named("AE", "in2", "Effective bearing area", "Ritter, Eq. 9-29")
    stress = (force / area).named("fc⊥", "psi", "Stress under the channel", "Ritter, Eq. 9-30")
    needed = (length / 12).named("tp,min", "in", "Thickness needed", "Ritter, Eq. 9-28")
    plate = Plate(side, min(side, widest), max(_THINNEST_PLATE, round_up(needed.value, 1 / 8)))
    checks = _plate_checks("channel.plate", plate, stress, allowable, needed, "Ritter, Eq. 9-27")
    return Anchorage(plate, None, channel, section + checks)


def channel_anchorage(
    force: Term, allowable: Term, thickness: Term, nominal_depth: int, bar_diameter: Inches
) -> Anchorage:
    """The lightest channel that suits the deck and can take its plate; failing that, the lightest that suits it."""
    fitting = (channel for channel in channels() if 0.85 * thickness.value <= channel.depth <= thickness.value)
    sections = ((channel, _section_checks(channel, thickness, nominal_depth)) for channel in fitting)
    options = [
        _on_channel(channel, section, force, allowable, bar_diameter)
        for channel, section in sections
        if all(check.ok for check in section)
    ]
    return next((option for option in options if all(check.ok for check in option.checks)), options[0])
