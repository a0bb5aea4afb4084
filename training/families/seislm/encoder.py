"""SeisLM from raw counts to context: front end, convolutions and transformer."""

import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.families.seislm.config import ConvConfig, SeisLMConfig
from quakeserve.training.nn.frame_pyramid import FrameEncoder
from quakeserve.training.nn.lean_front_end import LeanFrontEnd, StandardFrontEnd
from quakeserve.training.nn.transformer import Transformer

TREND_SAMPLES = 32  # taking off the mean of this many earlier samples is a causal high-pass near 1 Hz
COMPRESSION = 20.0


class FrontEnd(nn.Module):
    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        self.standardise = StandardFrontEnd()
        self.compressed = config.front_end == "compressed"
        self.fills_dead_channels = config.task == "picking" and not self.compressed

    def forward(self, waveform: Tensor) -> tuple[Tensor]:
        (x,) = self.standardise(waveform)
        if self.fills_dead_channels:  # the authors copy a random live channel; the first is repeatable
            dead = (x.abs().amax(-1, keepdim=True) < 1e-3).to(x.dtype)
            first_horizontal = x[:, 1:2] + dead[:, 1:2] * x[:, 2:]
            first_live = x[:, :1] + dead[:, :1] * first_horizontal
            x = x + dead * first_live
        if self.compressed:
            history = torch.cat([x[:, :, :1].expand(-1, -1, TREND_SAMPLES - 1), x], 2)
            trend = F.avg_pool1d(history, TREND_SAMPLES, 1)
            (x,) = self.standardise(x - trend)
            x = x.sign() * (1 + COMPRESSION * x.abs()).log() * 0.5
        return (x,)


class ConvLayer(nn.Module):
    def __init__(self, inputs: int, config: ConvConfig) -> None:
        super().__init__()
        self.conv = nn.Conv1d(inputs, config.channels, config.kernel, config.stride, config.padding)
        self.layer_norm = nn.LayerNorm(config.channels)

    def forward(self, x: Tensor) -> Tensor:
        x = self.conv(x).transpose(1, 2)  # [batch, frames, channels]
        x = F.gelu(self.layer_norm(x))
        return x.transpose(1, 2)


class Embedder(nn.Module):
    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        widths = [3, *(layer.channels for layer in config.convolutions)]
        self.conv_layers = nn.ModuleList(map(ConvLayer, widths, config.convolutions))
        self.layer_norm = nn.LayerNorm(widths[-1])
        self.projection = nn.Linear(widths[-1], config.width)
        self.details = ("frames",) if config.task == "picking" and config.picking_head == "light" else ()

    def encode(self, x: Tensor) -> tuple[Tensor, list[Tensor]]:
        """The features that are quantised, [batch, tokens, channels], and the frames that the head needs."""
        x = frames = self.conv_layers[0](x)
        for layer in list(self.conv_layers)[1:]:
            x = layer(x)
        return self.layer_norm(x.transpose(1, 2)), [frames] if self.details else []

    def forward(self, x: Tensor) -> tuple[Tensor, ...]:
        features, frames = self.encode(x)
        return self.projection(features), *frames


class BandFrontEnd(LeanFrontEnd):
    def forward(self, waveform: Tensor) -> tuple[Tensor, ...]:
        return super().forward(waveform)[:1]  # without the polarisation


class LeanEmbedder(nn.Module):
    """As `Embedder`, on the lean front end's frames."""

    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        channels = config.convolutions[-1].channels
        self.levels = FrameEncoder(config.levels)
        self.layer_norm = nn.LayerNorm(channels)
        self.projection = nn.Linear(channels, config.width)
        count = len(config.levels) - 1 if config.task == "picking" else 0
        self.details = tuple(f"frames_{level}" for level in range(count))

    def encode(self, x: Tensor) -> tuple[Tensor, list[Tensor]]:
        *frames, features = self.levels(x)
        return self.layer_norm(features), frames if self.details else []

    def forward(self, x: Tensor) -> tuple[Tensor, ...]:
        features, frames = self.encode(x)
        return self.projection(features), *frames


class NormalisedConv(nn.Module):
    """A grouped convolution whose weight is a direction times a gain for each tap."""

    def __init__(self, width: int, kernel: int, groups: int) -> None:
        super().__init__()
        self.width = width
        self.kernel = kernel
        self.groups = groups
        direction = torch.randn(width, width // groups, kernel) * 2 / (kernel * width) ** 0.5
        self.direction = nn.Parameter(direction)
        self.gain = nn.Parameter(direction.norm(dim=(0, 1), keepdim=True))
        self.bias = nn.Parameter(torch.zeros(width))

    def _weight(self) -> Tensor:
        return self.direction * (self.gain / self.direction.norm(dim=(0, 1), keepdim=True))

    def forward(self, x: Tensor) -> Tensor:
        return F.conv1d(x, self._weight(), self.bias, padding=self.kernel // 2, groups=self.groups)

    def folded(self) -> nn.Conv1d:
        conv = nn.Conv1d(self.width, self.width, self.kernel, padding=self.kernel // 2, groups=self.groups)
        conv.load_state_dict({"weight": self._weight(), "bias": self.bias})
        return conv


class Backbone(nn.Module):
    def __init__(self, config: SeisLMConfig) -> None:
        super().__init__()
        self.tokens = config.tokens
        self.positions = NormalisedConv(config.width, config.position_kernel, config.position_groups)
        self.transformer = Transformer(
            config.width, config.layers, config.attention_heads, config.feed_forward
        )

    def forward(self, tokens: Tensor) -> tuple[Tensor]:
        positions = self.positions(tokens.transpose(1, 2))  # [batch, width, tokens]
        positions = positions[:, :, : self.tokens]  # an even kernel gives one more
        x = tokens + F.gelu(positions).transpose(1, 2)
        return (self.transformer(x),)
