"""A new version takes the traffic only if it is not clearly worse, and can be tried and undone."""

import csv
import io
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import obspy
import pytest
from tritonclient.grpc import InferenceServerClient
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.client import Client
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.export.checks import Reference, export_examples
from quakeserve.export.promotion import StageRunner, is_clearly_worse, judge
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import active_version, read_manifest
from quakeserve.server.triton import Security
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.family import Score
from support.labelled_sets import write_made_set
from support.onnx_pickers import TRAINED_AS, save_picker
from support.toy_model import publish_toy_model, toy_windows
from support.triton import running_triton, tensors


def command(*arguments):
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result


@pytest.mark.parametrize(
    ("new", "old", "kind", "count", "is_worse"),
    [
        (0.0, 0.8, "rate", 4, True),
        (0.70, 0.80, "rate", 512, True),
        (0.70, 0.80, "rate", 16, False),
        (0.77, 0.80, "rate", 100_000, False),
        (0.67, 1.0, "rate", None, False),
        (9.0, 8.0, "error", 512, False),
        (12.0, 8.0, "error", 512, True),
    ],
)
def test_chance_does_not_count_as_worse(new, old, kind, count, is_worse):
    assert is_clearly_worse(Score(new, kind), Score(old, kind), count) == is_worse


def test_pickers_are_compared_on_the_check_data(tmp_path):
    checkpoint = load_checkpoint("seismollm")
    examples = export_examples(checkpoint, [write_made_set(tmp_path / "set", 32)], 16, print)
    reference = Reference(checkpoint, examples.check, labelled=True)
    bundled = read_manifest(BUNDLED_REPOSITORY, "seismollm")
    deaf = publish_toy_model(tmp_path, settings=PickerSettings(p_threshold=1, s_threshold=1))

    verdict = judge(StageRunner.published(tmp_path, deaf), BUNDLED_REPOSITORY, bundled, reference)
    assert not verdict.is_fit
    assert "check examples (p_f1 0.000 against" in verdict.text
    verdict = judge(
        StageRunner.published(BUNDLED_REPOSITORY, bundled), BUNDLED_REPOSITORY, bundled, reference
    )
    assert verdict.is_fit and "check examples" in verdict.text


def test_without_labels_a_proved_model_gives_way_only_to_its_own_answers():
    checkpoint = load_checkpoint("seisclip-event-type")
    reference = Reference(checkpoint, checkpoint.family.example_inputs(checkpoint.config), labelled=False)
    other, own = (read_manifest(BUNDLED_REPOSITORY, "seisclip-event-type", version) for version in (1, 2))
    new = StageRunner.published(BUNDLED_REPOSITORY, own)
    assert judge(new, BUNDLED_REPOSITORY, own, reference).is_fit
    assert not judge(new, BUNDLED_REPOSITORY, other, reference).is_fit
    assert judge(new, BUNDLED_REPOSITORY, other.model_copy(update={"provenance": {}}), reference).is_fit


@contextmanager
def following(server):
    """The supervisor's loop, with stock clients that never retry. Yields each model's answering versions."""
    stop, seen = threading.Event(), {"own": [], "own-picks": []}

    def supervise():
        while not stop.wait(0.1):
            server.follow_repository()

    def send(name):
        inputs = tensors(waveform=toy_windows(2, samples=1000))
        with InferenceServerClient(server.grpc_address) as client:
            while not stop.wait(0.02):
                version = int(client.infer(name, inputs).get_response().model_version)
                if seen[name][-1:] != [version]:
                    seen[name].append(version)

    with ThreadPoolExecutor() as pool:
        running = [pool.submit(supervise), *(pool.submit(send, name) for name in seen)]
        try:
            yield seen
        finally:
            stop.set()
        for one in running:
            one.result()  # raises for any failed request


def test_import_stage_compare_roll_out_and_roll_back_under_load(tmp_path):
    repository = "--repository", tmp_path / "models"
    obspy.read().write(tmp_path / "quake.mseed", "MSEED")

    def bring(bias, *options):
        graph = save_picker(tmp_path / "own.onnx", (1, 1000, 3), bias=bias)
        return command("import", "onnx", graph, "--name", "own", *TRAINED_AS, *repository, *options)

    def picked(*options):
        rows = csv.DictReader(
            io.StringIO(command("pick", tmp_path / "quake.mseed", *served, *options).stdout)
        )
        return {int(row["model_version"]) for row in rows}

    bring(-6.0)
    controlled = Security(control_token="control-token-for-tests")
    with running_triton(tmp_path / "models", security=controlled) as server, following(server) as seen:
        address = "--server", server.grpc_address
        served = *address, "--model", "own", "--timeout", 120
        held = bring(-60.0)
        assert "version 2 is staged and not active" in held.stderr and "p_f1 0.000 against 0." in held.stderr
        assert "It is staged" in bring(-5.0, "--inactive").stdout

        assert picked() == {1}
        assert picked("--model-version", 3) == {3}
        assert picked("--model-version", 2) == set()
        gate = command(
            "bench", *served, "--model-version", 3, "--against", 1, "--seconds", 0.1, "--max-slowdown", 1000
        )
        assert "own version 3" in gate.stdout and "own version 1" in gate.stdout

        command("rollout", "own", *repository, *address)
        assert picked() == {3}
        with Client(server.grpc_address, model="own", model_version=1) as client:
            assert {pick.model_version for pick in client.pick(obspy.read())} == {1}
        back = command("rollout", "own", "--back", *repository, *address)
        assert "own version 1 is active" in back.stdout and "own-picks version 1 is active" in back.stdout
        assert picked() == {1}
    assert seen == {"own": [1, 3, 1], "own-picks": [1, 3, 1]}

    listed = command("models", *repository).stdout
    for line in (
        "own version 1 (also holds 2, 3)",
        "2 staged: it is clearly worse",
        "3 activated",
        "1 restored",
    ):
        assert line in listed
    assert "is active as you asked" in bring(-60.0, "--activate").stderr
    assert active_version(tmp_path / "models", "own-picks") == 4
