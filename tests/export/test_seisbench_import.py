import json
import os
import shutil
import subprocess
import sys
from collections import defaultdict

import numpy as np
import obspy
import pytest
import torch

from quakeserve.client import Client
from quakeserve.client.picking.chunks import sample_windows
from quakeserve.common.errors import InputError
from quakeserve.export import seisbench
from quakeserve.export.checks import ExportError
from quakeserve.export.imported import Normalisation
from quakeserve.export.pipeline import ExportOptions
from quakeserve.export.seisbench import (
    SeisBenchPicker,
    SeisBenchReference,
    find_weights,
    import_seisbench,
    picker_settings,
    seisbench_models,
)
from quakeserve.runtime.engine import supported_precisions
from quakeserve.server.local import LocalRunner
from quakeserve.waveforms.records import Prefilter
from support.shared_data import RIDGECREST, SHARED, needs_shared
from support.triton import dead_address

VOLPICK = SHARED / "peers/volpick"


@pytest.fixture(scope="module")
def models():
    return seisbench_models()


def lively(model):
    """Random weights whose answers depend on the input, as freshly made ones hardly do."""
    torch.manual_seed(0)
    for layer in model.modules():
        if isinstance(layer, torch.nn.Conv1d | torch.nn.ConvTranspose1d):
            torch.nn.init.kaiming_normal_(layer.weight)
        if isinstance(layer, torch.nn.BatchNorm1d):
            layer.running_mean.normal_(0, 0.1)
    return model.eval()


def saved(model, folder, name="own"):
    folder.mkdir(exist_ok=True, parents=True)
    model.save(folder / name, version_str="1")
    return folder / f"{name}.pt.v1"


@pytest.mark.parametrize(
    ("architecture", "arguments", "channels", "rows"),
    [
        ("PhaseNet", {"component_order": "ENZ", "norm_detrend": True}, [2, 1, 0], [1, 2]),
        (
            "PhaseNet",
            {"component_order": "Z", "in_channels": 1, "phases": "SPN", "norm": "peak"},
            [0],
            [1, 0],
        ),
        ("EQTransformer", {"component_order": "Z12"}, [0, 1, 2], [1, 2]),
        ("EQTransformer", {"norm_amp_per_comp": True, "phases": "SP"}, [0, 1, 2], [2, 1]),
    ],
)
def test_the_network_is_seisbenchs_in_any_unit(models, architecture, arguments, channels, rows):
    model = lively(getattr(models, architecture)(**arguments))
    windows = torch.from_numpy(sample_windows((), picker_settings(model), 2))
    windows[1, 1] = 0  # a dead component
    network = SeisBenchPicker(model)
    with torch.no_grad():
        features = model.annotate_batch_pre(windows[:, channels], {})
        expected = model.annotate_batch_post(model(features), None, {"blinding": (0, 0)})
        for scale in 1, 1e-12:
            found = network.run_stages({"waveform": (windows + 500) * scale})
            torch.testing.assert_close(found["features"], features, atol=1e-4, rtol=1e-4)
            torch.testing.assert_close(found["phase_probability"], expected.mT[:, rows], atol=1e-3, rtol=0)


def test_settings_are_the_weights_own(models):
    defaults = {"overlap": 0.75, "blinding": [100, 200], "S_threshold": 0.45}
    band = {"filter_args": ["bandpass"], "filter_kwargs": {"freqmin": 1, "freqmax": 20, "zerophase": True}}
    settings = picker_settings(models.EQTransformer(sampling_rate=50, default_args=defaults, **band))
    assert (settings.sampling_rate_hz, settings.window_samples, settings.step_samples) == (50, 6000, 1500)
    assert (settings.blind_samples, settings.stacking) == ((100, 200), "max")
    assert (settings.p_threshold, settings.s_threshold) == (0.1, 0.45)
    assert settings.prefilter == Prefilter(highpass_hz=1, lowpass_hz=20, zero_phase=True)
    assert picker_settings(models.PhaseNet()).stacking == "mean"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"in_channels": 4, "component_order": "Z12H"}, "no hydrophone"),
        ({"classes": 2, "phases": "NP"}, "needs P and S"),
        ({"filter_args": ["bandstop"], "filter_kwargs": {"freqmin": 1, "freqmax": 2}}, "Only one highpass"),
        ({"default_args": {"overlap": 4000}}, "step_samples"),
    ],
)
def test_weights_that_cannot_be_served_faithfully_are_refused(models, tmp_path, arguments, message):
    with pytest.raises(InputError, match=message):
        import_seisbench(saved(models.PhaseNet(**arguments), tmp_path), tmp_path / "models")


def test_bad_sources_are_refused(models, tmp_path):
    path = saved(models.PhaseNet(), tmp_path)
    with pytest.raises(InputError, match="neither a SeisBench weights file"):
        import_seisbench("phasenet/instance", tmp_path)
    with pytest.raises(InputError, match="give `data`"):
        import_seisbench(path, tmp_path, ExportOptions(precision="int8"))
    (tmp_path / "own.json.v1").write_text(json.dumps({"model_args": {"filter_factor": 2}}))
    with pytest.raises(InputError, match=r"misshapen inc\.weight"):
        import_seisbench(path, tmp_path)
    (tmp_path / "own.json.v1").unlink()
    with pytest.raises(InputError, match=r"own\.json\.v1 is missing"):
        import_seisbench(path, tmp_path)


def test_nothing_is_published_unless_it_matches_seisbench(models, tmp_path, monkeypatch):
    wrong = Normalisation([2, 1, 0], 3001, "std", jointly=False)
    monkeypatch.setattr(seisbench, "normalisation", lambda model: wrong)
    with pytest.raises(ExportError, match="differs from SeisBench"):
        import_seisbench(saved(lively(models.PhaseNet()), tmp_path), tmp_path / "models")
    assert not (tmp_path / "models").exists()


def test_a_published_name_goes_through_seisbenchs_cache_and_is_not_unpickled(models, tmp_path, monkeypatch):
    path = saved(models.PhaseNet(), tmp_path / "models/v3/phasenet", "centre")
    monkeypatch.setattr(torch, "load", None)
    monkeypatch.setattr("seisbench.cache_root", tmp_path)
    monkeypatch.setattr("seisbench.cache_model_root", tmp_path / "models/v3")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with dead_address() as address:
        monkeypatch.setattr("seisbench.remote_model_root", f"http://{address}/")
        assert find_weights("PhaseNet:centre")[0] == find_weights("phasenet:centre:1")[0] == path
        with pytest.raises(InputError, match="could not fetch the PhaseNet weights 'other'"):
            find_weights("PhaseNet:other")


def test_the_command_leaves_the_home_folder_alone(models, tmp_path):
    path = saved(lively(models.PhaseNet()), tmp_path)
    (home := tmp_path / "home").mkdir()
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("SEISBENCH", "XDG_"))}
    command = [
        sys.executable,
        "-m",
        "quakeserve.cli",
        "import",
        "seisbench",
        path,
        "--name",
        "ours",
        "--fused",
    ]
    done = subprocess.run(command, cwd=tmp_path, env=environment | {"HOME": str(home)}, capture_output=True)
    assert b"Published ours version 1" in done.stdout, done.stderr
    assert list(home.rglob("*")) == []
    assert LocalRunner("ours", tmp_path / "models").manifest.provenance["imported"]["file"] == "own.pt.v1"


def test_the_original_eqtransformers_hand_written_lstms_export(models, tmp_path):
    model = lively(models.EQTransformer(original_compatible="conservative", lstm_blocks=1))
    manifest = import_seisbench(saved(model, tmp_path), tmp_path / "models", ExportOptions(fused=True))
    assert manifest.provenance["checks"]["fp32"]["largest_difference"] < 1e-3


@needs_shared
@pytest.mark.parametrize(("architecture", "stations"), [("PhaseNet", "*"), ("EQTransformer", "*.[BS]*")])
def test_seisbenchs_own_picks_come_back(models, tmp_path, architecture, stations):
    name = architecture.lower()
    stream = obspy.read(RIDGECREST / f"waveforms/{stations}.mseed")
    theirs = (
        getattr(models, architecture).load(VOLPICK / name / "volpick", version_str="1").classify(stream).picks
    )
    import_seisbench(VOLPICK / name / "volpick.pt.v1", tmp_path)
    ours = Client(model=name, repository=tmp_path).pick(stream)

    times_s = defaultdict(list)
    for pick in ours:
        times_s[pick.station, pick.phase].append(pick.time_ns / 1e9)
    errors_s = [
        np.abs(np.array(times_s[pick.trace_id, pick.phase]) - pick.peak_time.timestamp).min()
        for pick in theirs
        if pick.peak_value > 0.5
    ]
    assert len(errors_s) > 200
    assert np.mean(np.array(errors_s) <= 0.05) >= 0.95
    assert len(ours) == pytest.approx(len(theirs), rel=0.03)


@needs_shared
def test_a_reduced_precision_must_keep_the_picks(models, tmp_path):
    weights = VOLPICK / "phasenet/volpick.pt.v1"
    model = models.PhaseNet.load(weights.with_name("volpick"), version_str="1").eval()
    settings = picker_settings(model)
    busy = [shutil.copy(RIDGECREST / "waveforms/CI.SLA.mseed", tmp_path)]
    reference = SeisBenchReference(model, settings, {"waveform": sample_windows(busy, settings, 64)}, True)
    late = {"phase_probability": np.roll(reference.outputs["phase_probability"], 6, axis=2)}
    assert reference.faults(reference.outputs) == []
    assert "pick_agreement goes from 1.000" in reference.faults(late, tolerance=1)[0]

    with pytest.raises(InputError, match="Give busier data"):
        import_seisbench(weights, tmp_path / "models", ExportOptions(data=busy, check_examples=4))


@needs_shared
@pytest.mark.skipif("bf16" not in supported_precisions(), reason="this CPU has no bf16 instructions")
def test_phasenet_keeps_its_picks_in_bf16(tmp_path):
    options = ExportOptions(precision="bf16", data=[RIDGECREST / "waveforms/CI.SLA.mseed"])
    manifest = import_seisbench(VOLPICK / "phasenet/volpick.pt.v1", tmp_path, options)
    assert [stage.precisions[0] for stage in manifest.stages] == ["fp32", "bf16"]
    assert manifest.provenance["checks"]["served"]["scores"]["pick_agreement"] >= 0.99
