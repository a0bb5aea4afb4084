"""The `lean` presets' front end: four gain-controlled bands, in frames of 8 samples.

Every tensor has 16 channels, which fill a vector register, and no step changes their layout.
"""

import numpy as np
import torch
import torch.nn.functional as F
from torch import Tensor, nn

from quakeserve.training.nn.band_filters import BROAD, HIGH, LOW_BANDS, causal_taps, tap_phases
from quakeserve.training.nn.normalising import ENERGY_FLOOR, unit_peak

LEAN_FRAME_SAMPLES = 8
CHANNELS = 16
ROWS = 4  # Z, N, E and their energies
FILTER_TAPS = 97
GAIN_FRAMES = 48  # 3.8 s at 100 Hz
# Each band, with the samples of a frame at which it is read.
BANDS = ((BROAD, range(8)), (HIGH, (2, 3, 6, 7)), (LOW_BANDS[0], (3, 7)), (LOW_BANDS[1], (3, 7)))
_BAND_OF_CHANNEL = np.array([band for band, (_, samples) in enumerate(BANDS) for _ in samples])
_HALF_OF_CHANNEL = np.array([sample // 4 for _, samples in BANDS for sample in samples])
# The energy channels: the first two bands in each half of a frame, vertical and horizontal; each band over
# the latest second or so; and the first two bands over a shorter and a longer time.
_INSTANT, _RECENT, _OTHER = slice(0, 8), slice(8, 12), slice(12, 16)
_OTHER_BANDS = [0, 1, 0, 1]


def _band_means() -> np.ndarray:
    """[band, channel]: the mean of each band's channels."""
    members = np.equal.outer(np.arange(len(BANDS)), _BAND_OF_CHANNEL)
    return members / members.sum(1, keepdims=True)


def _energy_sums() -> np.ndarray:
    """[energy channel, channel, ZNE]."""
    means = _band_means()
    instant = [
        np.outer(2 * means[band] * np.equal(_HALF_OF_CHANNEL, half), components)
        for band in (0, 1)
        for half in (0, 1)
        for components in ([1, 0, 0], [0, 1, 1])
    ]
    totals = [np.outer(means[band], np.ones(3)) for band in [*range(len(BANDS)), *_OTHER_BANDS]]
    return np.stack(instant + totals)


def _smoothing() -> np.ndarray:
    """[energy channel, GAIN_FRAMES], oldest first."""
    age = np.linspace(0, 1, GAIN_FRAMES + 1)[1:]
    weights = np.zeros((CHANNELS, GAIN_FRAMES))
    weights[_INSTANT, -1] = 1
    weights[_RECENT] = age**4
    weights[_OTHER] = age ** np.array([[20], [20], [0.5], [0.5]])
    return weights


def _energy_features() -> tuple[np.ndarray, np.ndarray]:
    """Weights [feature, energy channel] and biases that make ratios and levels of the log energies."""
    weights = np.eye(CHANNELS)
    recent = _RECENT.start
    weights[range(8), recent + np.arange(8) // 4] = -1
    weights[range(12, 16), recent + np.array(_OTHER_BANDS)] = -1
    weights[_RECENT] *= 0.25
    biases = np.zeros(CHANNELS)
    biases[_INSTANT] = 1
    biases[_RECENT] = 1.5
    return weights, biases


def quick_log(x: Tensor) -> Tensor:
    """Within 1e-4 from 1e-12 to 1e6. OpenVINO takes a true logarithm one number at a time."""
    for _ in range(6):
        x = x.sqrt()
    z = (x - 1) / (x + 1)  # the logarithm of this 64th root is 2 artanh z
    square = z * z
    return z * (128 + square * (128 / 3 + square * (128 / 5 + square * (128 / 7))))


class LeanFrontEnd(nn.Module):
    """Filters, then divides each band by its recent amplitude on all three components.

    A small event in the coda of a large one then looks like any other, and component ratios survive.
    """

    outputs: tuple[str, ...] = ("features", "polarisation")
    channels = CHANNELS
    filters: Tensor
    energy_sums: Tensor
    smoothing: Tensor
    coverage: Tensor
    feature_weights: Tensor
    feature_biases: Tensor
    band_gains: Tensor
    band_means: Tensor

    def __init__(self, window_samples: int) -> None:
        super().__init__()
        frames = window_samples // LEAN_FRAME_SAMPLES
        filters = [
            tap_phases(causal_taps(band, FILTER_TAPS), LEAN_FRAME_SAMPLES)[list(samples)]
            for band, samples in BANDS
        ]
        smoothing = _smoothing()
        covered = np.stack([np.convolve(np.ones(frames), row[::-1])[:frames] for row in smoothing])
        feature_weights, feature_biases = _energy_features()
        band_gains = 1.5 * np.eye(CHANNELS)[_RECENT.start + _BAND_OF_CHANNEL]
        buffers = {
            "filters": np.concatenate(filters)[:, None, None],
            "energy_sums": _energy_sums()[..., None],
            "smoothing": smoothing[:, None, None],
            "coverage": 1 / covered[None, :, None],
            "feature_weights": feature_weights[..., None, None],
            "feature_biases": feature_biases,
            "band_gains": band_gains[..., None, None],
            "band_means": _band_means()[..., None, None],
        }
        for name, values in buffers.items():
            self.register_buffer(name, torch.tensor(values.copy(), dtype=torch.float32), persistent=False)

    def forward(self, waveform: Tensor) -> tuple[Tensor, ...]:
        # Differences shed any offset exactly, so a flat stretch stays zero and not rounding noise.
        steps = waveform[:, :, 1:] - waveform[:, :, :-1]
        steps = unit_peak(steps, steps.flatten(1).abs().amax(1)[:, None, None])
        steps = F.pad(steps[:, None], (FILTER_TAPS, 0))
        bands = F.conv2d(steps, self.filters, stride=(1, LEAN_FRAME_SAMPLES))  # [batch, 16, ZNE, frames]

        energy = F.conv2d(bands * bands, self.energy_sums)  # [batch, 16, 1, frames]
        energy = F.conv2d(F.pad(energy, (GAIN_FRAMES - 1, 0)), self.smoothing, groups=CHANNELS)
        energy = energy * self.coverage + ENERGY_FLOOR
        levels = F.conv2d(quick_log(energy), self.feature_weights, self.feature_biases).clamp(-4, 4)
        bands = bands * F.conv2d(energy.rsqrt(), self.band_gains)
        features = torch.cat([bands, levels], 2).permute(0, 2, 3, 1)  # [batch, ROWS, frames, 16]

        # Z times N and E. A P wave makes this vector point away from its source.
        products = F.conv2d(bands[:, :, :1] * bands[:, :, 1:], self.band_means)
        return features, products  # products: [batch, band, NE, frames]
