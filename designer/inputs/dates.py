"""Dates in any usual spelling, as the title block prints them: 2026-01-15."""

import re
from contextlib import suppress
from datetime import date
from typing import Annotated

from pydantic import AfterValidator

from designer.inputs.fields import Text
from designer.spelling import plain

_MONTHS = "january february march april may june july august september october november december"
_MONTH_NAMES = _MONTHS.split()
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(r"[t ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[-+]\d\d:?\d\d)?$")
_REMEDY = 'write it like "2026-01-15" or "Jan 15, 2026"'


def _month(word: str) -> int | None:
    return next((n for n, name in enumerate(_MONTH_NAMES, 1) if len(word) > 2 and name.startswith(word)), None)


def _parts(text: str) -> list[str]:
    """The numbers and the month's name, or nothing if the text has other words."""
    text = re.sub(r"(?<=\d)(?:st|nd|rd|th)\b(?: of)?", "", _TIME.sub("", _WEEKDAY.sub("", plain(text))))
    if not re.fullmatch(r"[a-z0-9 ,./-]+", text):
        return []
    if re.fullmatch(r"(?:19|20)\d{6}", text):
        return [text[:4], text[4:6], text[6:]]
    parts = re.findall(r"[a-z]+|\d+", text)
    return parts if all(part.isdigit() or _month(part) for part in parts) else []


def _day(year: str, month: str, day: str) -> date:
    if len(year) not in (2, 4) or len(day) > 2 or (month.isdigit() and len(month) > 2):
        raise ValueError
    century = 0 if len(year) == 4 else 2000 if int(year) < 69 else 1900
    return date(century + int(year), _month(month) or int(month), int(day))


def readings(text: str) -> dict[str, date]:
    """The days that a text can mean, by the order of its parts: mdy, dmy or ymd."""
    parts = _parts(text)
    if len(parts) != 3:
        return {}
    # With slashes or a month's name, a two-digit year comes last.
    year_first = len(parts[0]) == 4 or ("/" not in text and all(map(str.isdigit, parts)))
    found = {}
    for order in ("mdy", "dmy", "ymd") if year_first else ("mdy", "dmy"):
        with suppress(ValueError):
            found[order] = _day(*(parts[order.index(letter)] for letter in "ymd"))
    return found


def _year_and_month(parts: list[str]) -> str:
    month, year = parts if len(parts[1]) == 4 else parts[::-1]
    if len(year) == 4:
        with suppress(ValueError):
            return _day(year, month, "1").isoformat()[:7]
    raise ValueError(f"the date is not complete; {_REMEDY}")


def standard_date(text: str) -> str:
    """A day as 2026-01-15 and a month as 2026-01. A year, or words such as "Spring 2026", stay as typed."""
    parts, days = _parts(text), list(dict.fromkeys(readings(text).values()))
    if len(days) == 1:
        return days[0].isoformat()
    if days:
        meanings = " or ".join(f"{_MONTH_NAMES[day.month - 1].title()} {day.day}, {day.year}" for day in days)
        raise ValueError(f"the date is ambiguous: it could be {meanings}; write " + " or ".join(f'"{d}"' for d in days))
    if re.fullmatch(r"\d{5}(\.\d+)?", text):
        raise ValueError(f"this is a spreadsheet's day number; format the cell as a date, or {_REMEDY}")
    if len(parts) == 2:
        return _year_and_month(parts)
    if len(parts) > 2:
        raise ValueError(f"the calendar has no such date; {_REMEDY}")
    return text


Date = Annotated[Text, AfterValidator(standard_date)]
