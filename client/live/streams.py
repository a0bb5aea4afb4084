"""Which streams the user wants, and where in a SeedLink server's buffer to begin each."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from quakeserve.common.errors import InputError
from quakeserve.common.times import EARLIEST_NS, SECOND_NS
from quakeserve.stations.codes import ChannelId, clean_code, code_key, code_matches

MAX_ENTRIES = 20_000
_MAX_FILE_BYTES = 4_000_000
STATION_NAME = re.compile(r"[A-Z0-9*?-]{0,10}_[A-Z0-9*?_-]{1,10}", re.ASCII | re.IGNORECASE)
_PATTERN = "[A-Z0-9*?]{0,8}"
_TYPE = r"(?:\.(?P<type>[A-Z0-9]{1,2}))?"
_V3_SELECTOR = re.compile(rf"(?P<not>!?)(?P<location>--|[A-Z0-9?]{{2}})?(?P<channel>[A-Z0-9?]{{3}}){_TYPE}")
_V4_SELECTOR = re.compile(
    rf"(?P<not>!?)(?P<location>{_PATTERN})_(?P<channel>({_PATTERN}_){{2}}{_PATTERN}){_TYPE}"
)

MAX_REFETCHED_PACKETS = 1_000_000
# A server leaves out whatever ends before the time asked for, which may be a late component or station.
_BEFORE_FIRST_PACKET_NS = 60 * SECOND_NS
_BEFORE_LAST_PACKET_NS = 600 * SECOND_NS


# Which stations and channels the user wants, and how to say so to a SeedLink server.
#
# Servers differ in the selectors that they understand. So a server is asked for at least what is wanted, in
# words that all take, and the exact choice is made here.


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


# Where in a SeedLink server's buffer to begin again, after a lost connection or a stopped run.
#
# SeisComP numbers and resumes each station by itself. ringserver numbers all packets in one series, and
# resumes the whole connection from the newest number that any station asks for. So all sequence numbers date
# from one moment of the feed, and a station that had sent nothing by then is asked for by time alone.


class Bookmark(NamedTuple):
    """A station's last packet that is not needed again or, without a sequence number, its first of all."""

    sequence: int | None
    start_ns: int | None  # None only in state of format 1, for the number before a station's first packet
    is_foreign: bool = False  # from another address, which may or may not be the same server


def put_last(positions: dict[str, Bookmark], station: str, position: Bookmark) -> None:
    """Keep positions in the order of their packets. Numbers cannot tell it: they wrap, or begin anew."""
    positions.pop(station, None)
    positions[station] = position


class Request(NamedTuple):
    """Send what follows packet `sequence`; if that is gone, what follows `time_ns`; or else new packets."""

    sequence: int | None = None
    time_ns: int | None = None
    is_doubtful: bool = False  # the number is only for a server that takes no times


class ResumePoint:
    """What to ask one server for. `start_ns` is the time from which the user wants data, if there is one."""

    def __init__(self, positions: Mapping[str, Bookmark], start_ns: int | None, is_ringserver: bool) -> None:
        self._positions = positions
        self._earliest_ns = EARLIEST_NS if start_ns is None else start_ns
        self._is_ringserver = is_ringserver
        times_ns = [one.start_ns for one in positions.values() if one.start_ns is not None]
        self._has_times = bool(times_ns)
        self._first_sequence = min((one.sequence or 0 for one in positions.values()), default=0)
        self.unseen_from_ns = start_ns  # for stations that have never sent a packet
        if start_ns is None and times_ns:
            self.unseen_from_ns = max(times_ns) - _BEFORE_LAST_PACKET_NS

    def request(self, station: str) -> Request:
        sequence, start_ns, is_foreign = self._positions.get(station, Bookmark(None, None))
        if start_ns is None:
            if sequence is None or self._has_times:
                return Request(None, self.unseen_from_ns)
            return Request(self._first_sequence if self._is_ringserver else sequence)
        if sequence is None:
            return Request(None, self._before(start_ns, _BEFORE_FIRST_PACKET_NS))
        if self._is_ringserver and not is_foreign:  # it trusts a number only with that packet's own time
            return Request(sequence, start_ns)
        return Request(sequence, self._before(start_ns, _BEFORE_LAST_PACKET_NS), is_foreign)

    def request_for_all(self) -> Request:
        """The one place from which ringserver would go on if every station were named."""
        requests = [self.request(station) for station in self._positions]
        numbered = [one for one in requests if one.sequence is not None]
        if numbered and not numbered[-1].is_doubtful:
            return numbered[-1]
        times_ns = [
            one for one in (self.unseen_from_ns, *(one.time_ns for one in requests)) if one is not None
        ]
        return Request(
            numbered[-1].sequence if numbered else None, min(times_ns, default=None), bool(numbered)
        )

    def _before(self, time_ns: int, margin_ns: int) -> int:
        return max(time_ns - margin_ns, min(self._earliest_ns, time_ns))


class Bookmarks:
    """The positions from which a restart gets back the samples that were in memory."""

    def __init__(self, saved: Mapping[str, Bookmark]) -> None:
        self.changed: dict[str, Bookmark] = {}
        self._arrivals = 0
        self._stations = set(saved)
        self._recent: deque[tuple[int, str, Bookmark]] = deque()

    def record(self, station: str, position: Bookmark | None) -> int:
        """Returns the packet's arrival number."""
        self._arrivals += 1
        if position is not None:
            if station not in self._stations:
                self._stations.add(station)
                self.changed[station] = Bookmark(None, position.start_ns)
            self._recent.append((self._arrivals, station, position))
            if len(self._recent) > MAX_REFETCHED_PACKETS:
                self.move_to(self._recent[1][0])
        return self._arrivals

    def move_to(self, arrival: int) -> None:
        """Packets that arrived before this one are not needed again."""
        while self._recent and self._recent[0][0] < arrival:
            _, station, position = self._recent.popleft()
            put_last(self.changed, station, position)
