"""Whether a window holds an arrival, and the timing and pitch of its signal. None depends on the unit."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

FRAME_S = 0.64
HOPS_A_FRAME = 8
BAND_EDGES_HZ = (1.0, 4.0, 8.0, 16.0, 36.0)
SUSTAINED_FRAMES = 25  # a level counts if it holds in over half of these, which a spike's does not
NOISE_QUANTILE = 0.15
SIGNAL_SHARE = 0.25  # of the peak amplitude, above which the signal is said to last
MIN_ARRIVAL_RATIO = 5.0  # over nine in ten records of the bundled classifier's training events reach it
MAX_ABRUPTNESS = 30.0  # beyond this it tells only how quiet the station is


class SignalShape(NamedTuple):
    """Times are from the window's start."""

    arrival_ratio: float = 0.0  # the largest rise in amplitude over the noise before it, in any band
    onset_s: float = 0.0
    peak_s: float = 0.0
    duration_s: float = 0.0
    frequency_hz: float = 0.0  # the geometric mean, weighted by the power of the signal's derivative
    abruptness: float = 0.0  # the largest rise in amplitude within a second


def signal_shape(waveform: np.ndarray, rate_hz: float) -> SignalShape:
    """Of `waveform` [components, samples], in which a gap is a straight line."""
    hop = max(round(FRAME_S * rate_hz / HOPS_A_FRAME), 1)
    length, hop_s = hop * HOPS_A_FRAME, hop / rate_hz
    live = waveform[np.ptp(waveform, axis=1) > 0].astype(float)
    if not len(live) or live.shape[1] < 3 * length:
        return SignalShape()
    live /= np.abs(live).max()
    # The difference, less a parabola in each frame, keeps the microseism from leaking into the bands.
    frames = sliding_window_view(np.diff(live), length, axis=1)[:, ::hop]  # [components, frames, length]
    taper = np.hanning(length)
    trends = np.linalg.qr(np.vander(np.linspace(-1, 1, length), 3) * taper[:, None])[0]  # [length, 3]
    frames = frames * taper
    spectra = np.square(np.abs(np.fft.rfft(frames - frames @ trends @ trends.T))).sum(0)  # [frames, bins]
    hz = np.fft.rfftfreq(length, 1 / rate_hz)
    edges = np.array(BAND_EDGES_HZ)
    power = spectra @ ((edges[:-1] <= hz[:, None]) & (hz[:, None] < edges[1:]))  # [frames, bands]

    # Data that start or resume are no arrival, so a gap takes no part in the noise level.
    rounding = 4 * np.finfo(np.float32).eps * np.abs(live[:, 1:-1])
    is_straight = (np.abs(np.diff(live, 2)) <= rounding).all(0)
    in_gap = sliding_window_view(np.append(is_straight, is_straight[-1]), length)[::hop].mean(1) > 0.9
    recorded = np.convolve(in_gap, np.ones(HOPS_A_FRAME + 1), "same") == 0
    if recorded.sum() < SUSTAINED_FRAMES:
        return SignalShape()
    times_s = (np.flatnonzero(recorded) + HOPS_A_FRAME / 2) * hop_s
    power, spectra = power[recorded], spectra[recorded]
    half = SUSTAINED_FRAMES // 2
    padded = np.pad(power, ((half, half), (0, 0)), "reflect")
    level = np.sqrt(np.sort(sliding_window_view(padded, SUSTAINED_FRAMES, axis=0))[..., half]) + 1e-12

    peaks = level.argmax(0)
    noise = np.array(
        [
            np.quantile(own[: max(peak, SUSTAINED_FRAMES)], NOISE_QUANTILE)
            for own, peak in zip(level.T, peaks, strict=True)
        ]
    )
    usual = np.quantile(level, NOISE_QUANTILE, axis=0)
    ratios = np.where(usual > 1e-2 * usual.max(), level.max(0) / noise, 0)  # a band may be filtered out
    band = ratios.argmax()
    own, peak = level[:, band], peaks[band]
    lasts = own >= noise[band] + SIGNAL_SHARE * (own[peak] - noise[band])
    onset = np.argmax(own >= np.sqrt(noise[band] * own[peak]))
    inside = (hz >= edges[0]) & (hz < edges[-1])
    weights = spectra[lasts][:, inside].sum(0) + 1e-30
    second = round(1 / hop_s)
    return SignalShape(
        float(ratios[band]),
        float(times_s[onset]),
        float(times_s[peak]),
        float(lasts.sum() * hop_s),
        float(np.exp(np.average(np.log(hz[inside]), weights=weights))),
        float(min((own[second:] / own[:-second]).max(), MAX_ABRUPTNESS)),
    )


def has_arrival(waveform: np.ndarray, rate_hz: float) -> bool:
    return signal_shape(waveform, rate_hz).arrival_ratio >= MIN_ARRIVAL_RATIO
