"""Dates as people type them, and as spreadsheets count them."""

import re
import unicodedata
from datetime import date, timedelta

EPOCH_1900 = date(1899, 12, 30)
EPOCH_1904 = date(1904, 1, 1)
# Serial numbers from 1950 to 2199. Anything lower is more likely a year typed alone.
SERIALS = range(18_264, 109_575)
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_YEAR, _MONTH, _DAY = r"(?P<year>19[5-9]\d|2[01]\d\d)", r"(?P<month>\d{1,2})", r"(?P<day>\d{1,2})"
_NAMED, _TH, _TIME = r"(?P<month>[a-z]{3,9})\.?", "(?:st|nd|rd|th)?", r"(?:[ t]\d{1,2}:\d\d.*)?"
_SPELLINGS = tuple(
    spelling + _TIME
    for spelling in (
        rf"{_YEAR}\s*[-/.年]\s*{_MONTH}\s*(?:[-/.月]\s*(?:{_DAY}\s*[日号]?)?)?",
        rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?:{_DAY}{_TH}[ -]*)?{_NAMED}[ ,-]+{_YEAR}",
        rf"{_NAMED} {_DAY}{_TH}[ ,]+{_YEAR}",
        # Wherever points part a date, its day comes first.
        rf"{_DAY}\. ?{_MONTH}\. ?{_YEAR}",
        # These two disagree about the likes of 05/03/2026, which is then no date.
        rf"{_DAY}[-/]{_MONTH}[-/]{_YEAR}",
        rf"{_MONTH}[-/]{_DAY}[-/]{_YEAR}",
    )
)


def read_date(value: str | float, epoch: date = EPOCH_1900) -> date | None:
    """None unless it can mean only one day. A month alone is its first day."""
    if not isinstance(value, str):
        if SERIALS.start <= value < SERIALS.stop:
            return epoch + timedelta(days=int(value))
        value = f"{value:.0f}" if value % 1 == 0 else ""
    text = unicodedata.normalize("NFKC", value).strip().lower()
    days = {day for spelling in _SPELLINGS if (match := re.fullmatch(spelling, text)) and (day := _day(match))}
    return days.pop() if len(days) == 1 else None


def _day(match: re.Match[str]) -> date | None:
    named = [number for number, name in enumerate(_MONTHS, 1) if name.startswith(match["month"])]
    try:
        return date(int(match["year"]), named[0] if named else int(match["month"]), int(match["day"] or 1))
    except ValueError:
        return None
