"""The last minutes of one sensor's samples, and the log of what was wrong with them."""

import logging
import re
import time
from bisect import bisect_right
from collections import deque
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

import numpy as np

from quakeserve.common.errors import in_callers_terms
from quakeserve.common.times import EARLIEST_NS, SECOND_NS, format_time
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms.cleaning import MENDABLE_GAP_S
from quakeserve.waveforms.segments import Segment, cut_segments

MAX_RUNS = 1000  # of one channel, like the next
MAX_SAMPLES = 8_000_000
BACKFILL_NS = 600 * SECOND_NS  # how far before its first packet a sensor accepts others
LEAP_NS = 60 * SECOND_NS
PACKETS_TO_BELIEVE_A_LEAP = 4
PACKETS_TO_FORGET_A_LEAP = 30

Outcome = Literal["used", "repeated", "late", "mistimed"]

log = logging.getLogger("quakeserve.live")

REPEAT_AFTER_S = 3600
ALWAYS_NAMED_HOLE_NS = SECOND_NS
_MAX_REMEMBERED = 100_000


class Hole(NamedTuple):
    start_ns: int
    end_ns: int
    channel: str


class _Channel:
    """Runs in order of their start. They overlap only where packets did in part."""

    def __init__(self) -> None:
        self.runs: list[Segment] = []
        self.end_ns = EARLIEST_NS

    def add(self, packet: Segment, end_ns: int) -> Outcome:
        runs = self.runs
        slack_ns = _half_sample_ns(packet)
        if len(runs) == 1 and _continues(runs[0], packet) and len(runs[0].data) < MAX_SAMPLES:
            runs[0] = _joined(runs[0], packet)  # as nearly every packet does
            self.end_ns = max(self.end_ns, end_ns)
            return "used"
        if end_ns <= self.end_ns + slack_ns and any(
            run.start_ns - slack_ns <= packet.start_ns and end_ns <= run.end_ns + slack_ns for run in runs
        ):
            return "repeated"
        if len(runs) >= MAX_RUNS or sum(len(run.data) for run in runs) >= MAX_SAMPLES:
            return "mistimed"
        index = bisect_right(runs, packet.start_ns, key=lambda run: run.start_ns)
        runs.insert(index, packet)
        for left in index, index - 1:
            if 0 <= left < len(runs) - 1:
                one, other = runs[left : left + 2]
                if _continues(one, other):
                    runs[left : left + 2] = [_joined(one, other)]
        self.end_ns = max(self.end_ns, end_ns)
        return "used"

    def holes_ns(self, from_ns: int) -> Iterator[tuple[int, int]]:
        reach_ns = from_ns
        for run in self.runs:
            if _leaves_hole(reach_ns, run):
                yield reach_ns, run.start_ns
            reach_ns = max(reach_ns, run.end_ns)


def _leaves_hole(reach_ns: int, run: Segment) -> bool:
    return run.start_ns - reach_ns > MENDABLE_GAP_S * SECOND_NS + _half_sample_ns(run)


def _continues(run: Segment, other: Segment) -> bool:
    is_alike = run.rate_hz == other.rate_hz and run.calibrating == other.calibrating
    return is_alike and abs(other.start_ns - run.end_ns) <= _half_sample_ns(run)


def _joined(run: Segment, other: Segment) -> Segment:
    return run.with_data(np.concatenate([run.data, other.data]))


def _half_sample_ns(segment: Segment) -> int:
    return int(SECOND_NS / 2 / segment.rate_hz)


class SensorBuffer:
    """Everything here goes by the times in the data, so that a replay behaves like the real thing.

    A packet far ahead of the rest is set aside: it ends a long gap if others follow it, and has a wrong
    clock if they do not. `arrival` is a packet's place in the whole feed. `needed_from_ns` is the ledger's,
    and is kept up to date from here.
    """

    def __init__(self, wait_s: float, needed_from_ns: dict[str, int]) -> None:
        self._needed_from_ns = needed_from_ns
        self.newest_ns = self.floor_ns = EARLIEST_NS
        self.packet_ns = 0  # about the longest of recent packets
        self._wait_ns = round(wait_s * SECOND_NS)
        self._first_ns = EARLIEST_NS
        self._channels: dict[str, _Channel] = {}
        self._arrivals: deque[tuple[int, int]] = deque()  # arrival and end of each packet held
        self._aside: deque[tuple[Segment, int]] = deque(maxlen=PACKETS_TO_FORGET_A_LEAP)
        self._leaps_in_a_row = self._packets_since_leap = 0

    def __bool__(self) -> bool:
        return bool(self._channels)

    @property
    def oldest_arrival(self) -> int | None:
        arrivals = [self._arrivals[0][0]] if self._arrivals else []
        return min(arrivals + [arrival for _, arrival in self._aside], default=None)

    @property
    def may_have_leapt(self) -> bool:
        return self._leaps_in_a_row > 0

    @property
    def has_leapt(self) -> bool:
        return self._leaps_in_a_row >= PACKETS_TO_BELIEVE_A_LEAP

    def add(self, packet: Segment, arrival: int) -> tuple[Outcome, int]:
        """What became of the packet, and how many earlier ones proved to have a wrong clock."""
        if self._channels and self._is_leap(packet):
            self._aside.append((packet, arrival))
            self._leaps_in_a_row += 1
            self._packets_since_leap = 0
            return "used", 0
        outcome = self._admit(packet, arrival)
        if outcome != "used" or not self._aside:
            return outcome, 0
        self._leaps_in_a_row = 0
        self._packets_since_leap += 1
        self._admit_those_in_reach()
        if self._packets_since_leap < PACKETS_TO_FORGET_A_LEAP:
            return outcome, 0
        mistimed = len(self._aside)
        self._aside.clear()
        return outcome, mistimed

    def restart(self) -> None:
        """Drop the samples, and begin again from the packets set aside, if those were the last to come."""
        self._channels.clear()
        self._arrivals.clear()
        self.newest_ns = EARLIEST_NS
        if self._leaps_in_a_row:
            latest_ns = self._aside[-1][0].start_ns
            self._begin(latest_ns)
            self.newest_ns = latest_ns
            self._admit_those_in_reach()
        self._leaps_in_a_row = 0

    def ready_ns(self) -> int:
        """The time that every component has reached, but for those that are too far behind to wait for."""
        cutoff_ns = self.newest_ns - self._wait_ns - self.packet_ns
        if len(self._channels) < 3 and self._first_ns + self.packet_ns * 3 // 2 > self.newest_ns:
            return self._first_ns  # the other components may be on their way
        return min(channel.end_ns for channel in self._channels.values() if channel.end_ns >= cutoff_ns)

    def whole_ns(self, ready_ns: int) -> int:
        """`ready_ns`, or else the start of the first hole that may yet be filled."""
        cutoff_ns = self.newest_ns - self._wait_ns - self.packet_ns
        if len(self._channels) < 3 and self._first_ns >= cutoff_ns - self.packet_ns:
            return self._first_ns
        for channel in self._channels.values():
            if len(channel.runs) > 1:
                holes_ns = channel.holes_ns(channel.runs[0].start_ns)
                ready_ns = min([ready_ns, *(start for start, end in holes_ns if end >= cutoff_ns)])
        return ready_ns

    def segments(self, start_ns: int, end_ns: int) -> list[Segment]:
        runs = (run for channel in self._channels.values() for run in channel.runs)
        return cut_segments(runs, start_ns, end_ns)

    def holes(self, after_ns: int, until_ns: int) -> list[Hole]:
        """Those that end after one time, and no later than another."""
        return [
            Hole(start_ns, end_ns, code)
            for code, channel in self._channels.items()
            for start_ns, end_ns in channel.holes_ns(self._needed_from_ns.get(code, channel.end_ns))
            if after_ns < end_ns <= until_ns
        ]

    def need_no_more(self) -> None:
        """The samples at hand have all been picked, so a restart need not get them back."""
        self._needed_from_ns.update({code: channel.end_ns for code, channel in self._channels.items()})

    def forget_before(self, time_ns: int) -> None:
        self.floor_ns = time_ns = max(self.floor_ns, time_ns)
        for code, channel in list(self._channels.items()):
            forgotten_ns = [min(run.end_ns, time_ns) for run in channel.runs if run.start_ns < time_ns]
            if forgotten_ns and code in self._needed_from_ns:
                self._needed_from_ns[code] = max(self._needed_from_ns[code], *forgotten_ns)
            channel.runs = cut_segments(channel.runs, time_ns, channel.end_ns + SECOND_NS)
            if not channel.runs:
                del self._channels[code]
        while self._arrivals and self._arrivals[0][1] <= time_ns:
            self._arrivals.popleft()

    def _is_leap(self, packet: Segment) -> bool:
        return packet.start_ns - self.newest_ns > LEAP_NS + self._wait_ns

    def _admit_those_in_reach(self) -> None:
        for entry in list(self._aside):
            if not self._is_leap(entry[0]):
                self._aside.remove(entry)
                self._admit(*entry)

    def _begin(self, start_ns: int) -> None:
        self._first_ns = start_ns
        self.floor_ns = max(self.floor_ns, start_ns - BACKFILL_NS)

    def _admit(self, packet: Segment, arrival: int) -> Outcome:
        end_ns = packet.end_ns
        if end_ns <= self.floor_ns:
            # Before a restart, a model with a longer window may have needed it. It is not missing.
            needed_ns = self._needed_from_ns.get(packet.id.channel)
            if needed_ns is not None and not _leaves_hole(needed_ns, packet):
                self._needed_from_ns[packet.id.channel] = max(needed_ns, end_ns)
            return "late"
        if not self._channels:
            self._begin(packet.start_ns)
        if packet.id.channel not in self._channels:
            self._channels[packet.id.channel] = _Channel()
        outcome = self._channels[packet.id.channel].add(packet, end_ns)
        if outcome == "used":
            self.newest_ns = max(self.newest_ns, end_ns)
            self.packet_ns = max(end_ns - packet.start_ns, self.packet_ns * 99 // 100)
            self._arrivals.append((arrival, end_ns))
        return outcome


class Notices:
    """The log of a live run, in which a lasting fault is mentioned once an hour."""

    def __init__(self) -> None:
        self.latest: dict[str, tuple[float, str]] = {}  # by source, when on the monotonic clock, and what
        self._said_at_s: dict[tuple[str, str], float] = {}

    def warn(self, source: object, reason: str) -> None:
        key = str(source), re.sub(r"\d+", "", reason)
        now_s = time.monotonic()
        self.latest[str(source)] = now_s, reason
        if key in self._said_at_s and now_s - self._said_at_s[key] < REPEAT_AFTER_S:
            return
        if len(self._said_at_s) >= _MAX_REMEMBERED:
            self._said_at_s.clear()
            self.latest.clear()
        self._said_at_s[key] = now_s
        _log(source, reason)

    def name_holes(self, sensor_id: SensorId, holes: Iterable[Hole]) -> None:
        """One line for the holes of a sensor's channels that overlap."""
        groups: list[list[Hole]] = []
        for hole in sorted(holes):
            if groups and hole.start_ns <= max(one.end_ns for one in groups[-1]):
                groups[-1].append(hole)
            else:
                groups.append([hole])
        for group in groups:
            start_ns = group[0].start_ns
            end_ns = max(hole.end_ns for hole in group)
            channels = " ".join(sorted({hole.channel for hole in group}))
            reason = f"no data from {format_time(start_ns)} to {format_time(end_ns)} on {channels}"
            if end_ns - start_ns >= ALWAYS_NAMED_HOLE_NS:
                self.latest[str(sensor_id)] = time.monotonic(), reason
                _log(sensor_id, reason)
            else:
                self.warn(sensor_id, reason)


def _log(source: object, reason: str) -> None:
    text = f"{source}: {in_callers_terms(reason)}"
    log.warning("%s", text if text.isprintable() else ascii(text)[1:-1])  # codes come from the network
