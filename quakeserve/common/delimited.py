"""Delimited text as people and spreadsheets save it: finding its header, and its rows a block at a time."""

import csv
import gzip
import io
import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from quakeserve.common.columns import Aliases, Header, WrongTable, read_header, require_usable
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Tally
from quakeserve.common.outputs import FORMULA

HEADER_SEARCH_LINES = 100
MAX_LINE_CHARACTERS = 2**20
MAX_COLUMNS = 10_000
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252"]
_DELIMITERS = ",;\t|"
_TOTALS = ("Total", "Totals", "Grand Total", "Subtotal", "Sum", "Average", "Mean")  # as spreadsheets add them


@contextmanager
def open_bytes(path: Path) -> Iterator[tuple[Any, BinaryIO]]:
    """The content, unpacked if it is gzipped, and the stored file, whose position shows the progress."""
    with path.open("rb") as stored:
        try:
            yield gzip.GzipFile(fileobj=stored) if stored.peek(2).startswith(b"\x1f\x8b") else stored, stored
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise InputError(f"{path} cannot be unpacked ({error}); is it complete?") from None


def is_larger(path: Path, limit_bytes: int) -> bool:
    """Once unpacked."""
    with open_bytes(path) as (file, _):
        file.seek(limit_bytes)
        return bool(file.read(1))


def _encoding(file: BinaryIO) -> str | None:
    """Judged where the text first goes beyond ASCII."""
    from charset_normalizer import from_bytes

    while (sample := file.read(2**16)).isascii():
        if not sample:
            return "utf_8"
    rest = file.readline(MAX_LINE_CHARACTERS)
    sample += rest + bytes(-len(rest) % 4)  # so that no character is cut
    # The library's own ranking now and then puts cp1252 before valid UTF-8.
    matches = from_bytes(sample, cp_isolation=_ENCODINGS, threshold=100)
    return min(
        (one.encoding for one in matches if one.encoding != "cp1252" or one.chaos < 0.2),
        key=_ENCODINGS.index,
        default=None,
    )


class TextLines:
    """Whole lines of a text file, each ending in a line feed. `count` is how many have been read."""

    def __init__(self, path: Path, file: BinaryIO, tally: Tally) -> None:
        self.path = path
        self.count = 0
        self.open_line = 0  # the last, if it has no line end
        encoding = _encoding(file) or "utf_8"  # which then names the line at fault
        if encoding == "cp1252":
            tally.add(str(path), "files that are not UTF-8, and were read as Windows' cp1252")
        file.seek(0)
        self._text = io.TextIOWrapper(file, encoding.replace("utf_8", "utf_8_sig"), errors="surrogateescape")

    def peek(self, characters: int) -> str:
        """The start of the file, before any has been read."""
        start = self.read(characters)
        self._text.seek(0)
        self.count = 0
        return start

    def read(self, characters: int = 0) -> str:
        """That many characters and the rest of the line, or "" at the end."""
        fault = InputError if self.count else WrongTable
        try:
            block = self._text.read(characters) + (rest := self._text.readline(MAX_LINE_CHARACTERS))
            block.replace("\0", "\ud800").encode()
        except UnicodeError as error:
            above = block.count("\n", 0, error.start) if isinstance(error, UnicodeEncodeError) else 0
            raise fault(
                f"{self.path}, line {self.count + above + 1}, is not UTF-8 text; save the file as CSV UTF-8."
            ) from None
        if block and not block.endswith("\n"):
            block += "\n"
            self.open_line = self.count + block.count("\n")
        self.count += block.count("\n")
        if len(rest) == MAX_LINE_CHARACTERS:
            raise fault(f"{self.path}, line {self.count}, is over a million characters long; is it a table?")
        return block


def _sniffed(lines: Sequence[str]) -> str:
    """The delimiter, if the first of these lines is a header."""
    sample = "".join(lines[:10])[:2000]
    header = sample if lines[0].count('"') % 2 else lines[0]
    marks = [mark for mark in _DELIMITERS if mark in header] or [","]
    if len(marks) == 1:
        return marks[0]
    import clevercsv

    dialect = clevercsv.Sniffer().sniff(sample, delimiters=marks)
    return (dialect and dialect.delimiter) or marks[0]


def _split(lines: Iterator[str] | Sequence[str], delimiter: str) -> Any:
    if delimiter == " ":
        lines = (line.replace("\t", " ").strip() for line in lines)
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=True)


class DelimitedText:
    """Call `find_header`, and then `blocks`."""

    def __init__(self, lines: TextLines, tally: Tally) -> None:
        self._lines = lines
        self._tally = tally
        self._source = str(lines.path)
        self._cells: list[str] = []
        self._has_short_rows = False
        self.delimiter = ","
        self.has_header = True

    def find_header(
        self, required: Sequence[str], aliases: Aliases, keep_case: bool, headerless: Mapping[str, str]
    ) -> Header:
        """The first row that names the `required` columns. Titles may stand above it."""
        top = io.StringIO(self._lines.peek(2**17)).readlines()[: 2 * HEADER_SEARCH_LINES]
        if not top:
            raise WrongTable(f"{self._source} is empty; a table needs at least its header.")
        nearest = Header([], {}, list(required), {})
        for self.delimiter, self._cells, end in self._candidates(top, headerless):  # noqa: B020
            if len(self._cells) > MAX_COLUMNS:
                raise WrongTable(f"{self._source} has over {MAX_COLUMNS:,} columns; is it a table?")
            header = read_header(self._source, self._cells, required, aliases, keep_case)
            if any(header.names) and not header.missing:
                require_usable(self._source, header, required)
                if self._swallows_a_row(self._cells):
                    raise self._unclosed_quote(end - "".join(self._cells).count("\n"))
                for _ in range(end):
                    self._lines.read()
                return header
            nearest = min(nearest, header, key=lambda one: len(one.missing))
        start = next((line.strip()[:60] for line in top if line.strip()), "")
        hint = f" It begins {start!r}; if that is a row of values, put such a header above it."
        require_usable(self._source, nearest, required, hint if nearest.missing == list(required) else "")
        return nearest

    def _candidates(
        self, top: list[str], headerless: Mapping[str, str]
    ) -> Iterator[tuple[str, list[str], int]]:
        """Each delimiter and cells that may be the header's, the likeliest first, with its last line."""
        starts = [at for at, line in enumerate(top[:HEADER_SEARCH_LINES]) if line.strip()]
        for at in starts:
            rows = _split(top[at:], delimiter := _sniffed(top[at:]))
            with suppress(csv.Error):
                yield delimiter, [cell.strip() for cell in next(rows)], at + rows.line_num
        for at in starts:
            yield " ", re.sub(r"\s(?=[(\[])", "", " ".join(top[at].split())).lstrip("#").split(), at + 1
        self.has_header = False
        for at in [at for at in starts if not top[at].lstrip().startswith("#")][:1]:
            for delimiter in (_sniffed(top[at:]), " "):
                row = " ".join(top[at].replace(delimiter, " ").split())
                for pattern, names in headerless.items():
                    if re.fullmatch(pattern, row) and delimiter in top[at]:
                        yield delimiter, (names.split() + [""] * 20)[: row.count(" ") + 1], at

    def blocks(self, characters: int) -> Iterator[tuple[list[pa.Array], np.ndarray]]:
        """Trimmed columns, and each row's line number. Empty rows and repeats of the header are left out."""
        while block := self._lines.read(characters):
            first_line = self._lines.count - block.count("\n") + 1
            columns, numbers = self._in_bulk(block, first_line) or self._row_by_row(block, first_line)
            columns = [pc.utf8_trim_whitespace(column) for column in columns]
            kept = ~(_rows_equal(columns, [""] * len(columns)) | _rows_equal(columns, self._cells))
            is_total = np.asarray(pc.is_in(columns[0], pa.array(_TOTALS)), bool) & kept
            if is_total.any():
                first = f"line {numbers[is_total][0]}"
                self._tally.add(self._source, "rows left out as totals", is_total.sum(), first)
                kept &= ~is_total
            if not kept.all():
                columns = [column.filter(kept) for column in columns]
            if "'" in block:
                columns = [pc.replace_substring_regex(column, f"^'({FORMULA})", r"\1") for column in columns]
            yield columns, numbers[kept]

    def _in_bulk(self, block: str, first_line: int) -> tuple[list[pa.Array], np.ndarray] | None:
        """Most blocks have no quotes and no faults, and Arrow reads those ten times faster."""
        if '"' in block or "\n# " in f"\n{block}" or self.delimiter == " ":
            return None
        names = [str(position) for position in range(len(self._cells))]
        data = block.encode()
        try:
            table = pyarrow.csv.read_csv(
                pa.py_buffer(data),
                pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(data) + 1),
                pyarrow.csv.ParseOptions(
                    delimiter=self.delimiter, quote_char=False, ignore_empty_lines=False
                ),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.large_string())),
            )
        except pa.ArrowInvalid:
            return None
        return [column.combine_chunks() for column in table.columns], first_line + np.arange(len(table))

    def _row_by_row(self, block: str, first_line: int) -> tuple[list[pa.Array], np.ndarray]:
        last_line = self._lines.count
        line = first_line

        def feed() -> Iterator[str]:
            yield from io.StringIO(block)
            yield from iter(self._lines.read, "")  # a quoted cell runs on past the block
            raise self._unclosed_quote(line)

        rows = {}
        parser = _split(feed(), self.delimiter)
        while (line := first_line + parser.line_num) <= last_line:
            try:
                cells = next(parser)
            except csv.Error:  # a cell beyond the module's limit
                raise self._unclosed_quote(line) from None
            if first_line + parser.line_num > line + 1 and self._swallows_a_row(cells):
                raise self._unclosed_quote(line)
            rows[line] = self._fitted(cells, line)
        columns = zip(*rows.values(), strict=True)
        return [pa.array(column, pa.large_string()) for column in columns], np.array(list(rows))

    def _swallows_a_row(self, cells: list[str]) -> bool:
        """A stray quote and the next one enclose a row's worth of delimiters, as real text seldom does."""
        width = len(self._cells)
        spanning = [cell for cell in cells if "\n" in cell]
        return len(cells) != width or any(cell.count(self.delimiter) >= width - 1 for cell in spanning)

    def _unclosed_quote(self, line: int) -> InputError:
        return InputError(
            f'{self._source}, line {line}, has a quote (") that is not closed. Close it, or remove it.'
        )

    def _fitted(self, cells: list[str], line: int) -> list[str]:
        width = len(self._cells)
        if (
            cells
            and cells[0].startswith("#")
            and (len(cells) != width or cells[0][1:2] == " " or self.delimiter == " ")
        ):
            self._tally.add(self._source, "lines left out as comments", first=f"line {line}")
            return [""] * width
        if len(cells) == width:
            return cells
        if line == self._lines.open_line and len(cells) < width and not self._has_short_rows and any(cells):
            self._tally.add(self._source, "rows left out, as the file ends within them", first=f"line {line}")
            return [""] * width
        # Between spaces, nothing shows which value is missing.
        if any(cell.strip() for cell in cells[0 if self.delimiter == " " else width :]):
            raise InputError(
                f"{self._source}, line {line}, has {len(cells)} values under {width} columns. "
                f"Give each column one, and put quotes round a value that holds '{self.delimiter}'."
            )
        if any(cell.strip() for cell in cells) and any(self._cells[len(cells) :]):
            self._has_short_rows = True
            reason = "rows with too few values, whose last columns were taken as blank"
            self._tally.add(self._source, reason, first=f"line {line}")
        return (cells + [""] * width)[:width]


def has_delimited_header(path: Path, required: Sequence[str], aliases: Aliases) -> bool:
    """Whether a text file has a header with those columns, parted by anything but spaces."""
    with open_bytes(path) as (file, _), suppress(InputError):
        text = DelimitedText(TextLines(path, file, Tally()), Tally())
        return bool(text.find_header(required, aliases, False, {})) and text.delimiter != " "
    return False


def _rows_equal(columns: Sequence[pa.Array], cells: Sequence[str]) -> np.ndarray:
    equal = np.ones(len(columns[0]), bool)
    for column, cell in zip(columns, cells, strict=True):
        equal &= np.asarray(pc.equal(column, cell), bool)
        if not equal.any():
            break
    return equal
