"""A live run's events: the picks that they are made of, when those are searched, and what is reported."""

import json
import math
import threading
import time
from collections.abc import Collection, Iterable, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass
from pathlib import Path

from quakeserve.catalogues.picks import UNNAMED, Creator, Pick
from quakeserve.client.events.association import CONTEXT_S
from quakeserve.client.events.associator import Associator
from quakeserve.client.events.stations import FEWEST_PICKS, SearchSettings
from quakeserve.client.live.buffer import Notices, log
from quakeserve.client.live.notify import Line, Notifier, Recipient
from quakeserve.client.live.output import State, append_lines, unwritten
from quakeserve.client.live.search import (
    DIALECTS,
    Arrival,
    Change,
    Event,
    Findings,
    Reviser,
    Search,
    Searcher,
    SearchError,
)
from quakeserve.client.live.sensor import Message, pick_values
from quakeserve.client.metrics import Metrics
from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.database import Statement
from quakeserve.common.errors import InputError
from quakeserve.common.outputs import require_suffix
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS, format_time

# The share of a core that each kind of search may take, and the least time from one to the next.
QUICK = (0.04, 1.0)
THOROUGH = (0.02, 30.0)
QUICK_UPDATE_S = 5.0  # between quick searches, while no pick could be a new event's
SAVED_UP_S = 120.0  # the share of so long a quiet time can be spent at once
QUICK_WINDOW_S = 45.0  # and a second for each km between stations
THOROUGH_MINUTES = 20  # of changed picks at once
RETRY_S = 10.0

# A minute's picks are kept until they are this old, and none has come for it for a while.
KEPT_MINUTES = 60
UNTOUCHED_S = 600.0
MAX_PICKS = 300_000
KEPT_EVENTS = 500  # besides those whose picks are kept
RECENT_NS = 600 * SECOND_NS  # for the metric of the largest magnitude
FINISHING_S = 10.0  # for the last searches of a run that is stopped, and again for notifications

_MINUTE_NS = 60 * SECOND_NS
_CONTEXT_NS = round(CONTEXT_S * SECOND_NS)
_SETTLING_NS = _CONTEXT_NS + _MINUTE_NS  # in which the last picks of the context become final
_LINE_START = b'{"kind": '


@dataclass(frozen=True)
class EventOptions:
    """`paths` are files of JSON lines, and folders for XML."""

    associator: Associator
    paths: Sequence[Path] = ()
    recipient: Recipient | None = None
    creator: Creator = UNNAMED

    def __post_init__(self) -> None:
        require_suffix(self.paths, ".jsonl", *DIALECTS)
        for path in filter(Path.exists, self.paths):
            if path.suffix.lower() in DIALECTS:
                if not path.is_dir():
                    raise InputError(
                        f"{path} is a file, but live XML goes into a folder, a file for each event."
                    )
            elif not path.is_file() or not _holds_events(path):
                raise InputError(f"{path} holds something other than live events; give `events` a new file.")


def _holds_events(path: Path) -> bool:
    with path.open("rb") as file:
        line = file.readline(10_000)
    return _LINE_START.startswith(line[: len(_LINE_START)]) and (b'"event_id"' in line or b"\n" not in line)


class _Allowance:
    """When a kind of search may next begin."""

    def __init__(self, share: float, interval_s: float) -> None:
        self._share = share
        self._interval_s = interval_s
        self.began_s = self._paid_s = -math.inf

    def is_open(self, clock_s: float, interval_s: float | None = None) -> bool:
        waited_s = clock_s - self.began_s
        return clock_s >= self._paid_s and waited_s >= (
            self._interval_s if interval_s is None else interval_s
        )

    def spend(self, cpu_s: float) -> None:
        self._paid_s = max(self._paid_s, self.began_s - SAVED_UP_S) + cpu_s / self._share

    def pause(self, until_s: float) -> None:
        self._paid_s = max(self._paid_s, until_s)


class _Picks:
    """The picks that stand, by the minute of their time, and the minutes that have changed since a search.

    Picks may come in any order, as a backlog does station by station.
    """

    def __init__(self, state: State) -> None:
        self.open_ids: set[str] = set()
        self.floor_ns = EARLIEST_NS  # the picks before it have been forgotten
        self.changed: dict[int, float] = {}  # by minute, since when, in that order
        self.searching: dict[int, float] = {}  # the same, of those in the thorough search that is running
        self.undecided: set[int] = set()  # the minutes to search again once they have settled
        self._minutes: dict[int, dict[str, Pick]] = {}
        self._minute_of: dict[str, int] = {}
        self._touched_s: dict[int, float] = {}
        self._unsaved: set[str] = set()
        database = state.database
        for pick_id, text, is_final in database.rows("SELECT id, pick, is_final FROM event_picks"):
            self._put(pick_id, Pick(*database.decode(text)), is_final, 0.0)
        for floor_ns, text in database.rows("SELECT floor_ns, minutes FROM event_progress"):
            self.floor_ns = floor_ns
            self.changed = dict.fromkeys(database.decode(text), 0.0)

    def take(self, message: Message, run_s: float) -> bool:
        """False if it is too old."""
        if message.pick.time_ns < self.floor_ns:
            return False
        if (minute := self._remove(message.id)) is not None:
            self.changed.setdefault(minute, run_s)
        if message.kind != "retraction":
            self.changed.setdefault(self._put(message.id, message.pick, message.final, run_s), run_s)
        self._unsaved.add(message.id)
        return True

    def revisit(self, settled_ns: int, run_s: float) -> None:
        for minute in sorted(one for one in self.undecided if one < settled_ns // _MINUTE_NS):
            self.undecided.remove(minute)
            self.changed.setdefault(minute, run_s)

    def between(self, from_ns: int, until_ns: int) -> dict[str, Pick]:
        minutes = [one for one in self._minutes if from_ns // _MINUTE_NS <= one <= until_ns // _MINUTE_NS]
        picks = (pair for minute in minutes for pair in self._minutes[minute].items())
        return {pick_id: pick for pick_id, pick in picks if from_ns <= pick.time_ns < until_ns}

    def forget(self, now_ns: int, run_s: float) -> bool:
        """Returns whether some were never searched, because there are too many."""
        needed = min([*self.changed, *self.searching, now_ns // _MINUTE_NS]) - KEPT_MINUTES
        has_lost = False
        for minute in sorted(self._minutes):
            is_done = minute < needed and run_s - self._touched_s[minute] > UNTOUCHED_S
            if not is_done and len(self._minute_of) <= MAX_PICKS:
                break
            self._unsaved.update(self._minutes[minute])
            for pick_id in list(self._minutes[minute]):
                self._remove(pick_id)
            del self._minutes[minute], self._touched_s[minute]
            has_lost |= self.changed.pop(minute, None) is not None
            self.floor_ns = (minute + 1) * _MINUTE_NS
        return has_lost

    def statements(self) -> list[Statement]:
        """What brings the stored state up to date."""
        kept = [(one, self._minute_of[one]) for one in self._unsaved if one in self._minute_of]
        rows = [
            (one, json.dumps(pick_values(self._minutes[minute][one])), one not in self.open_ids)
            for one, minute in kept
        ]
        gone = [(one,) for one in self._unsaved if one not in self._minute_of]
        self._unsaved.clear()
        progress = self.floor_ns, json.dumps([*self.searching, *self.changed, *self.undecided])
        return [
            ("REPLACE INTO event_picks VALUES (?, ?, ?)", rows),
            ("DELETE FROM event_picks WHERE id = ?", gone),
            ("REPLACE INTO event_progress VALUES (1, ?, ?)", [progress]),
        ]

    def _put(self, pick_id: str, pick: Pick, is_final: bool, run_s: float) -> int:
        self._minute_of[pick_id] = minute = pick.time_ns // _MINUTE_NS
        self._minutes.setdefault(minute, {})[pick_id] = pick
        self._touched_s[minute] = run_s
        if not is_final:
            self.open_ids.add(pick_id)
        return minute

    def _remove(self, pick_id: str) -> int | None:
        self.open_ids.discard(pick_id)
        if (minute := self._minute_of.pop(pick_id, None)) is not None:
            del self._minutes[minute][pick_id]
        return minute


class LiveEvents:
    """Call `take` with the picks' messages, `advance` as time passes, and `work` often. None of them waits.

    A quick search of the newest picks announces events. A thorough one gives each changed minute the context
    that it has in a batch run, and has the last word. What a search changes is stored in one transaction with
    the lines that tell of it, so wherever a run is killed, none is lost or made twice.

    Attributes:
        events: By id, the recent ones, retracted or not.
        running: The search that has not been reported yet.
    """

    def __init__(
        self, options: EventOptions, state: State, metrics: Metrics, is_replay: bool = False
    ) -> None:
        self._options = options
        self._database = database = state.database
        self._metrics = metrics
        self._is_replay = is_replay
        self._notices = Notices()
        self._picks = _Picks(state)
        self.events: dict[str, Event] = {}
        self._notified: set[str] = set()
        for text, is_notified in database.rows("SELECT event, is_notified FROM events"):
            values, time_ns, arrivals, *rest = database.decode(text)
            event = Event(values, time_ns, [Arrival(*one) for one in arrivals], *rest)
            self.events[event.id] = event
            self._notified.update([event.id] if is_notified else [])
        self._logged_magnitudes: dict[str, float | None] = {}

        self._sensors: list[str] = []
        self._now_ns = EARLIEST_NS  # the time that the data have reached
        self._run_s = 0.0
        self._clock_s = 0.0  # for searches. It hurries when the data do.
        self._settings: SearchSettings | None = None
        self._span_ns = 0
        self._quick, self._thorough = _Allowance(*QUICK), _Allowance(*THOROUGH)
        self._has_news = self._has_new_onsets = False  # among the early picks, since the last quick search
        self._has_backlog = False
        self.running: Future[Findings] | None = None
        self._paying = self._quick
        self._has_failed = False

        suffixes = {path.suffix.lower() for path in options.paths} & DIALECTS.keys()
        self._write(is_left_over=True)
        self._searcher = Searcher(Reviser(options.associator, suffixes, options.creator))
        self.notifier = Notifier(options.recipient, metrics) if options.recipient else None
        self._last_queued = 0
        self._queue_notifications()

    @property
    def backlog_s(self) -> float:
        """How long the oldest change of a pick has waited for a thorough search."""
        picks = self._picks
        return self._run_s - min([*picks.searching.values(), *picks.changed.values(), self._run_s])

    def prepare(self, sensors: Collection[str], now_ns: int) -> Future[Findings]:
        """Start the search's process, and have it tabulate its travel times, before any event needs it."""
        return self._begin(Search(sorted(sensors), {}, set(), [], now_ns, now_ns))

    def take(self, messages: Iterable[Message]) -> list[Statement]:
        """Returns what must be stored in the transaction that stores the messages."""
        for message in messages:
            if self._picks.take(message, self._run_s):
                self._has_news |= not message.final
                self._has_new_onsets |= message.kind == "pick" and not message.final
            else:
                self._notices.warn(message.pick.station, "its picks come too late to be part of an event")
        return self._picks.statements()

    def advance(self, seconds: float, sensors: Collection[str]) -> None:
        """`sensors` are all that are followed, as NET.STA.LOC."""
        self._run_s += seconds
        if len(sensors) != len(self._sensors):
            self._sensors = sorted(sensors)
        floor_ns = self._picks.floor_ns
        has_lost = self._picks.forget(self._now_ns, self._run_s)
        if self._picks.floor_ns != floor_ns:
            self._database.write(*self._picks.statements())
        if has_lost:
            reason = f"it is over {MAX_PICKS} picks behind, and skips the oldest; run `quakeserve associate`"
            self._notices.warn("Association", reason)
        recent = (one for one in self.events.values() if one.time_ns > self._now_ns - RECENT_NS)
        magnitudes = [one.values["magnitude"] for one in recent if not one.is_retracted]
        self._metrics.largest_magnitude.set(max((m for m in magnitudes if m is not None), default=math.nan))
        self._metrics.association_backlog.set(self.backlog_s)

    def work(self, now_ns: int) -> None:
        """`now_ns` is the time that the data have reached."""
        self._clock_s += min(max(now_ns - self._now_ns, 0) / SECOND_NS, SAVED_UP_S)
        self._now_ns = now_ns
        if self.running is not None and self.running.done():
            self._report(self.running)
        self._forget_notified()
        if self.running is not None or not self._sensors:
            return
        clock_s, store = self._clock_s, self._picks
        store.revisit(now_ns - _SETTLING_NS, self._run_s)
        is_urgent = self._quick.is_open(clock_s) and self._has_new_onsets and self._could_be_an_event()
        is_thorough_due = store.changed and self._thorough.is_open(clock_s, 0 if self._has_backlog else None)
        is_overdue = clock_s - self._thorough.began_s > 2 * THOROUGH[1]
        if is_thorough_due and (is_overdue or not is_urgent):
            self._begin(self._thorough_search(now_ns - _SETTLING_NS))
        elif is_urgent or (self._has_news and self._quick.is_open(clock_s - QUICK_UPDATE_S, 0)):
            search = self._quick_search()
            if len(search.picks) >= self._min_picks:
                self._begin(search)

    def finish(self, now_ns: int, stop: threading.Event) -> None:
        """Search all the picks that have changed. What is left soon after `stop` is for the next run."""
        self._now_ns = now_ns
        self._has_failed = False
        self._picks.revisit(LATEST_NS, self._run_s)
        deadline_s = math.inf
        while self.running or (self._picks.changed and self._sensors and not self._has_failed):
            running = self.running or self._begin(self._thorough_search(LATEST_NS))
            if stop.is_set():
                deadline_s = min(deadline_s, time.monotonic() + FINISHING_S)
            if time.monotonic() > deadline_s:
                break
            if wait([running], 0.2).done:
                self._report(running)
                self._picks.revisit(LATEST_NS, self._run_s)
        if self._picks.changed or self._picks.searching:
            log.warning("Some picks have not been searched for events; the same command takes them up.")
        if self.notifier:
            self.notifier.close(FINISHING_S)
            self._forget_notified()
            if self.notifier.unsent:
                log.warning("%d notifications are unsent; the same command sends them.", self.notifier.unsent)

    def close(self) -> None:
        self._searcher.close()
        if self.notifier:
            self.notifier.close(0)

    @property
    def _min_picks(self) -> int:
        return self._settings.min_picks if self._settings else FEWEST_PICKS

    @property
    def _window_ns(self) -> int:
        return round((QUICK_WINDOW_S + (self._settings.spacing_km if self._settings else 0)) * SECOND_NS)

    def _could_be_an_event(self) -> bool:
        """Whether enough of the newest picks are no known event's. If not, it takes another onset."""
        from_ns = self._now_ns - self._window_ns // 3
        claimed = {
            one.pick_id for event in self._known(from_ns - self._span_ns, LATEST_NS) for one in event.arrivals
        }
        self._has_new_onsets = (
            len(self._picks.between(from_ns, LATEST_NS).keys() - claimed) >= self._min_picks
        )
        return self._has_new_onsets

    def _known(self, from_ns: int, until_ns: int) -> list[Event]:
        return [event for event in self.events.values() if from_ns <= event.time_ns < until_ns]

    def _quick_search(self) -> Search:
        self._has_news = self._has_new_onsets = False
        window_ns = self._window_ns
        from_ns = self._now_ns - window_ns
        earlier = [event for event in self._known(from_ns - self._span_ns, from_ns) if not event.is_retracted]
        for event in earlier:  # a large one, whose waves are still reaching stations
            if event.arrivals[-1].time_ns > self._now_ns - window_ns // 2:
                from_ns = min(from_ns, event.time_ns - 5 * SECOND_NS)
        picks = self._picks.between(from_ns, self._now_ns + _MINUTE_NS)
        for event in earlier:
            for arrival in event.arrivals if event.time_ns < from_ns else ():
                picks.pop(arrival.pick_id, None)
        known = self._known(from_ns - self._span_ns, LATEST_NS)
        until_ns = self._now_ns + _MINUTE_NS
        return Search(self._sensors, picks, self._picks.open_ids & picks.keys(), known, from_ns, until_ns)

    def _thorough_search(self, settled_ns: int) -> Search:
        store = self._picks
        oldest = next(iter(store.changed))
        first = min(minute for minute in store.changed if minute > oldest - THOROUGH_MINUTES)
        minutes = [minute for minute in store.changed if first <= minute < first + THOROUGH_MINUTES]
        store.searching = {minute: store.changed.pop(minute) for minute in minutes}
        self._has_backlog = bool(store.changed)
        # A pick can change an event that it is part of, or whose context it is.
        reach_ns = max(self._span_ns, _CONTEXT_NS)
        from_ns = max(first * _MINUTE_NS - reach_ns, store.floor_ns + _CONTEXT_NS)
        until_ns = (max(minutes) + 1) * _MINUTE_NS + _CONTEXT_NS
        picks = store.between(from_ns - _CONTEXT_NS, until_ns + reach_ns)
        known = self._known(from_ns - _CONTEXT_NS - reach_ns, until_ns + reach_ns)
        return Search(
            self._sensors, picks, store.open_ids & picks.keys(), known, from_ns, until_ns, True, settled_ns
        )

    def _begin(self, search: Search) -> Future[Findings]:
        self._paying = self._thorough if search.is_thorough else self._quick
        self._paying.began_s = self._clock_s
        self.running = self._searcher.submit(search)
        return self.running

    def _report(self, finished: Future[Findings]) -> None:
        self.running = None
        store = self._picks
        searched, store.searching = store.searching, {}
        try:
            findings = finished.result()
        except SearchError as error:
            store.changed |= searched  # after the other minutes, in case these are the cause
            self._paying.pause(self._clock_s + RETRY_S)
            self._has_failed = True
            self._metrics.search_failures.inc()
            return self._notices.warn("The search for events failed, and will be tried again", str(error))
        self._paying.spend(findings.cpu_s)
        self._metrics.search_cpu.inc(findings.cpu_s)
        store.undecided.update(time_ns // _MINUTE_NS for time_ns in findings.undecided_ns)
        self._span_ns = round(findings.span_s * SECOND_NS)
        if findings.settings is None and searched:
            self._notices.warn("There can be no events", "under three of the stations are in `inventory`")
        elif findings.settings not in (None, self._settings):
            log.info("Searching for events with %s.", findings.settings)
        self._settings = findings.settings
        for notice in findings.notices:
            self._notices.warn(notice.source, notice.reason)
        if findings.changes or searched:
            self._store(findings.changes)
            self._write()
            self._queue_notifications()

    def _store(self, changes: list[Change]) -> None:
        recipient = self._options.recipient
        events, outbox, notifications = [], [], []
        for kind, event, documents in changes:
            delay_s = round(max(self._now_ns - event.time_ns, 0) / SECOND_NS, 1)
            line = {"kind": kind, **event.values, "revision": event.revision, "replay": self._is_replay}
            line |= {"delay_s": delay_s, "reported_at": format_time(time.time_ns())}
            if event.id in self._notified:
                notifications.append((json.dumps(line),))
            elif recipient and kind != "retraction" and recipient.wants(event.values["magnitude"]):
                self._notified.add(event.id)
                notifications.append((json.dumps(line | {"kind": "event"}),))  # it is news to them
            self.events[event.id] = event
            events.append((event.id, json.dumps(event), event.id in self._notified))
            outbox.append((json.dumps(line), json.dumps(documents)))
            self._metrics.events.labels(kind).inc()
            if kind == "event":
                self._metrics.event_delay.observe(delay_s)
            self._log(line)
        closed = sorted(
            self._known(EARLIEST_NS, self._picks.floor_ns - _CONTEXT_NS), key=lambda one: one.time_ns
        )
        forgotten = [event.id for event in closed[:-KEPT_EVENTS]]
        for event_id in forgotten:
            del self.events[event_id]
            self._notified.discard(event_id)
            self._logged_magnitudes.pop(event_id, None)
        self._database.write(
            *self._picks.statements(),
            ("REPLACE INTO events VALUES (?, ?, ?)", events),
            ("DELETE FROM events WHERE id = ?", [(one,) for one in forgotten]),
            ("INSERT INTO event_outbox (line, documents) VALUES (?, ?)", outbox),
            ("INSERT INTO notifications (line) VALUES (?)", notifications),
        )

    def _write(self, is_left_over: bool = False) -> None:
        """The last run may have written part of what it left in the outbox."""
        outbox = self._database.rows("SELECT line, documents FROM event_outbox ORDER BY number")
        if not outbox and not is_left_over:
            return
        for path in self._options.paths:
            if (suffix := path.suffix.lower()) in DIALECTS:
                path.mkdir(parents=True, exist_ok=True)
                for line, documents in (map(self._database.decode, row) for row in outbox):
                    if suffix in documents:
                        write_text_atomically(path / f"{line['event_id']}{suffix}", documents[suffix])
            else:
                data = "".join(f"{line}\n" for line, _ in outbox).encode()
                append_lines(path, unwritten(path, data) if is_left_over and path.exists() else data)
        self._database.write(("DELETE FROM event_outbox", [()]))

    def _queue_notifications(self) -> None:
        if self.notifier is None:
            return
        query = "SELECT number, line FROM notifications WHERE number > ? ORDER BY number"
        for number, text in self._database.rows(query, self._last_queued):
            self.notifier.add(number, self._database.decode(text))
            self._last_queued = number

    def _forget_notified(self) -> None:
        if self.notifier and (finished := self.notifier.finished):
            numbers = [(finished.popleft(),) for _ in range(len(finished))]
            self._database.write(("DELETE FROM notifications WHERE number = ?", numbers))

    def _log(self, line: Line) -> None:
        """An update only if the magnitude has moved."""
        event_id, magnitude = line["event_id"], line["magnitude"]
        if line["kind"] == "retraction":
            return log.info("Event %s is retracted.", event_id)
        logged = self._logged_magnitudes.get(event_id)
        if line["kind"] == "update" and (magnitude is None or abs(magnitude - (logged or -math.inf)) < 0.3):
            return
        self._logged_magnitudes[event_id] = magnitude
        size = "no magnitude yet" if magnitude is None else f"{line['magnitude_type']} {magnitude:.1f}"
        log.info(
            "Event %s%s: %s, at %.3f, %.3f and %.0f km deep, from %d picks, quality %s.",
            event_id,
            " is updated" if line["kind"] == "update" else "",
            size,
            *(line[name] for name in ("latitude", "longitude", "depth_km", "picks", "quality")),
        )
