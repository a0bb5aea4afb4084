"""Where in a SeedLink server's buffer to begin again, after a lost connection or a stopped run.

SeisComP numbers and resumes each station by itself. ringserver numbers all packets in one series, and
resumes the whole connection from the newest number that any station asks for. So all sequence numbers date
from one moment of the feed, and a station that had sent nothing by then is asked for by time alone.
"""

from collections import deque
from collections.abc import Mapping
from typing import NamedTuple

from quakeserve.common.times import EARLIEST_NS, SECOND_NS

MAX_REFETCHED_PACKETS = 1_000_000
# A server leaves out whatever ends before the time asked for, which may be a late component or station.
_BEFORE_FIRST_PACKET_NS = 60 * SECOND_NS
_BEFORE_LAST_PACKET_NS = 600 * SECOND_NS


class Position(NamedTuple):
    """A station's last packet that is not needed again or, without a sequence number, its first of all."""

    sequence: int | None
    start_ns: int | None  # None only in state of format 1, for the number before a station's first packet
    is_foreign: bool = False  # from another address, which may or may not be the same server


def put_last(positions: dict[str, Position], station: str, position: Position) -> None:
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

    def __init__(self, positions: Mapping[str, Position], start_ns: int | None, is_ringserver: bool) -> None:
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
        sequence, start_ns, is_foreign = self._positions.get(station, Position(None, None))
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

    def __init__(self, saved: Mapping[str, Position]) -> None:
        self.changed: dict[str, Position] = {}
        self._arrivals = 0
        self._stations = set(saved)
        self._recent: deque[tuple[int, str, Position]] = deque()

    def record(self, station: str, position: Position | None) -> int:
        """Returns the packet's arrival number."""
        self._arrivals += 1
        if position is not None:
            if station not in self._stations:
                self._stations.add(station)
                self.changed[station] = Position(None, position.start_ns)
            self._recent.append((self._arrivals, station, position))
            if len(self._recent) > MAX_REFETCHED_PACKETS:
                self.move_to(self._recent[1][0])
        return self._arrivals

    def move_to(self, arrival: int) -> None:
        """Packets that arrived before this one are not needed again."""
        while self._recent and self._recent[0][0] < arrival:
            _, station, position = self._recent.popleft()
            put_last(self.changed, station, position)
