"""Recordings as a feed: cut into packets, which come when a digitiser would have sent them."""

import heapq
import time
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from operator import itemgetter

from quakeserve.archives.archive import Archive
from quakeserve.client.live.buffer import log
from quakeserve.client.live.feed import Packet
from quakeserve.client.live.sensor import Ledger
from quakeserve.client.live.streams import Streams
from quakeserve.client.metrics import Metrics
from quakeserve.common.errors import InputError, in_callers_terms
from quakeserve.common.times import EARLIEST_NS, SECOND_NS, format_time
from quakeserve.stations.codes import ChannelId
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms.segments import cut_segments

PACKET_NS = 2 * SECOND_NS  # about what a 512-byte record holds of an earthquake at 100 Hz
_PACKETS_A_BUNCH = 2048
_SAMPLES_IN_MEMORY = 30_000_000
_READ_PACKETS = (5, 300)  # the fewest and the most of a sensor's to read at once
_LONGEST_PAUSE_NS = 60 * SECOND_NS
_CONTEXT_NS = 300 * SECOND_NS  # more than a sensor keeps before its horizon


@dataclass(frozen=True)
class ReplaySource:
    archive: Archive
    speed: float = 1.0
    streams: Streams | None = None

    address = "replay"
    end_ns = None  # the archive's selection has it

    def __post_init__(self) -> None:
        if not self.speed > 0:
            raise InputError(f"`speed` must be above 0, not {self.speed}.")
        self.archive.require_data()
        if not self.sensor_ids:
            raise InputError("The recordings in `replay` have none of the stations in `streams`.")

    @property
    def sensor_ids(self) -> list[SensorId]:
        archive = self.archive
        return [
            sensor_id
            for sensor_id in archive.sensor_ids
            if any(self.wants(one.id) for one in archive.sources(sensor_id, *self.extent_ns(sensor_id)))
        ]

    def extent_ns(self, sensor_id: SensorId) -> tuple[int, int]:
        spans_ns = self.archive.spans_ns(sensor_id)
        return int(spans_ns[0, 0]), int(spans_ns[-1, 1])

    def wants(self, channel: ChannelId) -> bool:
        return self.streams is None or self.streams.wants(channel)


class Replay:
    """Has the methods of a `Feed`. Its clock is the recordings', and `ledgers` say where to resume."""

    is_connected = True

    def __init__(self, source: ReplaySource, ledgers: Mapping[SensorId, Ledger], metrics: Metrics) -> None:
        self._source = source
        self._metrics = metrics
        self.speed = min(source.speed, 1e6)
        self._notices_logged = 0
        metrics.seedlink_connected.set(1)
        horizons_ns = {one: ledgers.get(one, Ledger()).horizon_ns for one in source.sensor_ids}
        starts_ns, ends_ns = zip(*map(source.extent_ns, horizons_ns), strict=True)
        self._now_ns = self._ticked_ns = min(max(min(starts_ns), *horizons_ns.values()), max(ends_ns))
        self._anchor: tuple[float, int] | None = None  # a moment on this machine's clock, and on the replay's

        samples = 3 * sum(map(source.archive.rate_hz, horizons_ns)) * PACKET_NS / SECOND_NS
        count = min(max(int(_SAMPLES_IN_MEMORY / samples), _READ_PACKETS[0]), _READ_PACKETS[1])
        streams = [
            self._packets(sensor_id, max(horizon_ns - _CONTEXT_NS, EARLIEST_NS), count * PACKET_NS)
            for sensor_id, horizon_ns in horizons_ns.items()
        ]
        self._due = heapq.merge(*streams, key=itemgetter(0))
        self._next = next(self._due, None)
        if min(starts_ns) < self._now_ns > max(ends_ns) - 10 * SECOND_NS:
            advice = "The run's state is past these recordings. To replay them, give new outputs or `state`."
            log.warning(in_callers_terms(advice))
        else:
            span = format_time(self._now_ns), format_time(max(ends_ns))
            log.info("Replaying %d sensors from %s to %s, at speed %g.", len(streams), *span, source.speed)

    def now_ns(self) -> int:
        return self._now_ns

    def tick(self) -> float:
        """The seconds that have passed, once they are one or more."""
        passed_s = (self._now_ns - self._ticked_ns) / SECOND_NS
        if passed_s < 1:
            return 0.0
        self._ticked_ns = self._now_ns
        return passed_s

    def get(self, timeout_s: float) -> list[Packet]:
        """The packets of the next second at most. Raises EOFError after the last."""
        self._log_notices()
        if self._next is None:
            raise EOFError
        if self._next[0] - self._now_ns > _LONGEST_PAUSE_NS:
            self._now_ns, self._anchor = self._next[0] - PACKET_NS, None
            log.info("No recording has data until %s, so the replay goes there.", format_time(self._now_ns))
            return []
        self._anchor = anchor_s, anchor_ns = self._anchor or (time.monotonic(), self._now_ns)
        due_s = anchor_s + (self._next[0] - anchor_ns) / SECOND_NS / self.speed
        time.sleep(min(max(due_s - time.monotonic(), 0), timeout_s))
        reached_ns = anchor_ns + round((time.monotonic() - anchor_s) * self.speed * SECOND_NS)
        until_ns = min(reached_ns, self._now_ns + SECOND_NS)
        packets: list[Packet] = []
        while self._next is not None and self._next[0] <= until_ns:
            due_ns, packet = self._next
            if len(packets) == _PACKETS_A_BUNCH:
                until_ns = max(due_ns, self._now_ns)
                break
            packets.append(packet)
            self._metrics.data_latency.observe((until_ns - due_ns) / SECOND_NS)
            self._next = next(self._due, None)
        self._now_ns = until_ns
        return packets

    def log_what_matched_nothing(self) -> None:
        if streams := self._source.streams:
            followed = [ChannelId(*sensor_id) for sensor_id in self._source.sensor_ids]
            if unmatched := ", ".join(streams.unmatched(followed)):
                log.warning(in_callers_terms("There are no recordings of these `streams`: %s."), unmatched)

    def close(self) -> None:
        self._log_notices()

    def _packets(self, sensor_id: SensorId, from_ns: int, read_ns: int) -> Iterator[tuple[int, Packet]]:
        """With the times at which they are due. Sensors take turns, as digitisers do."""
        source = self._source
        station = f"{sensor_id.network}_{sensor_id.station}"
        turn_ns = zlib.crc32(ascii(sensor_id).encode()) * PACKET_NS >> 32
        for start_ns, end_ns in source.archive.spans_ns(sensor_id).tolist():
            start_ns = max(start_ns, from_ns)
            for first_ns in range(start_ns - (start_ns - turn_ns) % PACKET_NS, end_ns, read_ns):
                span_ns = max(first_ns, start_ns), min(first_ns + read_ns, end_ns)
                segments = cut_segments(source.archive.read(sensor_id, *span_ns), *span_ns)
                segments = [one for one in segments if source.wants(one.id)]
                for at_ns in range(first_ns, span_ns[1], PACKET_NS):
                    for segment in cut_segments(segments, at_ns, at_ns + PACKET_NS):
                        yield min(at_ns + PACKET_NS, end_ns), Packet(station, None, [segment], False, None)

    def _log_notices(self) -> None:
        notices = self._source.archive.notices
        for notice in notices[self._notices_logged :]:
            log.warning("%s", notice)
        self._notices_logged = len(notices)
