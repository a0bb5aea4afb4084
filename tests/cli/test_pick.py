# ruff: noqa: F401, F811 (fixtures are imported by name)
import io
import json
import socket
import urllib.request

import numpy as np
import obspy
import pandas as pd
import pytest

from quakeserve.cli.main import main
from quakeserve.client.metrics import Metrics
from quakeserve.waveforms import InputError, read_waveforms
from support.picking import clean, client, runner
from support.recordings import START, inventory, recording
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
        (["--stations", "NONE", "--out", "old.csv"], "no waveforms"),
        (["--start", "yesterday"], "not a time"),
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
