"""Picks as data frames and their files: our own table, PyOcto's and GaMMA's."""

from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import pandas as pd

from quakeserve.catalogues.picks import COLUMNS, Pick
from quakeserve.common.tables import write_table
from quakeserve.common.times import SECOND_NS

SAME_ARRIVAL_NS = SECOND_NS // 2
TEXT_COLUMNS = ("station", "channel", "phase", "polarity", "magnitude_type", "components", "model")
_KINDS = {**dict.fromkeys(TEXT_COLUMNS, "object"), "clipped": "bool", "model_version": "Int64"}
_PICKS_AT_ONCE = 50_000
_PYOCTO_COLUMNS = ["station", "phase", "time", "probability", "magnitude", "time_uncertainty_s"]
_GAMMA_COLUMNS = {"station": "id", "time": "timestamp", "phase": "type", "probability": "prob"}


def pick_frame(picks: Iterable[Pick]) -> pd.DataFrame:
    rows = list(picks)
    columns = {}
    for name in COLUMNS:
        if name == "time":
            times = np.array([pick.time_ns for pick in rows], "M8[ns]")
            columns[name] = pd.Series(pd.to_datetime(times, utc=True))
        else:
            columns[name] = pd.Series([getattr(pick, name) for pick in rows], dtype=_KINDS.get(name, float))
    return pd.DataFrame(columns)


def one_per_arrival(picks: Iterable[Pick]) -> Iterator[Pick]:
    """Of picks in time order, drop each that another sensor of its station made with more confidence.

    An associator would count both, as if two stations had seen the event.
    """
    waiting: dict[tuple[str, ...], Pick] = {}  # in time order
    for pick in picks:
        while waiting and pick.time_ns - next(iter(waiting.values())).time_ns > SAME_ARRIVAL_NS:
            yield waiting.pop(next(iter(waiting)))
        key = (*pick.codes[:2], pick.phase)
        if key not in waiting or pick.probability > waiting[key].probability:
            waiting.pop(key, None)
            waiting[key] = pick
    yield from waiting.values()


def pyocto_frame(picks: Iterable[Pick]) -> pd.DataFrame:
    return pd.concat(_pyocto_pieces(picks), ignore_index=True)


def gamma_frame(picks: Iterable[Pick]) -> pd.DataFrame:
    return pd.concat(_gamma_pieces(picks), ignore_index=True)


def write_parquet(picks: Iterable[Pick], path: Path) -> None:
    write_table(_pieces(picks), path, suffix=".parquet")


def write_pyocto(picks: Iterable[Pick], file: TextIO) -> None:
    write_table(_pyocto_pieces(picks), file)


def write_gamma(picks: Iterable[Pick], file: TextIO) -> None:
    def with_zoneless_text(frame: pd.DataFrame) -> pd.DataFrame:
        times = frame["timestamp"].dt.round("us").to_numpy("M8[us]")
        return frame.assign(timestamp=np.datetime_as_string(times))

    write_table(map(with_zoneless_text, _gamma_pieces(picks)), file)


def _pieces(picks: Iterable[Pick]) -> Iterator[pd.DataFrame]:
    """The pick table in parts, of which there is at least one."""
    remaining = iter(picks)
    yield pick_frame(islice(remaining, _PICKS_AT_ONCE))
    while group := list(islice(remaining, _PICKS_AT_ONCE)):
        yield pick_frame(group)


def _pyocto_pieces(picks: Iterable[Pick]) -> Iterator[pd.DataFrame]:
    for frame in _pieces(one_per_arrival(picks)):
        microseconds = frame["time"].dt.round("us").astype("int64") // 1000
        yield frame[_PYOCTO_COLUMNS].assign(time=microseconds / 1e6)


def _gamma_pieces(picks: Iterable[Pick]) -> Iterator[pd.DataFrame]:
    """GaMMA fails on a blank `amp`, so that column is there for every pick or for none."""
    has_amplitudes = {bool(pick.amplitude_m_s) for pick in one_per_arrival(picks)} == {True}
    names = _GAMMA_COLUMNS | ({"amplitude_m_s": "amp"} if has_amplitudes else {})
    for frame in _pieces(one_per_arrival(picks)):
        frame["time"] = frame["time"].dt.tz_localize(None)
        yield frame[list(names)].rename(columns=names)
