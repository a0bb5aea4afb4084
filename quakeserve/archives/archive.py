"""From paths, patterns, folders, SDS archives or Streams to sensors' records and windows."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias, Union

import numpy as np

from quakeserve.archives.channels import (
    INDEX_BRIDGE_NS,
    ChannelSource,
    FileSource,
    index_file,
    memory_sources,
    read_sources,
    settle_names,
    split_sensor_notices,
    ungrouped_inputs,
)
from quakeserve.archives.files import find_files
from quakeserve.archives.reading import UnreadableFileError
from quakeserve.archives.selection import Holdings, Selection, station_matches
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.times import DAY_NS, SECOND_NS
from quakeserve.stations.codes import ChannelId, Renames
from quakeserve.stations.inventory import ChannelEpoch, Epochs, InventoryLike
from quakeserve.stations.response import Response
from quakeserve.stations.sensors import SensorId, sensor_of, why_unusable
from quakeserve.waveforms.amplitudes import RATE_HZ, cut_window, fast_fft_size
from quakeserve.waveforms.records import AlignedRecord, build_records
from quakeserve.waveforms.segments import (
    Segment,
    clip,
    cut_segments,
    segments_from_stream,
    subtract,
    total_length,
    union,
)

if TYPE_CHECKING:
    from obspy import Stream, Trace

Source: TypeAlias = Union["Stream", "Trace", str, Path]
Sources: TypeAlias = Source | Sequence[Source]

SETTLING_NS = 10 * SECOND_NS  # read before a window, for the filter to settle
_RINGING_SAMPLES = 2000

Conversion = Callable[[np.ndarray, int], np.ndarray]


class _Sensor:
    def __init__(self, sources: list[ChannelSource], selection: Selection) -> None:
        self.sources = sources
        times_ns = [source.spans_ns for source in sources]
        self.extents_ns = np.array([(own[:, 0].min(), own[:, 1].max()) for own in times_ns])
        held_ns = np.concatenate(times_ns)
        self.held_ns = union(held_ns[held_ns[:, 1] > held_ns[:, 0]], INDEX_BRIDGE_NS)
        self.selected_ns = clip(self.held_ns, selection.start_ns, selection.end_ns)


class Archive:
    """An index of waveforms by sensor. Samples stay in their files until they are asked for.

    Bad files and unusable channels are left out and told in `notices`, which grows as data are read.

    Args:
        sources: A Stream, a Trace, a file, a pattern or a folder, or a list of them.
        selection: The times, stations and sensors that are wanted, and new names for channels.
        ignore: Files and folders that are no input, such as the run's own outputs.
        on_file: Called with the number of files indexed so far, and the number in all.
    """

    def __init__(
        self,
        sources: Sources,
        selection: Selection | None = None,
        *,
        ignore: Iterable[Path] = (),
        on_file: Callable[[int, int], None] = lambda done, total: None,
    ) -> None:
        self.selection = selection or Selection()
        self.notices: list[Notice] = []
        self._holdings = Holdings()
        self._noted: set[Notice] = set()
        self._unopened: set[ChannelId] = set()
        given = list(sources) if isinstance(sources, list | tuple) else [sources]
        paths = [os.fspath(one) for one in given if isinstance(one, str | os.PathLike)]
        streams = [one for one in given if not isinstance(one, str | os.PathLike)]
        channels = memory_sources(segment for one in streams for segment in segments_from_stream(one))
        channels += self._index(paths, ignore, on_file)
        self._has_channels = bool(channels)
        self._sensors = self._select(self._rename(channels))
        self._share_stations()
        self._note(split_sensor_notices({one: self._sensors[one].sources for one in self._sensors}))

    @property
    def sensor_ids(self) -> list[SensorId]:
        """The sensors that have selected data, in order."""
        return list(self._sensors)

    @property
    def has_waveforms(self) -> bool:
        """Whether the input holds any channel at all, selected and usable or not."""
        return self._has_channels or bool(self._unopened)

    @property
    def empty_reason(self) -> str | None:
        """Why there are no sensors, with the stations and times that were found. None if there are some."""
        if self._sensors:
            return None
        failed = [notice for notice in self.notices if notice.kind == "failed"]
        if self._holdings:
            found = f"There are no waveforms {self._holdings.describe_miss(self.selection)}"
            return f"{found} {failed[0]}." if failed else found
        if self.notices:
            return f"There are no waveforms to use: {(failed or self.notices)[0]}."
        return "There are no waveforms: the input holds no data."

    def require_data(self) -> None:
        if reason := self.empty_reason:
            raise InputError(reason)

    def spans_ns(self, sensor_id: SensorId) -> np.ndarray:
        """[count, 2] times at which a sensor is selected and has data, but for gaps of a few seconds."""
        return self._sensors[sensor_id].selected_ns

    def end_ns(self, sensor_id: SensorId) -> int:
        """Where a sensor's data end, selected or not."""
        return int(self._sensors[sensor_id].held_ns[-1, 1])

    def rate_hz(self, sensor_id: SensorId) -> float:
        """The highest rate among a sensor's channels."""
        return max(source.rate_hz for source in self._sensors[sensor_id].sources)

    def sources(self, sensor_id: SensorId, start_ns: int, end_ns: int) -> tuple[ChannelSource, ...]:
        """All that another process needs to read a sensor between two times."""
        sensor = self._sensors[sensor_id]
        near = (sensor.extents_ns[:, 0] < end_ns) & (sensor.extents_ns[:, 1] > start_ns)
        return tuple(sensor.sources[index].part(start_ns, end_ns) for index in np.flatnonzero(near))

    def read(self, sensor_id: SensorId, start_ns: int, end_ns: int) -> list[Segment]:
        """A sensor's samples as they are stored. The times may reach beyond the selection."""
        segments, notices = read_sources(self.sources(sensor_id, start_ns, end_ns), start_ns, end_ns)
        self._note(notices)
        return segments

    def records(
        self,
        sensor_id: SensorId,
        start_ns: int,
        end_ns: int,
        rate_hz: float,
        epochs: tuple[ChannelEpoch, ...] | None = None,
        units: Response | None = None,
    ) -> list[AlignedRecord]:
        """The same, cleaned, resampled and aligned exactly as for picking."""
        records, notices = build_records(self.read(sensor_id, start_ns, end_ns), rate_hz, epochs, units)
        self._note(notices)
        return records

    def epochs(self, inventory: "InventoryLike | None") -> Epochs | None:
        """What an inventory says of each sensor."""
        return None if inventory is None else Epochs(inventory, self.renames)

    def _note(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            if notice not in self._noted:
                self._noted.add(notice)
                self.notices.append(notice)

    def _index(
        self, paths: list[str], ignore: Iterable[Path], on_file: Callable[[int, int], None]
    ) -> list[FileSource]:
        files, unopened, notices = find_files(paths, self.selection, ignore)
        for stored_id, day_ns in unopened:
            self._unopened.add(stored_id)
            self._holdings.add(sensor_of(self.selection.renames.apply(stored_id)), day_ns, day_ns + DAY_NS)
        channels: list[FileSource] = []
        for done, (path, named) in enumerate(files.items(), 1):
            try:
                found, own_notices = index_file(path)
            except UnreadableFileError as error:
                notices.append(error.notice(named))
            else:
                channels += found
                notices += own_notices
            on_file(done, len(files))
        self._note(notices)
        return channels

    def _rename(self, channels: list[ChannelSource]) -> list[ChannelSource]:
        stored_ids = {source.id for source in channels}
        names, self.renames, notices = settle_names(stored_ids, self.selection.renames)
        self._note(notices)
        for pattern in self.selection.renames.unused(stored_ids | self._unopened):
            self._note([Notice("warning", pattern, "no channel has this name, so `rename` changed nothing")])
        return [one if names[one.id] == one.id else one.renamed(names[one.id]) for one in channels]

    def _select(self, channels: list[ChannelSource]) -> dict[SensorId, _Sensor]:
        selection = self.selection
        grouped: dict[SensorId, list[ChannelSource]] = {}
        skipped = set()
        ungrouped = ungrouped_inputs({source.id for source in channels})
        for source in channels:
            sensor_id = sensor_of(source.id)
            spans_ns = source.spans_ns[source.spans_ns[:, 1] > source.spans_ns[:, 0]]
            reason = ungrouped.get(source.id) or why_unusable(source.id, source.rate_hz)
            if reason is None and not len(spans_ns):
                reason = "holds no samples, or none dated between 1844 and 2095"
            if reason is None:
                self._holdings.add(sensor_id, int(spans_ns.min()), int(spans_ns.max()))
            if not selection.has_station(source.id) or selection.rank(sensor_id.code) is None:
                continue
            if reason:
                skipped.add(Notice("skipped", str(source.id), reason))
            else:
                grouped.setdefault(sensor_id, []).append(source)
        self._note(sorted(skipped))
        sensors = {sensor_id: _Sensor(grouped[sensor_id], selection) for sensor_id in sorted(grouped)}
        sensors = {sensor_id: sensor for sensor_id, sensor in sensors.items() if len(sensor.selected_ns)}
        for pattern in selection.stations if sensors else ():
            if not any(station_matches(ChannelId(*sensor_id), pattern) for sensor_id in sensors):
                self._note([Notice("skipped", pattern, "no data match this station")])
        return sensors

    def _share_stations(self) -> None:
        """With an order of preference, select a sensor only while no better one at its station has data."""
        if not self.selection.channels:
            return
        taken_ns: dict[tuple[str, str], np.ndarray] = {}
        for sensor_id in sorted(self._sensors, key=lambda one: (self.selection.rank(one.code), one)):
            sensor = self._sensors[sensor_id]
            station = sensor_id.network, sensor_id.station
            better_ns = taken_ns.get(station, np.zeros((0, 2), np.int64))
            taken_ns[station] = union(np.concatenate([better_ns, sensor.selected_ns]))
            sensor.selected_ns = subtract(sensor.selected_ns, better_ns)
            if not len(sensor.selected_ns):
                del self._sensors[sensor_id]
                self._note([Notice("skipped", str(sensor_id), "a preferred sensor covers its time")])


@dataclass(frozen=True)
class StationWindow:
    motion: np.ndarray  # [3, samples], Z, N, E, zero where nothing was recorded
    recorded_share: np.ndarray  # [3], of the samples that were asked for
    clipped: bool
    notices: tuple[str, ...]  # of what was wrong with the sensor's data or metadata


def sensors_by_station(
    sources: Sources, start_ns: int, end_ns: int, renames: Renames | None = None
) -> tuple[dict[str, dict[SensorId, list[Segment]]], list[str]]:
    """By NET.STA, what the sources hold for windows between two times, and notices of what failed."""
    archive = Archive(sources, Selection(start_ns, end_ns, renames=renames or Renames()))
    archive.require_data()
    stations: dict[str, dict[SensorId, list[Segment]]] = {}
    for sensor_id in archive.sensor_ids:
        name = f"{sensor_id.network}.{sensor_id.station}".upper()
        stations.setdefault(name, {})[sensor_id] = archive.read(sensor_id, start_ns - SETTLING_NS, end_ns)
    return stations, sorted(str(notice) for notice in archive.notices if notice.kind == "failed")


def station_window(
    segments: list[Segment],
    start_ns: int,
    samples: int,
    convert: Conversion,
    epochs: tuple[ChannelEpoch, ...] | None,
    units: Response | None,
    until_ns: int | None = None,
) -> StationWindow:
    """Of one sensor. Samples after `until_ns` are dropped before anything else is done."""
    end_ns = start_ns + round(samples * SECOND_NS / RATE_HZ)
    end_ns = end_ns if until_ns is None else min(end_ns, until_ns + 1)
    records, notices = build_records(
        cut_segments(segments, start_ns - SETTLING_NS, end_ns), RATE_HZ, epochs, units
    )
    if not records or records[-1].sample_at(start_ns) >= records[-1].data.shape[1]:
        raise InputError(notices[0].reason if notices else "no data at that time")
    record = records[-1]
    calibration = record.calibration
    present = [slot for slot, channel in enumerate(calibration.layout.channels) if channel is not None]
    if not calibration.gain_slots.issuperset(present):
        causes = ", and ".join(reason.partition("; ")[0] for reason in calibration.notices)
        raise InputError(f"its gain is unknown: {causes or 'give `inventory` or `units`'}")
    first = record.sample_at(start_ns)
    last = record.sample_at(end_ns - 1) + 1
    counts = [total_length(clip(recorded, first, last)) for recorded in record.recorded]
    return StationWindow(
        motion=cut_window(_ground_motion(record, convert), first, samples),
        recorded_share=np.array(counts) / (last - first),
        clipped=record.is_clipped(present, first, last),
        notices=tuple(notice.reason for notice in notices if notice.kind == "warning"),
    )


def _ground_motion(record: AlignedRecord, convert: Conversion) -> np.ndarray:
    """Each unbroken run by itself, so that a gap makes no step."""
    motion = np.zeros(record.data.shape, np.float32)
    for slot, response in enumerate(record.calibration.responses):
        if response is None:
            continue
        for first, last in record.recorded[slot]:
            motion[slot, first:last] = _without_response(record.data[slot, first:last], response, convert)
    return record.calibration.rotate_motion(motion)


def _without_response(counts: np.ndarray, response: Response, convert: Conversion) -> np.ndarray:
    if not response.shape:
        return convert(counts / response.gain, response.derivative)
    # Once the high-pass filter of `convert` has rung down, the rest of the response can be divided out.
    size = fast_fft_size(len(counts) + _RINGING_SAMPLES)
    padded = np.pad(counts, (0, size - len(counts)), "edge")
    spectrum = np.fft.rfft(convert(padded / response.gain, response.derivative))
    spectrum[0] = 0
    spectrum[1:] /= response.shape_at(np.fft.rfftfreq(size, 1 / RATE_HZ)[1:])
    return np.fft.irfft(spectrum, size)[: len(counts)]
