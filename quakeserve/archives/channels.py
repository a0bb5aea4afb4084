"""Where each channel's samples are kept, and what its name means beside the others."""

import re
import threading
from collections import OrderedDict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Protocol

import numpy as np

from quakeserve.archives import miniseed
from quakeserve.archives.reading import DAMAGED, FileContents, UnreadableFileError, read_segments
from quakeserve.common.notices import Notice
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, SECOND_NS
from quakeserve.stations.codes import ChannelId, Renames, code_key
from quakeserve.stations.sensors import MIN_RATE_HZ, SensorId, sensor_of, split_channel, why_unusable
from quakeserve.waveforms.segments import Segment, cut_segments, union

# An index does not record shorter gaps, which keeps it small for data in fragments.
INDEX_BRIDGE_NS = 10 * SECOND_NS
CACHE_BYTES = 160 * 1024 * 1024
_NUMBERED = re.compile(r"(.*?)(\d+)", re.ASCII)
_WIN_CHANNEL = re.compile("[0-9a-f]{4}")  # only a separate table says whose it is


class ChannelSource(Protocol):
    @property
    def id(self) -> ChannelId: ...

    @property
    def rate_hz(self) -> float: ...

    @property
    def spans_ns(self) -> np.ndarray:
        """[count, 2] times that hold data. They may overlap."""
        ...

    def part(self, start_ns: int, end_ns: int) -> "ChannelSource":
        """No more of the source than is needed to read between two times."""
        ...

    def renamed(self, channel: ChannelId) -> "ChannelSource": ...

    def read(self, start_ns: int, end_ns: int) -> tuple[list[Segment], list[Notice]]: ...


@dataclass(frozen=True, eq=False)
class MemorySource:
    id: ChannelId
    rate_hz: float
    segments: list[Segment]

    @cached_property
    def spans_ns(self) -> np.ndarray:
        return np.array([_span_ns(segment) for segment in self.segments], np.int64).reshape(-1, 2)

    def part(self, start_ns: int, end_ns: int) -> "MemorySource":
        near = np.flatnonzero((self.spans_ns[:, 0] < end_ns) & (self.spans_ns[:, 1] > start_ns))
        return replace(self, segments=[self.segments[index] for index in near])

    def renamed(self, channel: ChannelId) -> "MemorySource":
        return MemorySource(channel, self.rate_hz, [replace(one, id=channel) for one in self.segments])

    def read(self, start_ns: int, end_ns: int) -> tuple[list[Segment], list[Notice]]:
        return cut_segments(self.segments, start_ns, end_ns), []


@dataclass(frozen=True, eq=False, slots=True)
class FileSource:
    """`rows` is int64 [count, 4]: start and end time, then the offset and length of a miniSEED block.

    A length of zero means that the file must be read whole.
    """

    id: ChannelId
    rate_hz: float
    path: Path
    stamp: tuple[int, int]  # size and modification time when it was indexed
    rows: np.ndarray
    stored_id: ChannelId  # as the file spells it

    @property
    def spans_ns(self) -> np.ndarray:
        return self.rows[:, :2]

    def part(self, start_ns: int, end_ns: int) -> "FileSource":
        return replace(self, rows=self.rows[(self.rows[:, 0] < end_ns) & (self.rows[:, 1] > start_ns)])

    def renamed(self, channel: ChannelId) -> "FileSource":
        return replace(self, id=channel)

    def read(self, start_ns: int, end_ns: int) -> tuple[list[Segment], list[Notice]]:
        places = sorted(
            {(offset, length) for offset, length in self.part(start_ns, end_ns).rows[:, 2:].tolist()}
        )
        segments: list[Segment] = []
        damaged = False
        if places == [(0, 0)]:
            segments = _WHOLE_FILES.read(self.path, self.stamp)[0]
        elif places:
            with self.path.open("rb") as file:
                for offset, end in union([(at, at + size) for at, size in places]).tolist():
                    file.seek(offset)
                    decoded, dropped = miniseed.decode_block(file.read(end - offset), self.stored_id)
                    segments += decoded
                    damaged |= dropped
        own = [one for one in segments if one.id == self.stored_id and _same_rate(one.rate_hz, self.rate_hz)]
        if places and not own and not damaged:
            raise UnreadableFileError(self.path, "no longer holds what its headers promised; run again")
        own = cut_segments(own, start_ns, end_ns)
        if self.id != self.stored_id:
            own = [replace(one, id=self.id) for one in own]
        return own, [Notice("failed", str(self.path), DAMAGED)] if damaged else []


def memory_sources(segments: Iterable[Segment]) -> list[ChannelSource]:
    grouped: dict[tuple[ChannelId, float], list[Segment]] = {}
    for segment in segments:
        grouped.setdefault((segment.id, segment.rate_hz), []).append(segment)
    return [MemorySource(*key, own) for key, own in grouped.items()]


def read_sources(
    sources: Iterable[ChannelSource], start_ns: int, end_ns: int
) -> tuple[list[Segment], list[Notice]]:
    """The samples between two times. A file that cannot be read costs only itself, and gives a notice."""
    segments: list[Segment] = []
    notices: list[Notice] = []
    for source in sources:
        try:
            read, own_notices = source.read(start_ns, end_ns)
        except (UnreadableFileError, OSError) as error:
            notices.append(Notice("failed", str(source.id), str(error)))
        else:
            segments += read
            notices += own_notices
    return segments, notices


def _span_ns(segment: Segment) -> tuple[int, int]:
    """Empty for a time too absurd to be held in 64 bits."""
    end_ns = segment.end_ns if segment.rate_hz else segment.start_ns + 1
    return (segment.start_ns, end_ns) if segment.start_ns > EARLIEST_NS and end_ns < LATEST_NS else (0, 0)


def _same_rate(first_hz: float, second_hz: float) -> bool:
    return abs(first_hz - second_hz) <= 2e-4 * second_hz  # libmseed joins records whose rates are this near


def index_file(path: Path) -> tuple[list[FileSource], list[Notice]]:
    """What a file holds, and what is wrong with it. Of miniSEED, only the headers are decoded."""
    found: dict[tuple[ChannelId, float], list[list[int]]] = {}

    def add(extents: list[miniseed.Extent], offset: int, length: int) -> None:
        times: dict[tuple[ChannelId, float], list[tuple[int, int]]] = {}
        for channel, rate_hz, start_ns, end_ns in extents:
            times.setdefault((channel, rate_hz), []).append((start_ns, end_ns))
        for key, own in times.items():
            joined = union(own, INDEX_BRIDGE_NS).tolist()
            found.setdefault(key, []).extend([*span, offset, length] for span in joined)

    damaged = False
    try:
        status = path.stat()
        stamp = status.st_size, status.st_mtime_ns
        with path.open("rb") as file:
            if miniseed.looks_like_miniseed(file.read(64)):
                file.seek(0)
                for offset, block in miniseed.blocks(file):
                    extents, broken = miniseed.scan_block(block)
                    add(extents, offset, len(block))
                    damaged |= broken
    except OSError as error:
        raise UnreadableFileError(path, f"cannot be read: {error.strerror}") from error
    notices = [Notice("failed", str(path), DAMAGED)] if damaged else []
    if not found:
        segments, notices = _WHOLE_FILES.read(path, stamp)
        add([(one.id, one.rate_hz, *_span_ns(one)) for one in segments], 0, 0)
    sources = [
        FileSource(channel, rate_hz, path, stamp, np.array(rows, np.int64), channel)
        for (channel, rate_hz), rows in found.items()
    ]
    return sources, notices


class _WholeFiles:
    """The files read last, for formats that cannot be read in part. ObsPy's readers are not thread-safe."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._files: OrderedDict[tuple[Path, tuple[int, int]], FileContents] = OrderedDict()
        self._bytes = 0

    def read(self, path: Path, stamp: tuple[int, int]) -> FileContents:
        with self._lock:
            if (path, stamp) not in self._files:
                self._files[path, stamp] = read_segments(path)
                self._bytes += self._size(self._files[path, stamp][0])
            self._files.move_to_end((path, stamp))
            while len(self._files) > 1 and self._bytes > CACHE_BYTES:
                self._bytes -= self._size(self._files.popitem(last=False)[1][0])
            return self._files[path, stamp]

    @staticmethod
    def _size(segments: list[Segment]) -> int:
        return sum(segment.data.nbytes + 1000 for segment in segments)


_WHOLE_FILES = _WholeFiles()


def settle_names(
    stored_ids: Collection[ChannelId], renames: Renames
) -> tuple[dict[ChannelId, ChannelId], Renames, list[Notice]]:
    """The name to use for each stored one, the rules that give an inventory the same names, and notices."""
    names = {stored: renames.apply(stored) for stored in sorted(stored_ids)}
    spellings: dict[tuple[str, ...], ChannelId] = {}
    for name in sorted(names.values()):  # a station spelt in two cases is one, under the upper case
        spellings.setdefault(_place(name), name)
    names = {stored: spellings[_place(name)]._replace(channel=name.channel) for stored, name in names.items()}

    rules = renames.rules
    notices = []
    for find_moves, wording in (
        (_components_moved_last, "its first letter was taken for the component, as if it were {0.channel}"),
        (
            _later_sensors,
            "a recorder's inputs were taken in threes, so it is {0}; `rename` can group them otherwise",
        ),
    ):
        moved = dict(find_moves(set(names.values())))
        notices += [Notice("warning", str(old), wording.format(new)) for old, new in sorted(moved.items())]
        rules = tuple(_rule(stored, moved[name]) for stored, name in names.items() if name in moved) + rules
        names = {stored: moved.get(name, name) for stored, name in names.items()}
    return names, Renames(rules), notices


def _rule(stored: ChannelId, new: ChannelId) -> tuple[ChannelId, ChannelId]:
    """An inventory has a network code, even where the data have none."""
    if stored.network or new.network:
        return stored, new
    return stored._replace(network="*"), new._replace(network="*")


def _numbered_inputs(channels: Iterable[ChannelId]) -> Iterator[dict[int, ChannelId]]:
    """By number, each set of channels such as 0 to 5 that reaches over more than one sensor's three."""
    by_prefix: dict[tuple[str, ...], dict[int, ChannelId]] = {}
    for channel in sorted(channels):
        if (match := _NUMBERED.fullmatch(channel.channel)) and not match[1].startswith("#"):
            by_prefix.setdefault((*channel[:3], match[1].upper()), {})[int(match[2])] = channel
    for own in by_prefix.values():
        sets: list[list[int]] = []
        for number in sorted(own):  # 10 to 12 and 20 to 22 are two sets, but 9 and 10 are neighbours
            if not sets or (number // 10 > sets[-1][-1] // 10 and number > sets[-1][-1] + 1):
                sets.append([])
            sets[-1].append(number)
        yield from ({number: own[number] for number in one} for one in sets if one[-1] - one[0] >= 3)


def _later_sensors(channels: set[ChannelId]) -> Iterator[tuple[ChannelId, ChannelId]]:
    """Whole threes of inputs after the first take the first's names, at the locations 02, 03 and so on."""
    taken = set(channels)
    for inputs in _numbered_inputs(channels):
        own = list(inputs.values())
        if len(own) % 3 or list(inputs) != list(range(min(inputs), max(inputs) + 1)) or min(inputs) % 10 > 1:
            continue
        moves = [(one, own[at % 3]._replace(location=f"{at // 3 + 1:02d}")) for at, one in enumerate(own)][3:]
        if taken.isdisjoint(new for _, new in moves) and not _WIN_CHANNEL.fullmatch(own[0].channel):
            taken.update(new for _, new in moves)
            yield from moves


def ungrouped_inputs(channels: Collection[ChannelId]) -> dict[ChannelId, str]:
    """The numbered channels of which it is not known which belong together, each with that reason."""
    unknown = [channel for inputs in _numbered_inputs(channels) for channel in inputs.values()]
    of_win = [
        channel for channel in channels if not channel.station and _WIN_CHANNEL.fullmatch(channel.channel)
    ]
    return {
        channel: "one of a recorder's inputs, whose numbers do not say which belong to one sensor; "
        f"`rename` those that do, as in '{channel.channel}=HHZ'"
        for channel in unknown + (of_win if len(of_win) > 3 else [])
    }


def split_sensor_notices(sensors: Mapping[SensorId, Sequence[ChannelSource]]) -> list[Notice]:
    """Warn where a station's incomplete sensors together look like one, as EHZ, SHN and SHE do."""
    parts: dict[tuple[str, str, float], list[set[ChannelId]]] = {}
    for sensor_id, sources in sensors.items():
        if len(channels := {source.id for source in sources}) < 3:
            parts.setdefault((sensor_id.network, sensor_id.station, sources[0].rate_hz), []).append(channels)
    notices = []
    for (network, station, _), own in parts.items():
        channels_here = sorted(channel for part in own for channel in part)
        components = [split_channel(channel.channel)[1] for channel in channels_here]
        if len(own) > 1 and len(channels_here) == 3 and components.count("Z") < 2:
            names = ", ".join(f"{one.location}.{one.channel}".removeprefix(".") for one in channels_here)
            reason = f"{names} count as {len(own)} sensors; if they are one, `rename` them to show it"
            notices.append(Notice("warning", f"{network}.{station}", reason))
    return notices


def _place(channel: ChannelId) -> tuple[str, ...]:
    return tuple(map(code_key, channel[:3]))


def _components_moved_last(channels: set[ChannelId]) -> Iterator[tuple[ChannelId, ChannelId]]:
    """New names for sets such as Z1, N1, E1 or ZSP, NSP, ESP, which share all but their first letter."""
    by_tail: dict[tuple[str, ...], dict[str, ChannelId]] = {}
    for channel in channels:
        code = channel.channel.upper()
        by_tail.setdefault((*channel[:3], code[1:]), {})[code[:1]] = channel
    for (*_, tail), by_first in by_tail.items():
        if not tail or "".join(sorted(by_first)) not in ("ENZ", "ENU", "ENV"):
            continue
        moved = {channel: channel._replace(channel=tail + first) for first, channel in by_first.items()}
        is_split = len({sensor_of(channel) for channel in moved}) == 3
        if is_split and not any(why_unusable(new, MIN_RATE_HZ) for new in moved.values()):
            yield from moved.items()
