"""TOML as people type it: the slips that have one meaning are mended, and the others are explained."""

import json
import re
import tomllib

from designer.spelling import plain

# A quote closes a string only where a value can end, so an inch mark inside it does not.
_VALUE_ENDS = r"""(?=\h*+(?:[\]}]\h*+)*+(?:\#|$|,\h*+(?:\#|$|["'“”‘{\]]|\w+\h*=)))"""
_TOKEN = re.compile(
    rf"""
      (?P<sound>\#.* | "{{3}}(?s:.*?)(?:"{{3,5}}|\Z) | '{{3}}(?s:.*?)(?:'{{3,5}}|\Z) | (?<!\\)"(?:[^"\\\n]|\\.)*+"
        | '[^'\n]*')
    | [“”„"](?P<double>.{{0,300}}?)[“”"]{_VALUE_ENDS}
    | [‘’‚'](?P<single>.{{0,300}}?)[‘’']{_VALUE_ENDS}
    | ^\h*(?P<key>[A-Za-z][\w.-]*(?:\h+[\w.-]+)+)(?=\h*=)
    | ^\h*(?P<opening>\[\[?)\h*(?P<table>[A-Za-z][\w.-]*(?:\h+[\w.-]+)+)(?=\h*\])
    | \b(?P<truth>(?i:true|false))\b
    | (?P<space>[^\S\n]|\u200b)
    """.replace(r"\h", r"[^\S\n]"),
    re.VERBOSE | re.MULTILINE,
)


def _mended_token(token: re.Match[str]) -> str:
    match token.lastgroup:
        case "double" | "single" as quoted:
            return json.dumps(token[quoted], ensure_ascii=False)
        case "key":
            return ".".join(f'"{" ".join(part.split())}"' for part in token["key"].split("."))
        case "table":
            return token["opening"] + ".".join(token["table"].replace(".", " ").split())
        case "truth":
            return token[0].lower()
        case "space":
            return " "
    return token[0]


def mended(text: str) -> str:
    """Curly quotes around strings, odd spaces, keys with spaces, True and FALSE. Every line keeps its number."""
    return _TOKEN.sub(_mended_token, text)


def _quoted(value: str) -> str:
    """A value as it should have been typed, with its foot and inch marks as words."""
    value = re.sub(r"(?<=\d) ?'-?", " ft ", re.sub(r'(?<=\d) ?"', " in", plain(value)))
    return f'"{" ".join(value.split())}"'


def _remedy(line: str, cause: str) -> str:
    key, equals, value = (part.strip() for part in line.partition("="))
    value = value.partition(" #")[0].strip()
    if re.search("twice|overwrite", cause):
        return "This is given twice; remove one, or put all the keys of a table under one heading"
    if key.startswith("[") and not equals:
        return "Write a table's name in square brackets on a line of its own, like [bridge]"
    if not equals:
        return 'Write each line like length = "16 ft", start a remark with #, and close every list with ]'
    if not value:
        return f"Give {key} a value, or remove the line"
    if "\\" in value:
        return "Between double quotes a backslash is special; write a path with / or between single quotes"
    if re.search(r"""[\d¼-¾⅐-⅞] ?(""|'')""", value) and value[0] in "\"'[":
        example = _quoted(value[1:-1]) if value[0] != "[" else '["16 ft 6 in", "18 ft"]'
        return f"The inch mark closes the string; write {key} = {example}"
    if value.startswith("["):
        return f'Put each item in quotes, with commas between, like {key} = ["15 ft", "18 ft"]'
    if re.match(r"[\d.¼-¾⅐-⅞]", value):
        return f"A dimension or a date goes in quotes; write {key} = {_quoted(value)}"
    if value.lower() in ("yes", "no"):
        return f"Write {key} = {str(value.lower() == 'yes').lower()}"
    if value[0].isalpha():
        return f"Text goes in quotes; write {key} = {json.dumps(value, ensure_ascii=False)}"
    return 'Put one pair of quotes around the value. Inside them write ft and in for the marks, or \\" for a quote'


def explain(text: str, error: tomllib.TOMLDecodeError) -> str:
    """The line that TOML could not read, as it was typed, and how to write it."""
    lines = text.rstrip().split("\n")
    cause, _, place = str(error).rpartition(" (at ")
    found = re.match(r"line (\d+)", place)
    number = min(int(found[1]), len(lines)) if found else len(lines)
    line = "".join(char if char.isprintable() else " " for char in lines[number - 1].strip()[:160])
    return f"line {number}: not valid TOML ({cause[:1].lower()}{cause[1:]})\n    {line}\n{_remedy(line, cause)}"
