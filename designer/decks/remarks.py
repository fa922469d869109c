"""What a transverse deck has to tell its reader: facts, assumptions, warnings and remedies."""

from designer.decks.allowables import doubles_shear
from designer.decks.candidates import USUAL_PANEL
from designer.decks.deck import DeckSupports, TransverseDeck
from designer.decks.joints import spans_crossed
from designer.decks.overhang import WIDEST_OVERHANG
from designer.decks.span import deflection_limit, follows_standard_plans
from designer.decks.wheels import Wheel, takes_reduced_wheel
from designer.inputs.bridge import Bridge
from designer.loads.lanes import DECK_WHEEL_TO_CURB
from designer.materials.sizes import LONGEST_STOCK_LUMBER, glulam_widths
from designer.result import Check, Findings, that_apply
from designer.units import Inches, feet_inches, inches


def _facts(bridge: Bridge, supports: DeckSupports, deck: TransverseDeck, wheel: Wheel) -> tuple[tuple[str, str], ...]:
    facts = {
        "Deck": deck.description + ", butt-jointed" * deck.butt_joints + ", watertight" * deck.watertight,
        "Deck wheel load": f"{wheel.load.value:,.0f} lb",
        "Deck deflection limit": str(deflection_limit(bridge, deck.type, supports.method)),
    }
    if dowels := deck.dowels:
        facts["Dowels"] = (
            f"{inches(dowels.diameter)} x {inches(dowels.length)} in ASTM A36, {dowels.per_span} between beams"
        )
    return tuple(facts.items())


def _assumptions(bridge: Bridge, supports: DeckSupports, deck: TransverseDeck, wheel: Wheel) -> tuple[str, ...]:
    table, layout, method = bridge.deck, bridge.bridge, supports.method
    return that_apply(
        {
            "The deck is in wet service, with no impact and no load duration increase.": True,
            "The deck is designed by allowable stress (Ritter, chapter 7), not by LRFD, for the full "
            f"{wheel.load.value:,.0f} lb wheel.": method == "lrfd",
            "FPL-GTR-84 has plank decks only, so this deck is designed by Ritter, chapter 7.": (
                method == "asd-1992" and deck.type != "plank"
            ),
            "The deck takes the 12,000 lb wheel that AASHTO allows on timber floors under H20 and HS20, in place of "
            "16,000 lb (deck.reduced_wheel).": takes_reduced_wheel(bridge, method, deck.type),
            f"The deck material is not given, and is taken as {deck.grade.name}.": not table.material,
            f"The deck finish is not given, and is taken as {deck.finish}.": deck.finish and not table.finish,
            "The deck's shear value is doubled for lumber with no splits (Ritter, Table 7-17).": (
                doubles_shear(deck, layout.values, bridge.deck.values, layout.treatment)
            ),
            "FPL-GTR-84 does not print its plank values: Fv is from 1986 and the flat use factors are today's.": (
                layout.values == "nds-1991" and deck.type == "plank" and deck.nominal and deck.nominal[0] <= 4
            ),
            "Deck butt joints are centred on beams and staggered from piece to piece.": deck.butt_joints,
            "Dowels are assumed to be evenly spaced, half a space off each beam's centre, and to stop at the "
            "curbs.": deck.dowels,
            "The overhang's deflection is taken under the wheel, with the deck turning on the outside beam. It is "
            "held to the deck's limit, and a share of the span is taken on at least twice the wheel's reach.": (
                supports.roadway_overhang > DECK_WHEEL_TO_CURB + supports.width / 4
            ),
        }
    )


def _warnings(bridge: Bridge, supports: DeckSupports, deck: TransverseDeck, span: Inches) -> tuple[str, ...]:
    geometry = supports.geometry
    paved_planks = deck.type == "plank" and bridge.surface.type == "asphalt"
    standard_plans = follows_standard_plans(deck.type, supports.method)
    return that_apply(
        {
            "Asphalt on planks may crack at the joints, even within the deflection limit (FPL-GTR-84).": (
                paved_planks and standard_plans
            ),
            "Ritter does not recommend asphalt on a plank deck; a timber surface suits it.": (
                paved_planks and not standard_plans
            ),
            f"The curb stands {feet_inches(supports.roadway_overhang)} past the centre of the outside beam. Ritter "
            "recommends an overhang of at most 2.5 ft.": supports.roadway_overhang > WIDEST_OVERHANG + 1e-6,
            "Deck lumber over 20 ft long is a special order; confirm the supply.": (
                deck.nominal and not deck.butt_joints and geometry.width > LONGEST_STOCK_LUMBER + 1e-6
            ),
            f"{inches(deck.thickness)} in is not a standard thickness for {deck.grade.species_name} panels; confirm "
            "the supply.": not deck.nominal and deck.thickness not in glulam_widths(deck.grade.species),
            "Panels over 48 in wide may exceed what the maker or the treater can handle; confirm the supply.": (
                deck.piece_width > USUAL_PANEL
            ),
            "The doweled deck formulas are for one wheel in a span. On a span over 6 ft 6 in, the wheels of two trucks "
            "side by side can do more; check that case separately.": deck.dowels and geometry.lanes > 1 and span > 78,
        }
    )


def remarks(bridge: Bridge, supports: DeckSupports, deck: TransverseDeck, wheel: Wheel, span: Inches) -> Findings:
    return Findings(
        facts=_facts(bridge, supports, deck, wheel),
        assumptions=_assumptions(bridge, supports, deck, wheel),
        warnings=_warnings(bridge, supports, deck, span),
    )


def passed_over(deck: TransverseDeck, unvalued: tuple[tuple[int, int], ...]) -> tuple[str, ...]:
    sizes = ", ".join(f"{thickness}x{width}" for thickness, width in unvalued)
    text = f"The library has no values for {sizes} {deck.grade.name} in this edition, so no such deck was tried."
    return (text,) if unvalued else ()


def remedies(bridge: Bridge, supports: DeckSupports, deck: TransverseDeck, failed: list[Check]) -> tuple[str, ...]:
    ids = {check.id for check in failed}
    overhang = {name for name in ids if name.startswith("deck.overhang")}
    between = ids - overhang - {"deck.joints"}
    weak = overhang or between
    return that_apply(
        {
            'set deck.butt_joints = "none", or use more beams': "deck.joints" in ids,
            'use unjointed lumber, with deck.butt_joints = "none"': (
                between and spans_crossed(deck, supports) <= 2 < supports.count - 1
            ),
            "give a thicker deck.thickness, or leave it out to have it chosen": weak and bridge.deck.thickness,
            "give a wider deck.piece_width, or leave it out": (
                weak and bridge.deck.piece_width and deck.type != "nail-laminated"
            ),
            "give a higher grade in deck.material": weak,
            'use deck.type = "glulam-panel"': weak and deck.nominal and supports.steel,
            "put the beams closer together": between and not supports.steel,
            "shorten the deck overhang: narrow the bridge"
            + ("" if supports.steel else ", or spread the beams"): overhang,
            "if the owner allows it, relax loads.deck_deflection_limit": any("deflection" in name for name in ids),
        }
    )
