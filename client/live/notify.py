"""POSTing events to an address, from a thread of its own and until each has been taken."""

import threading
from collections import deque
from dataclasses import dataclass, field
from typing import Any

import requests

from quakeserve import __version__
from quakeserve.client.live.buffer import log
from quakeserve.client.metrics import Metrics
from quakeserve.common.backoff import Backoff
from quakeserve.common.errors import InputError

TIMEOUT_S = 10.0
BACKOFF_S = (1.0, 60.0)  # the first wait and the longest
MAX_UNSENT = 100_000

Line = dict[str, Any]

# The words of these errors hold the address, and any part of that may be a secret.
_CAUSES = (
    (requests.exceptions.SSLError, "its certificate or TLS was not accepted"),
    (requests.exceptions.ProxyError, "the proxy failed"),
    (requests.Timeout, "it did not answer in time"),
    (requests.ConnectionError, "the connection failed"),
)


@dataclass(frozen=True)
class Recipient:
    url: str = field(repr=False)
    least_magnitude: float | None = None

    def __post_init__(self) -> None:
        try:
            requests.Request("POST", self.url).prepare()
            is_valid = self.url.lower().startswith(("http://", "https://"))
        except ValueError:
            is_valid = False
        if not is_valid:
            raise InputError("`notify` is not an address such as https://alerts.example.org/hook.")
        if self.least_magnitude is not None and not -10 <= self.least_magnitude <= 10:
            raise InputError(f"`notify_magnitude` must be from -10 to 10, not {self.least_magnitude}.")

    def wants(self, magnitude: float | None) -> bool:
        return self.least_magnitude is None or (magnitude is not None and magnitude >= self.least_magnitude)


class Notifier:
    """An event's lines go in order, and one that is refused holds up no other event's.

    The numbers of the lines that need not be kept any longer gather in `finished`.
    """

    def __init__(self, recipient: Recipient, metrics: Metrics) -> None:
        self.finished: deque[int] = deque()
        self.unsent = 0
        self.is_failing = False
        self._url = recipient.url
        self._metrics = metrics
        self._queues: dict[str, deque[tuple[int, Line]]] = {}  # by event, in the order of their turns
        self._changed = threading.Condition()
        self._is_closed = False
        self._has_news = False
        threading.Thread(target=self._run, name="quakeserve-notify", daemon=True).start()

    def add(self, number: int, line: Line) -> None:
        with self._changed:
            event_id = line["event_id"]
            if self.is_failing and event_id not in self._queues:  # a new earthquake is tried at once
                self._queues = {event_id: deque(), **self._queues}
                self._has_news = True
            self._queues.setdefault(event_id, deque()).append((number, line))
            self._count(1)
            if self.unsent > MAX_UNSENT:
                self._drop_oldest()
            self._changed.notify_all()

    def close(self, wait_s: float) -> None:
        with self._changed:
            self._changed.wait_for(lambda: not self.unsent, wait_s)
            self._is_closed = True
            self._changed.notify_all()

    def _count(self, more: int) -> None:
        self.unsent += more
        self._metrics.notifications_unsent.set(self.unsent)

    def _drop_oldest(self) -> None:
        event_id = min(self._queues, key=lambda one: self._queues[one][0][0])
        dropped = self._queues.pop(event_id)
        self.finished.extend(number for number, _ in dropped)
        self._count(-len(dropped))
        self._metrics.notifications.labels("dropped").inc(len(dropped))
        log.error("Over %d notifications are unsent, so those of %s are dropped.", MAX_UNSENT, event_id)

    def _run(self) -> None:
        backoff = Backoff(*BACKOFF_S)
        with requests.Session() as session:
            while line := self._next():
                cause = self._post(session, line)
                self._metrics.notifications.labels("failed" if cause else "sent").inc()
                self._end_turn(line["event_id"], was_taken=not cause)
                if not cause:
                    backoff.reset()
                    continue
                wait_s = backoff.next_wait_s()
                log.warning(
                    "Could not notify of %s: %s. Trying again in %.0f s.", line["event_id"], cause, wait_s
                )
                with self._changed:
                    self._changed.wait_for(lambda: self._has_news or self._is_closed, wait_s)

    def _next(self) -> Line | None:
        with self._changed:
            self._changed.wait_for(lambda: self._queues or self._is_closed)
            self._has_news = False
            return None if self._is_closed else next(iter(self._queues.values()))[0][1]

    def _end_turn(self, event_id: str, was_taken: bool) -> None:
        with self._changed:
            queue = self._queues.pop(event_id, None)  # none if it has been dropped meanwhile
            if queue and was_taken:
                self.finished.append(queue.popleft()[0])
                self._count(-1)
            if queue:
                self._queues[event_id] = queue
            self.is_failing = not was_taken
            self._changed.notify_all()

    def _post(self, session: requests.Session, line: Line) -> str:
        """Why it failed, or nothing. The answer's body is never read."""
        headers = {
            "User-Agent": f"quakeserve/{__version__}",
            "Idempotency-Key": f"{line['event_id']}.{line['revision']}",
        }
        try:
            with session.post(
                self._url, json=line, headers=headers, timeout=TIMEOUT_S, allow_redirects=False, stream=True
            ) as response:
                return "" if response.status_code < 300 else f"it answered with HTTP {response.status_code}"
        except Exception as error:  # whatever it is, the line is kept and this thread goes on
            return next((words for kind, words in _CAUSES if isinstance(error, kind)), type(error).__name__)
