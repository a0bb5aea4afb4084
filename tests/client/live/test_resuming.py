"""Late stations, kills, restarts and expired buffers: no pick is lost unless the log names the hole."""

import random
from bisect import bisect_right
from contextlib import ExitStack
from dataclasses import replace

import obspy
import pytest

from quakeserve.catalogues.pick_writing import pick_row
from quakeserve.client.live.engine import OUTCOMES
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.live.streams import Bookmark, Request, ResumePoint
from quakeserve.common.times import SECOND_NS, to_ns
from support.live import check_protocol, live_job, metric, named_holes, read_lines, running_live
from support.picking import client, runner  # noqa: F401
from support.recordings import START, recording
from support.seedlink_manners import RingServer
from support.seedlink_server import MANNERS, SeedLinkServer, records_from_stream
from support.triton import toy_repository, wait_until  # noqa: F401

# ruff: noqa: F811

SECONDS = 600
WINDOW_NS = 60 * SECOND_NS  # a hole changes the picks of the windows that reach it


@pytest.fixture(autouse=True)
def saving_at_once(monkeypatch):
    monkeypatch.setattr("quakeserve.client.live.run.GATHER_S", 0.005)
    monkeypatch.setattr("quakeserve.client.live.run.CHECKPOINT_S", 0)


class Network:
    """Stations that begin at different times, their server, and a live run that can be killed."""

    def __init__(self, stack, manner, runner, out, begins_s, latencies_s=None, **source):
        self.stream = obspy.Stream()
        for number, begin_s in enumerate(begins_s):
            events = [(at, at + 4.0) for at in range(12 + 3 * number, SECONDS - 10, 29)]
            self.stream += recording(SECONDS, events, station=f"S{number}", seed=number).slice(
                START + begin_s
            )
        latencies_s = latencies_s or {}
        arrivals = [
            (record.end_ns + latencies_s.get((record.codes[1], record.codes[3]), 0) * SECOND_NS, record)
            for record in records_from_stream(self.stream)
        ]
        self._arrivals_ns, self._records = zip(*sorted(arrivals, key=lambda pair: pair[0]), strict=True)
        self._published = 0
        stations = {record.station for record in self._records}
        self.server = stack.enter_context(SeedLinkServer((), manner, 10_000, stations))
        self._job = live_job(self.server, out, "XX_*:HH?", options=LiveOptions(step_s=20), **source)
        self._runner = runner
        self._run = stack.enter_context(ExitStack())
        self.expired_until_ns = 0

    def start(self, to_be_killed=True):
        connections = self.server.streaming
        self._sent_before = self.server.sent
        self._metrics = self._run.enter_context(running_live(self._job, self._runner, to_be_killed))
        wait_until(lambda: self.server.streaming > connections)

    def respell_address(self):
        source = self._job.source
        address = source.address.replace("127.0.0.1", "localhost")
        self._job = replace(self._job, source=replace(source, address=address))

    def stop(self):
        self._catch_up()
        self._run.close()
        self.server.drop_clients()  # or it would count what it sends to the closed connection

    def disconnect(self):
        self._catch_up()
        self.server.refusing = True
        self.server.drop_clients()

    def reconnect(self):
        connections = self.server.streaming
        self.server.refusing = False
        wait_until(lambda: self.server.streaming > connections)

    def publish(self, until_s):
        count = bisect_right(self._arrivals_ns, (START + until_s).ns)
        self.server.publish(self._records[self._published : count])
        self._published = count

    def expire(self, keeping):
        if keeping:
            self.server.expire(keeping)
        else:
            self.server.lose_buffer()
        gone = self._records[: max(self._published - keeping, 0)]
        self.expired_until_ns = max([self.expired_until_ns, *(record.end_ns for record in gone)])

    def _catch_up(self):
        def taken():
            return sum(metric(self._metrics, "packets_total", outcome=one) for one in OUTCOMES)

        wait_until(lambda: self.server.has_sent_all and taken() == self.server.sent - self._sent_before, 30)


def check_picks(network, client, out, log_text):
    """Returns the holes that are not merely a station's late beginning."""
    begins_ns = {trace.id[:-4]: trace.stats.starttime.ns for trace in network.stream}
    holes = [hole for hole in named_holes(log_text) if hole[2] > begins_ns[hole[0]]]
    assert all(end_ns <= network.expired_until_ns for _, _, end_ns in holes), "The server still had these."

    def is_clear(row):
        near = (
            station
            for station, start, end in holes
            if start - WINDOW_NS < to_ns(row["time"]) < end + WINDOW_NS
        )
        return row["station"] not in near

    expected = list(filter(is_clear, map(pick_row, client.pick(network.stream))))
    assert len(expected) >= 10
    assert list(filter(is_clear, check_protocol(read_lines(out)))) == expected
    return holes


@pytest.mark.parametrize("manner", MANNERS)
def test_a_station_first_seen_just_before_a_kill_costs_no_other_its_picks(
    runner, client, tmp_path, caplog, manner
):
    out = tmp_path / "picks.jsonl"
    with ExitStack() as stack:
        network = Network(stack, manner, runner, out, begins_s=[0, 290, 330])
        network.start()
        network.publish(300)
        network.stop()
        network.publish(SECONDS)
        network.start(to_be_killed=False)
        network.stop()
    assert check_picks(network, client, out, caplog.text) == []


@pytest.mark.parametrize("manner", MANNERS)
def test_what_is_left_of_an_expired_buffer_is_picked_and_the_hole_named(
    runner, client, tmp_path, caplog, manner
):
    out = tmp_path / "picks.jsonl"
    with ExitStack() as stack:
        network = Network(stack, manner, runner, out, begins_s=[0])
        network.start()
        network.publish(200)
        network.stop()
        network.publish(320)
        network.expire(keeping=5)
        network.publish(SECONDS)
        network.start(to_be_killed=False)
        network.stop()
    ((station, start_ns, end_ns),) = check_picks(network, client, out, caplog.text)
    assert station == "XX.S0."
    assert start_ns < (START + 200).ns < (START + 305).ns < end_ns


@pytest.mark.parametrize(
    ("manner", "change"),
    [
        *((manner, change) for manner in MANNERS[:2] for change in ("none", "other numbers")),
        *((manner, "takes no times") for manner in MANNERS[:2]),
    ],
)
def test_a_restart_at_another_address_takes_all_that_the_server_holds(
    runner, client, tmp_path, caplog, manner, change
):
    out = tmp_path / "picks.jsonl"
    with ExitStack() as stack:
        network = Network(stack, manner, runner, out, begins_s=[0, 0])
        server = network.server
        if change == "takes no times":
            server.takes_times, server.release = False, (4, 5, 0)
        network.start()
        network.publish(300)
        wait_until(lambda: sum(line["final"] for line in read_lines(out)) > 26)  # so numbers have been saved
        network.stop()
        network.publish(SECONDS)
        if change == "other numbers":  # a second server, on which the same numbers are much later packets
            server._packets = [one._replace(sequence=one.sequence - 150) for one in server._packets]
        network.respell_address()
        network.start(to_be_killed=False)
        network.stop()
    assert check_picks(network, client, out, caplog.text) == []
    assert ("ignores start times" in caplog.text) == ((manner, change) == ("ringserver", "takes no times"))


@pytest.mark.parametrize("manner", MANNERS[1:])
def test_ringserver_is_not_sent_the_stations_that_a_pattern_covers(
    runner, client, tmp_path, caplog, monkeypatch, manner
):
    monkeypatch.setattr(RingServer, "most_terms", 1)
    out = tmp_path / "picks.jsonl"
    with ExitStack() as stack:
        network = Network(stack, manner, runner, out, begins_s=[0, 0])
        network.server.release = (4, 5, 1)
        network.start()
        network.publish(200)
        network.disconnect()
        network.publish(300)
        network.reconnect()
        network.stop()
        network.publish(SECONDS)
        network.start(to_be_killed=False)
        network.stop()
    assert check_picks(network, client, out, caplog.text) == []


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("manner", MANNERS)
def test_any_run_of_faults_gives_the_batch_picks_or_names_the_hole(
    runner, client, tmp_path, caplog, manner, seed
):
    chance = random.Random(f"{manner} {seed}")
    begins_s = [0, *(chance.randrange(450) for _ in range(3))]
    latencies_s = {("S1", f"HH{letter}"): 45 for letter in "ZNE"} | {("S2", "HHE"): chance.uniform(0, 20)}
    start_ns = chance.choice([None, START.ns])
    expiries = seed % 3
    out = tmp_path / "picks.jsonl"
    with ExitStack() as stack:
        network = Network(stack, manner, runner, out, begins_s, latencies_s, start_ns=start_ns)
        network.start()
        now_s = 0
        while now_s < SECONDS - 150:
            now_s += chance.uniform(10, 90)
            network.publish(now_s)
            is_kill = chance.random() < 0.6
            network.stop() if is_kill else network.disconnect()
            now_s += chance.uniform(0, 60)
            network.publish(now_s)
            if expiries and chance.random() < 0.4:
                network.expire(keeping=chance.choice([0, chance.randrange(300)]))
                expiries -= 1
            network.start() if is_kill else network.reconnect()
        network.stop()
        network.start(to_be_killed=False)
        network.publish(SECONDS + 60)
        network.stop()
    check_picks(network, client, out, caplog.text)


def test_the_first_release_s_bookmarks_are_not_sent_ahead_of_the_rest():
    time_ns = START.ns
    resume = ResumePoint({"XX_OLD": Bookmark(7, time_ns), "XX_NEW": Bookmark(900, None)}, None, True)
    assert resume.request("XX_OLD") == Request(7, time_ns)
    assert resume.request("XX_NEW") == Request(None, time_ns - 600 * SECOND_NS)
    only_new = {"XX_A": Bookmark(7, None), "XX_B": Bookmark(900, None)}
    assert ResumePoint(only_new, None, is_ringserver=True).request("XX_B") == Request(7)
    assert ResumePoint(only_new, None, is_ringserver=False).request("XX_B") == Request(900)
