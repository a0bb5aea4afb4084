"""The authors' tensor names and forward pass are written out here again, sharing nothing with our model."""

import argparse
import shutil

import pytest
import torch
import torch.nn.functional as F
from typer.testing import CliRunner

from quakeserve.cli.main import app
from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.families.seismollm.family import import_seismollm
from support.authors_weights import BLOCKS, LLM, seismollm_body, seismollm_head

HEAD_LENGTHS = {6000: (1253, 2112, 3560, 6000), 8192: (1721, 2895, 4870, 8192)}


@pytest.fixture(scope="module")
def body():
    return seismollm_body()


def authors_forward(w, task, x):
    def conv(x, name, stride=1, pad=True):
        kernel, length = w[f"{name}.weight"].shape[-1], x.shape[-1]
        total = (-length % stride + kernel - stride) if pad else 0
        x = F.pad(x, (total // 2, total - total // 2))
        return F.conv1d(x, w[f"{name}.weight"], w.get(f"{name}.bias"), stride)

    def batch_norm(x, name):
        return F.batch_norm(
            x, *(w[f"{name}.{key}"] for key in ("running_mean", "running_var", "weight", "bias"))
        )

    def layer_norm(x, name):
        return F.layer_norm(x, (768,), w[f"{LLM}{name}.weight"], w[f"{LLM}{name}.bias"])

    def linear(x, name):
        name = LLM + name
        update = w[f"{name}.lora_B.default.weight"] @ w[f"{name}.lora_A.default.weight"]
        return F.linear(x, w[f"{name}.base_layer.weight"].T + update, w[f"{name}.base_layer.bias"])

    samples = x.shape[-1]
    x = (x - x.mean(-1, keepdim=True)) / x.std(-1, keepdim=True, correction=0)
    for b, (*_, stride) in enumerate(BLOCKS):
        names = [f"convs.{b}.convs.{k}" for k in range(4)]
        parts = [batch_norm(conv(conv(x, f"{n}.in_proj"), f"{n}.conv", stride), f"{n}.norm") for n in names]
        x = batch_norm(conv(F.gelu(torch.cat(parts, 1)), f"convs.{b}.out_proj"), f"convs.{b}.norm")
    x = x.unfold(2, 8, 8).permute(0, 2, 1, 3).reshape(1, -1, 768)
    x = x + w[f"{LLM}wpe.weight"][: x.shape[1]]
    for i in range(3):
        heads = linear(layer_norm(x, f"h.{i}.ln_1"), f"h.{i}.attn.c_attn").view(1, -1, 3, 12, 64)
        mixed = F.scaled_dot_product_attention(*heads.permute(2, 0, 3, 1, 4), is_causal=True)
        x = x + linear(mixed.transpose(1, 2).reshape(1, -1, 768), f"h.{i}.attn.c_proj")
        hidden = F.gelu(linear(layer_norm(x, f"h.{i}.ln_2"), f"h.{i}.mlp.c_fc"), approximate="tanh")
        x = x + linear(hidden, f"h.{i}.mlp.c_proj")
    x = layer_norm(x, "ln_f").view(1, -1, 96, 8).permute(0, 2, 1, 3).reshape(1, 96, -1)
    if task == "picking":
        for i, length in enumerate(HEAD_LENGTHS[samples]):
            x = conv(F.interpolate(x, length, mode="linear"), f"out_head.up_layers.{i}.conv")
            x = F.gelu(batch_norm(x, f"out_head.up_layers.{i}.norm"))
        return conv(x, "out_head.out_conv").sigmoid()[:, 1:]
    x = conv(conv(x, "out_head.convs.0", 4, False), "out_head.convs.1", 4, False).mean(-1)
    x = F.linear(x, w["out_head.lin.weight"], w["out_head.lin.bias"])
    if task == "back_azimuth":
        return torch.atan2(x[:, 1:].tanh(), x[:, :1].tanh()).rad2deg() % 360
    return (
        x.softmax(1)[:, :1] if task == "polarity" else x.sigmoid() * {"magnitude": 8, "distance": 500}[task]
    )


@pytest.fixture
def folder(tmp_path):
    yield tmp_path
    shutil.rmtree(tmp_path)  # 200 MB, which pytest would keep


def save(state, path):
    wrapped = {f"module._orig_mod.{name}": tensor for name, tensor in state.items()}
    torch.save({"epoch": 3, "model_dict": wrapped, "args": argparse.Namespace(patch_size=16)}, path)
    return path


@pytest.mark.parametrize(
    ("task", "trained_on", "tolerance"),
    [
        ("picking", "stead", 1e-3),
        ("picking", "diting", 1e-3),
        ("polarity", "diting", 1e-3),
        ("magnitude", "stead", 1e-3),
        ("distance", "stead", 0.1),
        ("back_azimuth", "stead", 0.5),
    ],
)
def test_the_checkpoint_answers_as_the_authors_model_does(body, folder, task, trained_on, tolerance):
    torch.manual_seed(1)
    state = body | seismollm_head(task)
    arguments = [
        save(state, folder / "a.pth"),
        "--out",
        folder / "out",
        "--task",
        task,
        "--trained-on",
        trained_on,
    ]
    assert CliRunner().invoke(app, ["import", "seismollm", *map(str, arguments)]).exit_code == 0
    checkpoint = load_checkpoint(folder / "out")
    picker = checkpoint.config.picker
    assert (picker.window_samples, picker.sampling_rate_hz) == {"stead": (6000, 100), "diting": (8192, 50)}[
        trained_on
    ]
    waveform = torch.randn(1, 3, picker.window_samples) * torch.tensor([300.0, 20, 5])[:, None] + 40
    with torch.no_grad():
        found = checkpoint.network.run_stages({"waveform": waveform})[checkpoint.network.output_names()[0]]
    torch.testing.assert_close(found, authors_forward(state, task, waveform), atol=tolerance, rtol=0)


def test_the_wrong_task_is_refused_where_the_tensors_show_it(body, folder):
    path = save(body | seismollm_head("magnitude"), folder / "a.pth")
    with pytest.raises(InputError, match=r"misshapen out_head.lin.weight \(\[1, 96\] for \[2, 96\]\)"):
        import_seismollm(path, folder / "out", "polarity", "stead")
    assert not (folder / "out").exists()

    (folder / "checkpoint.json").write_text("{}")
    with pytest.raises(InputError, match="already holds a checkpoint"):
        import_seismollm(path, folder, "magnitude", "stead")
