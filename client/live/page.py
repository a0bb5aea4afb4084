"""A read-only page for the person on duty: what it is told of the run, and its web server."""

import ipaddress
import json
import math
import socket
import threading
import time
from functools import lru_cache
from pathlib import Path
from socketserver import TCPServer, ThreadingMixIn
from typing import TYPE_CHECKING, Any, Self
from urllib.parse import urlsplit
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

import bottle
import numpy as np

from quakeserve.client.live.buffer import log
from quakeserve.client.live.engine import LivePicker
from quakeserve.client.live.feed import Feed
from quakeserve.client.live.replay import Replay
from quakeserve.client.live.sensor import Sensor
from quakeserve.client.live.streams import Streams
from quakeserve.client.picking.plots import display_lines
from quakeserve.common.errors import InUseError, in_callers_terms
from quakeserve.common.figures import coast_lines
from quakeserve.common.geography import centre_of, distance_km, wrap_longitude
from quakeserve.common.times import EARLIEST_NS, SECOND_NS
from quakeserve.stations.codes import code_matches
from quakeserve.stations.positions import StationPositions
from quakeserve.waveforms.segments import Segment

if TYPE_CHECKING:
    from quakeserve.client.live.events import LiveEvents
    from quakeserve.client.live.search import Event

LATE_S = 30.0
NOTICE_SHOWN_S = 600.0
STALLED_S = 10.0
BEHIND_S = 300.0
SHOWN_EVENTS = 500
SECTION_ROWS = 16
SECTION_COLUMNS = 500
LONGEST_SECTION_S = 80.0
_SECTION_MOVES_S = 10.0  # after its end, while the event's place may change which stations are nearest
_SECTION_IN_BUFFERS_S = 180.0
_CUT_EVERY = 4  # refreshes, while a section's waveforms are coming in
_FRESH_S = 1.0  # all viewers share one answer for so long
_COAST_POINTS = 30_000
_FILES = Path(__file__).with_name("web")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_GAP = -128  # in an envelope, whose other values are from -127 to 127

Place = tuple[float, float]


class _Section:
    """An event's waveforms, by sensor. They are drawn when they are first asked for, or when finished."""

    def __init__(self, start_ns: int, end_ns: int, segments: dict[str, list[Segment]]) -> None:
        self.start_ns = start_ns
        self.end_ns = end_ns
        self.is_finished = False
        self._traces: dict[str, list[Segment] | np.ndarray] = dict(segments)

    def envelopes(self) -> dict[str, np.ndarray]:
        drawn = {
            name: one if isinstance(one, np.ndarray) else self._envelope(one)
            for name, one in self._traces.items()
        }
        self._traces = dict(drawn)  # which frees the samples
        return drawn

    def finish(self) -> None:
        self.envelopes()
        self.is_finished = True

    def _envelope(self, segments: list[Segment]) -> np.ndarray:
        """[column, 2] the least and the greatest value."""
        vertical = [one for one in segments if one.id.channel.endswith("Z")]
        column_s = (self.end_ns - self.start_ns) / SECOND_NS / SECTION_COLUMNS
        bounds = np.full((2, SECTION_COLUMNS), np.nan)
        for times_s, values in display_lines(vertical or segments, self.start_ns):
            column = np.floor(times_s / column_s).astype(int)
            inside = (column >= 0) & (column < SECTION_COLUMNS)
            np.fmin.at(bounds[0], column[inside], values[inside])
            np.fmax.at(bounds[1], column[inside], values[inside])
        peak = np.abs(np.nan_to_num(bounds)).max() or 1.0
        return np.nan_to_num(127 * bounds.T / peak, nan=_GAP).round().astype(np.int8)


class _Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    request_queue_size = 64

    def server_bind(self) -> None:
        """Without the look-up of the host's name, which can take long where there is no internet."""
        TCPServer.server_bind(self)
        self.server_name, self.server_port = self.socket.getsockname()[:2]
        self.setup_environ()

    def handle_error(self, *_: object) -> None:
        """A viewer that went away, or sent no request."""


class _Server6(_Server):
    address_family = socket.AF_INET6


class _Handler(WSGIRequestHandler):
    timeout = 20

    def log_message(self, *_: object) -> None:
        pass


class Page:
    """It is served within a `with` block. The run calls `show` once, and `refresh` about once a second.

    Requests are answered in threads of their own, which only read the run's objects.
    """

    def __init__(
        self, host: str, port: int, positions: StationPositions | None = None, streams: Streams | None = None
    ) -> None:
        self._host = host
        self._port = port
        self._positions = positions
        self._streams = streams
        self._run: tuple[Feed | Replay, LivePicker, LiveEvents | None] | None = None
        self._places: dict[str, Place | None] = {}
        self._expected: list[str] = []  # NET.STA
        self._located: tuple[int, list[Sensor], np.ndarray] = 0, [], np.empty((0, 2))
        self._sections: dict[str, _Section] = {}
        self._refreshed_s = time.monotonic()
        self._refreshes = 0
        self._answer = -math.inf, ""
        self._answering = threading.Lock()

    def __enter__(self) -> Self:
        try:
            self._server = (_Server6 if ":" in self._host else _Server)((self._host, self._port), _Handler)
        except OSError as error:
            raise InUseError(
                f"Cannot serve the page on {self._host}:{self._port} ({error}); choose another `web_port`."
            ) from error
        self._server.set_app(self._application())
        threading.Thread(target=self._server.serve_forever, args=(0.1,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._server.shutdown()
        self._server.server_close()

    @property
    def address(self) -> str:
        return f"http://{f'[{self._host}]' if ':' in self._host else self._host}:{self._server.server_port}/"

    def show(self, feed: Feed | Replay, engine: LivePicker, events: "LiveEvents | None") -> None:
        if (streams := self._streams) is not None:
            names = {name.replace("_", ".", 1) for name in streams.names}
            if (positions := self._positions) is not None:
                names.update(
                    name
                    for name in positions.stations
                    if positions.at(name, feed.now_ns()) and _is_wanted(name, positions, streams)
                )
            self._expected = sorted(names)
        self._run = feed, engine, events
        self._refreshed_s = time.monotonic()
        log.info("The page is at %s", self.address)

    def refresh(self) -> None:
        """Keep the waveforms of new events, which the sensors soon forget."""
        self._refreshed_s = time.monotonic()
        self._refreshes += 1
        if self._run is None or (events := self._run[2]) is None:
            return
        engine = self._run[1]
        now_ns = engine.reached_ns()
        shown = self._newest(events)
        for event_id in self._sections.keys() - {event.id for event in shown}:
            del self._sections[event_id]
        for event in shown:
            section = self._sections.get(event.id)
            is_held = now_ns is not None and now_ns - event.time_ns < _SECTION_IN_BUFFERS_S * SECOND_NS
            if (section is None and not is_held) or (section is not None and section.is_finished):
                continue
            is_over = section is not None and (
                now_ns is None or now_ns > section.end_ns + _SECTION_MOVES_S * SECOND_NS
            )
            if section is None or (is_held and (is_over or self._refreshes % _CUT_EVERY == 0)):
                self._sections[event.id] = section = self._cut(event, engine)
            if is_over:
                section.finish()

    @staticmethod
    def _newest(events: "LiveEvents") -> list["Event"]:
        return sorted(events.events.copy().values(), key=lambda event: -event.time_ns)[:SHOWN_EVENTS]

    def _place(self, name: str, time_ns: int) -> Place | None:
        if name not in self._places:
            position = self._positions and self._positions.at(name, time_ns, or_nearest=True)
            self._places[name] = (
                (round(position.latitude, 5), round(position.longitude, 5)) if position else None
            )
        return self._places[name]

    def _cut(self, event: "Event", engine: LivePicker) -> _Section:
        if self._located[0] != len(engine.sensors):
            places = {
                one: self._place(one.sensor_id.station_id, event.time_ns) for one in engine.sensors.values()
            }
            sensors = [one for one, place in places.items() if place]
            self._located = len(places), sensors, np.array([places[one] for one in sensors]).reshape(-1, 2)
        _, sensors, places_deg = self._located
        apart_km = distance_km(event.place, places_deg)
        rows: dict[str, int] = {}
        for row in np.argsort(apart_km, kind="stable").tolist():
            if sensors[row].online:
                rows.setdefault(sensors[row].sensor_id.station_id, row)
            if len(rows) == SECTION_ROWS:
                break
        picked_ns = [one.time_ns for one in event.arrivals if one.station in rows] or [event.time_ns]
        furthest_km = math.hypot(max(apart_km[list(rows.values())], default=0), event.values["depth_km"])
        end_ns = max(*picked_ns, event.time_ns + round(furthest_km / 3.2 * SECOND_NS)) + 4 * SECOND_NS
        start_ns = max(event.time_ns - SECOND_NS, min(picked_ns) - 10 * SECOND_NS)
        end_ns = min(end_ns, start_ns + round(LONGEST_SECTION_S * SECOND_NS))
        from_ns = start_ns - 3 * SECOND_NS  # for the filter to settle
        traces = {name: sensors[row].buffer.segments(from_ns, end_ns) for name, row in rows.items()}
        return _Section(start_ns, end_ns, traces)

    def _application(self) -> bottle.Bottle:
        application = bottle.Bottle()
        application.add_hook("before_request", self._check_host)
        application.add_hook("after_request", lambda: bottle.response.headers.update(_HEADERS))
        application.get("/", callback=lambda: bottle.static_file("index.html", _FILES))
        application.get(
            r"/<name:re:page\.(?:js|css|svg)>", callback=lambda name: bottle.static_file(name, _FILES)
        )
        application.get("/state", callback=self._state)
        application.get("/coast", callback=self._coast)
        application.get("/events/<event_id>", callback=self._section)
        return application

    def _check_host(self) -> None:
        """Another site could point a name of its own at loopback, and read the page through a browser."""
        if ipaddress.ip_address(self._server.server_name).is_loopback:
            try:
                name = urlsplit(f"//{bottle.request.get_header('Host', '')}").hostname
                if name not in ("localhost", self._host):
                    ipaddress.ip_address(name or "")
            except ValueError:
                bottle.abort(403, f"Ask for this page as {self.address}")

    def _state(self) -> str:
        bottle.response.content_type = "application/json"
        with self._answering:
            if time.monotonic() - self._answer[0] > _FRESH_S:
                self._answer = time.monotonic(), json.dumps(self._describe(), separators=(",", ":"))
            return self._answer[1]

    def _describe(self) -> dict[str, Any]:
        if self._run is None:
            return {"troubles": ["The run is starting."], "stations": [], "events": []}
        feed, engine, events = self._run
        now_ns = feed.now_ns()
        sensors = engine.sensors.copy()
        stations = [self._sensor_row(sensor, engine, now_ns) for sensor in sensors.values()]
        heard = {f"{one.network}.{one.station}".upper() for one in sensors}
        stations += [
            [name, "no data", None, None, None, self._place(name, now_ns), ""]
            for name in self._expected
            if name.upper() not in heard
        ]
        notifier = events and events.notifier
        troubles = {
            "The SeedLink server cannot be reached.": not feed.is_connected,
            "Picking has stalled, as it does while the model cannot be reached. The data wait.": (
                time.monotonic() - self._refreshed_s > STALLED_S / min(feed.speed, 1)
            ),
            "The search for events is behind.": events and events.backlog_s > BEHIND_S,
            f"Notifications fail: {notifier and notifier.unsent} unsent.": notifier and notifier.is_failing,
        }
        return {
            "now_ms": now_ns // 1_000_000,
            "replay_speed": feed.speed if isinstance(feed, Replay) else None,
            "troubles": [text for text, is_so in troubles.items() if is_so],
            "stations": stations,
            "events": None if events is None else [_event_row(event) for event in self._newest(events)],
        }

    def _sensor_row(self, sensor: Sensor, engine: LivePicker, now_ns: int) -> list[Any]:
        """Its name, state, latency, last pick's phase and time, place and notice."""
        name = str(sensor.sensor_id)
        newest_ns = max(sensor.buffer.newest_ns, sensor.ledger.horizon_ns)
        latency_s = round((now_ns - newest_ns) / SECOND_NS, 1) if newest_ns > EARLIEST_NS else None
        latest = engine.notices.latest
        station = sensor.sensor_id.station_id
        sources = name, *(f"{station}.{code}" for code in sensor.ledger.needed_from_ns.copy())
        said_s, notice = max(latest.get(source, (-math.inf, "")) for source in sources)
        notice = in_callers_terms(notice) if time.monotonic() - said_s < NOTICE_SHOWN_S else ""
        if not sensor.online:
            state = "silent" if engine.is_silent(sensor) else "no data"
        elif latency_s is not None and latency_s > LATE_S + sensor.buffer.packet_ns / SECOND_NS:
            state = "late"
        else:
            state = "warning" if notice else "ok"
        pick = sensor.last_pick
        last_pick = (pick.phase, pick.time_ns // 1_000_000) if pick else (None, None)
        return [name, state, latency_s, *last_pick, self._place(station, now_ns), notice]

    def _section(self, event_id: str) -> dict[str, Any]:
        events = self._run and self._run[2]
        if not events or (event := events.events.get(event_id)) is None:
            raise bottle.HTTPError(404, "There is no such event.")
        picks: dict[str, list[tuple[str, float]]] = {}
        for arrival in event.arrivals:
            after_s = round((arrival.time_ns - event.time_ns) / SECOND_NS, 3)
            picks.setdefault(arrival.station, []).append((arrival.phase, after_s))
        if section := self._sections.get(event_id):
            span_s = [(one - event.time_ns) / SECOND_NS for one in (section.start_ns, section.end_ns)]
            envelopes = {name: one.ravel().tolist() for name, one in section.envelopes().items()}
        else:
            span_s, envelopes = None, {}
        places = {name: self._place(name, event.time_ns) for name in envelopes or picks}
        nearest = sorted((float(distance_km(event.place, at)), name) for name, at in places.items() if at)
        rows = [
            {
                "station": name,
                "distance_km": km,
                "picks": picks.get(name, []),
                "envelope": envelopes.get(name),
            }
            for km, name in nearest[:SECTION_ROWS]
        ]
        is_finished = section is not None and section.is_finished
        return {"revision": event.revision, "is_finished": is_finished, "span_s": span_s, "rows": rows}

    def _coast(self) -> dict[str, Any]:
        """Around the stations that have been shown so far."""
        places = np.array([place for place in self._places.copy().values() if place]).reshape(-1, 2)
        if not len(places):
            return {"lines": []}
        middle_deg = centre_of(places)[1]
        places[:, 1] = middle_deg + wrap_longitude(places[:, 1] - middle_deg)
        margin_deg = max(3.0, np.ptp(places, axis=0).max())
        south, west = np.floor(places.min(axis=0) - margin_deg).tolist()
        north, east = np.ceil(places.max(axis=0) + margin_deg).tolist()
        return {"lines": _coast_in(max(west, middle_deg - 180), min(east, middle_deg + 180), south, north)}


def _is_wanted(station: str, positions: StationPositions, streams: Streams) -> bool:
    network, _, code = station.partition(".")
    patterns = [one.channel for one in streams.selectors(f"{network}_{code}") if not one.excludes]
    channels = positions.channels(station)
    return any(code_matches(channel, pattern) for channel in channels for pattern in patterns)


def _event_row(event: "Event") -> dict[str, Any]:
    names = "latitude longitude depth_km depth_constrained magnitude magnitude_type picks quality"
    row = {name: event.values[name] for name in ("event_id", "horizontal_error_km", *names.split())}
    return row | {
        "time_ms": event.time_ns // 1_000_000,
        "revision": event.revision,
        "retracted": event.is_retracted,
    }


@lru_cache(maxsize=2)
def _coast_in(west: float, east: float, south: float, north: float) -> list[list[float]]:
    """Each line as longitude, latitude, longitude and so on."""
    lines = coast_lines(west, east, south, north)
    step = sum(map(len, lines)) // _COAST_POINTS + 1
    return [np.vstack([one[::step], one[-1]]).round(3).ravel().tolist() for one in lines if len(one) > step]
