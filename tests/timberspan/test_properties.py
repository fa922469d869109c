"""Over the range of every system, an input gives a sound set or a clear refusal."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from designer.components.beams.beam_set import BeamSet
from designer.errors import InputError
from designer.loads.weights import ModelWeights
from designer.systems.dispatch import design
from tests.bridges import bridge, check, step
from tests.soundness import assert_model_is_sound, assert_sheets_are_legible
from timberspan.outputs.record import failure
from timberspan.pipeline.settle import settle


def inches(least_feet, most_feet):
    return st.integers(least_feet * 24, most_feet * 24).map(lambda halves: f"{halves / 2} in")


def one_of(*choices):
    return st.sampled_from(choices)


def skews(most):
    return st.one_of(st.none(), st.integers(-most, most).map(lambda degrees: f"{degrees} deg"))


TRUCKS = one_of("HS20", "HS25", "H15", "SU5", "Type 3")
ANY_BRIDGE = {
    "bridge__width": inches(12, 34),
    "bridge__edge": one_of("curb", "rail", "none"),
    "surface__type": one_of("asphalt", "timber", "none"),
    "supports__type": one_of("timber", "concrete"),
    "loads__vehicle": TRUCKS,
    "loads__overload": one_of(None, None, "EV2"),
}
SYSTEMS = {
    "stress-laminated": {"bridge__length": inches(7, 33), "bridge__treatment": one_of("creosote", "cca")},
    "butt-jointed": {
        "bridge__method": one_of("asd-1983"),
        "bridge__length": inches(14, 34),
        "bridge__skew": skews(19),
        "deck__anchorage": one_of("plate", "channel"),
    },
    "stringer": {
        "bridge__system": one_of("stringer"),
        "bridge__method": one_of("asd-1992", "asd-1983"),
        "bridge__length": st.none(),
        "bridge__span": st.lists(inches(9, 20), min_size=1, max_size=3),
        "bridge__skew": skews(30),
        "deck__type": one_of("plank", "nail-laminated"),
    },
    "girder": {
        "bridge__system": one_of("girder"),
        "bridge__method": one_of("lrfd", "asd-1983"),
        "bridge__length": inches(22, 120),
        "bridge__skew": skews(30),
        "deck__type": one_of("glulam-panel", "doweled-panel"),
        "beams__bracing": one_of("cross-frame", "diaphragm"),
    },
    "deck-replacement": {
        "bridge__system": one_of("deck-replacement"),
        "bridge__length": inches(15, 50),
        "bridge__width": inches(16, 17),
        "bridge__skew": skews(30),
        "deck__type": one_of("nail-laminated", "glulam-panel", "doweled-panel"),
        "beams": one_of(
            {"count": 5, "spacing": "40 in", "width": "8 in"}, {"count": 7, "spacing": "28 in", "width": "6.5 in"}
        ),
    },
}


def bridges(system):
    return st.fixed_dictionaries(ANY_BRIDGE | SYSTEMS[system])


def sound_or_refused(changes, sheets):
    """Whether the input gives a set."""
    try:
        result, assembly = settle(bridge(**changes))
    except InputError as error:
        assert str(error).startswith(("bridge.", "deck.", "beams.", "loads.", "rail.", "surface.", "supports.")), error
        return False
    if not result.ok:
        assert "What would help" in failure(result)
        return False
    assert_model_is_sound(assembly)
    if sheets:
        assert_sheets_are_legible(assembly)
    return True


@pytest.mark.parametrize("system", SYSTEMS)
def test_any_input_gives_a_sound_set_or_a_clear_refusal(system):
    built = []

    @settings(max_examples=12)
    @given(bridges(system))
    def attempt(changes):
        built.append(sound_or_refused(changes, sheets=float(changes["bridge__width"].split()[0]) % 3 < 1))

    attempt()
    assert sum(built) >= len(built) / 2


def stiffness(result):
    """E times the inertia of an inch of deck."""
    return step(check(result, "deck.deflection"), "E′") * result.sizes["deck_thickness"] ** 3


@pytest.mark.parametrize(("method", "longest"), [("asd-1992", 26), ("asd-1983", 28)])
@settings(max_examples=15)
@given(share=st.floats(0, 1), longer=st.integers(0, 48), tons=st.integers(20, 23), heavier=st.integers(0, 2))
def test_a_harder_job_never_gives_a_weaker_deck(method, longest, share, longer, tons, heavier):
    length = round(120 + share * (longest * 12 - 168))
    easy, hard = (
        design(bridge(bridge__method=method, bridge__length=f"{span} in", loads__vehicle=f"HS{weight}"), ModelWeights())
        for span, weight in ((length, tons), (length + longer, tons + heavier))
    )
    assert easy.ok
    assert stiffness(hard) >= stiffness(easy)


@pytest.mark.parametrize(
    ("system", "spans", "beams"),
    [("stringer", (10, 18), {"spacing": "14 in"}), ("girder", (24, 100), {"count": 4, "spacing": "56 in"})],
)
@settings(max_examples=15)
@given(share=st.floats(0, 1), longer=st.integers(0, 36), tons=st.integers(20, 23), heavier=st.integers(0, 2))
def test_a_harder_job_never_gives_beams_that_fail_the_easier_one(system, spans, beams, share, longer, tons, heavier):
    span = round(12 * (spans[0] + share * (spans[1] - spans[0])))

    def sized(span, tons, **given_sizes):
        changes = {
            "bridge__length": None,
            "bridge__span": f"{span} in",
            "loads__vehicle": f"HS{tons}",
            "beams": beams | given_sizes,
        }
        return design(bridge(bridge__system=system, bridge__method="asd-1983", **changes), ModelWeights())

    easy, hard = sized(span, tons).member(BeamSet), sized(span + longer, tons + heavier).member(BeamSet)
    assert hard.width * hard.depth >= easy.width * easy.depth
    assert sized(span, tons, width=f"{hard.width} in", depth=f"{hard.depth} in", material=hard.grade.name).ok
