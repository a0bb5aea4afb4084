"""Random weights under the names that each paper's authors give them, for the importers."""

import numpy as np
import pytest
import torch
from torch import nn

BLOCKS = [
    (3, 16, (16, 24, 32, 40), 2),
    (16, 48, (8, 14, 20, 26), 2),
    (48, 96, (6, 10, 14, 18), 2),
    (96, 96, (1, 3, 5, 7), 1),
]
LINEARS = {
    "attn.c_attn": (768, 2304),
    "attn.c_proj": (768, 768),
    "mlp.c_fc": (768, 3072),
    "mlp.c_proj": (3072, 768),
}
HEAD_LAYERS = [(96, 224, 1), (224, 192, 6), (192, 160, 8), (160, 6, 16)]
LLM = "llm_blocks.llm.base_model.model."


def layer(name, *shape, bias=None):
    made = {f"{name}.weight": torch.randn(shape) * 1.5 / (torch.Size(shape[1:]).numel() ** 0.5)}
    return made if bias is None else made | {f"{name}.bias": 0.1 * torch.randn(bias)}


def norm(name, width, batch=True):
    made = {f"{name}.weight": 0.5 + torch.rand(width), f"{name}.bias": 0.1 * torch.randn(width)}
    running = {"running_mean": 0.1 * torch.randn(width), "running_var": 0.5 + torch.rand(width)}
    running["num_batches_tracked"] = torch.tensor(7)
    return made | {f"{name}.{key}": value for key, value in running.items() if batch}


def seismollm_body():
    torch.manual_seed(0)
    state = {f"{LLM}wte.weight": torch.zeros(0, 768), f"{LLM}wpe.weight": 0.3 * torch.randn(1024, 768)}
    for b, (inputs, outputs, kernels, _) in enumerate(BLOCKS):
        for k, kernel in enumerate(kernels):
            name = f"convs.{b}.convs.{k}"
            state |= layer(f"{name}.in_proj", inputs, inputs, 1) | norm(f"{name}.norm", outputs)
            state |= layer(f"{name}.conv", outputs, inputs, kernel)
        state |= layer(f"convs.{b}.out_proj", outputs, 4 * outputs, 1) | norm(f"convs.{b}.norm", outputs)
    for i in range(3):
        state |= norm(f"{LLM}h.{i}.ln_1", 768, False) | norm(f"{LLM}h.{i}.ln_2", 768, False)
        for part, (inputs, outputs) in LINEARS.items():
            name = f"{LLM}h.{i}.{part}"
            state |= layer(f"{name}.base_layer", inputs, outputs, bias=outputs)
            state |= layer(f"{name}.lora_A.default", 16, inputs) | layer(
                f"{name}.lora_B.default", outputs, 16
            )
            state[f"{name}.lora_B.default.weight"] *= 0.2
    return state | norm(f"{LLM}ln_f", 768, False)


def seismollm_head(task):
    if task == "picking":
        state = layer("out_head.out_conv", 3, 6, 7, bias=3)
        for i, (inputs, outputs, kernel) in enumerate(HEAD_LAYERS):
            state |= layer(f"out_head.up_layers.{i}.conv", outputs, inputs, kernel, bias=outputs)
            state |= norm(f"out_head.up_layers.{i}.norm", outputs)
        return state
    outputs = 2 if task in ("polarity", "back_azimuth") else 1
    state = layer("out_head.lin", outputs, 96, bias=outputs)
    state["out_head.lin.weight"] *= 0.3
    return (
        state
        | layer("out_head.convs.0", 96, 96, 16, bias=96)
        | layer("out_head.convs.1", 96, 96, 16, bias=96)
    )


def seislm_model():
    transformers = pytest.importorskip("transformers")
    torch.manual_seed(0)
    config = transformers.Wav2Vec2Config(
        conv_dim=[256, 256],
        conv_kernel=[3, 3],
        conv_stride=[2, 2],
        conv_bias=True,
        feat_extract_norm="layer",
        do_stable_layer_norm=True,
        hidden_size=240,
        num_hidden_layers=6,
    )
    model = nn.Module()
    model.wav2vec2 = transformers.Wav2Vec2Model(config)
    model.wav2vec2.feature_extractor.conv_layers[0].conv = nn.Conv1d(3, 256, 3, 2)
    layers = [
        layer
        for _ in range(2)
        for layer in (
            nn.Conv1d(243, 243, 3, padding=1, bias=False),
            nn.BatchNorm1d(243),
            nn.GELU(),
            nn.Dropout(),
        )
    ]
    model.double_conv = nn.ModuleDict({"double_conv": nn.Sequential(*layers)})
    model.classifier = nn.Linear(243, 3)
    with torch.no_grad():
        for parameter in model.parameters():  # so that no two norms or biases are alike
            parameter += 0.03 * torch.randn_like(parameter)
    return nn.ModuleDict({"model": model}).eval().requires_grad_(False)


def clip_layer(name, *shape):
    weight = torch.randn(shape) / np.prod(shape[1:]) ** 0.5 if shape[1:] else 1 + 0.1 * torch.randn(shape)
    return {f"{name}.weight": weight, f"{name}.bias": 0.1 * torch.randn(shape[0])}


def seisclip_state():
    torch.manual_seed(0)
    state = {
        "spec.conv1.weight": torch.randn(1, 3, 5, 5),
        "spec.v.cls_token": torch.randn(1, 1, 384),
        "spec.v.dist_token": torch.randn(1, 1, 384),
        "spec.v.pos_embed": torch.randn(1, 46, 384),
        "info.proj": torch.randn(512, 384),
        "logit_scale_at": torch.tensor(2.0),
        **clip_layer("spec.v.patch_embed.proj", 384, 1, 16, 16),
        **clip_layer("spec.v.norm", 384),
        **clip_layer("spec.v.head_dist", 10, 384),
        **clip_layer("spec.mlp_head.1", 10, 384),
    }
    shapes = {
        "attn.qkv": (1152, 384),
        "attn.proj": (384, 384),
        "mlp.fc1": (1536, 384),
        "mlp.fc2": (384, 1536),
    }
    for block in range(12):
        for name, shape in {**shapes, "norm1": (384,), "norm2": (384,)}.items():
            state |= clip_layer(f"spec.v.blocks.{block}.{name}", *shape)
    for name, inputs in (("FCN_input", 8), ("FCN.0", 512), ("FCN.1", 512)):
        state |= clip_layer(f"info.{name}.linear", 512, inputs) | clip_layer(f"info.{name}.batchnorm", 512)
    return state
