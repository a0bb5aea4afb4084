"""SeisLM's sizes, and its way from raw counts to context."""

import math
from typing import Annotated, Any, Literal, Self

import torch
import torch.nn.functional as F
from pydantic import Field, model_validator
from torch import Tensor, nn

from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.client.windows.inputs import WindowSettings
from quakeserve.common.coverage import Ranges
from quakeserve.training.nn.frames import FrameEncoder, Level
from quakeserve.training.nn.front_ends import LEAN_FRAME_SAMPLES, LeanFrontEnd, StandardFrontEnd
from quakeserve.training.nn.layers import Transformer
from quakeserve.training.options import Options
from quakeserve.training.tasks.windows.traces import ClassNames

Positive = Annotated[float, Field(gt=0)]

TREND_SAMPLES = 32  # taking off the mean of this many earlier samples is a causal high-pass near 1 Hz
COMPRESSION = 20.0


class ConvConfig(Options):
    channels: int = Field(ge=1)
    kernel: int = Field(ge=1)
    stride: int = Field(ge=1)
    padding: int = Field(default=0, ge=0)


class PretrainingConfig(Options):
    codebooks: int = Field(default=2, ge=1)
    codewords: int = Field(default=320, ge=2)  # in each codebook
    code_width: int = Field(default=256, ge=1)  # of the joined codewords
    gumbel_temperature: tuple[Positive, Positive] = (2.0, 0.5)  # at the start and at the end of a run
    # Multiplies the quantiser's logits. Above 1 the targets are less random at first, for a short run.
    sharpness: Positive = 1.0
    mask_start_share: float = Field(default=0.065, gt=0, lt=1)
    mask_tokens: int = Field(default=10, ge=2)
    # How many other masked tokens of its window each is told from. With few tokens, "all" is the faster.
    negatives: Annotated[int, Field(ge=1)] | Literal["all"] = 100
    contrastive_temperature: Positive = 0.1
    diversity_weight: float = Field(default=0.1, ge=0)


class SeisLMConfig(Options):
    task: Literal["pretraining", "picking", "classification"] = "pretraining"
    picker: PickerSettings  # its window is that of every task
    classes: ClassNames = ()  # by default, the labels that the training data have
    ranges: dict[str, Ranges] = Field(default_factory=dict)  # of a classifier, measured before each run
    lead_s: float = Field(default=5.0, ge=0)  # of a window that is embedded or classified
    # standard: the paper's. compressed: also high-passed, with its amplitudes on a signed log scale.
    # lean: four gain-controlled bands in frames of 8 samples, with convolutions and a picking head to suit.
    front_end: Literal["standard", "compressed", "lean"] = "standard"
    convolutions: tuple[ConvConfig, ...] = Field(min_length=1)
    position_kernel: int = Field(ge=1)
    position_groups: int = Field(ge=1)
    width: int = Field(ge=1)
    layers: int = Field(ge=1)
    attention_heads: int = Field(ge=1)
    feed_forward: int = Field(ge=1)
    # paper: two convolutions at every sample. light: narrower, on the frames of the first convolution.
    picking_head: Literal["paper", "light"] = "paper"
    head_dropout: float = Field(default=0.2, ge=0, lt=1)
    pretraining: PretrainingConfig = PretrainingConfig()

    @property
    def levels(self) -> list[Level]:
        return [Level(layer.channels, layer.kernel, layer.stride) for layer in self.convolutions]

    @property
    def token_samples(self) -> int:
        first = LEAN_FRAME_SAMPLES if self.front_end == "lean" else 1
        return first * math.prod(layer.stride for layer in self.convolutions)

    @property
    def tokens(self) -> int:
        if self.front_end == "lean":
            return self.picker.window_samples // self.token_samples
        length = self.picker.window_samples
        for layer in self.convolutions:
            length = (length + 2 * layer.padding - layer.kernel) // layer.stride + 1
        return length

    @property
    def window(self) -> WindowSettings:
        classes = self.classes if self.task == "classification" else ()
        return WindowSettings(
            window_samples=self.picker.window_samples, lead_s=self.lead_s, classes=classes, ranges=self.ranges
        )

    @model_validator(mode="after")
    def _check_parts_fit(self) -> Self:
        if self.task != "picking" and self.picker.sampling_rate_hz != 100:
            raise ValueError("only picking can run at another rate than 100 Hz")
        if self.width % self.attention_heads or self.width % self.position_groups:
            raise ValueError(f"attention_heads and position_groups must divide the width, {self.width}")
        if self.pretraining.code_width % self.pretraining.codebooks:
            raise ValueError("pretraining.codebooks must divide pretraining.code_width")
        if self.tokens < 2 * self.pretraining.mask_tokens:
            raise ValueError("picker.window_samples is too short for these convolutions")
        if self.picker.step_samples > self.picker.window_samples:
            raise ValueError("picker.step_samples may not exceed picker.window_samples")
        stride = self.token_samples
        if self.front_end == "lean":
            if self.picking_head != "light" or len(self.convolutions) < 2 or self.convolutions[0].stride != 1:
                raise ValueError(
                    "the lean front end needs the light head, and a convolution of stride 1 before others"
                )
            if any(layer.padding or layer.kernel < layer.stride for layer in self.convolutions):
                raise ValueError(
                    "lean convolutions pad themselves, and need a kernel of their stride or more"
                )
            if self.convolutions[0].kernel % 2 == 0:
                raise ValueError("the first lean convolution takes an odd kernel")
        if self.picking_head == "light" and self.tokens * stride != self.picker.window_samples:
            raise ValueError(f"the light head needs padded convolutions and a window of n x {stride} samples")
        return self


_BASE: dict[str, Any] = {
    "picker": {"window_samples": 3001, "step_samples": 1500},
    "convolutions": [{"channels": 256, "kernel": 3, "stride": 2}] * 2,
    "position_kernel": 128,
    "position_groups": 16,
    "width": 240,
    "layers": 6,
    "attention_heads": 12,
    "feed_forward": 3072,
}

PRESETS: dict[str, dict[str, Any]] = {
    "paper": _BASE,
    "paper-large": {**_BASE, "width": 768, "layers": 12},
    "compact": {
        "picker": {"window_samples": 3000, "step_samples": 1500, "blind_samples": [100, 50]},
        "front_end": "compressed",
        "convolutions": [
            {"channels": 32, "kernel": 12, "stride": 4, "padding": 4},
            {"channels": 48, "kernel": 4, "stride": 2, "padding": 1},
            {"channels": 64, "kernel": 5, "stride": 3, "padding": 1},
        ],
        "position_kernel": 24,
        "position_groups": 4,
        "width": 64,
        "layers": 2,
        "attention_heads": 2,
        "feed_forward": 128,
        "picking_head": "light",
        "head_dropout": 0.0,
        "pretraining": {
            "codewords": 32,
            "code_width": 32,
            "sharpness": 6.0,
            "mask_start_share": 0.12,
            "mask_tokens": 4,
            "negatives": 32,
        },
    },
    "lean": {
        "picker": {"window_samples": 6000, "step_samples": 3000, "blind_samples": [100, 50]},
        "front_end": "lean",
        "convolutions": [
            {"channels": 48, "kernel": 3, "stride": 1},
            {"channels": 64, "kernel": 4, "stride": 2},
            {"channels": 64, "kernel": 5, "stride": 3},
        ],
        "position_kernel": 15,
        "position_groups": 4,
        "width": 64,
        "layers": 3,
        "attention_heads": 2,
        "feed_forward": 192,
        "picking_head": "light",
        "head_dropout": 0.0,
        "pretraining": {
            "codewords": 64,
            "code_width": 64,
            "sharpness": 6.0,
            "mask_start_share": 0.1,
            "mask_tokens": 6,  # a token's convolutions reach a token or so into each neighbour
            "negatives": "all",
            "diversity_weight": 1.0,  # at 0.1, a few hundred steps leave a quarter of the codewords in use
        },
    },
}


# SeisLM from raw counts to context: front end, convolutions and transformer.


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
