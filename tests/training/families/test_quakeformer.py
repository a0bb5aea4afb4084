import numpy as np
import pandas as pd
import pytest
import torch

from quakeserve.client.shaking.inputs import HAS_WAVEFORM, PGA
from quakeserve.common.errors import InputError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.families.quakeformer import family, prior
from quakeserve.training.families.quakeformer.family import FAMILY
from quakeserve.training.families.quakeformer.model import Layer, covering_scale, rotate
from quakeserve.training.families.quakeformer.prior import Kriging
from quakeserve.training.family import as_tensors, fixed_examples, stack_examples
from quakeserve.training.recipe import read_recipe, shipped_recipes
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.shaking.data import Records, ShakingData
from quakeserve.training.tasks.shaking.evaluation import Mvn, coverage, plum, residual_statistics, with_terms
from quakeserve.training.trainer import train
from support.made_networks import pga_table, trained, workshop
from support.shared_data import SHARED, needs_shared

VARIANTS = {
    "compact": ("compact", {}),
    "paper": ("paper", {"layers": 2}),
    "compact warning": ("compact", {"waveforms": True, "early_warning": True}),
    "paper warning": ("paper", {"layers": 2, "early_warning": True}),
}


@pytest.fixture(autouse=True)
def one_thread():
    torch.set_num_threads(1)


def random_network(variant):
    """With every weight disturbed, since the heads start at zero."""
    torch.manual_seed(0)
    config = FAMILY.configure(*VARIANTS[variant])
    network = FAMILY.build(config).eval().requires_grad_(False)
    for weight in network.parameters():
        weight += 0.05 * torch.randn_like(weight)
    return network, as_tensors(FAMILY.example_inputs(config))


def answer(network, inputs, **changes):
    tensors = network.run_stages(inputs | changes)
    return torch.stack([tensors["ln_pga"], tensors["sigma_ln"]], -1)


def assert_close(first, second):
    torch.testing.assert_close(first, second, atol=2e-4, rtol=0)


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_site_depends_on_the_observations_but_not_on_other_sites_or_on_order(variant):
    network, inputs = random_network(variant)
    whole = answer(network, inputs)
    assert_close(answer(network, inputs, sites=inputs["sites"][:, [7, 2]]), whole[:, [7, 2]])

    def stations(rows):
        return {name: inputs[name][:, rows] for name in ("stations", "waveform") if name in inputs}

    assert_close(answer(network, inputs, **stations(torch.randperm(8))), whole)
    fewer = answer(network, inputs, **stations([0, 1, 2]))
    assert (fewer - whole).abs().max() > 2e-3
    masked = inputs["stations"].clone()
    masked[:, 3:, [PGA, HAS_WAVEFORM]] = 0
    assert_close(answer(network, inputs, stations=masked), fewer)


@pytest.mark.parametrize("variant", ["compact warning", "paper warning"])
def test_early_warning_sees_no_later_sample_and_no_pga(variant):
    network, inputs = random_network(variant)
    inputs["elapsed_s"] = torch.full((2, 1), 2.0)
    before = network.run_stages(inputs)

    def changed(first_sample):
        waveform, stations = inputs["waveform"].clone(), inputs["stations"].clone()
        waveform[..., first_sample:], stations[..., PGA] = 1e4, 999
        after = network.run_stages(inputs | {"waveform": waveform, "stations": stations})
        return {name for name in network.output_names() if not torch.equal(before[name], after[name])}

    assert changed(501) == set()
    assert changed(500) == {"ln_pga", "sigma_ln", "magnitude", "epicentre_deg"}


def test_attention_in_blocks_equals_the_papers_dense_mask():
    torch.manual_seed(0)
    layer = Layer(FAMILY.configure("compact"))
    tokens, angles = torch.randn(1, 9, 32), torch.randn(1, 9, 8)
    rotation = torch.cat([angles.cos(), angles.sin()], -1)
    allowed = torch.eye(9, dtype=torch.bool) | (torch.arange(9) < 4)
    query, key, value = layer.project(tokens, rotation)
    dense = layer.update(tokens, (query @ key.mT).masked_fill(~allowed, -torch.inf).softmax(-1) @ value)
    blocks = layer(tokens[:, :4], rotation[:, :4], torch.zeros(4), tokens[:, 4:], rotation[:, 4:])
    assert_close(torch.cat(blocks, 1), dense)


def test_rotary_scores_depend_on_the_offset_in_both_directions_only():
    locations, vectors = random_network("compact")[0].embedder.locations, torch.randn(1, 1, 2, 16)

    def score(*places):
        turned = rotate(vectors, locations(torch.tensor([places]))[1])[0, 0]
        return float(turned[0] @ turned[1])

    reference = score((34.0, -118.0), (34.25, -117.5))
    assert score((36.0, -121.0), (36.25, -120.5)) == pytest.approx(reference, abs=1e-3)
    assert score((34.0, -118.0), (34.5, -117.5)) != pytest.approx(reference, abs=1e-2)
    assert score((34.0, -118.0), (34.25, -117.25)) != pytest.approx(reference, abs=1e-2)


def test_the_paper_preset_has_two_million_parameters():
    assert 2.0e6 < sum(p.numel() for p in FAMILY.build(FAMILY.configure("paper")).parameters()) < 2.6e6


@torch.no_grad()
def test_the_exportable_solver_agrees_with_the_exact_one_on_a_dense_network():
    torch.manual_seed(0)
    places, residuals = torch.tensor([34.0, -118.0]) + 0.3 * torch.randn(1, 800, 2), 0.5 + torch.randn(1, 800)
    arguments = places, torch.stack([torch.randn(1, 800), torch.full((1, 800), 0.35)], -1), residuals
    exact, served = (Kriging().train(mode).weights(*arguments, torch.ones(1, 800)) for mode in (True, False))
    assert (exact - served).norm() < 0.01 * exact.norm()


def test_training_history_is_what_the_other_events_alone_would_give():
    rng = np.random.default_rng(0)
    places = np.tile(45 + rng.uniform(0, 0.3, (10, 2)), (5, 1))
    residuals, events = rng.normal(size=50), np.repeat(np.arange(5), 10)
    values = prior.history_without_own_event(places, residuals, events, prior.SITE_SCALES_KM, 3)
    others = prior.History(prior.anchors_of(places[10:], residuals[10:], 3), prior.SITE_SCALES_KM)
    np.testing.assert_allclose(values[:10], others(torch.tensor(places[:10]).float()), atol=2e-3)


def test_masks_follow_the_paper():
    rng = np.random.default_rng(0)
    assert np.mean([family.station_mask(200, rng).mean() for _ in range(2000)]) == pytest.approx(
        0.64, abs=0.02
    )
    hidden = np.array([family.wave_station_mask(20, rng, np.array([3])) for _ in range(1000)])
    assert not hidden[:, 3].any() and hidden[:, 4:].mean() == pytest.approx(0.5, abs=0.04)

    config = load_checkpoint(trained("interpolator")).config
    examples = FAMILY.datasets(config, ShakingData(path=workshop() / "traces", max_stations=8)).training
    for example in (examples.example(index, rng) for index in range(len(examples))):
        observed, has_waveform = (example["stations"][:, column] > 0 for column in (PGA, HAS_WAVEFORM))
        assert example["is_target"].any() and not example["is_target"][observed].any()
        assert observed[has_waveform].all() and not example["waveform"][~has_waveform].any()


@pytest.fixture(scope="module")
def table_recipe(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pga")
    pga_table().to_csv(folder / "records.csv", index=False)
    (folder / "recipe.toml").write_text(
        f"family = 'quakeformer'\npreset = 'compact'\n[model]\nlayers = 1\n[data]\npath = '{folder}'\n"
        "max_stations = 24\nforecast_fraction = 0.3\n[training]\nsteps = 40\nbatch_size = 8\nthreads = 1\n"
        "validate_every_steps = 40\nlearning_rate = 0.005\nprecision = 'fp32'\n"
    )
    return folder / "recipe.toml"


def test_held_out_records_leave_no_trace_in_the_fitted_config(table_recipe, tmp_path):
    data, config = ShakingData(path=table_recipe.parent), FAMILY.configure("compact")
    records, table = Records(data, False), pga_table()
    assert set(records.event_split) == set(records.station_split) == {"training", "validation", "test"}
    table["pga_gal"] *= np.where(np.isin(np.arange(len(table)), records.training), 1, 50)
    table.to_csv(tmp_path / "changed.csv", index=False)
    fitted = FAMILY.fitted(config, data)
    assert FAMILY.fitted(config, ShakingData(path=tmp_path / "changed.csv")) == fitted
    assert fitted.equation.coefficients[3] == pytest.approx(-1.7, abs=0.15)
    with pytest.raises(InputError, match="table of PGA"):
        FAMILY.fitted(FAMILY.configure("paper"), data)


def test_training_learns_site_terms_and_a_calibrated_sigma(table_recipe, tmp_path):
    checkpoint = load_checkpoint(train(read_recipe(str(table_recipe)), tmp_path / "run", quiet=True))
    report = FAMILY.evaluate(CheckpointRunner(checkpoint), EvaluationRequest((table_recipe,), {"draws": 1}))
    forecast, interpolation = (
        report.tables[task].set_index(["stations", "method"]) for task in ("Forecasting", "Interpolation")
    )
    assert forecast.phi["seen", "QuakeFormer"] < 0.4 < 0.45 < forecast.phi["seen", "ASK14 form"]
    assert interpolation.sigma["seen", "QuakeFormer"] < interpolation.sigma["seen", "MVN on the equation"]
    assert 0.55 < interpolation.in_1_sigma["seen", "QuakeFormer"] < 0.85
    assert forecast.records["unseen", "QuakeFormer"] > 0

    inputs = as_tensors(FAMILY.example_inputs(checkpoint.config))
    described = inputs["sites"].clone()
    described[..., 3:] = torch.tensor([1500.0, 1, 2])  # the data had no elevations or instruments
    assert_close(answer(checkpoint.network, inputs, sites=described), answer(checkpoint.network, inputs))


def test_a_new_site_has_the_history_that_it_would_have_had_with_no_station():
    rng = np.random.default_rng(0)
    events, spots = np.indices((5, 6)).reshape(2, -1)
    places = (35 + rng.uniform(0, 0.2, (6, 2)).round(3))[spots]
    residuals = np.where(events == 4, np.nan, rng.normal(size=30))  # the last event is held out
    found = prior.history_without_own_event(places, residuals, events, prior.SITE_SCALES_KM, 3, spots)
    for row in (0, 9, 29):
        others = (events != events[row]) & (spots != spots[row]) & (events != 4)
        served = prior.History(prior.anchors_of(places[others], residuals[others], 3), prior.SITE_SCALES_KM)
        np.testing.assert_allclose(found[row], served(torch.tensor(places[[row]]).float())[0], atol=2e-3)
    with_station = prior.history_without_own_event(places, residuals, events, prior.SITE_SCALES_KM, 3)
    assert prior.novelty(torch.tensor(found)).min() > 0.9
    assert prior.novelty(torch.tensor(with_station)).max() == 0


def test_sigma_is_calibrated_at_stations_that_training_never_saw(table_recipe, tmp_path):
    recipe = read_recipe(str(table_recipe), ["model.new_site_fraction=0.3", "data.test_station_fraction=0.4"])
    checkpoint = load_checkpoint(train(recipe, tmp_path / "run", quiet=True))
    fitted = checkpoint.config
    records = Records(FAMILY.data_options(fitted, recipe.data), False)
    held_out = family.MaskedEvents(records, "validation", fitted, FAMILY.data_options(fitted, recipe.data))
    batch = as_tensors(stack_examples(fixed_examples(held_out, 2000)))
    with torch.no_grad():
        made = checkpoint.network(batch)
    inside = ((made["ln_pga"] - batch["true_ln_pga"]).abs() < made["sigma_ln"]).float()
    is_new = made["prior"][..., 2] > 0.5
    new, old = ((batch["is_target"] > 0) & kind for kind in (is_new, ~is_new))
    assert [inside[new].mean(), inside[old].mean()] == pytest.approx([0.68, 0.68], abs=0.05)
    assert made["sigma_ln"][new].mean() > 1.2 * made["sigma_ln"][old].mean()

    report = FAMILY.evaluate(
        CheckpointRunner(checkpoint), EvaluationRequest((checkpoint.folder,), {"draws": 1})
    )
    shares = report.tables["Share of records inside QuakeFormer's 68% and 95% intervals"]
    unseen = shares[shares.stations == "unseen"]
    assert len(unseen) == 2
    assert ((unseen.in_68_from < 0.68) & (unseen.in_68_to > 0.68) & (unseen.in_95 > 0.85)).all()


def test_enough_held_out_stations_stand_for_new_sites_alone(table_recipe, monkeypatch):
    recipe = read_recipe(str(table_recipe), ["model.new_site_fraction=0.3"])
    config = FAMILY.configure(recipe.preset, recipe.model)
    data = FAMILY.data_options(config, recipe.data)
    config = FAMILY.fitted(config, data)

    def new_share():
        held_out = family.MaskedEvents(Records(data, False), "validation", config, data)
        batch = as_tensors(stack_examples(fixed_examples(held_out, 200)))
        return prior.novelty(batch["history"])[batch["is_target"] > 0].mean()

    with_hidden_history = new_share()
    monkeypatch.setattr(family, "ENOUGH_HELD_OUT_STATIONS", 1)
    assert 0 < new_share() < with_hidden_history - 0.3


def test_a_checkpoint_from_before_new_sites_keeps_its_tensors():
    network = FAMILY.build(FAMILY.configure("compact"))
    assert [name for name in network.state_dict() if "sigma" in name] == ["heads.sigma_scale"]
    first = load_checkpoint(BUNDLED_REPOSITORY / "quakeformer" / "1" / "checkpoint")
    assert first.network.heads.sigma_scale.shape == (2,)


def test_a_few_wild_errors_do_not_widen_sigma():
    scores = 1.5 * torch.randn(20_000, generator=torch.Generator().manual_seed(0)).abs()
    scores[:20] = 100
    assert covering_scale(scores) == pytest.approx(1.5, abs=0.03)
    assert covering_scale(scores[:5]) == 1


def test_coverage_is_less_sure_where_errors_go_by_station():
    rng = np.random.default_rng(0)
    event, station = np.indices((200, 20)).reshape(2, -1)
    rows = pd.DataFrame({"event": event, "station": station, "predicted": 0.0, "sigma": 1.0})
    apart = coverage(rows.assign(truth=rng.normal(size=len(rows))))
    together = coverage(rows.assign(truth=rng.normal(size=20)[station]))
    assert [apart["in_68"], apart["in_95"]] == pytest.approx([0.68, 0.95], abs=0.02)
    assert (
        apart["in_68_to"] - apart["in_68_from"] < 0.1 < 0.25 < together["in_68_to"] - together["in_68_from"]
    )


def test_early_warning_is_scored_by_seconds_beside_plum(tmp_path):
    runner = CheckpointRunner(load_checkpoint(trained("warner")))
    report = FAMILY.evaluate(runner, EvaluationRequest((workshop() / "traces",)))
    source = report.tables["Magnitude and epicentre"].set_index("seconds")
    assert list(source.index) == [0.5, 1, 2, 3, 4]
    assert source.magnitude_mae[4] < 0.7 * source.mean_magnitude_mae[4]
    assert "PLUM" in set(report.tables["PGA by seconds since the first P"].method)
    assert "any that the model was trained on" in report.notes[0]


def test_baselines_match_values_worked_by_hand():
    station, sites = np.array([[0.0, 0.0]]), np.array([[0.0, 0.0], [0.0, 10 / 111.195], [0.0, 50.0]])
    shift, sigma = Mvn(0.3, 0.4, nugget=0).conditioned(sites, station, np.array([1.0]))
    np.testing.assert_allclose(shift, [1, 0.36 + 0.64 / np.e, 0.36], atol=1e-4)
    assert sigma[2] == pytest.approx(0.5 * np.sqrt(1 - 0.36**2))
    stations = np.array([[0.0, 0.0], [0.0, 0.1], [0.0, 1.0]])
    assert plum(np.array([[0, 0], [0, 0.7]]), stations, np.array([1.0, 2.0, 5.0]), 15).tolist() == [2, 5]

    event, station = np.indices((3, 3)).reshape(2, -1)
    rows = pd.DataFrame({"event": event, "station": station, "truth": (event - 1) + 0.5 * (station - 1)})
    statistics = residual_statistics(with_terms(rows.assign(predicted=0.0, sigma=1.0, seen=True)))
    assert [statistics[name] for name in ("R2", "tau", "phi_site")] == pytest.approx([0, 1, 0.5])


@pytest.mark.parametrize(
    "path",
    [path for name, path in shipped_recipes().items() if name.startswith("quakeformer-")],
    ids=lambda path: path.stem,
)
def test_shipped_recipes_parse(path):
    recipe = read_recipe(path.stem)
    config = FAMILY.configure(recipe.preset or "paper", recipe.model)
    assert not FAMILY.data_options(config, recipe.data).path.is_absolute()


@needs_shared
@pytest.mark.parametrize(
    ("model", "recipe", "least_shares"),
    [
        ("quakeformer", "quakeformer-california-2", [0.65, 0.92]),
        ("quakeformer-europe", "quakeformer-europe", [0.62, 0.91]),
    ],
)
def test_a_bundled_model_beats_its_baselines_on_unseen_events(model, recipe, least_shares):
    from quakeserve.server.local import LocalRunner

    options = {"draws": 2, "root": SHARED / "data/ground_motion"}
    with LocalRunner(model, threads=1) as runner:
        request = EvaluationRequest((shipped_recipes()[recipe],), options)
        *_, shares, differences = FAMILY.evaluate(runner, request).tables.values()
    ahead = differences.set_index("baseline").rmse_difference
    assert ahead["ASK14 form"] < 0 and ahead["MVN on the equation"] < 0
    assert ahead["MVN on QuakeFormer's forecast"] < 0
    unseen = shares[shares.stations == "unseen"]
    assert (unseen[["in_68", "in_95"]] >= least_shares).all(axis=None)
    assert (unseen.in_68 <= 0.73).all()
