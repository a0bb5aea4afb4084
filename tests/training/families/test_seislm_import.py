"""The reference is Hugging Face's wav2vec 2.0, which the authors' model is built from and named after."""

import shutil

import numpy as np
import pytest
import torch
import torch.nn.functional as F

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import find_checkpoint, load_checkpoint
from quakeserve.training.families.seislm.family import import_seislm
from quakeserve.training.tasks.picking.augmentation import example_windows
from support.authors_weights import seislm_model


@pytest.fixture(scope="module")
def theirs():
    return seislm_model()


def imported(state, folder):
    torch.save({"state_dict": state, "epoch": 3}, folder / "theirs.ckpt")
    import_seislm(folder / "theirs.ckpt", folder / "ours")
    return load_checkpoint(folder / "ours")


@torch.no_grad()
def test_a_picker_gives_the_same_probabilities(theirs, tmp_path):
    waveform, model = torch.tensor(example_windows(3001, 100.0, 1)), theirs["model"]
    x = standard = (waveform - waveform.mean(2, keepdim=True)) / waveform.std(2, correction=0, keepdim=True)
    for layer in model.wav2vec2.feature_extractor.conv_layers:
        x = layer(x)
    context = model.wav2vec2.encoder(model.wav2vec2.feature_projection(x.transpose(1, 2))[0])[0]
    x = torch.cat([F.interpolate(context.transpose(1, 2), 3001, mode="linear"), standard], 1)
    expected = model.classifier(model.double_conv["double_conv"](x).transpose(1, 2)).softmax(2)

    found = imported(theirs.state_dict(), tmp_path).network.run_stages({"waveform": waveform})
    np.testing.assert_allclose(found["context"], context, atol=1e-3)
    np.testing.assert_allclose(found["phase_probability"], expected.transpose(1, 2)[:, :2], atol=1e-4)


def test_a_pretrained_file_with_the_older_names_gives_an_encoder(theirs, tmp_path):
    state = {
        name.replace("parametrizations.weight.original0", "weight_g").replace(
            "parametrizations.weight.original1", "weight_v"
        ): tensor
        for name, tensor in theirs.state_dict().items()
        if "wav2vec2" in name
    }
    checkpoint = imported(state | {"model.quantizer.codevectors": torch.zeros(1, 640, 128)}, tmp_path)
    assert checkpoint.config.task == "pretraining"
    gain = state["model.wav2vec2.encoder.pos_conv_embed.conv.weight_g"]
    assert torch.equal(checkpoint.network.backbone.positions.gain, gain)


def test_a_missing_or_strange_tensor_is_refused(theirs, tmp_path):
    state = dict(theirs.state_dict())
    state["model.extra"] = state.pop("model.wav2vec2.encoder.layer_norm.bias")
    with pytest.raises(InputError, match=r"lacks .*layer_norm\.bias.*unexpected model\.extra"):
        imported(state, tmp_path)
    assert not (tmp_path / "ours").exists()


def test_a_trained_checkpoint_is_not_overwritten(theirs, tmp_path):
    shutil.copytree(find_checkpoint("seismollm"), tmp_path / "ours")
    with pytest.raises(InputError, match="already holds a checkpoint"):
        imported(theirs.state_dict(), tmp_path)
    assert load_checkpoint(tmp_path / "ours").family.name == "seismollm"
