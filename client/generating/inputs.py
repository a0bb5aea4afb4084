"""What a waveform generator is given, and how it is asked for waveforms."""

import hashlib

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from pydantic import BaseModel, ConfigDict
from scipy import fft

from quakeserve.client.model_source import model_settings
from quakeserve.common.coverage import Coverage
from quakeserve.common.errors import InputError
from quakeserve.common.geography import azimuth_deg, distance_km, wrap_longitude
from quakeserve.runtime.manifest import Manifest, Runner

WINDOW_SAMPLES = 128
HOP_SAMPLES = 16
BINS = WINDOW_SAMPLES // 2  # the Nyquist bin is left out
FLOOR = 1e-12  # keeps the logarithm of silence finite, far below any noise in m/s
PHASE_ITERATIONS = 32
_MOMENTUM = 0.9
_QUIET_EMPHASIS = 0.5
_OVERLAP = WINDOW_SAMPLES // HOP_SAMPLES
_HANN = (np.sin(np.pi * np.arange(WINDOW_SAMPLES) / WINDOW_SAMPLES) ** 2).astype(np.float32)

CONDITION_VALUES = 11

BATCH_RECORDS = 8


def frame_count(samples: int) -> int:
    return samples // HOP_SAMPLES + 1


def stft(waveform: np.ndarray) -> np.ndarray:
    """[..., samples] to complex [..., frames, 65]. Frame k is centred on sample 16 k."""
    padded = np.pad(waveform, [(0, 0)] * (waveform.ndim - 1) + [(BINS, BINS)])
    return fft.rfft(sliding_window_view(padded, WINDOW_SAMPLES, -1)[..., ::HOP_SAMPLES, :] * _HANN)


def _overlap_add(frames: np.ndarray) -> np.ndarray:
    *leading, count, _ = frames.shape
    hops = frames.reshape(*leading, count, _OVERLAP, HOP_SAMPLES)
    total = np.zeros((*leading, count + _OVERLAP - 1, HOP_SAMPLES), frames.dtype)
    for shift in range(_OVERLAP):
        total[..., shift : shift + count, :] += hops[..., shift, :]
    return total.reshape(*leading, -1)


def inverse_stft(spectrum: np.ndarray, samples: int, weights: np.ndarray | None = None) -> np.ndarray:
    """The waveform whose `stft` is nearest to `spectrum`, with frames weighted by [..., frames, 1]."""
    window = _HANN * (np.ones((spectrum.shape[-2], 1), np.float32) if weights is None else weights)
    kept = slice(BINS, BINS + samples)
    return _overlap_add(fft.irfft(spectrum) * window)[..., kept] / _overlap_add(window * _HANN)[..., kept]


def log_spectrogram(waveform: np.ndarray) -> np.ndarray:
    """[..., samples] to the natural logarithm of the magnitude, [..., 64, frames]."""
    return np.log(np.abs(stft(waveform.astype(np.float32))[..., :BINS]) + FLOOR).swapaxes(-1, -2)


def to_waveform(
    spectrogram: np.ndarray, phase_rad: np.ndarray, samples: int, iterations: int = PHASE_ITERATIONS
) -> np.ndarray:
    """Griffin-Lim with momentum, from a first guess at the phase in the shape of `spectrogram`."""
    level = spectrogram.max(axis=(-1, -2), keepdims=True)  # squares of m/s would underflow float32
    with_nyquist = [(0, 0)] * (spectrogram.ndim - 1) + [(0, 1)]
    magnitude = np.pad(np.exp(spectrogram - level).swapaxes(-1, -2), with_nyquist).astype(np.float32)
    spectrum = magnitude * np.exp(1j * np.pad(phase_rad.swapaxes(-1, -2), with_nyquist).astype(np.float32))
    # Quiet frames count for more, or the loud ones after an onset would smear it into the time before.
    weights = (np.square(magnitude).sum(-1, keepdims=True) + np.float32(1e-12)) ** -_QUIET_EMPHASIS
    previous = np.zeros_like(spectrum)
    for _ in range(iterations):
        consistent = stft(inverse_stft(spectrum, samples, weights))
        spectrum = consistent - np.float32(_MOMENTUM / (1 + _MOMENTUM)) * previous
        spectrum *= magnitude / (np.abs(spectrum) + np.float32(1e-20))
        previous = consistent
    return (inverse_stft(spectrum, samples, weights) * np.exp(level[..., 0])).astype(np.float32)


# What a waveform generator is given: its settings, the condition vector and an observed spectrogram.


class ConditionScales(BaseModel):
    """Each pair is an offset and a divisor. The defaults are the paper's, for southern California."""

    model_config = ConfigDict(extra="forbid", frozen=True)
    latitude_deg: tuple[float, float] = (32.0, 5.9)
    longitude_deg: tuple[float, float] = (-121.0, 6.9)
    distance_km: tuple[float, float] = (125.542401, 55.810322)
    depth_km: tuple[float, float] = (8.564146, 4.658161)
    magnitude: tuple[float, float] = (2.0, 6.4)


class GeneratorSettings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)
    samples: int  # at 100 Hz
    lead_s: float  # a record begins this long before the origin
    paired: bool  # trained to turn another station's record into this one's
    scales: ConditionScales
    coverage: Coverage


def condition_vectors(events: np.ndarray, stations: np.ndarray, scales: ConditionScales) -> np.ndarray:
    """[n, 11]: station (3), epicentre (3), back-azimuth (2), distance, depth and magnitude.

    `events` [n, 4] is latitude, longitude, depth in km and magnitude; `stations` is [n, 2].
    """

    def scaled(values: np.ndarray, scale: tuple[float, float]) -> np.ndarray:
        return (values - scale[0]) / scale[1]

    def on_sphere(places: np.ndarray) -> list[np.ndarray]:
        west, span = scales.longitude_deg
        latitude = scaled(places[:, 0], scales.latitude_deg)
        longitude = wrap_longitude(places[:, 1] - west - span / 2) / span + 0.5
        return [np.cos(latitude) * np.cos(longitude), np.sin(latitude) * np.cos(longitude), np.sin(longitude)]

    back_azimuth = np.radians(azimuth_deg(stations, events[:, :2]))
    columns = [
        *on_sphere(stations),
        *on_sphere(events),
        np.cos(back_azimuth),
        np.sin(back_azimuth),
        scaled(distance_km(stations, events[:, :2]), scales.distance_km),
        scaled(events[:, 2], scales.depth_km),
        scaled(events[:, 3], scales.magnitude),
    ]
    return np.stack(columns, 1).astype(np.float32)


def record_spectrogram(velocity_m_s: np.ndarray) -> np.ndarray:
    """[3, samples] to [3, 64, frames]. A dead or missing component takes the mean of the others."""
    spectrogram, live = log_spectrogram(velocity_m_s), velocity_m_s.any(axis=1)
    if live.any():
        spectrogram[~live] = spectrogram[live].mean(0)
    return spectrogram


# From events and stations to waveforms, through a served generator.


def generator_settings(manifest: Manifest) -> GeneratorSettings:
    return model_settings(manifest, GeneratorSettings, "spectrogram")


def require_seed(seed: int) -> None:
    if not isinstance(seed, int | np.integer) or not 0 <= seed < 2**63:
        raise InputError(f"The `seed` is a whole number from 0 to 2^63 - 1, not {seed!r}.")


def record_rng(seed: int, event: np.ndarray, place: np.ndarray) -> np.random.Generator:
    """Depends on the record alone, so the other stations and their order do not change it."""
    numbers = np.round(np.concatenate([event, place]) * 1e5).astype("<i8")
    return np.random.default_rng([seed, int.from_bytes(hashlib.sha256(numbers.tobytes()).digest()[:8])])


def sample_waveforms(
    runner: Runner,
    settings: GeneratorSettings,
    events: np.ndarray,
    places: np.ndarray,
    seed: int,
    observed: list[np.ndarray] | None = None,
) -> np.ndarray:
    """[n, 3, samples] in m/s for `events` [n, 4] at `places` [n, 2], each from its `observed` spectrogram."""
    shapes = {spec.name: spec.shape for spec in runner.manifest.inputs}
    conditions = condition_vectors(events, places, settings.scales)
    waveforms = np.empty((len(events), 3, settings.samples), np.float32)
    size = min(BATCH_RECORDS, runner.manifest.max_batch_size)
    for first in range(0, len(events), size):
        rows = slice(first, first + size)
        rngs = [record_rng(seed, *pair) for pair in zip(events[rows], places[rows], strict=True)]
        inputs = {  # the optional inputs are sent too, since a GPU's backends cannot fill them in
            "condition": conditions[rows],
            "noise": np.array([rng.standard_normal(shapes["noise"], np.float32) for rng in rngs]),
            "observed": np.array(observed[rows])
            if observed
            else np.zeros((len(rngs), *shapes["observed"]), np.float32),
            "has_observed": np.full((len(rngs), 1), bool(observed), np.float32),
        }
        spectrograms = runner.run(inputs)["spectrogram"]
        for row, (rng, spectrogram) in enumerate(zip(rngs, spectrograms, strict=True), first):
            waveforms[row] = to_waveform(
                spectrogram, rng.uniform(0, 2 * np.pi, spectrogram.shape), settings.samples
            )
    return waveforms
