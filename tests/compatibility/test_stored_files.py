"""What users stored with releases 1 (commit 8bfbff2) and 2 (3a15988) opens whole."""

import csv
import json
import shutil
from pathlib import Path

import numpy as np
import obspy
import pytest
import torch
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client import Client
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.recipe import Recipe
from quakeserve.training.trainer import train
from support.fixed_place import at_a_fixed_place
from support.labelled_sets import write_made_set
from support.live import check_protocol, read_lines
from support.seedlink_server import SeedLinkServer, records_from_stream
from support.triton import running_triton

MODEL = ["--repository", "repository", "--inventory", "stations.xml"]


@pytest.fixture(autouse=True, params=["release_1", "release_2"])
def in_a_copy(request, tmp_path, monkeypatch):
    shutil.copytree(Path(__file__).parent / request.param, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def read_rows(path):
    return list(csv.DictReader(Path(path).read_text().splitlines()))


def assert_released_picks(rows):
    released = read_rows("finished.csv")
    assert [row["phase"] for row in rows] == [row["phase"] for row in released]
    for row, twin in zip(rows, released, strict=True):
        assert abs(obspy.UTCDateTime(row["time"]) - obspy.UTCDateTime(twin["time"])) < 0.011
        assert float(row["probability"]) == pytest.approx(float(twin["probability"]), abs=0.002)


def test_the_checkpoint_answers_as_the_repository_made_from_it():
    checkpoint = load_checkpoint("checkpoint")
    inputs = checkpoint.family.example_inputs(checkpoint.config)
    with torch.no_grad():
        expected = checkpoint.network.run_stages({"waveform": torch.as_tensor(inputs["waveform"])})
    served = LocalRunner(repository=Path("repository"), threads=1).run(inputs)
    for name in ("phase_probability", "polarity_up", "magnitude", "distance_km"):
        np.testing.assert_allclose(served[name], expected[name], rtol=2e-3, atol=2e-3)


def test_its_training_run_goes_on():
    write_made_set(Path("set"))
    provenance = json.loads(Path("checkpoint/checkpoint.json").read_text())["provenance"]
    recipe, step = provenance["recipe"], provenance["step"]
    recipe["training"]["steps"] = step + 2
    train(Recipe.model_validate(recipe), Path("checkpoint"), quiet=True)
    assert [line["step"] for line in read_lines(Path("checkpoint/log.jsonl"))] == [step, step + 2]


def test_triton_serves_the_repository():
    with running_triton(Path("repository").resolve()) as server, Client(server.grpc_address) as client:
        client.pick(obspy.read("recording.mseed")).write("served.csv")
    assert_released_picks(read_rows("served.csv"))


def test_the_unfinished_batch_run_resumes():
    with at_a_fixed_place("recording.mseed") as path:
        command = ["pick", str(path), *MODEL, "--out", "picks.csv", "--report", "report.json"]
        assert CliRunner().invoke(app, command).exit_code == 0
    assert json.loads(Path("report.json").read_text())["resumed_chunks"] >= 1
    assert_released_picks(read_rows("picks.csv"))
    assert {(row["model"], row["model_version"]) for row in read_rows("picks.csv")} == {("seismollm", "1")}
    released_columns = list(read_rows("finished.csv")[0])
    assert list(read_rows("picks.csv")[0])[: len(released_columns)] == released_columns


@pytest.mark.parametrize("in_a_copy", ["release_2"], indirect=True)
def test_an_unfinished_batch_run_with_the_bundled_model_resumes():
    with at_a_fixed_place("recording.mseed") as path:
        command = ["pick", str(path), "--inventory", "stations.xml", "--out", "bundled.csv"]
        assert CliRunner().invoke(app, [*command, "--report", "report.json"]).exit_code == 0
    assert json.loads(Path("report.json").read_text())["resumed_chunks"] >= 1
    assert [row["phase"] for row in read_rows("bundled.csv")] == ["P", "S"] * 9


def test_the_killed_live_run_resumes_and_writes_each_pick_once():
    stream = obspy.read("recording.mseed")
    with SeedLinkServer(records_from_stream(stream)) as server:
        command = ["live", "--seedlink", server.address, "--streams", "XX_ONE", *MODEL]
        command += ["--out", "live.jsonl", "--state", "live.state"]
        command += ["--start", str(stream[0].stats.starttime), "--end", str(stream[0].stats.endtime)]
        assert CliRunner().invoke(app, command).exit_code == 0
    lines = read_lines(Path("live.jsonl"))
    assert_released_picks(check_protocol(lines))
    assert (lines[-1]["model"], lines[-1]["model_version"]) == ("seismollm", 1)
