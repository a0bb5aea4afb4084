"""From peaks on a record's probability curves to complete picks."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from quakeserve.catalogues.picks import PHASES, Pick
from quakeserve.client.picking.stacking import (
    MAX_BACK_AZIMUTH_UNCERTAINTY_DEG,
    PickerSettings,
    Stack,
    find_peaks,
    trusted_spans,
)
from quakeserve.common.errors import InputError
from quakeserve.stations.response_checks import why_not_flat
from quakeserve.stations.sensors import split_channel
from quakeserve.waveforms import amplitudes, segments
from quakeserve.waveforms.records import AlignedRecord

PER_PICK_OUTPUTS = (
    "polarity_up",
    "magnitude",
    "distance_km",
    "back_azimuth_deg",
    "p_time_uncertainty_s",
    "s_time_uncertainty_s",
    "distance_uncertainty_km",
    "back_azimuth_uncertainty_deg",
)
LEAD_IN_S = 4.0
LEAST_S_WAVE_S = 0.5  # that a span must hold, for its peak to count
# An S may miss the time that a distance gives it by this share of S minus P, plus this many seconds.
S_DELAY_TOLERANCE = (0.25, 2.0)
FAINT_S_PROBABILITY = 0.1  # too low for a pick, but it shows that a span holds the S waves
# A short-period sensor's gain alone holds only well above its natural frequency of 1 or 2 Hz.
LONGEST_FLAT_PERIOD_S = 0.33
_PICKS_AT_ONCE = 64


def bears_out(s_delay_s: Any, distance_km: Any) -> Any:
    """Whether an S this long after a P fits the P's distance, which is otherwise a guess.

    It takes numbers or tensors, since the served table of picks follows the same rule.
    """
    expected_s = (distance_km**2 + amplitudes.NOMINAL_DEPTH_KM**2) ** 0.5 * amplitudes.S_MINUS_P_S_PER_KM
    share, margin_s = S_DELAY_TOLERANCE
    is_near = abs(s_delay_s - expected_s) < share * expected_s + margin_s
    # A model may mark the P itself as an S too.
    return is_near & (3 * s_delay_s > expected_s) & (s_delay_s < amplitudes.MAX_MAGNITUDE_SPAN_S)


@dataclass(frozen=True, eq=False)
class Annotation:
    """What a model made of a record."""

    curves: np.ndarray  # [2, samples] stacked P and S probability
    starts: np.ndarray  # [window] first samples, in order
    outputs: Mapping[str, np.ndarray]  # those of PER_PICK_OUTPUTS that the model has, each [window, frames]


class MeasuredPick(NamedTuple):
    pick: Pick
    until_ns: int  # the pick is final once the probability curves are final up to this time


def stack_outputs(
    samples: int, batches: Iterable[tuple[np.ndarray, Mapping[str, np.ndarray]]], settings: PickerSettings
) -> Annotation:
    """Stack a model's outputs over a record, given as the starts and the outputs of batch after batch."""
    stack = Stack(samples, settings)
    starts = [np.zeros(0, np.int64)]
    per_pick: dict[str, list[np.ndarray]] = {}
    for batch, outputs in batches:
        starts.append(batch)
        stack.add(batch, outputs["phase_probability"])
        for name in outputs.keys() & PER_PICK_OUTPUTS:
            per_pick.setdefault(name, []).append(outputs[name].reshape(len(batch), -1))
    curves = stack.curves()
    if not np.isfinite(curves.max(initial=0)):
        raise InputError("the model returned NaN for these data")
    joined = {name: np.concatenate(parts) for name, parts in per_pick.items()}
    return Annotation(curves, np.concatenate(starts), joined)


def best_window(starts: np.ndarray, sample: int, settings: PickerSettings) -> int:
    """The window with the most record after `sample`, among those with a few seconds before it."""
    lead = max(round(LEAD_IN_S * settings.sampling_rate_hz), settings.blind_samples[0])
    index = max(int(starts.searchsorted(sample - lead, "right")) - 1, 0)
    return index if sample < starts[index] + settings.window_samples else min(index + 1, len(starts) - 1)


def values_at(annotation: Annotation, sample: int, settings: PickerSettings) -> dict[str, float]:
    """The model's outputs at a pick, without those that are withheld or not finite."""
    window = best_window(annotation.starts, sample, settings)
    offset = sample - int(annotation.starts[window])
    values = {
        name: float(frames[window, offset * frames.shape[1] // settings.window_samples])
        for name, frames in annotation.outputs.items()
        if name not in settings.withheld_outputs
    }
    return {name: value for name, value in values.items() if math.isfinite(value)}


def extract_picks(
    record: AlignedRecord,
    annotation: Annotation,
    settings: PickerSettings,
    first: int = 0,
    last: int | None = None,
) -> list[Pick]:
    """The picks from sample `first` up to `last`. Later peaks still end the span of a magnitude."""
    return [measured.pick for measured in measure_picks(record, annotation, settings, first, last)]


def measure_picks(
    record: AlignedRecord,
    annotation: Annotation,
    settings: PickerSettings,
    first: int = 0,
    last: int | None = None,
) -> list[MeasuredPick]:
    """The same, each with the time up to which later peaks bear on it."""
    last = record.data.shape[1] if last is None else last
    spacing = max(round(settings.peak_spacing_s * record.rate_hz), 1)
    p_curve, s_curve = annotation.curves
    faint_s = find_peaks(s_curve, min(settings.s_threshold, FAINT_S_PROBABILITY), spacing)
    found = (
        find_peaks(p_curve, settings.p_threshold, spacing),
        faint_s[s_curve[faint_s] >= settings.s_threshold],
    )
    if not any(first <= sample < last for own in found for sample in own.tolist()):
        return []
    trusted = trusted_spans(record.recorded, record.rate_hz)
    peaks = {
        kind: own[segments.contains(trusted, own)].tolist()
        for kind, own in zip((*PHASES, "faint S"), (*found, faint_s), strict=True)
    }
    wanted = [(phase, sample) for phase in PHASES for sample in peaks[phase] if first <= sample < last]

    describer = _Describer(record, annotation, settings, peaks)
    picks = []
    for at in range(0, len(wanted), _PICKS_AT_ONCE):
        picks += describer.picks(wanted[at : at + _PICKS_AT_ONCE])
    return sorted(picks, key=lambda measured: measured.pick.sort_key())


class _Span(NamedTuple):
    """The samples in which a pick's Wood-Anderson peak is sought, and in which clipping counts."""

    first: int
    last: int
    s_sample: int | None  # where the S waves begin, or None if the span is not known to reach them
    until: int  # a peak before this could change the span


class _Peak(NamedTuple):
    """A pick before its waveform has been measured."""

    phase: str
    sample: int
    live: list[int]  # slots
    values: dict[str, float]  # the model's
    span: _Span


class _Describer:
    def __init__(
        self,
        record: AlignedRecord,
        annotation: Annotation,
        settings: PickerSettings,
        peaks: Mapping[str, list[int]],
    ) -> None:
        self._record = record
        self._annotation = annotation
        self._settings = settings
        self._peaks = peaks
        self._layout = record.calibration.layout
        self._channels = [channel or "" for channel in self._layout.channels]
        self._letters = [split_channel(channel)[1] for channel in self._channels]
        self._vertical_slots = set(record.calibration.vertical_slots.tolist())
        self._gain_slots = record.calibration.gain_slots
        self._has_unknown_corner = bool(why_not_flat(record.sensor_id.code)) and any(
            one.output == "counts" and not one.shape for one in filter(None, record.calibration.responses)
        )

    def picks(self, wanted: Sequence[tuple[str, int]]) -> list[MeasuredPick]:
        """From phases and samples. Waveforms are measured for all at once, which is several times quicker."""
        record = self._record
        phases, samples = map(np.array, zip(*wanted, strict=True))
        onsets = amplitudes.measure_onsets(record, samples, phases == "P")
        peaks = [self._peak(*one, live) for one, live in zip(wanted, onsets.live.tolist(), strict=True)]
        clipped = record.are_clipped([(peak.live, peak.span.first, peak.span.last) for peak in peaks])
        rows = [row for row, peak in enumerate(peaks) if not clipped[row] and self._holds_s_waves(peak)]
        firsts, lasts = np.array([peaks[row].span[:2] for row in rows], int).reshape(-1, 2).T
        peaks_nm = dict(
            zip(rows, amplitudes.wood_anderson_peaks_nm(record, firsts, lasts).tolist(), strict=True)
        )
        return [
            self._pick(peak, onsets, row, clipped[row], peaks_nm.get(row)) for row, peak in enumerate(peaks)
        ]

    def _peak(self, phase: str, sample: int, is_live: list[bool]) -> _Peak:
        values = values_at(self._annotation, sample, self._settings)
        if phase == "S":  # the other outputs describe a P
            values = {name: value for name, value in values.items() if name == "s_time_uncertainty_s"}
        if "distance_km" in values:
            values["distance_km"] = max(values["distance_km"], 0.0)
        span = self._span(phase, sample, values.get("distance_km"))
        return _Peak(phase, sample, list(compress(range(3), is_live)), values, span)

    def _pick(
        self, peak: _Peak, onsets: amplitudes.Onsets, row: int, clipped: bool, peaks_nm: list[float] | None
    ) -> MeasuredPick:
        record = self._record
        phase, sample, live, values, span = peak
        horizontals = [slot for slot in live if slot > 0]
        slot = max(horizontals, key=onsets.strength[row].item) if phase == "S" and horizontals else live[0]
        time_uncertainty_s = values.get(f"{phase.lower()}_time_uncertainty_s")
        distance_km = values.get("distance_km")

        measurable = self._measurable_slots(live)
        is_understated = self._has_unknown_corner and onsets.period_s.item(row) > LONGEST_FLAT_PERIOD_S
        peak_nm = None if peaks_nm is None or is_understated else _one_reading_nm(peaks_nm, measurable)
        magnitude = None if clipped else values.get("magnitude")
        magnitude_type = "model"
        if distance_km is not None and self._gain_slots:
            magnitude = None if peak_nm is None else amplitudes.local_magnitude(peak_nm, distance_km)
            magnitude_type = "MLv" if measurable == [0] else "ML"
        if distance_km is not None and self._s_bearing_out("S", sample, distance_km) is None:
            distance_km = magnitude = None

        upright = self._layout.vertical_known and self._vertical_slots <= set(live)
        up = values.get("polarity_up") if upright else None
        oriented = upright and self._layout.horizontals_known and len(live) == 3
        spread_deg = values.get("back_azimuth_uncertainty_deg")
        is_guess = spread_deg is not None and spread_deg > MAX_BACK_AZIMUTH_UNCERTAINTY_DEG
        back_azimuth_deg = values.get("back_azimuth_deg") if oriented and not is_guess else None
        spread_km = values.get("distance_uncertainty_km")
        pick = Pick(
            station=record.sensor_id.station_id,
            channel=self._channels[slot],
            phase=phase,
            time_ns=record.time_ns(sample, slot),
            probability=round(float(self._annotation.curves[PHASES.index(phase), sample]), 4),
            polarity=None if up is None else self._polarity(up),
            polarity_probability=None if up is None else round(max(up, 1 - up), 4),
            magnitude=_rounded(magnitude, 2),
            distance_km=_rounded(distance_km, 2),
            back_azimuth_deg=None if back_azimuth_deg is None else round(back_azimuth_deg % 360, 1) % 360,
            magnitude_type=None if magnitude is None else magnitude_type,
            snr_db=_rounded(onsets.snr_db.item(row), 1),
            amplitude_m_s=None if is_understated else _four_figures(onsets.amplitude_m_s.item(row)),
            period_s=_rounded(onsets.period_s.item(row), 3),
            clipped=clipped,
            components="".join(self._letters[one] for one in live),
            time_uncertainty_s=_rounded(time_uncertainty_s, 3),
            distance_uncertainty_km=None if distance_km is None else _rounded(spread_km, 2),
            back_azimuth_uncertainty_deg=None if back_azimuth_deg is None else _rounded(spread_deg, 1),
            wood_anderson_nm=_four_figures(peak_nm),
        )
        return MeasuredPick(pick, record.time_ns(span.until, slot))

    def _polarity(self, up: float) -> str:
        if max(up, 1 - up) < self._settings.polarity_threshold or up == 0.5:
            return "undecidable"
        return "positive" if up > 0.5 else "negative"

    def _next(self, phase: str, after: int, before: int) -> int:
        """The first peak of a phase between two samples, or else the second of those."""
        peaks = self._peaks[phase]
        index = bisect_right(peaks, after)
        return min(peaks[index], before) if index < len(peaks) else before

    def _s_bearing_out(self, kind: str, p_sample: int, distance_km: float) -> int | None:
        """The first peak of this kind that fits the distance of a P, and comes before the next P."""
        end = self._next("P", p_sample, p_sample + self._samples(amplitudes.MAX_MAGNITUDE_SPAN_S))
        peaks = self._peaks[kind]
        between = peaks[bisect_right(peaks, p_sample) : bisect_left(peaks, end)]
        rate_hz = self._record.rate_hz
        return next((one for one in between if bears_out((one - p_sample) / rate_hz, distance_km)), None)

    def _samples(self, seconds: float) -> int:
        return round(seconds * self._record.rate_hz)

    def _span_past_s(self, s_delay: int) -> float:
        return amplitudes.span_past_s_wave_s(s_delay / self._record.rate_hz)

    def _span(self, phase: str, sample: int, distance_km: float | None) -> _Span:
        """Through the S waves, but not into the next event."""
        onset_end = sample + self._samples(amplitudes.SIGNAL_S)
        if distance_km is None and not self._gain_slots:
            return _Span(sample, onset_end, None, sample)
        first = sample
        s_sample: int | None
        if phase == "S":
            first -= self._samples(amplitudes.S_SPAN_S[0])
            s_sample = sample
            span_s = amplitudes.S_SPAN_S[1]
        elif distance_km is not None:
            s_sample = self._s_bearing_out("faint S", sample, distance_km)
            span_s = amplitudes.magnitude_span_s(distance_km)
        else:
            latest = self._next("P", sample, sample + self._samples(amplitudes.MAX_MAGNITUDE_SPAN_S))
            s_sample = self._next("S", sample, latest)
            if s_sample == latest:
                return _Span(sample, onset_end, None, latest)
            # A model may mark the P as an S too, so an S that follows close behind is believed instead.
            reach = min(sample + self._samples(self._span_past_s(s_sample - sample)), latest)
            s_sample = self._peaks["S"][bisect_left(self._peaks["S"], reach) - 1]
            span_s = self._span_past_s(s_sample - sample)
        until = self._next("P", sample, sample + self._samples(span_s))
        last = min(until, self._record.data.shape[1])
        reaches_s = s_sample is not None and last - s_sample >= self._samples(LEAST_S_WAVE_S)
        return _Span(first, last, s_sample if reaches_s else None, until)

    def _measurable_slots(self, live: list[int]) -> list[int]:
        """Those with a gain. Oblique axes give no true component unless all three can be used."""
        slots = [slot for slot in live if slot in self._gain_slots]
        return slots if len(self._vertical_slots) == 1 or self._vertical_slots <= set(slots) else []

    def _holds_s_waves(self, peak: _Peak) -> bool:
        """Whether the span reaches them, and the slots that give the Wood-Anderson peak recorded most."""
        s_sample, last = peak.span.s_sample, peak.span.last
        slots = self._measurable_slots(peak.live)
        if s_sample is None or not slots:
            return False
        return all(
            self._recorded_samples(slot, s_sample, last) >= 0.8 * (last - s_sample)
            for slot in [slot for slot in slots if slot > 0] or slots
        )

    def _recorded_samples(self, slot: int, first: int, last: int) -> int:
        runs = self._record.recorded[slot]
        if len(runs) == 1:  # the usual case, and many times quicker
            return min(last, runs.item(1)) - max(first, runs.item(0))
        return segments.total_length(segments.clip(runs, first, last))


def _one_reading_nm(peaks_nm: list[float], slots: list[int]) -> float | None:
    """Two horizontals are two readings to average; rotation spreads a single one over north and east."""
    up, north, east = peaks_nm
    peak_nm = (up, math.hypot(north, east), math.sqrt(north * east))[sum(slot > 0 for slot in slots)]
    return peak_nm if peak_nm > 0 else None


def _rounded(value: float | None, digits: int) -> float | None:
    return round(value, digits) if value is not None and math.isfinite(value) else None


def _four_figures(value: float | None) -> float | None:
    return float(f"{value:.4g}") if value is not None and math.isfinite(value) else None
