import numpy as np
import pytest
import torch

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.families.diffusion.family import FAMILY
from quakeserve.training.families.diffusion.model import add_noise, envelope_loss, sample
from quakeserve.training.family import as_tensors, fixed_examples, stack_examples
from quakeserve.training.recipe import read_recipe
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.generating.evaluation import similarity
from quakeserve.training.tasks.generating.pairs import AlignedRecords, GeneratorData, RecordPairs
from support.made_networks import trained, workshop


@pytest.mark.parametrize("steps", [1, 4, 10])
def test_sampling_agrees_with_diffusers(steps):
    diffusers = pytest.importorskip("diffusers")
    scheduler = diffusers.DDIMScheduler(
        beta_schedule="squaredcos_cap_v2",
        prediction_type="sample",
        timestep_spacing="trailing",
        clip_sample=False,
    )
    scheduler.set_timesteps(steps)
    torch.manual_seed(0)
    start, noise = torch.randn(2, 3, 4, 1, 8)

    def denoise(latent, level):
        return torch.tanh(latent.roll(1, -1)) + level[:, None, None, None] / 1000

    theirs = start
    for step in scheduler.timesteps:  # their step 0 is our level 1
        theirs = scheduler.step(denoise(theirs, (step + 1.0).expand(3)), step, theirs).prev_sample
    torch.testing.assert_close(
        sample(denoise, start, torch.full((3,), 1000.0), steps), theirs, atol=1e-3, rtol=0
    )
    levels = torch.tensor([10, 400, 990])
    expected = scheduler.add_noise(start, noise, levels - 1)
    torch.testing.assert_close(add_noise(start, noise, levels.float()), expected, atol=1e-3, rtol=0)


def test_the_paper_preset_has_the_papers_shapes():
    small = {"widths": [8, 8, 8], "autoencoder_width": 8, "sampling_steps": 1}
    config = FAMILY.configure("paper", small)
    with torch.no_grad():
        tensors = FAMILY.build(config).eval().run_stages(as_tensors(FAMILY.example_inputs(config)))
    assert tensors["latent"].shape == (2, 64, 16, 94) and tensors["spectrogram"].shape == (2, 3, 64, 376)


def test_a_pair_is_one_event_at_two_stations_and_events_are_not_split():
    config = load_checkpoint(trained("diffusion")).config
    records = AlignedRecords(GeneratorData(path=workshop() / "traces"), config.samples, config.lead_s)
    table, pairs = records.table, RecordPairs(records, "training", config.scales, config.latent_shape, 0)
    assert (table.groupby("source_id").split.nunique() == 1).all() and table.split.nunique() == 3
    for target, others in zip(pairs.rows, pairs.partners, strict=True):
        assert len(others) == 5 and target not in others
        assert (table.source_id[others] == table.source_id[target]).all()
    example = pairs.example(0, np.random.default_rng(0))
    assert any(np.array_equal(example["observed"], records.spectrogram(row)) for row in pairs.partners[0])
    with pytest.raises(InputError, match=r"lower model\.lead_s"):
        AlignedRecords(GeneratorData(path=workshop() / "traces"), 1008, 30.0)


@pytest.mark.parametrize("paired", [True, False])
def test_the_end_to_end_loss_reaches_every_part_and_only_paired_training_reads_the_source(paired):
    checkpoint = load_checkpoint(trained("diffusion"))
    config = checkpoint.config.model_copy(update={"paired": paired})
    network = FAMILY.build(config)
    network.load_state_dict(checkpoint.network.state_dict())
    examples = FAMILY.datasets(config, GeneratorData(path=workshop() / "traces")).training
    batch = as_tensors(stack_examples(fixed_examples(examples, 4)))
    batch["observed"].requires_grad_()
    FAMILY.losses(network, batch)["spectrogram"].backward()
    assert all(weight.grad is not None for weight in network.parameters())
    assert (batch["observed"].grad is not None) == paired


def test_similarity_of_known_cases():
    real = np.random.default_rng(0).standard_normal((3, 2000)) * np.hanning(2000) * 1e-6
    halved = similarity(real, real / 2)
    expected = {
        "envelope_corr": 1,
        "snr_db": 6.02,
        "spectrogram_mse": np.log(2) ** 2,
        "log10_peak_ratio": -0.301,
    }
    assert {name: halved[name] for name in expected} == pytest.approx(expected, abs=0.01)


def test_evaluation_sets_the_generator_beside_the_nearest_training_record():
    checkpoint = load_checkpoint(trained("diffusion"))
    runner = CheckpointRunner(checkpoint)
    report = FAMILY.evaluate(runner, EvaluationRequest((workshop() / "diffusion.toml",), {"max_records": 6}))
    table = report.tables["Paired generator against real records"].set_index("method")
    assert len(table) == 5 and table.envelope_corr["nearest training record"] > 0.6
    assert table.envelope_corr["the real spectrogram, inverted"] > 0.95
    assert table.spectrogram_mse["generated"] < checkpoint.config.log_deviation**2  # always the mean
    assert len(report.figure.axes) == 6
    gains = report.tables["Envelope correlation of the generated records less each baseline's"]
    assert len(gains) == 2
    for line in gains.to_dict("records"):
        expected = table.envelope_corr["generated"] - table.envelope_corr[line["baseline"]]
        assert line["from"] <= line["gain"] == pytest.approx(expected)
        assert line["gain"] <= line["to"]


def test_the_envelope_loss_follows_the_loud_frames_and_their_size():
    real = torch.full((1, 3, 64, 40), -20.0)
    real[..., 10:14] = -12
    noisier = real.clone()
    noisier[..., 20:] += 2
    assert envelope_loss(real, real) == pytest.approx(0, abs=1e-5)
    assert envelope_loss(noisier, real) < 0.01 < 1 < envelope_loss(real.roll(8, 3), real)
    assert envelope_loss(real - 1, real) == pytest.approx(0.3 * 0.5, abs=1e-4)


def test_a_blurred_event_keeps_its_path_and_its_level_follows_its_magnitude():
    config = load_checkpoint(trained("diffusion")).config
    records = AlignedRecords(GeneratorData(path=workshop() / "traces"), config.samples, config.lead_s)
    plain, blurred = (
        RecordPairs(records, "training", config.scales, (1,), 0.0, km).example(0, np.random.default_rng(0))
        for km in (0.0, 1.0)
    )
    change = blurred["condition"] - plain["condition"]
    assert (change != 0).tolist() == [False] * 3 + [True] * 3 + [False] * 3 + [True] * 2
    ln_gain = np.log(10) * change[10] * config.scales.magnitude[1]
    for name in ("observed", "target"):
        np.testing.assert_allclose(blurred[name] - plain[name], ln_gain, atol=1e-4)


@pytest.mark.parametrize("name", ["diffusion-compact", "diffusion-paper"])
def test_shipped_recipes_parse(name):
    recipe = read_recipe(name)
    assert not FAMILY.data_options(
        FAMILY.configure(recipe.preset, recipe.model), recipe.data
    ).path.is_absolute()
