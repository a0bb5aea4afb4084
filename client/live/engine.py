"""Packets in, messages out: keeps every sensor, and gathers the windows that fall due into batches."""

import threading
import time
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future
from contextlib import contextmanager
from typing import NamedTuple

from prometheus_client import Counter as PrometheusCounter

from quakeserve.client.live.buffer import Hole, Notices, log
from quakeserve.client.live.feed import MAX_AHEAD_OF_CLOCK_NS
from quakeserve.client.live.passes import BATCH_WINDOWS, EarlyPass, FinalPass, Scorer
from quakeserve.client.live.sensor import Answer, Ledger, LiveOptions, Message, PendingPasses, Sensor
from quakeserve.client.metrics import Metrics
from quakeserve.client.picking.picker import picker_settings
from quakeserve.client.remote import ModelChangedError
from quakeserve.common.times import EARLIEST_NS, SECOND_NS, format_time
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.inventory import Epochs
from quakeserve.stations.sensors import SensorId, sensor_of, why_unusable
from quakeserve.waveforms.segments import ChannelId, Segment

MAX_SENSORS = 20_000
RESUMING_S = 60
FREE_BUFFER_AFTER_S = 3600
EPOCHS_BEFORE_FIRST_PACKET_NS = 86_400 * SECOND_NS
OUTCOMES = ("used", "repeated", "late", "mistimed", "damaged", "ignored")


class _Batch(NamedTuple):
    """Passes whose windows are with the model."""

    due: dict[Sensor, PendingPasses]
    passes: list[EarlyPass | FinalPass]
    answers: Future[list[Answer | None]]


class LivePicker:
    """Call `add` for each packet, `work` when no more are at hand, and `advance_clock` about once a second.

    Messages gather in `messages`, and the sensors whose ledgers they changed in `changed`.
    """

    def __init__(
        self,
        runner: Runner,
        options: LiveOptions,
        *,
        epochs: Epochs | None = None,
        ledgers: Mapping[SensorId, Ledger] | None = None,
        metrics: Metrics | None = None,
        stop: threading.Event | None = None,
    ) -> None:
        self.messages: list[Message] = []
        self.changed: dict[SensorId, Ledger] = {}
        self.sensors: dict[SensorId, Sensor] = {}
        self.packets: Counter[str] = Counter()  # by outcome
        self.now_ns: Callable[[], int] = time.time_ns  # a replay has a clock of its own
        self._runner = runner
        self._options = options
        self._epochs = epochs
        self._settings = picker_settings(runner.manifest, options.p_threshold, options.s_threshold)
        self._metrics = metrics = metrics or Metrics()
        self._scorer = Scorer(runner, metrics, stop or threading.Event())
        self.notices = Notices()
        self._routes: dict[tuple[ChannelId, float], Sensor] = {}
        self._pending: dict[Sensor, PendingPasses] = {}
        self._running: _Batch | None = None
        self._clock_s = 0.0
        self._stations_seen: set[tuple[str, str]] = set()
        self._stations_silent: set[tuple[str, str]] = set()
        packets = PrometheusCounter(
            "quakeserve_packets_total", "SeedLink packets.", ["outcome"], registry=metrics.registry
        )
        self._packet_counters = {outcome: packets.labels(outcome) for outcome in OUTCOMES}
        self._retractions = PrometheusCounter(
            "quakeserve_retractions_total", "Early picks that were withdrawn.", registry=metrics.registry
        )
        for sensor_id, ledger in (ledgers or {}).items():
            self._new_sensor(sensor_id, ledger)

    @property
    def has_work(self) -> bool:
        return bool(self._pending) or self._running is not None

    def oldest_arrival(self) -> int | None:
        """The first packet that a restart would have to fetch again. None while no sensor is online."""
        arrivals = (sensor.buffer.oldest_arrival for sensor in self.sensors.values() if sensor.online)
        return min((arrival for arrival in arrivals if arrival is not None), default=None)

    def reached_ns(self) -> int | None:
        """The time that the data have reached: not the very newest, which may be from a wrong clock."""
        times_ns = sorted(one.buffer.newest_ns for one in self.sensors.values() if one.online and one.buffer)
        return times_ns[(len(times_ns) - 1) * 9 // 10] if times_ns else None

    def is_silent(self, sensor: Sensor) -> bool:
        return self._silent_s(sensor) > self._options.silence_s

    def count(self, outcome: str, source: object = "", reason: str = "", packets: int = 1) -> None:
        self.packets[outcome] += packets
        self._packet_counters[outcome].inc(packets)
        if reason:
            self.notices.warn(source, reason)

    def add(self, packet: Segment, arrival: int = 0, asked_from_ns: int | None = None) -> None:
        """`asked_from_ns` is the time from which a sensor that is new to the run should have data."""
        sensor = self._routes.get((packet.id, packet.rate_hz)) or self._route(packet)
        if sensor is None:
            return
        if packet.start_ns > self.now_ns() + MAX_AHEAD_OF_CLOCK_NS:
            reason = f"dropped a packet from the future, {format_time(packet.start_ns)}; check both clocks"
            return self.count("mistimed", packet.id, reason)
        buffer = sensor.buffer
        outcome, mistimed = buffer.add(packet, arrival)
        if mistimed:
            self.count("mistimed", sensor.sensor_id, "dropped packets far ahead of the rest", mistimed)
        is_resuming = buffer.newest_ns <= sensor.ledger.horizon_ns and self._clock_s < RESUMING_S
        if outcome == "late" and is_resuming:
            return self.count("repeated")  # fetched again after a restart
        if outcome == "late":
            reason = (
                "dropped packets for a time whose picks are final; if they are merely late, raise `wait_s`"
            )
            return self.count(outcome, packet.id, reason)
        if outcome == "mistimed":
            return self.count(outcome, packet.id, "dropped packets whose times are in disorder")
        self.count(outcome)
        if outcome == "used":
            sensor.heard_s = self._clock_s
            sensor.online = True
            if packet.id.channel not in sensor.ledger.needed_from_ns:
                sensor.expect(packet, asked_from_ns)
                self.changed[sensor.sensor_id] = sensor.ledger
            if buffer.has_leapt:
                self._leap(sensor)
            if buffer and (due := sensor.due()):
                self._schedule(sensor, due)

    def work(self, *, wait: bool = True) -> None:
        """Run everything that is due. Without `wait`, what the model is busy with is left for next time."""
        while self.has_work:
            if not wait and not self._pending and self._running and not self._running.answers.done():
                return
            self._step()

    def advance_clock(self, seconds: float) -> None:
        """Let time pass in which packets could have come, and settle the sensors that sent none."""
        self._clock_s += seconds
        has_closed = False
        silent = set()
        for sensor in self.sensors.values():
            silent_s = self._silent_s(sensor)
            if silent_s <= self._options.silence_s:
                continue
            silent.add(sensor.sensor_id[:2])
            if sensor.online:
                self._stations_seen.add(sensor.sensor_id[:2])
            if self._is_open(sensor):
                since = format_time(max(sensor.buffer.newest_ns, sensor.ledger.horizon_ns))
                self.notices.warn(sensor.sensor_id, f"silent since {since}; its picks until then are final")
                self._close(sensor)
                has_closed = True
            elif sensor.buffer and silent_s > self._options.silence_s + FREE_BUFFER_AFTER_S:
                sensor.buffer.restart()
        if has_closed:
            self.work()
        online = {sensor_id[:2] for sensor_id, sensor in self.sensors.items() if sensor.online}
        self._stations_seen |= online
        self._metrics.stations_online.set(len(online))
        self._metrics.stations_total_known.set(len(self._stations_seen))
        silent -= online
        for station in silent - self._stations_silent:
            self._metrics.station_silent.labels(".".join(station)).set(1)
        for station in self._stations_silent - silent:
            self._metrics.station_silent.remove(".".join(station))
        self._stations_silent = silent

    def finish(self, end_ns: int | None = None) -> None:
        """Make every pick final with the data at hand, and name the channels that stop short of `end_ns`."""
        for sensor in self.sensors.values():
            if sensor.online:
                self._close(sensor)
        self.work()
        for sensor in self.sensors.values():
            if end_ns is not None and sensor.buffer:
                reached = sensor.ledger.needed_from_ns.items()
                holes = [Hole(at_ns, end_ns, code) for code, at_ns in reached if at_ns < end_ns - SECOND_NS]
                self.notices.name_holes(sensor.sensor_id, holes)

    def close(self) -> None:
        self._scorer.close()

    def _silent_s(self, sensor: Sensor) -> float:
        return self._clock_s - sensor.heard_s - sensor.buffer.packet_ns / SECOND_NS

    def _route(self, packet: Segment) -> Sensor | None:
        sensor_id = sensor_of(packet.id)
        reason = why_unusable(packet.id, packet.rate_hz)
        if reason is None and sensor_id not in self.sensors and len(self.sensors) >= MAX_SENSORS:
            reason = f"one run follows at most {MAX_SENSORS} sensors; divide `streams` among several"
        if reason:
            self.count("ignored", packet.id, reason)
            return None
        if len(self._routes) > 10 * MAX_SENSORS:
            self._routes.clear()
        sensor = self.sensors.get(sensor_id) or self._new_sensor(sensor_id, Ledger())
        if self._epochs is not None and sensor.epochs is None:
            sensor.epochs = self._epochs.of(sensor_id, packet.start_ns - EPOCHS_BEFORE_FIRST_PACKET_NS)
        self._routes[packet.id, packet.rate_hz] = sensor
        return sensor

    def _new_sensor(self, sensor_id: SensorId, ledger: Ledger) -> Sensor:
        self.sensors[sensor_id] = Sensor(sensor_id, ledger, self._settings, self._options)
        return self.sensors[sensor_id]

    def _schedule(self, sensor: Sensor, due: PendingPasses) -> None:
        while sensor in self._pending or (self._running and sensor in self._running.due):
            self._step()
        self._pending[sensor] = due
        if len(self._pending) >= BATCH_WINDOWS:
            self._step()

    def _step(self) -> None:
        """Hand the pending passes to the model, and then finish those that it had before."""
        previous = self._running
        self._running = None
        if self._pending:
            passes = self._plan()
            windows = [window for one in passes for window in one.windows]
            self._running = _Batch(self._pending, passes, self._scorer.submit(windows))
            self._pending = {}
        if previous is None:
            return
        try:
            answers = iter(previous.answers.result())
        except ModelChangedError:
            return self._follow_rollout(previous)
        for one in previous.passes:
            own = [next(answers) for _ in one.windows]
            if any(answer is None for answer in own):
                self.notices.warn(one.sensor.sensor_id, "the model cannot take these data")
            with self._isolating(one.sensor):
                self._report(one, one.finish(own))

    @staticmethod
    def _is_open(sensor: Sensor) -> bool:
        return sensor.online or any(not entry.final for entry in sensor.ledger.entries)

    def _close(self, sensor: Sensor) -> None:
        if sensor.buffer.may_have_leapt:
            self._leap(sensor)
        self._settle_all(sensor)
        sensor.online = False

    def _settle_all(self, sensor: Sensor) -> None:
        buffer = sensor.buffer
        whole_ns = buffer.whole_ns(buffer.ready_ns()) if buffer else EARLIEST_NS
        self._schedule(sensor, PendingPasses(buffer.newest_ns, final_ns=whole_ns, closing=True))

    def _leap(self, sensor: Sensor) -> None:
        self._settle_all(sensor)
        self.work()
        sensor.buffer.restart()

    def _plan(self) -> list[EarlyPass | FinalPass]:
        passes: list[EarlyPass | FinalPass] = []
        model = self._runner.manifest.name
        for sensor, due in self._pending.items():
            with self._isolating(sensor):
                if due.final_ns is not None:
                    passes.append(FinalPass(sensor, due, due.final_ns, model))
                if due.early_ns is not None:
                    passes.append(
                        EarlyPass(sensor, due, due.early_ns, model, self._options.hold_for_amplitudes)
                    )
        return passes

    def _report(self, finished: EarlyPass | FinalPass, messages: list[Message]) -> None:
        sensor = finished.sensor
        if isinstance(finished, FinalPass):
            self._metrics.gaps.inc(len(finished.holes))
            self.notices.name_holes(sensor.sensor_id, finished.holes)
            for notice in finished.notices:
                self.notices.warn(notice.source, notice.reason)
        if messages or isinstance(finished, FinalPass):
            self.changed[sensor.sensor_id] = sensor.ledger
        self.messages += messages
        for message in messages:
            if message.final and message.kind != "retraction":
                sensor.last_final_pick = message.pick
            if message.kind == "pick":
                self._metrics.picks.labels(message.pick.phase).inc()
                self._metrics.pick_delay.observe(max(self.now_ns() - message.pick.time_ns, 0) / SECOND_NS)
            elif message.kind == "retraction":
                self._retractions.inc()

    @contextmanager
    def _isolating(self, sensor: Sensor) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # one bad station must not stop the rest
            self._metrics.failures.inc()
            self.notices.warn(sensor.sensor_id, f"dropped its data after {type(error).__name__}: {error}")
            sensor.buffer.restart()
            sensor.answers.clear()

    def _follow_rollout(self, refused: _Batch) -> None:
        """Take the model's new settings, and plan again whatever was cut for the old ones."""
        self._pending = refused.due
        if self._running is not None:
            self._running.answers.exception()  # waits for it
            self._pending |= self._running.due
            self._running = None
        self._scorer.refresh()
        manifest = self._runner.manifest
        options = self._options
        self._settings = picker_settings(manifest, options.p_threshold, options.s_threshold)
        for sensor in self.sensors.values():
            sensor.adopt(self._settings)
        log.info("Now picking with version %s of %s, whose settings differ.", manifest.version, manifest.name)
