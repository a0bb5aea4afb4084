"""What SeisComP's seedlink 3.3 and ringserver 4 do with a client's requests. One object serves one client.

The behaviour is that of SeisComP/seedlink (iosystem.cc, monitor.cc) and EarthScope/ringserver (slclient.c).
"""

import re
import time
from collections import defaultdict
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from itertools import zip_longest

import obspy

V3_SEQUENCES = 2**24
SECOND_NS = 10**9


@dataclass
class Request:
    selectors: list[str] = field(default_factory=list)
    sequence: int | None = None  # of the first packet wanted
    start_ns: int | None = None
    end_ns: int | None = None
    is_active: bool = False


def _time_ns(text):
    return (obspy.UTCDateTime(*map(int, text.split(","))) if "," in text else obspy.UTCDateTime(text)).ns


def _is_selected(name, selectors):
    wanted = [one for one in selectors if not one.startswith("!")]
    is_excluded = any(fnmatchcase(name, one[1:]) for one in selectors if one.startswith("!"))
    return not is_excluded and (not wanted or any(fnmatchcase(name, one) for one in wanted))


class SeisComP:
    """Each station has its own numbers, buffer and time window. Names are matched exactly."""

    greeting = "SeedLink v3.3 (2020.122)"
    version = 3
    is_too_large = False
    sequence_gap_limit = 100_000

    def __init__(self, stations, takes_times):
        self.is_dial_up = False
        self._stations = stations
        self._takes_times = takes_times
        self._requests = {}
        self._current = None
        self._open_channels = defaultdict(set)

    @property
    def has_ended(self):
        return not any(request.is_active for request in self._requests.values())

    def listed(self, _):
        return self._stations

    def accepts(self, verb, words):
        if verb == "STATION":
            # After a refusal, the commands that follow go to the station before.
            if (station := "_".join(reversed(words))) not in self._stations:
                return False
            self._current = self._requests.setdefault(station, Request())
            return True
        if (request := self._current) is None:
            return False
        if verb == "SELECT":
            match = re.fullmatch(r"(!?)([A-Z0-9?]{2})?([A-Z0-9?]{3})(\.[DETCLO])?", words[0])
            if match:
                request.selectors.append(match[1] + (match[2] or "??") + match[3])
            return bool(match)
        if verb not in ("DATA", "FETCH", "TIME"):
            return False
        times = words if verb == "TIME" else words[1:]
        request.is_active = self._takes_times or not times
        request.sequence = int(words[0], 16) if words and verb != "TIME" else None
        request.start_ns, request.end_ns = (*map(_time_ns, times), None, None)[:2]
        self.is_dial_up |= verb == "FETCH"
        return request.is_active

    def backlog(self, buffered):
        """The stations take turns, so one with fewer packets runs ahead of the others."""
        by_station = defaultdict(list)
        for packet in buffered:
            by_station[packet.record.station].append(packet)
        queues = [self._queue(request, by_station[station]) for station, request in self._requests.items()]
        return [packet for turn in zip_longest(*queues) for packet in turn if packet]

    def _queue(self, request, packets):
        if request.sequence is not None and packets:
            offset = (request.sequence - packets[0].sequence) % V3_SEQUENCES
            if offset <= len(packets):
                return packets[offset:]
            if V3_SEQUENCES - offset <= self.sequence_gap_limit:
                return packets
        return [] if request.start_ns is None else packets

    def sends(self, record):
        request = self._requests.get(record.station)
        location, channel = record.codes[2:]
        if request is None or not request.is_active:
            return False
        if not _is_selected(f"{location:2}{channel:3}", request.selectors):
            return False
        if request.start_ns is not None and record.end_ns < request.start_ns:
            return False
        open_channels = self._open_channels[record.station]
        if request.end_ns is None or record.start_ns <= request.end_ns:
            open_channels.add(record.codes)
            return True
        open_channels.discard(record.codes)
        request.is_active = bool(open_channels)
        return False


class RingServer:
    """All stations share one series of numbers, and a connection has one place in it and one time window."""

    most_terms = 1149
    pause_s = 1.0  # for each packet beyond the end time

    def __init__(self, offers_version_4, release):
        self._release = release
        protocols = "SLPROTO:4.0 SLPROTO:3.1" if offers_version_4 else "SLPROTO:3.1"
        self.greeting = f"SeedLink v4.0 (RingServer/{'.'.join(map(str, release))}) :: {protocols} CAP WS:13"
        self.version = 3
        self.is_dial_up = False
        self.has_ended = False
        self._requests = {}
        self._patterns = []
        self._current = None
        self._end_ns = None
        self._selected = {}
        self._has_passed_end = {}

    @property
    def is_too_large(self):
        """For the one regular expression into which it joins all stations and selectors."""
        terms = sum(max(len(request.selectors), 1) for request in self._requests.values())
        return self._release < (4, 5, 2) and terms > self.most_terms

    def listed(self, buffered):
        return {packet.record.station for packet in buffered}

    def accepts(self, verb, words):
        if verb == "SLPROTO":
            self.version = 4
        elif verb == "STATION":
            self._current = self._requests.setdefault("_".join(reversed(words)), Request())
        elif verb == "SELECT":
            return self._select(words[0].partition(".")[0])
        elif verb == "DATA" or (verb in ("FETCH", "TIME") and self.version == 3):
            request = self._current
            if words and verb != "TIME" and words[0] != "ALL":
                request.sequence = int(words[0], 16 if self.version == 3 else 10)
            times = words if verb == "TIME" else words[1:]
            request.start_ns, request.end_ns = (*map(_time_ns, times), None, None)[:2]
            self.is_dial_up |= verb == "FETCH"
            return verb != "TIME" or request.start_ns <= time.time_ns()
        else:
            return verb in ("USERAGENT", "CAPABILITIES")
        return True

    def _select(self, selector):
        """On version 4, a selector in the older form is taken, and matches nothing."""
        sign = "!" if selector.startswith("!") else ""
        selector = selector.removeprefix("!")
        if self.version == 3:
            if len(selector) not in (3, 5):
                return False
            selector = "_".join([selector[:-3] or "*", *selector[-3:]])
        self._current.selectors.append(sign + selector.lstrip("-"))
        return True

    def backlog(self, buffered):
        """From the newest packet that any station names, or else the earliest time, or else from now."""
        requests = self._requests.values()
        self._patterns = [station for station in self._requests if set(station) & set("*?")]
        self._end_ns = max((one.end_ns for one in requests if one.end_ns is not None), default=None)
        modulus = V3_SEQUENCES if self.version == 3 else 2**64
        by_sequence = {packet.sequence % modulus: packet for packet in buffered}
        named = [
            last.index
            for one in requests
            if one.sequence is not None and (last := by_sequence.get((one.sequence - 1) % modulus))
            if one.start_ns is None or one.start_ns // SECOND_NS == last.record.start_ns // SECOND_NS
        ]
        if named:
            return buffered[max(named) + 1 - buffered[0].index :]
        if (4, 1, 0) <= self._release <= (4, 5, 0):  # these agree to a start time, and ignore it
            return []
        start_ns = min((one.start_ns for one in requests if one.start_ns is not None), default=None)
        for at, packet in enumerate(buffered):
            if start_ns is not None and packet.record.end_ns > start_ns and self._selects(packet.record):
                return buffered[at:]
        return []

    def sends(self, record):
        if not self._selects(record):
            return False
        if self._end_ns is None:
            return True
        passed = self._has_passed_end
        passed[record.codes] = passed.get(record.codes, False) or record.start_ns > self._end_ns
        self.has_ended = all(passed.values())
        if passed[record.codes] and not self.has_ended:
            time.sleep(self.pause_s)
        return not passed[record.codes]

    def _selects(self, record):
        """Any entry may bring a channel in, and any may shut it out."""
        if record.codes not in self._selected:
            name = "_".join([record.codes[2], *record.codes[3]])
            stations = [record.station, *(one for one in self._patterns if fnmatchcase(record.station, one))]
            choices = [self._requests[one].selectors for one in stations if one in self._requests]
            exclusions = [one for selectors in choices for one in selectors if one.startswith("!")]
            self._selected[record.codes] = any(_is_selected(name, own + exclusions) for own in choices)
        return self._selected[record.codes]
