"""The bundled picker's other forms, in process and from clients that are not ours."""

import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import numpy as np
import obspy
import pytest
from tritonclient.grpc import InferenceServerClient

from quakeserve.client import Client
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import read_manifest
from quakeserve.server.local import LocalRunner
from support.rjob import P_TIME, S_TIME
from support.triton import running_triton, tensors

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/reference/protocol.md").read_text()
RELEASE = "8bfbff2"
RELEASED_PROGRAM = """
import sys, obspy
from quakeserve.client import Client
from quakeserve.client.remote import list_served_models
print(sys.modules[Client.__module__].__file__)
print(*(manifest.name for manifest in list_served_models(sys.argv[1])))
print(*(f"{pick.phase} {pick.time}" for pick in Client(sys.argv[1]).pick(obspy.read())))
"""


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def example(language):
    return re.search(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


def require_the_example_earthquake(phases, times):
    assert list(phases) == ["P", "S"]
    assert [obspy.UTCDateTime(time) - P_TIME for time in times] == pytest.approx(
        [0, S_TIME - P_TIME], abs=0.1
    )


@pytest.fixture(scope="module")
def server():
    with running_triton(BUNDLED_REPOSITORY, models=["seismollm", "seismollm-picks"]) as server:
        yield server


def test_the_bundled_table_has_the_stages_of_the_bundled_picker():
    picker, picks = (read_manifest(BUNDLED_REPOSITORY, name) for name in ("seismollm", "seismollm-picks"))
    assert picks.stages[:-1] == picker.stages
    assert picks.settings == picker.settings
    assert [(spec.name, spec.shape) for spec in picks.outputs] == [("picks", (32, 8))]


@pytest.mark.parametrize("components", ["ZNE", "Z", "NE"])
def test_the_table_holds_what_client_pick_finds_in_one_window(components):
    stream = obspy.read().filter("highpass", freq=1).select(component=f"[{components}]")
    waveform = np.zeros((1, 3, 6000), np.float32)
    for trace in stream:
        trace.data = np.concatenate([trace.data, -0.5 * trace.data])  # two earthquakes
        waveform[0, "ZNE".index(trace.stats.component)] = trace.data - trace.data.mean()
    expected = Client().pick(stream)
    table = LocalRunner("seismollm-picks").run({"waveform": waveform})["picks"][0]

    assert len(expected) >= 2
    assert not table[len(expected) :].any()
    for row, pick in zip(table, expected, strict=False):
        assert " PS"[int(row[0])] == pick.phase
        assert row[1] == round((pick.time - stream[0].stats.starttime) * 100)
        assert row[2] == pytest.approx(pick.probability, abs=1e-3)
        certainty = -1 if row[4] == -1 else max(row[4], 1 - row[4])
        values = [pick.time_uncertainty_s, pick.polarity_probability, pick.distance_km]
        values = [-1 if value is None else value for value in values]
        assert [row[3], certainty, row[5]] == pytest.approx(values, abs=0.01)
        angles = [pick.back_azimuth_deg, pick.back_azimuth_uncertainty_deg]
        assert row[6:] == pytest.approx([-1 if angle is None else angle for angle in angles], abs=0.1)


def test_seismollm_fused_has_the_tensors_and_the_picks_of_seismollm():
    staged, fused = Client(), Client(model="seismollm-fused")
    assert len(fused.manifest.stages) == 1
    for part in "inputs", "outputs", "settings":
        assert getattr(fused.manifest, part) == getattr(staged.manifest, part)
    for ours, expected in zip(fused.pick(obspy.read()), staged.pick(obspy.read()), strict=True):
        assert (ours.phase, ours.polarity) == (expected.phase, expected.polarity)
        assert abs(ours.time - expected.time) <= 0.03


def test_a_stock_client_gets_the_table(server):
    stream = obspy.read()
    waveform = np.pad([trace.data for trace in stream], [(0, 0), (0, 3000)], mode="edge")[None]
    with InferenceServerClient(server.grpc_address) as client:
        table = client.infer("seismollm-picks", tensors(waveform=np.float32(waveform))).as_numpy("picks")[0]
    rows = table[table[:, 0] > 0].tolist()
    require_the_example_earthquake(
        [" PS"[int(row[0])] for row in rows], [stream[0].stats.starttime + row[1] / 100 for row in rows]
    )


def test_the_manuals_example_for_a_stock_tritonclient(server, tmp_path):
    obspy.read().write(tmp_path / "event.mseed")
    program = example("python").replace("127.0.0.1:8001", server.grpc_address)
    assert "quakeserve" not in program
    printed = run(sys.executable, "-c", program, cwd=tmp_path)
    _, phases, times, _ = zip(*map(str.split, printed.splitlines()), strict=True)
    require_the_example_earthquake(phases, times)


@pytest.mark.skipif(shutil.which("curl") is None, reason="curl is not installed")
def test_the_manuals_example_for_curl(server, tmp_path):
    obspy.read().write(tmp_path / "event.mseed")
    script = example("sh").replace("127.0.0.1:8000", server.http_address)
    answer = json.loads(run("sh", "-ec", script, cwd=tmp_path, env={"PATH": os.environ["PATH"]}))
    picks = next(json.loads(one["data"][0]) for one in answer["outputs"] if one["name"] == "picks")
    require_the_example_earthquake([pick["phase"] for pick in picks], [pick["time"] for pick in picks])


def test_the_released_client_works_against_this_server(server, tmp_path):
    archive = ["git", "-C", ROOT, "archive", "--output", tmp_path / "release.tar", RELEASE]
    if shutil.which("git") is None or subprocess.run(archive, capture_output=True).returncode:
        pytest.skip("this checkout has no history")
    with tarfile.open(tmp_path / "release.tar") as source:
        source.extractall(tmp_path / "source", filter="data")
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "--no-build-isolation"]
    run(*pip, "--no-compile", "--target", tmp_path / "site", tmp_path / "source")

    outside = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(tmp_path / "site")}}
    place, models, picks = run(
        sys.executable, "-c", RELEASED_PROGRAM, server.grpc_address, **outside
    ).splitlines()
    assert place.startswith(str(tmp_path))
    assert models == "seismollm seismollm-picks"
    require_the_example_earthquake(picks.split()[::2], picks.split()[1::2])
