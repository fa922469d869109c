"""Comparing what people type with what was meant."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_MARKS = str.maketrans(
    dict.fromkeys("‘’′´`ʹʼ", "'")
    | dict.fromkeys("“”„″ʺ", '"')
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("\u00ad\u200b\u2060\ufeff", "")
    | {"⁄": "/", "∕": "/", "º": "°", "˚": "°"}
)


# Without a space in front, 12½ and 12³⁄₈ would unfold to 121/2 and 123/8.
_SMALL_FRACTION = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]{1,3}/")


def plain(text: str) -> str:
    """Typed text in lower case, with straight quotes, plain dashes and digits, and single spaces."""
    text = _SMALL_FRACTION.sub(lambda match: " " + match[0], text.translate(_MARKS))
    text = unicodedata.normalize("NFKC", text).translate(_MARKS)
    return " ".join(text.replace("''", '"').replace("^", "").lower().split())


def squeezed(text: str) -> str:
    """A name without case, spaces or punctuation, so that its spellings compare equal."""
    return re.sub(r"[^a-z0-9&]", "", plain(text))


def nearest(word: str, options: Iterable[str]) -> str:
    """A suggestion to end a message with, or nothing when no option is close."""
    by_spelling = {squeezed(option): option for option in options}
    close = difflib.get_close_matches(squeezed(word), by_spelling, n=1, cutoff=0.6)
    return f'did you mean "{by_spelling[close[0]]}"? ' if close else ""
