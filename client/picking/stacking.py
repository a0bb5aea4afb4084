"""A picker's settings, and the way from its windows of probability to one curve a phase."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field

from quakeserve.waveforms import segments
from quakeserve.waveforms.records import WindowGrid

# Beyond this a back-azimuth is blank. It is half of what a guess has: 68% of guesses are within 122 degrees.
MAX_BACK_AZIMUTH_UNCERTAINTY_DEG = 60.0

# No pick is made this close to where a component stops, or starts again.
GUARD_BEFORE_GAP_S = 0.5
GUARD_AFTER_GAP_S = 1.0

MAX_SHIFT_S = 0.5  # of a view
MAX_VIEWS = 32
_GOLDEN_SHARE = (3 - 5**0.5) / 2  # its multiples spread evenly, however many are taken


class PickerSettings(WindowGrid):
    """Input and peak-finding settings of a model that returns `phase_probability`.

    They travel from checkpoint to server to client.

    The model takes `waveform` [batch, 3, window_samples] in Z, N, E order and any unit, with zeros for a
    missing component. Beside `phase_probability` [batch, 2, window_samples] it may return `polarity_up`,
    `magnitude`, `distance_km` and `back_azimuth_deg`, and the standard deviations `p_time_uncertainty_s`,
    `s_time_uncertainty_s`, `distance_uncertainty_km` and `back_azimuth_uncertainty_deg`. Each of those is
    [batch, frames] with its own frame count, and the value for a pick at `sample` is in frame
    `sample * frames // window_samples`.

    Released clients refuse a setting that they do not know, so a bundled model may have no new one.
    """

    stacking: Literal["mean", "max"] = "mean"
    p_threshold: float = Field(default=0.3, gt=0, le=1)
    s_threshold: float = Field(default=0.3, gt=0, le=1)
    peak_spacing_s: float = Field(default=1.0, gt=0)
    # A first motion less certain than this is reported as undecidable.
    polarity_threshold: float = Field(default=0.7, ge=0.5, le=1)
    # Outputs that did not beat their trivial baseline on unseen data. They are not exported.
    withheld_outputs: tuple[str, ...] = ()


# From overlapping windows of probability to one curve a phase, and from that curve to peaks.


class Stack:
    """The mean or maximum of the windows that cover each sample, leaving out their blind ends."""

    def __init__(self, samples: int, settings: PickerSettings) -> None:
        self._settings = settings
        # Unlike zeros, full touches each page once; reading and then writing fresh pages faults twice.
        self._total = np.full((2, samples), 0, np.float32)
        self._coverage = np.full(samples, 0, np.uint16)

    def add(self, starts: np.ndarray, probabilities: np.ndarray) -> None:
        """`probabilities` is [window, 2, window_samples]."""
        blind_start, blind_end = self._settings.blind_samples
        combine = np.add if self._settings.stacking == "mean" else np.maximum
        for start, window in zip(starts.tolist(), probabilities, strict=True):
            first = max(start + blind_start, 0)
            last = min(start + window.shape[1] - blind_end, len(self._coverage))
            if last > first:
                total = self._total[:, first:last]
                combine(total, window[:, first - start : last - start], out=total)
                self._coverage[first:last] += 1

    def curves(self) -> np.ndarray:
        """[2, samples] for P and S; zero where no window reaches. Call it once all windows are added."""
        if self._settings.stacking == "mean":
            np.maximum(self._coverage, 1, out=self._coverage)
            self._total /= self._coverage
            self._coverage.fill(1)
        return self._total


def find_peaks(curve: np.ndarray, threshold: float, spacing: int) -> np.ndarray:
    """Samples that reach `threshold` and are the highest within `spacing` either side; the first on a tie.

    The rule is local, so a peak does not depend on where the curve was cut.
    """
    high = np.flatnonzero(curve >= threshold)
    rising = (high == 0) | (curve[high] > curve[high - 1])
    summits = high[rising & (curve[high] >= curve.take(high + 1, mode="clip"))]
    peaks = []
    for sample in summits.tolist():
        first = max(sample - spacing, 0)
        if first + curve[first : sample + spacing + 1].argmax() == sample:
            peaks.append(sample)
    return np.array(peaks, np.int64)


def trusted_spans(recorded: Iterable[np.ndarray], rate_hz: float) -> np.ndarray:
    """Where a pick may lie: inside the data, and clear of the edges of every component's gaps."""
    runs = np.concatenate(list(recorded))
    before, after = round(GUARD_BEFORE_GAP_S * rate_hz), round(GUARD_AFTER_GAP_S * rate_hz)
    if len(runs) and (runs == runs[0]).all():  # the usual case in a live run, and ten times quicker
        inside = runs[:1] + np.array([after, -before])
        return inside[inside[:, 0] < inside[:, 1]]
    guards = np.concatenate(
        [runs[:, :1] + np.array([-before, after]), runs[:, 1:] + np.array([-before, before])]
    )
    return segments.subtract(segments.union(runs), segments.union(guards))


# Views of a window: the same ground motion on a sensor that is turned, reversed or slightly late.


@dataclass(frozen=True)
class View:
    angle_deg: float  # added to every azimuth
    sign: float
    shift_samples: int  # added to every arrival

    @staticmethod
    def at_random(rate_hz: float, rng: np.random.Generator) -> "View":
        reach = round(MAX_SHIFT_S * rate_hz)
        return View(rng.uniform(0, 360), rng.choice([-1.0, 1.0]), int(rng.integers(-reach, reach + 1)))

    @staticmethod
    def numbered(number: int, rate_hz: float) -> "View":
        """The same at every call. Number 0 is the window as it was recorded."""
        shift_share = (number * 2**0.5 + 1) % 2 - 1
        angle_deg = 360 * (number * _GOLDEN_SHARE % 1)
        return View(angle_deg, (-1.0) ** number, round(shift_share * MAX_SHIFT_S * rate_hz))

    def of(self, waveforms: np.ndarray) -> np.ndarray:
        """[batch, ZNE, samples]. Horizontals turn only where both are live, so a dead one stays dead."""
        cos, sin = np.cos(np.deg2rad(self.angle_deg)), np.sin(np.deg2rad(self.angle_deg))
        turns = (np.ptp(waveforms[:, 1:], axis=2) > 0).all(1)
        matrices = np.where(turns[:, None, None], [[1, 0, 0], [0, cos, -sin], [0, sin, cos]], np.eye(3))
        return _shifted((self.sign * matrices).astype(np.float32) @ waveforms, self.shift_samples)

    def back(self, name: str, values: np.ndarray, window_samples: int) -> np.ndarray:
        """An output [batch, ..., frames] for this view, as it applies to the window itself."""
        if name == "polarity_up" and self.sign < 0:
            values = 1 - values
        elif name == "back_azimuth_deg":
            values = values - np.float32(self.angle_deg)
        return _shifted(values, -round(self.shift_samples * values.shape[-1] / window_samples))


def average_views(
    run: Callable[[np.ndarray], Mapping[str, np.ndarray]], waveforms: np.ndarray, views: Iterable[View]
) -> dict[str, np.ndarray]:
    """The mean of what `run` answers for each view, once that is turned and shifted back."""
    samples = waveforms.shape[2]
    totals: dict[str, np.ndarray] = {}
    weights: dict[str, np.ndarray] = {}
    for view in views:
        for name, seen in run(view.of(waveforms)).items():
            values = view.back(name, seen, samples)
            if name == "back_azimuth_deg":
                values = np.exp(1j * np.deg2rad(values))
            # The end that a shift has pushed out of the view counts only if no view has it.
            place = (np.arange(values.shape[-1]) + 0.5) * samples / values.shape[-1] + view.shift_samples
            weight = np.where((place >= 0) & (place < samples), 1, 1e-9).astype(np.float32)
            totals[name] = totals.get(name, 0) + weight * values
            weights[name] = weights.get(name, 0) + weight
    return {
        name: np.angle(total, deg=True) % 360 if name == "back_azimuth_deg" else total / weights[name]
        for name, total in totals.items()
    }


def _shifted(values: np.ndarray, steps: int) -> np.ndarray:
    """Along the last axis. Mirrored at the end that runs out, since a step there would look like an onset."""
    margins = [(0, 0)] * (values.ndim - 1) + [(max(steps, 0), max(-steps, 0))]
    padded = np.pad(values, margins, "reflect")
    return np.ascontiguousarray(padded[..., max(-steps, 0) :][..., : values.shape[-1]])
