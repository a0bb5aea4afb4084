"""The loop of a live run: feed to engine, engine to state, state to output."""

import threading
import time
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from pathlib import Path

from quakeserve.archives.files import unfinished_folder
from quakeserve.client.live.buffer import log
from quakeserve.client.live.engine import OUTCOMES, LivePicker
from quakeserve.client.live.feed import Feed, FeedSource, Packet
from quakeserve.client.live.output import Destination, Output, State
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.live.streams import Bookmarks
from quakeserve.client.metrics import Metrics
from quakeserve.common.errors import InUseError, in_callers_terms
from quakeserve.common.outputs import holding_live_output
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.inventory import Epochs

GATHER_S = 0.1  # how long a window waits for others to share its batch
TICK_S = 1.0
CHECKPOINT_S = 5.0
DISK_SHARE = 0.1  # of the time at most, unless that would hold messages back for over a tick
STATUS_S = 600.0
FIRST_STATUS_S = 30.0


@dataclass(frozen=True)
class LiveJob:
    source: FeedSource
    destination: Destination
    options: LiveOptions
    state: Path | None = None
    epochs: Epochs | None = None


def run_live(job: LiveJob, runner: Runner, metrics: Metrics, stop: threading.Event) -> None:
    """Follow the feed until it ends or `stop` is set."""
    source = job.source
    destination = job.destination
    options = replace(job.options, hold_for_amplitudes=destination.needs_amplitudes)
    if destination.report == "final":
        options = replace(options, step_s=None)
    output = Output(destination, runner.manifest.name)
    with ExitStack() as stack:
        state = stack.enter_context(closing(_open_state(job, runner.manifest.name)))
        if (out := destination.path) is not None:
            if (batch := unfinished_folder(out)).exists():
                raise InUseError(f"A batch run will replace {out}; give another `out`, or delete {batch}.")
            stack.enter_context(holding_live_output(out, job.state))
        ledgers = state.ledgers()
        positions = state.positions() if source.end_ns is None else {}  # a window is fetched whole
        engine = LivePicker(runner, options, epochs=job.epochs, ledgers=ledgers, metrics=metrics, stop=stop)
        with closing(engine):
            output.begin(state.outbox())
            state.empty_outbox()
            if ledgers:
                log.info(
                    "Resuming %d sensors from %s; what is final is not picked again.",
                    len(ledgers),
                    state.path,
                )
            loop = _Loop(engine, state, output, Bookmarks(positions))
            with closing(Feed(source, positions, metrics, options.wait_s)) as feed:
                loop.follow(feed, stop)
            loop.finish(feed, None if stop.is_set() else source.end_ns)


def _open_state(job: LiveJob, model: str) -> State:
    """A run to standard output needs no file if it has a `start`, from which a restart gets everything."""
    source = job.source
    destination = job.destination
    if job.state is not None or destination.path is not None or source.start_ns is not None:
        return State(job.state, source.address)
    port = source.address.rpartition(":")[2]  # a host has many spellings
    streams = sorted(
        (station, sorted(set(selectors))) for station, selectors in source.streams.entries.items()
    )
    identity = [str(Path.cwd()), port, streams, model, destination.format, destination.report]
    return State.in_home_folder(identity, source.address)


class _Loop:
    def __init__(self, engine: LivePicker, state: State, output: Output, bookmarks: Bookmarks) -> None:
        self._engine = engine
        self._state = state
        self._output = output
        self._bookmarks = bookmarks
        self._picks = 0
        self._has_logged_status = False
        self._has_saved = False
        self._checkpoint_s = self._store_due_s = time.monotonic()
        self._unwritten_since_s: float | None = None

    def follow(self, feed: Feed, stop: threading.Event) -> None:
        engine = self._engine
        worked_s = ticked_s = time.monotonic()
        status_due_s = worked_s + FIRST_STATUS_S
        while not stop.is_set():
            try:
                packets = feed.get(GATHER_S / 2 if engine.has_work else GATHER_S)
            except EOFError:
                return
            for packet in packets:
                self._take(packet)
            now_s = time.monotonic()
            if now_s - worked_s < GATHER_S:
                continue
            engine.work(wait=False)
            if now_s - ticked_s >= TICK_S:
                # Time spent waiting for the model is not silence on the stations' part.
                engine.advance_clock(min(now_s - ticked_s, 2 * TICK_S))
                ticked_s = now_s
            if now_s >= self._store_due_s:
                self._store()
            if now_s >= status_due_s:
                self._log_status(feed)
                status_due_s = now_s + STATUS_S
            worked_s = time.monotonic()

    def finish(self, feed: Feed, end_ns: int | None) -> None:
        self._move_bookmarks()  # before the sensors go offline, so that the next run gets its context
        try:
            self._engine.finish(end_ns)
        finally:
            self._save()
            self._write()
        self._log_status(feed)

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
        self._store_due_s = began_s + min((time.monotonic() - began_s) / DISK_SHARE, TICK_S)

    def _move_bookmarks(self) -> None:
        if (arrival := self._engine.oldest_arrival()) is not None:
            self._bookmarks.move_to(arrival)

    def _save(self) -> None:
        engine = self._engine
        stored = list(self._output.select(engine.messages))
        self._state.save(engine.changed, self._bookmarks.changed, stored)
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

    def _log_status(self, feed: Feed) -> None:
        packets = self._engine.packets
        if not packets:
            log.warning(in_callers_terms("No packets have come; check `seedlink` and `streams`."))
            return
        if not self._has_logged_status:
            feed.log_what_matched_nothing()
        self._has_logged_status = True
        counts = ", ".join(f"{packets[outcome]} {outcome}" for outcome in OUTCOMES if packets[outcome])
        log.info("%d picks from %d sensors. Packets: %s.", self._picks, len(self._engine.sensors), counts)
