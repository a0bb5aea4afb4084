"""The generator, from its sizes to its loss."""

import math
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any, Self

import torch
import torch.nn.functional as F
from pydantic import Field, model_validator
from torch import Tensor, nn

from quakeserve.client.generating.inputs import (
    BINS,
    CONDITION_VALUES,
    HOP_SAMPLES,
    ConditionScales,
    GeneratorSettings,
    frame_count,
)
from quakeserve.common.coverage import Coverage
from quakeserve.training.family import Network, Stage
from quakeserve.training.options import Options
from quakeserve.waveforms.amplitudes import RATE_HZ

NOISE_LEVELS = 1000
NORM_GROUPS = 8

_OFFSET = 0.008

CONDITION_OCTAVES = 4
POSITION_CHANNELS = 8
MOVEOUT_WIDTH_S = 0.4

SIZE_WEIGHT = 0.3
MAX_DEVIATIONS = 6.0  # the logarithm of a gap lies far below any record


class DiffusionConfig(Options):
    samples: int = Field(ge=128, le=60_000)  # at 100 Hz
    lead_s: float = Field(default=0.0, ge=0)  # a record begins this long before the origin
    paired: bool = True
    # How often a record is paired with itself, which teaches the plain denoising of the later steps.
    self_pair_fraction: float = Field(default=0.0, ge=0, le=1)
    patch: tuple[int, int]  # the bins and frames under one latent cell
    autoencoder_width: int = Field(ge=NORM_GROUPS, multiple_of=NORM_GROUPS)
    autoencoder_blocks: int = Field(ge=1)
    latent_channels: int = Field(ge=1)
    widths: tuple[int, ...] = Field(min_length=1)  # of the U-Net's levels
    blocks: int = Field(ge=1)  # at each level
    embedding_width: int = Field(ge=2, multiple_of=2)
    # The U-Net is shown when a wave of each of these speeds would arrive.
    moveout_km_s: tuple[float, ...] = ()
    # Beside the end-to-end loss, these keep the U-Net's output in the encoder's space, as sampling needs.
    reconstruction_weight: float = Field(default=0.5, ge=0)
    latent_weight: float = Field(default=0.05, ge=0)
    # The logarithm makes the noise before an event count as much as its S wave. This loss is on amplitudes.
    envelope_weight: float = Field(default=0.0, ge=0)
    sampling_steps: int = Field(ge=1, le=50)
    # Sampling from an observed record starts at this noise level, of 1000.
    observed_level: int = Field(default=400, ge=50, le=NOISE_LEVELS)

    # Measured on the training data when a run starts.
    scales: ConditionScales = ConditionScales()
    coverage: Coverage = Coverage()
    log_mean: float = -14.0
    log_deviation: float = Field(default=2.0, gt=0)

    @property
    def spectrogram_shape(self) -> tuple[int, int, int]:
        return 3, BINS, frame_count(self.samples)

    @property
    def latent_shape(self) -> tuple[int, int, int]:
        return self.latent_channels, BINS // self.patch[0], frame_count(self.samples) // self.patch[1]

    @property
    def settings(self) -> GeneratorSettings:
        return GeneratorSettings(**{name: getattr(self, name) for name in GeneratorSettings.model_fields})

    @model_validator(mode="after")
    def _check_parts_fit(self) -> Self:
        frames = frame_count(self.samples)
        if min(self.patch) < 1 or BINS % self.patch[0] or frames % self.patch[1]:
            raise ValueError(f"patch must divide the spectrogram's {BINS} bins and {frames} frames")
        if any(width < 1 or width % NORM_GROUPS for width in self.widths):
            raise ValueError(f"widths must be multiples of {NORM_GROUPS}")
        if any(speed <= 0 for speed in self.moveout_km_s):
            raise ValueError("moveout_km_s must be positive")
        return self


PRESETS: dict[str, dict[str, Any]] = {
    # 3 x 64 x 376 spectrograms and a 64 x 16 x 94 latent. The paper gives no widths; these are ours.
    "paper": {
        "samples": 6000,
        "patch": [4, 4],
        "autoencoder_width": 128,
        "autoencoder_blocks": 2,
        "latent_channels": 64,
        "widths": [128, 256, 384],
        "blocks": 2,
        "embedding_width": 512,
        "sampling_steps": 8,
    },
    # One latent cell spans every frequency, so all convolutions run along time alone.
    "compact": {
        "samples": 2544,
        "lead_s": 3.0,
        "self_pair_fraction": 0.25,
        "patch": [64, 2],
        "autoencoder_width": 64,
        "autoencoder_blocks": 1,
        "latent_channels": 24,
        "widths": [64, 64, 64],
        "blocks": 1,
        "embedding_width": 96,
        "moveout_km_s": [2.0, 2.4, 2.7, 3.0, 3.4, 4.0, 4.6, 5.2, 6.0],
        "sampling_steps": 4,
    },
}


# The cosine noise schedule and deterministic few-step sampling (DDIM), in a form that exports.


def noise_angle(level: Tensor) -> Tensor:
    """Its cosine is the share of signal at a level from 0 (clean) to 1000, and its sine that of noise."""
    start = math.cos(_OFFSET / (1 + _OFFSET) * math.pi / 2)
    signal = torch.cos((level / NOISE_LEVELS + _OFFSET) / (1 + _OFFSET) * (math.pi / 2)) / start
    return torch.acos(signal.clamp(0, 1))[:, None, None, None]


def add_noise(clean: Tensor, noise: Tensor, level: Tensor) -> Tensor:
    angle = noise_angle(level)
    return angle.cos() * clean + angle.sin() * noise


def sample(denoise: Callable[[Tensor, Tensor], Tensor], latent: Tensor, level: Tensor, steps: int) -> Tensor:
    """From `latent` at `level` [batch] to a clean one in equal steps. `denoise` predicts the clean one."""
    clean = denoise(latent, level)
    for remaining in range(steps - 1, 0, -1):
        angle = noise_angle(level)
        level = level * (remaining / (remaining + 1))
        noise = (latent - angle.cos() * clean) / angle.sin()
        latent = add_noise(clean, noise, level)
        clean = denoise(latent, level)
    return clean


# The autoencoder and the conditional U-Net. Tensors are [batch, channels, frequency, time].


def _conv(config: DiffusionConfig, inputs: int, outputs: int, stride: int = 1) -> nn.Conv2d:
    height = 3 if config.latent_shape[1] > 1 else 1
    return nn.Conv2d(inputs, outputs, (height, 3), stride, (height // 2, 1))


class Residual(nn.Module):
    """It has no normalisation, since a record's level is part of what is encoded."""

    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        width = config.autoencoder_width
        self.path = nn.Sequential(
            nn.SiLU(), _conv(config, width, width), nn.SiLU(), nn.Conv2d(width, width, 1)
        )

    def forward(self, x: Tensor) -> Tensor:
        return x + self.path(x)


class Encoder(nn.Module):
    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.config = config
        self.patches = nn.Linear(3 * math.prod(config.patch), config.autoencoder_width)
        self.blocks = nn.Sequential(
            *(Residual(config) for _ in range(config.autoencoder_blocks)),
            nn.Conv2d(config.autoencoder_width, config.latent_channels, 1),
            # Held to unit variance; otherwise the encoder would learn to shout over the noise.
            nn.BatchNorm2d(config.latent_channels, affine=False),
        )

    def forward(self, spectrogram: Tensor) -> Tensor:
        _, rows, columns = self.config.latent_shape
        bins, frames = self.config.patch
        cells = spectrogram.reshape(-1, 3, rows, bins, columns, frames)
        cells = cells.permute(0, 2, 4, 5, 1, 3).flatten(3)  # [batch, rows, columns, frames * 3 * bins]
        x = self.patches(cells).permute(0, 3, 1, 2)  # [batch, width, rows, columns]
        return self.blocks(x)


class Decoder(nn.Module):
    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.config = config
        self.blocks = nn.Sequential(
            _conv(config, config.latent_channels, config.autoencoder_width),
            *(Residual(config) for _ in range(config.autoencoder_blocks)),
        )
        self.patches = nn.Linear(config.autoencoder_width, 3 * math.prod(config.patch))

    def forward(self, latent: Tensor) -> Tensor:
        _, rows, columns = self.config.latent_shape
        bins, frames = self.config.patch
        x = self.blocks(latent).permute(0, 2, 3, 1)  # [batch, rows, columns, width]
        cells = self.patches(x).reshape(-1, rows, columns, frames, 3, bins)
        cells = cells.permute(0, 4, 1, 5, 2, 3)  # [batch, 3, rows, bins, columns, frames]
        return cells.reshape(-1, *self.config.spectrogram_shape)


class ConditionEncoder(nn.Module):
    """The 11 values to an embedding, and to channels that tell each latent cell where it is."""

    position: Tensor
    times_s: Tensor
    slowness_s_km: Tensor
    octaves: Tensor

    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.scales = config.scales
        _, rows, columns = config.latent_shape
        width = config.embedding_width
        self.embed = nn.Sequential(
            nn.Linear(CONDITION_VALUES * (1 + 2 * CONDITION_OCTAVES), width),
            nn.SiLU(),
            nn.Linear(width, width),
        )
        along = torch.linspace(0, math.pi, columns) * torch.arange(1, POSITION_CHANNELS)[:, None]
        up = torch.linspace(-1, 1, rows)[None, :, None].expand(1, rows, columns)
        frames = (torch.arange(columns) + 0.5) * config.patch[1] - 0.5
        constants = {
            "position": torch.cat([along.cos()[:, None].expand(-1, rows, -1), up])[None],
            "times_s": (frames * HOP_SAMPLES / RATE_HZ - config.lead_s).expand(rows, columns).clone(),
            "slowness_s_km": 1 / torch.tensor(config.moveout_km_s).reshape(-1, 1, 1),
            "octaves": 2.0 ** torch.arange(CONDITION_OCTAVES),
        }
        for name, values in constants.items():
            self.register_buffer(name, values, persistent=False)

    def forward(self, condition: Tensor) -> tuple[Tensor, Tensor]:
        angles = (condition[..., None] * self.octaves).flatten(1)
        embedding = self.embed(torch.cat([condition, angles.sin(), angles.cos()], 1))
        distance_km = condition[:, 8] * self.scales.distance_km[1] + self.scales.distance_km[0]
        depth_km = condition[:, 9] * self.scales.depth_km[1] + self.scales.depth_km[0]
        range_km = (distance_km**2 + depth_km**2).sqrt()[:, None, None, None]
        guides = self.position.expand(condition.shape[0], -1, -1, -1)
        if len(self.slowness_s_km):
            arrived = torch.tanh((self.times_s - range_km * self.slowness_s_km) / MOVEOUT_WIDTH_S)
            guides = torch.cat([guides, arrived], 1)
        return embedding, guides


class Block(nn.Module):
    """A residual block whose middle is scaled and shifted by the embedding."""

    def __init__(self, config: DiffusionConfig, width: int) -> None:
        super().__init__()
        self.first = _conv(config, width, width)
        self.second = _conv(config, width, width)
        self.norm = nn.GroupNorm(NORM_GROUPS, width, affine=False)
        self.modulation = nn.Linear(config.embedding_width, 2 * width)
        nn.init.zeros_(self.second.weight)

    def forward(self, x: Tensor, embedding: Tensor) -> Tensor:
        scale, shift = self.modulation(embedding)[..., None, None].chunk(2, 1)
        hidden = self.first(F.silu(x))
        hidden = self.norm(hidden) * (1 + scale) + shift
        return x + self.second(F.silu(hidden))


class Attention(nn.Module):
    def __init__(self, width: int) -> None:
        super().__init__()
        self.scale = width**-0.5
        self.norm = nn.LayerNorm(width)
        self.qkv = nn.Linear(width, 3 * width)
        self.out = nn.Linear(width, width)

    def forward(self, x: Tensor) -> Tensor:
        cells = x.flatten(2).transpose(1, 2)  # [batch, cells, width]
        query, key, value = self.qkv(self.norm(cells)).chunk(3, -1)
        weights = (query @ key.transpose(1, 2) * self.scale).softmax(-1)
        mixed = self.out(weights @ value)
        return x + mixed.transpose(1, 2).reshape(x.shape)


class UNet(nn.Module):
    """Estimates the target's clean latent from a noisy one, which may be another station's."""

    rates: Tensor

    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        widths = config.widths
        half = config.embedding_width // 2
        self.register_buffer("rates", 0.1 * 100.0 ** -(torch.arange(half) / half), persistent=False)
        self.level = nn.Linear(2 * half, 2 * half)
        self.stem = _conv(
            config, config.latent_channels + POSITION_CHANNELS + len(config.moveout_km_s), widths[0]
        )

        def blocks(widths: tuple[int, ...]) -> nn.ModuleList:
            return nn.ModuleList(Block(config, width) for width in widths for _ in range(config.blocks))

        steps = list(pairwise(widths))
        self.depth = config.blocks
        self.descending = blocks(widths)
        self.ascending = blocks(widths)
        self.down = nn.ModuleList(_conv(config, fine, coarse, stride=2) for fine, coarse in steps)
        self.up = nn.ModuleList(nn.Conv2d(coarse, fine, 1) for fine, coarse in steps)
        self.attention = Attention(widths[-1])
        self.out = nn.Conv2d(widths[0], config.latent_channels, 1)

    def forward(self, latent: Tensor, level: Tensor, embedding: Tensor, guides: Tensor) -> Tensor:
        angles = level[:, None] * self.rates
        level_embedding = self.level(torch.cat([angles.sin(), angles.cos()], 1))
        embedding = F.silu(embedding + level_embedding)

        def through(blocks: nn.ModuleList, stage: int, x: Tensor) -> Tensor:
            for index in range(stage * self.depth, (stage + 1) * self.depth):
                x = blocks[index](x, embedding)
            return x

        x = self.stem(torch.cat([latent, guides], 1))
        x = through(self.descending, 0, x)
        skips = []
        for stage, down in enumerate(self.down, 1):
            skips.append(x)
            x = through(self.descending, stage, down(x))
        x = self.attention(x)
        x = through(self.ascending, len(self.up), x)
        for stage in reversed(range(len(self.up))):
            skip = skips.pop()
            size = (int(skip.shape[2]), int(skip.shape[3]))
            x = skip + F.interpolate(self.up[stage](x), size)
            x = through(self.ascending, stage, x)
        return self.out(x)


# The generator. All its sampling steps are in one graph, so a record costs one request.


class Start(nn.Module):
    """Where sampling begins: pure noise, or an observed record's latent under some noise."""

    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.config = config
        self.encoder = Encoder(config)
        self.condition = ConditionEncoder(config)

    def standardised(self, spectrogram: Tensor) -> Tensor:
        values = (spectrogram - self.config.log_mean) / self.config.log_deviation
        return values.clamp(-MAX_DEVIATIONS, MAX_DEVIATIONS)

    def forward(
        self, condition: Tensor, noise: Tensor, observed: Tensor, has_observed: Tensor
    ) -> tuple[Tensor, ...]:
        given = (has_observed > 0.5).float()
        level = NOISE_LEVELS + given * (self.config.observed_level - NOISE_LEVELS)
        latent = self.encoder(self.standardised(observed)) * given[..., None, None]
        start = add_noise(latent, noise, level[:, 0])
        embedding, guides = self.condition(condition)
        return start, level, embedding, guides


class Sampler(nn.Module):
    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.steps = config.sampling_steps
        self.unet = UNet(config)

    def forward(self, start: Tensor, level: Tensor, embedding: Tensor, guides: Tensor) -> tuple[Tensor]:
        def denoise(latent: Tensor, at: Tensor) -> Tensor:
            return self.unet(latent, at, embedding, guides)

        return (sample(denoise, start, level[:, 0], self.steps),)


class Finish(nn.Module):
    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.config = config
        self.decoder = Decoder(config)

    def forward(self, latent: Tensor) -> tuple[Tensor]:
        values = self.decoder(latent).clamp(-MAX_DEVIATIONS, MAX_DEVIATIONS)
        return (values * self.config.log_deviation + self.config.log_mean,)


class PairedDiffusion(Network):
    def __init__(self, config: DiffusionConfig) -> None:
        super().__init__()
        self.config = config
        self.embedder = Start(config)
        self.backbone = Sampler(config)
        self.heads = Finish(config)

    def stages(self) -> list[Stage]:
        inputs = ("condition", "noise", "observed", "has_observed")
        start = ("start", "level", "embedding", "guides")
        return [
            Stage("encoder", self.embedder, inputs, start, needs_fp32=True),
            Stage("sampler", self.backbone, start, ("latent",)),
            Stage("decoder", self.heads, ("latent",), ("spectrogram",), needs_fp32=True),
        ]

    def input_defaults(self) -> dict[str, float]:
        return {"observed": 0.0, "has_observed": 0.0}

    def losses(self, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        """The source's noisy latent goes in, and the loss is on the target's decoded spectrogram."""
        config = self.config
        start = self.embedder
        decoder = self.heads.decoder
        target = start.standardised(batch["target"])
        source_latent = target_latent = start.encoder(target)
        if config.paired:
            source_latent = start.encoder(start.standardised(batch["observed"]))
        level = torch.randint(1, NOISE_LEVELS + 1, (len(target),), device=target.device).float()
        noisy = add_noise(source_latent.float(), batch["noise"], level)
        embedding, guides = start.condition(batch["condition"])
        estimate = self.backbone.unet(noisy, level, embedding, guides)
        made = decoder(estimate).float()
        reconstruction_loss = F.mse_loss(decoder(target_latent).float(), target)
        latent_loss = F.mse_loss(estimate.float(), target_latent.detach().float())
        losses = {
            "spectrogram": F.mse_loss(made, target),
            "reconstruction": config.reconstruction_weight * reconstruction_loss,
            "latent": config.latent_weight * latent_loss,
        }
        if config.envelope_weight:
            miss = envelope_loss(made * config.log_deviation, target * config.log_deviation)
            losses["envelope"] = config.envelope_weight * miss
        return losses


def envelope_loss(made: Tensor, real: Tensor) -> Tensor:
    """The misfit of the envelopes' shapes and sizes, from log spectrograms [batch, 3, bins, frames]."""
    ln_power = (2 * torch.stack([made, real])).logsumexp(3)  # [2, batch, 3, frames]
    shapes = (ln_power / 2).softmax(3)
    made_shape, real_shape = shapes - shapes.mean(3, keepdim=True)
    correlation = F.cosine_similarity(made_shape, real_shape, 2, eps=1e-4).mean()
    # A mean of logarithms is too weak wherever the time of an arrival is in doubt.
    made_size, real_size = ln_power.logsumexp(3) / 2
    return 1 - correlation + SIZE_WEIGHT * F.smooth_l1_loss(made_size, real_size)
