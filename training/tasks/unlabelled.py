"""Windows for pre-training, from data sets and from plain waveform files."""

import functools
from collections.abc import Callable
from pathlib import Path

import numpy as np
from pydantic import Field

from quakeserve.archives.archive import Archive
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.sensors import SensorId
from quakeserve.training.data.labelled import open_labelled_set
from quakeserve.training.data.layouts import is_labelled_set
from quakeserve.training.data.splits import TEST, VALIDATION, Source, split_events, split_keys, without_events
from quakeserve.training.family import Arrays, Datasets
from quakeserve.training.options import Options
from quakeserve.training.tasks.picking.augmentation import as_other_site, turned
from quakeserve.training.tasks.windows.traces import RATE_HZ
from quakeserve.waveforms.records import model_input

Reader = Callable[[], np.ndarray]  # gives [3, samples]


class UnlabelledSource(Source):
    # As in a picking recipe. With the same in both, pre-training sees no event that the picker holds out.
    validation_fraction: float | None = Field(default=None, ge=0, le=1)
    validation_events: tuple[str, ...] = ()


class UnlabelledData(Options):
    root: Path = Path()  # the other paths start here
    # Data sets, whose labels are not used, and waveform files, folders, patterns or SDS archives.
    sources: tuple[UnlabelledSource, ...] = Field(min_length=1)
    # Of a set's events, as a picking recipe holds them out, of its noise stations, and of a recording's end.
    validation_fraction: float = Field(default=0.1, ge=0, lt=1)
    colour: float = Field(default=0.0, ge=0, le=1)  # the chance of a filter that stands for another site
    cache_mb: int = Field(default=1000, ge=0)


def _set_pieces(
    path: Path, source: UnlabelledSource, validation_fraction: float
) -> list[tuple[Reader, bool]]:
    traces = open_labelled_set(path)
    labels = traces.labels
    if absent := set(source.validation_events) - set(labels.event_id):
        raise InputError(f"validation_events: {path} has no event {', '.join(sorted(absent))}.")
    parts = split_events(
        split_keys(labels),
        labels.split,
        validation_fraction=validation_fraction,
        validation_events=source.validation_events,
        own_validation=source.validation_fraction is None,
    )

    def read(row: int) -> np.ndarray:
        return traces.trace(row, RATE_HZ).waveform

    rows = np.flatnonzero((parts != TEST) & without_events(labels.event_id, source)).tolist()
    return [(functools.partial(read, row), parts[row] == VALIDATION) for row in rows]


def _archive_pieces(path: Path, validation_fraction: float, samples: int) -> list[tuple[Reader, bool]]:
    """Stretches of two windows each, which are read from the files only when they are asked for."""
    archive = Archive(path)
    archive.require_data()
    for notice in archive.notices:
        if notice.kind == "failed":
            warn(notice)
    window_ns = round(samples / RATE_HZ * SECOND_NS)

    def read(sensor: SensorId, start_ns: int, end_ns: int) -> np.ndarray:
        records = archive.records(sensor, start_ns, end_ns, RATE_HZ)
        if not records:  # a dead stretch
            return np.zeros((3, samples), np.float32)
        record = max(records, key=lambda record: record.data.shape[1])
        return model_input(record, np.array([0]), record.data.shape[1])[0]

    pieces: list[tuple[Reader, bool]] = []
    for sensor in archive.sensor_ids:
        readers = [
            functools.partial(read, sensor, start_ns, min(start_ns + 2 * window_ns, last_ns))
            for first_ns, last_ns in archive.spans_ns(sensor).tolist()
            for start_ns in range(first_ns, last_ns - window_ns // 2, 2 * window_ns)
        ]
        kept = len(readers) - round(validation_fraction * len(readers))
        pieces += [(reader, place >= kept) for place, reader in enumerate(readers)]
    return pieces


class UnlabelledWindows:
    def __init__(self, readers: list[Reader], samples: int, cache_mb: int, colour: float = 0.0) -> None:
        self.colour = colour
        self.readers = readers
        self.samples = samples
        self._cache: dict[int, np.ndarray] = {}
        self._room_bytes = cache_mb * 2**20

    def __len__(self) -> int:
        return len(self.readers)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        waveform = self._cache.get(index)
        if waveform is None:
            waveform = self.readers[index]()
            if waveform.nbytes <= self._room_bytes:
                self._cache[index] = waveform
                self._room_bytes -= waveform.nbytes
        if (spare := waveform.shape[1] - self.samples) < 0:  # a flat end would be too easy to predict
            waveform = np.pad(waveform, ((0, 0), (0, -spare)), "reflect")
            spare = 0
        start = rng.integers(spare + 1)
        window = turned(waveform[:, start : start + self.samples], rng)[0]
        if self.colour and rng.random() < self.colour:
            window = as_other_site(window, rng)
        return {"waveform": window.astype(np.float32)}


def unlabelled_datasets(samples: int, data: UnlabelledData) -> Datasets:
    pieces = []
    for source in data.sources:
        path = (data.root / source.path).expanduser()
        fraction = (
            data.validation_fraction if source.validation_fraction is None else source.validation_fraction
        )
        if is_labelled_set(path):
            pieces += _set_pieces(path, source, fraction)
        else:
            pieces += _archive_pieces(path, fraction, samples)
    training, validation = ([read for read, held_out in pieces if held_out == side] for side in (False, True))
    if not training:
        raise InputError(
            f"Nothing is left to train on. Give recordings of {samples / RATE_HZ:.0f} s or more, "
            "or lower data.validation_fraction."
        )
    return Datasets(
        UnlabelledWindows(training, samples, data.cache_mb, data.colour),
        UnlabelledWindows(validation, samples, data.cache_mb),
    )
