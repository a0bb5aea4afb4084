"""Which stations and channels the user wants, and how to say so to a SeedLink server.

Servers differ in the selectors that they understand. So a server is asked for at least what is wanted, in
words that all take, and the exact choice is made here.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from quakeserve.common.errors import InputError
from quakeserve.waveforms.codes import ChannelId, clean_code, code_key, code_matches

MAX_ENTRIES = 20_000
_MAX_FILE_BYTES = 4_000_000
STATION_NAME = re.compile(r"[A-Z0-9*?-]{0,10}_[A-Z0-9*?_-]{1,10}", re.ASCII | re.IGNORECASE)
_PATTERN = "[A-Z0-9*?]{0,8}"
_TYPE = r"(?:\.(?P<type>[A-Z0-9]{1,2}))?"
_V3_SELECTOR = re.compile(rf"(?P<not>!?)(?P<location>--|[A-Z0-9?]{{2}})?(?P<channel>[A-Z0-9?]{{3}}){_TYPE}")
_V4_SELECTOR = re.compile(
    rf"(?P<not>!?)(?P<location>{_PATTERN})_(?P<channel>({_PATTERN}_){{2}}{_PATTERN}){_TYPE}"
)


class Selector(NamedTuple):
    """Patterns for two codes. An empty location is the blank one."""

    location: str
    channel: str
    excludes: bool = False

    def matches(self, channel: ChannelId) -> bool:
        is_anywhere = self.location == "??"  # on SeedLink 3, the blank location is two spaces
        is_here = is_anywhere or code_matches(channel.location, self.location)
        return is_here and code_matches(channel.channel, self.channel)


_EVERY_CHANNEL = Selector("*", "*")


@dataclass(frozen=True)
class Streams:
    entries: dict[str, tuple[Selector, ...]]  # by NET_STA, or a pattern of it

    @cached_property
    def patterns(self) -> list[str]:
        """The narrowest first, since a server may go by the first that matches."""
        return sorted(filter(is_pattern, self.entries), key=lambda pattern: pattern.count("*"))

    @property
    def names(self) -> list[str]:
        return [station for station in self.entries if not is_pattern(station)]

    def selectors(self, station: str) -> list[Selector]:
        """Those of every entry that covers a station. There are none if it is not wanted."""
        station = station.upper()
        covering = [station, *(pattern for pattern in self.patterns if fnmatchcase(station, pattern))]
        return list(dict.fromkeys(one for entry in covering for one in self.entries.get(entry, ())))

    def is_covered(self, station: str) -> bool:
        """Whether asking for a pattern brings all that is wanted of a station."""
        own = set(self.selectors(station))
        covering = (pattern for pattern in self.patterns if fnmatchcase(station.upper(), pattern))
        return station.upper() not in self.entries or any(own == set(self.selectors(one)) for one in covering)

    def wants(self, channel: ChannelId) -> bool:
        selectors = self.selectors(station_name(channel))
        matching = [one for one in selectors if one.matches(channel)]
        if any(one.excludes for one in matching):
            return False
        only_exclusions = bool(selectors) and all(one.excludes for one in selectors)
        return bool(matching) or only_exclusions

    def unmatched(self, channels: Iterable[ChannelId]) -> list[str]:
        """The entries whose stations have none of these channels."""
        stations = set(map(station_name, channels))
        patterns = [one for one in self.patterns if not any(fnmatchcase(name, one) for name in stations)]
        return [name for name in self.names if name not in stations] + patterns

    def to_wire(self, station: str, version: int) -> list[str]:
        """The arguments of a station's SELECT commands."""
        selectors = self.selectors(station)
        wanted = [_spelling(one, version) for one in selectors if not one.excludes]
        if "" in wanted:
            wanted = []
        spellings = (_spelling(one, version) for one in selectors if one.excludes)
        unwanted = [f"!{spelling}" for spelling in spellings if spelling]
        if version == 4 and unwanted and not wanted:
            wanted = ["*"]
        return list(dict.fromkeys(wanted + unwanted))


def _spelling(selector: Selector, version: int) -> str:
    """Nothing where the protocol has no words for it. A wider selector may stand for one that includes."""
    location = "*" if selector.location == "??" else selector.location
    if not re.fullmatch("[A-Z0-9?]{3}", selector.channel):
        return ""
    if version == 4:
        return "_".join([location, *selector.channel])
    if re.fullmatch("[A-Z0-9?]{2}", location):
        return location + selector.channel
    # SeisComP refuses the -- that other servers take for a blank location.
    return selector.channel if location == "*" or not selector.excludes else ""


def station_name(channel: ChannelId) -> str:
    return f"{code_key(channel.network)}_{code_key(channel.station)}"


def is_pattern(station: str) -> bool:
    return "*" in station or "?" in station


def parse_streams(arguments: Iterable[str]) -> Streams:
    """Entries such as CI_CLC:HH? or CI.CLC..HH?, separated by commas. @FILE holds one a line."""
    entries: dict[str, tuple[Selector, ...]] = {}
    for entry in _entries(arguments):
        station, selectors = _parse_entry(entry)
        entries[station] = (*entries.get(station, ()), *(selectors or [_EVERY_CHANNEL]))
    if not 0 < len(entries) <= MAX_ENTRIES:
        raise InputError(f"`streams` takes from 1 to {MAX_ENTRIES} stations or patterns, such as 'CI_*:HH?'.")
    return Streams(entries)


def _entries(arguments: Iterable[str]) -> Iterator[str]:
    for argument in arguments:
        lines = _read_list(Path(argument[1:])) if argument.startswith("@") else [argument]
        for line in lines:
            yield from filter(None, (entry.strip() for entry in line.split(",")))


def _read_list(path: Path) -> list[str]:
    try:
        if path.is_file() and path.stat().st_size <= _MAX_FILE_BYTES:
            return [line.partition("#")[0] for line in path.read_text(encoding="utf-8-sig").splitlines()]
    except (OSError, UnicodeError):
        pass
    raise InputError(
        f"Cannot read {path} as a list of streams; give a UTF-8 text file with one entry a line."
    )


def _parse_entry(entry: str) -> tuple[str, list[Selector]]:
    name, *words = entry.upper().replace(":", " ", 1).split() or [""]
    codes = name.split(".")
    is_whole_name = len(codes) == 4 and not words
    station = "*_*" if name == "*" else "_".join(codes[:2])
    matches = [_V3_SELECTOR.fullmatch(word) or _V4_SELECTOR.fullmatch(word) for word in words]
    if is_whole_name:
        is_valid = bool(codes[3]) and all(re.fullmatch(_PATTERN, clean_code(code)) for code in codes[2:])
    else:
        is_valid = len(codes) <= 2 and all(matches)
    if not is_valid or not STATION_NAME.fullmatch(station):
        raise InputError(
            f"{entry!r} is not a stream; write NET_STA:CHANNELS, such as CI_CLC:HH? or 'CI_*:HH? EH?', "
            "or NET.STA.LOC.CHA, such as CI.CLC.*.HH?."
        )
    if is_whole_name:
        return station, [Selector(clean_code(codes[2]), _three_letters(codes[3]))]
    # An exclusion of log, timing or other special records leaves the samples alone.
    about_data = [match for match in matches if match and not (match["not"] and _is_special(match["type"]))]
    return station, [_selector(match) for match in about_data]


def _is_special(record_type: str | None) -> bool:
    return record_type is not None and not record_type.endswith("D")


def _selector(match: re.Match[str]) -> Selector:
    location = "*" if match["location"] is None else clean_code(match["location"])
    letters = ["?" if part == "*" else part for part in match["channel"].split("_")]
    return Selector(location, "".join(letters), excludes=bool(match["not"]))


def _three_letters(channel: str) -> str:
    """HH* as HH?, which a server can be asked for."""
    if channel != "*" and channel.endswith("*") and channel.count("*") == 1:
        return channel[:-1].ljust(3, "?")
    return channel
