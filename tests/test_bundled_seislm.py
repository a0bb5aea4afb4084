import obspy
import pytest

from quakeserve.client import Client
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.recipe import read_recipe
from quakeserve.training.report import EvaluationRequest
from support.rjob import P_TIME, S_TIME
from support.shared_data import RIDGECREST, needs_shared


@pytest.mark.parametrize("runs", ["served", "checkpoint"])
def test_the_example_earthquake(runs):
    runner = LocalRunner("seislm") if runs == "served" else CheckpointRunner(load_checkpoint("seislm"))
    p, s = Client.from_runner(runner).pick(obspy.read())
    assert (p.phase, s.phase) == ("P", "S")
    assert abs(p.time - P_TIME) <= 0.05
    assert abs(s.time - S_TIME) <= 0.1


def test_the_checkpoint_follows_its_recipe():
    checkpoint, recipe = load_checkpoint("seislm"), read_recipe("seislm-lean-picking")
    assert checkpoint.config == checkpoint.family.configure(recipe.preset, recipe.model)


@needs_shared
def test_recall_on_the_ridgecrest_hour():
    request = EvaluationRequest((RIDGECREST / "waveforms",), {"picks": RIDGECREST / "picks.csv"})
    table = evaluate(LocalRunner("seislm"), request).tables["Picks"]
    # Just under the model card's figures, for P and S.
    assert (table["recall"] >= [0.765, 0.645]).all()
