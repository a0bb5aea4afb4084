import numpy as np
import pytest
import torch

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.families.seisclip.encoder import OnsetReader, PathFeatures, onset_losses
from quakeserve.training.families.seisclip.family import FAMILY
from quakeserve.training.tasks.picking.augmentation import example_windows
from quakeserve.training.trainer import starting_checkpoint, train
from support.made_events import shrunk_recipe

CONFIG = FAMILY.configure("compact", {"onsets": True})


def onsets_at(p_frame, s_frame):
    logits = torch.zeros(1, 2, 750)
    logits[0, [0, 1], [p_frame, s_frame]] = 50
    return logits


@torch.no_grad()
def test_the_vector_follows_s_minus_p_and_not_the_place_in_the_window():
    torch.manual_seed(0)
    reader = OnsetReader(CONFIG)
    first, later, longer = (
        reader.embed(onsets_at(*frames), torch.ones(1, 2)) for frames in ((100, 130), (300, 330), (100, 132))
    )
    torch.testing.assert_close(later, first, atol=2e-3, rtol=0)
    assert (longer - first).abs().max() > 0.1


def test_the_information_is_read_likewise_and_an_unknown_value_adds_nothing():
    features = PathFeatures().eval()
    info = torch.tensor([[0.1, 0, 0, 0.15, 0, 0.1, 0.25, 0], [0.3, 0, 0, 0.35, 0, 0.1, 0.25, 0]])
    torch.testing.assert_close(*features(info), atol=1e-3, rtol=0)
    assert not features(torch.tensor([[0.1, 0, 0, 0, 0, 0, 0, 0]])).any()


def test_the_losses_are_least_at_the_labels_and_skip_unknown_ones():
    info = torch.tensor([[804 / 6000, 0, 0, 1044 / 6000, 0, 0, 0.25, 0]])  # from the east
    east = torch.tensor([[0.0, 3.0]])
    right = onset_losses(onsets_at(100, 130) / 10, east, info)
    wrong = onset_losses(onsets_at(103, 133) / 10, east.flip(1), info)
    assert all(right[name] < wrong[name] - 0.5 for name in right)
    assert not any(onset_losses(onsets_at(0, 0), east, torch.zeros(1, 8)).values())


@torch.no_grad()
def test_turning_the_sensor_turns_the_direction_that_the_bands_give():
    network = FAMILY.build(CONFIG).eval()
    waveform = torch.tensor(example_windows(6000, 100.0, 1))
    bands, polarisation = network.bands(waveform)
    turned = network.bands(torch.stack([waveform[:, 0], -waveform[:, 2], waveform[:, 1]], 1))[1]
    north, east = network.onsets.read(bands, polarisation)[1][0]
    np.testing.assert_allclose(network.onsets.read(bands, turned)[1][0], [-east, north], atol=1e-3)


def test_an_encoder_with_onsets_still_starts_a_model_without_them(tmp_path):
    recipe = shrunk_recipe("seisclip-pretrain", "model.onsets=true", "training.steps=2")
    parent = load_checkpoint(train(recipe, tmp_path, quiet=True))
    child = starting_checkpoint(shrunk_recipe("seisclip-event-type", f"init={tmp_path}"))
    assert child.network.onsets is None
    assert torch.equal(child.network.embedder.strips.weight, parent.network.embedder.strips.weight)
    with pytest.raises(InputError, match="three components"):
        FAMILY.configure("compact", {"onsets": True, "vertical_only": True})
