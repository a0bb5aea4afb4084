"""Convolutions along time, on [batch, channels, 1, frames] with the channels last in memory."""

import torch.nn.functional as F
from torch import Tensor, nn
from torch.nn.utils.fusion import fuse_conv_bn_eval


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
