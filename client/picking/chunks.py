"""Dividing data into chunks that can be picked apart, and sampling a few windows from them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from quakeserve.archives.archive import Archive
from quakeserve.archives.channels import ChannelSource
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.inventory import ChannelEpoch, Epochs
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms import segments
from quakeserve.waveforms.amplitudes import MAX_MAGNITUDE_SPAN_S
from quakeserve.waveforms.cleaning import ALWAYS_FILL_S
from quakeserve.waveforms.records import apply_prefilter, build_records, model_input
from quakeserve.waveforms.segments import Segment, segments_from_stream

CHUNK_S = 7200
MAX_CHUNK_SAMPLES = 2_000_000  # of one channel; faster sensors get shorter chunks
SHORTEST_CHUNK_S = 120

FILTER_SETTLING_NS = 30 * SECOND_NS
EXAMPLE_SHIFT_S = 4.0  # the example's P comes 4.7 s into it


@dataclass(frozen=True, eq=False)
class Chunk:
    """Reports the picks in `owned_ns`, and reads enough either side to match an uncut record."""

    sensor_id: SensorId
    period: int  # chunks come in order of this, and a later period has only later picks
    owned_ns: np.ndarray
    read_ns: tuple[int, int]
    channel_sources: tuple[ChannelSource, ...]
    epochs: tuple[ChannelEpoch, ...] | None
    last_data_ns: int  # where the sensor's data end, which is no gap


def curve_margin_s(settings: PickerSettings) -> tuple[float, float]:
    """How far before and after a pick the probabilities bear on it: rival peaks, and the next event's P."""
    return settings.peak_spacing_s + 1, settings.peak_spacing_s + 1 + MAX_MAGNITUDE_SPAN_S


def read_margins_ns(settings: PickerSettings) -> tuple[int, int]:
    """How far before and after a stretch of data the samples bear on its picks."""
    # A window that touches the curves may be a slid one, placed by data half a window further out.
    reach_s = 1.5 * settings.window_samples / settings.sampling_rate_hz + ALWAYS_FILL_S
    before_s, after_s = curve_margin_s(settings)
    return round((before_s + reach_s) * SECOND_NS), round((after_s + reach_s) * SECOND_NS)


class ChunkPlan:
    """The chunks of an archive, in time order. They are made as they are asked for."""

    def __init__(
        self, archive: Archive, settings: PickerSettings, epochs: Epochs | None = None, chunk_s: int = CHUNK_S
    ) -> None:
        self.archive = archive
        self._epochs = epochs
        self._period_ns = chunk_s * SECOND_NS
        self._margins_ns = read_margins_ns(settings)
        self._lengths_ns = {
            sensor_id: round(max(MAX_CHUNK_SAMPLES / archive.rate_hz(sensor_id), SHORTEST_CHUNK_S))
            * SECOND_NS
            for sensor_id in archive.sensor_ids
        }

    @property
    def notices(self) -> list[Notice]:
        return self.archive.notices

    @property
    def seconds(self) -> float:
        """The length of the data to pick, summed over sensors."""
        return sum(segments.total_length(self.archive.spans_ns(one)) for one in self._lengths_ns) / SECOND_NS

    def __iter__(self) -> Iterator[Chunk]:
        held = [self.archive.spans_ns(one) for one in self._lengths_ns] or [np.zeros((0, 2), np.int64)]
        periods = (np.concatenate(held) - np.array([0, 1])) // self._period_ns + np.array([0, 1])
        for first, last in segments.union(periods).tolist():
            for period in range(first, last):
                for sensor_id in self._lengths_ns:
                    yield from self._chunks(sensor_id, period)

    def _chunks(self, sensor_id: SensorId, period: int) -> Iterator[Chunk]:
        archive = self.archive
        length_ns = self._lengths_ns[sensor_id]
        end_ns = (period + 1) * self._period_ns
        for start_ns in range(period * self._period_ns, end_ns, length_ns):
            owned_ns = segments.clip(archive.spans_ns(sensor_id), start_ns, min(start_ns + length_ns, end_ns))
            if not len(owned_ns):
                continue
            read_ns = int(owned_ns[0, 0]) - self._margins_ns[0], int(owned_ns[-1, 1]) + self._margins_ns[1]
            sources = archive.sources(sensor_id, *read_ns)
            epochs = None if self._epochs is None else self._epochs.of(sensor_id, *read_ns)
            yield Chunk(sensor_id, period, owned_ns, read_ns, sources, epochs, archive.end_ns(sensor_id))


# A few real windows from waveform files, as a model would see them, for checks and benchmarks.


def sample_windows(paths: Sequence[Path], settings: PickerSettings, count: int) -> np.ndarray:
    """Up to `count` windows [window, 3, samples], spread evenly over the data and the same at every call.

    Without `paths` they are shifted copies of ObsPy's example earthquake.
    """
    if not paths:
        return _example_windows(settings, count)
    archive = Archive(paths)
    if failed := [notice for notice in archive.notices if notice.kind == "failed"]:
        raise InputError(str(failed[0]))
    stretches = [
        (sensor_id, start_ns, end_ns)
        for sensor_id in archive.sensor_ids
        for start_ns, end_ns in archive.spans_ns(sensor_id).tolist()
    ]
    window_ns = round(settings.window_samples / settings.sampling_rate_hz * SECOND_NS)
    slots = np.cumsum([0, *(max((end_ns - start_ns) // window_ns, 1) for _, start_ns, end_ns in stretches)])
    windows = []
    for slot in np.linspace(0, slots[-1], min(count, slots[-1]), endpoint=False).astype(int):
        index = int(np.searchsorted(slots, slot, "right")) - 1
        sensor_id, start_ns, _ = stretches[index]
        start_ns += int(slot - slots[index]) * window_ns
        segments = archive.read(sensor_id, start_ns - FILTER_SETTLING_NS, start_ns + window_ns + SECOND_NS)
        windows += _cut(segments, settings, [start_ns])
    if not windows:
        raise InputError(f"There are no usable seismic waveforms in {', '.join(map(str, paths))}.")
    return np.concatenate(windows)


def _example_windows(settings: PickerSettings, count: int) -> np.ndarray:
    import obspy

    segments = segments_from_stream(obspy.read())
    earliest_s = -0.6 * settings.window_samples / settings.sampling_rate_hz
    shifts_s = np.linspace(0, earliest_s - EXAMPLE_SHIFT_S, count) + EXAMPLE_SHIFT_S / 2
    return _cut(segments, settings, [segments[0].start_ns + round(s * SECOND_NS) for s in shifts_s])[0]


def _cut(segments: list[Segment], settings: PickerSettings, starts_ns: list[int]) -> list[np.ndarray]:
    """One array of windows, or none if the segments hold no signal."""
    records, _ = build_records(segments, settings.sampling_rate_hz)
    return [
        model_input(
            apply_prefilter(record, settings.prefilter),
            np.array([record.sample_at(start_ns) for start_ns in starts_ns]),
            settings.window_samples,
        )
        for record in records[:1]
    ]
