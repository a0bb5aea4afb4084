"""Ways to run live picking in tests, and to compare it with a batch run."""

import json
import re
import threading
from collections import defaultdict
from contextlib import contextmanager

from quakeserve.archives.miniseed import decode_record
from quakeserve.catalogues.pick_writing import pick_row
from quakeserve.client.live.engine import LivePicker
from quakeserve.client.live.feed import FeedSource
from quakeserve.client.live.output import Destination
from quakeserve.client.live.run import LiveJob, run_live
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.live.streams import parse_streams
from quakeserve.client.metrics import Metrics
from quakeserve.common.times import to_ns


def feed(engine, records, first_arrival=0):
    for arrival, record in enumerate(records, first_arrival):
        for segment in decode_record(record.payload)[0]:
            engine.add(segment, arrival)
    engine.work()
    return engine


def replay(runner, records, epochs=None, metrics=None, **options):
    """A finished engine that has been given the records directly, without a socket."""
    engine = feed(LivePicker(runner, LiveOptions(**options), epochs=epochs, metrics=metrics), records)
    engine.finish()
    engine.close()
    return engine


def final_picks(messages):
    settled = [message.pick for message in messages if message.final and message.kind != "retraction"]
    return sorted(settled, key=lambda pick: pick.sort_key())


def live_job(server, out, streams="*_*", report=None, options=None, epochs=None, **source):
    source = FeedSource(
        server.address, parse_streams([streams]), **{"backoff_s": 0.02, "drained_after_s": 1.0} | source
    )
    destination = Destination.choose(out, report=report, file_every_s=0)
    return LiveJob(source, destination, options or LiveOptions(), out.with_name("state"), epochs)


class Killed(BaseException):
    pass


class _Fatal(threading.Event):
    """Ends a run as SIGKILL would, before it can finish its picks or save anything more."""

    def is_set(self):
        if super().is_set():
            raise Killed
        return False


@contextmanager
def running_live(job, runner, killed=False):
    """Yields the run's metrics. On leaving, the run is stopped as by Ctrl-C, and its error raised."""
    metrics = Metrics()
    stop = _Fatal() if killed else threading.Event()
    errors = []

    def run():
        try:
            run_live(job, runner, metrics, stop)
        except Killed:
            pass
        except BaseException as error:
            errors.append(error)

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    try:
        yield metrics
    finally:
        stop.set()
        thread.join(120)
        if errors:
            raise errors[0]
    assert not thread.is_alive()


def named_holes(log_text):
    """The station, start and end in nanoseconds of each hole in the log."""
    found = re.findall(r"(\S+)\.\w+: no data from (\S+) to (\S+) on", log_text)
    return [(station, to_ns(start), to_ns(end)) for station, start, end in found]


def metric(metrics, name, **labels):
    name = f"quakeserve_{name}"
    families = metrics.registry.restricted_registry([name]).collect()
    return sum(sample.value for family in families for sample in family.samples if sample.labels == labels)


def read_lines(path):
    """The whole lines so far."""
    return [json.loads(line) for line in path.read_text().split("\n")[:-1]] if path.exists() else []


def check_protocol(lines):
    """Each id has one `pick` first and one final line last. Returns the final rows, in batch order."""
    histories = defaultdict(list)
    for line in lines:
        histories[line["id"]].append(line)
    for history in histories.values():
        assert [line["kind"] == "pick" for line in history] == [True] + [False] * (len(history) - 1), history
        assert [line["final"] for line in history] == [False] * (len(history) - 1) + [True], history
    extras = {"kind", "id", "final", "delay_s", "reported_at"}
    rows = [history[-1] for history in histories.values() if history[-1]["kind"] != "retraction"]
    rows.sort(key=lambda row: (row["time"], row["station"], row["channel"], row["phase"]))
    return [{name: value for name, value in row.items() if name not in extras} for row in rows]


def assert_rows_match(rows, picks):
    assert len(picks) > 0
    assert rows == [pick_row(pick) for pick in picks], (rows, list(picks))


def assert_rows_near(rows, picks):
    """The same arrivals, though perhaps from other windows."""
    assert [len(found) for found in matches(picks, rows, 0.05)] == [1] * len(rows) != [], rows


def matches(picks, rows, tolerance_s):
    """For each pick, the rows of its station and phase that lie within the tolerance."""
    by_key = defaultdict(list)
    for row in rows:
        by_key[row["station"], row["phase"]].append((to_ns(row["time"]), row))
    return [
        [row for ns, row in by_key[pick.station, pick.phase] if abs(ns - pick.time_ns) <= tolerance_s * 1e9]
        for pick in picks
    ]
