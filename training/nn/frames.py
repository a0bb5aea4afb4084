"""Convolutions on the lean front end's frames: down to tokens, and from their context back up."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import torch
import torch.nn.functional as F
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval

from quakeserve.training.nn.front_ends import CHANNELS, ROWS


def as_image(frames: Tensor) -> Tensor:
    """[batch, frames, channels] to [batch, channels, 1, frames], with no copy."""
    return frames[:, None].permute(0, 3, 1, 2)


def as_frames(image: Tensor) -> Tensor:
    """[batch, channels, 1, frames] to [batch, frames, channels], with no copy."""
    return image.permute(0, 2, 3, 1).flatten(1, 2)


class FrameConv(nn.Module):
    """Convolution along time and BatchNorm, which the exporter folds. It takes `rows` rows to one."""

    def __init__(self, inputs: int, outputs: int, kernel: int, stride: int = 1, rows: int = 1) -> None:
        super().__init__()
        padding = (kernel - stride + 1) // 2
        self.conv = nn.Conv2d(inputs, outputs, (rows, kernel), (1, stride), (0, padding), bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, x: Tensor) -> Tensor:
        return self.norm(self.conv(x))

    def folded(self) -> nn.Conv2d:
        return fuse_conv_bn_eval(self.conv, self.norm)


class ResidualConvs(nn.ModuleList):
    def __init__(self, channels: int, kernels: tuple[int, ...]) -> None:
        super().__init__(FrameConv(channels, channels, kernel) for kernel in kernels)

    def forward(self, x: Tensor) -> Tensor:
        for conv in self:
            x = F.relu(x + conv(x))
        return x


def join_frames(skip: Tensor, packed: Tensor) -> Tensor:
    """`skip` [batch, frames, channels] plus `packed`, which has several such frames in each of its own."""
    joined = skip + packed.reshape(-1, int(skip.shape[1]), int(skip.shape[2]))
    # With ReLU last, training keeps no slow mask for it, but OpenVINO would transpose there and back.
    return F.relu(as_image(joined)) if joined.requires_grad else as_image(F.relu(joined))


# From the lean front end's frames down to tokens, and from their context back up to the frames.


class Level(NamedTuple):
    channels: int
    kernel: int
    stride: int


class FrameEncoder(nn.Module):
    """Each level but the last, which makes the tokens, ends in a residual layer."""

    def __init__(self, levels: Sequence[Level]) -> None:
        super().__init__()
        self.strided = nn.ModuleList([FrameConv(CHANNELS, *levels[0], rows=ROWS)])
        self.strided.extend(FrameConv(before.channels, *level) for before, level in pairwise(levels))
        self.residual = nn.ModuleList(ResidualConvs(level.channels, (3,)) for level in levels[:-1])

    def forward(self, features: Tensor) -> list[Tensor]:
        """[batch, rows, frames, 16] to [batch, frames, channels] at each level, from fine to coarse."""
        x = features.permute(0, 3, 1, 2)
        if self.training:
            x = x.contiguous(memory_format=torch.channels_last)
        levels = []
        for strided, residual in zip(self.strided, self.residual, strict=False):
            x = residual(F.relu(strided(x)))
            levels.append(as_frames(x))
        return [*levels, as_frames(self.strided[-1](x))]


class FrameDecoder(nn.Module):
    """Each layer writes several finer frames side by side, and adds them to the encoder's at that level."""

    def __init__(self, levels: Sequence[Level], width: int, outputs: int, kernels: tuple[int, ...]) -> None:
        super().__init__()
        rising = levels[::-1]
        self.widen = nn.Linear(width, rising[0].stride * rising[1].channels)
        self.layers = nn.ModuleList(
            FrameConv(coarse.channels, coarse.stride * fine.channels, 3)
            for coarse, fine in pairwise(rising[1:])
        )
        self.refine = ResidualConvs(levels[0].channels, kernels)
        self.out = nn.Conv2d(levels[0].channels, outputs, (1, 3), padding=(0, 1))

    def forward(self, context: Tensor, skips: Sequence[Tensor]) -> Tensor:
        """[batch, outputs, frames], from `context` [batch, tokens, width] and the encoder's finer levels."""
        x = join_frames(skips[-1], self.widen(context))
        for layer, skip in zip(self.layers, skips[-2::-1], strict=True):
            x = join_frames(skip, as_frames(layer(x)))
        return self.out(self.refine(x)).float().flatten(2)
