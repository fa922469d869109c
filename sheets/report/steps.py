"""Calculation steps, written out so that each can be followed with a calculator."""

import re
from collections.abc import Sequence

from designer.calculation import Term, step_identity, steps
from designer.checks import Check
from designer.units import PCF, PSF, customary, figure
from sheets.ink.font import text_width, wrapped
from sheets.layout.text import Column, Table
from sheets.report.flow import BODY, LINE, WIDTH, Flow

_INDENT = 0.3


def _typeset(text: str) -> str:
    """Whole powers raised: L^2 and lb/ft3."""
    return re.sub(r"(?:\^|(?<=\bin)|(?<=\bft))([234])(?![\d.,/])", lambda match: "²³⁴"[int(match[1]) - 2], text)


def _result(step: Term) -> str:
    """The value in inches and pounds, and beside it in the unit that engineers quote."""
    value, unit = customary(step.value, step.unit)
    if step.unit == "lb/in3":
        value, unit = step.value / PCF, "lb/ft3"
    elif step.unit == "psi" and 0 < abs(step.value) < 5:
        value, unit = step.value / PSF, "lb/ft2"
    also = f" ({figure(value, 4)} {unit})" if unit != step.unit and step.value else ""
    return _typeset(f"{figure(step.value)} {step.unit}".strip() + also)


class StepWriter:
    """Writes each formula once. A later calculation that rests on it lists the value, and where it was found."""

    def __init__(self, flow: Flow) -> None:
        self.flow = flow
        self.found_in: dict[tuple[str, str, float], str] = {}

    def _needed(self, results: Sequence[Term]) -> list[Term]:
        wanted: dict[tuple[str, str, float], None] = {}

        def visit(term: Term) -> None:
            if not (term.symbol and step_identity(term) in wanted):
                if term.symbol:
                    wanted[step_identity(term)] = None
                if not term.symbol or step_identity(term) not in self.found_in:
                    for operand in term.operands:
                        visit(operand)

        for result in results:
            visit(result)
        return [step for step in steps(*results) if step_identity(step) in wanted]

    def write(self, section: str, results: Sequence[Term]) -> None:
        needed = self._needed(results)
        new = [step for step in needed if step.formula and step_identity(step) not in self.found_in]
        known = [
            [step.symbol, _result(step), step.meaning, self.found_in.get(step_identity(step), step.source)]
            for step in needed
            if step not in new
        ]
        if known:
            columns = [
                Column("SYMBOL"),
                Column("VALUE", "right"),
                Column("MEANING", grows=True),
                Column("SOURCE", grows=True),
            ]
            self.flow.table(Table("", columns, known), 0.075)
        for step in new:
            self._formula(step)
            self.found_in[step_identity(step)] = f"Section {section}"

    def _formula(self, step: Term) -> None:
        flow = self.flow
        caption = wrapped(step.meaning + (f"  [{step.source}]" if step.source else ""), BODY, WIDTH)
        sides = list(dict.fromkeys(map(_typeset, (step.formula, step.substitution))))
        sides = [side for side in sides if side != figure(step.value)] + [_result(step)]
        indent = _INDENT + text_width(f"{step.symbol} ", BODY)
        whole = " = ".join([step.symbol, *sides])
        flow.y -= 0.07
        flow.keep(LINE * (len(caption) + 3))
        flow.lines(caption)
        if text_width(whole, BODY) <= WIDTH - _INDENT:
            flow.lines([whole], _INDENT)
            return
        first, *rest = (text for side in sides for text in wrapped(f"= {side}", BODY, WIDTH - indent))
        flow.lines([f"{step.symbol} {first}"], _INDENT)
        flow.lines(rest, indent)

    def check(self, section: str, check: Check) -> None:
        self.write(section, [check.demand, check.capacity])
        demand, capacity = check.demand, check.capacity
        self.flow.y -= 0.1
        self.flow.paragraph(
            f"{demand.symbol} / {capacity.symbol} = {figure(demand.value)} / {figure(capacity.value)} = "
            f"{check.ratio:.3f}, "
            f"against a limit of {1 + check.tolerance:.3f}: {check.verdict}  [{check.source}]",
            bold=True,
        )
