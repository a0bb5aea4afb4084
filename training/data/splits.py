"""How a recipe names a data set, how its events are split, and how a run tells that it has changed."""

import base64
import glob
import hashlib
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pydantic import BaseModel

from quakeserve.common.errors import InputError
from quakeserve.common.notices import count_of, warn
from quakeserve.training.options import Options

DEFAULT_SET = "dataset"  # the folder that the recipes for users read

TRAINING, VALIDATION, TEST, UNUSED = "training", "validation", "test", "unused"
# The words of a set's own `split` column. An event whose rows disagree takes the last of these parts.
_PARTS = ("", TRAINING, VALIDATION, TEST)
_MARKS = {"train": 1, "training": 1, "dev": 2, "val": 2, "valid": 2, "validation": 2, "test": 3, "testing": 3}

MAX_REMEMBERED_EVENTS = 10_000  # they travel in a served model's manifest

WHOLE_FILE_BYTES = 64 * 2**20  # a larger file is sampled, unless it is a table
SAMPLED_BLOCKS = 256
BLOCK_BYTES = 2**16
MAX_READ_FILES = 200  # of a larger archive, only names and sizes count
# Notes, and what a run itself writes, should its folder lie among the data.
_NOT_DATA = (".md", ".json", ".jsonl", ".log", ".png", ".safetensors", ".toml")


class Source(Options):
    path: Path
    exclude_events: tuple[str, ...] = ()  # such as one that another source has under another id


class SplitSource(Source):
    training_only: bool = False  # no fraction holds out any of its events


def without_events(event_ids: pd.Series, source: Source) -> np.ndarray:
    """True for the rows that `source` does not exclude."""
    if absent := source.exclude_events and set(source.exclude_events) - set(event_ids):
        raise InputError(f"exclude_events: {source.path} has no event {', '.join(sorted(absent))}.")
    return ~event_ids.isin(source.exclude_events).to_numpy()


def event_rank(event_ids: pd.Series) -> np.ndarray:
    """A number in [0, 1) for each row that depends on its event's id alone, so it survives any reordering."""
    ranks = {
        event: int.from_bytes(hashlib.sha256(str(event).encode()).digest()[:6]) / 2**48
        for event in event_ids.unique()
    }
    return event_ids.map(ranks).to_numpy(float)


def _count(fraction: float, total: int, least: int = 1) -> int:
    return max(round(fraction * total), least) if fraction > 0 else 0


def leading_events(event_ids: pd.Series, fraction: float) -> np.ndarray:
    """Rows of the `fraction` of events that rank lowest. A smaller fraction is a subset of a larger one."""
    ranks = event_rank(event_ids)
    ordered = np.unique(ranks)
    return np.isin(ranks, ordered[: _count(fraction, len(ordered))])


def split_keys(labels: pd.DataFrame) -> pd.Series:
    """What a labelled set is split by: the event, or for noise that has none, the station."""
    loose_noise = labels.is_noise & (labels.event_id == labels["name"]) & (labels.station.str.len() > 1)
    return labels.event_id.where(~loose_noise, labels.station)


def split_events(
    event_ids: pd.Series,
    own_split: pd.Series | None = None,
    *,
    test_fraction: float = 0.0,
    validation_fraction: float = 0.0,
    validation_events: Collection[str] = (),
    own_validation: bool = True,
    event_fraction: float = 1.0,
    groups: pd.Series | None = None,
    least: int = 1,
) -> np.ndarray:
    """TRAINING, VALIDATION, TEST or UNUSED for each row, the same for all rows of an event.

    Events are ranked by a hash of their ids. The first become the test, and the next the validation.

    Args:
        event_ids: Each row's event.
        own_split: A set's own `split` column. Its test events are never trained on, and its other events
            are never tested on. Its validation events stand in for `validation_fraction`.
        test_fraction: Of the events that `own_split` does not place.
        validation_fraction: Of the events that `own_split` does not make test events.
        validation_events: Held out instead of the fraction or the set's own.
        own_validation: False lets `validation_fraction` apply even to a set that has validation events.
        event_fraction: The share of the events that is used at all.
        groups: The fractions apply within each group, such as each set and class. An event is in the group
            of its first row. No fraction applies to one whose group is missing (NaN).
        least: How many events a fraction above zero takes, however few there are.
    """
    marks = 0 if own_split is None else own_split.str.lower().map(_MARKS).fillna(0).to_numpy(int)
    rows = pd.DataFrame({"event": event_ids.to_numpy(), "mark": marks})
    rows["group"] = 0 if groups is None else pd.factorize(groups)[0]
    events = rows.groupby("event", sort=False).agg(mark=("mark", "max"), group=("group", "first"))
    events = events.iloc[np.argsort(event_rank(events.index.to_series()))]
    marked = np.array(_PARTS)[events.mark]
    used = np.arange(len(events)) < _count(event_fraction, len(events))
    parts = np.where(marked == TEST, TEST, TRAINING).astype(object)

    for group, places in events.groupby("group").indices.items():
        places = places[used[places] & (marked[places] != TEST)]
        has_fractions = group >= 0
        if has_fractions:
            unplaced = places[marked[places] == ""]
            parts[unplaced[: _count(test_fraction, len(unplaced), least)]] = TEST
        left = places[parts[places] != TEST]
        if validation_events:
            chosen = left[events.index[left].isin(validation_events)]
        elif own_validation and (marked[events.group == group] == VALIDATION).any():
            chosen = left[marked[left] == VALIDATION]
        else:
            chosen = left[: _count(validation_fraction, len(places), least) if has_fractions else 0]
        parts[chosen] = VALIDATION
    parts[~used] = UNUSED
    return parts[events.index.get_indexer(rows.event)].astype(str)


def _digest(key: str) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(key.encode()).digest()[:6]).decode()


@dataclass(frozen=True)
class TrainedEvents:
    """Digests of the events that a model was trained on, so that it is never scored on them unawares."""

    digests: frozenset[str] = frozenset()
    is_whole: bool = True

    @classmethod
    def of(cls, provenance: Mapping[str, Any]) -> "TrainedEvents":
        stored = provenance.get("trained_events", {})
        return cls(frozenset(stored.get("digests", "").split()), stored.get("is_whole", True))

    @classmethod
    def from_keys(cls, keys: Iterable[str]) -> "TrainedEvents":
        return cls(frozenset(map(_digest, keys)))

    def __or__(self, other: "TrainedEvents") -> "TrainedEvents":
        return TrainedEvents(self.digests | other.digests, self.is_whole and other.is_whole)

    def as_provenance(self) -> dict[str, Any]:
        kept = sorted(self.digests)[:MAX_REMEMBERED_EVENTS]
        is_whole = self.is_whole and len(kept) == len(self.digests)
        return {"trained_events": {"is_whole": is_whole, "digests": " ".join(kept)}} if kept else {}

    def among(self, keys: pd.Series, events: pd.Series, source: object) -> np.ndarray:
        """True for all rows of each of `events` that has a row with a known key. They are to be left out."""
        known = keys.map(_digest).isin(self.digests) if self.digests else np.zeros(len(keys), bool)
        rows = events.isin(events[known]).to_numpy()
        remedy = "The option trained_events=true scores them anyway."
        if rows.any() and (rows.all() or not self.is_whole):
            share = "every event" if self.is_whole else "more events than it can list"
            raise InputError(
                f"The model was trained on {share} of {source}. Give other events, or its checkpoint, which "
                f"stands for those that it held out. {remedy}"
            )
        if rows.any():
            count = count_of(events[rows].nunique(), "event")
            warn(f"{source}: the model was trained on {count}, which are not scored. {remedy}")
        return rows


def event_keys(labels: pd.DataFrame) -> list[str]:
    """For `TrainedEvents`: one key of each event among these rows of one set's labels."""
    return labels.event_key.sort_values().groupby(split_keys(labels)).first().tolist()


def data_paths(data: BaseModel) -> list[Path]:
    """Every path in a [data] table, from its `root` if it has one."""

    def paths_in(value: Any) -> Iterator[Path]:
        if isinstance(value, Path):
            yield value
        elif isinstance(value, BaseModel):
            yield from paths_in([one for name, one in value if name != "root"])
        elif isinstance(value, list | tuple):
            for one in value:
                yield from paths_in(one)

    return [(getattr(data, "root", Path()) / path).expanduser() for path in paths_in(data)]


def _files(path: Path) -> dict[str, Path]:
    """By a name that stays the same when the data are moved."""
    if path.is_file():
        return {"": path}
    if path.is_dir() and any(path.glob("*.hdf5")):
        return {file.name: file for file in path.iterdir() if file.suffix in (".csv", ".hdf5")}
    files: dict[str, Path] = {}
    for match in [path] if path.exists() else map(Path, glob.glob(str(path), recursive=True)):  # noqa: PTH207
        # Unlike Path.rglob, this follows links and passes over hidden files, as reading an archive does.
        inside = glob.glob("**", root_dir=match, recursive=True) if match.is_dir() else []  # noqa: PTH207
        files |= {name: match / name for name in inside} or {match.name: match}
    return {name: file for name, file in files.items() if file.is_file() and file.suffix not in _NOT_DATA}


def _content(file: Path) -> Iterator[bytes]:
    size = file.stat().st_size
    is_sampled = size > WHOLE_FILE_BYTES and file.suffix != ".csv"
    with file.open("rb") as opened:
        for start in range(0, size, size // SAMPLED_BLOCKS if is_sampled else BLOCK_BYTES):
            opened.seek(start)
            yield opened.read(BLOCK_BYTES)


def fingerprint(paths: Iterable[Path]) -> str:
    """Depends on what the files hold, and not on where they are or when they were written."""
    digest = hashlib.sha256()
    for path in paths:
        files = _files(path)
        is_npz_set = any(name.endswith(".npz") for name in files)  # whose tables hold its labels
        for name, file in sorted(files.items()):
            digest.update(f"{name!r} {file.stat().st_size}".encode())
            is_read = len(files) <= MAX_READ_FILES or (is_npz_set and file.suffix == ".csv")
            for block in _content(file) if is_read else ():
                digest.update(block)
    return digest.hexdigest()[:32]
