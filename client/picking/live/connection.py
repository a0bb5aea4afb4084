"""One connection to a SeedLink 3 or 4 server.

The library gives the socket, the greeting and the framing. The requests are made here, because it cannot
send a sequence number with a time on version 4, nor ask for some stations by number and others by time.
"""

import re
import time
from collections.abc import Collection
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from seedlink_client import Protocol, SeedLink, SeedLinkError, SeedLinkResponse, SeedLinkTimeout
from seedlink_client._commands import Command
from seedlink_client.protocol import MAX_LINE_LEN, parse_reply

from quakeserve.client.picking.live.bookmarks import Request, ResumePoint
from quakeserve.client.picking.live.notices import log
from quakeserve.client.picking.live.streams import STATION_NAME, Streams, is_pattern
from quakeserve.common.times import SECOND_NS

_LAST_V3_SEQUENCE = 0xFFFFFF
_V3_HEADER = re.compile(rb"SL[0-9A-Fa-f]{6}")
_V3_HEADER_BYTES = 8
_BATCH_ABOVE_STATIONS = 100  # BATCH saves three round trips a station, but hides the server's refusals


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
