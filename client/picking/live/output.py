"""Writing a run's messages: lines added to a file or a pipe, or a folder of whole files."""

import io
import json
import os
import re
import time
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quakeserve.client.picking.event_xml import check_codes
from quakeserve.client.picking.live.ledger import Message, pick_values
from quakeserve.client.picking.live.notices import Notices, log
from quakeserve.client.picking.writers import (
    WITHOUT_AMPLITUDE,
    choose_format,
    lacks_amplitude,
    pick_row,
    replace_file,
    write_csv,
)
from quakeserve.common.atomic import atomic_path
from quakeserve.common.errors import InputError, StorageError
from quakeserve.common.times import format_time
from quakeserve.waveforms.picks import COLUMNS, Pick

REPORTS = ("all", "first", "final")
_LINE_FORMATS = ("jsonl", "csv")
_FIRST_COLUMNS = COLUMNS[: COLUMNS.index("components") + 1]  # those that every version has written
_JSON_START = b'{"kind": '
_PART_SUFFIXES = {
    "parquet": ".parquet",
    "quakeml": ".xml",
    "scml": ".scml",
    "pyocto": ".csv",
    "gamma": ".csv",
}

Stored = dict[str, Any]  # a message as it waits in the outbox


@dataclass(frozen=True)
class Destination:
    path: Path | None  # standard output when None
    format: str
    report: str
    file_every_s: float

    @classmethod
    def choose(
        cls,
        path: Path | None = None,
        format: str | None = None,
        report: str | None = None,
        file_every_s: float = 10.0,
    ) -> "Destination":
        format = "jsonl" if path is None and format is None else choose_format(path, format)
        report = report or ("all" if format == "jsonl" else "final")
        if report not in REPORTS:
            raise InputError(f"`report` is all, first or final, not {report!r}.")
        if report == "all" and format != "jsonl":
            raise InputError(
                f"{format} has no place for updates; write JSON lines, or give `report` as first or final."
            )
        if path is None and format not in _LINE_FORMATS:
            raise InputError(f"{format} is written as a series of files; name their folder with `out`.")
        if not 0 <= file_every_s <= 86400:
            raise InputError(f"`file_every_s` must be from 0 to 86400 seconds, not {file_every_s}.")
        return cls(path, format, report, file_every_s)

    @property
    def is_folder(self) -> bool:
        return self.format not in _LINE_FORMATS

    @property
    def needs_amplitudes(self) -> bool:
        """Whether the program that reads this format cannot use a pick without them."""
        return self.format in WITHOUT_AMPLITUDE


class Output:
    def __init__(self, destination: Destination, model: str) -> None:
        self._to = destination
        self._model = model
        self._notices = Notices()
        self._header = ",".join(COLUMNS) + "\n" if destination.format == "csv" else ""
        self.every_s = destination.file_every_s if destination.is_folder else 0.0
        path = destination.path
        if path is None or not path.exists():
            return
        if not destination.is_folder:
            self._require_our_lines(path)
        elif not path.is_dir():
            raise InputError(f"{path} is a file, but live {destination.format} goes into a folder of files.")

    def begin(self, left_over: Mapping[int, Stored]) -> None:
        """Make the file or folder, and write whatever part of the last run's outbox that run did not."""
        path = self._to.path
        if path is None:
            print(self._header, end="", flush=True)
        elif self._to.format in _LINE_FORMATS:
            self._append(path, b"")
            if missing := ", ".join(COLUMNS[len(self._columns()) :]):
                log.info("%s keeps its columns. Rename it, and the next will also have %s.", path, missing)
            return self._append(path, _unwritten(path, self._lines(left_over).encode()))
        else:
            path.mkdir(parents=True, exist_ok=True)
        if left_over:
            self.write(left_over)

    def select(self, messages: Iterable[Message]) -> Iterator[Stored]:
        """The messages that this output wants."""
        now = format_time(time.time_ns())
        report = self._to.report
        for message in messages:
            is_first = message.kind == "pick"
            is_final = message.final and message.kind != "retraction"
            if report == "all" or (is_first if report == "first" else is_final):
                yield message._asdict() | {"pick": pick_values(message.pick), "reported_at": now}

    def write(self, outbox: Mapping[int, Stored]) -> None:
        path = self._to.path
        format = self._to.format
        if path is None:
            print(self._lines(outbox), end="", flush=True)
        elif format in _LINE_FORMATS:
            self._append(path, self._lines(outbox).encode())
        elif picks := sorted(filter(self._fits, _picks(outbox)), key=Pick.sort_key):
            # Named after its first message, so that writing it again after a crash replaces it.
            number, first = next(iter(outbox.items()))
            name = f"{re.sub('[-:]', '', first['reported_at'][:19])}Z-{number:09d}{_PART_SUFFIXES[format]}"
            replace_file(picks, path / name, format, self._model)
            for station in {pick.station for pick in picks if lacks_amplitude(pick, format)}:
                self._notices.warn(station, f"its picks have no amplitude, so {WITHOUT_AMPLITUDE[format]}")

    def _lines(self, outbox: Mapping[int, Stored]) -> str:
        if self._to.format == "csv":
            text = io.StringIO()
            write_csv(_picks(outbox), text, header=False, columns=self._columns())
            return text.getvalue()
        return "".join(map(_json_line, outbox.values()))

    def _columns(self) -> tuple[str, ...]:
        """Rows that are added to a table of an earlier version have that table's columns."""
        if self._to.format != "csv" or self._to.path is None:
            return COLUMNS
        return _header_of(self._to.path) or COLUMNS

    def _fits(self, pick: Pick) -> bool:
        if self._to.format in ("quakeml", "scml"):
            try:
                check_codes((*pick.codes, pick.channel))
            except InputError as error:
                self._notices.warn(pick.station, str(error))
                return False
        return True

    def _require_our_lines(self, path: Path) -> None:
        if not path.is_file():
            raise InputError(f"{path} is not a regular file; name one, or leave out `out` for a pipe.")
        if self._to.format == "csv":
            header = _header_of(path)
            is_ours = not header or (len(header) >= len(_FIRST_COLUMNS) and header == COLUMNS[: len(header)])
        else:
            with path.open("rb") as file:
                is_ours = _JSON_START.startswith(file.read(len(_JSON_START)))
        if not is_ours:
            raise InputError(f"{path} holds something other than live picks; give `out` a new file.")

    def _append(self, path: Path, data: bytes) -> None:
        """The file is opened anew each time, so that it can be rotated."""
        if not path.exists() or (self._header and not path.stat().st_size):
            with atomic_path(path, is_live=True) as scratch:
                scratch.write_text(self._header, encoding="utf-8")
        try:
            with path.open("ab") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise StorageError(
                f"Cannot write to {path} ({error.strerror}); mend that, and the same command carries on."
            ) from error


def _unwritten(path: Path, data: bytes) -> bytes:
    """What is left of `data` after the part of it that the file already ends with."""
    with path.open("rb") as file:
        skipped = file.seek(max(path.stat().st_size - len(data) - 1, 0))
        tail = (b"" if skipped else b"\n") + file.read()
    for line_end in re.finditer(b"\n", tail):
        if data.startswith(written := memoryview(tail)[line_end.end() :]):
            return data[len(written) :]
    return b"\n" + data  # someone else's unfinished line must not swallow ours


def _picks(outbox: Mapping[int, Stored]) -> list[Pick]:
    return [Pick(*stored["pick"]) for stored in outbox.values()]


def _header_of(path: Path) -> tuple[str, ...]:
    """Nothing if the file is empty or absent."""
    try:
        with path.open("rb") as file:
            line = file.readline(10_000).decode(errors="replace")
    except FileNotFoundError:
        return ()
    return tuple(line.removesuffix("\n").split(",")) if line else ()


def _json_line(stored: Stored) -> str:
    """A message that an earlier version stored keeps its fewer columns, as it may be half written."""
    line = {name: stored[name] for name in ("kind", "id", "final")}
    line |= pick_row(Pick(*stored["pick"]), COLUMNS[: len(stored["pick"])])
    line |= {name: stored[name] for name in ("delay_s", "reported_at")}
    return json.dumps(line) + "\n"
