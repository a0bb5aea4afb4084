"""What a run says about the data that it skipped, failed on or has a warning for."""

import warnings
from collections import Counter
from typing import Literal, NamedTuple

from quakeserve.common.errors import QuakeserveWarning, in_callers_terms


class Notice(NamedTuple):
    """Something that a run has to say about part of its input.

    Attributes:
        kind: "skipped" for data that the model cannot use, "failed" for data that it could have used but
            that an error kept from it, and "warning" for data that it used in spite of a flaw.
        source: The file, station, channel or model concerned.
        reason: The cause, and the remedy if there is one.
    """

    kind: Literal["skipped", "failed", "warning"]
    source: str
    reason: str

    def __str__(self) -> str:
        return f"{shown_name(self.source)}: {in_callers_terms(self.reason)}"


def shown_name(source: str) -> str:
    """A sensor with four blank codes, as from a SEG-Y file, would otherwise be shown as three dots."""
    return "the sensor with no name" if source == "..." else source


def warn(message: str | Notice, stacklevel: int = 2) -> None:
    """A `QuakeserveWarning` in Python, and a line that begins "warning:" on the command line."""
    warnings.warn(str(message), QuakeserveWarning, stacklevel=stacklevel + 1)


# Counts in messages, and counting what was left out so that a million like cases make one notice.


def count_of(number: int, noun: str) -> str:
    """Such as "1 site" or "1,395 sites"."""
    return f"{number:,} {noun if number == 1 else noun + 's'}"


class Tally:
    def __init__(self) -> None:
        self._counts: Counter[tuple[str, str]] = Counter()
        self._firsts: dict[tuple[str, str], str] = {}

    def add(self, source: str, what: str, count: int = 1, first: str = "") -> None:
        """`what` is a plural phrase, such as "picks left out as rejected". `first` names the first case."""
        if count:
            self._counts[source, what] += int(count)
            self._firsts.setdefault((source, what), first)

    @property
    def notices(self) -> list[Notice]:
        notices = []
        for (source, what), count in self._counts.items():
            first = self._firsts[source, what]
            example = f" (the first is {first})" if first else ""
            notices.append(Notice("warning", source, f"{what}: {count:,}{example}"))
        return notices
