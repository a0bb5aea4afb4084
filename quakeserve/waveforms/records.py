"""A sensor's three components on the model's sample grid, and the windows that are cut from them."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress, pairwise

import numpy as np
from pydantic import BaseModel, ConfigDict, Field

from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.codes import code_key
from quakeserve.stations.inventory import ChannelEpoch, metadata_at
from quakeserve.stations.response import Response
from quakeserve.stations.sensors import SPARE_CHANNEL, SensorId, choose_layout, sensor_of
from quakeserve.waveforms import segments
from quakeserve.waveforms.calibration import Calibration, calibrate
from quakeserve.waveforms.cleaning import clean
from quakeserve.waveforms.clipping import are_clipped
from quakeserve.waveforms.resampling import grid_index, grid_time_ns, resample_to_grid
from quakeserve.waveforms.segments import Segment, cut_segments, union

# Outside this range a window is scaled by a power of two, which is exact, so that float32 can square it.
_SAFE_PEAKS = (1.0, 2.0**32)


class Prefilter(BaseModel):
    """A Butterworth filter that the client applies, for models that do not filter in their graph."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    highpass_hz: float | None = Field(default=None, gt=0)
    lowpass_hz: float | None = Field(default=None, gt=0)
    corners: int = Field(default=4, ge=1, le=12)
    zero_phase: bool = False


class WindowGrid(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    sampling_rate_hz: float = Field(default=100.0, gt=0)
    window_samples: int = Field(default=6000, gt=0)
    step_samples: int = Field(default=3000, gt=0)
    # The steps start afresh at each multiple of this since 1970, as they would in files of that length.
    grid_restart_samples: int | None = Field(default=None, gt=0)
    # Samples at the start and at the end of a window whose probabilities are left out of the stack.
    blind_samples: tuple[int, int] = (0, 0)
    prefilter: Prefilter | None = None

    @property
    def effective_step_samples(self) -> int:
        """The step, shortened if need be so that the blind ends of the windows leave no hole."""
        return max(min(self.step_samples, self.window_samples - sum(self.blind_samples)), 1)


@dataclass(frozen=True, eq=False)
class AlignedRecord:
    """Sample numbers count from `first_index` on the grid of `rate_hz` that starts in 1970."""

    sensor_id: SensorId
    rate_hz: float
    first_index: int
    data: np.ndarray  # [3, samples] float64 in the layout's slots, unrotated; zero where nothing was recorded
    recorded: tuple[np.ndarray, ...]  # for each slot, spans of samples
    calibration: Calibration
    raw: tuple[list[Segment], ...]  # for each slot, the runs at their own rate
    raw_starts: tuple[list[int], ...]  # the sample at which each of those begins
    raw_offsets_ns: tuple[list[int], ...]  # and how far off the grid it lies

    @cached_property
    def any_recorded(self) -> np.ndarray:
        return union(np.concatenate(self.recorded))

    def sample_at(self, time_ns: int) -> int:
        return grid_index(time_ns, self.rate_hz) - self.first_index

    def time_ns(self, sample: int, slot: int) -> int:
        """The true time of a sample, with the part of a sample by which the channel lies off the grid."""
        run = max(bisect_right(self.raw_starts[slot], sample) - 1, 0)
        return grid_time_ns(self.first_index + sample, self.rate_hz) + self.raw_offsets_ns[slot][run]

    def raw_samples(self, slot: int, first: int, last: int) -> Iterator[np.ndarray]:
        """What the digitiser gave between two samples of the grid, run by run."""
        starts = self.raw_starts[slot]
        for index in range(max(bisect_right(starts, first) - 1, 0), bisect_right(starts, last)):
            run = self.raw[slot][index]
            scale = run.rate_hz / self.rate_hz
            yield run.data[
                max(round((first - starts[index]) * scale), 0) : round((last - starts[index]) * scale)
            ]

    def is_clipped(self, slots: Iterable[int], first: int, last: int) -> bool:
        """Whether any of the slots is, between two samples of the grid."""
        return self.are_clipped([(slots, first, last)])[0]

    def are_clipped(self, stretches: Sequence[tuple[Iterable[int], int, int]]) -> list[bool]:
        """`is_clipped` for many stretches at once."""
        rows, runs = [], []
        for row, (slots, first, last) in enumerate(stretches):
            for slot in slots:
                for run in self.raw_samples(slot, first, last):
                    rows.append(row)
                    runs.append(run)
        clipped = set(compress(rows, are_clipped(runs, self.calibration.in_counts)))
        return [row in clipped for row in range(len(stretches))]


def build_records(
    segments: Iterable[Segment],
    rate_hz: float,
    epochs: tuple[ChannelEpoch, ...] | None = None,
    units: Response | None = None,
) -> tuple[list[AlignedRecord], list[Notice]]:
    """Clean, resample and align one sensor's segments. Memory grows with the time from first to last.

    There is one record, unless the sensor's metadata, orientation or channel names change on the way.
    `epochs` is None without an inventory.
    """
    by_channel: dict[str, list[Segment]] = {}
    for segment in segments:
        by_channel.setdefault(segment.id.channel.upper(), []).append(segment)
    notices = []
    runs: dict[str, list[Segment]] = {}
    for pieces in by_channel.values():
        cleaned, own_notices = clean(pieces)
        notices += own_notices
        if cleaned:
            runs[pieces[0].id.channel] = cleaned

    records = []
    for start_ns, end_ns in pairwise(_changes_ns(runs, epochs or ())):
        parts = {code: part for code in runs if (part := cut_segments(runs[code], start_ns, end_ns))}
        if not parts:
            continue
        metadata = None if epochs is None else metadata_at(epochs, start_ns)
        calibration = calibrate(parts, metadata, units)
        if record := _align(parts, calibration, rate_hz):
            records.append(record)
            notices += [Notice("warning", str(record.sensor_id), reason) for reason in calibration.notices]
            for code in sorted(parts.keys() - set(calibration.layout.channels)):
                notices.append(Notice("skipped", str(parts[code][0].id), SPARE_CHANNEL))
    return records, notices


def _changes_ns(runs: Mapping[str, Sequence[Segment]], epochs: Iterable[ChannelEpoch]) -> list[int]:
    """The first and last time, and between them each time at which the sensor becomes another."""
    if not runs:
        return []
    extents = {code: (own[0].start_ns, max(run.end_ns for run in own)) for code, own in runs.items()}
    start_ns = min(first for first, _ in extents.values())
    end_ns = max(last for _, last in extents.values())
    codes = {code_key(code) for code in runs}
    changes = {time for epoch in epochs if epoch.channel in codes for time in (epoch.start_ns, epoch.end_ns)}
    for own in runs.values():
        for before, after in pairwise(own):
            if (before.azimuth_deg, before.dip_deg, before.gain) != (
                after.azimuth_deg,
                after.dip_deg,
                after.gain,
            ):
                changes.add(after.start_ns)
    chosen = choose_layout(runs).channels
    if runs.keys() - set(chosen):  # renamed, say from 1 and 2 to N and E
        times = [time for code in chosen[1:] if code is not None for time in extents[code]] or [start_ns]
        changes |= {
            time for time in (min(times), max(times)) if start_ns + SECOND_NS < time < end_ns - SECOND_NS
        }
    return [start_ns, *sorted(time for time in changes if start_ns < time < end_ns), end_ns]


def _align(
    runs: Mapping[str, list[Segment]], calibration: Calibration, rate_hz: float
) -> AlignedRecord | None:
    raw = tuple([] if code is None else runs[code] for code in calibration.layout.channels)
    placed = [[resample_to_grid(run, rate_hz) for run in slot] for slot in raw]
    extents = [[(first, first + len(data)) for first, _, data in slot if len(data)] for slot in placed]
    whole = union([extent for slot in extents for extent in slot])
    if not len(whole):
        return None
    first_index = int(whole[0, 0])
    grid = np.zeros((3, whole[-1, 1] - first_index))
    for row, slot in zip(grid, placed, strict=True):
        for first, _, data in slot:
            row[first - first_index : first - first_index + len(data)] = data
    return AlignedRecord(
        sensor_id=sensor_of(next(iter(runs.values()))[0].id),
        rate_hz=rate_hz,
        first_index=first_index,
        data=grid,
        recorded=tuple(union(slot) - first_index for slot in extents),
        calibration=calibration,
        raw=raw,
        raw_starts=tuple([first - first_index for first, _, _ in slot] for slot in placed),
        raw_offsets_ns=tuple([offset_ns for _, offset_ns, _ in slot] for slot in placed),
    )


def apply_prefilter(record: AlignedRecord, prefilter: Prefilter | None) -> AlignedRecord:
    """Filter each recorded run by itself, so that nothing rings across a gap."""
    if prefilter is None:
        return record
    from scipy.signal import butter, sosfilt

    low_hz = prefilter.highpass_hz
    high_hz = prefilter.lowpass_hz
    if high_hz is not None and high_hz >= record.rate_hz / 2:
        high_hz = None
    if low_hz is None and high_hz is None:
        return record
    kind = "bandpass" if low_hz and high_hz else "highpass" if low_hz else "lowpass"
    corners_hz = (low_hz, high_hz) if kind == "bandpass" else low_hz or high_hz
    sections = butter(prefilter.corners, corners_hz, kind, fs=record.rate_hz, output="sos")
    filtered = np.zeros_like(record.data)
    for slot, recorded in enumerate(record.recorded):
        for first, last in recorded:
            level = record.data[slot, first]  # starting from rest at this level avoids a step
            run = sosfilt(sections, record.data[slot, first:last] - level)
            if prefilter.zero_phase:
                run = sosfilt(sections, run[::-1])[::-1]
            filtered[slot, first:last] = run if low_hz else run + level
    return replace(record, data=filtered)


def grid_starts_around(index: int, settings: WindowGrid) -> tuple[int, int]:
    """Where the last regular window at or before a sample since 1970 starts, and where the next does."""
    step = settings.effective_step_samples
    period = settings.grid_restart_samples or step
    before = index - index % period % step
    return before, min(before + step, index - index % period + period)


def plan_windows(recorded: np.ndarray, first_index: int, settings: WindowGrid) -> np.ndarray:
    """The first sample of each window over the `recorded` spans, in order.

    Windows start at multiples of the step since 1970, so they do not depend on where the data were cut.
    Those that would hang over either end of the data, or into a long gap, slide inwards.
    """
    length = settings.window_samples
    starts = [np.zeros(0, np.int64)]
    for first, last in segments.union(recorded, bridge=length // 2).tolist():
        anchored = list(grid_starts_around(first + first_index, settings))
        while anchored[-1] < last + first_index:
            anchored.append(grid_starts_around(anchored[-1], settings)[1])
        starts.append((np.array(anchored[:-1]) - first_index).clip(first, max(first, last - length)))
    return np.unique(np.concatenate(starts))


def cut_windows(record: AlignedRecord, starts: np.ndarray, length: int) -> tuple[np.ndarray, np.ndarray]:
    """Return float32 [window, 3, length] in the record's slots, and the factor that each was multiplied by.

    Each row is demeaned in float64. A gap is bridged by a straight line, the level is held beyond the ends
    of the data, and a component with no data is zero. Only samples inside a window affect it.
    """
    windows = np.empty((len(starts), 3, length), np.float32)
    scales = np.ones(len(starts))
    centred = np.empty((3, length))
    with np.errstate(over="ignore", invalid="ignore"):
        for row, window in enumerate(raw_windows(record, starts, starts + length)):
            for source, target in zip(window, centred, strict=True):  # twice as fast as broadcasting
                np.subtract(source, np.add.reduce(source) / length, out=target)
            windows[row] = centred
            if not _SAFE_PEAKS[0] <= windows[row].max() <= _SAFE_PEAKS[1]:
                if not np.isfinite(peak := np.abs(centred).max()):
                    raise InputError("the samples are too large to be ground motion; the file may be corrupt")
                scales[row] = 2.0 ** min(16 - int(np.frexp(peak)[1]), 1000)
                windows[row] = centred * scales[row]
    return windows, scales


def raw_windows(record: AlignedRecord, starts: np.ndarray, ends: np.ndarray) -> Iterator[np.ndarray]:
    """Each [3, samples], with gaps and ends as in `cut_windows`. They may be views of the record."""
    for start, end, partial in zip(
        starts.tolist(), ends.tolist(), _partly_recorded(record, starts, ends), strict=True
    ):
        yield _bridged(record, start, end - start) if partial else record.data[:, start:end]


def _partly_recorded(record: AlignedRecord, starts: np.ndarray, ends: np.ndarray) -> list[bool]:
    """For each window, whether it has a gap in a component or hangs over an end of the record."""
    recorded = [own.tolist() for own in record.recorded if len(own)]
    if all(len(own) == 1 for own in recorded):  # the usual case, and many times quicker for a few windows
        first = max((own[0][0] for own in recorded), default=0)
        last = min((own[0][1] for own in recorded), default=0)
        return ((starts < first) | (ends > last)).tolist()
    counts = np.array([segments.covered(own, starts, ends) for own in record.recorded])
    partial = ((counts > 0) & (counts < ends - starts)).any(axis=0)
    partial |= (starts < 0) | (ends > record.data.shape[1])
    return partial.tolist()


def model_input(record: AlignedRecord, starts: np.ndarray, length: int) -> np.ndarray:
    """The `waveform` tensor: float32 [window, 3, length] in Z, N, E order."""
    return record.calibration.rotate(cut_windows(record, starts, length)[0])


def _bridged(record: AlignedRecord, start: int, length: int) -> np.ndarray:
    window = np.zeros((3, length))
    for row, source, recorded in zip(window, record.data, record.recorded, strict=True):
        reach = 0
        for first, last in (segments.clip(recorded, start, start + length) - start).tolist():
            row[first:last] = source[start + first : start + last]
            if reach == 0:
                row[:first] = row[first]
            else:
                slope = (row[first] - row[reach - 1]) / (first - reach + 1)
                row[reach:first] = row[reach - 1] + slope * np.arange(1, first - reach + 1)
            reach = last
        if reach:
            row[reach:] = row[reach - 1]
    return window
