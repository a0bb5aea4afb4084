"""The SQLite file in which a run keeps what it needs to resume."""

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from quakeserve.common.errors import InputError, InUseError, StorageError

Statement = tuple[str, Sequence[Sequence[object]]]  # SQL, and the rows to run it for


@dataclass(frozen=True)
class Schema:
    """One kind of database."""

    contents: str  # for messages, such as "the state of a live run"
    version: int
    tables: tuple[str, ...]  # each as CREATE TABLE takes it
    application_id: int = 0  # tells the file from any other SQLite database
    survives_power_cuts: bool = False  # otherwise the last transactions may be undone, which is faster


class Database:
    """A file that one process uses at a time, or memory without a path.

    `remedy` ends the message of any error, as in "give `state` another file".
    """

    def __init__(self, path: Path | None, schema: Schema, remedy: str) -> None:
        self._path = path
        self._schema = schema
        self._remedy = remedy
        if path is not None:
            path.parent.mkdir(parents=True, exist_ok=True)
        with self._translating_errors():
            self._connection = sqlite3.connect(path.absolute() if path else ":memory:", timeout=0)
            try:
                self._prepare()
            except BaseException:
                self.close()
                raise

    def rows(self, query: str, *parameters: object) -> list[Any]:
        with self._translating_errors():
            return self._connection.execute(query, parameters).fetchall()

    def decode(self, text: str) -> Any:
        """A value that was stored as JSON."""
        with self._translating_errors():
            return json.loads(text)

    def write(self, *statements: Statement) -> None:
        """Run each statement once for each of its rows, all in one transaction."""
        with self._translating_errors(), self._connection as connection:
            for statement, rows in statements:
                connection.executemany(statement, rows)

    def close(self) -> None:
        self._connection.close()

    def _prepare(self) -> None:
        schema = self._schema
        execute = self._connection.execute
        execute("PRAGMA locking_mode = EXCLUSIVE")  # held until this process ends, however it ends
        is_ours = execute("PRAGMA application_id").fetchone()[0] == schema.application_id
        if not is_ours and execute("SELECT 1 FROM sqlite_master").fetchone():
            raise InputError(f"{self._path} is not {schema.contents}; {self._remedy}.")
        if execute("PRAGMA user_version").fetchone()[0] > schema.version:
            raise InputError(f"{self._path} is from a newer quakeserve; upgrade, or {self._remedy}.")
        execute(f"PRAGMA application_id = {schema.application_id}")
        execute(f"PRAGMA user_version = {schema.version}")
        execute("PRAGMA journal_mode = WAL")
        execute(f"PRAGMA synchronous = {'FULL' if schema.survives_power_cuts else 'NORMAL'}")
        for table in schema.tables:
            execute(f"CREATE TABLE IF NOT EXISTS {table}")

    @contextmanager
    def _translating_errors(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, json.JSONDecodeError) as error:
            if "locked" in str(error):
                raise InUseError(
                    f"Another run is using {self._path}; wait for it to end, or {self._remedy}."
                ) from error
            if "not a database" in str(error):
                raise InputError(f"{self._path} is not {self._schema.contents}; {self._remedy}.") from error
            raise StorageError(
                f"Cannot keep {self._schema.contents} in {self._path} ({error}); "
                f"check the disk, or {self._remedy}."
            ) from error
