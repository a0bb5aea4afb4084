"""Reading picks in every form that quakeserve writes, and as network centres have them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from quakeserve.catalogues.event_tables import EVENT_ID_NAMES
from quakeserve.catalogues.picks import COLUMNS
from quakeserve.catalogues.xml_reading import XmlCatalogue
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.tables import (
    BLANKS,
    PIECE_BYTES,
    TableReader,
    file_format,
    number_column,
    refuse_rows,
    table_notices,
    text_column,
    time_column,
)
from quakeserve.stations.codes import clean_code

PickSource: TypeAlias = str | Path | pd.DataFrame

UP_WORDS = ("positive", "up", "u", "c", "+", "compression")
DOWN_WORDS = ("negative", "down", "d", "r", "-", "dilatation")
_POLARITIES = {
    **dict.fromkeys((*UP_WORDS, "1", "+1"), "positive"),
    **dict.fromkeys((*DOWN_WORDS, "-1"), "negative"),
    **dict.fromkeys(("undecidable", "unknown", "n", "x", "?", "0", "."), "undecidable"),
    **dict.fromkeys(BLANKS, ""),
}
_TRUTHS = {**dict.fromkeys(("true", "yes", "1"), True), **dict.fromkeys((*BLANKS, "false", "no", "0"), False)}
# Pg and Sn are first arrivals, with or without an onset's letter (iP, eSg). PmP and pP are not.
_FIRST_ARRIVAL = r"^[IE]?([PS])(?:[GNB1*]|[-_ ]?(?:WAVE|PHASE))?$"
# In a table that joins events to their picks, `time` is the origin's and one of these is the pick's.
_PICK_TIMES = ("phase_time", "pick_time", "time_pick", "arrival_time", "onset_time", "peak_time")
_ALIASES = {
    "station": ("station_id", "station_code", "sta", "stn", "station_name", "trace_id", "seed_id", "id"),
    "phase": ("phase_type", "phase_hint", "phasehint", "phase_name", "phase_label", "pha", "type"),
    "time": (*_PICK_TIMES, "timestamp", "datetime", "date_time"),
    "network": ("network_code", "net", "station_network_code"),
    "location": ("location_code", "loc", "station_location_code"),
    "channel": ("channel_code", "chan", "cha"),
    "event_id": EVENT_ID_NAMES,
    "probability": ("phase_score", "peak_value"),
    "polarity": ("first_motion", "phase_polarity", "pol"),
    "time_uncertainty_s": ("time_uncertainty", "uncertainty", "time_error"),
    "amplitude_m_s": (),
    "distance_km": (),
    "back_azimuth_deg": ("back_azimuth", "backazimuth", "baz"),
    "evaluation_status": ("status",),
}
_TEXT = ("magnitude_type", "components", "model")
_PATH = r"^[IE]?[PS]([GNB])$"  # through the upper crust, the mantle or the lower crust
FURTHER_COLUMNS = ("event_id", "pick_id", "phase_name")
_NUMBERS = [name for name in COLUMNS[4:] if name not in (*_TEXT, "polarity", "clipped", "model_version")]
_USED = {*COLUMNS, *FURTHER_COLUMNS, *_ALIASES, *_PICK_TIMES}
_USED |= {"date", "kind", "id", "final", "delay_s", "reported_at"}
_SUFFIXES = (".csv", ".tsv", ".txt", ".jsonl", ".parquet", ".xml", ".qml", ".quakeml", ".scml", ".sc3ml")
MAX_OPEN_PICKS = 200_000  # a live run settles a pick within a minute, so one this far back stays as it is


def _files(source: PickSource) -> Sequence[Path | pd.DataFrame]:
    if isinstance(source, pd.DataFrame):
        return [source]
    path = Path(source)
    if not path.is_dir():
        file_format(path)
        return [path]
    files = [file for file in path.iterdir() if file.suffix.lower() in _SUFFIXES and file.name[0] != "."]
    if not files:
        raise InputError(f"The folder {path} holds no file of picks ({', '.join(_SUFFIXES)}).")
    return sorted(files)


class PickReader:
    """Iterate for the P and S picks in pieces, in the files' order. `notices` is complete afterwards.

    A piece has `time_ns`, the other columns of the pick table and FURTHER_COLUMNS, with NaN or "" for what is
    not known. `station` is NET.STA.LOC, or NET.STA or STA where the file gives no more. `phase` is P or S,
    and `phase_name` is that or a name such as Pg. `pick_id` is the identifier that the file gives the pick.
    Of a live run's messages, the last word on each pick counts.

    Args:
        sources: Files, folders of them, or data frames.
        piece_bytes: About how much of a table a piece holds.
    """

    def __init__(self, sources: PickSource | Sequence[PickSource], piece_bytes: int = PIECE_BYTES) -> None:
        sources = [sources] if isinstance(sources, str | Path | pd.DataFrame) else sources
        self._sources = [file for source in sources for file in _files(source)]
        self._piece_bytes = piece_bytes
        self._tally = Tally()
        self._notices: dict[Notice, None] = {}
        self.total_bytes = sum(_size(source) for source in self._sources)
        self.bytes_read = 0

    @property
    def notices(self) -> list[Notice]:
        return [*self._notices, *self._tally.notices]

    def __iter__(self) -> Iterator[pd.DataFrame]:
        self._tally = Tally()
        open_picks = None  # of a live run, announced and not yet final
        name = ""
        for table in self._tables():
            if "kind" not in table or "id" not in table or "final" not in table:
                yield self._picks(table)
                continue
            name = table.attrs["path"]
            picks = self._picks(table)
            words = {column: text_column(table, column).str.lower() for column in ("kind", "final")}
            messages = picks.assign(pick_id=text_column(table, "id"), **words).loc[picks.index]
            messages = pd.concat([open_picks, messages]).drop_duplicates("pick_id", keep="last")
            retracted = messages.kind == "retraction"
            self._tally.add(name, "picks left out because they were retracted", retracted.sum())
            is_open = ~retracted & (messages.final != "true")
            is_overdue = is_open & (is_open.sum() - is_open.cumsum() >= MAX_OPEN_PICKS)
            self._tally.add(name, "picks that never became final", is_overdue.sum())
            open_picks = messages[is_open & ~is_overdue]
            yield messages[(~retracted & ~is_open) | is_overdue][picks.columns]
        if open_picks is not None and len(open_picks):
            self._tally.add(name, "picks that never became final", len(open_picks))
            yield open_picks.drop(columns=["kind", "final"])

    def _tables(self) -> Iterator[pd.DataFrame]:
        done_bytes = 0
        for source in self._sources:
            reader: XmlCatalogue | TableReader
            if isinstance(source, Path) and file_format(source) == "xml":
                reader = XmlCatalogue(source)
                pieces = reader.picks(self._tally)
            else:
                reader = TableReader(source, ("station", "phase", "time"), _ALIASES, False, self._piece_bytes)
                pieces = iter(reader)
            for piece in pieces:
                self.bytes_read = done_bytes + reader.bytes_read
                if "prob" in piece and "probability" not in piece:  # GaMMA's, whose `amp` is in m/s
                    in_m_s = {} if "amplitude_m_s" in piece else {"amp": "amplitude_m_s"}
                    piece = piece.rename(columns={"prob": "probability", **in_m_s})
                if "residual_s" not in piece:  # our own arrivals, whose further columns describe a location
                    self._notices |= dict.fromkeys(table_notices(piece, _USED))
                yield piece
            if isinstance(reader, TableReader):
                self._notices |= dict.fromkeys(reader.notices)
            done_bytes += _size(source)
            self.bytes_read = done_bytes

    def _picks(self, table: pd.DataFrame) -> pd.DataFrame:
        written = text_column(table, "phase")
        phase = _by_distinct(written, lambda names: names.str.upper().str.extract(_FIRST_ARRIVAL)[0])
        for name, count in written[phase.isna()].value_counts().head(20).items():
            what = f"picks left out because their phase, '{str(name)[:20]}', is not a first P or S"
            self._tally.add(table.attrs["path"], what, count)
        rare = written[phase.isna()].value_counts().iloc[20:].sum()
        self._tally.add(table.attrs["path"], "picks left out because of other phases", rare)
        rejected = phase.notna() & (text_column(table, "evaluation_status").str.lower() == "rejected")
        self._tally.add(
            table.attrs["path"], "picks left out because they are marked rejected", rejected.sum()
        )
        table = table[phase.notna() & ~rejected]

        station, channel = _codes(table)
        event_id = text_column(table, "event_id")
        named = text_column(table, "phase_name")  # our arrivals have it beside `phase`
        path = _by_distinct(
            named.where(named != "", written[table.index]),
            lambda names: names.str.upper().str.extract(_PATH)[0].fillna("").astype(str).str.lower(),
        )
        picks = {
            "station": station,
            "channel": channel,
            "phase": phase[table.index].astype(str),
            "time_ns": time_column(table, next(name for name in (*_PICK_TIMES, "time") if name in table)),
            "event_id": event_id.mask(
                event_id.str.lower().isin([*BLANKS, "-1"]), ""
            ),  # GaMMA's mark for none
            "pick_id": text_column(table, "pick_id"),
            "phase_name": phase[table.index].astype(str) + path,
            "polarity": _polarities(table),
            "clipped": _word_column(table, "clipped", _TRUTHS, "Write true or false.").astype(bool),
            "model_version": _versions(table),
            **{name: text_column(table, name) for name in _TEXT},
            **{name: number_column(table, name) for name in _NUMBERS},
        }
        order = ["time_ns" if name == "time" else name for name in COLUMNS]
        return pd.DataFrame(picks, index=table.index)[list(dict.fromkeys([*order, *FURTHER_COLUMNS]))]


def _size(source: Path | pd.DataFrame) -> int:
    return source.stat().st_size if isinstance(source, Path) else 0


def _by_distinct(text: pd.Series, convert: Callable[[pd.Series], pd.Series]) -> pd.Series:
    """A column of codes has few values, so each is converted once."""
    positions, distinct = pd.factorize(text)
    return convert(pd.Series(distinct, dtype=text.dtype)).take(positions).set_axis(text.index)


def _word_column(table: pd.DataFrame, column: str, meanings: Mapping[str, object], remedy: str) -> pd.Series:
    values = _by_distinct(text_column(table, column), lambda words: words.str.lower().map(meanings))
    refuse_rows(table, column, values.isna(), remedy)
    return values


def _versions(table: pd.DataFrame) -> pd.Series:
    """Another program's, such as "1.2b", is no version of a model repository, and is left blank."""
    return _by_distinct(
        text_column(table, "model_version"), lambda text: text.str.extract(r"^([0-9]{1,15})(?:\.0)?$")[0]
    ).astype(float)


def _polarities(table: pd.DataFrame) -> pd.Series:
    remedy = "Write positive or negative (or U or D), or leave it blank."
    written = text_column(table, "polarity")
    if (written == "1").any() and not (written == "-1").any():  # then 0 may mean down, or undecided
        refuse_rows(table, "polarity", written == "0", remedy)
    return _word_column(table, "polarity", _POLARITIES, remedy).astype(str)


def _codes(table: pd.DataFrame) -> tuple[pd.Series, pd.Series]:
    """The station and the channel, from one column or from several."""
    station = text_column(table, "station")
    refuse_rows(table, "station", station.str.strip(".") == "", "Give each pick's station, as NET.STA.")
    if "network" in table:
        network = text_column(table, "network")
        station = station.mask(
            ~station.str.contains(".", regex=False) & (network != ""), network + "." + station
        )
    if "location" in table:
        station = station.mask(station.str.count(r"\.") == 1, station + "." + text_column(table, "location"))
    named = _by_distinct(station, lambda names: names.str.split(".", n=3).str[3].fillna("").astype(str))
    station = _by_distinct(station, lambda names: names.map(_station_id).astype(str))
    channel = text_column(table, "channel")
    return station, channel.where(channel != "", named)


def _station_id(name: str) -> str:
    return ".".join(map(clean_code, name.split(".")[:3]))


def read_picks(sources: PickSource | Sequence[PickSource]) -> tuple[pd.DataFrame, list[Notice]]:
    """The pieces of a `PickReader` as one table in time order, and its notices."""
    reader = PickReader(sources)
    pieces = list(reader)
    if not pieces:
        raise InputError("No picks were given; name at least one file.")
    picks = pd.concat(pieces, ignore_index=True)
    return picks.take(np.argsort(picks.time_ns.to_numpy(), kind="stable")).reset_index(
        drop=True
    ), reader.notices


def is_pick_table(path: Path) -> bool:
    """Whether a file of times gives each a phase."""
    if file_format(path) == "xml":
        return True
    first_rows = next(iter(TableReader(path, ("time",), _ALIASES, piece_bytes=2**16)))
    if "phase" not in first_rows:
        return False
    # A catalogue's `type` is its events', not a phase.
    return first_rows.empty or bool(
        text_column(first_rows, "phase").str.upper().str.match(_FIRST_ARRIVAL).any()
    )
