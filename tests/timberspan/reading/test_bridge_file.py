import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import timberspan
from designer.errors import InputError
from designer.inputs.reading import read_bridge
from tests.bridges import bridge
from timberspan.reading.bridge_file import LARGEST_FILE, parse_tables

CLEAN = """[project]
name = "Río Añil"
[bridge]
system = "stringer"
span = ["15 ft", "16 ft 6 in"]
width = "18 ft"
bearing_length = "12 in"
[loads]
vehicle = "HS20"
military = true
"""
MEANT = bridge(
    project__name="Río Añil",
    bridge__system="stringer",
    bridge__length=None,
    bridge__span=["180 in", "198 in"],
    bridge__bearing_length="1 ft",
    loads__military=True,
)


def load(folder, data):
    path = folder / "bridge.toml"
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return timberspan.load(path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_however_it_is_saved(tmp_path, encoding, line_end):
    assert load(tmp_path, CLEAN.replace("\n", line_end).encode(encoding)) == MEANT


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ('"Río Añil"', "“Río Añil”  # the county’s “name”"),
        ('"Río Añil"', '"Ri\u0301o An\u0303il"'),
        ('"18 ft"', "‘18 ft’"),
        ('"18 ft"', '"18 ft”'),
        ('"18 ft"', '"18′-0″"'),
        ('["15 ft", "16 ft 6 in"]', "[“15’-0””, “16’-6””]"),
        ('["15 ft", "16 ft 6 in"]', "[\n  “15 ft”,\n  “16½ ft”,\n]"),
        ("bearing_length =", "Bearing Length\u00a0="),
        ("[loads]", "[ Loads ]"),
        ("true", "TRUE"),
        ("true", '"Yes"'),
        (CLEAN, f"```toml\n{CLEAN}```\n"),
    ],
)
def test_however_it_is_typed(tmp_path, clean, typed):
    assert load(tmp_path, CLEAN.replace(clean, typed)) == MEANT


def test_mending_leaves_text_as_typed(tmp_path):
    text = CLEAN.replace("true", "True").replace("Río Añil", "The “Old” TRUE Mill, O’Neil # 2")
    assert load(tmp_path, text).project.name == "The “Old” TRUE Mill, O’Neil # 2"


def test_other_readers_get_the_keys_as_the_manual_spells_them():
    assert parse_tables(b'[LOADS]\n"Deflection Limit" = "none"') == {"loads": {"deflection_limit": "none"}}


@pytest.mark.parametrize(
    ("line", "remedy"),
    [
        ("width = 18 ft", 'goes in quotes; write width = "18 ft"'),
        ("width = 18'-6\"", 'goes in quotes; write width = "18 ft 6 in"'),
        ('width = "18\'-6""', 'The inch mark closes the string; write width = "18 ft 6 in"'),
        ("edge = rail", 'Text goes in quotes; write edge = "rail"'),
        ("width = [15 ft, 18 ft]", "Put each item in quotes"),
        ("width =", "Give width a value"),
        ('width: "18 ft"', 'Write each line like length = "16 ft"'),
        ('system = "girder"', "given twice"),
        ('width = "C:\\Users"', "backslash"),
    ],
)
def test_a_syntax_error_shows_the_line_and_a_remedy(tmp_path, line, remedy):
    with pytest.raises(InputError) as caught:
        load(tmp_path, CLEAN.replace('width = "18 ft"', line))
    place, shown, advice = str(caught.value).splitlines()
    assert "bridge.toml: line 6" in place
    assert shown.strip() == line
    assert remedy in advice


_REFUSED = {
    "line 2: the encoding is neither": CLEAN.replace("Río Añil", "Белая").encode("cp1251"),
    "line 2: a character is not in the file's own encoding": CLEAN.encode().replace("ñ".encode(), b"\xf1"),
    "the file is empty": b"\xef\xbb\xbf\r\n",
    "not plain text": b"PK\x03\x04",
    "over 100 kB": b"#\n" * LARGEST_FILE,
    "over 2,000 characters": b"a = " + b"9" * 5000,
    "nested over 8 deep": b"a = " + b"[\n" * 5000,
    "the dots in keys": b"[bridge]\nsystem" + b".a" * 900 + b" = 1",
}


@pytest.mark.parametrize("cause", _REFUSED)
def test_refusals_name_the_cause(tmp_path, cause):
    with pytest.raises(InputError, match=cause):
        load(tmp_path, _REFUSED[cause])


_SLIPS = st.text("\"'“”‘’[]{}=,.#\\ \n\0\u00a0a1½", max_size=4).map(str.encode) | st.binary(max_size=3)


@settings(max_examples=400)
@given(st.lists(st.tuples(st.integers(0, len(CLEAN)), st.integers(0, 6), _SLIPS), min_size=1, max_size=4))
def test_a_mangled_file_gives_a_bridge_or_an_input_error(slips):
    data = CLEAN.encode()
    for place, dropped, typed in slips:
        data = data[:place] + typed + data[place + dropped :]
    try:
        assert read_bridge(parse_tables(data)).project.name
    except InputError as error:
        assert str(error).encode()
