"""The reference is the authors' network written out with SciPy and torch's functions, on their names."""

import numpy as np
import pytest
import torch
import torch.nn.functional as F
from scipy import signal
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.families.seisclip.family import import_seisclip
from quakeserve.training.tasks.picking.augmentation import example_windows
from support.authors_weights import clip_layer, seisclip_state

WAVEFORM = example_windows(6000, 100.0, 1)


@pytest.fixture(scope="module")
def state():
    return seisclip_state()


def pair(state, name):
    return state[f"{name}.weight"], state[f"{name}.bias"]


def their_embedding(state, window=100, padding=0):
    enz = WAVEFORM[:, ::-1].astype(float)
    enz = (enz - enz.mean(2, keepdims=True)) / (enz.std(2, keepdims=True) + 0.001)
    spectrum = np.abs(signal.stft(enz, window="hann", nperseg=window, nfft=100)[2])[:, :, 1:, 1:]
    x = F.conv2d(torch.tensor(spectrum).float().transpose(2, 3), state["spec.conv1.weight"], padding=padding)
    x = F.conv2d(x.transpose(2, 3), *pair(state, "spec.v.patch_embed.proj"), 10).flatten(2).transpose(1, 2)
    x = torch.cat([state["spec.v.cls_token"], state["spec.v.dist_token"], x], 1) + state["spec.v.pos_embed"]
    for name in (f"spec.v.blocks.{block}" for block in range(12)):
        qkv = F.linear(
            F.layer_norm(x, [384], *pair(state, f"{name}.norm1"), 1e-6), *pair(state, f"{name}.attn.qkv")
        )
        mixed = F.scaled_dot_product_attention(*qkv.reshape(1, -1, 3, 6, 64).permute(2, 0, 3, 1, 4))
        x = x + F.linear(mixed.transpose(1, 2).flatten(2), *pair(state, f"{name}.attn.proj"))
        y = F.linear(
            F.layer_norm(x, [384], *pair(state, f"{name}.norm2"), 1e-6), *pair(state, f"{name}.mlp.fc1")
        )
        x = x + F.linear(F.gelu(y), *pair(state, f"{name}.mlp.fc2"))
    return F.layer_norm(x, [384], *pair(state, "spec.v.norm"), 1e-6)[:, :2].mean(1)


@torch.no_grad()
def test_both_encoders_give_the_same_vectors(state, tmp_path):
    torch.save(state, tmp_path / "theirs.pt")
    network = import_seisclip(tmp_path / "theirs.pt", tmp_path / "ours").network
    with pytest.raises(InputError, match="already holds a checkpoint"):
        import_seisclip(tmp_path / "theirs.pt", tmp_path / "ours")
    x = info = torch.rand(1, 8)
    for name in ("FCN_input", "FCN.0", "FCN.1"):
        x = F.layer_norm(
            F.linear(x, *pair(state, f"info.{name}.linear")), [512], *pair(state, f"info.{name}.batchnorm")
        )
        x = x * torch.sigmoid(1.702 * x)
    found = network.run_stages({"waveform": torch.tensor(WAVEFORM), "event_info": info})
    np.testing.assert_allclose(found["embedding"], F.normalize(their_embedding(state)), atol=1e-4)
    np.testing.assert_allclose(found["info_embedding"], F.normalize(x @ state["info.proj"]), atol=1e-5)


@torch.no_grad()
def test_the_command_imports_a_600_frame_classifier(state, tmp_path):
    state = state | {
        "spec.conv1.weight": torch.randn(1, 3, 3, 5),
        "spec.v.pos_embed": torch.randn(1, 238, 384),
    }
    head = clip_layer("lin1.linear.0", 100, 384) | clip_layer("lin2", 3, 100)
    torch.save(state, tmp_path / "theirs.pt")
    torch.save(head, tmp_path / "head.pt")
    files = [tmp_path / "theirs.pt", "--classifier", tmp_path / "head.pt", "--out", tmp_path / "ours"]
    CliRunner().invoke(app, ["import", "seisclip", *map(str, files)], catch_exceptions=False)

    hidden = F.linear(their_embedding(state, 20, (1, 2)), *pair(head, "lin1.linear.0")).relu()
    found = load_checkpoint(tmp_path / "ours").network.run_stages({"waveform": torch.tensor(WAVEFORM)})
    np.testing.assert_allclose(
        found["class_probability"], F.linear(hidden, *pair(head, "lin2")).softmax(1), atol=1e-3
    )


def test_an_unknown_spectrum_size_is_refused(state, tmp_path):
    odd = {"spec.conv1.weight": state["spec.conv1.weight"], "spec.v.pos_embed": torch.zeros(1, 118, 384)}
    torch.save(odd, tmp_path / "theirs.pt")
    with pytest.raises(InputError, match="118 positions"):
        import_seisclip(tmp_path / "theirs.pt", tmp_path / "ours")
