import numpy as np
import pandas as pd
import pytest
import torch
from scipy import signal

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.families.seisclip.encoder import PatchEmbedder, Stft
from quakeserve.training.families.seisclip.family import FAMILY
from quakeserve.training.families.seisclip.model import ClassHead
from quakeserve.training.metrics import macro_auc
from quakeserve.training.recipe import read_recipe, shipped_recipes
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.picking.augmentation import example_windows
from quakeserve.training.tasks.windows.examples import Pairs
from quakeserve.training.tasks.windows.reports import out_of_fold
from quakeserve.training.tasks.windows.traces import EventData, EventTraces, mechanism_of_rake
from quakeserve.training.trainer import train
from support.made_events import made_network, recipe_file, runner_of, shrunk_recipe, trained


def unseen(name):
    return evaluate(runner_of(name), EvaluationRequest((recipe_file(name),)))


@pytest.mark.parametrize(("form", "window"), [(120, 100), (600, 20)])
@pytest.mark.parametrize("unit", [1.0, 1e-15, 1e15])
def test_stft_agrees_with_scipy(form, window, unit):
    waveform = example_windows(6000, 100.0, 2).astype(float)
    standard = (waveform - waveform.mean(2, keepdims=True)) / waveform.std(2, keepdims=True)
    expected = np.abs(signal.stft(standard, window="hann", nperseg=window, nfft=100)[2])[:, :, 1:, 1:]
    (found,) = Stft(FAMILY.configure("paper", {"stft_form": form}))(torch.tensor(waveform * unit).float())
    assert found.shape == (2, 3, form, 50)
    np.testing.assert_allclose(found.transpose(2, 3), expected, atol=2e-5)


@pytest.mark.parametrize("stem", ["5x5", "3x5-padded"])
@pytest.mark.parametrize(("form", "tokens"), [(120, 44), (600, 236)])
def test_the_papers_patches(stem, form, tokens):
    embedder = PatchEmbedder(FAMILY.configure("paper", {"stft_form": form, "stem": stem}))
    assert embedder(torch.zeros(1, 3, form, 50))[0].shape == (1, tokens, 384)
    assert embedder.tokens == tokens


@pytest.mark.parametrize(
    "path",
    [path for name, path in shipped_recipes().items() if name.startswith("seisclip-")],
    ids=lambda path: path.stem,
)
def test_recipes_are_valid(path):
    recipe = read_recipe(str(path))
    assert FAMILY.data_options(FAMILY.configure(recipe.preset, recipe.model), recipe.data).sources


def test_no_event_or_held_out_station_is_on_both_sides():
    data = EventData(sources=[{"path": made_network()}], held_out_station_fraction=0.5)
    table = EventTraces(data, ("high", "low")).table
    assert (table.groupby("event_id").part.nunique() == 1).all()
    assert table[table.part == "test"].groupby("label").event_id.nunique().tolist() == [12, 12]
    assert set(table.part[table.station_held_out]) == {"test"}
    whole = EventData(sources=[{"path": made_network(), "training_only": True}])
    assert set(EventTraces(whole).table.part) == {"training"}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({}, "has the label low"),
        ({"label_column": "kind"}, "no column kind"),
        ({"class_boundaries": ["2020-01-05T00:00:00", "2020-01-09T00:00:00"]}, "needs 1 rising"),
    ],
)
def test_labels_that_do_not_fit_the_classes_are_refused(data, message):
    with pytest.raises(InputError, match=message):
        EventTraces(EventData(sources=[{"path": made_network()}], **data), ("high", "other"))


def test_mechanism_classes_follow_the_rake():
    found = mechanism_of_rake(np.array([-90, 270, 100, 0, 180, -170, np.nan]))
    assert found.tolist() == ["normal", "normal", "reverse", *["strike-slip"] * 3, ""]


def test_event_information_is_scaled_as_the_authors_do_and_follows_the_window():
    data = EventData(sources=[{"path": made_network()}])
    traces = EventTraces(data)
    row = traces.table.iloc[0]
    example = Pairs(traces, traces.table, FAMILY.configure("paper").window, data).example(0, None)
    s_sample = 1000 + (row.s_s - row.p_s) * 100
    expected = [1000 / 6000, 0, (row.p_s - 3) / 60, s_sample / 6000, 0, row.distance_km / 300, 0, 0]
    np.testing.assert_allclose(example["event_info"], expected, atol=1e-4)
    assert s_sample < np.abs(example["waveform"]).max(0).argmax() < s_sample + 10


def test_macro_auc_is_the_mean_over_the_classes_that_are_present():
    probability = np.array([[0.9, 0.1, 0], [0.4, 0.2, 0.4], [0.6, 0.4, 0], [0.2, 0.8, 0]])
    assert macro_auc(probability, np.array([0, 0, 1, 1])) == pytest.approx((0.75 + 1) / 2)


def test_a_baseline_in_folds_never_sees_its_own_event():
    events = np.arange(40) % 13

    def predict(training, _, test):
        assert not set(training) & set(test)
        return test

    assert out_of_fold(predict, events, events, pd.Series(events)).tolist() == events.tolist()


def test_pretraining_matches_unseen_windows_to_their_information():
    tables = unseen("seisclip-pretrain").tables
    found = tables["Finding a window's own event information"].set_index("method").auc
    assert found["model"] > 0.7
    assert found["spectral baseline"] > 0.7
    errors = tables["Nearest window of another event"].set_index("method").s_minus_p_mae_s
    assert errors["model"] < errors["chance"]


def test_event_types_are_reported_with_roc_and_confusion(tmp_path):
    report = unseen("seisclip-event-type")
    assert report.tables["Classes"].macro_auc.min() > 0.9
    confusion = report.tables["Confusion matrix"].set_index("true class")
    assert confusion.sum(axis=1).tolist() == [90, 90]
    assert np.trace(confusion) > 150
    report.write_plot(tmp_path / "roc.png")
    assert (tmp_path / "roc.png").stat().st_size > 10_000


def test_class_priors_multiply_the_odds_and_leave_training_alone():
    model = {"task": "classification", "classes": ["high", "low"]}
    even, skewed = (
        ClassHead(FAMILY.configure("compact", model | more)).eval()
        for more in ({}, {"class_priors": [10, 1]})
    )
    skewed.load_state_dict(even.state_dict())
    pooled = torch.randn(4, even.classifier[0].in_features)
    batch = {"label": torch.tensor([0, 1, 0, 1]), "weight": torch.ones(4)}
    even_odds, skewed_odds = (torch.div(*head(pooled)[1].T) for head in (even, skewed))
    torch.testing.assert_close(skewed_odds, 10 * even_odds)
    assert skewed.losses(pooled, batch) == even.losses(pooled, batch)
    with pytest.raises(InputError, match="a number for each of classes"):
        FAMILY.configure("compact", model | {"class_priors": [10]})


def test_location_beats_its_baselines_on_unseen_events():
    table = unseen("seisclip-location").tables["Location"].set_index("method")
    assert table.epicentre_mean_km["model"] < 0.6 * table.epicentre_mean_km.drop("model").min()
    assert table.magnitude_mae["model"] < table.magnitude_mae["always the median"]


def test_mechanisms_are_learnt_from_radiation_patterns():
    table = unseen("seisclip-mechanism").tables["Classes"].set_index("method")
    assert table.macro_auc["model"] > 0.85
    assert table.macro_auc["commonest class"] == 0.5


@pytest.mark.parametrize("name", ["seisclip-location", "seisclip-mechanism"])
def test_station_order_and_padding_change_nothing(name):
    runner, rng = runner_of(name), np.random.default_rng(0)
    inputs = FAMILY.example_inputs(load_checkpoint(trained(name)).config)
    padded = {key: np.concatenate([value, np.zeros_like(value)], 1) for key, value in inputs.items()}
    padded["station_position_km"][:, 3:] = rng.normal(0, 500, (4, 3, 3))
    order = rng.permutation(6)
    expected, found = runner.run(inputs), runner.run({key: value[:, order] for key, value in padded.items()})
    for key in expected:
        np.testing.assert_allclose(found[key], expected[key], atol=1e-4)


@pytest.mark.parametrize(
    ("overrides", "encoder_moves"),
    [((), True), (('training.freeze=["embedder", "backbone"]',), False), (("lora.rank=2",), False)],
    ids=["fine-tune", "frozen", "lora"],
)
def test_downstream_modes(tmp_path, overrides, encoder_moves):
    parent = trained("seisclip-pretrain")
    recipe = shrunk_recipe("seisclip-event-type", f"init={parent}", "training.steps=2", *overrides)
    before, after = (
        load_checkpoint(folder).network.backbone.transformer.blocks[0].qkv
        for folder in (parent, train(recipe, tmp_path, quiet=True))
    )
    change = (getattr(after, "base", after).weight - before.weight).abs().max()
    assert change < 0.02
    assert (change > 0) == encoder_moves
