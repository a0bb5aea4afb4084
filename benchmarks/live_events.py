"""How soon and how well `live --events` announces events, and what they and an open page cost.

Recordings are packed into miniSEED records and picked by the live engine, in the order in which a digitiser
would finish them. With --stations, the picks are those of a made-up network instead. They then go to a live
run's own events on a simulated clock, on which each search takes as long as its CPU time. So the figures are
those of a replay at speed 1 with a core to spare, whatever else this machine is doing. Last, a viewer polls
the page of those stations and events as its script does, and the cost of both ends is counted.
"""

import argparse
import json
import pickle
import sys
import tempfile
import threading
import time
from collections import Counter, deque
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from urllib.request import ProxyHandler, build_opener

import numpy as np
import obspy
import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from quakeserve.archives.miniseed import decode_record
from quakeserve.client import Client, PickList
from quakeserve.client.events.associator import Associator
from quakeserve.client.live.engine import LivePicker
from quakeserve.client.live.events import EventOptions, LiveEvents
from quakeserve.client.live.output import State
from quakeserve.client.live.page import Page
from quakeserve.client.live.sensor import LiveOptions, Message
from quakeserve.client.metrics import Metrics
from quakeserve.common.geography import distance_km
from quakeserve.common.times import SECOND_NS, to_ns
from quakeserve.server.local import LocalRunner
from quakeserve.stations.codes import ChannelId
from quakeserve.stations.inventory import Epochs, read_inventory
from quakeserve.waveforms.segments import Segment
from support.live import final_picks, metric, read_lines
from support.live_events import messages_of
from support.seedlink_server import records_from_stream
from support.synthetic_catalogues import make_scene

STEP_NS = SECOND_NS // 10  # as often as a run looks for work
VIEWING_S = 20
SAME_EVENT = (2.0, 15.0)  # seconds and km

Timeline = list[tuple[int, Message]]  # each with the time at which its packet came


def pick(arguments: argparse.Namespace, inventory: obspy.Inventory) -> tuple[Timeline, float]:
    """Also returns the CPU seconds."""
    stream = obspy.read(arguments.waveforms, "MSEED")
    records = records_from_stream(stream, arguments.record_bytes)
    runner = LocalRunner(arguments.model, threads=1)
    timeline: Timeline = []
    began_s = time.process_time()
    with closing(LivePicker(runner, LiveOptions(arguments.step), epochs=Epochs(inventory))) as engine:
        worked_ns = 0
        for arrival, record in enumerate(records):
            if record.end_ns > worked_ns:
                engine.work()
                timeline += [(worked_ns, message) for message in engine.messages]
                engine.messages.clear()
                worked_ns = record.end_ns + STEP_NS
            for segment in decode_record(record.payload)[0]:
                engine.add(segment, arrival)
        engine.finish()
    return timeline + [(worked_ns, message) for message in engine.messages], time.process_time() - began_s


def follow(timeline: Timeline, events: LiveEvents, state: State) -> None:
    sensors = {message.pick.station for _, message in timeline}
    waiting = deque(timeline)
    events.prepare(sensors, timeline[0][0]).result()
    running, ready_ns = None, 0
    for step, now_ns in enumerate(range(timeline[0][0], timeline[-1][0] + STEP_NS, STEP_NS)):
        messages = []
        while waiting and waiting[0][0] <= now_ns:
            messages.append(waiting.popleft()[1])
        if messages:
            state.save({}, {}, [], *events.take(messages))
        if step % (SECOND_NS // STEP_NS) == 0:
            events.advance(1.0, sensors)
        if now_ns >= ready_ns:
            events.work(now_ns)
        if events.running not in (None, running):
            running = events.running
            ready_ns = now_ns + round(running.result().cpu_s * SECOND_NS)
    events.finish(now_ns, threading.Event())


def view(events: LiveEvents, associator: Associator, model: str) -> float:
    """The share of a core, while the newest event's waveforms are coming in, which costs the most."""
    newest = max(events.events.values(), key=lambda event: event.time_ns)
    noise = np.random.default_rng(0).normal(0, 20, 3000).astype(np.int32)
    with (
        closing(LivePicker(LocalRunner(model, threads=1), LiveOptions(None))) as engine,
        Page("127.0.0.1", 0, associator.positions) as page,
    ):
        for name in associator.positions.sensors:
            for channel in ("HHZ", "HHN", "HHE"):
                start_ns = newest.time_ns - 20 * SECOND_NS
                engine.add(Segment(ChannelId(*name.split("."), channel), start_ns, 100.0, noise))
        page.show(SimpleNamespace(now_ns=engine.reached_ns, is_connected=True, speed=1), engine, events)
        viewer = build_opener(ProxyHandler({}))
        page.refresh()
        viewer.open(f"{page.address}events/{newest.id}").read()  # the first imports SciPy's filters
        began_s = time.process_time()
        for second in range(VIEWING_S):
            page.refresh()
            for path in () if second % 2 else ("state", f"events/{newest.id}"):
                viewer.open(page.address + path).read()
            time.sleep(1)
        return (time.process_time() - began_s) / VIEWING_S


def pairs(first: pd.DataFrame, second: pd.DataFrame) -> list[tuple[int, int]]:
    """The rows that are one event, each at most once."""
    times_s = [np.array([to_ns(one) / SECOND_NS for one in table["time"]]) for table in (first, second)]
    places = [table[["latitude", "longitude"]].to_numpy(float) for table in (first, second)]
    apart_s = np.abs(times_s[0][:, None] - times_s[1])
    is_near = (apart_s <= SAME_EVENT[0]) & (distance_km(places[0][:, None], places[1]) <= SAME_EVENT[1])
    found: dict[int, int] = {}
    for one, other in sorted(np.argwhere(is_near).tolist(), key=lambda pair: apart_s[tuple(pair)]):
        if one not in found and other not in found.values():
            found[one] = other
    return list(found.items())


def describe(lines: list[dict[str, Any]], timeline: Timeline, inventory: obspy.Inventory) -> dict[str, Any]:
    table = pd.DataFrame(lines)
    first = table.groupby("event_id", sort=False).head(1).set_index("event_id")
    last = table.groupby("event_id", sort=False).tail(1).set_index("event_id")
    standing = last[last["kind"] != "retraction"]
    # From the last origin time, which is the best.
    moved_s = (first["time"].map(to_ns) - last["time"].map(to_ns)) / SECOND_NS
    delays_s = (first["delay_s"] + moved_s)[standing.index]
    measured = table.dropna(subset="magnitude").groupby("event_id")["delay_s"].first()
    largest = standing["magnitude"].astype(float).fillna(-np.inf).idxmax()
    figures = {
        "lines": Counter(table["kind"]),
        "delay_s_p50_p90": delays_s.quantile([0.5, 0.9]).round(1).tolist(),
        "magnitude_delay_s_p50": round(measured.reindex(standing.index).median(), 1),
        "retracted": round(1 - len(standing) / len(last), 3),
        "largest": {
            "magnitude": standing["magnitude"][largest],
            "delay_s": round(delays_s[largest], 1),
            "magnitudes": table[table["event_id"] == largest][["delay_s", "magnitude"]]
            .dropna()
            .values[:5]
            .tolist(),
        },
    }
    picks = PickList(final_picks([message for _, message in timeline]))
    for name, learn in (("associate", True), ("associate_no_learn", False)):
        batch = Client.associate(picks, inventory, learn=learn).events
        same = np.array(pairs(batch, standing)).T
        apart_km = distance_km(
            *(
                one[["latitude", "longitude"]].to_numpy()[rows]
                for one, rows in zip((batch, standing), same, strict=True)
            )
        )
        figures[name] = {
            "events": len(batch),
            "announced": round(len(pairs(batch, last)) / len(batch), 3),
            "announced_and_standing": round(same.shape[1] / len(batch), 3),
            "only_live": len(standing) - same.shape[1],
            "apart_km_p50_p95": np.percentile(apart_km, [50, 95]).round(2).tolist(),
        }
    return figures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("waveforms", nargs="?", help="a pattern of miniSEED files")
    parser.add_argument("--inventory", type=Path)
    parser.add_argument("--stations", type=int, help="20 km apart, with an event a minute and false picks")
    parser.add_argument("--minutes", type=int, default=10, help="of that network")
    parser.add_argument("--model", default="seismollm")
    parser.add_argument("--step", type=float, default=2, help="seconds")
    parser.add_argument("--record-bytes", type=int, default=512)
    parser.add_argument("--cache", type=Path, help="keeps the recordings' picks, for this script's next run")
    arguments = parser.parse_args()
    cpu_s = {}
    if count := arguments.stations:
        scene = make_scene(count, 20 * count**0.5, arguments.minutes, arguments.minutes / 60)
        timeline, inventory = messages_of(scene), scene.inventory
    else:
        inventory = read_inventory(arguments.inventory)
        if arguments.cache and arguments.cache.exists():
            timeline, cpu_s["picking"] = pickle.loads(arguments.cache.read_bytes())
        else:
            timeline, cpu_s["picking"] = picked = pick(arguments, inventory)
            if arguments.cache:
                arguments.cache.write_bytes(pickle.dumps(picked))

    associator, metrics = Associator(inventory), Metrics()
    with tempfile.TemporaryDirectory() as folder, closing(State(Path(folder, "state"), "")) as state:
        path = Path(folder, "events.jsonl")
        with closing(LiveEvents(EventOptions(associator, [path]), state, metrics)) as events:
            began_s = time.process_time()
            follow(timeline, events, state)
            cpu_s["keeping_and_writing"] = time.process_time() - began_s
        lines = read_lines(path)
    cpu_s["searches"] = metric(metrics, "association_cpu_seconds_total")
    print(json.dumps(describe(lines, timeline, inventory)), flush=True)
    seconds = (timeline[-1][0] - timeline[0][0]) / SECOND_NS
    cores = {name: used_s / seconds for name, used_s in cpu_s.items()}
    cores["page"] = view(events, associator, arguments.model)
    print(json.dumps({"cores": {name: round(share, 4) for name, share in cores.items()}}))


if __name__ == "__main__":
    main()
