"""One search of a live run's picks: what the associator finds, set against what has been announced.

It runs in a process of its own, so that picking never waits for Python's lock. That process remembers no
picks and no events, so it can be lost at any time.
"""

import math
import multiprocessing
import signal
import time
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, count
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, Literal, NamedTuple

from quakeserve.catalogues.picks import Creator, Pick, identifier
from quakeserve.catalogues.xml_writing import QUAKEML, SCML, check_codes
from quakeserve.client.events.associator import Associator
from quakeserve.client.events.catalogue import EventTables
from quakeserve.client.events.stations import PickSpan, SearchSettings
from quakeserve.client.events.writers import event_elements
from quakeserve.common.errors import InputError, QuakeserveError
from quakeserve.common.geography import distance_km
from quakeserve.common.notices import Notice
from quakeserve.common.times import DAY_NS, EARLIEST_NS, SECOND_NS, format_time

DIALECTS = {".xml": QUAKEML, ".scml": SCML}
_SHARED_PICKS = 1 / 3  # of the smaller of two events, for them to be one
_NEWS_MAGNITUDE = 0.1
_NEWS_PICKS = 1.25  # times as many

Kind = Literal["event", "update", "retraction"]


class SearchError(QuakeserveError):
    """A search failed, and the next may not."""


class Arrival(NamedTuple):
    pick_id: str
    station: str
    phase: str
    time_ns: int


class Event(NamedTuple):
    """As it was last reported. Stored state holds these fields by position."""

    values: dict[str, Any]  # its row of the event table
    time_ns: int
    arrivals: list[Arrival]
    revision: int = 1
    is_retracted: bool = False

    @property
    def id(self) -> str:
        return self.values["event_id"]

    @property
    def place(self) -> tuple[float, float]:
        return self.values["latitude"], self.values["longitude"]


class Search(NamedTuple):
    """It decides about the events with origins from `from_ns` to `until_ns`. Other picks are their context.

    One that is not `thorough` has only the newest picks, so it announces only what is clear.
    """

    sensors: list[str]  # NET.STA.LOC of all that are followed
    picks: dict[str, Pick]  # by id
    open_ids: set[str]  # of the picks that are not final
    known: list[Event]
    from_ns: int
    until_ns: int
    is_thorough: bool = False
    settled_ns: int = EARLIEST_NS  # an origin before it has all of its context


class Change(NamedTuple):
    kind: Kind
    event: Event
    documents: dict[str, str]  # XML, by suffix


class Findings(NamedTuple):
    changes: list[Change]
    undecided_ns: list[int]  # the origins that must be searched again once they have settled
    settings: SearchSettings | None
    span_s: float
    notices: list[Notice]
    cpu_s: float


class Reviser:
    """`suffixes` are those of the XML formats that are wanted."""

    def __init__(self, associator: Associator, suffixes: Collection[str], creator: Creator) -> None:
        self._associator = associator
        self._suffixes = suffixes
        self._creator = creator
        self._sensors: list[str] = []
        self._prepared_ns = 0
        self._notices: list[Notice] = []

    def revise(self, search: Search) -> Findings:
        associator = self._associator
        # Positions are those of the days around, as a batch run has those of its picks' times.
        if search.sensors != self._sensors or abs(search.from_ns - self._prepared_ns) > DAY_NS:
            self._sensors, self._prepared_ns = search.sensors, search.from_ns
            span = PickSpan(0, search.from_ns - 2 * DAY_NS, search.from_ns + 2 * DAY_NS)
            associator.prepare(dict.fromkeys(search.sensors, span))
            self._notices += associator.notices
        began_s = time.process_time()
        changes, undecided_ns = [], []
        if (settings := associator.settings) is not None:
            tables = associator.associate(search.picks.values(), list(search.picks))
            for kind, event, found_id in _changes(search, _events(tables), settings):
                if kind is None:
                    undecided_ns.append(event.time_ns)
                else:
                    changes.append(Change(kind, event, self._documents(event, tables, found_id)))
        notices, self._notices = self._notices, []
        return Findings(
            changes, undecided_ns, settings, associator.span_s, notices, time.process_time() - began_s
        )

    def _documents(self, event: Event, tables: EventTables, found_id: str) -> dict[str, str]:
        documents = {}
        for suffix in self._suffixes:
            dialect = DIALECTS[suffix].signed(self._creator)
            if event.is_retracted:
                public_id = dialect.public_id(identifier(event.id))
                body = f"<type>not existing</type>{dialect.creation_info()}"
                body = f'<event publicID="{public_id}">{body}</event>\n'
            else:
                events, arrivals = tables.only(tables.events["event_id"] == found_id)
                arrivals = arrivals[[self._fits_xml(name) for name in arrivals["station"]]]
                if arrivals.empty:
                    continue
                own = EventTables(events.assign(event_id=event.id), arrivals.assign(event_id=event.id))
                body = "".join(event_elements(own, dialect, self._associator.model_name))
            header = dialect.header.replace("quakeserve/picks", "quakeserve/events")
            documents[suffix] = header + body + dialect.footer
        return documents

    def _fits_xml(self, station: str) -> bool:
        try:
            check_codes(station.split("."))
        except InputError as error:
            self._notices.append(Notice("skipped", station, str(error)))
            return False
        return True


def _events(tables: EventTables) -> list[Event]:
    arrivals: dict[str, list[Arrival]] = {}
    columns = (tables.arrivals[name].tolist() for name in ("event_id", "pick_id", "station", "phase"))
    for event_id, *cells in zip(*columns, tables.arrivals["time"].astype("int64").tolist(), strict=True):
        arrivals.setdefault(event_id, []).append(Arrival(*cells))
    events = []
    for row in tables.events.to_dict("records"):
        values = {name: None if value != value or value == "" else value for name, value in row.items()}
        time_ns = row["time"].value
        events.append(Event(values | {"time": format_time(time_ns)}, time_ns, arrivals[row["event_id"]]))
    return events


def _changes(
    search: Search, found: list[Event], settings: SearchSettings
) -> Iterator[tuple[Kind | None, Event, str]]:
    """Each with the id that the associator gave the event this time. The kind None puts a decision off."""

    def is_decided(event: Event) -> bool:
        return search.from_ns <= event.time_ns < search.until_ns

    standing = [event for event in search.known if not event.is_retracted]
    retracted = [event for event in search.known if event.is_retracted]
    earlier = _match(found, standing, settings)
    once_retracted = _match(found, retracted, settings)
    taken_ids = {event.id for event in search.known}
    for event in found:
        is_final = search.is_thorough and search.open_ids.isdisjoint(one.pick_id for one in event.arrivals)
        is_settled = event.time_ns < search.settled_ns
        if (old := earlier.get(event.id)) is not None:
            new = event._replace(values=event.values | {"event_id": old.id}, revision=old.revision + 1)
            if (is_decided(new) or is_decided(old)) and new.values != old.values:
                yield "update" if is_settled or _is_news(old, new) else None, new, event.id
        elif is_decided(event):
            is_clear = event.values["quality"] != "D" or len(event.arrivals) >= 2 * settings.min_picks
            if not is_settled and (event.id in once_retracted or not (is_clear or is_final)):
                yield None, event, event.id
                continue
            ids = chain([event.id], (f"{event.id}-{number}" for number in count(2)))
            event_id = next(one for one in ids if one not in taken_ids)
            taken_ids.add(event_id)
            yield "event", event._replace(values=event.values | {"event_id": event_id}), event.id

    found_again = {event.id for event in earlier.values()}
    claimed = {arrival.pick_id for event in found for arrival in event.arrivals}
    for event in standing:
        if event.id not in found_again and is_decided(event):
            left = {one.pick_id for one in event.arrivals if one.pick_id in search.picks} - claimed
            # A weak event comes and goes with its context, so while it has its picks, a miss proves little.
            is_gone = len(left) < settings.min_picks or event.time_ns < search.settled_ns
            gone = event._replace(revision=event.revision + 1, is_retracted=True)
            yield "retraction" if is_gone else None, gone, ""


def _is_news(old: Event, new: Event) -> bool:
    """Whether it is worth an update before the event has settled."""
    before, after = old.values["magnitude"], new.values["magnitude"]
    moved_km = math.hypot(distance_km(old.place, new.place), old.values["depth_km"] - new.values["depth_km"])
    return (
        (before is None) != (after is None)
        or (before is not None and abs(after - before) >= _NEWS_MAGNITUDE)
        or len(new.arrivals) >= _NEWS_PICKS * len(old.arrivals)
        or moved_km > math.hypot(new.values["horizontal_error_km"], new.values["depth_error_km"])
    )


def _match(found: Sequence[Event], known: Sequence[Event], settings: SearchSettings) -> dict[str, Event]:
    """By a found event's id, the known one that it is: by shared picks, or else by time and place."""
    owners: dict[str, list[int]] = {}
    for number, event in enumerate(known):
        for arrival in event.arrivals:
            owners.setdefault(arrival.pick_id, []).append(number)
    pairs = []
    for event in found:
        shared = Counter(number for one in event.arrivals for number in owners.get(one.pick_id, ()))
        for number, old in enumerate(known):
            apart_s = abs(event.time_ns - old.time_ns) / SECOND_NS
            if shared[number] >= _SHARED_PICKS * min(len(event.arrivals), len(old.arrivals)) or (
                apart_s < settings.tolerance_s
                and distance_km(event.place, old.place) < settings.spacing_km / 2
            ):
                pairs.append((-shared[number], apart_s, event.id, number))
    matches: dict[str, Event] = {}
    taken = set()
    for _, _, event_id, number in sorted(pairs):
        if event_id not in matches and number not in taken:
            matches[event_id] = known[number]
            taken.add(number)
    return matches


class Searcher:
    """Runs a `Reviser` in another process, which is started again if it dies."""

    def __init__(self, reviser: Reviser) -> None:
        self._reviser = reviser
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="quakeserve-events")
        self._process: BaseProcess | None = None
        self._pipe: Connection | None = None
        self._is_closed = False

    def submit(self, search: Search) -> Future[Findings]:
        return self._thread.submit(self._ask, search)

    def close(self) -> None:
        self._is_closed = True
        if process := self._process:
            process.kill()
        self._thread.shutdown(cancel_futures=True)
        self._end_process()

    def _ask(self, search: Search) -> Findings:
        try:
            if self._pipe is None:
                context = multiprocessing.get_context("spawn")
                self._pipe, theirs = context.Pipe()
                with theirs:
                    process = context.Process(target=_serve, args=(theirs,), daemon=True)
                    process.start()
                self._process = process
                if self._is_closed:
                    process.kill()
                self._pipe.send(self._reviser)
            self._pipe.send(search)
            answer = self._pipe.recv()
        except (EOFError, OSError) as error:
            self._end_process()
            raise SearchError("its process ended, perhaps for lack of memory") from error
        if isinstance(answer, str):
            raise SearchError(answer)
        return answer

    def _end_process(self) -> None:
        if self._pipe is not None:
            self._pipe.close()
        if self._process is not None:
            self._process.kill()
            self._process.join()
        self._process = self._pipe = None


def _serve(pipe: Connection) -> None:
    """Until the run closes the pipe, or dies. Signals are the run's, which then has a last search to ask."""
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, signal.SIG_IGN)
    with suppress(EOFError, OSError):
        reviser = pipe.recv()
        while True:
            search = pipe.recv()
            try:
                answer = reviser.revise(search)
            except Exception as error:  # the run logs it, and goes on picking
                answer = str(error) if isinstance(error, QuakeserveError) else repr(error)
            pipe.send(answer)
