"""Traces for training: varied, made up, or given the noise and faults of real records."""

import functools
import math
from dataclasses import replace
from fractions import Fraction

import numpy as np
import obspy
from scipy import fft, signal

from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.waveforms.resampling import resample

ENERGY_FRAME = 25  # samples
STRETCHES = tuple(Fraction(*ratio) for ratio in [(1, 2), (2, 3), (4, 5), (5, 4), (3, 2), (2, 1)])
STRETCH_CHANCES = (0.12, 0.22, 0.25, 0.23, 0.13, 0.05)
COLOURS = ("derivative", "integral", "attenuated", "short_period")

DURATION_S = 72
P_AT_S = 8


@functools.cache
def butterworth(corners: int, corner: float, kind: str) -> np.ndarray:
    return signal.butter(corners, corner, kind, output="sos").astype(np.float32)


def highpassed(waveform: np.ndarray) -> np.ndarray:
    """Roughly as the network sees it: causal, above 1.3 Hz at 100 Hz."""
    return signal.sosfilt(butterworth(3, 0.026, "highpass"), waveform - waveform[..., :1])


def frame_energy(waveform: np.ndarray) -> np.ndarray:
    """[2, ZNE, frames] mean square of the high-passed waveform and of its differences.

    The second row hears high frequencies, where a small event shows above a large one's coda.
    """
    filtered = highpassed(waveform)[:, : waveform.shape[1] // ENERGY_FRAME * ENERGY_FRAME]
    frames = filtered.reshape(3, -1, ENERGY_FRAME)
    bands = (frames, frames[:, :, 1:] - frames[:, :, :-1])
    return np.stack([np.einsum("cfs,cfs->cf", band, band) / band.shape[2] for band in bands])


def first_motion(trace: LabelledTrace, rate_hz: float) -> float:
    """1 or 0 for a clear first swing up or down on Z, else NaN.

    Two thresholds must agree on it, both as recorded and smoothed, which removes a digitiser's ringing.
    """
    lead = int(0.06 * rate_hz)
    span = int(0.22 * rate_hz)
    if not rate_hz <= trace.p_sample < trace.waveform.shape[1] - span:
        return np.nan
    onset = int(trace.p_sample)
    recorded = highpassed(trace.waveform[0, : onset + span])
    votes = set()
    for vertical in (recorded, np.convolve(recorded, [0.25, 0.5, 0.25], "same")):
        before = vertical[onset - int(rate_hz) : onset - lead]
        swing = vertical[onset - lead :] - before[-lead:].mean()
        peak = np.abs(swing).max()
        noise = before.std()
        thresholds = (max(3.5 * noise, 0.05 * peak), max(5 * noise, 0.14 * peak))
        low, high = (np.argmax(np.abs(swing) > threshold) for threshold in thresholds)
        # A swing that comes late is probably the second, after a first that the noise hides.
        if peak <= 7 * noise or low > 2 * lead:
            return np.nan
        votes |= {swing[low] > 0, swing[high] > 0}
    return float(votes.pop()) if len(votes) == 1 else np.nan


def stretched(trace: LabelledTrace, ratio: Fraction) -> LabelledTrace:
    """Slower by `ratio`, as a larger and more distant earthquake would be."""
    factor = float(ratio)
    return replace(
        trace,
        waveform=signal.resample_poly(trace.waveform, ratio.numerator, ratio.denominator, 1, padtype="line"),
        p_sample=trace.p_sample * factor,
        s_sample=trace.s_sample * factor,
        distance_km=trace.distance_km * factor,
        magnitude=trace.magnitude + 2 * np.log10(factor),
    )


def recoloured(trace: LabelledTrace, colour: str) -> LabelledTrace:
    """As another sensor or site would record it. Each filter is causal, so onset and first motion stay."""
    x = trace.waveform - trace.waveform[:, :1]
    if colour == "derivative":
        x = np.diff(x, prepend=0)
    elif colour == "integral":
        x = signal.sosfilt(butterworth(1, 0.03, "lowpass"), x)
    elif colour == "attenuated":
        x = signal.sosfilt(butterworth(2, 0.22, "lowpass"), x)
    else:
        x = signal.sosfilt(butterworth(2, 0.07, "highpass"), x)
    return replace(trace, waveform=x)


def random_turn(rng: np.random.Generator) -> tuple[np.ndarray, float, float, float]:
    """A matrix with a random rotation, mirror, sign and H/V ratio, and its sign, mirror and angle.

    Back-azimuth becomes `mirror * old + angle_deg`.
    """
    sign, mirror = np.copysign(1.0, rng.random(2) - 0.5)
    angle_deg = rng.uniform(0, 360)
    horizontal = math.exp(rng.normal(0, 0.2))
    cos = horizontal * math.cos(math.radians(angle_deg))
    sin = horizontal * math.sin(math.radians(angle_deg))
    matrix = sign * np.array([[1, 0, 0], [0, cos, -sin * mirror], [0, sin, cos * mirror]])
    return matrix.astype(np.float32), sign, mirror, angle_deg


def turned(waveform: np.ndarray, rng: np.random.Generator) -> tuple[np.ndarray, float, float, float]:
    """`random_turn` applied. Without both horizontals, only the sign changes."""
    matrix, sign, mirror, angle_deg = random_turn(rng)
    if not (waveform[1].any() and waveform[2].any()):
        return waveform * np.float32(sign), sign, np.nan, np.nan
    return matrix @ waveform, sign, mirror, angle_deg


# Background noise and the faults of real records, none of which is an arrival.


def tiled(noise: np.ndarray, samples: int, start: int) -> np.ndarray:
    """`samples` of `noise` from `start`, mirrored back and forth beyond both of its ends."""
    if 0 <= start <= noise.shape[1] - samples:
        return noise[:, start : start + samples].copy()
    cycle = np.concatenate([noise, noise[:, -2:0:-1]], 1)
    first = start % cycle.shape[1]
    return np.tile(cycle, (first + samples) // cycle.shape[1] + 1)[:, first : first + samples]


def coloured_noise(samples: int, rng: np.random.Generator) -> np.ndarray:
    """[3, samples] Gaussian noise with a random smooth spectrum, and sometimes the lines of machinery."""
    frequency = fft.rfftfreq(samples)
    knots = np.linspace(np.log(0.001), np.log(0.5), 9)
    levels = np.cumsum(rng.normal(-0.35, 0.7, len(knots)))
    shape = np.exp(np.interp(np.log(frequency + 1e-4), knots, levels))
    for _ in range(rng.poisson(0.7)):
        shape *= 1 + rng.uniform(2, 15) / (1 + ((frequency - rng.uniform(0.02, 0.45)) / 0.001) ** 2)
    white = rng.standard_normal((3, 2 * len(frequency)), np.float32).view(np.complex64)
    return fft.irfft(white * shape.astype(np.float32), samples) * np.exp(rng.normal(0, 0.3, (3, 1))).astype(
        "f4"
    )


def swelling(samples: int, rng: np.random.Generator) -> np.ndarray:
    """A gain that rises and falls smoothly, as passing vehicles and gusts do."""
    position, gain = np.arange(samples, dtype=np.float32), np.ones(samples, np.float32)
    for _ in range(rng.integers(1, 4)):
        distance = (position - rng.uniform(0, samples)) / np.exp(rng.uniform(np.log(70), np.log(600)))
        gain += np.exp(rng.uniform(0, 2.5)) / (1 + distance**2)
    return gain


def as_other_site(waveform: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Through a random tilt and two resonances. All are minimum-phase, so onsets and first motions stay."""
    sections = []
    for _ in range(2):
        centre = np.pi * np.exp(rng.uniform(np.log(0.04), np.log(0.7)))
        gain = np.exp(rng.normal(0, 0.4))
        width = np.sin(centre) / (2 * rng.uniform(0.6, 3))
        middle = -2 * np.cos(centre)
        section = [1 + width * gain, middle, 1 - width * gain, 1 + width / gain, middle, 1 - width / gain]
        sections.append(np.array(section) / section[3])
    # A zero near 1 differentiates, as an accelerometer does. A pole near 1 integrates or attenuates.
    corner = 1 - np.exp(rng.uniform(np.log(0.03), 0))
    sections.append([1, -corner, 0, 1, 0, 0] if rng.random() < 0.55 else [1, 0, 0, 1, -corner, 0])
    return signal.sosfilt(np.array(sections, np.float32), waveform - waveform[:, :1])


def as_low_rate(waveform: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """As if recorded at 20, 40, 50 or 100 Hz through a linear-phase filter, which rings before an onset."""
    nyquist = rng.choice([0.2, 0.4, 0.5, 1.0], p=[0.25, 0.35, 0.25, 0.15])
    reach = int(rng.uniform(10, 45) / nyquist)
    taps = signal.firwin(2 * reach + 1, nyquist * rng.uniform(0.8, 0.92), window=("kaiser", 8))
    return signal.fftconvolve(
        np.pad(waveform, ((0, 0), (reach, reach)), "reflect"), taps[None].astype(np.float32), "valid", axes=1
    )


def add_fault(waveform: np.ndarray, level: float, rng: np.random.Generator) -> tuple[int, int]:
    """Damage `waveform`, whose noise has amplitude `level`, in place. Returns the span that was erased."""
    samples = waveform.shape[1]
    at = int(rng.integers(1, samples - 1))
    rows = slice(None) if rng.random() < 0.4 else int(rng.integers(3))
    live = waveform.any(1, keepdims=True)
    kind = rng.choice(["spike", "step", "clip", "gap", "starts_late", "ends_early"])
    if kind in ("spike", "step"):
        for start in [at] if kind == "step" else rng.integers(samples, size=rng.integers(1, 4)):
            end = samples if kind == "step" else start + rng.integers(1, 4)
            waveform[rows, start:end] += rng.choice([-1, 1]) * level * 10 ** rng.uniform(0.7, 3)
        waveform *= live
        return 0, 0
    if kind == "clip":
        limit = max(
            np.abs(waveform).max() * rng.uniform(0.05, 0.7), 10 * np.median(np.abs(waveform[live[:, 0]]))
        )
        np.clip(waveform, -limit, limit, out=waveform)
        return 0, 0
    first = 0 if kind == "starts_late" else at
    last = {"starts_late": at, "ends_early": samples}.get(
        kind, min(at + int(rng.integers(10, 1500)), samples)
    )
    left = waveform[:, first - 1] if first else waveform[:, last]
    right = waveform[:, last] if last < samples else left
    waveform[:, first:last] = np.linspace(left, right, last - first, axis=1) if rng.random() < 0.7 else 0
    return first, last


# Synthetic earthquakes with exact labels, for training only: a pulse, attenuation and scattered coda.


def _log_uniform(rng: np.random.Generator, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def _minimum_phase(log_amplitude: np.ndarray) -> np.ndarray:
    """The causal filter with this spectrum. It starts at lag zero, with a positive swing."""
    cepstrum = fft.irfft(log_amplitude)
    half = len(cepstrum) // 2
    cepstrum[1:half] *= 2
    cepstrum[half + 1 :] = 0
    return np.exp(fft.rfft(cepstrum))


def _pulse(
    hz: np.ndarray, corner_hz: float, t_star_s: float, site: np.ndarray, rate_hz: float
) -> tuple[np.ndarray, int]:
    """The spectrum of a Brune velocity pulse after attenuation, and the sample at which it shows."""
    anti_alias = -0.5 * np.log1p((hz / (0.42 * rate_hz)) ** 16)
    spectrum = _minimum_phase(-np.log1p((hz / corner_hz) ** 2) - np.pi * hz * t_star_s + site + anti_alias)
    spectrum *= 1 - np.exp(-2j * np.pi * hz / rate_hz)
    shape = fft.irfft(spectrum)
    return spectrum / np.linalg.norm(shape), int(np.argmax(np.abs(shape) > 0.08 * np.abs(shape).max()))


def _arrival(
    rng: np.random.Generator, seconds: np.ndarray, direct: np.ndarray, spread: np.ndarray, duration_s: float
) -> np.ndarray:
    """[3, samples] spikes: the direct wave at `seconds` zero, then scattered waves that die away."""
    after = np.maximum(seconds, 0)
    rise_s = duration_s * _log_uniform(rng, 0.03, 0.8)
    envelope = (1 - np.exp(-after / rise_s)) * (1 + after / duration_s) ** -rng.uniform(1.0, 2.2)
    envelope *= np.exp(-after / (duration_s * _log_uniform(rng, 6, 40)))
    knots = np.arange(0, DURATION_S, max(duration_s * 0.5, 0.15))
    envelope *= np.exp(np.interp(after, knots, rng.normal(0, 0.3, len(knots))))
    envelope *= _log_uniform(rng, 0.06, 0.45) / envelope.max()
    spikes = spread[:, None] * rng.standard_normal((3, len(seconds))) * envelope
    # The early coda keeps part of the direct wave's polarisation.
    spikes += direct[:, None] * rng.standard_normal(len(seconds)) * envelope * np.exp(-after / duration_s)
    spikes[:, np.argmax(seconds >= 0)] += direct * _log_uniform(rng, 0.25, 1.5)
    return spikes


def synthetic_event(rng: np.random.Generator, rate_hz: float) -> LabelledTrace:
    samples = 2 * int(DURATION_S * rate_hz / 2)
    padded = 2 * fft.next_fast_len(int(0.6 * samples), real=True)
    seconds, hz = np.arange(samples) / rate_hz, fft.rfftfreq(padded, 1 / rate_hz)
    distance_km = _log_uniform(rng, 2, 70) if rng.random() < 0.85 else rng.uniform(60, 300)
    depth_km = rng.uniform(1.5, 14)
    path_km = float(np.hypot(distance_km, depth_km))
    magnitude = min(0.9 * np.log10(path_km) - 0.6 + rng.exponential(1.0), 6.5)
    s_minus_p_s = path_km / (rng.uniform(6.6, 8.4) + min(path_km / 150, 1))
    corner_hz = 10 ** (2.05 - 0.42 * magnitude + rng.normal(0, 0.15))
    t_star_s = _log_uniform(rng, 0.004, 0.04) + path_km / _log_uniform(rng, 2500, 12000)
    octaves = np.log2(np.maximum(hz, 0.5))
    knots = np.linspace(-1, octaves[-1], 9)
    duration_s = _log_uniform(rng, 0.25, 1.0) * (1 + path_km / 35) + 0.5 / corner_hz

    up = rng.choice([-1.0, 1.0])
    incidence = np.arctan2(distance_km, depth_km) * rng.uniform(0.15, 0.6)
    horizontal = _log_uniform(rng, 0.7, 2.0)
    # Z, then radial (away from the source), then transverse.
    p_direct = up * np.array([np.cos(incidence), np.sin(incidence), rng.normal(0, 0.1)])
    sv, sh = rng.standard_normal(2)
    s_direct = np.array([-sv * np.sin(incidence) * 0.7, sv * np.cos(incidence), sh]) / np.hypot(sv, sh)
    p_spread = np.array([1, *[rng.uniform(0.3, 0.8)] * 2])
    s_spread = np.array([rng.uniform(0.45, 1), 1, 1])
    s_at_s = P_AT_S + s_minus_p_s
    p_spikes = _arrival(rng, seconds - P_AT_S, p_direct, p_spread, duration_s)
    if rng.random() < 0.4:  # a conversion or reflection between P and S, which is no pick
        delay_s = s_minus_p_s * rng.uniform(0.1, 0.85)
        p_spikes += _arrival(rng, seconds - P_AT_S - delay_s, p_direct, p_spread, duration_s) * rng.uniform(
            0.2, 0.8
        )
    s_spikes = _arrival(rng, seconds - s_at_s, s_direct, s_spread, 1.4 * duration_s) * _log_uniform(
        rng, 1.2, 8
    )

    site = np.interp(octaves, knots, rng.normal(0, 0.4, len(knots)))
    p_pulse, p_delay = _pulse(hz, corner_hz * 1.4, t_star_s, site, rate_hz)
    s_pulse, s_delay = _pulse(hz, corner_hz, t_star_s * rng.uniform(1.1, 2.2), site, rate_hz)
    spectra = fft.rfft(p_spikes, padded) * p_pulse + fft.rfft(s_spikes, padded) * s_pulse
    if rng.random() < 0.6:  # a digitiser's linear-phase filter, which rings before a sharp onset
        spectra *= np.clip((rng.uniform(0.4, 0.46) - hz / rate_hz) / rng.uniform(0.02, 0.06), 0, 1)
    waveform = fft.irfft(spectra)[:, :samples] * np.array([[1], [horizontal], [horizontal]])
    waveform += rng.standard_normal(waveform.shape) * np.abs(waveform).max() * 2e-5
    return LabelledTrace(
        waveform=waveform.astype(np.float32),
        p_sample=np.ceil(P_AT_S * rate_hz) + p_delay - 0.5,
        s_sample=np.ceil(s_at_s * rate_hz) + s_delay - 0.5,
        polarity_up=float(up > 0),
        magnitude=magnitude,
        distance_km=distance_km,
        back_azimuth_deg=180.0,  # radial is stored as north
    )


# Real windows that need no data set: ObsPy's example earthquake at station BW.RJOB.


def example_windows(samples: int, rate_hz: float, count: int = 4) -> np.ndarray:
    """[count, 3, samples] in raw counts, with the P at a different place in each."""
    stream = obspy.read()
    record = resample(np.stack([stream.select(component=code)[0].data for code in "ZNE"]), 100.0, rate_hz)
    leads = np.linspace(0, 0.6 * samples, count).astype(int)
    # Mirroring keeps the padding as rough as a recording, with no step at the joins.
    windows = [np.pad(record, ((0, 0), (lead, samples)), "reflect")[:, :samples] for lead in leads]
    return np.stack(windows).astype(np.float32)
