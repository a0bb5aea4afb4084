"""Ground motion in physical units, and measurements of it at a pick."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from quakeserve.stations.response import Response
from quakeserve.waveforms import segments
from quakeserve.waveforms.records import AlignedRecord, raw_windows

RATE_HZ = 100.0
GAL_PER_M_S2 = 100.0
PGA_HIGHPASS_HZ = 0.5
GENERATOR_BAND_HZ = (1.0, 45.0)

SIGNAL_S = 2.0
NOISE_S = (4.0, 0.2)  # from and to, before the pick
MIN_NOISE_S = 0.5
TAPER_S = 2.0
_TAIL_S = 0.2  # filtered but not measured, as a cut end rings a little
# The filter's ringing after the end of a window wraps round into this and the lead, which are not measured.
_PADDING_S = 2.0
ONSET_HIGHPASS_HZ = 1.0
DEAD_RATIO = 0.005  # a component this much weaker than the strongest is not recording the ground

# IASPEI's ML = log10(A) + ML_LOG_DISTANCE log10(R) + ML_PER_KM R + ML_CONSTANT, with A in nm and R in km.
ML_LOG_DISTANCE = 1.11
ML_PER_KM = 0.00189
ML_CONSTANT = -2.09
NOMINAL_DEPTH_KM = 8.0
S_MINUS_P_S_PER_KM = 1 / 3.5 - 1 / 6.0
MAX_MAGNITUDE_SPAN_S = 60.0
S_SPAN_S = (0.5, 5.0)  # before and after an S pick
MAGNITUDE_LEAD_S = 8.0
MAGNITUDE_HIGHPASS_HZ = 0.3
WOOD_ANDERSON_POLE = -5.49779 + 5.60886j  # period 0.8 s, damping 0.7

_ANY_RESPONSE = Response(1.0, 1)


@lru_cache
def _sections(corners_hz: float | tuple[float, float]) -> np.ndarray:
    from scipy.signal import butter

    return butter(
        4, corners_hz, "bandpass" if isinstance(corners_hz, tuple) else "highpass", fs=RATE_HZ, output="sos"
    )


def _converted(motion: np.ndarray, derivatives: int, corners_hz: float | tuple[float, float]) -> np.ndarray:
    """Every step is causal, so a sample never depends on a later one."""
    from scipy.signal import sosfilt

    motion = motion.astype(np.float64) - motion[..., :1]
    for _ in range(derivatives):
        motion = np.diff(motion, prepend=0) * RATE_HZ
    motion = sosfilt(_sections(corners_hz), motion)
    for _ in range(-derivatives):
        motion = np.cumsum(motion, -1) / RATE_HZ
    return motion.astype(np.float32)


def acceleration_gal(motion: np.ndarray, derivative: int) -> np.ndarray:
    """Above 0.5 Hz, from [..., samples] at 100 Hz in m (`derivative` 0), m/s (1) or m/s2 (2)."""
    return GAL_PER_M_S2 * _converted(motion, 2 - derivative, PGA_HIGHPASS_HZ)


def velocity_m_s(motion: np.ndarray, derivative: int) -> np.ndarray:
    """From 1 to 45 Hz. The arguments are those of `acceleration_gal`."""
    return _converted(motion, 1 - derivative, GENERATOR_BAND_HZ)


def horizontal_peak(motion: np.ndarray) -> np.ndarray:
    """The geometric mean of the two horizontal peaks of [..., 3, samples]."""
    return np.sqrt(np.abs(motion[..., 1:, :]).max(-1, initial=0).astype(np.float64).prod(-1))


def cut_window(motion: np.ndarray, first: int, samples: int) -> np.ndarray:
    """`samples` from `first` on, with zeros where `motion` has none."""
    window = np.zeros((*motion.shape[:-1], samples), np.float32)
    part = motion[..., max(first, 0) : max(first + samples, 0)]
    window[..., max(-first, 0) : max(-first, 0) + part.shape[-1]] = part
    return window


# Measurements on the waveform at a pick: signal-to-noise ratio, peak velocity and local magnitude.


@dataclass(frozen=True)
class Onsets:
    """One row a pick. NaN marks what cannot be measured."""

    live: np.ndarray  # [pick, 3] bool, by slot
    strength: np.ndarray  # [pick, 3] peak by slot, comparable within a row
    snr_db: np.ndarray
    amplitude_m_s: np.ndarray
    period_s: np.ndarray


def measure_onsets(record: AlignedRecord, samples: np.ndarray, is_p: np.ndarray) -> Onsets:
    """Measure the two seconds after each pick, above 1 Hz.

    The ratio is of RMS amplitudes, on the vertical for P and the horizontals for S when those are live.
    The amplitude is the peak length of the ground velocity vector.
    """
    rate_hz = record.rate_hz
    calibration = record.calibration
    lead = round((TAPER_S + NOISE_S[0]) * rate_hz)
    signal_length = round(SIGNAL_S * rate_hz)
    noise_from, noise_to = (round(seconds * rate_hz) for seconds in NOISE_S)
    tail = round(_TAIL_S * rate_hz)
    size = _fft_size(lead + signal_length + tail, rate_hz)
    by_slot = _filtered(record, samples - lead, samples + signal_length + tail, size, wood_anderson=False)
    by_slot = by_slot[..., : lead + signal_length]  # [pick, 3, samples]

    strength = np.abs(by_slot[..., lead:]).max(axis=2)
    live = np.array([segments.contains(recorded, samples) for recorded in record.recorded]).T
    live &= strength >= DEAD_RATIO * (strength * live).max(axis=1, keepdims=True)

    motion = calibration.rotate_motion(by_slot)
    signal = motion[..., lead:]
    noise = motion[..., lead - noise_from : lead - noise_to]
    used = np.where(is_p[:, None], [True, False, False], [False, True, True])
    used |= ~(used & live).any(axis=1, keepdims=True)
    signal_count = segments.covered(record.any_recorded, samples, samples + signal_length)
    noise_count = segments.covered(record.any_recorded, samples - noise_from, samples - noise_to)

    def energy(part: np.ndarray) -> np.ndarray:
        return (np.einsum("pcs,pcs->pc", part, part) * used).sum(axis=1)

    with np.errstate(divide="ignore", invalid="ignore"):
        signal_energy = energy(signal)
        snr_db = 10 * np.log10(signal_energy / signal_count / (energy(noise) / noise_count))
        snr_db[noise_count < MIN_NOISE_S * rate_hz] = np.nan
        if not calibration.gain_slots:
            unknown = np.full(len(samples), np.nan)
            return Onsets(live, strength, snr_db, unknown, unknown)
        period_s = 2 * np.pi / rate_hz * np.sqrt(signal_energy / energy(np.diff(signal)))
    if len(calibration.gain_slots) < 3:
        signal = calibration.rotate_motion(_only(by_slot[..., lead:], calibration.gain_slots))
    peak_m_s = np.sqrt(np.einsum("pcs,pcs->ps", signal, signal).max(axis=1))
    peak_m_s[~live[:, sorted(calibration.gain_slots)].any(axis=1)] = np.nan
    return Onsets(live, strength, snr_db, peak_m_s, period_s)


def hypocentral_km(distance_km: float) -> float:
    return math.hypot(distance_km, NOMINAL_DEPTH_KM)


def expected_s_delay_s(distance_km: float) -> float:
    return hypocentral_km(distance_km) * S_MINUS_P_S_PER_KM


def span_past_s_wave_s(s_delay_s: float) -> float:
    """From the P to a few seconds past the S, with room for an error in the time between them."""
    return min(1.3 * s_delay_s + 5.0, MAX_MAGNITUDE_SPAN_S)


def magnitude_span_s(distance_km: float) -> float:
    return span_past_s_wave_s(expected_s_delay_s(distance_km))


def local_magnitude(amplitude_nm: float, distance_km: float) -> float:
    """The IASPEI standard ML, from the peak on a Wood-Anderson seismograph of magnification one."""
    range_km = hypocentral_km(distance_km)
    attenuation = ML_LOG_DISTANCE * math.log10(range_km) + ML_PER_KM * range_km
    return math.log10(amplitude_nm) + attenuation + ML_CONSTANT


def wood_anderson_peaks_nm(record: AlignedRecord, firsts: np.ndarray, lasts: np.ndarray) -> np.ndarray:
    """[span, ZNE]: the simulated peak between each two samples, from the channels whose gain is known."""
    calibration = record.calibration
    lead = round(MAGNITUDE_LEAD_S * record.rate_hz)
    lengths = lasts - firsts
    sizes = np.array([_fft_size(lead + length, record.rate_hz) for length in lengths.tolist()])
    peaks_m = np.empty((len(firsts), 3))
    for size in set(sizes.tolist()):
        rows = np.flatnonzero(sizes == size)
        traces_m = _filtered(record, firsts[rows] - lead, lasts[rows], size, wood_anderson=True)
        traces_m = traces_m[..., lead : lead + lengths[rows].max()]
        traces_m = np.abs(calibration.rotate_motion(_only(traces_m, calibration.gain_slots)))
        for row, trace_m in zip(rows.tolist(), traces_m, strict=True):
            peaks_m[row] = trace_m[:, : lengths[row]].max(axis=1)
    return peaks_m * 1e9


def _only(motion: np.ndarray, slots: Collection[int]) -> np.ndarray:
    """[..., 3, samples] with zeros in the other slots."""
    return motion if len(slots) == 3 else motion * np.array([[slot in slots] for slot in range(3)])


def _filtered(
    record: AlignedRecord, starts: np.ndarray, ends: np.ndarray, size: int, *, wood_anderson: bool
) -> np.ndarray:
    """[window, 3, size] motion in the record's slots. What lies past a window's own end means nothing.

    The filter is causal, so only the start needs a taper. A slot without a response borrows another's.
    """
    rate_hz, calibration = record.rate_hz, record.calibration
    taper = _taper(round(TAPER_S * rate_hz))
    windows = np.zeros((len(starts), 3, size))
    for padded, raw in zip(windows, raw_windows(record, starts, ends), strict=True):
        level = np.add.reduce(raw[:, : len(taper)], 1, keepdims=True) / len(taper)
        np.subtract(raw, level, out=padded[:, : raw.shape[1]])
    windows[..., : len(taper)] *= taper
    spectrum = np.fft.rfft(windows)
    borrowed = next(filter(None, calibration.responses), _ANY_RESPONSE)
    for slot, own in enumerate(calibration.responses):
        response = own or borrowed
        transfer = _transfer(size, rate_hz, response.derivative, response.shape, wood_anderson)
        spectrum[..., slot, :] *= transfer / response.gain
    return np.fft.irfft(spectrum, size)


def _fft_size(samples: int, rate_hz: float) -> int:
    return fast_fft_size(samples + round(_PADDING_S * rate_hz))


def fast_fft_size(least: int) -> int:
    """One of few sizes, so that their transfer functions can be kept."""
    power = 1 << (least - 1).bit_length()
    return next(size for size in (power * 5 // 8, power * 3 // 4, power) if size >= least)


@lru_cache(maxsize=16)
def _taper(samples: int) -> np.ndarray:
    return np.sin(np.arange(samples, dtype=np.float32) * (np.pi / 2 / samples)) ** 2


@lru_cache(maxsize=2048)  # channels that differ only in gain share an entry
def _transfer(size: int, rate_hz: float, derivative: int, shape: bytes, wood_anderson: bool) -> np.ndarray:
    """From a record of gain one to velocity, or to the Wood-Anderson trace."""
    frequencies_hz = np.fft.rfftfreq(size, 1 / rate_hz)[1:]
    x = 1j * frequencies_hz / (MAGNITUDE_HIGHPASS_HZ if wood_anderson else ONSET_HIGHPASS_HZ)
    transfer = x**3 / ((x + 1) * (x**2 + x + 1))  # third-order Butterworth high-pass
    transfer /= Response(1.0, derivative, shape=shape).counts_per_m_s(frequencies_hz)
    if wood_anderson:
        s = 2j * np.pi * frequencies_hz
        transfer *= s / ((s - WOOD_ANDERSON_POLE) * (s - WOOD_ANDERSON_POLE.conjugate()))
    return np.concatenate([[0], transfer])
