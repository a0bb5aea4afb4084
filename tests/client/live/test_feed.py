"""Whole runs over real sockets, with faults of the SeedLink server and of Triton."""

import json
import re
import socket
import threading
import time
from contextlib import ExitStack
from dataclasses import replace

import obspy
import pytest

from quakeserve.client import Client
from quakeserve.client.live.output import Destination
from quakeserve.client.live.run import run_live
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.metrics import Metrics
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.client.remote import ConnectionOptions, GrpcRunner
from quakeserve.common.errors import InputError
from support.live import (
    assert_rows_match,
    assert_rows_near,
    check_protocol,
    live_job,
    metric,
    named_holes,
    read_lines,
    running_live,
)
from support.picking import Watched, client, runner  # noqa: F401
from support.recordings import START, recording
from support.seedlink_manners import RingServer
from support.seedlink_server import MANNERS, SeedLinkServer, records_from_stream
from support.toy_model import publish_toy_model
from support.triton import running_triton, toy_repository, toy_server, wait_until  # noqa: F401

# ruff: noqa: F811

STREAM = recording() + recording(events=[(100.0, 104.0), (160.0, 166.0)], station="TWO", seed=1)
STATIONS = ("XX_ONE", "XX_TWO")
RECORDS = records_from_stream(STREAM)


def between(from_s, to_s):
    return [record for record in RECORDS if (START + from_s).ns < record.end_ns <= (START + to_s).ns]


def deliver(server, metrics, records):
    """Publish records, and wait until the run has taken them in."""
    wait_until(lambda: server.streaming)
    taken = metric(metrics, "packets_total", outcome="used")
    server.publish(records)
    wait_until(lambda: metric(metrics, "packets_total", outcome="used") >= taken + len(records))


@pytest.fixture(scope="module")
def expected(client):
    return client.pick(STREAM)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "picks.jsonl"


@pytest.fixture(params=MANNERS)
def manner(request):
    return request.param


def run_window(server, runner, out, streams="*_*", seconds=300, **source):
    metrics = Metrics()
    job = live_job(server, out, streams, start_ns=START.ns, end_ns=(START + seconds).ns, **source)
    run_live(job, runner, metrics, threading.Event())
    return metrics


def at_location(stream, location):
    for trace in stream:
        trace.stats.location = location
    return stream


@pytest.mark.parametrize("streams", ["XX.ONE..HH?,XX_T*:HH?", "XX_ONE:!HN? !10???,XX_T??:!*_H_N_?"])
def test_only_the_chosen_channels_are_picked(runner, expected, out, manner, streams, caplog):
    others = recording(station="NOT") + recording(band="HN") + at_location(recording(), "10")
    mixed = records_from_stream(STREAM[:3] + others, 256) + records_from_stream(STREAM[3:], 4096)
    with SeedLinkServer(mixed, manner) as server:
        run_window(server, runner, out, streams)
    assert_rows_match(check_protocol(read_lines(out)), expected)
    assert server.sent <= sum(one.station in STATIONS and one.codes[3][1] == "H" for one in mixed)
    assert "refused" not in caplog.text


def test_a_window_ends_though_a_station_stops_inside_it(runner, client, out, manner, caplog):
    stream = STREAM[:3] + STREAM[3:].slice(endtime=START + 130)
    with SeedLinkServer(records_from_stream(stream), manner) as server:
        for _ in range(2):  # the second run has nothing to add
            metrics = run_window(server, runner, out, "XX_*:HH?", seconds=240)
    assert_rows_match(check_protocol(read_lines(out)), client.pick(stream.slice(endtime=START + 239.99)))
    assert metric(metrics, "seedlink_reconnects_total") == 0
    assert set(named_holes(caplog.text)) == {("XX.TWO.", (START + 130.01).ns, (START + 240).ns)}


def test_channels_that_are_not_wanted_do_not_keep_a_window_open(runner, out):
    unwanted = records_from_stream(at_location(recording(10, ()), "10"))[:1]
    with SeedLinkServer(between(0, 20), "seiscomp") as server:
        job = live_job(server, out, "XX.ONE..HH?", start_ns=START.ns, end_ns=(START + 300).ns)
        run = threading.Thread(target=run_live, args=(job, runner, Metrics(), threading.Event()), daemon=True)
        run.start()
        wait_until(lambda: server.publish(unwanted) or not run.is_alive())
    assert server.sent > len(between(0, 20))


def test_a_window_that_reaches_into_the_future_ends_when_its_data_have_come(runner, client, out, manner):
    start = obspy.UTCDateTime((time.time() - 70) // 30 * 30)  # so that no window slides in at the end
    stream = recording(140, [(70.0, 74.0)], start=start)
    records = records_from_stream(stream)
    with SeedLinkServer(records[:30], manner) as server:
        job = live_job(server, out, "XX_ONE", start_ns=start.ns, end_ns=(start + 120).ns, drained_after_s=0)
        publisher = threading.Thread(
            target=lambda: wait_until(lambda: server.sent) and server.publish(records[30:])
        )
        publisher.start()
        run_live(job, runner, Metrics(), threading.Event())
        publisher.join()
    assert_rows_match(check_protocol(read_lines(out)), client.pick(stream.slice(endtime=start + 119.99)))


def test_a_mistyped_station_among_hundreds_is_named_and_costs_no_other(runner, expected, out, caplog):
    idle = [f"XX_S{number}" for number in range(150)]
    with SeedLinkServer(RECORDS, "seiscomp", stations=idle) as server:
        run_window(server, runner, out, ",".join([*idle, "XX_ONE", "XX_TYPO:BH?", "XX_TWO"]))
    assert_rows_match(check_protocol(read_lines(out)), expected)
    assert "BATCH" in server.commands
    assert "The server has no station XX_TYPO" in caplog.text


def test_a_seiscomp_that_takes_no_times_is_resumed_by_number(runner, expected, out):
    with SeedLinkServer((), "seiscomp", stations=STATIONS, takes_times=False) as server:
        with pytest.raises(InputError, match="leave out `start`"):
            run_window(server, runner, out)
        wait_until(lambda: server.streaming)
        server.streaming = 0
        with running_live(live_job(server, out), runner) as metrics:
            deliver(server, metrics, between(0, 72))
            server.drop_clients()
            deliver(server, metrics, between(72, 300))
    assert_rows_match(check_protocol(read_lines(out)), expected)


def test_what_an_older_ringserver_cannot_do_is_refused_with_the_release_that_can(runner, out, monkeypatch):
    monkeypatch.setattr(RingServer, "most_terms", 1)
    with SeedLinkServer(RECORDS) as server:
        server.release = (4, 5, 0)
        with pytest.raises(InputError, match=r"ignores start times \(4.5.1"):
            run_window(server, runner, out)
        server.release = (4, 5, 1)
        with pytest.raises(InputError, match=r"long list.*4\.5\.2"):
            run_window(server, runner, out, "XX_ONE,XX_TWO")


def test_a_run_to_standard_output_resumes_too(runner, expected, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    with SeedLinkServer((), stations=STATIONS) as server:
        job = replace(
            live_job(server, tmp_path / "unused.jsonl"), destination=Destination.choose(), state=None
        )
        with running_live(job, runner) as metrics:
            deliver(server, metrics, between(0, 130))
        server.publish(between(130, 300))
        with running_live(job, runner) as metrics:
            wait_until(lambda: metric(metrics, "packets_total", outcome="used") >= len(between(130, 300)))
            wait_until(lambda: metric(metrics, "picks_total", phase="S") >= 2)
    assert_rows_near(check_protocol(map(json.loads, capsys.readouterr().out.splitlines())), expected)


def test_a_batch_run_and_a_live_run_keep_off_each_other_s_output(runner, toy_repository, out, tmp_path):
    STREAM.write(archive := tmp_path / "held.mseed")
    with SeedLinkServer((), stations=STATIONS) as server:
        with running_live(live_job(server, out), runner) as metrics:
            deliver(server, metrics, between(0, 130))
            with Client(repository=toy_repository) as batch, pytest.raises(InputError, match="a live run"):
                batch.pick_archive(archive, out)
        assert check_protocol(read_lines(out))
        (tmp_path / "batch.jsonl.unfinished").mkdir()
        with pytest.raises(InputError, match="A batch run will replace"):
            run_window(server, runner, tmp_path / "batch.jsonl")


def test_what_is_sent_during_an_outage_is_fetched_after_it(runner, expected, out, manner):
    server = SeedLinkServer((), manner, first_sequence=0xFFFFFF - 40, stations=STATIONS)
    with server, running_live(live_job(server, out), runner) as metrics:
        deliver(server, metrics, between(0, 72))
        server.refusing = True
        server.drop_clients()
        wait_until(lambda: metric(metrics, "seedlink_connected") == 0)
        server.publish(between(72, 300))
        server.refusing = False
        wait_until(lambda: metric(metrics, "packets_total", outcome="used") == len(RECORDS))
        assert metric(metrics, "packets_total", outcome="repeated") == 0
        assert metric(metrics, "seedlink_reconnects_total") == metric(metrics, "seedlink_connected") == 1
    assert_rows_match(check_protocol(read_lines(out)), expected)


def test_a_stopped_run_is_taken_up_with_no_pick_lost_or_doubled(runner, expected, out, manner):
    with SeedLinkServer((), manner, stations=STATIONS) as server:
        with running_live(live_job(server, out), runner) as metrics:
            deliver(server, metrics, between(0, 202))
        server.publish(between(202, 300))
        with running_live(live_job(server, out), runner):
            wait_until(lambda: sum(line["final"] for line in read_lines(out)) == len(expected))
    assert_rows_near(check_protocol(read_lines(out)), expected)


def test_a_crashed_run_fetches_only_what_it_held(runner, client, out, monkeypatch, manner):
    class Crashing(Watched):
        def run(self, inputs):
            if len(self._batches) == 55:
                raise SystemExit
            return super().run(inputs)

    monkeypatch.setattr("quakeserve.client.live.run.GATHER_S", 0.001)
    monkeypatch.setattr("quakeserve.client.live.run.CHECKPOINT_S", 0)
    events = [(at, at + 4.0) for at in range(20, 500, 23)]
    stream = recording(600, events) + recording(600, events[::2], station="TWO", seed=1)
    expected = client.pick(stream)
    with SeedLinkServer(records_from_stream(stream), manner) as server:
        job = live_job(server, out, options=LiveOptions(step_s=10), start_ns=START.ns)
        with pytest.raises(SystemExit):
            run_live(job, Crashing(runner), Metrics(), threading.Event())
        with running_live(job, runner):
            wait_until(lambda: sum(line["final"] for line in read_lines(out)) >= len(expected))
    assert_rows_match(check_protocol(read_lines(out)), expected)
    asked = [int(line.split()[1], 16) for line in server.commands if re.match("DATA [0-9A-F]+ ", line)]
    assert len(asked) == (2 if manner == "seiscomp" else 1)
    assert min(asked) > 3


def test_servers_that_say_nothing_are_given_up_with_growing_waits(runner, out, caplog):
    with SeedLinkServer() as server, socket.create_server(("127.0.0.1", 0)) as mute:
        with running_live(live_job(server, out, idle_timeout_s=0.1), runner):
            wait_until(lambda: server.streaming >= 2)
        caplog.clear()
        server.address = f"127.0.0.1:{mute.getsockname()[1]}"
        with running_live(live_job(server, out, connect_timeout_s=0.05), runner):
            wait_until(lambda: len(caplog.records) >= 5)
    waits_s = [record.args[2] for record in caplog.records[:5]]
    assert waits_s == sorted(waits_s)
    assert waits_s[-1] >= 8 * waits_s[0]


def test_damaged_packets_are_stepped_over(runner, expected, out, manner):
    victim = RECORDS[40]
    garbage = replace(victim, payload=bytes(range(256)) * 2)
    flipped = replace(victim, payload=victim.payload[:200] + bytes(40) + victim.payload[240:])
    with SeedLinkServer([*RECORDS[:40], garbage, flipped, *RECORDS[40:]], manner) as server:
        metrics = run_window(server, runner, out)
    assert_rows_match(check_protocol(read_lines(out)), expected)
    assert metric(metrics, "packets_total", outcome="damaged") == 2
    assert metric(metrics, "seedlink_reconnects_total") == 0


def test_streams_that_the_server_lacks_are_an_error(runner, out):
    with SeedLinkServer(RECORDS, "seiscomp") as server, pytest.raises(InputError, match="`streams`"):
        run_live(live_job(server, out, "XX_TYPO,YY_*"), runner, Metrics(), threading.Event())


def test_no_pick_is_lost_when_one_of_two_tritons_is_killed(toy_repository, toy_server, out):
    options = ConnectionOptions(priority="live")
    with (
        running_triton(toy_repository) as doomed,
        GrpcRunner([doomed.grpc_address, toy_server.grpc_address], options=options) as remote,
        SeedLinkServer() as server,
    ):
        expected = Client.from_runner(remote).pick(STREAM)
        with running_live(live_job(server, out), remote) as metrics:
            deliver(server, metrics, between(0, 72))
            assert remote.retries == 0
            server.publish(between(72, 150))
            doomed.kill()
            server.publish(between(150, 300))
            wait_until(lambda: metric(metrics, "packets_total", outcome="used") == len(RECORDS))
    assert_rows_match(check_protocol(read_lines(out)), expected)
    assert metric(metrics, "retries_total") >= 1


def test_a_run_waits_for_its_only_triton_and_takes_its_new_settings(tmp_path, expected, out, caplog):
    repository = tmp_path / "repository"
    publish_toy_model(repository, fused=True)
    with (
        running_triton(repository) as first,
        GrpcRunner(first.grpc_address, options=ConnectionOptions(max_retries=0)) as remote,
        SeedLinkServer() as server,
        ExitStack() as live,
    ):
        metrics = live.enter_context(running_live(live_job(server, out), remote))
        deliver(server, metrics, between(0, 90))
        first.kill()
        server.publish(between(90, 300))
        wait_until(lambda: "The data wait" in caplog.text)
        shorter = PickerSettings(
            window_samples=3000, step_samples=1500, blind_samples=(250, 100), peak_spacing_s=2.0
        )
        publish_toy_model(repository, fused=True, settings=shorter)
        with running_triton(repository, grpc_port=int(first.grpc_address.rpartition(":")[2])):
            wait_until(lambda: metric(metrics, "packets_total", outcome="used") == len(RECORDS))
            live.close()
    assert remote.manifest.version == 2
    assert_rows_near(check_protocol(read_lines(out)), expected)
