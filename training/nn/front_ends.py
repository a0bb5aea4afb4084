"""The preprocess stage: raw counts in any unit to a network's input. No front end has learned weights."""

import numpy as np
import torch
import torch.nn.functional as F
from scipy import signal
from torch import Tensor, nn

ENERGY_FLOOR = 1e-12  # about FP32's rounding noise, in a window scaled to a peak of 1
FILTER_TAPS = 145
# As fractions of the Nyquist frequency. At 100 Hz: above 1.3 Hz, above 8 Hz, 1-3 Hz and 3-8 Hz.
BROAD, HIGH, LOW_BANDS = 0.026, 0.16, ((0.02, 0.06), (0.06, 0.16))

FRAME_SAMPLES = 4  # of the adaptive front end
GAIN_BLOCK_FRAMES = 12
GAIN_FRAMES = 97  # 3.9 s at 100 Hz, nearly all of the weight in the latest second
POLARISATION_BANDS = 1 + len(LOW_BANDS)

# The lean front end: four gain-controlled bands, in frames of 8 samples. Every tensor has 16 channels, which
# fill a vector register, and no step changes their layout.
LEAN_FRAME_SAMPLES = 8
CHANNELS = 16
ROWS = 4  # Z, N, E and their energies
LEAN_FILTER_TAPS = 97
LEAN_GAIN_FRAMES = 48  # 3.8 s at 100 Hz
# Each band, with the samples of a frame at which it is read.
BANDS = ((BROAD, range(8)), (HIGH, (2, 3, 6, 7)), (LOW_BANDS[0], (3, 7)), (LOW_BANDS[1], (3, 7)))
_BAND_OF_CHANNEL = np.array([band for band, (_, samples) in enumerate(BANDS) for _ in samples])
_HALF_OF_CHANNEL = np.array([sample // 4 for _, samples in BANDS for sample in samples])
# The energy channels: the first two bands in each half of a frame, vertical and horizontal; each band over
# the latest second or so; and the first two bands over a shorter and a longer time.
_INSTANT, _RECENT, _OTHER = slice(0, 8), slice(8, 12), slice(12, 16)
_OTHER_BANDS = [0, 1, 0, 1]


def causal_taps(band: float | tuple[float, float], count: int = FILTER_TAPS) -> np.ndarray:
    """A Butterworth filter as taps on first differences, oldest first.

    It is causal, so onsets gain no precursor.
    """
    corners, kind = (2, "bandpass") if isinstance(band, tuple) else (3, "highpass")
    sections = signal.butter(corners, band, kind, output="sos")
    taps = signal.sosfilt(sections, signal.unit_impulse(count))
    # Truncation lets some drift and microseism through; a smooth correction restores their rejection.
    moments = np.vander(np.linspace(-1, 1, count), 3).T
    shapes = moments * np.hanning(count)
    return np.cumsum(taps - np.linalg.solve(moments @ shapes.T, moments @ taps) @ shapes)[::-1]


def tap_phases(taps: np.ndarray, count: int) -> np.ndarray:
    """[count, taps + count - 1]: one strided convolution with these yields every output sample."""
    return np.stack([np.pad(taps, (phase, count - 1 - phase)) for phase in range(count)])


def unit_peak(x: Tensor, peak: Tensor) -> Tensor:
    """Scaled so that squares neither overflow nor vanish, whatever the unit."""
    return x * (1 / peak.clamp_min(1e-30))


class StandardFrontEnd(nn.Module):
    """Each channel demeaned and divided by its own standard deviation."""

    channels = 3
    outputs: tuple[str, ...] = ("features",)

    def forward(self, waveform: Tensor) -> tuple[Tensor, ...]:
        # Subtracting a sample first is exact under a huge offset, and leaves a constant channel at zero.
        x = waveform - waveform[:, :, :1]
        x = x - x.mean(-1, keepdim=True)
        x = unit_peak(x, x.abs().amax(-1, keepdim=True))
        return (x / (x * x).mean(-1, keepdim=True).clamp_min(ENERGY_FLOOR).sqrt(),)


class AdaptiveFrontEnd(nn.Module):
    """Filters, then divides by the recent amplitude of all three components.

    A small event in the coda of a large one then looks like any other, and component ratios survive.
    """

    outputs: tuple[str, ...] = ("features", "polarisation")
    filters: Tensor
    smoothing: Tensor
    coverage: Tensor

    def __init__(self, window_samples: int, framed: bool) -> None:
        super().__init__()
        self.framed = framed
        self.channels = 24 if framed else 3
        self.frames = window_samples // FRAME_SAMPLES
        filters = np.concatenate(
            [tap_phases(causal_taps(band), FRAME_SAMPLES) for band in (BROAD, HIGH)]
            + [tap_phases(causal_taps(band), FRAME_SAMPLES)[-1:] for band in LOW_BANDS]
        )
        weights = np.linspace(0, 1, GAIN_FRAMES + 1)[1:] ** 4
        coverage = np.convolve(np.ones(self.frames), weights[::-1])[: self.frames]
        for name, values in [
            ("filters", filters[:, None]),
            ("smoothing", tap_phases(weights, GAIN_BLOCK_FRAMES)[:, None]),
            ("coverage", 1 / coverage),
        ]:
            self.register_buffer(name, torch.tensor(values, dtype=torch.float32), persistent=False)

    def _recent(self, energy: Tensor) -> Tensor:
        history = F.pad(energy.reshape(-1, 1, self.frames), (GAIN_FRAMES - 1, 0))
        blocks = F.conv1d(history, self.smoothing, stride=GAIN_BLOCK_FRAMES)  # [batch * 4, 12, frames / 12]
        return blocks.transpose(1, 2).reshape(-1, 4, self.frames) * self.coverage + ENERGY_FLOOR

    def forward(self, waveform: Tensor) -> tuple[Tensor, ...]:
        # Differences shed any offset exactly, so a flat stretch stays zero and not rounding noise.
        x = waveform[:, :, 1:] - waveform[:, :, :-1]
        x = F.pad(unit_peak(x, x.flatten(1).abs().amax(1)[:, None, None]), (FILTER_TAPS, 0))
        bands = F.conv1d(x.flatten(0, 1)[:, None], self.filters, stride=FRAME_SAMPLES)
        broad, high, low = bands.reshape(-1, 3, 10, self.frames).split(
            [4, 4, 2], 2
        )  # [batch, ZNE, *, frames]
        fast = torch.stack([(broad * broad).mean(2), (high * high).mean(2)], 2)  # [batch, ZNE, 2, frames]
        vertical, horizontal = fast[:, 0], fast[:, 1] + fast[:, 2]
        recent = self._recent(torch.cat([vertical + horizontal, (low * low).sum(1)], 1))  # [batch, 4, frames]
        amplitude = recent.sqrt()
        broad, low = broad / amplitude[:, None, :1], low / amplitude[:, None, 2:]

        # Z times N and E: [batch, NE, band, frames]. A P wave makes this vector point away from its source.
        products = torch.cat(
            [(broad[:, :1] * broad[:, 1:]).mean(2, keepdim=True), low[:, :1] * low[:, 1:]], 2
        )
        polarisation = F.avg_pool1d(products.flatten(1, 2), 2)  # [batch, 6, frames / 2]
        if not self.framed:
            return broad.transpose(2, 3).flatten(2) * 2, polarisation
        ratios = torch.cat([vertical / recent[:, :2], horizontal / recent[:, :2]], 1)
        level = (amplitude[:, :2] / amplitude[:, :2].amax(-1, keepdim=True) + 1e-5).log()
        features = [broad.flatten(1, 2) * 2, low.flatten(1, 2), (ratios + 0.02).log() + 1, level * 0.4 + 1]
        return torch.cat(features, 1), polarisation  # [batch, 24, frames]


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
    """[energy channel, LEAN_GAIN_FRAMES], oldest first."""
    age = np.linspace(0, 1, LEAN_GAIN_FRAMES + 1)[1:]
    weights = np.zeros((CHANNELS, LEAN_GAIN_FRAMES))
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
    """A cheaper form of the adaptive front end, which divides each band by its own recent amplitude."""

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
            tap_phases(causal_taps(band, LEAN_FILTER_TAPS), LEAN_FRAME_SAMPLES)[list(samples)]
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
        steps = F.pad(steps[:, None], (LEAN_FILTER_TAPS, 0))
        bands = F.conv2d(steps, self.filters, stride=(1, LEAN_FRAME_SAMPLES))  # [batch, 16, ZNE, frames]

        energy = F.conv2d(bands * bands, self.energy_sums)  # [batch, 16, 1, frames]
        energy = F.conv2d(F.pad(energy, (LEAN_GAIN_FRAMES - 1, 0)), self.smoothing, groups=CHANNELS)
        energy = energy * self.coverage + ENERGY_FLOOR
        levels = F.conv2d(quick_log(energy), self.feature_weights, self.feature_biases).clamp(-4, 4)
        bands = bands * F.conv2d(energy.rsqrt(), self.band_gains)
        features = torch.cat([bands, levels], 2).permute(0, 2, 3, 1)  # [batch, ROWS, frames, 16]

        # Z times N and E. A P wave makes this vector point away from its source.
        products = F.conv2d(bands[:, :, :1] * bands[:, :, 1:], self.band_means)
        return features, products  # products: [batch, band, NE, frames]


FrontEnd = StandardFrontEnd | AdaptiveFrontEnd | LeanFrontEnd
