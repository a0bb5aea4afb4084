"""Training windows in which only the event tells the class.

Each class tends to come from sets of its own, with their own stations, years, record lengths and picks.
So every class is given the same onset times, ends, backgrounds and neighbouring events.
"""

from collections.abc import Sequence

import numpy as np

from quakeserve.training.data.cutting import cut
from quakeserve.training.data.labelled import LabelledTrace
from quakeserve.training.tasks.picking.events import ENERGY_FRAME, frame_energy, highpassed
from quakeserve.training.tasks.picking.noise import tiled
from quakeserve.training.tasks.windows.traces import RATE_HZ

MAX_TRAVEL_S = 10.0  # a user's time may be the origin's, and the onset is then this much later at most
LENGTH_S = (15.0, 70.0)  # after the onset, where a record is made to end if it has not already
FADE_S = 4.0
NEIGHBOUR_GAP_S = (6.0, 45.0)  # between the onsets of two events
HIGH_PASSED = 0.7  # the chance that a trace loses its microseism, which would tell the kind of sensor
LEAST_SIGNAL_TO_NOISE = 5.0  # that a borrowed background leaves


def estimated_onset(waveform: np.ndarray, earliest: float) -> float:
    """The sample, from `earliest` on, that best parts the time before the largest energy into two levels."""
    energy = frame_energy(waveform)[0].sum(0).astype(float) + 1e-30
    first = max(int(earliest) // ENERGY_FRAME, 1)
    if first >= len(energy) - 1:
        return earliest
    count = first + int(energy[first:].argmax()) + 1
    totals = np.cumsum(energy[:count])
    before = np.arange(first, count)
    quiet = totals[before - 1] / before
    loud = np.maximum(totals[-1] - totals[before - 1], 1e-30) / (count - before)
    return float(before[(before * np.log(quiet) + (count - before) * np.log(loud)).argmin()] * ENERGY_FRAME)


def _lead_in(trace: LabelledTrace) -> np.ndarray:
    """The noise before the onset, with no offset. A half of it that holds an earlier event is left out."""
    quiet = trace.waveform[:, : max(int(trace.p_sample - RATE_HZ), 8)]
    calmer, rougher = sorted(np.array_split(quiet, 2, 1), key=lambda half: np.diff(half).std())
    if np.diff(rougher).std() > 2 * np.diff(calmer).std():
        quiet = calmer
    return quiet - quiet.mean(1, keepdims=True)


def _level(waveform: np.ndarray) -> float:
    """The amplitude of the noise above about 1 Hz."""
    return float(highpassed(waveform).std()) + 1e-12


def _peak(trace: LabelledTrace) -> float:
    """The amplitude of the event's loudest quarter of a second, as `_level` measures."""
    return float(np.sqrt(frame_energy(trace.waveform)[0].mean(0).max(initial=0))) + 1e-12


def _placed(trace: LabelledTrace, onset: int, samples: int, length_s: float) -> tuple[np.ndarray, np.ndarray]:
    """The trace with its onset at that sample, and a gain that falls to zero where it ends."""
    start = round(trace.p_sample) - onset
    window = cut(trace.waveform, start, samples, int(trace.p_sample - RATE_HZ))
    end = min(trace.waveform.shape[1] - start, onset + length_s * RATE_HZ)
    fade = min(FADE_S * RATE_HZ, max(end - onset, 4) / 4)
    return window, np.interp(np.arange(samples), [end - fade, end], [1, 0]).astype(np.float32)


def composed_window(
    event: LabelledTrace,
    onset: int,
    samples: int,
    neighbours: Sequence[LabelledTrace],
    background: LabelledTrace,
    rng: np.random.Generator,
) -> np.ndarray:
    """[3, samples]. Each trace's `p_sample` is its onset.

    Args:
        event: What the window is of.
        onset: Its sample in the window.
        samples: The window's length.
        neighbours: Events of the same class to add before or after it, as a sequence has them.
        background: A trace of any class, whose noise is added.
        rng: The source of every choice.
    """
    own_noise = _lead_in(event)
    peak = _peak(event)
    window, gain = _placed(event, onset, samples, rng.uniform(*LENGTH_S))
    window = window * gain + tiled(own_noise, samples, 0) * (1 - gain)
    live = event.waveform.any(1, keepdims=True)
    for other in neighbours:
        gap = round(rng.choice([-1, 1]) * rng.uniform(*NEIGHBOUR_GAP_S) * RATE_HZ)
        part, gain = _placed(other, onset + gap, samples, LENGTH_S[1])
        gain *= np.clip((np.arange(samples, dtype=np.float32) - onset - gap) / RATE_HZ + 2, 0, 1)
        window += part * gain * live * np.float32(10 ** rng.uniform(-1.3, 0.2) * peak / _peak(other))
    if rng.random() < HIGH_PASSED:
        window = highpassed(window)
    borrowed = _lead_in(background)
    loudest = peak / LEAST_SIGNAL_TO_NOISE
    quietest = np.clip(_level(own_noise) / 2, 1e-3 * loudest, loudest)
    level = quietest * (loudest / quietest) ** rng.random()  # `uniform` fails if rounding crosses the two
    noise = tiled(borrowed, samples, int(rng.integers(borrowed.shape[1]))) * np.float32(
        level / _level(borrowed)
    )
    if noise.std() > peak:  # its microseism has grown with it, beyond what any station has
        noise = highpassed(noise)
    return (window + noise * live).astype(np.float32)
