"""`quakeserve live` as a user runs it."""

import json
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager
from urllib.request import ProxyHandler, build_opener

import numpy as np
import pytest
from lxml import etree
from prometheus_client.parser import text_string_to_metric_families
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client import Client
from quakeserve.common.errors import InputError
from support.live import assert_rows_match, check_protocol, read_lines
from support.live_events import SCENE, network_recordings, receiver, standing_events
from support.picking import client, runner  # noqa: F401
from support.recordings import START, inventory, recording, renamed
from support.seedlink_server import MANNERS, SeedLinkServer, records_from_stream
from support.triton import dead_address, toy_repository, wait_until  # noqa: F401

# ruff: noqa: F811


@contextmanager
def live_process(*arguments):
    command = [sys.executable, "-m", "quakeserve.cli", "live", *map(str, arguments)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


def scrape(port):
    with build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{port}/metrics", timeout=30) as response:
        families = text_string_to_metric_families(response.read().decode())
    return {(one.name, *one.labels.values()): one.value for family in families for one in family.samples}


@pytest.mark.parametrize("manner", MANNERS[:2])
def test_a_killed_run_resumes_and_writes_each_pick_once(toy_repository, client, tmp_path, manner):
    events = [(at, at + 4.0) for at in range(20, 520, 35)]
    stream = recording(600, events) + recording(600, events[::2], station="TWO", seed=1)
    records, out = records_from_stream(stream), tmp_path / "picks.jsonl"
    expected = client.pick(stream)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with SeedLinkServer((), manner, stations=["XX_ONE", "XX_TWO"]) as server:
        arguments = ["--seedlink", server.address, "--streams", "XX_*:HH?", "--out", out]
        arguments += ["--repository", toy_repository, "--metrics-port", port]
        with live_process(*arguments):
            wait_until(lambda: server.streaming)
            server.publish(records[: len(records) // 2])
            wait_until(lambda: len(read_lines(out)) > 40)
        assert sum(line["kind"] == "pick" for line in read_lines(out)) < len(expected)
        server.publish(records[len(records) // 2 :])

        with live_process(*arguments) as process:
            wait_until(lambda: sum(line["final"] for line in read_lines(out)) >= len(expected))
            wait_until(lambda: scrape(port)["quakeserve_stations_online",] == 2)
            values = scrape(port)
            process.send_signal(signal.SIGTERM)
            assert process.wait(60) == 0
            assert "Resuming 2 sensors" in process.stderr.read()
    assert_rows_match(check_protocol(read_lines(out)), expected)
    assert values["quakeserve_seedlink_connected",] == 1
    assert values["quakeserve_picks_total", "P"] > 0
    for name in (
        "windows_total",
        *(f"{kind}_seconds_count" for kind in ("data_latency", "compute_latency", "pick_delay")),
    ):
        assert values[f"quakeserve_{name}",] > 0


def test_json_lines_or_the_batch_table_go_to_standard_output(toy_repository, client, tmp_path):
    inventory().write(stations := str(tmp_path / "stations.xml"), "STATIONXML")
    recording().write(file := str(tmp_path / "one.mseed"), "MSEED")
    shared = ["--repository", str(toy_repository), "--inventory", stations]
    with SeedLinkServer(records_from_stream(recording())) as server:
        live = ["live", "--seedlink", server.address, "--streams", "XX.ONE", *shared]
        live += ["--start", str(START), "--end", str(START + 300)]
        lines = CliRunner().invoke(app, live).stdout.splitlines()
        table = CliRunner().invoke(app, [*live, "--format", "csv"]).stdout
    assert_rows_match(check_protocol(map(json.loads, lines)), client.pick(recording(), inventory()))
    assert table == CliRunner().invoke(app, ["pick", file, *shared]).stdout


def run_window(repository, stream, *arguments):
    with SeedLinkServer(records_from_stream(stream)) as server:
        command = ["live", "--seedlink", server.address, "--streams", "*", "--repository", repository]
        command += ["--start", START, "--end", START + 300, *arguments]
        return CliRunner().invoke(app, list(map(str, command)), catch_exceptions=False)


def test_renamed_channels_are_picked_and_found_in_the_inventory(toy_repository, client, tmp_path):
    odd = inventory()
    for channel in odd[0][0]:
        channel.code = f"SB{channel.code[-1]}"
    odd.write(stations := str(tmp_path / "stations.xml"), "STATIONXML")
    stream = renamed(recording(), "SBZ", "SBN", "SBE")
    assert "--rename" in run_window(toy_repository, stream).stderr
    lines = run_window(toy_repository, stream, "--rename", "SB?=HH?", "--inventory", stations).stdout
    expected = client.pick(recording(), inventory())
    assert_rows_match(check_protocol(map(json.loads, lines.splitlines())), expected)


def test_every_early_p_reaches_seiscomp_with_both_amplitudes(toy_repository, tmp_path):
    inventory().write(stations := str(tmp_path / "stations.xml"), "STATIONXML")
    events = [(at, at + 4.0) for at in np.arange(20, 280, 20.3)]
    arguments = ["--inventory", stations, "--report", "first", "--step", 0.5]
    run_window(toy_repository, recording(300, events), *arguments, "--out", tmp_path / "picks.scml")
    amplitudes = {}
    for part in map(etree.parse, sorted((tmp_path / "picks.scml").iterdir())):
        for pick in part.iterfind("*/{*}pick[{*}phaseHint='P']"):
            amplitudes[pick.get("publicID")] = set()
        for amplitude in part.iterfind("*/{*}amplitude"):
            amplitudes[amplitude.findtext("{*}pickID")].add(amplitude.findtext("{*}type"))
    assert list(amplitudes.values()) == [{"snr", "mb"}] * len(events)


def test_a_replay_gives_the_events_of_associate_and_notifies_them(toy_repository, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stream, stations = network_recordings()
    stream.write("network.mseed", "MSEED")
    stations.write("stations.xml", "STATIONXML")
    command = ["live", "--replay", "network.mseed", "--speed", "1000", "--inventory", "stations.xml"]
    command += ["--out", "picks.csv", "--events", "events.jsonl", "--repository", str(toy_repository)]
    with receiver() as server:
        result = CliRunner().invoke(
            app, command, env={"QUAKESERVE_NOTIFY": server.url}, catch_exceptions=False
        )
    lines = read_lines(tmp_path / "events.jsonl")
    assert sorted(server.taken, key=lines.index) == lines
    assert all(line["replay"] and f"Event {line['event_id']}:" in result.stderr for line in lines)
    batch = Client.associate("picks.csv", "stations.xml").events
    assert len(batch) == len(SCENE.events)
    for name in "latitude", "longitude", "depth_km", "magnitude", "picks":
        assert [line[name] for line in standing_events(lines)] == pytest.approx(
            batch[name].tolist(), abs=0.011
        )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--speed", "0"], "--speed must be above 0"),
        (["--streams", "XX_TYPO"], "none of the stations in --streams"),
        (["--events", "events.csv"], "end it in .jsonl, .xml or .scml"),
        (["--events", "picks.jsonl"], "something other than live events"),
        (["--events", "stations.xml"], "is an input too"),
        (["--events", "same.jsonl", "--out", "same.jsonl"], "two outputs"),
        (["--events", "events.jsonl", "--max-depth", "0"], "--max-depth is 0"),
        (["--notify", "ftp://me:hunter2@127.0.0.1/"], "--notify is not an address"),
        (["--notify", "http://127.0.0.1:hunter2/"], "--notify is not an address"),
    ],
)
def test_bad_options_of_replays_and_events_are_explained(tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    recording(5, ()).write("one.mseed", "MSEED")
    inventory().write("stations.xml", "STATIONXML")
    (tmp_path / "picks.jsonl").write_text('{"kind": "pick", "id": "one"}\n')
    command = ["live", "--replay", "one.mseed", "--inventory", "stations.xml", *arguments]
    error = CliRunner().invoke(app, command).exception
    assert isinstance(error, InputError)
    assert message in str(error) and "hunter2" not in str(error)


def test_options_without_effect_draw_a_warning(toy_repository):
    arguments = ["--format", "csv", "--step", 5, "--file-every", 1, "--metrics-host", "localhost"]
    arguments += ["--rename", "SB?=SH?", "--streams", "XX_TYPO"]
    log = run_window(toy_repository, recording(10, ()), *arguments).stderr
    for flag in "--step", "--file-every", "--metrics-host":
        assert f"warning: {flag} has no effect" in log
    assert "--rename has matched no channel with: SB?." in log
    assert "No data have come for these --streams: XX_TYPO." in log


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--seedlink", "127.0.0.1"], "HOST:PORT"),
        (["--streams", "CLC"], "not a stream"),
        (["--step", "0"], "--step must be"),
        (["--wait", "nan"], "--wait must be"),
        (["--end", "2021-01-01"], "--end needs --start"),
        (["--format", "parquet"], "--out"),
        (["--format", "csv", "--report", "all"], "no place for updates"),
        (["--out", "same.csv", "--state", "same.csv"], "two outputs"),
        (["--p-threshold", "2"], "probability"),
        (["--events", "events.jsonl"], "give --inventory"),
    ],
)
def test_bad_options_are_explained(toy_repository, arguments, message):
    with dead_address() as address:
        command = ["live", "--seedlink", address, "--streams", "XX_ONE", "--repository", str(toy_repository)]
        error = CliRunner().invoke(app, [*command, *arguments]).exception
    assert isinstance(error, InputError)
    assert message in str(error)
