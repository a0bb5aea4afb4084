"""Any bytes are read as a table, and as picks, or refused with our own error."""

import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np

from quakeserve.catalogues.pick_tables import read_picks
from quakeserve.common.errors import InputError
from quakeserve.common.tables import number_column, read_table, text_column, time_column

FOLDER = tempfile.TemporaryDirectory(prefix="fuzz-")


def seeds():
    return [
        b'station,phase,time,probability\nCI.CLC.,P,2019-07-04T17:09:23.2Z,0.9\n"\'+A.B.",Sg,1562260165.8,\n',
        b'A title\r\nStation;Phase;Time;Probability\r\nCLC;iP;"2019-07-04 17:09:23,2";0,5\r\n',
        b"#Station | Network | Time | Phase | Depth/km\nCLC|CI|2019,185,17:09:23|P|1,200.5\n",
        "date\ttime\tstation\tphase\tpolarity\n2019-07-04\t17:09:23\tÅS\tP\tU\n".encode("utf-16"),
        b'{"station": "CI.CLC.", "phase": "P", "time": "2019-07-04T17:09:23Z", "probability": 0.9}\n',
    ]


def check(data):
    path = Path(FOLDER.name) / "input.csv"
    path.write_bytes(data)
    with suppress(InputError):
        table = read_table(path, ("time",))
        assert len(table) <= len(data)
        for name in list(table)[:6]:
            assert len(text_column(table, name)) == len(table)
            with suppress(InputError):
                values = number_column(table, name)
                assert len(values) == len(table) and not np.isinf(values).any()
        assert len(time_column(table, "time")) == len(table)
    with suppress(InputError):
        picks, _ = read_picks(path)
        assert set(picks.phase) <= {"P", "S"} and picks.time_ns.is_monotonic_increasing
