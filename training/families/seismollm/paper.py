"""SeisMoLLM as published, from input to loss: multi-scale convolutions, GPT-2 and one task's head."""

import math
from collections.abc import Iterable, Mapping

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seismollm.config import OUTPUT_OF_TASK, BlockConfig, SeisMoLLMConfig, Task
from quakeserve.training.families.seismollm.model import (
    Heads,
    SeisMoLLM,
    labelled,
    mean_over_events,
    values_at_p,
)
from quakeserve.training.nn.front_ends import AdaptiveFrontEnd, StandardFrontEnd
from quakeserve.training.nn.layers import Conv1d, ConvNorm

SKIP_COUNT = 3
SAMPLES_AT_ONCE = 8  # of the last layer, whose few channels would leave most of a vector register empty


class PaperNetwork(SeisMoLLM):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        preprocess = front_end(config)
        embedder = LinearEmbedder if config.embedder == "linear" else MultiScaleEmbedder
        head = PaperPickingHead if "picking" in config.tasks else PaperWindowHead
        super().__init__(config, preprocess, embedder(preprocess.channels, config), lambda _: head(config))

    def losses(self, raw: Mapping[str, Tensor], batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return {task: task_loss(task, raw[task], batch) for task in self.config.tasks}


def front_end(config: SeisMoLLMConfig) -> StandardFrontEnd | AdaptiveFrontEnd:
    if config.front_end == "standard":
        return StandardFrontEnd()
    return AdaptiveFrontEnd(config.picker.window_samples, framed=config.front_end == "framed")


class Branch(nn.Module):
    def __init__(self, inputs: int, outputs: int, kernel: int, stride: int, project: bool) -> None:
        super().__init__()
        self.project = nn.Conv1d(inputs, inputs, 1, bias=False) if project else None
        self.filter = ConvNorm(inputs, outputs, kernel, stride)

    def forward(self, x: Tensor) -> Tensor:
        return self.filter(x if self.project is None else self.project(x))

    def folded(self) -> Conv1d:
        conv = self.filter.folded()
        if self.project is not None:  # exact, because the projection has no bias to leak into the padding
            conv.weight.data = torch.einsum("omk,mi->oik", conv.weight, self.project.weight[:, :, 0])
        return conv


class ParallelBranches(nn.ModuleList):
    def forward(self, x: Tensor) -> Tensor:
        return torch.cat([F.gelu(branch(x)) for branch in self], 1)


class NarrowBranches(ParallelBranches):
    """Branches too narrow to fill a vector register, which run faster as one wide convolution."""

    def forward(self, x: Tensor) -> Tensor:
        return F.gelu(torch.cat([branch(x) for branch in self], 1))

    def folded(self) -> nn.Module:
        convs = [branch.folded() for branch in self if isinstance(branch, Branch)]
        kernels = [conv.kernel_size[0] for conv in convs]
        if len({kernel % 2 for kernel in kernels}) > 1:  # their centres are half a frame apart
            return ParallelBranches(convs)
        longest = max(kernels)
        wide = Conv1d(convs[0].in_channels, sum(c.out_channels for c in convs), longest, convs[0].stride[0])
        wide.weight.data = torch.cat(
            [F.pad(c.weight, [(longest - c.kernel_size[0]) // 2] * 2) for c in convs]
        )
        wide.bias = nn.Parameter(torch.cat([conv.bias for conv in convs if conv.bias is not None]))
        return nn.Sequential(wide, nn.GELU())


class MultiScaleBlock(nn.Module):
    def __init__(self, inputs: int, block: BlockConfig, narrow: bool) -> None:
        super().__init__()
        width = max(block.channels // len(block.kernels), 1) if narrow else block.channels
        self.branches = (NarrowBranches if narrow else ParallelBranches)(
            Branch(inputs, width, kernel, block.stride, project=not narrow) for kernel in block.kernels
        )
        self.mix = ConvNorm(width * len(block.kernels), block.channels, 1)

    def forward(self, x: Tensor) -> Tensor:
        return self.mix(self.branches(x))


def patch(frames: Tensor, size: int) -> Tensor:
    """[batch, channels, frames] to [batch, tokens, channels * size], dropping the frames left over."""
    tokens = frames.shape[2] // size
    return frames[:, :, : tokens * size].unflatten(2, (tokens, size)).transpose(1, 2).flatten(2)


def unpatch(tokens: Tensor, size: int) -> Tensor:
    """[batch, tokens, channels * size] to [batch, channels, tokens * size]."""
    return tokens.unflatten(2, (-1, size)).transpose(1, 2).flatten(2)


class MultiScaleEmbedder(nn.Module):
    def __init__(self, inputs: int, config: SeisMoLLMConfig) -> None:
        super().__init__()
        widths = [inputs, *(block.channels for block in config.blocks)]
        self.blocks = nn.ModuleList(
            MultiScaleBlock(width, block, config.narrow_branches)
            for width, block in zip(widths, config.blocks, strict=False)
        )
        self.patch_frames = config.patch_frames
        self.skip_count = SKIP_COUNT if config.heads == "light" else 0

    def forward(self, features: Tensor) -> tuple[Tensor, ...]:
        levels = [features]
        for block in self.blocks:
            levels.append(block(levels[-1]))
        # Skips leave as [batch, frames, channels], the order in which CPU engines hold them anyway.
        skips = [level.transpose(1, 2) for level in levels[1 : 1 + self.skip_count]]
        return patch(levels[-1], self.patch_frames), *skips


class LinearEmbedder(nn.Module):
    """The paper's ablation without convolutions: patches of 32 samples through one linear layer."""

    def __init__(self, inputs: int, config: SeisMoLLMConfig) -> None:
        super().__init__()
        self.project = nn.Conv1d(inputs, config.width, 32, stride=32)

    def forward(self, features: Tensor) -> tuple[Tensor, ...]:
        return (self.project(features).transpose(1, 2),)


def _lengths(frames: int, samples: int, layers: int) -> list[int]:
    """Each layer's, growing by one factor from `frames` to `samples`."""
    growth = (samples / frames) ** (1 / layers)
    lengths = [samples]
    while len(lengths) < layers:
        lengths.insert(0, int(lengths[0] / growth))
    return lengths


class StretchingConvs(nn.ModuleList):
    """The paper's decoder, which stretches its frames before each convolution."""

    def __init__(self, layers: Iterable[ConvNorm], samples: int) -> None:
        super().__init__(layers)
        self.samples = samples

    def forward(self, x: Tensor) -> Tensor:
        for layer, length in zip(self, _lengths(int(x.shape[-1]), self.samples, len(self)), strict=True):
            x = F.gelu(layer(F.interpolate(x, size=length, mode="linear")))
        return x

    def folded(self) -> nn.Module:
        return _StretchingImageConvs(
            [layer.folded() for layer in self if isinstance(layer, ConvNorm)], self.samples
        )


def _side_by_side(conv: Conv1d, group: int) -> nn.Conv2d:
    """An unpadded `conv` that writes `group` samples in each frame, as [group, outputs] channels."""
    assert conv.bias is not None
    taps = conv.kernel_size[0] + group - 1
    wide = nn.Conv2d(conv.in_channels, group * conv.out_channels, (1, taps), (1, group))
    shifted = [F.pad(conv.weight, (shift, group - 1 - shift)) for shift in range(group)]
    wide.weight = nn.Parameter(torch.cat(shifted)[:, :, None])
    wide.bias = nn.Parameter(conv.bias.repeat(group))
    return wide


class _StretchingImageConvs(nn.Module):
    """The same on images of one row, which OpenVINO resizes without moving their channels first."""

    def __init__(self, convs: list[Conv1d], samples: int) -> None:
        super().__init__()
        self.samples = samples
        self.group = math.gcd(samples, SAMPLES_AT_ONCE)
        self.margins = [conv.margins(samples) for conv in convs]  # with no stride, the same at any length
        self.convs = nn.ModuleList(
            _side_by_side(conv, self.group if conv is convs[-1] else 1) for conv in convs
        )

    def forward(self, x: Tensor) -> Tensor:
        lengths = _lengths(int(x.shape[-1]), self.samples, len(self.convs))
        x = x[:, :, None]  # [batch, channels, 1, frames]
        for conv, margins, length in zip(self.convs, self.margins, lengths, strict=True):
            x = F.interpolate(x, size=(1, length), mode="bilinear")
            x = F.gelu(conv(F.pad(x, margins)))
        return x[:, :, 0].unflatten(1, (self.group, -1)).permute(0, 2, 3, 1).flatten(2)


class PaperPickingHead(Heads):
    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__(config)
        widths = [config.blocks[-1].channels, 224, 192, 160, 6]
        sizes = zip(widths, widths[1:], (1, 6, 8, 16), strict=False)
        self.layers = StretchingConvs((ConvNorm(*size, bias=True) for size in sizes), self.samples)
        self.out = Conv1d(6, 3, 7)

    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        x = self.layers(unpatch(context, self.patch_frames))
        return {"picking": self.out(x)[:, 1:]}  # channel 0 is never trained and means nothing


class PaperWindowHead(Heads):
    """One value for the whole window."""

    def __init__(self, config: SeisMoLLMConfig) -> None:
        super().__init__(config)
        width = config.blocks[-1].channels
        self.convs = nn.Sequential(*(nn.Conv1d(width, width, 16, stride=4) for _ in range(2)))
        self.out = nn.Linear(width, 2 if config.tasks[0] in ("polarity", "back_azimuth") else 1)

    def raw(self, context: Tensor, *extras: Tensor) -> dict[str, Tensor]:
        task = self.tasks[0]
        x = self.out(self.convs(unpatch(context, self.patch_frames)).mean(-1)).float()
        if task == "polarity":
            return {task: x[:, :1] - x[:, 1:]}  # a two-way softmax is the sigmoid of the difference
        if task == "back_azimuth":
            return {task: x.tanh()[:, :, None]}
        return {task: x.sigmoid() * (8 if task == "magnitude" else 500)}


def direction(azimuth_deg: Tensor) -> Tensor:
    """[batch, NE, ...] of length 1."""
    return torch.stack([azimuth_deg.deg2rad().cos(), azimuth_deg.deg2rad().sin()], 1)


def task_loss(task: Task, raw: Tensor, batch: Mapping[str, Tensor]) -> Tensor:
    if task == "picking":  # P plus S
        return 2 * F.binary_cross_entropy_with_logits(
            raw.float(), batch["phase_target"], batch["phase_weight"]
        )
    values = values_at_p(raw, batch)
    label, known = labelled(batch, OUTPUT_OF_TASK[task])
    label = label.expand_as(values[:, 0])
    if task == "back_azimuth":
        losses = F.huber_loss(values, direction(label), reduction="none").sum(1)
    elif task == "polarity":
        losses = F.binary_cross_entropy_with_logits(values[:, 0], label, reduction="none")
    else:
        losses = F.huber_loss(values[:, 0], label, reduction="none")
    return mean_over_events(losses, known)
