"""Parts as a note speaks of them."""

from collections.abc import Iterable

from drafting.model.parts import Part


def marks_of(parts: Iterable[Part]) -> str:
    """The marks of some parts, for a sentence."""
    marks = list(dict.fromkeys(part.mark for part in parts))
    if len(marks) > 4:
        return f"{marks[0]} and others"
    return " and ".join(filter(None, [", ".join(marks[:-1]), *marks[-1:]]))
