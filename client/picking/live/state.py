"""What a live run keeps on disk, so that the same command carries on after any kind of stop."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

from quakeserve.client.picking.live.bookmarks import Position, put_last
from quakeserve.client.picking.live.ledger import Ledger
from quakeserve.client.picking.live.notices import log
from quakeserve.common.arguments import in_callers_terms
from quakeserve.common.database import Database, Schema
from quakeserve.common.errors import InUseError, StorageError
from quakeserve.waveforms.codes import clean_codes
from quakeserve.waveforms.sensors import SensorId

STATE_FORMAT_VERSION = 2  # format 1 reads as it is: it lacks only the last fields of ledgers and picks
_SCHEMA = Schema(
    "the state of a live run",
    STATE_FORMAT_VERSION,
    (
        "ledgers (sensor TEXT PRIMARY KEY, ledger TEXT)",
        "positions (server TEXT, station TEXT, position TEXT, PRIMARY KEY (server, station))",
        "outbox (number INTEGER PRIMARY KEY AUTOINCREMENT, message TEXT)",
    ),
    application_id=0x51534C56,
    survives_power_cuts=True,
)


class State:
    """An SQLite file, or memory without a path.

    A message enters the outbox in the transaction that saves the ledger which made it, and leaves it once
    it has been written. So wherever a run is killed, no message is lost or made twice.
    """

    def __init__(self, path: Path | None, server: str) -> None:
        self.path = path
        self._server = server
        self._database = Database(path, _SCHEMA, "give `state` another file")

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
        decode = self._database.decode
        rows = self._database.rows("SELECT sensor, ledger FROM ledgers")
        return {_sensor_id(*decode(key)): Ledger.from_plain(decode(text)) for key, text in rows}

    def positions(self) -> dict[str, Position]:
        """Each station's latest, in the order of their packets, under whichever address it was saved."""
        positions: dict[str, Position] = {}
        rows = self._database.rows("SELECT server, station, position FROM positions ORDER BY rowid")
        for server, station, text in rows:
            sequence, start_ns = self._database.decode(text)
            if server == self._server or start_ns is not None:
                put_last(positions, station, Position(sequence, start_ns, is_foreign=server != self._server))
        return positions

    def save(
        self,
        ledgers: Mapping[SensorId, Ledger],
        positions: Mapping[str, Position],
        messages: Iterable[dict[str, Any]],
    ) -> None:
        ledger_rows = [(json.dumps(key), json.dumps(ledger.to_plain())) for key, ledger in ledgers.items()]
        position_rows = [(self._server, station, json.dumps(one[:2])) for station, one in positions.items()]
        self._database.write(
            ("REPLACE INTO ledgers VALUES (?, ?)", ledger_rows),
            ("REPLACE INTO positions VALUES (?, ?, ?)", position_rows),
            ("INSERT INTO outbox (message) VALUES (?)", [(json.dumps(message),) for message in messages]),
        )

    def outbox(self) -> dict[int, dict[str, Any]]:
        """The messages not yet written, by a number that is never used again."""
        rows = self._database.rows("SELECT number, message FROM outbox ORDER BY number")
        return {number: self._database.decode(text) for number, text in rows}

    def empty_outbox(self) -> None:
        self._database.write(("DELETE FROM outbox", [()]))

    def close(self) -> None:
        self._database.close()


def _sensor_id(*codes: str) -> SensorId:
    """Format 1 kept a location of -- as it came."""
    return SensorId(*clean_codes(*codes))
