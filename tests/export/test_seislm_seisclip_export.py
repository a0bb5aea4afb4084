"""Both families through the shared exporter, runner, commands and benchmark."""

import io

import numpy as np
import pandas as pd
import pytest
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client import Client
from quakeserve.export.pipeline import ExportOptions, export
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import Checkpoint, CheckpointRunner, load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.family import get_family
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.trainer import train
from support.made_events import event_streams, made_network, runner_of, shrunk_recipe, trained
from support.recordings import START, recording


def command(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


@pytest.mark.parametrize("name", ["seislm-foreshock", "seisclip-event-type"])
@pytest.mark.parametrize(("target", "precision"), [("openvino", "int8"), ("onnxruntime", "fp16")])
def test_reduced_precision(tmp_path, name, target, precision):
    from quakeserve.runtime.engine import supported_precisions

    if precision == "int8" and "int8" not in supported_precisions():
        pytest.skip("this CPU has no int8 instructions")
    manifest = export(trained(name), tmp_path, ExportOptions(None, target, precision, check_examples=16))
    first, *others = manifest.stages
    assert first.precisions == ("fp32",)  # it sees raw counts
    assert any(stage.precisions[0] == precision for stage in others)
    assert manifest.provenance["checks"]["served"]["scores"]["macro_auc"] > 0.9


def test_a_models_own_threshold_is_set_on_held_out_events_and_served_as_no_setting(tmp_path):
    recipe = shrunk_recipe("seisclip-event-type", "model.decided_accuracy=1", "training.steps=1")
    checkpoint = load_checkpoint(train(recipe, tmp_path / "run", quiet=True))
    assert checkpoint.network.heads.min_probability >= 0.5  # an untrained model makes mistakes
    checkpoint.network.heads.min_probability.fill_(0.999)
    manifest = export(checkpoint, tmp_path / "models", ExportOptions(precision="fp32", check_examples=4))
    assert manifest.settings == runner_of("seisclip-event-type").manifest.settings
    stream, _, row = event_streams(made_network(), "event0")
    stream.select(station="S1").write(tmp_path / "one.mseed", "MSEED")
    classify = [
        "classify",
        f"--time={row.source_origin_time}",
        tmp_path / "one.mseed",
        "--model",
        "seisclip",
        "--repository",
        tmp_path / "models",
    ]
    own, forced = (
        pd.read_csv(io.StringIO(command(*classify, *more))) for more in ([], ["--min-probability", 0])
    )
    assert set(own["class"]) == {"undecided"}
    assert set(forced["class"]) <= {"high", "low"}
    report = evaluate(
        CheckpointRunner(checkpoint), EvaluationRequest((tmp_path / "run",), {"split": "validation"})
    )
    assert report.tables["Answers, undecided below a probability of 1.00"].undecided.tolist() == [1, 1]


@pytest.mark.parametrize(
    ("name", "preset", "model"),
    [("seislm", "lean", {"task": "picking"}), ("seisclip", "compact", {"onsets": True})],
)
def test_models_on_the_lean_front_end_agree_with_pytorch(tmp_path, name, preset, model):
    family = get_family(name)
    config = family.configure(preset, {"layers": 1, **model})
    checkpoint = Checkpoint(family, config, family.build(config).eval())
    inputs = family.example_inputs(config)
    expected = CheckpointRunner(checkpoint).run(inputs)
    export(checkpoint, tmp_path, ExportOptions(precision="fp32"))
    with LocalRunner(name, tmp_path) as runner:
        served = runner.run(inputs)
    for output, values in expected.items():
        np.testing.assert_allclose(served[output], values, atol=1e-3)


def test_seislm_picks_and_is_benchmarked(tmp_path):
    export(trained("seislm-picking"), tmp_path / "models", ExportOptions(precision="fp32", check_examples=4))
    stream, model = recording(40, [(15, 18)]), ["--model", "seislm", "--repository", tmp_path / "models"]
    stream.write(tmp_path / "one.mseed", "MSEED")
    picks = pd.read_csv(io.StringIO(command("pick", tmp_path / "one.mseed", *model, "--p-threshold", 0.1)))
    expected = Client.from_runner(runner_of("seislm-picking")).pick(stream, p_threshold=0.1)
    assert picks.phase.tolist() == [pick.phase for pick in expected]
    assert any(abs(pick.time - START - 15) < 0.3 for pick in expected.select(phase="P"))
    assert "backbone" in command("bench", *model, "--latency-only", "--seconds", 0.1)


def test_an_exported_locator_takes_any_number_of_stations(tmp_path):
    checkpoint = load_checkpoint(trained("seisclip-location"))
    export(checkpoint, tmp_path, ExportOptions(precision="fp32", check_examples=4))
    inputs = checkpoint.family.example_inputs(checkpoint.config)
    expected = runner_of("seisclip-location").run(inputs)["hypocentre_km"]
    with LocalRunner("seisclip", tmp_path) as runner:
        for padding in (0, 6):
            padded = {
                name: np.insert(values[:3, ::-1], [1] * padding, 0, axis=1) for name, values in inputs.items()
            }
            np.testing.assert_allclose(runner.run(padded)["hypocentre_km"], expected[:3], atol=1e-3)
    assert "stft" in command(
        "bench", "--model", "seisclip", "--repository", tmp_path, "--latency-only", "--seconds", 0.1
    )


@pytest.mark.parametrize(
    ("name", "model", "output"),
    [
        ("seislm", {"task": "picking"}, "phase_probability"),
        ("seislm", {}, "embedding"),
        ("seisclip", {"stft_form": 600}, "embedding"),
    ],
)
def test_a_narrowed_paper_preset_agrees_with_pytorch_when_fused(tmp_path, name, model, output):
    family = get_family(name)
    config = family.configure(
        "paper", {"width": 48, "layers": 1, "attention_heads": 1, "feed_forward": 32, **model}
    )
    manifest = export(Checkpoint(family, config, family.build(config)), tmp_path, ExportOptions(fused=True))
    assert manifest.outputs[0].name == output
    assert manifest.provenance["checks"]["fp32"]["largest_difference"] < 1e-3
