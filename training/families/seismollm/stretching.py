"""The paper's decoder, which stretches its frames before each convolution."""

import math
from collections.abc import Iterable

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.nn.layers import Conv1d, ConvNorm

SAMPLES_AT_ONCE = 8  # of the last layer, whose few channels would leave most of a vector register empty


def _lengths(frames: int, samples: int, layers: int) -> list[int]:
    """Each layer's, growing by one factor from `frames` to `samples`."""
    growth = (samples / frames) ** (1 / layers)
    lengths = [samples]
    while len(lengths) < layers:
        lengths.insert(0, int(lengths[0] / growth))
    return lengths


class StretchingConvs(nn.ModuleList):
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
