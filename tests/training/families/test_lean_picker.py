"""The lean preset: what it is blind to, what it learns, and how sure it says it is."""

import numpy as np
import pytest
import torch

from quakeserve.training.family import as_tensors, get_family, stack_examples
from quakeserve.training.nn.front_ends import quick_log
from quakeserve.training.nn.layers import fold_layers
from quakeserve.training.tasks.picking.labels import LabelShape, WindowLabels
from quakeserve.training.tasks.picking.scores import (
    ONE_SIGMA_SHARE,
    UNCERTAINTY_OF,
    calibration_factor,
    errors_and_uncertainties,
)

FAMILY = get_family("seismollm")
CONFIG = FAMILY.configure("lean")
WAVEFORM = torch.as_tensor(FAMILY.example_inputs(CONFIG)["waveform"])


@pytest.fixture
def network():
    torch.manual_seed(0)
    network = FAMILY.build(CONFIG)
    network(WAVEFORM)  # gives BatchNorm statistics that folding could get wrong
    return network.eval()


@torch.no_grad()
def answers(network, waveform):
    tensors = network.run_stages({"waveform": waveform})
    return {name: tensors[name].numpy() for name in network.output_names()}


def test_it_has_the_released_outputs_and_four_uncertainties(network):
    shapes = {name: values.shape[1:] for name, values in answers(network, WAVEFORM).items()}
    assert list(shapes.items())[:5] == [
        ("phase_probability", (2, 6000)),
        ("polarity_up", (1500,)),
        ("magnitude", (125,)),
        ("distance_km", (125,)),
        ("back_azimuth_deg", (375,)),
    ]
    assert list(shapes)[5:] == list(UNCERTAINTY_OF)


def test_units_offsets_and_folding_change_no_answer(network):
    expected = answers(network, WAVEFORM)
    fold_layers(network)
    for waveform in (WAVEFORM * 1e-12, WAVEFORM * 1e9, WAVEFORM + 3000):
        found = answers(network, waveform)
        for name in ("phase_probability", "distance_km", "p_time_uncertainty_s"):
            np.testing.assert_allclose(found[name], expected[name], rtol=0.01)


def test_silence_gives_finite_answers_and_no_direction(network):
    found = answers(network, torch.zeros(1, 3, 6000))
    assert all(np.isfinite(values).all() for values in found.values())
    assert found["back_azimuth_uncertainty_deg"] == pytest.approx(180 * ONE_SIGMA_SHARE, abs=0.01)


def test_the_front_end_is_causal_and_its_polarisation_rotates_with_the_sensor(network):
    waveform = WAVEFORM[:1].clone()
    features, polarisation = network.preprocess(waveform)
    waveform[:, :, 4000:] = waveform[:, :, 3999:4000]
    torch.testing.assert_close(network.preprocess(waveform)[0][:, :, :500], features[:, :, :500])
    quarter_turn = WAVEFORM[:1, [0, 2, 1]] * torch.tensor([1, -1, 1])[:, None]
    expected = polarisation[:, :, [1, 0]] * torch.tensor([-1, 1])[:, None]
    torch.testing.assert_close(network.preprocess(quarter_turn)[1], expected, atol=1e-4, rtol=1e-4)


def test_the_quick_logarithm_holds_over_every_energy():
    energy = torch.logspace(-12, 6, 5000)
    torch.testing.assert_close(quick_log(energy), energy.log(), atol=1e-4, rtol=0)


def test_only_known_labels_add_loss(network):
    labels = WindowLabels([{"p_sample": 1000.0, "back_azimuth_deg": 30.0}])
    example = LabelShape((10, 10), 25).arrays(WAVEFORM[0].numpy(), labels)
    losses = FAMILY.losses(network, as_tensors(stack_examples([example])))
    assert {name for name, loss in losses.items() if loss != 0} == {"picking", "back_azimuth"}
    sum(losses.values()).backward()
    assert all(weight.grad.isfinite().all() for weight in network.parameters())


def test_calibration_makes_one_deviation_hold_68_percent(network):
    rng = np.random.default_rng(0)
    examples = []
    for row in range(24):
        events = [{"p_sample": at, "distance_km": rng.uniform(5, 90)} for at in rng.uniform(100, 5900, 5)]
        examples.append(LabelShape((10, 10), 25).arrays(WAVEFORM[row % 4].numpy(), WindowLabels(events)))
    batch = stack_examples(examples)
    with torch.no_grad():
        FAMILY.calibrate(network, as_tensors(batch))
    found = errors_and_uncertainties(
        CONFIG.picker, answers(network, torch.as_tensor(batch["waveform"])), batch
    )
    errors_km, stated_km = found["distance_uncertainty_km"]
    assert np.mean(np.abs(errors_km) <= stated_km) == pytest.approx(ONE_SIGMA_SHARE, abs=0.01)
    assert network.heads.uncertainty_scales[[0, 1, 3]].tolist() == [1, 1, 1]  # which had no labels


def test_a_gaussian_error_calibrates_to_its_standard_deviation():
    errors_s = np.random.default_rng(0).normal(0, 0.06, 5000)
    factor = calibration_factor("p_time_uncertainty_s", errors_s, np.full(5000, 0.02))
    assert factor == pytest.approx(3, rel=0.04)


def test_parts_that_do_not_fit_are_refused():
    with pytest.raises(ValueError, match="go together"):
        FAMILY.configure("lean", {"heads": "paper", "tasks": ["picking"]})
    with pytest.raises(ValueError, match="odd kernels"):
        FAMILY.configure("lean", {"head_kernels": [4]})
