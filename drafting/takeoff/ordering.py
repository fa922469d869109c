"""The lumber order: sawn lumber by stock length, and glulam made to length. Extra pieces are included."""

from dataclasses import dataclass
from itertools import groupby

from designer.inputs.prices import Lumber
from designer.units import FOOT, Inches, feet_inches, figure
from drafting.model.parts import Assembly, Piece
from drafting.model.stock import Family, Material
from drafting.takeoff.cutting import Cut, Pattern, cutting_plan
from drafting.takeoff.quantities import quantities


@dataclass(frozen=True)
class Section:
    """Timbers that can be cut from one another's boards."""

    material: Material
    size: str
    nominal: tuple[float, ...]
    actual: tuple[Inches, ...]

    def board_feet(self, length: Inches) -> float:
        return self.nominal[0] * self.nominal[1] * length / FOOT**2


@dataclass(frozen=True)
class OrderLine:
    """All the boards of one section and one length."""

    section: Section
    length: Inches
    patterns: tuple[Pattern, ...]
    supply: str
    """Stock, Special length or Made to length."""

    @property
    def boards(self) -> int:
        return sum(pattern.boards for pattern in self.patterns)

    @property
    def marks(self) -> list[str]:
        return list(dict.fromkeys(cut.mark for pattern in self.patterns for cut, _ in pattern.cuts))

    @property
    def board_feet(self) -> float:
        return self.section.board_feet(self.boards * self.length)

    @property
    def waste(self) -> float:
        """In board feet."""
        return self.section.board_feet(sum(pattern.boards * pattern.waste for pattern in self.patterns))


def _section(piece: Piece) -> Section:
    actual = tuple(sorted(round(side, 4) for side in piece.extent.size[1:]))
    return Section(piece.material, piece.size, tuple(sorted(piece.nominal or actual)), actual)


def _lines(section: Section, pieces: dict[Cut, int], lumber: Lumber) -> list[OrderLine]:
    if section.material.family is Family.GLULAM:
        made = [Pattern(cut.length, count, ((cut, 1),)) for cut, count in pieces.items()]
        patterns, supply = tuple(sorted(made, key=lambda pattern: -pattern.stock)), "Made to length"
    else:
        patterns, supply = cutting_plan(pieces, lumber), ""
    return [
        OrderLine(
            section, length, tuple(alike), supply or ("Stock" if length in lumber.stock_lengths else "Special length")
        )
        for length, alike in groupby(patterns, lambda pattern: pattern.stock)
    ]


def lumber_order(assembly: Assembly) -> list[OrderLine]:
    sections: dict[Section, dict[Cut, int]] = {}
    for row in quantities(assembly):
        if row.category == "Timber" and row.mark in assembly.marks:
            piece = assembly.marks[row.mark][0].supplied.piece
            cut = Cut(row.mark, round(piece.length, 6))
            sections.setdefault(_section(piece), {})[cut] = round(row.quantity) + row.extra
    lumber = assembly.design.bridge.lumber
    return [line for section, pieces in sections.items() for line in _lines(section, pieces, lumber)]


def order_basis(lumber: Lumber) -> list[str]:
    """What the order rests on, with what the file leaves out marked as assumed."""
    values = {
        "stock_lengths": f"Stock lengths: {', '.join(map(feet_inches, sorted(set(lumber.stock_lengths))))}",
        "kerf": f"Saw kerf: {figure(lumber.kerf, 3)} in between pieces",
        "end_trim": f"End trim: {figure(lumber.end_trim, 3)} in from each board",
    }
    return [
        f"{text}." if key in lumber.model_fields_set else f"{text} (assumed; set lumber.{key})."
        for key, text in values.items()
    ]
