"""The loop of a live run: feed to engine, engine to state, state to output."""

import threading
import time
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from quakeserve.archives.files import unfinished_folder
from quakeserve.client.live.buffer import log
from quakeserve.client.live.engine import OUTCOMES, LivePicker
from quakeserve.client.live.feed import Feed, FeedSource, Packet
from quakeserve.client.live.output import Destination, Output, State
from quakeserve.client.live.replay import Replay, ReplaySource
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.live.streams import Bookmarks
from quakeserve.client.metrics import Metrics
from quakeserve.common.errors import InUseError, in_callers_terms
from quakeserve.common.outputs import holding_live_output
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.inventory import Epochs

if TYPE_CHECKING:
    from quakeserve.client.live.events import EventOptions, LiveEvents
    from quakeserve.client.live.page import Page

GATHER_S = 0.1  # how long a window waits for others to share its batch
LONGEST_HOLD_S = 1.0
CHECKPOINT_S = 5.0
DISK_SHARE = 0.1  # of the time at most, unless that would hold messages back for longer than that
STATUS_S = 600.0
FIRST_STATUS_S = 30.0


@dataclass(frozen=True)
class LiveJob:
    source: FeedSource | ReplaySource
    destination: Destination
    options: LiveOptions
    state: Path | None = None
    epochs: Epochs | None = None
    events: "EventOptions | None" = None
    page: "Page | None" = None


def run_live(job: LiveJob, runner: Runner, metrics: Metrics, stop: threading.Event) -> None:
    """Follow the feed until it ends or `stop` is set."""
    source = job.source
    destination = job.destination
    options = replace(job.options, hold_for_amplitudes=destination.needs_amplitudes)
    if destination.report == "final" and job.events is None:
        options = replace(options, step_s=None)
    output = Output(destination, runner.manifest.name)
    with ExitStack() as stack:
        state = stack.enter_context(closing(_open_state(job, runner.manifest.name)))
        if (out := destination.path) is not None and (batch := unfinished_folder(out)).exists():
            raise InUseError(f"A batch run will replace {out}; give another `out`, or delete {batch}.")
        for path in filter(None, (out, *(job.events.paths if job.events else ()))):
            stack.enter_context(holding_live_output(path, job.state))
        ledgers = state.ledgers()
        engine = LivePicker(runner, options, epochs=job.epochs, ledgers=ledgers, metrics=metrics, stop=stop)
        stack.callback(engine.close)
        output.begin(state.outbox())
        state.empty_outbox()
        if ledgers:
            log.info(
                "Resuming %d sensors from %s; what is final is not picked again.", len(ledgers), state.path
            )
        events = None
        if job.events is not None:
            from quakeserve.client.live.events import LiveEvents  # which imports pandas and SciPy

            events = LiveEvents(job.events, state, metrics, is_replay=isinstance(source, ReplaySource))
            stack.callback(events.close)

        feed: Feed | Replay
        if isinstance(source, ReplaySource):
            positions = {}
            feed = Replay(source, ledgers, metrics)
        else:
            positions = state.positions() if source.end_ns is None else {}  # a window is fetched whole
            feed = Feed(source, positions, metrics, options.wait_s)
        engine.now_ns = feed.now_ns
        loop = _Loop(feed, engine, state, output, Bookmarks(positions), events, job.page)
        with closing(feed):
            if events is not None and isinstance(source, ReplaySource):  # it can wait for the search to start
                events.prepare(
                    {one.station_id for one in (*ledgers, *source.sensor_ids)}, feed.now_ns()
                ).exception()
            elif events is not None:
                events.prepare({one.station_id for one in ledgers}, feed.now_ns())
            loop.follow(stop)
        loop.finish(None if stop.is_set() else source.end_ns, stop)


def _open_state(job: LiveJob, model: str) -> State:
    """A run to standard output needs no file if a restart gets everything again, as from a `start`."""
    source = job.source
    destination = job.destination
    if isinstance(source, ReplaySource) or job.state or destination.path or source.start_ns is not None:
        return State(job.state, source.address)
    port = source.address.rpartition(":")[2]  # a host has many spellings
    streams = sorted(
        (station, sorted(set(selectors))) for station, selectors in source.streams.entries.items()
    )
    identity = [str(Path.cwd()), port, streams, model, destination.format, destination.report]
    return State.in_home_folder(identity, source.address)


class _Loop:
    def __init__(
        self,
        feed: Feed | Replay,
        engine: LivePicker,
        state: State,
        output: Output,
        bookmarks: Bookmarks,
        events: "LiveEvents | None",
        page: "Page | None",
    ) -> None:
        self._feed = feed
        self._engine = engine
        self._state = state
        self._output = output
        self._bookmarks = bookmarks
        self._events = events
        self._page = page
        self._picks = 0
        self._has_logged_status = False
        self._has_saved = False
        self._checkpoint_s = self._store_due_s = time.monotonic()
        self._unwritten_since_s: float | None = None
        self._lag_ns = 0  # of the data, behind the feed's clock
        if page is not None:
            page.show(feed, engine, events)

    def follow(self, stop: threading.Event) -> None:
        engine = self._engine
        feed = self._feed
        gather_s = GATHER_S / min(max(feed.speed, 1), 10)
        worked_s = time.monotonic()
        status_due_s = worked_s + FIRST_STATUS_S
        while not stop.is_set():
            try:
                packets = feed.get(gather_s / 2 if engine.has_work else gather_s)
            except EOFError:
                return
            for packet in packets:
                self._take(packet)
            if passed_s := feed.tick():
                self._advance(passed_s)
            now_s = time.monotonic()
            if now_s - worked_s < gather_s:
                continue
            engine.work(wait=False)
            if now_s >= self._store_due_s:
                self._store()
            if self._events is not None:
                self._events.work(feed.now_ns() - self._lag_ns)
            if now_s >= status_due_s:
                self._log_status()
                status_due_s = now_s + STATUS_S
            worked_s = time.monotonic()

    def finish(self, end_ns: int | None, stop: threading.Event) -> None:
        self._move_bookmarks()  # before the sensors go offline, so that the next run gets its context
        self._advance(0.0)
        try:
            self._engine.finish(end_ns)
        finally:
            self._save()
            self._write()
        if self._events is not None:
            self._events.finish(self._feed.now_ns() - self._lag_ns, stop)
        self._log_status()

    def _advance(self, seconds: float) -> None:
        engine = self._engine
        engine.advance_clock(seconds)
        if self._events is not None:
            if (reached_ns := engine.reached_ns()) is not None:
                self._lag_ns = self._feed.now_ns() - reached_ns
            self._events.advance(seconds, {sensor_id.station_id for sensor_id in engine.sensors})
        if self._page is not None:
            self._page.refresh()

    def _take(self, packet: Packet) -> None:
        arrival = self._bookmarks.record(packet.station, packet.position)
        if self._bookmarks.changed and not self._has_saved:
            self._save()  # from now on, a restart is not a first run
        if packet.damaged:
            self._engine.count("damaged", packet.station, "dropped a damaged record")
        elif not packet.segments:
            self._engine.count("ignored")
        for segment in packet.segments:
            self._engine.add(segment, arrival, packet.asked_from_ns)

    def _store(self) -> None:
        """Each call waits for the disk, so on a slow one more messages gather for the next."""
        began_s = time.monotonic()
        is_checkpoint = began_s - self._checkpoint_s >= CHECKPOINT_S
        if is_checkpoint:
            self._move_bookmarks()
            self._checkpoint_s = began_s
        if is_checkpoint or self._engine.messages or self._bookmarks.changed:  # such as a new station's
            self._save()
        since_s = self._unwritten_since_s
        if since_s is not None and time.monotonic() - since_s >= self._output.every_s:
            self._write()
        self._store_due_s = began_s + min((time.monotonic() - began_s) / DISK_SHARE, LONGEST_HOLD_S)

    def _move_bookmarks(self) -> None:
        if (arrival := self._engine.oldest_arrival()) is not None:
            self._bookmarks.move_to(arrival)

    def _save(self) -> None:
        engine = self._engine
        stored = list(self._output.select(engine.messages))
        for_events = self._events.take(engine.messages) if self._events and engine.messages else []
        self._state.save(engine.changed, self._bookmarks.changed, stored, *for_events)
        self._has_saved |= bool(self._bookmarks.changed)
        self._picks += sum(message.kind == "pick" for message in engine.messages)
        engine.messages.clear()
        engine.changed.clear()
        self._bookmarks.changed.clear()
        if stored and self._unwritten_since_s is None:
            self._unwritten_since_s = time.monotonic()

    def _write(self) -> None:
        if outbox := self._state.outbox():
            self._output.write(outbox)
            self._state.empty_outbox()
        self._unwritten_since_s = None

    def _log_status(self) -> None:
        packets = self._engine.packets
        if not packets and isinstance(self._feed, Feed):
            log.warning(in_callers_terms("No packets have come; check `seedlink` and `streams`."))
        if not packets:
            return
        if not self._has_logged_status:
            self._feed.log_what_matched_nothing()
        self._has_logged_status = True
        counts = ", ".join(f"{packets[outcome]} {outcome}" for outcome in OUTCOMES if packets[outcome])
        log.info("%d picks from %d sensors. Packets: %s.", self._picks, len(self._engine.sensors), counts)
