"""A SeedLink feed that outlasts faults, read and decoded by a thread of its own."""

import contextlib
import queue
import re
import threading
import time
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from importlib.metadata import version
from typing import Any, NamedTuple

from seedlink_client import Protocol, SeedLink, SeedLinkError, SeedLinkResponse, SeedLinkTimeout
from seedlink_client._commands import Command
from seedlink_client.protocol import MAX_LINE_LEN, parse_reply

from quakeserve.archives.miniseed import decode_record, looks_like_miniseed
from quakeserve.client.live.buffer import log
from quakeserve.client.live.streams import (
    STATION_NAME,
    Bookmark,
    Request,
    ResumePoint,
    Streams,
    is_pattern,
    put_last,
    station_name,
)
from quakeserve.client.metrics import Metrics
from quakeserve.common.backoff import Backoff
from quakeserve.common.errors import InputError, in_callers_terms
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS
from quakeserve.stations.codes import ChannelId, Renames
from quakeserve.stations.sensors import MIN_RATE_HZ
from quakeserve.waveforms.segments import Segment, cut_segments

_LAST_V3_SEQUENCE = 0xFFFFFF
_V3_HEADER = re.compile(rb"SL[0-9A-Fa-f]{6}")
_V3_HEADER_BYTES = 8
_BATCH_ABOVE_STATIONS = 100  # BATCH saves three round trips a station, but hides the server's refusals

MAX_RECORD_BYTES = 65536
MAX_STATIONS = 20_000
MAX_CHANNELS = 500_000
MAX_AHEAD_OF_CLOCK_NS = 60 * SECOND_NS
# Beyond so many packets the server has to wait, and its buffer holds the backlog.
_PACKETS_A_BUNCH = 64
_QUEUED_BUNCHES = 256
_POLL_S = 0.2
_TICK_S = 1.0
_NAMED_IN_THE_LOG = 50
_IGNORES_TIMES = "is a ringserver from 4.1.0 to 4.5.0, which ignores start times (4.5.1 does not)"


# One connection to a SeedLink 3 or 4 server.
#
# The library gives the socket, the greeting and the framing. The requests are made here, because it cannot
# send a sequence number with a time on version 4, nor ask for some stations by number and others by time.


class Frame(NamedTuple):
    station: str  # NET_STA; SeedLink 3 leaves it to the record
    sequence: int | None
    record: bytes  # miniSEED, or nothing in place of bytes that were not


class RefusedError(SeedLinkError):
    """The server is well, but will not send what was asked for."""


class Connection(SeedLink):
    _is_batch = False
    takes_times = True  # SeisComP can be set to refuse them

    @property
    def version(self) -> int:
        return 3 if self.protocol is Protocol.V3 else 4

    @property
    def is_ringserver(self) -> bool:
        return "ringserver" in (self.server_id or "").lower()

    @property
    def ignores_times(self) -> bool:
        """These releases of ringserver agree to a start time, and then begin with the next packet."""
        release = re.search(r"ringserver/(\d+)\.(\d+)\.(\d+)", self.server_id or "", re.IGNORECASE)
        return release is not None and (4, 1, 0) <= tuple(map(int, release.groups())) <= (4, 5, 0)

    @property
    def has_more(self) -> bool:
        """Whether `receive` has bytes at hand."""
        return self._has_buffered()

    def subscribe(
        self, streams: Streams, known: Collection[str], resume: ResumePoint, *, until_now: bool
    ) -> list[str]:
        """Start the flow of packets, and return the stations and patterns that the server took.

        `known` are the stations that have sent packets before. With `until_now`, SeedLink 4 ends the flow
        at the end of its buffer. No end time is sent, since ringserver pauses for each packet beyond one.
        """
        is_many = len(streams.entries) > _BATCH_ABOVE_STATIONS
        needs_list = is_many or (streams.patterns and not self.is_ringserver)
        listed = self._list_stations() if self.version == 3 and needs_list else set()
        candidates = {name.upper(): name for name in (*streams.names, *known, *sorted(listed))}
        names = [name for name in candidates.values() if _is_name(name) and streams.selectors(name)]
        if self.is_ringserver:  # before 4.5.2, it refuses more than about a thousand names and selectors
            names = [name for name in names if not streams.is_covered(name)]
        # SeisComP knows no patterns. Where a server does, they bring in the stations that it gains later.
        takes_patterns = self.version == 4 or self.is_ringserver or "NSWILDCARD" in self.server_capabilities
        patterns = [
            pattern
            for pattern in streams.patterns
            if takes_patterns or not any(fnmatchcase(name.upper(), pattern) for name in listed)
        ]
        # Version 4 goes by the first entry that matches. On version 3, the doubtful ones come before BATCH.
        names.sort(key=lambda name: name in listed)
        stations = names + patterns if self.version == 4 else patterns + names
        accepted = []
        for_all = resume.request_for_all() if self.is_ringserver else None
        for station in stations:
            request = for_all if for_all and is_pattern(station) else resume.request(station)
            if self._request_station(station, streams, request):
                accepted.append(station)
            if station in listed and len(stations) > _BATCH_ABOVE_STATIONS and not self._is_batch:
                self._is_batch = self._ask("BATCH")
        if not accepted:
            raise RefusedError("has none of the stations in `streams`")
        self._send_command(Command("ENDFETCH" if until_now and self.version == 4 else "END"))
        return accepted

    def receive(self, timeout_s: float) -> Frame | None:
        """The next record, if one comes in time. Raises EOFError when the server ends the flow."""
        if not self.is_connected:
            raise SeedLinkError("Connection closed")
        if not self._poll_readable(timeout_s):
            return None
        if self.version == 3 and self._peek(2) == b"SL" and _V3_HEADER.match(self._peek(_V3_HEADER_BYTES)):
            return self._receive_v3()
        frame: Any = self._recv_frame()
        if frame is None:
            raise EOFError
        if isinstance(frame, SeedLinkResponse):
            raise _error(frame.message or "the server reported an error")
        if self._is_json_error_frame(frame):
            raise _error(self._json_error_message(frame.payload))
        return Frame(frame.station_id, frame.seqnum, frame.payload) if frame.payload_format in "23" else None

    def _read_line(self) -> str:
        """The library refuses a line that is not ASCII, but the greeting holds the operator's own words."""
        line = bytearray()
        while not line.endswith(b"\r\n"):
            if len(line) >= MAX_LINE_LEN:
                raise SeedLinkError("the answer is not SeedLink")
            line += self._take(1)
        return line[:-2].decode(errors="replace")

    def _receive_v3(self) -> Frame:
        """Step over a record that cannot be framed. Reconnecting would only fetch it again."""
        sequence = int(self._take(_V3_HEADER_BYTES)[2:], 16)
        try:
            return Frame("", sequence, self._read_mseed_payload())
        except SeedLinkError as error:
            if isinstance(error, SeedLinkTimeout) or not self.is_connected:
                raise
        while not _V3_HEADER.match(self._peek(_V3_HEADER_BYTES)):
            self._take(1)
        return Frame("", None, b"")

    def _request_station(self, station: str, streams: Streams, request: Request) -> bool:
        network, _, code = station.partition("_")
        if not self._ask(f"STATION {station}" if self.version == 4 else f"STATION {code} {network}".strip()):
            log.warning("The server has no station %s.", station)
            return False
        for selector in streams.to_wire(station, self.version):
            if not self._ask(f"SELECT {selector}"):
                log.warning("The server refused the selector %s for %s.", selector, station)
        if request.is_doubtful and self.ignores_times:
            request = Request(request.sequence)
        if request.time_ns is not None and request.time_ns < time.time_ns() and self.takes_times:
            if self._ask(
                self._data_command(Request(None, request.time_ns) if request.is_doubtful else request)
            ):
                return True
            self.takes_times = False
            log.warning("The server takes no times, so a station without a sequence number begins now.")
        return self._ask(self._data_command(Request(request.sequence)))

    def _data_command(self, request: Request) -> str:
        sequence, time_ns, _ = request
        moment = None if time_ns is None else datetime.fromtimestamp(time_ns // SECOND_NS, UTC)
        if self.version == 4:
            start = "" if moment is None else moment.strftime(" %Y-%m-%dT%H:%M:%SZ")
            if sequence is None:
                return f"DATA ALL{start}" if start else "DATA"
            return f"DATA {sequence + 1}{start}"
        start = "" if moment is None else moment.strftime(" %Y,%m,%d,%H,%M,%S")
        if sequence is None:
            return f"TIME{start}" if start else "DATA"
        return f"DATA {(sequence + 1) & _LAST_V3_SEQUENCE:06X}{start}"

    def _ask(self, command: str) -> bool:
        """Whether the server agreed, as far as it says."""
        parse = None if self._is_batch else parse_reply
        reply = self._send_command(Command(command, parse, b"\r" if self.version == 4 else b"\r\n"))
        return self._is_batch or bool(reply)

    def _list_stations(self) -> set[str]:
        try:
            stations = self.info_dict("STATIONS").get("seedlink", {}).get("station", [])
        except SeedLinkError as error:
            if isinstance(error, SeedLinkTimeout) or not self.is_connected:
                raise
            return set()
        return {f"{station.get('network', '')}_{station.get('name')}" for station in stations}


def _error(message: str) -> SeedLinkError:
    if "cannot compile" in message:
        return RefusedError(
            "takes no such long list of `streams`; use patterns, or ringserver 4.5.2 or later"
        )
    return SeedLinkError(message)


def _is_name(station: str) -> bool:
    """Names come from the server and from records, and go into commands."""
    return bool(STATION_NAME.fullmatch(station)) and not is_pattern(station)


class Packet(NamedTuple):
    station: str  # NET_STA
    position: Bookmark | None
    segments: list[Segment]  # none if it is not wanted
    damaged: bool
    asked_from_ns: int | None  # the time from which stations that had never sent a packet were asked for


@dataclass(frozen=True)
class FeedSource:
    address: str
    streams: Streams
    start_ns: int | None = None
    end_ns: int | None = None
    renames: Renames = field(default_factory=Renames)
    connect_timeout_s: float = 10.0
    idle_timeout_s: float = 120.0
    drained_after_s: float = 10.0  # without a packet from before `end_ns`, once all should have come
    backoff_s: float = 0.5
    max_backoff_s: float = 30.0

    def __post_init__(self) -> None:
        _split_address(self.address)
        if self.end_ns is not None and self.start_ns is None:
            raise InputError("`end` needs `start`: a SeedLink server takes a time window as a whole.")


def _split_address(address: str) -> tuple[str, int]:
    match = re.fullmatch(r"(?:([\w.-]+)|\[([0-9A-Fa-f:.]+)\]):([0-9]{1,5})", address, re.ASCII)
    if not match or not 0 < int(match[3]) < 65536:
        raise InputError(f"A SeedLink address is HOST:PORT, such as 127.0.0.1:18000, not {address!r}.")
    return match[1] or match[2], int(match[3])


class _WindowEnd:
    """Tells when a time window has all come. A server would wait for ever for a station that has stopped."""

    def __init__(self, end_ns: int, wait_s: float) -> None:
        self._end_ns = end_ns
        self._due_ns = end_ns + round(wait_s * SECOND_NS)
        self._unheard: set[str] = set()  # stations; a pattern stays here, as it may always bring another
        self._heard: set[str] = set()
        self._unfinished: set[ChannelId] = set()
        self._finished: set[ChannelId] = set()

    @property
    def is_overdue(self) -> bool:
        return time.time_ns() > self._due_ns

    @property
    def is_passed(self) -> bool:
        """Whether every channel has gone beyond the end."""
        return not self._unheard and not self._unfinished

    def expect(self, stations: list[str]) -> None:
        self._unheard = {station.upper() for station in stations} - self._heard

    def note(self, station: str, segment: Segment) -> None:
        if segment.rate_hz < MIN_RATE_HZ:
            return
        self._heard.add(station.upper())
        self._unheard.discard(station.upper())
        if segment.start_ns >= self._end_ns:
            self._finished.add(segment.id)
            self._unfinished.discard(segment.id)
        elif segment.id not in self._finished:
            self._unfinished.add(segment.id)


class Feed:
    """`positions` says where each station left off.

    With `source.end_ns` the feed ends by itself, at the earliest `wait_s` after that time unless every
    channel has passed it.
    """

    speed = 1.0
    now_ns = staticmethod(time.time_ns)

    def __init__(
        self, source: FeedSource, positions: Mapping[str, Bookmark], metrics: Metrics, wait_s: float
    ) -> None:
        self._source = source
        self._positions = dict(positions)
        self._metrics = metrics
        self._from_ns = EARLIEST_NS if source.start_ns is None or positions else source.start_ns
        self._until_ns = LATEST_NS if source.end_ns is None else source.end_ns
        self._window_end = None if source.end_ns is None else _WindowEnd(source.end_ns, wait_s)
        self._asked_from_ns: int | None = None
        self._new_names: dict[ChannelId, ChannelId | None] = {}  # None for a channel that is not wanted
        self._backoff = Backoff(source.backoff_s, source.max_backoff_s)
        self._queue: queue.Queue[list[Packet] | Exception] = queue.Queue(_QUEUED_BUNCHES)
        self._is_awaited = threading.Event()
        self._closed = threading.Event()
        self._connection: Connection | None = None
        self._has_connected = self.is_connected = False
        self._ticked_s = time.monotonic()
        self._thread = threading.Thread(target=self._run, name="quakeserve-seedlink", daemon=True)
        self._thread.start()

    def tick(self) -> float:
        """The seconds that have passed, once they are one or more."""
        passed_s = time.monotonic() - self._ticked_s
        if passed_s < _TICK_S:
            return 0.0
        self._ticked_s += passed_s
        return min(passed_s, 2 * _TICK_S)  # time spent waiting for the model is not the stations' silence

    def get(self, timeout_s: float) -> list[Packet]:
        """The next few packets, if any come in time. Raises EOFError after the last."""
        if self._queue.empty():
            self._is_awaited.set()
        try:
            item = self._queue.get(timeout=timeout_s)
        except queue.Empty:
            return []
        if isinstance(item, Exception):
            raise item
        return item

    def log_what_matched_nothing(self) -> None:
        """ringserver takes any request without complaint, so a mistyped name shows only as silence."""
        names = self._new_names.copy()  # the thread may be adding to it
        wanted = [channel for channel, new_name in names.items() if new_name is not None]
        streams = self._source.streams
        strangers = {station for station in map(station_name, names) if not streams.selectors(station)}
        for items, wording in (
            (streams.unmatched(wanted), "No data have come for these `streams`"),
            (self._source.renames.unused(wanted), "`rename` has matched no channel with"),
            (sorted(strangers), "Ignored the records of stations that are not in `streams`"),
        ):
            if items:
                listed = ascii(", ".join(items[:_NAMED_IN_THE_LOG]))[1:-1]
                rest = f" and {len(items) - _NAMED_IN_THE_LOG} more" if len(items) > _NAMED_IN_THE_LOG else ""
                log.warning("%s: %s%s.", in_callers_terms(wording), listed, rest)

    def close(self) -> None:
        self._closed.set()
        self._is_awaited.set()
        if connection := self._connection:
            with contextlib.suppress(Exception):  # the thread may be closing it too
                connection.close()
        self._thread.join(1.0)

    def _put(self, item: list[Packet] | Exception) -> None:
        while not self._closed.is_set():
            with contextlib.suppress(queue.Full):
                return self._queue.put(item, timeout=_POLL_S)

    def _hand_over(self, bunch: list[Packet]) -> None:
        """And let the caller work on it alone: two busy threads trade Python's lock at every call into C."""
        self._is_awaited.clear()
        self._put(bunch)
        self._is_awaited.wait(_POLL_S)

    def _run(self) -> None:
        address = self._source.address
        while not self._closed.is_set():
            try:
                self._follow()
                return self._put(EOFError())
            except RefusedError as error:
                if not self._positions:
                    return self._put(InputError(f"The SeedLink server at {address} {error}."))
                cause = in_callers_terms(f"it {error}")
            except (SeedLinkError, OSError, ValueError) as error:
                cause = str(error.__cause__ or error)
            except Exception as error:  # it surfaces in the main thread
                return self._put(error)
            finally:
                self.is_connected = False
                self._metrics.seedlink_connected.set(0)
            wait_s = self._backoff.next_wait_s()
            if not self._closed.is_set():
                log.warning("SeedLink at %s: %s. Trying again in %.1f s.", address, cause, wait_s)
            self._closed.wait(wait_s)

    def _follow(self) -> None:
        """Returns at the end of the time window, or when the feed is closed."""
        source = self._source
        window_end = self._window_end
        self._connection = connection = Connection(
            *_split_address(source.address),
            timeout=source.connect_timeout_s,
            clientname="quakeserve",
            clientversion=version("quakeserve"),
        )
        with connection:
            resume = ResumePoint(dict(self._positions), source.start_ns, connection.is_ringserver)
            until_now = window_end is not None and window_end.is_overdue
            if connection.ignores_times and self._positions:
                log.warning("The server %s, so it cannot resume if its last packet is gone.", _IGNORES_TIMES)
            elif connection.ignores_times and source.start_ns is not None:
                raise RefusedError(f"{_IGNORES_TIMES}; leave out `start`")
            stations = connection.subscribe(source.streams, self._positions, resume, until_now=until_now)
            if source.start_ns is not None and not connection.takes_times and not self._positions:
                raise RefusedError("does not send data from a given time; leave out `start`")
            self._asked_from_ns = resume.unseen_from_ns
            if window_end is not None:
                window_end.expect(stations)
            log.info("Connected to %s with SeedLink %d.", source.address, connection.version)
            self._metrics.seedlink_connected.set(1)
            if self._has_connected:
                self._metrics.seedlink_reconnects.inc()
            self._has_connected = self.is_connected = True
            try:
                self._read(connection)
            except EOFError:
                if not until_now:
                    raise SeedLinkError("the server ended the stream") from None

    def _read(self, connection: Connection) -> None:
        source = self._source
        window_end = self._window_end
        bunch: list[Packet] = []
        heard_s = time.monotonic()
        wanted_s = heard_s + 2 * source.drained_after_s  # the server may have a large buffer to search
        try:
            while not self._closed.is_set():
                if frame := connection.receive(min(_POLL_S, source.idle_timeout_s)):
                    self._backoff.reset()
                    heard_s = time.monotonic()
                    if packet := self._decode(frame):
                        bunch.append(packet)
                if bunch and (len(bunch) >= _PACKETS_A_BUNCH or not connection.has_more):
                    if any(packet.position for packet in bunch):
                        wanted_s = heard_s
                    self._hand_over(bunch)
                    bunch = []
                    blocked_s = time.monotonic() - heard_s  # a full queue is not the server's silence
                    heard_s += blocked_s
                    wanted_s += blocked_s
                if window_end is not None and not bunch:
                    is_drained = time.monotonic() - wanted_s > source.drained_after_s
                    if window_end.is_passed or (is_drained and window_end.is_overdue):
                        return
                if frame is None and time.monotonic() - heard_s > source.idle_timeout_s:
                    raise SeedLinkTimeout(f"no data for {source.idle_timeout_s:g} s")
        finally:
            if bunch:  # their positions are recorded, so they would not be fetched again
                self._put(bunch)

    def _decode(self, frame: Frame) -> Packet | None:
        """None for a packet outside the times that were asked for."""
        segments, damaged = (
            decode_record(frame.record) if len(frame.record) <= MAX_RECORD_BYTES else ([], True)
        )
        if not segments:
            damaged |= not looks_like_miniseed(frame.record)
            return Packet(frame.station or self._source.address, None, [], damaged, self._asked_from_ns)
        segment = segments[0]
        station = frame.station or f"{segment.id.network}_{segment.id.station}"
        channel = self._new_name(segment.id)
        if channel is None:
            return Packet(station, None, [], damaged, self._asked_from_ns)
        if channel != segment.id:
            segments = [replace(one, id=channel) for one in segments]

        position = None
        now_ns = time.time_ns()
        # A time from the future, sent back to SeisComP, would shut the station out until then.
        if segment.rate_hz and segment.start_ns < now_ns + MAX_AHEAD_OF_CLOCK_NS:
            if self._window_end is not None:
                self._window_end.note(station, segment)
            end_ns = segment.end_ns
            is_cut = segment.start_ns < self._from_ns or end_ns > self._until_ns
            if is_cut and not (segments := cut_segments(segments, self._from_ns, self._until_ns)):
                return None
            if station in self._positions or len(self._positions) < MAX_STATIONS:
                position = Bookmark(frame.sequence, segment.start_ns)
                put_last(self._positions, station, position)
            self._metrics.data_latency.observe(max(now_ns - end_ns, 0) / SECOND_NS)
        return Packet(station, position, segments, damaged, self._asked_from_ns)

    def _new_name(self, channel: ChannelId) -> ChannelId | None:
        if channel not in self._new_names:
            if len(self._new_names) >= MAX_CHANNELS:
                self._new_names.clear()
            is_wanted = self._source.streams.wants(channel)
            self._new_names[channel] = self._source.renames.apply(channel) if is_wanted else None
        return self._new_names[channel]
