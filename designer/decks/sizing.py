"""Choosing and checking a transverse deck for given beams."""

from collections.abc import Iterator
from dataclasses import replace

from designer.decks.candidates import TYPES, candidates
from designer.decks.deck import DeckSupports, SizedDeck, TransverseDeck
from designer.decks.dowels import choose_dowels, dowel_checks, joint_forces, lay_out
from designer.decks.joints import is_jointed, joint_patterns, room_for_joints
from designer.decks.overhang import Overhang
from designer.decks.plate import Plate
from designer.decks.remarks import passed_over, remarks, remedies
from designer.decks.span import DeckSpan, deck_span
from designer.decks.strip import Strip
from designer.decks.wheels import Wheel, design_wheels
from designer.errors import InputError
from designer.inputs.bridge import Bridge
from designer.loads.snow import snow_at
from designer.result import Check, Findings, Rejection
from designer.units import TIMBER_WEIGHT, Inches, inches

_KEYS = {
    "type",
    "material",
    "values",
    "finish",
    "thickness",
    "piece_width",
    "incised",
    "reduced_wheel",
    "butt_joints",
    "watertight",
}


def _refuse_what_does_not_apply(bridge: Bridge, supports: DeckSupports, deck_type: str) -> None:
    if deck_type not in TYPES:
        raise InputError(
            f'deck.type = "{deck_type}": that deck is stress-laminated; on beams choose one of {", ".join(TYPES)}'
        )
    others = sorted(f"deck.{key}" for key in bridge.deck.model_fields_set - _KEYS)
    bridge.refuse(*others, because="this is for stress-laminated decks only")
    bridge.refuse("deck.values.Fcp", because="no check of a deck on beams uses it")
    if bridge.deck.watertight and not deck_type.endswith("panel"):
        raise InputError(
            f"deck.watertight = true: water passes through a {deck_type} deck; remove it, or use glulam panels"
        )
    if supports.spacing < supports.width:
        raise InputError(
            f"beams.spacing = {inches(supports.spacing)} in: beams {inches(supports.width)} in wide would overlap; "
            "give a wider spacing"
        )


def _checks(bridge: Bridge, span: DeckSpan, wheels: tuple[Wheel, ...]) -> Iterator[Check]:
    """One at a time, so that a search can stop at the first that fails. That is most often deflection."""
    strip = Strip(span)
    between = Plate(span) if span.deck.type == "doweled-panel" else strip
    overhang = Overhang(bridge, strip)
    if span.deflection_limit:
        yield between.deflection(wheels[0], span.deflection_limit)
    for wheel in wheels:
        yield between.bending(wheel)
        yield between.shear(wheel)
        if overhang.exists:
            yield from overhang.stress_checks(wheel)
    if overhang.exists and (deflection := overhang.deflection(wheels[0])):
        yield deflection
    if snow := snow_at(bridge.site):
        yield from strip.snow_checks(snow)
        if overhang.exists:
            yield from overhang.stress_checks(snow)


def _least_deck(
    bridge: Bridge, supports: DeckSupports, decks: tuple[TransverseDeck, ...], wheels: tuple[Wheel, ...]
) -> tuple[DeckSpan, Findings]:
    """The first deck that passes, or the last, with its checks and the reason that the one before it fails."""
    tolerance = bridge.loads.tolerance
    rejected = None
    for deck in decks:
        span, checks = deck_span(bridge, supports, deck), []
        for check in _checks(bridge, span, wheels):
            checks.append(replace(check, tolerance=tolerance))
            if not checks[-1].ok and deck is not decks[-1]:
                rejected = span
                break
        else:
            break
    if not rejected:
        return span, Findings(checks=tuple(checks))
    governing = Findings(checks=tuple(_checks(bridge, rejected, wheels))).tolerating(tolerance).governing
    return span, Findings(checks=tuple(checks), rejections=(Rejection(rejected.deck.description, governing),))


def _doweled(span: DeckSpan, wheels: tuple[Wheel, ...]) -> tuple[TransverseDeck, Findings]:
    forces = [joint_forces(wheel, Plate(span).length) for wheel in wheels]
    size, count = choose_dowels(forces)
    checks = tuple(check for each in forces for check in dowel_checks(each, size, count))
    return replace(span.deck, dowels=lay_out(span.supports, size, count)), Findings(checks=checks)


def _sizes(deck: TransverseDeck, span: DeckSpan) -> dict[str, float]:
    sizes = {"deck_thickness": deck.thickness, "deck_piece_width": deck.piece_width, "deck_span": span.length.value}
    if dowels := deck.dowels:
        sizes |= {
            "dowel_diameter": dowels.diameter,
            "dowel_length": dowels.length,
            "dowel_count": dowels.per_span,
            "dowel_spacing": span.supports.spacing / dowels.per_span,
        }
    return sizes


def design_deck(bridge: Bridge, supports: DeckSupports, default_type: str, thinnest: Inches = 0.0) -> SizedDeck:
    """The thinnest deck that passes on these beams, or the strongest tried, with remedies."""
    deck_type = bridge.deck.type or default_type
    _refuse_what_does_not_apply(bridge, supports, deck_type)
    wheels = design_wheels(bridge, supports.method, deck_type, supports.geometry.lanes)
    jointed = is_jointed(bridge.deck, deck_type, supports)
    tried = candidates(bridge.deck, deck_type, supports.method, bridge.bridge.values, jointed)
    decks = tuple(deck for deck in tried.decks if deck.thickness >= thinnest) or tried.decks
    span, findings = _least_deck(bridge, supports, decks, wheels)
    deck = replace(span.deck, joints=joint_patterns(span.deck, supports))
    if deck_type == "doweled-panel":
        deck, dowels = _doweled(span, wheels)
        findings += dowels
    if jointed:
        findings += Findings(checks=room_for_joints(deck_type, supports))
    findings += remarks(bridge, supports, deck, wheels[0], span.length.value)
    findings += Findings(assumptions=passed_over(deck, tried.unvalued))
    if failed := [check for check in findings.checks if not check.ok]:
        findings += Findings(remedies=remedies(bridge, supports, deck, failed))
    return SizedDeck(deck, findings, _sizes(deck, span), TIMBER_WEIGHT * deck.thickness)
