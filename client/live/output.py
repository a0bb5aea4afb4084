"""What a live run writes: its messages, and the state from which it carries on."""

import hashlib
import io
import json
import os
import re
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from quakeserve.catalogues.pick_writing import (
    WITHOUT_AMPLITUDE,
    XML_FORMATS,
    choose_format,
    lacks_amplitude,
    pick_row,
    replace_file,
    write_csv,
)
from quakeserve.catalogues.picks import COLUMNS, UNNAMED, Creator, Pick, made_by
from quakeserve.catalogues.xml_writing import check_codes
from quakeserve.client.live.buffer import Notices, log
from quakeserve.client.live.sensor import Ledger, Message, pick_values
from quakeserve.client.live.streams import Bookmark, put_last
from quakeserve.common.atomic import atomic_path
from quakeserve.common.database import Database, Schema, Statement
from quakeserve.common.errors import InputError, InUseError, StorageError, in_callers_terms
from quakeserve.common.times import format_time
from quakeserve.stations.codes import clean_codes
from quakeserve.stations.sensors import SensorId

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

STATE_FORMAT_VERSION = 3  # earlier formats only lack the last fields of ledgers and picks
_SCHEMA = Schema(
    "the state of a live run",
    STATE_FORMAT_VERSION,
    (
        "ledgers (sensor TEXT PRIMARY KEY, ledger TEXT)",
        "positions (server TEXT, station TEXT, position TEXT, PRIMARY KEY (server, station))",
        "outbox (number INTEGER PRIMARY KEY AUTOINCREMENT, message TEXT)",
        # These are `LiveEvents`'s, and are added to a file that lacks them.
        "event_picks (id TEXT PRIMARY KEY, pick TEXT, is_final INTEGER)",
        "event_progress (only_row INTEGER PRIMARY KEY, floor_ns INTEGER, minutes TEXT)",
        "events (id TEXT PRIMARY KEY, event TEXT, is_notified INTEGER)",
        "event_outbox (number INTEGER PRIMARY KEY AUTOINCREMENT, line TEXT, documents TEXT)",
        "notifications (number INTEGER PRIMARY KEY AUTOINCREMENT, line TEXT)",
    ),
    application_id=0x51534C56,
    survives_power_cuts=True,
)


@dataclass(frozen=True)
class Destination:
    path: Path | None  # standard output when None
    format: str
    report: str
    file_every_s: float
    creator: Creator = UNNAMED

    @classmethod
    def choose(
        cls,
        path: Path | None = None,
        format: str | None = None,
        report: str | None = None,
        file_every_s: float = 10.0,
        creator: Creator = UNNAMED,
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
        return cls(path, format, report, file_every_s, creator)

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
            append_lines(path, b"", self._header)
            if missing := ", ".join(COLUMNS[len(self._columns()) :]):
                log.info("%s keeps its columns. Rename it, and the next will also have %s.", path, missing)
            return append_lines(path, unwritten(path, self._lines(left_over).encode()), self._header)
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
            append_lines(path, self._lines(outbox).encode(), self._header)
        elif picks := sorted(filter(self._fits, _picks(outbox)), key=Pick.sort_key):
            # Named after its first message, so that writing it again after a crash replaces it.
            number, first = next(iter(outbox.items()))
            name = f"{re.sub('[-:]', '', first['reported_at'][:19])}Z-{number:09d}{_PART_SUFFIXES[format]}"
            replace_file(made_by(picks, self._model), path / name, format, self._to.creator)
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
        if self._to.format in XML_FORMATS:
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


def append_lines(path: Path, data: bytes, header: str = "") -> None:
    """The file is opened anew each time, so that it can be rotated."""
    if not path.exists() or (header and not path.stat().st_size):
        with atomic_path(path, is_live=True) as scratch:
            scratch.write_text(header, encoding="utf-8")
    try:
        with path.open("ab") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
    except OSError as error:
        raise StorageError(
            f"Cannot write to {path} ({error.strerror}); mend that, and the same command carries on."
        ) from error


def unwritten(path: Path, data: bytes) -> bytes:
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


class State:
    """An SQLite file, or memory without a path.

    A message enters the outbox in the transaction that saves the ledger which made it, and leaves it once
    it has been written. So wherever a run is killed, no message is lost or made twice.
    """

    def __init__(self, path: Path | None, server: str) -> None:
        self.path = path
        self._server = server
        self.database = Database(path, _SCHEMA, "give `state` another file")

    @classmethod
    def in_home_folder(cls, identity: object, server: str) -> "State":
        """The state of the run that `identity` describes. Each of several at once gets a file of its own."""
        name = hashlib.sha256(json.dumps(identity).encode()).hexdigest()[:16]
        try:
            folder = Path(os.environ.get("XDG_STATE_HOME") or "~/.local/state").expanduser() / "quakeserve"
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            for number in count(1):
                with suppress(InUseError):
                    return cls(folder / f"live-{name}-{number}.state", server)
        except (OSError, RuntimeError, StorageError) as error:  # such as a container with no home folder
            log.warning(in_callers_terms("Give `state`, or this run cannot be resumed: %s"), error)
        return cls(None, server)

    def ledgers(self) -> dict[SensorId, Ledger]:
        decode = self.database.decode
        rows = self.database.rows("SELECT sensor, ledger FROM ledgers")
        return {_sensor_id(*decode(key)): Ledger.from_plain(decode(text)) for key, text in rows}

    def positions(self) -> dict[str, Bookmark]:
        """Each station's latest, in the order of their packets, under whichever address it was saved."""
        positions: dict[str, Bookmark] = {}
        rows = self.database.rows("SELECT server, station, position FROM positions ORDER BY rowid")
        for server, station, text in rows:
            sequence, start_ns = self.database.decode(text)
            if server == self._server or start_ns is not None:
                put_last(positions, station, Bookmark(sequence, start_ns, is_foreign=server != self._server))
        return positions

    def save(
        self,
        ledgers: Mapping[SensorId, Ledger],
        positions: Mapping[str, Bookmark],
        messages: Iterable[dict[str, Any]],
        *others: Statement,
    ) -> None:
        ledger_rows = [(json.dumps(key), json.dumps(ledger.to_plain())) for key, ledger in ledgers.items()]
        position_rows = [(self._server, station, json.dumps(one[:2])) for station, one in positions.items()]
        self.database.write(
            ("REPLACE INTO ledgers VALUES (?, ?)", ledger_rows),
            ("REPLACE INTO positions VALUES (?, ?, ?)", position_rows),
            ("INSERT INTO outbox (message) VALUES (?)", [(json.dumps(message),) for message in messages]),
            *others,
        )

    def outbox(self) -> dict[int, dict[str, Any]]:
        """The messages not yet written, by a number that is never used again."""
        rows = self.database.rows("SELECT number, message FROM outbox ORDER BY number")
        return {number: self.database.decode(text) for number, text in rows}

    def empty_outbox(self) -> None:
        self.database.write(("DELETE FROM outbox", [()]))

    def close(self) -> None:
        self.database.close()


def _sensor_id(*codes: str) -> SensorId:
    """Format 1 kept a location of -- as it came."""
    return SensorId(*clean_codes(*codes))
