"""Time as integer nanoseconds since 1970, UTC, and the one parser of times in options and tables.

A spelling is read only if it has one meaning. Anything else is refused, never guessed.
"""

import math
import re
from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from functools import lru_cache
from numbers import Real
from typing import TYPE_CHECKING, Any, TypeAlias, Union

import numpy as np

from quakeserve.common.errors import InputError

if TYPE_CHECKING:
    from obspy import UTCDateTime

SECOND_NS = 1_000_000_000
DAY_NS = 86_400 * SECOND_NS
# Stand-ins for an open start and end (1843 and 2096), whose difference still fits 64 bits.
EARLIEST_NS = -4 * 10**18
LATEST_NS = 4 * 10**18
MAX_TIME_CHARACTERS = 80

TimeLike: TypeAlias = Union[str, datetime, "UTCDateTime"]

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_HOW = "Write it in ISO 8601, as in 2019-07-04T17:03:00.50Z."
_MARK = "[-/.,_: ]"
_YEAR = r"[1-9]\d{3}"
_MONTH = "(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]{0,6}"
# The shapes that have one meaning. A library that is given any other guesses.
_SHAPE = (
    rf"((?P<day>{_YEAR}(?P<mark>{_MARK})(0?[1-9]|1[0-2]|{_MONTH})(?P=mark)\d\d?(?!\d)"
    rf"|{_YEAR}(0[1-9]|1[0-2])\d\d(?=$|\D|\d{{4}})"
    rf"|(\d\d?[-/ ]?{_MONTH}[-/ ,] ?|{_MONTH}\.? \d\d?,? ){_YEAR}(?!\d))"
    rf"|(?P<counted_day>{_YEAR}({_MARK}?\d{{3}}|-?W\d\d-?\d))(?!\d))"
    rf"((?P<lead>T|, | ?{_MARK} ?|)(?P<clock>\d\d?(:\d\d?){{1,2}}|\d{{4}}(\d\d)?"
    r"|\d\d?(?P<clock_mark>[-.,_ ])\d\d?(?P=clock_mark)\d\d?"
    r"|\d\d?(?=[.,_])(?P=lead)\d\d?|\d\d?(?!-))(?P<fraction>[.,]\d*)?"
    r" ?(?P<half>AM|PM)? ?(?P<zone>[-+](0\d|1[0-4])(:?[0-5]\d)?)?)?( ?(Z|UTC?|GMT))?"
)
_UNIX = re.compile(r"(?P<sign>-?)(?P<whole>[0-9]{9,10})(?P<fraction>\.[0-9]*)?")
_WRITTEN_TIME = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]+Z")


class TimeError(InputError):
    """The text at position `index` of a column is no time. `reason` says why, and what to write."""

    def __init__(self, index: int, text: str, reason: str) -> None:
        super().__init__(f"{text[:MAX_TIME_CHARACTERS]!r} is not a time. {reason}")
        self.index = index
        self.text = text
        self.reason = reason

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.index, self.text, self.reason)


class _Refused(ValueError):
    """A spelling that is refused for a reason worth telling."""


def to_ns(time: TimeLike | date | float) -> int:
    """A time without a zone is UTC, and a number is Unix seconds. Far years become an open start or end."""
    try:
        time_ns = _parse(time, need_seconds=False) if isinstance(time, str) else _convert(time)
    except (ValueError, OverflowError) as error:
        raise TimeError(0, str(time), _reason(error)) from None
    return min(max(time_ns, EARLIEST_NS), LATEST_NS)


def time_range_ns(start: TimeLike | None, end: TimeLike | None) -> tuple[int, int]:
    start_ns = EARLIEST_NS if start is None else _argument_ns("start", start)
    end_ns = LATEST_NS if end is None else _argument_ns("end", end)
    if end_ns <= start_ns:
        raise InputError(f"The end, {end}, must come after the start, {start}.")
    return start_ns, end_ns


def parse_times(texts: Iterable[str], need_seconds: bool = True) -> np.ndarray:
    """A column of texts as int64 nanoseconds. The first that is no time raises a `TimeError`.

    With `need_seconds` a time must give them, since a spreadsheet drops them without a word.
    """
    import pyarrow as pa

    column = pa.array(texts if hasattr(texts, "__len__") else list(texts), pa.large_string()).fill_null("")
    times_ns, done = _parse_usual_spellings(column)
    others = np.flatnonzero(~done)
    for index, text in zip(others.tolist(), column.take(others).to_pylist(), strict=True):
        try:
            time_ns = _parse(text, need_seconds)
            if not EARLIEST_NS < time_ns < LATEST_NS:
                raise _Refused("Check the year, which must lie between 1844 and 2095.")
        except (ValueError, OverflowError) as error:
            raise TimeError(index, text, _reason(error)) from None
        times_ns[index] = time_ns
    return times_ns


def format_time(time_ns: int) -> str:
    """ISO 8601 to the microsecond."""
    return (_EPOCH + timedelta(microseconds=(int(time_ns) + 500) // 1000)).strftime("%Y-%m-%dT%H:%M:%S.%fZ")


def format_span(start_ns: int, end_ns: int) -> str:
    return f"from {format_time(start_ns)} to {format_time(end_ns)}"


def without_times(text: str) -> str:
    """A message with its times taken out, so that messages which differ only in them compare equal."""
    return _WRITTEN_TIME.sub("", text)


def _argument_ns(name: str, time: TimeLike) -> int:
    try:
        return to_ns(time)
    except TimeError as error:
        raise InputError(f"`{name}`: {error}") from None


def _reason(error: Exception) -> str:
    return f"{error} {_HOW}" if isinstance(error, _Refused) else _HOW


def _convert(time: Any) -> int:
    if time != time or isinstance(time, bool):  # NaN and NaT differ from themselves
        raise ValueError
    if isinstance(time, datetime):
        aware = time if time.utcoffset() is not None else time.replace(tzinfo=UTC)
        microseconds = datetime.__sub__(aware, _EPOCH) // timedelta(microseconds=1)
        return microseconds * 1000 + getattr(time, "nanosecond", 0)
    if isinstance(time, date):
        return (time - _EPOCH.date()).days * DAY_NS
    if isinstance(time, np.datetime64):
        return _parse(np.datetime_as_string(time), need_seconds=False)
    if isinstance(time, Real):
        whole = math.floor(float(time))
        return whole * SECOND_NS + round((float(time) - whole) * 1e6) * 1000  # a double holds no more
    if hasattr(time, "ns"):
        return int(time.ns)
    raise ValueError


def _parse(text: str, need_seconds: bool) -> int:
    if len(text) > MAX_TIME_CHARACTERS:
        raise ValueError
    text = " ".join(text.replace("\N{MINUS SIGN}", "-").upper().split())
    if unix := _UNIX.fullmatch(text):
        if re.fullmatch(r"(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])", text):
            raise _Refused("It may be a date with an hour, or Unix seconds.")
        time_ns = int(unix["whole"]) * SECOND_NS + _fraction_ns(unix["fraction"])
        return -time_ns if unix["sign"] else time_ns
    shape = re.fullmatch(_SHAPE, text, re.ASCII)
    if shape is None:
        if re.match(r"\d\d?[-/. ]\d\d?[-/. ](\d\d?|\d{4})(?!\d)", text):
            raise _Refused("The order of its day, month and year is ambiguous.")
        raise ValueError
    clock = re.findall(r"\d\d?", shape["clock"] or "")
    if need_seconds and len(clock) < 3:
        raise _Refused("It has no seconds.")
    hour, minute, second = map(int, [*clock, 0, 0, 0][:3])
    fraction_ns = _fraction_ns(shape["fraction"])
    # Catalogues round 59.996 s up to 60.00, and a leap second is written the same way.
    if second > 60 or (hour, minute, second, fraction_ns) > (24, 0, 0, 0):
        raise ValueError
    if (shape["fraction"] and len(clock) < 3) or (shape["half"] and not 1 <= hour <= 12):
        raise ValueError
    has_dashes = "-" in (shape["clock_mark"], shape["lead"]) and ":" not in shape["clock"]
    if (has_dashes and "-" in (shape["zone"] or "")) or (
        shape["clock_mark"] and "," in (shape["fraction"] or "")
    ):
        raise _Refused("Its last number may be part of the clock, or not.")
    clock_text = f"{hour % 24}:{minute:02} {shape['half'] or ''} {shape['zone'] or 'Z'}"
    minute_ns = _minute_ns(shape["day"], shape["counted_day"], clock_text)
    return minute_ns + hour // 24 * DAY_NS + second * SECOND_NS + fraction_ns


@lru_cache(maxsize=1024)  # a table has many times in each minute
def _minute_ns(day: str | None, counted_day: str, clock: str) -> int:
    """A counted day is a day of the year or of a week."""
    from dateutil import parser

    day = re.sub(f"{_MARK}+", "-", day or "") or f"{parser.isoparse(re.sub(_MARK, '', counted_day)):%F}"
    minute = parser.parse(f"{day} {clock}", yearfirst=day[:4].isdigit())
    return _convert(minute)


def _fraction_ns(fraction: str | None) -> int:
    return int((fraction or "")[1:10].ljust(9, "0"))


def _parse_usual_spellings(column: Any) -> tuple[np.ndarray, np.ndarray]:
    """The times of an Arrow column that are plain ISO 8601 in UTC or Unix seconds, and which those are."""
    import pyarrow as pa
    import pyarrow.compute as pc

    times_ns = np.zeros(len(column), np.int64)
    iso = r"^(19\d|20[0-8])\d-\d\d-\d\d[T ]([01]\d|2[0-3]):\d\d:[0-5]\d(\.\d{1,9})?(Z|\+00:00)?$"
    done = np.array(pc.match_substring_regex(column, iso), bool)
    plain = pc.utf8_rtrim(pc.replace_substring(column.filter(done), "+00:00", ""), "Z")
    try:
        times_ns[done] = plain.cast(pa.timestamp("ns")).cast(pa.int64())
    except pa.ArrowInvalid:  # such as 30 February, which the full parser will find
        done[:] = False
    if not done.all():
        unix = np.array(pc.match_substring_regex(column, r"^([1-9]|1[0-8])\d{8}(\.\d{1,9})?$"), bool)
        parts = pc.extract_regex(column.filter(unix), r"(?P<whole>\d+)\.?(?P<fraction>\d*)")
        fraction = pc.utf8_rpad(pc.struct_field(parts, "fraction"), 9, "0").cast(pa.int64())
        whole = pc.struct_field(parts, "whole").cast(pa.int64())
        times_ns[unix] = np.asarray(whole) * SECOND_NS + np.asarray(fraction)
        done |= unix
    return times_ns, done
