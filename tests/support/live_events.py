"""A small network with known earthquakes: as the messages of a live run, and as recordings."""

import json
import threading
from collections import defaultdict
from concurrent.futures import Future
from contextlib import closing, contextmanager
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from unittest.mock import patch

import obspy

from quakeserve.catalogues.picks import Pick
from quakeserve.client.events.associator import Associator
from quakeserve.client.live.events import EventOptions, LiveEvents
from quakeserve.client.live.output import State
from quakeserve.client.live.sensor import Message
from quakeserve.client.metrics import Metrics
from quakeserve.common.times import SECOND_NS
from support.recordings import channel, recording
from support.synthetic_catalogues import START, make_scene

SCENE = make_scene(6, 60, events=2, hours=0.03, false_per_hour=0, noise=0, seed=3)
SENSORS = SCENE.stations["station"].tolist()


def messages_of(scene=SCENE, retracted=()):
    """(time, message) in order: each pick early, measured and final. `retracted` are events."""
    timeline = []
    for row in scene.picks.itertuples():
        pick = Pick(row.station, row.channel, row.phase, row.time.value, 0.8, components="ZNE")
        measured = replace(pick, wood_anderson_nm=row.wood_anderson_nm)
        last = "retraction" if row.source in retracted else "update"
        for after_s, kind, one in (3, "pick", pick), (14, "update", measured), (55, last, measured):
            message = Message(kind, f"pick{row.Index}", after_s == 55, one, after_s)
            timeline.append((pick.time_ns + after_s * SECOND_NS, message))
    return sorted(timeline, key=lambda pair: pair[0])


def network_recordings(seconds=150, scene=SCENE):
    """The stream, which begins 20 s before the scene, and its inventory."""
    start = obspy.UTCDateTime(ns=START.value) - 20
    stream, inventory = obspy.Stream(), scene.inventory
    for number, station in enumerate(inventory[0]):
        own = scene.picks[scene.picks["station"] == f"XX.{station.code}."]
        times = own.pivot(index="source", columns="phase", values="time")
        onsets_s = [[one.timestamp() - start.timestamp for one in row] for row in times[["P", "S"]].values]
        stream += recording(seconds, onsets_s, start=start, station=station.code, seed=number)
        station.channels = [channel(f"HH{letter}") for letter in "ZNE"]
        for one in station:
            one.latitude, one.longitude, one.elevation = (
                station.latitude,
                station.longitude,
                station.elevation,
            )
    return stream, inventory


class _InThisProcess:
    """The real search, without the seconds that a process takes to start."""

    def __init__(self, reviser):
        self._reviser = reviser

    def submit(self, search):
        future = Future()
        future.set_result(self._reviser.revise(search)._replace(cpu_s=0.2))
        return future

    def close(self):
        pass


class Run:
    """The events of a live run, on a clock that the test moves."""

    def __init__(self, events, state, metrics):
        self.events, self.state, self.metrics = events, state, metrics
        self.now_ns = None

    def play(self, timeline, then_s=0):
        for at_ns, message in timeline:
            self.wait_until(at_ns)
            self.state.save({}, {}, [], *self.events.take([message]))
        self.wait_until(self.now_ns + then_s * SECOND_NS)

    def wait_until(self, at_ns):
        self.now_ns = self.now_ns or at_ns
        while self.now_ns < at_ns:
            self.now_ns += SECOND_NS
            self.events.advance(1.0, SENSORS)
            self.events.work(self.now_ns)

    def finish(self):
        self.events.advance(0.0, SENSORS)
        self.events.finish(self.now_ns or START.value, threading.Event())


@contextmanager
def running_events(folder, *names, recipient=None, searcher=_InThisProcess):
    """Leaving the block without `finish` is as a kill."""
    options = EventOptions(Associator(SCENE.inventory), [folder / name for name in names], recipient)
    metrics = Metrics()
    with (
        patch("quakeserve.client.live.events.Searcher", searcher),
        closing(State(folder / "state", "")) as state,
        closing(LiveEvents(options, state, metrics)) as events,
    ):
        yield Run(events, state, metrics)


def standing_events(lines):
    """Each id is announced first and once, and says nothing after a retraction. Returns the last lines."""
    histories = defaultdict(list)
    for line in lines:
        histories[line["event_id"]].append(line)
    for history in histories.values():
        kinds = [line["kind"] for line in history]
        assert kinds[0] == "event" and "event" not in kinds[1:] and "retraction" not in kinds[:-1], kinds
        assert [line["revision"] for line in history] == list(range(1, len(history) + 1))
    last = [history[-1] for history in histories.values() if history[-1]["kind"] != "retraction"]
    return sorted(last, key=lambda line: line["time"])


@contextmanager
def receiver():
    """A server on loopback. `status` is a function of a POST's object, and `taken` gathers those with 200."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            line = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            status = server.status(line)
            server.tries += 1
            if status == 200:
                server.taken.append(line)
            self.send_response(status)
            self.send_header("Location", "/elsewhere")
            self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.status, server.taken, server.tries = (lambda _: 200), [], 0
        server.url = f"http://127.0.0.1:{server.server_port}/hook"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()
