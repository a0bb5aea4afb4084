"""SeisCLIP's sizes, and its way from raw counts to one vector a window."""

import math
from typing import Any, Literal, Self

import numpy as np
import torch
import torch.nn.functional as F
from pydantic import Field, PositiveFloat, model_validator
from scipy import signal
from torch import Tensor, nn

from quakeserve.client.windows.inputs import CRUSTAL_DEPTHS_KM, Region, WindowSettings
from quakeserve.common.coverage import Ranges
from quakeserve.training.nn.frames import (
    FrameDecoder,
    FrameEncoder,
    Level,
    ResidualConvs,
    as_frames,
    as_image,
)
from quakeserve.training.nn.front_ends import BANDS, LEAN_FRAME_SAMPLES
from quakeserve.training.nn.layers import Transformer
from quakeserve.training.options import Options
from quakeserve.training.tasks.picking.labels import DISTANCE_KM_PER_S_MINUS_P
from quakeserve.training.tasks.windows.examples import INFO_SCALES
from quakeserve.training.tasks.windows.traces import RATE_HZ, ClassNames

FFT_POINTS = 100
BINS = FFT_POINTS // 2  # 1 to 50 Hz
HOP_OF_FORM = {120: 50, 600: 10}  # samples, by the number of frames that 60 s make
PATCH = 16
PATCH_STRIDE = 10
INFO_FEATURES = 8
ONSET_TOKEN_SAMPLES = 48

SPECTROGRAM_SHARE = 0.5  # of the vector, beside the onsets' part, which carries better to a new region
DYNAMIC_RANGE = 1e-4  # of the log spectrogram, below its peak

LEVELS = (Level(32, 3, 1), Level(48, 4, 2), Level(48, 5, 3))
PERIODS = 14
POLARISATION_SPAN = (2, 10)  # frames before and after the P
LABEL_SIGMA_FRAMES = 1.2
S_MINUS_P_PER_TRAVEL_TIME = 0.73
# The columns of `event_info` that are read.
P, TRAVEL, S, DISTANCE, BACK_AZIMUTH = 0, 2, 3, 5, 6
# How often training hides each column. Which of them a set has would otherwise give the set away.
HIDDEN_SHARES = (0.0, 0.0, 0.3, 0.1, 0.0, 0.3, 0.2, 0.0)


class SeisCLIPConfig(Options):
    task: Literal["pretraining", "classification", "location", "mechanism"] = "pretraining"
    classes: ClassNames = ()  # by default, the labels that the training data have
    window_samples: int = Field(default=6000, ge=200, le=60_000)
    lead_s: float = Field(default=10.0, ge=0)
    stft_form: Literal[120, 600] = 120
    # channel: the paper's, each by its own spread. station: all by one, which keeps their ratios.
    normalisation: Literal["channel", "station"] = "channel"
    vertical_only: bool = False
    # patches: the paper's squares of plain magnitude. strips: log magnitude, all frequencies in one token.
    embedder: Literal["patches", "strips"] = "patches"
    stem: Literal["5x5", "3x5-padded"] = "5x5"
    strip_frames: int = Field(default=4, ge=1)
    # Adds a branch that finds S minus P and the back-azimuth in the waveform. It is not in the paper.
    onsets: bool = False
    width: int = Field(ge=2, multiple_of=2)
    layers: int = Field(ge=1)
    attention_heads: int = Field(ge=1)
    feed_forward: int = Field(ge=1)
    dropout: float = Field(default=0.0, ge=0, lt=1)
    info_width: int = Field(ge=1)
    info_octaves: int = Field(default=0, ge=0, le=8)  # of sines and cosines of each event feature
    head_width: int = Field(ge=4, multiple_of=4)
    # A classifier answers "undecided" below the probability at which this share of its other answers on
    # held-out events is right.
    decided_accuracy: float | None = Field(default=None, gt=0, le=1)
    # How common each class is where the model will be used, in any scale. By default they count alike.
    class_priors: tuple[PositiveFloat, ...] = ()
    # For several stations. The region and the scale are measured on the training data unless they are given.
    region: Region | None = None
    source_scale_km: float | None = Field(default=None, gt=0)  # the spread of the hypocentres
    min_stations: int = Field(default=3, ge=1)
    max_stations: int = Field(default=8, ge=1, le=256)
    withheld_outputs: tuple[Literal["depth_km", "magnitude"], ...] = ()
    caveat: str = Field(default="", max_length=500)  # shown with every answer
    # These are measured on the data before each run; see `WindowSettings`.
    ranges: dict[str, Ranges] = Field(default_factory=dict)
    constant_errors: dict[str, float] = Field(default_factory=dict)
    depths_km: tuple[float, float] = CRUSTAL_DEPTHS_KM

    @property
    def multi_station(self) -> bool:
        return self.task in ("location", "mechanism")

    @property
    def gives_depth(self) -> bool:
        """Without it, a locator serves `epicentre_km` in place of `hypocentre_km`."""
        return "depth_km" not in self.withheld_outputs

    @property
    def classifies(self) -> bool:
        return self.task in ("classification", "mechanism")

    @property
    def hop_samples(self) -> int:
        return HOP_OF_FORM[self.stft_form]

    @property
    def frames(self) -> int:
        return self.window_samples // self.hop_samples

    @property
    def window(self) -> WindowSettings:
        return WindowSettings(
            window_samples=self.window_samples,
            lead_s=self.lead_s,
            classes=self.classes if self.classifies else (),
            vertical_only=self.vertical_only,
            region=self.region if self.multi_station else None,
            min_stations=self.min_stations,
            max_stations=self.max_stations,
            withheld_outputs=(*self.withheld_outputs, *(() if self.gives_depth else ("hypocentre_km",))),
            caveat=self.caveat,
            ranges=self.ranges,
            constant_errors=self.constant_errors,
            depths_km=self.depths_km,
        )

    @model_validator(mode="after")
    def _check_parts_fit(self) -> Self:
        multiple = self.hop_samples * (self.strip_frames if self.embedder == "strips" else 1)
        if self.window_samples % multiple:
            raise ValueError(f"window_samples must be a multiple of {multiple}")
        if self.embedder == "patches" and self.frames < PATCH + 4:
            raise ValueError(f"window_samples must make {PATCH + 4} frames or more")
        if self.width % self.attention_heads:
            raise ValueError(f"attention_heads must divide the width, {self.width}")
        if self.onsets and (
            self.multi_station or self.vertical_only or self.window_samples % ONSET_TOKEN_SAMPLES
        ):
            raise ValueError(
                f"onsets needs one station, three components and n x {ONSET_TOKEN_SAMPLES} samples"
            )
        if self.decided_accuracy and self.task != "classification":
            raise ValueError("decided_accuracy is for the task classification")
        if self.class_priors and (
            self.task != "classification" or len(self.class_priors) != len(self.classes)
        ):
            raise ValueError("class_priors is for the task classification, with a number for each of classes")
        if self.min_stations > self.max_stations:
            raise ValueError("min_stations may not exceed max_stations")
        return self


PRESETS: dict[str, dict[str, Any]] = {
    "paper": {
        "width": 384,
        "layers": 12,
        "attention_heads": 6,
        "feed_forward": 1536,
        "info_width": 512,
        "head_width": 100,
    },
    "compact": {
        "normalisation": "station",
        "embedder": "strips",
        "width": 64,
        "layers": 3,
        "attention_heads": 2,
        "feed_forward": 128,
        "info_width": 64,
        "info_octaves": 4,
        "head_width": 64,
    },
}


# SeisCLIP from raw counts to one vector a window: STFT, patch embedder and vision transformer.


class Stft(nn.Module):
    """[batch, 3, samples] in any unit to magnitudes [batch, 3, frames, 50], by one fixed convolution.

    It is `scipy.signal.stft` of the normalised window, without the first frame and the bin at 0 Hz.
    """

    kernels: Tensor
    kept: Tensor

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.hop = config.hop_samples
        self.frames = config.frames
        self.axes = (2,) if config.normalisation == "channel" else (1, 2)
        taper = signal.get_window("hann", 2 * self.hop)
        angle = 2 * np.pi * np.outer(np.arange(1, BINS + 1), np.arange(len(taper))) / FFT_POINTS
        kernels = np.concatenate([np.cos(angle), np.sin(angle)]) * taper / taper.sum()
        # A hop's samples stand as channels under a kernel of 2, which runs faster than one long kernel.
        kernels = np.ascontiguousarray(kernels.reshape(-1, 2, self.hop).transpose(0, 2, 1), np.float32)
        self.register_buffer("kernels", torch.from_numpy(kernels), persistent=False)
        kept = [1.0, 0.0, 0.0] if config.vertical_only else [1.0, 1.0, 1.0]
        self.register_buffer("kept", torch.tensor(kept)[:, None], persistent=False)

    def normalised(self, waveform: Tensor) -> Tensor:
        # Subtracting a sample first is exact under a huge offset, and leaves a constant channel at zero.
        x = (waveform - waveform[:, :, :1]) * self.kept
        x = x - x.mean(2, keepdim=True)
        peak = x.abs().amax(self.axes, keepdim=True).clamp_min(1e-30)
        x = x * (1 / peak)  # so that squares stay in range
        deviation = (x * x).mean(self.axes, keepdim=True).clamp_min(1e-12).sqrt()
        return x * (1 / deviation)

    def forward(self, waveform: Tensor) -> tuple[Tensor]:
        x = F.pad(self.normalised(waveform), (0, self.hop))
        x = x.reshape(-1, self.frames + 1, self.hop).transpose(1, 2)  # [batch * 3, hop, frames + 1]
        real, imaginary = F.conv1d(x, self.kernels).split(BINS, 1)
        magnitude = (real * real + imaginary * imaginary).sqrt()  # [batch * 3, bins, frames]
        return (magnitude.transpose(1, 2).reshape(-1, 3, self.frames, BINS),)


class PatchEmbedder(nn.Module):
    """The paper's: the three components mixed into one picture, which is cut into overlapping squares."""

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        padded = config.stem == "3x5-padded"
        self.stem = nn.Conv2d(3, 1, (3, 5) if padded else 5, padding=(1, 2) if padded else 0, bias=False)
        self.patches = nn.Conv2d(1, config.width, PATCH, PATCH_STRIDE)
        trimmed = 0 if padded else 4
        rows = (BINS - trimmed - PATCH) // PATCH_STRIDE + 1
        columns = (config.frames - trimmed - PATCH) // PATCH_STRIDE + 1
        self.tokens = rows * columns

    def forward(self, spectrogram: Tensor) -> tuple[Tensor]:
        picture = self.stem(spectrogram).transpose(2, 3)  # [batch, 1, bins, frames]
        patches = self.patches(picture)  # [batch, width, rows, columns]
        return (patches.flatten(2).transpose(1, 2),)


class StripEmbedder(nn.Module):
    """A token for every few frames. The logarithm keeps a weak P in sight beside a strong S."""

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        self.tokens = config.frames // config.strip_frames
        self.strip_values = config.strip_frames * BINS
        self.strips = nn.Linear(3 * self.strip_values, config.width)
        self.norm = nn.LayerNorm(config.width)

    def forward(self, spectrogram: Tensor) -> tuple[Tensor]:
        peak = spectrogram[..., 1:].amax((1, 2, 3), keepdim=True)  # the first bin is often microseism
        x = (spectrogram / peak.clamp_min(1e-4) + DYNAMIC_RANGE).log() * 0.4 + 2.2
        x = x.reshape(-1, 3, self.tokens, self.strip_values)
        x = x.transpose(1, 2).flatten(2)  # [batch, tokens, 3 * strip values]
        return (self.norm(self.strips(x)),)


def _sinusoids(count: int, width: int) -> Tensor:
    angle = torch.arange(count)[:, None] * torch.logspace(0.2, -1.7, width // 2)
    return torch.cat([angle.sin(), angle.cos()], 1)


class Backbone(nn.Module):
    """A distilled DeiT. The answer is the mean of its class token and its distillation token."""

    def __init__(self, config: SeisCLIPConfig, tokens: int) -> None:
        super().__init__()
        self.class_token = nn.Parameter(0.02 * torch.randn(1, 1, config.width))
        self.distillation_token = nn.Parameter(0.02 * torch.randn(1, 1, config.width))
        self.positions = nn.Parameter(_sinusoids(tokens + 2, config.width)[None])
        self.transformer = Transformer(
            config.width, config.layers, config.attention_heads, config.feed_forward, 1e-6, config.dropout
        )

    def forward(self, tokens: Tensor, onsets: Tensor | None = None) -> tuple[Tensor]:
        special = torch.cat([self.class_token, self.distillation_token], 1).expand(tokens.shape[0], -1, -1)
        x = torch.cat([special, tokens], 1) + self.positions  # [batch, 2 + tokens, width]
        pooled = self.transformer(x)[:, :2].mean(1)
        return (pooled if onsets is None else SPECTROGRAM_SHARE * pooled + onsets,)


# What a magnitude spectrogram hides: S minus P to a tenth of a second, and the direction of the P's motion.
#
# Both mean the same in any region, which spectral shape does not.


def _radians_per_s() -> Tensor:
    """Of periods from 0.5 s to 2 minutes."""
    return 2 * math.pi / torch.logspace(math.log10(0.5), math.log10(120), PERIODS)


class OnsetReader(nn.Module):
    """The lean front end's bands to a vector of the window's width."""

    waves: Tensor

    def __init__(self, config: SeisCLIPConfig) -> None:
        super().__init__()
        width = LEVELS[-1].channels
        frames = config.window_samples // LEAN_FRAME_SAMPLES
        self.encoder = FrameEncoder(LEVELS)
        # With these it can tell the event at `lead_s` from others in the window.
        self.positions = nn.Parameter(torch.zeros(1, config.window_samples // ONSET_TOKEN_SAMPLES, width))
        self.context = ResidualConvs(width, (9,))
        self.transformer = Transformer(width, 1, 2, 2 * width)
        self.decoder = FrameDecoder(LEVELS, width, 2 + len(BANDS), kernels=())
        with torch.no_grad():
            assert self.decoder.out.bias is not None
            self.decoder.out.weight *= 0.3
            self.decoder.out.bias.fill_(0.3)
        self.vector = nn.Sequential(
            nn.Linear(2 * PERIODS + 2, 2 * config.width),
            nn.GELU(),
            nn.Linear(2 * config.width, config.width),
            nn.LayerNorm(config.width),
        )
        angle = torch.arange(frames)[:, None] * (LEAN_FRAME_SAMPLES / RATE_HZ) * _radians_per_s()
        self.register_buffer("waves", torch.cat([angle.cos(), angle.sin()], 1), persistent=False)

    def read(self, bands: Tensor, polarisation: Tensor) -> tuple[Tensor, Tensor]:
        """Logits of the onsets [batch, PS, frames], and a vector towards the source [batch, NE]."""
        *skips, tokens = self.encoder(bands)
        context = self.transformer(as_frames(self.context(as_image(tokens))) + self.positions)
        logits, weights = self.decoder(context, skips).split((2, len(BANDS)), 1)
        away = (polarisation * weights[:, :, None]).sum(1)  # [batch, NE, frames]
        before, after = POLARISATION_SPAN
        away = F.avg_pool1d(F.pad(away, (before, after - 1)), before + after, 1)
        return logits, -8 * (away * logits[:, :1].softmax(2).detach()).sum(2)

    def embed(self, logits: Tensor, towards: Tensor) -> Tensor:
        # The mean of exp(i w (S - P)) over both onsets' chances. It fades at periods finer than their doubt.
        p_cos, p_sin, s_cos, s_sin = (logits.softmax(2) @ self.waves).flatten(1).split(PERIODS, 1)
        lag = [s_cos * p_cos + s_sin * p_sin, s_sin * p_cos - s_cos * p_sin]
        direction = 2 * towards / (1 + (towards * towards).sum(1, keepdim=True)).sqrt()
        return self.vector(torch.cat([*lag, direction], 1))

    def forward(self, bands: Tensor, polarisation: Tensor) -> Tensor:
        return self.embed(*self.read(bands, polarisation))


def onset_losses(logits: Tensor, towards: Tensor, event_info: Tensor) -> dict[str, Tensor]:
    """The event information says where the onsets are, which the contrastive loss alone would find slowly."""
    frames = logits.shape[2]
    onsets = event_info[:, [P, S]] * (INFO_SCALES[P] / LEAN_FRAME_SAMPLES)  # [batch, PS]
    known = ((onsets > 0) & (onsets < frames)).float()
    offsets = torch.arange(frames, device=logits.device) + 0.5 - onsets[..., None]
    target = (-0.5 * (offsets / LABEL_SIGMA_FRAMES).square()).clamp_min(-30).softmax(2)
    surprise = -(target * logits.log_softmax(2)).sum(2)

    # A wrapped Cauchy likelihood, whose long tails forgive a sensor that is misoriented.
    angle = 2 * math.pi * event_info[:, BACK_AZIMUTH]
    has_angle = (angle > 0).float()
    along = towards[:, 0] * angle.cos() + towards[:, 1] * angle.sin()
    miss = ((1 + towards.square().sum(1)).sqrt() - along + 0.02).log()
    return {
        "onsets": (surprise * known).sum() / known.sum().clamp_min(1),
        "direction": 0.5 * (miss * has_angle).sum() / has_angle.sum().clamp_min(1),
    }


class PathFeatures(nn.Module):
    """`event_info` in the terms of `OnsetReader`. The P's place in the window is left out."""

    count = 3 * (2 * PERIODS + 2) + 2
    scales: Tensor
    radians_per_s: Tensor
    hidden_shares: Tensor

    def __init__(self) -> None:
        super().__init__()
        self.register_buffer("scales", torch.tensor(INFO_SCALES, dtype=torch.float32), persistent=False)
        self.register_buffer("radians_per_s", _radians_per_s(), persistent=False)
        self.register_buffer("hidden_shares", torch.tensor(HIDDEN_SHARES), persistent=False)

    def forward(self, event_info: Tensor) -> Tensor:
        if self.training:
            event_info = event_info * (torch.rand_like(event_info) >= self.hidden_shares)
        values = (event_info * self.scales).unbind(1)
        # Each as the S minus P time that it suggests.
        measured_s = (values[S] - values[P]) / RATE_HZ
        lags_s = torch.stack(
            [
                measured_s,
                values[TRAVEL] * S_MINUS_P_PER_TRAVEL_TIME,
                values[DISTANCE] / DISTANCE_KM_PER_S_MINUS_P,
            ],
            1,
        ).clamp_min(0)[..., None]
        known = (lags_s > 0).float()  # [batch, 3, 1]
        phase = lags_s * self.radians_per_s
        lags = torch.cat([phase.cos() * known, phase.sin() * known, (1 + lags_s).log(), known], 2)
        angle = values[BACK_AZIMUTH][:, None] * (math.pi / 180)
        direction = 2 * torch.cat([angle.cos(), angle.sin()], 1) * (angle > 0).float()
        return torch.cat([lags.flatten(1), direction], 1)
