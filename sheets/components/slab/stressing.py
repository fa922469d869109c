"""How to stress any stress-laminated deck: the notes, the steps, the schedule and the log."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from designer.components.slab.stressed.deck import Bars
from designer.units import feet_inches, inches
from drafting.model.frames import Box
from drafting.model.parts import Assembly, Kind, around
from sheets.components.contribution import Section, Stage
from sheets.components.slab.shown import deck_and_stressing
from sheets.layout.blocks import Block
from sheets.layout.figures import Figure
from sheets.layout.text import Column, Notes, Table
from sheets.layout.wording import marks_of
from sheets.views.callouts import Callout
from sheets.views.camera import PLAN
from sheets.views.projector import Projection
from sheets.views.rows import x_row
from sheets.views.shown import SMALL, in_box, without
from sheets.views.view import View

_WIDTH = 9.6
_LOCK_OFF = 1.1
"""Jacking this much over the bar force makes up for the loss as the nut takes it (FPL-GTR-84, sheet 7)."""

CLOSING_STEPS = (
    (Stage.ATTACH, "After the second stressing, when the deck has narrowed, drill and bolt it to the supports."),
    (
        Stage.FINISH,
        "Stress the bars a third time. Leave 24 in of bar past the nut at the jacked end for later stressing, or 10 in "
        "if a coupler will be used.",
    ),
)


@dataclass(frozen=True)
class Practice:
    """Where the publications differ."""

    moisture: str
    third_stressing: str


STANDARD_PLANS = Practice("15% in lumber up to 4 in thick and 19% in thicker", "6 to 8 weeks")
"""FPL-GTR-84."""


def bars_in_order(assembly: Assembly) -> list[Box]:
    """The space that each bar takes, with all its coupled lengths, from the first end of the deck."""
    ordered = sorted(assembly.of(Kind.BAR), key=lambda bar: bar.box.centre)
    return [around(lengths) for _, lengths in groupby(ordered, key=lambda bar: round(bar.box.centre[0], 3))]


def jacked_left(bar: Box, deck: Box) -> bool:
    return bar.y1 - deck.y1 > deck.y0 - bar.y0


def is_full_width(bar: Box, deck: Box) -> bool:
    return bar.y0 < deck.y0 and jacked_left(bar, deck)


def has_corner_bars(assembly: Assembly) -> bool:
    deck = around(assembly.of(Kind.DECK))
    return not all(is_full_width(bar, deck) for bar in bars_in_order(assembly))


def notes(assembly: Assembly, bars: Bars, practice: Practice = STANDARD_PLANS) -> dict[Section, list[str]]:
    sawn = assembly.of(Kind.DECK)[0].material.family.value == "sawn"
    return {
        "Design": [
            f"The deck is held together by {bars.prestress:.0f} psi of initial prestress. It depends on the "
            "bars being restressed as scheduled."
        ],
        "Materials": [
            "Laminations shall be straight, and surfaced to an even thickness so that they bear fully on one another.",
            *[f"Moisture content, before and after treatment, shall be at most {practice.moisture}."] * sawn,
        ],
        "Hardware": [
            f"Stressing bars ({marks_of(assembly.of(Kind.BAR))}) shall be {inches(bars.diameter)} in ASTM "
            "A722, galvanized as their maker directs, with the maker's nuts and couplers."
        ],
        "Construction": ["Never lift the deck by its bars, weld to them, or strike their ends without a wood block."],
    }


def steps(assembly: Assembly) -> list[tuple[Stage, str]]:
    sleeves = f"sleeves ({marks_of(assembly.of(Kind.SLEEVE))}) and " if assembly.of(Kind.SLEEVE) else ""
    return [
        (
            Stage.DECK,
            f"Feed the {sleeves}bars through as the deck grows, supporting their free ends. Fit the plates and nuts.",
        ),
        (Stage.DECK, "Stress the bars, and stress them again a week later."),
        *CLOSING_STEPS,
    ]


def _key_plan(assembly: Assembly, bars: Sequence[Box]) -> Figure:
    parts = without(deck_and_stressing(assembly), SMALL)
    deck = around(assembly.of(Kind.DECK))
    row = x_row("bottom", (deck.x0, *(bar.centre[0] for bar in bars), deck.x1), deck.y0 - 6, grouped=True)
    numbers = [
        Callout(text=str(number), side="top", point=(bar.centre[0], bar.y1, 0.0)) for number, bar in enumerate(bars, 1)
    ]
    view = View(Projection(parts, PLAN, dashed=(Kind.BAR,)), [row], numbers)
    jack = (
        "Jack at the long end of each bar. The left edge is"
        if has_corner_bars(assembly)
        else "Jack from the left edge,"
    )
    return Figure("BAR NUMBERS", [[view]], [f"{jack} at the top of this plan."], reach=5.0, largest=24)


def _log(assembly: Assembly, bars: Bars) -> list[Table]:
    """Where some bars are corner bars, it also gives each one's mark, force and jacking edge."""
    deck, cornered = around(assembly.of(Kind.DECK)), has_corner_bars(assembly)
    names = ["BAR", "FROM END", *["MARK", "JACK AT", "FORCE"] * cornered]
    rows = []
    for number, bar in enumerate(bars_in_order(assembly), 1):
        mark = in_box(assembly.of(Kind.BAR), bar)[0].mark
        own = [mark, "Left" if jacked_left(bar, deck) else "Right", f"{bars.force:,.0f}"] * cornered
        rows.append([str(number), feet_inches(bar.centre[0] - deck.x0), *own, *[""] * 4])
    columns = [Column(name, "right" if name in ("FROM END", "FORCE") else "centre") for name in names]
    columns += [Column(name, "centre", grows=True) for name in ("FIRST", "SECOND", "THIRD", "CHECK")]
    footer = [[*[""] * (len(names) - 1), name, *[""] * 4] for name in ("Date", "By")]
    note = "Distances are from the sharp corner at the first end. Corner bars take the full force." * cornered
    return Table("STRESSING LOG, LB", columns, rows, footer, note, _WIDTH).split()


def stressing_blocks(assembly: Assembly, bars: Bars, practice: Practice = STANDARD_PLANS) -> list[Block]:
    passes = [
        [str(number), f"{share:.0%}", f"{share * bars.force:,.0f}", f"{share * bars.force * _LOCK_OFF:,.0f}"]
        for number, share in enumerate((0.25, 0.5, 1.0, 1.0), 1)
    ]
    schedule = [
        ["First", "At assembly, in the four passes above"],
        ["Second", "1 week after the first, to the full force"],
        ["Third", f"{practice.third_stressing} after the second, to the full force"],
        ["Checks", "Yearly for 2 years, then every 1 to 3 years until the force holds steady"],
    ]
    procedure = [
        f"Stress every bar to {bars.force:,.0f} lb with a calibrated hollow-core jack, on a chair that stands "
        "on the bearing plate and never on the wood.",
        "Work from bar 1 to the far end in each pass, keeping the deck edges straight to a string line.",
        "Run the nut tight against its plate before the jack is released.",
        f"After the last pass, check several bars. If any is at or under {0.9 * bars.force:,.0f} lb, repeat the pass.",
        "To check a bar, jack it slowly and read the force at which its nut first turns.",
        "Keep people out of line with a bar, and hands off the jack, while it is under load. A broken bar can kill.",
    ]
    return [
        Notes("STRESSING", procedure),
        Table(
            "PASSES OF THE FIRST STRESSING",
            [
                Column("PASS", "centre"),
                *(Column(name, "right", grows=True) for name in ("SHARE", "BAR FORCE, LB", "JACK TO, LB")),
            ],
            passes,
            note="The jack force adds 10% for the loss at lock-off.",
            width=_WIDTH,
        ),
        Table(
            "RESTRESSING SCHEDULE",
            [Column("STRESSING"), Column("WHEN", grows=True)],
            schedule,
            note=f"No bar may be left under {0.4 * bars.force:,.0f} lb, which is 40% of its force.",
            width=_WIDTH,
        ),
        *_log(assembly, bars),
        _key_plan(assembly, bars_in_order(assembly)),
    ]
