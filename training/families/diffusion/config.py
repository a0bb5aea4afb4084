"""The generator's sizes and presets."""

from typing import Any, Self

from pydantic import Field, model_validator

from quakeserve.client.generating.inputs import ConditionScales, GeneratorSettings
from quakeserve.client.generating.log_spectrogram import BINS, frame_count
from quakeserve.common.coverage import Coverage
from quakeserve.training.options import Options

NOISE_LEVELS = 1000
NORM_GROUPS = 8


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
