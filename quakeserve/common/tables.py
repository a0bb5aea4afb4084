"""The one reader and writer of tables: CSV, JSON and Parquet. What has two meanings is refused."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO, Literal, Self, TextIO

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from quakeserve.common.atomic import atomic_path
from quakeserve.common.columns import (
    COLUMNS,
    Aliases,
    Column,
    Header,
    WrongTable,
    read_header,
    require_usable,
)
from quakeserve.common.delimited import DelimitedText, TextLines, is_larger, open_bytes
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.outputs import csv_cell
from quakeserve.common.times import EARLIEST_NS, LATEST_NS, TimeError, parse_times

BLANKS = ("", "nan", "na", "n/a", "#n/a", "null", "none", "nat")

_NUMBER = r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?"
_LEADING_GROUP = r"[+-]?[1-9][0-9]{0,2}"
_GROUP_SPACE = "[ '\N{RIGHT SINGLE QUOTATION MARK}\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}]"
# Thousands marks that cannot be decimal marks, and the numbers in which they stand.
_SURELY_GROUPED = {
    _GROUP_SPACE: rf"{_LEADING_GROUP}({_GROUP_SPACE}[0-9]{{3}})+([.,][0-9]+)?",
    ",": rf"{_LEADING_GROUP}(,[0-9]{{3}})+(,[0-9]{{3}}|\.[0-9]+)",
    r"\.": rf"{_LEADING_GROUP}(\.[0-9]{{3}})+,[0-9]+",
}
_TIME_OF_DAY = r"[0-9]{1,2}:.*"
# What catalogues put for "unknown", where it is beyond a column's limits.
_NINES = (9, 9.9, 9.99, 99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 99999)
_PLACEHOLDERS = (-12345, *_NINES, *(-nines for nines in _NINES))
_JSON_DOCUMENT = re.compile(r'\[|\{\s*\n|\{\s*"[^"]*"\s*:\s*\{.*\}\s*\}\s*\Z')
_NO_TIME = np.iinfo(np.int64).min

MAX_TABLE_BYTES = 4 * 2**30  # of a table that is read whole
MAX_JSON_BYTES = 2**28  # of one JSON document, as against JSON lines
PIECE_BYTES = 8 * 2**20
_BYTES_A_ROW = 128  # sizes the pieces of tables that are not text

_ROWS_AT_ONCE = 50_000


def refuse_rows(table: pd.DataFrame, column: str, bad: Any, remedy: str) -> None:
    """Raise an error that names the first row at which the booleans `bad` are true, if there is one."""
    rows = np.flatnonzero(bad)
    if len(rows):
        where = f"{table.attrs.get('path', 'The table')}, {table.attrs.get('row_word', 'row')}"
        value = text_column(table.iloc[rows[:1]], column).iloc[0][:80]
        shown = f"'{value}'" if value else "blank"
        raise InputError(f"{where} {table.index[rows[0]]}: {column} is {shown}. {remedy}")


def text_column(table: pd.DataFrame, *columns: str) -> pd.Series:
    """In each row, the first of `columns` that is there and not blank, or else ""."""
    found = None
    for column in (name for name in columns if name in table):
        values = table[column]
        if (
            pd.api.types.is_float_dtype(values)
            and ((values.dropna() % 1 == 0) & (values.dropna().abs() < 2**53)).all()
        ):
            values = values.astype("Int64")  # whole ids that became floats because one was missing
        text = values.astype("string").fillna("").str.strip().astype(str)
        found = text if found is None else found.where(found != "", text)
    return pd.Series("", index=table.index, dtype=str) if found is None else found


def _arrow_text(table: pd.DataFrame, column: str) -> pa.Array:
    text = pa.array(table[column].astype("string").fillna(""), pa.large_string())
    text = text.combine_chunks() if isinstance(text, pa.ChunkedArray) else text
    return pc.utf8_trim_whitespace(text)


def _matches(text: pa.Array, pattern: str) -> np.ndarray:
    return np.asarray(pc.match_substring_regex(text, f"^(?:{pattern})$"), bool)


def _is_blank(text: pa.Array) -> np.ndarray:
    return np.asarray(pc.is_in(pc.utf8_lower(text), pa.array(BLANKS)), bool)


def _may_be_grouped(text: pa.Array, mark: str) -> np.ndarray:
    return _matches(text, rf"{_LEADING_GROUP}[{mark}][0-9]{{3}}")


def shows_decimal_mark(text: pa.Array, mark: str) -> bool:
    """Whether some cell is a number in which `mark` can only be the decimal mark."""
    if not pc.any(pc.match_substring(text, mark)).as_py():
        return False
    decimal = _matches(text, rf"[+-]?[0-9]*[{mark}][0-9]+([eE][+-]?[0-9]+)?")
    return bool((decimal & ~_may_be_grouped(text, mark)).any())


def _with_decimal_points(table: pd.DataFrame, column: str, text: pa.Array) -> pa.Array:
    """`1.210` and `1,210` are read by the decimal mark that the column, or else the table, shows."""
    text = pc.replace_substring(text, "\N{MINUS SIGN}", "-")
    marks = set()
    for mark, pattern in _SURELY_GROUPED.items():
        if (grouped := _matches(text, pattern)).any():
            text = pc.if_else(grouped, pc.replace_substring_regex(text, mark, ""), text)
            marks |= {",": {"."}, r"\.": {","}}.get(mark, set())
    marks |= {mark for mark in ".," if shows_decimal_mark(text, mark)}
    marks = marks or set(table.attrs.get("decimal_marks", ""))
    if "," in marks:
        has_point = np.asarray(pc.match_substring(text, "."), bool)
        remedy = (
            "Other numbers here have decimal commas, so that point may mark thousands. "
            "Use points or commas for decimals, not both, and nothing for thousands."
        )
        refuse_rows(table, column, has_point, remedy)
    elif not (table.attrs.get("likely_commas") and not marks):
        remedy = (
            "That comma may mark thousands or decimals; write a decimal point, and nothing for thousands."
        )
        refuse_rows(table, column, _may_be_grouped(text, ","), remedy)
    return pc.replace_substring(text, ",", ".")


def number_column(table: pd.DataFrame, column: str, allow_blank: bool = True) -> np.ndarray:
    """Floats in the unit of the column's standard name, with NaN where it is blank or absent."""
    if column not in table:
        return np.full(len(table), np.nan)
    if pd.api.types.is_numeric_dtype(table[column]):
        values = table[column].to_numpy(float, na_value=np.nan)
        blank = np.isnan(values)
    else:
        text = _arrow_text(table, column)
        blank = _is_blank(text)
        plain = _matches(text, _NUMBER)
        if not (plain | blank).all() or "," in table.attrs.get("decimal_marks", ""):
            text = _with_decimal_points(table, column, text)
            plain = _matches(text, _NUMBER)
        values = np.asarray(pc.cast(pc.if_else(plain, text, "nan"), pa.float64()))
    refuse_rows(table, column, ~np.isfinite(values) & ~(blank & allow_blank), "Write a plain number.")
    return values * table.attrs.get("scales", {}).get(column, 1.0)


def limited_column(table: pd.DataFrame, column: str, tally: Tally, refuse: bool = True) -> np.ndarray:
    """As `number_column`, within the limits of `COLUMNS`. A placeholder, such as -999, is counted and blank.

    Any other value beyond them is refused or, without `refuse`, treated in the same way.
    """
    _, low, high, remedy = COLUMNS.get(column, Column())
    values = number_column(table, column)
    beyond = (values < low) | (values > high)
    if not beyond.any():
        return values
    written = values / table.attrs.get("scales", {}).get(column, 1.0)
    if refuse:
        refuse_rows(table, column, beyond & ~np.isin(written.round(2), _PLACEHOLDERS), remedy)
    what = f"values of {column} taken as blank because they are impossible"
    tally.add(table.attrs.get("path", "The table"), what, beyond.sum(), f"{written[beyond][0]:g}")
    return np.where(beyond, np.nan, values)


def with_whole_times(table: pd.DataFrame) -> pd.DataFrame:
    """Join the columns from `year` to `microsecond` into `date` and `time`, where those are not given."""

    def joined(mark: str, *columns: str) -> pd.Series:
        first, *others = (text_column(table, name).str.removesuffix(".0") for name in columns)
        return first.str.cat(others, mark)

    if "date" not in table and all(name in table for name in ("year", "month", "day")):
        table = table.assign(date=joined("-", "year", "month", "day"))
    elif "date" not in table and "year" in table and "day_of_year" in table:
        table = table.assign(date=joined("", "year") + "-" + joined("", "day_of_year").str.zfill(3))
    if "time" in table or "hour" not in table:
        return table
    seconds = limited_column(table, "second", Tally())
    for column, size_s in (("millisecond", 1e-3), ("microsecond", 1e-6)):
        seconds = seconds + size_s * np.nan_to_num(limited_column(table, column, Tally()))
    clocks = joined(":", "hour", "minute") + np.char.mod(":%09.6f", seconds).astype(object)
    return table.assign(time=clocks.str.removesuffix(":000000nan").replace(":", ""))


def _times_ns(table: pd.DataFrame, column: str, allow_blank: bool) -> np.ndarray:
    """`_NO_TIME` where it is blank."""
    if pd.api.types.is_datetime64_any_dtype(table[column]):
        times = pd.to_datetime(table[column], utc=True).dt.tz_localize(None)
        blank = times.isna().to_numpy()
        in_range = times.between(pd.Timestamp(EARLIEST_NS), pd.Timestamp(LATEST_NS)).to_numpy()
        refuse_rows(table, column, ~in_range & ~(blank & allow_blank), "Is the year missing or mistyped?")
        return times.to_numpy("M8[ns]").astype(np.int64)
    if pd.api.types.is_float_dtype(table[column]):  # Unix seconds, which a double holds to the microsecond
        text = pa.array(np.char.mod("%.6f", table[column].to_numpy(float)).tolist(), pa.large_string())
    else:
        text = _arrow_text(table, column)
    if "date" in table:
        dated = pc.binary_join_element_wise(_arrow_text(table, "date"), text, pa.scalar(" ", text.type))
        text = pc.if_else(_matches(text, _TIME_OF_DAY), dated, text)
    given = ~(_is_blank(text) & allow_blank)
    times_ns = np.full(len(table), _NO_TIME)
    try:
        times_ns[given] = parse_times(text.filter(given))
    except TimeError as error:
        is_at_fault = np.arange(len(table)) == np.flatnonzero(given)[error.index]
        refuse_rows(table.assign(**{column: error.text}), column, is_at_fault, error.reason)
    return times_ns


def time_column(table: pd.DataFrame, column: str) -> np.ndarray:
    """Integer nanoseconds. A time with no zone is UTC, and a time of day takes the column `date`."""
    return _times_ns(table, column, allow_blank=False)


def optional_time_column(table: pd.DataFrame, column: str) -> pd.Series:
    """As `time_column`, but missing (NA) where the column is blank or absent."""
    times_ns = (
        _times_ns(table, column, allow_blank=True) if column in table else np.full(len(table), _NO_TIME)
    )
    return pd.Series(pd.arrays.IntegerArray(times_ns, times_ns == _NO_TIME), index=table.index)


def file_format(path: Path) -> Literal["parquet", "xml", "jsonl", "csv"]:
    """Told from the content. "csv" stands for any other text."""
    if not path.is_file():
        raise InputError(f"There is no file {path}.")
    with open_bytes(path) as (file, _):
        start = file.read(1024)
    if start.startswith(b"PAR1"):
        return "parquet"
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"BZh", b"\xfd7zXZ")):
        raise WrongTable(f"{path} is a spreadsheet or is compressed; unpack it, or save it as CSV UTF-8.")
    text = start.decode("ascii", errors="ignore").replace("\0", "").lstrip()  # the same in every encoding
    if text.startswith("<"):
        return "xml"
    is_json = re.match(r"(\[\s*)?\{", text) or (text and path.suffix.lower() == ".jsonl")
    return "jsonl" if is_json else "csv"


class TableReader:
    """Iterate for the table in pieces, of which there is at least one. `notices` is complete afterwards.

    A piece is indexed by line, or by row where there are no lines. Its columns have plain lower-case names.
    Read them with `text_column`, `number_column` and `time_column`, which use the piece's `attrs`.

    Args:
        source: A CSV, JSON lines or Parquet file, or a data frame.
        required: The standard names of the columns that must be there.
        aliases: For a standard name, the other lower-case names that it goes by. The column is renamed.
            A standard name that ends in a unit, such as `depth_km`, also takes a header such as `Depth (m)`.
        keep_case: Leave the case of other columns' names as it is.
        piece_bytes: About how much of the file a piece holds.
        headerless: For text with no header: patterns of a row, parted by spaces, and the header of each.
    """

    def __init__(
        self,
        source: Path | pd.DataFrame,
        required: Sequence[str],
        aliases: Aliases | None = None,
        keep_case: bool = False,
        piece_bytes: int = PIECE_BYTES,
        headerless: Mapping[str, str] | None = None,
    ) -> None:
        self._headerless = headerless or {}
        self._source = source
        self._required = required
        self._aliases = aliases or {}
        self._keep_case = keep_case
        self._piece_bytes = piece_bytes
        self._piece_rows = max(piece_bytes // _BYTES_A_ROW, 1)
        self._tally = Tally()
        self.name = "The table" if isinstance(source, pd.DataFrame) else str(source)
        self.bytes_read = 0

    @property
    def notices(self) -> list[Notice]:
        return self._tally.notices

    def __iter__(self) -> Iterator[pd.DataFrame]:
        self._tally = Tally()
        if isinstance(self._source, pd.DataFrame):
            for first in range(0, max(len(self._source), 1), self._piece_rows):
                yield self._by_row(self._source.iloc[first : first + self._piece_rows], first)
            return
        format = file_format(self._source)
        if format == "xml":
            raise WrongTable(f"{self.name} is XML, where a table is needed: CSV, JSON lines or Parquet.")
        with open_bytes(self._source) as (file, stored):
            if format == "parquet":
                pieces = self._parquet(self._source, file)
            else:
                lines = TextLines(self._source, file, self._tally)
                pieces = self._jsonl(lines) if format == "jsonl" else self._csv(lines)
            for piece in pieces:
                if format != "parquet":
                    self.bytes_read = stored.tell()
                yield piece
        self.bytes_read = self._source.stat().st_size

    def _named(self, piece: pd.DataFrame, header: Header, row_word: str) -> pd.DataFrame:
        unnamed = [position for position, name in enumerate(header.names) if not name]
        values = piece.iloc[:, unnamed[1:] if unnamed[:1] == [0] else unnamed]  # pandas' index comes first
        self._tally.add(self.name, "values left out, as their column has no name", (values != "").sum().sum())
        piece = piece.set_axis(header.names, axis="columns")
        piece = piece.drop(columns="") if unnamed else piece
        piece.attrs = {"path": self.name, "row_word": row_word, "scales": header.scales}
        piece.attrs["written"] = header.written
        return piece

    def _header(self, piece: pd.DataFrame) -> Header:
        cells = [str(name) for name in piece.columns]
        header = read_header(self.name, cells, self._required, self._aliases, self._keep_case)
        require_usable(self.name, header, self._required)
        return header

    def _by_row(self, piece: pd.DataFrame, first: int) -> pd.DataFrame:
        piece = piece.set_axis(pd.RangeIndex(first, first + len(piece)))
        return self._named(piece, self._header(piece), "row")

    def _csv(self, source: TextLines) -> Iterator[pd.DataFrame]:
        text = DelimitedText(source, self._tally)
        header = text.find_header(self._required, self._aliases, self._keep_case, self._headerless)
        marks: set[str] = set()
        is_empty = True
        for columns, lines in text.blocks(self._piece_bytes):
            if "," not in marks and any(shows_decimal_mark(column, ",") for column in columns):
                marks.add(",")
            # Semicolons suggest decimal commas, unless the numbers show points.
            if text.delimiter == ";" and not marks and any(shows_decimal_mark(one, ".") for one in columns):
                marks.add(".")
            table = pa.table(columns, names=[str(position) for position in range(len(columns))])
            piece = self._named(table.to_pandas().set_axis(lines), header, "line")
            piece.attrs["decimal_marks"] = "".join(sorted(marks))
            piece.attrs["likely_commas"] = text.delimiter == ";" and not marks
            piece.attrs["has_header"] = text.has_header
            is_empty = False
            yield piece
        if is_empty:
            yield self._named(pd.DataFrame(columns=header.names, dtype=str), header, "line")

    def _jsonl(self, lines: TextLines) -> Iterator[pd.DataFrame]:
        start = lines.peek(2**16).lstrip()
        if _JSON_DOCUMENT.match(start):
            yield self._by_row(_json_document(self.name, lines.peek(MAX_JSON_BYTES)), 1)
            return
        is_empty = True
        while block := lines.read(self._piece_bytes):
            texts = block.split("\n")[:-1]
            rows = {}
            for number, text in enumerate(texts, lines.count - len(texts) + 1):
                if isinstance(row := _json_value(text), dict):
                    rows[number] = row
                elif text.strip():
                    self._tally.add(self.name, "lines left out, as they are not JSON", first=f"line {number}")
            if rows:
                is_empty = False
                piece = pd.DataFrame(list(rows.values()), index=list(rows))
                yield self._named(piece, self._header(piece), "line")
        if is_empty:
            raise WrongTable(f"{self.name} is not JSON lines, which hold one whole object on each line.")

    def _parquet(self, path: Path, file: BinaryIO) -> Iterator[pd.DataFrame]:
        import pyarrow.parquet as pq

        first = 0
        try:
            parquet = pq.ParquetFile(file, pre_buffer=False)
            for batch in parquet.iter_batches(self._piece_rows, use_threads=False):
                piece = self._by_row(batch.to_pandas(ignore_metadata=True), first)
                first += len(piece)
                self.bytes_read = path.stat().st_size * first // parquet.metadata.num_rows
                yield piece
            if not first:
                yield self._by_row(parquet.schema_arrow.empty_table().to_pandas(ignore_metadata=True), 0)
        except (pa.ArrowException, OSError, UnicodeError) as error:
            raise InputError(f"{path} is not readable Parquet ({error}); is it complete?") from error


def _json_value(text: str) -> Any:
    try:
        value = json.loads(text)
        if "\\ud" in text.lower():  # half of a surrogate pair is valid JSON, but no text
            json.dumps(value, ensure_ascii=False).encode()
    except (ValueError, RecursionError):
        return None
    return value


def _json_document(source: str, text: str) -> pd.DataFrame:
    """A list of objects, or objects under their ids, as PhaseNet keeps picks and stations."""
    rows = _json_value(text)
    if isinstance(rows, dict):
        rows = [{"id": name} | row if isinstance(row, dict) else None for name, row in rows.items()]
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise WrongTable(
            f"{source} is not a whole JSON list of objects under {MAX_JSON_BYTES >> 20} MB; use JSON lines."
        )
    return pd.DataFrame(rows)


def read_table(
    source: Path | pd.DataFrame,
    required: Sequence[str],
    keep_case: bool = False,
    aliases: Aliases | None = None,
    headerless: Mapping[str, str] | None = None,
) -> pd.DataFrame:
    """The pieces of a `TableReader` as one. `table_notices` says what was left out."""
    reader = TableReader(source, required, aliases, keep_case, headerless=headerless)
    if isinstance(source, Path) and source.is_file() and is_larger(source, MAX_TABLE_BYTES):
        raise InputError(f"{source} is larger than {MAX_TABLE_BYTES >> 30} GB; split it.")
    pieces = list(reader)
    table = pd.concat(pieces) if len(pieces) > 1 else pieces[0]
    table.attrs = pieces[-1].attrs | {"notices": reader.notices}
    return table


def table_notices(table: pd.DataFrame, used: Collection[str] | None = None) -> list[Notice]:
    """What reading left out and, if the `used` columns are given, which others there are."""
    notices = list(table.attrs.get("notices", ()))
    if used is not None and (unused := [name for name in table if name not in used]):
        reason = f"columns not used: {len(unused)} ({', '.join(unused[:12])}{', ...' if unused[12:] else ''})"
        notices.append(Notice("warning", table.attrs.get("path", "The table"), reason))
    return notices


class TableWriter:
    """A context manager whose `write` adds rows. Every piece has the columns of the first.

    A path is replaced atomically when the block succeeds. It gets Parquet or JSON lines if it ends in
    `.parquet` or `.jsonl`, and otherwise CSV, as an open file does. `suffix` overrides the path's.
    """

    def __init__(self, out: Path | TextIO, suffix: str | None = None) -> None:
        self._out = out
        self._suffix = (suffix or out.suffix).lower() if isinstance(out, Path) else ".csv"
        self._open = ExitStack()
        self._parquet: Any = None
        self._has_header = False

    def __enter__(self) -> Self:
        if not isinstance(self._out, Path):
            self._file = self._out
            return self
        with ExitStack() as opened:
            self._scratch = opened.enter_context(atomic_path(self._out))
            self._file = opened.enter_context(self._scratch.open("w", encoding="utf-8", newline=""))
            self._open = opened.pop_all()
        return self

    def __exit__(self, *error: Any) -> None:
        if self._suffix == ".parquet" and self._parquet is None and error[0] is None:
            self._write_parquet(pd.DataFrame())
        self._open.__exit__(*error)

    def write(self, table: pd.DataFrame) -> None:
        write = {".parquet": self._write_parquet, ".jsonl": self._write_jsonl}.get(
            self._suffix, self._write_csv
        )
        for first in range(0, max(len(table), 1), _ROWS_AT_ONCE):
            write(table.iloc[first : first + _ROWS_AT_ONCE])

    def _write_csv(self, table: pd.DataFrame) -> None:
        cells = pd.DataFrame({name: _csv_column(column) for name, column in _with_text_times(table).items()})
        header = False if self._has_header else [csv_cell(str(name)) for name in table]
        cells.to_csv(self._file, header=header, index=False, lineterminator="\n")
        self._has_header = True

    def _write_jsonl(self, table: pd.DataFrame) -> None:
        rows = _with_text_times(table).astype(object).where(table.notna(), None).to_dict("records")
        self._file.writelines(json.dumps(row) + "\n" for row in rows)

    def _write_parquet(self, table: pd.DataFrame) -> None:
        import pyarrow.parquet as pq

        if self._parquet is None:
            fields = pa.Schema.from_pandas(table, preserve_index=False)
            # Text that is blank throughout the first piece has no type yet.
            schema = pa.schema(
                [one.with_type(pa.string()) if one.type == pa.null() else one for one in fields]
            )
            self._parquet = self._open.enter_context(pq.ParquetWriter(self._scratch, schema))
        self._parquet.write_table(pa.Table.from_pandas(table, self._parquet.schema, preserve_index=False))


def _with_text_times(table: pd.DataFrame) -> pd.DataFrame:
    """ISO 8601 to the microsecond, in UTC."""
    columns = {}
    for name in table.select_dtypes(["datetime", "datetimetz"]):
        times = pd.to_datetime(table[name], utc=True).dt.tz_localize(None).dt.round("us")
        text = np.datetime_as_string(times.to_numpy("M8[us]"), timezone="UTC")
        columns[name] = pd.Series(text, index=table.index, dtype=object).where(times.notna(), None)
    return table.assign(**columns)


def _csv_column(column: pd.Series) -> np.ndarray | pd.api.extensions.ExtensionArray:
    if pd.api.types.is_numeric_dtype(column) and not pd.api.types.is_bool_dtype(column):
        return column.array
    positions, distinct = pd.factorize(column)  # a missing value is at -1
    return np.array([*map(csv_cell, distinct), None], object)[positions]


def write_table(
    table: pd.DataFrame | Iterable[pd.DataFrame], out: Path | TextIO, suffix: str | None = None
) -> None:
    """Write one data frame, or several with the same columns, as `TableWriter` does."""
    with TableWriter(out, suffix) as writer:
        for piece in [table] if isinstance(table, pd.DataFrame) else table:
            writer.write(piece)
