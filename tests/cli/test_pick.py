# ruff: noqa: F401, F811 (fixtures are imported by name)
import io
import json
import socket
import subprocess
import sys
import urllib.request

import numpy as np
import obspy
import pandas as pd
import pytest

from quakeserve import InputError
from quakeserve.archives import fdsn
from quakeserve.cli.main import main
from quakeserve.client.metrics import Metrics
from quakeserve.waveforms import read_waveforms
from support.fdsn_server import Centre, running_dataselect
from support.picking import clean, client, runner
from support.recordings import START, changed, inventory, recording, renamed
from support.triton import toy_repository, toy_server


@pytest.fixture
def pick(toy_repository, tmp_path, monkeypatch, capsys):
    """Runs the command in a folder that holds data/one.mseed, and returns its status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data").mkdir()
    recording().write("data/one.mseed")

    def run(*arguments):
        where = [] if "--server" in arguments else ["--repository", str(toy_repository), "--threads", "1"]
        monkeypatch.setattr("sys.argv", ["quakeserve", "pick", *where, *arguments])
        with pytest.raises(SystemExit) as exit:
            main()
        return exit.value.code, *capsys.readouterr()

    return run


def test_csv_goes_to_stdout_and_the_summary_to_stderr(pick, clean, tmp_path, toy_server):
    status, out, err = pick("data/one.mseed", "data/*.mseed", "data")
    clean.write("expected.csv")
    assert (status, out) == (0, (tmp_path / "expected.csv").read_text())
    assert "Scored 300 s from 1 sensor" in err and "2 P and 2 S picks" in err
    remote = pd.read_csv(io.StringIO(pick("data", "--server", toy_server.grpc_address)[1]))
    assert remote["time"].tolist() == [str(one.time) for one in clean]


def test_components_in_separate_sac_files_cut_inside_an_event(pick, tmp_path):
    (tmp_path / "sac").mkdir()
    for trace in recording():
        trace.slice(None, START + 71.99).write(f"sac/{trace.id}.1", "SAC")
        trace.slice(START + 72).write(f"sac/{trace.id}.2", "SAC")
    assert pick("sac")[:2] == pick("data")[:2]


def test_bad_files_are_reported_and_the_rest_is_scored(pick, tmp_path):
    expected = pick("data")[1]
    (tmp_path / "data/notes.md").write_text("notes")
    assert pick("data")[0] == 0
    (tmp_path / "data/bad.mseed").write_bytes(np.random.default_rng(0).bytes(5000))
    (tmp_path / "data/empty.mseed").touch()
    status, out, err = pick("data", "missing.mseed", "--report", "report.json")
    assert (status, out) == (3, expected)
    assert all(name in err for name in ("bad.mseed", "empty.mseed", "missing.mseed", "notes.md"))
    assert json.loads((tmp_path / "report.json").read_text())["notice_counts"] == {"failed": 3, "skipped": 1}


def test_selection_inventory_and_every_extra_output(pick, client, tmp_path):
    recording(station="TWO").write("data/two.mseed")
    inventory().write("stations.xml", "STATIONXML")
    options = ["--inventory", "stations.xml", "--stations", "XX.O*", "--start", str(START + 100)]
    outputs = ["--out", "data/picks.parquet", "--plot", "picks.png", "--probabilities", "data/curves"]
    for _ in range(2):  # the second run must not read the outputs of the first
        status, out, err = pick("data", *options, *outputs)
        assert (status, out, err.count("\n")) == (0, "", 1)
    table = pd.read_parquet("data/picks.parquet")
    assert table["station"].tolist() == ["XX.ONE."] * 2 and table["magnitude_type"][0] == "ML"
    assert (tmp_path / "picks.png").stat().st_size > 10_000
    curves = obspy.read("data/curves/*")
    for written, twin in zip(curves, client.annotate(recording(), start=START + 100), strict=True):
        assert (written.id, written.stats.starttime) == (twin.id, twin.stats.starttime)
        np.testing.assert_allclose(written.data, twin.data, atol=1e-6)


def test_probabilities_of_a_long_or_odd_station_code_stay_in_their_folder(pick, tmp_path):
    for station in "LONGNAME", "../a":
        recording(station=station)[0].write("one.sac", "SAC")
        assert pick("one.sac", "--probabilities", "curves")[0] == 0
    assert {read_waveforms(path)[0].stats.station for path in (tmp_path / "curves").iterdir()} == {
        "LONGNAME",
        "../a",
    }


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (
            ["--stations", "NONE", "--out", "old.csv"],
            "no waveforms of NONE. The input has XX.ONE, on HH, between 2021",
        ),
        (["--start", "yesterday"], "not a time"),
        (["--end", "04/07/2021"], "ambiguous"),
        (["--rename", "HHZ"], "--rename cannot use"),
        (["--fdsn", "http://127.0.0.1:1"], "give --start, --end and --stations"),
        (["--report", "data/one.mseed"], "is an input"),
        (["--p-threshold", "30"], "probability"),
        (["--out", "picks.xlsx"], "Cannot tell the format"),
        (["--out", "data/one.mseed", "--format", "csv"], "is an input"),
        (["--out", "s.xml", "--inventory", "s.xml"], "is an input"),
        (["--format", "parquet"], "--out"),
        (["--plot", "a.doc"], ".png"),
        (["--channels", "HHZ"], "write HH"),
        (["--workers", "0"], "--workers"),
        (["--inventory", "old.csv"], "StationXML"),
        (["--model", "absent"], "absent"),
    ],
)
def test_a_mistake_gets_one_line_and_harms_nothing(pick, tmp_path, arguments, message):
    (tmp_path / "old.csv").write_text("precious")
    status, out, err = pick("data/one.mseed", *arguments)
    assert (status, out, err.count("\n")) == (1, "", 1) and message in err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "old.csv"]
    assert (tmp_path / "old.csv").read_text() == "precious"


def test_metrics_are_served_on_loopback_and_a_busy_port_is_refused():
    with socket.create_server(("127.0.0.1", 0)) as held:
        port = held.getsockname()[1]
        with pytest.raises(InputError, match="another port"), Metrics().serve(port):
            pass
    with Metrics().serve(port):
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        assert (
            'quakeserve_picks_total{phase="P"} 0'
            in opener.open(f"http://127.0.0.1:{port}/metrics").read().decode()
        )


def test_a_waveform_file_inside_an_input_folder_is_never_overwritten(pick):
    status, _, err = pick("data", "--out", "data/one.mseed", "--format", "csv")
    assert status == 1 and "is an input" in err and len(read_waveforms("data/one.mseed")) == 3


def test_an_option_with_no_effect_draws_a_warning(pick, toy_server):
    err = pick("data", "--tls", "--download", "kept")[2]
    assert "--tls has no effect without --server" in err and "--download has no effect without --fdsn" in err
    assert "--threads has no effect" in pick("data", "--server", toy_server.grpc_address, "--threads", "4")[2]


def test_the_advised_rename_gives_the_picks_and_reaches_the_inventory(pick, tmp_path):
    stations = inventory()
    stations.write("usual.xml", "STATIONXML")
    for channel in stations[0][0]:
        channel.code = "HB" + channel.code[-1]
    stations.write("odd.xml", "STATIONXML")
    renamed(recording(), "HBZ", "HBN", "HBE").write("odd.mseed")
    status, _, err = pick("odd.mseed")
    assert status == 1 and "--rename it with 'HB?=HH?'" in err
    expected = pick("data", "--inventory", "usual.xml")[:2]
    for xml in "usual.xml", "odd.xml":
        assert pick("odd.mseed", "--rename", "HB?=HH?", "--inventory", xml)[:2] == expected


def test_hours_of_fill_are_told_in_one_line_with_their_times(pick):
    changed(recording(start=START - 20_000), lambda _: np.zeros(1_000_000, np.int32)).write("data/fill.mseed")
    (line,) = [line for line in pick("data")[2].splitlines() if "dead" in line]
    assert "from 2021-03-03T23:32:47.000000Z to 2021-03-04T02:19:27.000000Z: only" in line


def test_a_short_run_imports_no_large_package_that_it_does_not_need(pick, toy_repository):
    script = (
        "import sys\nfrom quakeserve.cli.main import app\napp(standalone_mode=False)\nprint(*sys.modules)"
    )
    command = [sys.executable, "-c", script, "pick", "data", "--repository", toy_repository]
    loaded = (
        subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1].split()
    )
    unneeded = {
        "obspy",
        "pandas",
        "pyarrow",
        "scipy",
        "matplotlib",
        "grpc",
        "prometheus_client",
        "rich.console",
    }
    assert "openvino" in loaded and not unneeded.intersection(loaded)


FETCH = ["--start", str(START + 60), "--end", str(START + 100), "--stations", "XX.*"]


def test_fetching_from_a_real_server_gives_the_picks_of_its_files(pick, tmp_path):
    with running_dataselect([tmp_path / "data/one.mseed"], tmp_path) as url:
        status, out, err = pick("--fdsn", url, *FETCH)
    assert (status, out) == pick("data", *FETCH)[:2] and out.count("\n") == 3
    assert "has no station service; give --inventory" in err


def test_a_failed_station_is_fetched_by_the_same_command_and_the_rest_are_not(pick, tmp_path, monkeypatch):
    monkeypatch.setattr(fdsn, "RETRIES", 0)
    stream = recording() + recording(station="TWO")

    def two_is_down(service, query):
        return (service, query["station"]) == ("dataselect", "TWO") and (500, {}, b"")

    with Centre(stream, inventory(stations=("ONE", "TWO", "SIX")), fault=two_is_down) as centre:
        status, _, err = pick("--fdsn", centre.url, *FETCH, "--out", "picks.csv")
        assert status == 3 and "failed: XX.TWO: not fetched" in err and "skipped: XX.SIX" in err
        assert set(pd.read_csv("picks.csv")["station"]) == {"XX.ONE."}
        centre.fault = lambda *_: None
        centre.requests.clear()
        assert pick("--fdsn", centre.url, *FETCH, "--out", "picks.csv")[0] == 0
        assert [query["station"] for _, query in centre.requests] == ["TWO"]
        status, _, err = pick("--fdsn", centre.url, *FETCH[:-1], "XX.SIX", "--out", "none.csv")
        assert status == 1 and "has no data from" in err
    table = pd.read_csv("picks.csv")
    assert table["magnitude_type"].dropna().tolist() == ["ML", "ML"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["data", "picks.csv"]


def test_a_download_folder_keeps_the_files_for_later_runs(pick):
    with Centre(recording(), inventory(stations=("ONE", "SIX"))) as centre:
        first = pick("--fdsn", centre.url, *FETCH, "--download", "kept")
    assert first[0] == 0
    assert pick("kept/waveforms", "--inventory", "kept/stations", *FETCH)[:2] == first[:2]


def test_messages_name_the_option_and_a_sensor_that_has_no_codes(pick):
    assert "error: --end: '2019-07-04T17-08' is not a time" in pick("data", "--end", "2019-07-04T17-08")[2]
    stream = renamed(recording(), "1", "2", "3")
    for trace in stream:
        trace.stats.network = trace.stats.station = ""
    stream.write("unnamed.mseed")
    assert "warning: the sensor with no name: the channel names do not say" in pick("unnamed.mseed")[2]
