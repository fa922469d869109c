"""What no method of checking a slab can use."""

from designer.inputs.bridge import Bridge

_FOR_BEAMS = (
    "beams",
    "deck.values.Fv",
    "loads.beam_allowance",
    "loads.deck_deflection_limit",
    "deck.watertight",
    "deck.reduced_wheel",
)


def refuse_keys_for_beams(bridge: Bridge) -> None:
    bridge.refuse(*_FOR_BEAMS, because="it is for a deck on beams, and this deck has no beams")
