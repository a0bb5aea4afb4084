import json
import math

import numpy as np
import pytest
import torch

from quakeserve.client import Client
from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.families.seislm.encoder import PretrainingConfig
from quakeserve.training.families.seislm.family import FAMILY
from quakeserve.training.families.seislm.model import (
    Quantiser,
    contrastive_loss,
    diversity_loss,
    lean_picking_loss,
    picking_loss,
    span_mask,
)
from quakeserve.training.recipe import read_recipe, shipped_recipes
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.picking.sources import PickingData, open_source
from quakeserve.training.tasks.unlabelled import UnlabelledData, unlabelled_datasets
from quakeserve.training.trainer import train
from support.made_events import (
    EVENTS,
    event_streams,
    made_network,
    made_picks,
    recipe_file,
    runner_of,
    shrunk_recipe,
    trained,
)
from support.recordings import START, recording

PAPER = PretrainingConfig()


@pytest.mark.parametrize(("preset", "millions"), [("paper", 11.4), ("paper-large", 90.7)])
def test_paper_presets_have_the_papers_size(preset, millions):
    config = FAMILY.configure(preset)
    with torch.device("meta"):
        count = sum(p.numel() for p in FAMILY.build(config).parameters())
    assert (round(count / 1e6, 1), config.tokens) == (millions, 749)


@pytest.mark.parametrize(
    "path",
    [path for name, path in shipped_recipes().items() if name.startswith("seislm-")],
    ids=lambda path: path.stem,
)
def test_recipes_are_valid(path):
    recipe = read_recipe(str(path))
    assert FAMILY.data_options(FAMILY.configure(recipe.preset, recipe.model), recipe.data).sources


def test_masks_are_spans_over_about_half_of_the_tokens():
    torch.manual_seed(0)
    mask = span_mask(32, 749, PAPER, torch.device("cpu")).numpy()
    assert mask.mean() == pytest.approx(1 - (1 - 0.065) ** 10, abs=0.02)
    edges = np.flatnonzero(np.diff(mask[0], prepend=False, append=False)).reshape(-1, 2)
    assert np.diff(edges).min() >= 10


@pytest.mark.parametrize("channels", [32, 1024])
def test_a_new_quantiser_is_undecided_at_any_width(channels):
    torch.manual_seed(0)
    codes, chosen, probability = Quantiser(channels, PAPER)(torch.randn(1, 100, channels))
    assert -(probability * probability.log()).sum(-1).mean().item() == pytest.approx(
        math.log(320) - 0.5, abs=0.1
    )
    assert (codes.shape, chosen.shape) == ((1, 100, 256), (1, 100, 2))


def test_codes_are_whole_codewords_and_pass_gradients():
    quantiser = Quantiser(16, PAPER)
    codes, chosen, _ = quantiser(torch.randn(1, 5, 16))
    torch.testing.assert_close(codes[0, :, 128:], quantiser.codebooks[1, chosen[0, :, 1]])
    codes.square().sum().backward()
    assert quantiser.logits.weight.grad.abs().sum() > 0


def test_temperature_falls_over_a_run():
    network = FAMILY.build(FAMILY.configure("compact"))
    for fraction, temperature in ((0, 2.0), (0.5, 1.0), (1, 0.5)):
        network.set_progress(fraction)
        assert network.heads.quantiser.temperature == pytest.approx(temperature)


def test_contrastive_loss_at_its_extremes():
    mask = span_mask(2, 64, PAPER, torch.device("cpu"))
    distinct, numbers = torch.eye(64).expand(2, -1, -1), torch.arange(64)[None, :, None].expand(2, -1, 2)
    perfect = contrastive_loss(distinct, distinct, numbers, mask, PAPER)
    assert perfect == pytest.approx(math.log(1 + 100 * math.exp(-10)), abs=1e-4)
    blind = contrastive_loss(torch.ones(2, 64, 64), distinct, numbers, mask, PAPER)
    assert blind == pytest.approx(math.log(101), abs=1e-4)
    assert contrastive_loss(torch.ones(2, 64, 64), distinct, numbers * 0, mask, PAPER) == 0


def test_all_negatives_are_the_other_masked_tokens_with_other_codewords():
    config = PretrainingConfig(negatives="all")
    mask = (torch.arange(64) < 20).expand(2, -1)
    distinct = torch.eye(64).expand(2, -1, -1)
    numbers = torch.arange(64)[None, :, None].expand(2, -1, 2)
    blind = torch.ones(2, 64, 64)
    assert contrastive_loss(blind, distinct, numbers, mask, config) == pytest.approx(math.log(20), abs=1e-4)
    in_pairs = contrastive_loss(blind, distinct, numbers // 2, mask, config)
    assert in_pairs == pytest.approx(math.log(19), abs=1e-4)
    perfect = contrastive_loss(distinct, distinct, numbers, mask, config)
    assert perfect == pytest.approx(math.log(1 + 19 * math.exp(-10)), abs=1e-4)


def test_the_lean_loss_is_the_same_cross_entropy():
    torch.manual_seed(0)
    logits = 2 * torch.randn(3, 2, 50)
    batch = {"phase_target": torch.rand(3, 2, 50), "phase_weight": torch.rand(3, 2, 50).round()}
    with_noise = torch.cat([logits, torch.zeros(3, 1, 50)], 1)
    torch.testing.assert_close(lean_picking_loss(logits, batch), picking_loss(with_noise, batch))


def test_a_lean_picker_learns_from_an_encoder_that_was_pretrained_on_a_shorter_window(tmp_path):
    short = ["model.picker.window_samples=720", "training.steps=3"]
    encoder = train(shrunk_recipe("seislm-pretrain", "preset=lean", *short), tmp_path / "first", quiet=True)
    recipe = shrunk_recipe("seislm-picking", "preset=lean", f"init={encoder}", "training.steps=60")
    picker = load_checkpoint(train(recipe, tmp_path / "second", quiet=True))
    picks = Client.from_runner(CheckpointRunner(picker)).pick(recording(40, [(15, 18)]), p_threshold=0.1)
    assert any(abs(pick.time - START - 15) < 0.3 for pick in picks.select(phase="P"))


def test_pretraining_leaves_out_the_events_that_a_picker_holds_out():
    source = {"path": made_picks(), "validation_fraction": 0.4}
    picking = PickingData(sources=[source])
    held_out = open_source(picking.sources[0], picking).validation_rows
    windows = unlabelled_datasets(1200, UnlabelledData(sources=[source]))
    rows = [reader.args[0] for reader in windows.training.readers]
    assert len(held_out) > 20 and len(rows) > 20
    assert not set(rows) & set(held_out)


def test_diversity_loss_at_its_extremes():
    mask, each = torch.ones(1, 8, dtype=torch.bool), torch.eye(8)[None, :, None]
    assert diversity_loss(each, mask) == pytest.approx(0, abs=1e-4)
    assert diversity_loss(each[:, :1].expand(1, 8, 1, 8), mask) == pytest.approx(7 / 8, abs=1e-4)


def test_a_phase_that_may_be_unlabelled_is_not_punished():
    says_s = torch.tensor([-9.0, 9, -9])[None, :, None]
    batch = {"phase_target": torch.zeros(1, 2, 1), "phase_weight": torch.ones(1, 2, 1)}
    assert picking_loss(says_s, batch) > 10
    assert picking_loss(says_s, {**batch, "phase_weight": torch.tensor([[[1.0], [0.0]]])}) < 1e-4


def test_pretraining_learns_from_plain_miniseed(tmp_path):
    events = [(start, start + 3) for start in range(2, 230, 8)]
    recording(240, events).write(tmp_path / "plain.mseed", "MSEED")
    sources = f"data.sources=[{{path = '{tmp_path / 'plain.mseed'}'}}]"
    recipe = shrunk_recipe("seislm-pretrain", sources, "training.validate_every_steps=10")
    log = (train(recipe, tmp_path / "run", quiet=True) / "log.jsonl").read_text().splitlines()
    first, *_, last = (json.loads(line)["training_losses"]["contrastive"] for line in log)
    assert last < first - 0.2

    tuned = shrunk_recipe("seislm-picking", f"init={tmp_path / 'run'}", "lora.rank=2", "training.steps=2")
    before = load_checkpoint(tmp_path / "run").network.backbone.transformer.blocks[0].qkv
    after = (
        load_checkpoint(train(tuned, tmp_path / "lora", quiet=True))
        .network.backbone.transformer.blocks[0]
        .qkv
    )
    assert torch.equal(after.base.weight, before.weight)
    assert after.up.weight.abs().sum() > 0


def test_a_recording_too_short_to_pretrain_on_is_refused(tmp_path):
    recording(3, ()).write(tmp_path / "short.mseed", "MSEED")
    recipe = shrunk_recipe("seislm-pretrain", f"data.sources=[{{path = '{tmp_path / 'short.mseed'}'}}]")
    with pytest.raises(InputError, match="12 s or more"):
        train(recipe, tmp_path / "run", quiet=True)


def test_the_picker_is_scored_on_three_tasks():
    report = evaluate(
        runner_of("seislm-picking"),
        EvaluationRequest((made_picks(),), {"max_traces": 24, "trained_events": True}),
    )
    tasks = report.tables["Three tasks"].set_index("method")
    assert tasks.loc["model", "phase_auc"] > 0.85
    assert tasks.loc["model", "P_mae_s"] < 0.5
    assert tasks.loc["STA/LTA", "P_mae_s"] < 0.5
    assert "Picks" in report.tables


def test_the_picker_ignores_unit_and_offset_and_takes_dead_channels():
    runner = runner_of("seislm-picking")
    waveform = FAMILY.example_inputs(load_checkpoint(trained("seislm-picking")).config)["waveform"]
    plain = runner.run({"waveform": waveform})["phase_probability"]
    for changed in (waveform * np.float32(1e-12), waveform + np.float32(1e4)):
        np.testing.assert_allclose(runner.run({"waveform": changed})["phase_probability"], plain, atol=0.01)
    assert np.isfinite(runner.run({"waveform": waveform * 0})["phase_probability"]).all()


def test_foreshocks_are_told_from_aftershocks_of_unseen_events():
    runner = runner_of("seislm-foreshock")
    report = evaluate(runner, EvaluationRequest((recipe_file("seislm-foreshock"),)))
    assert report.tables["Classes"].macro_auc[0] > 0.95
    assert report.tables["Confusion matrix"]["true class"].tolist() == ["foreshock", "aftershock"]
    stream, _, row = event_streams(made_network(), f"event{EVENTS - 1}")
    answers = Client.from_runner(runner).classify(stream.select(station="S1"), row.source_origin_time)
    assert answers.to_dataframe()["class"].tolist() == ["aftershock"]
