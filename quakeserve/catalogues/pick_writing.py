"""Writing picks in each format. No writer holds more than a slice of them in memory."""

import csv
import json
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, TextIO

from quakeserve.catalogues.picks import COLUMNS, UNNAMED, Creator, Pick
from quakeserve.common.atomic import atomic_path
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.outputs import csv_cell
from quakeserve.common.times import format_time

FORMATS = ("csv", "jsonl", "parquet", "quakeml", "scml", "pyocto", "gamma")
SUFFIXES = {
    ".csv": "csv",
    ".jsonl": "jsonl",
    ".parquet": "parquet",
    ".xml": "quakeml",
    ".qml": "quakeml",
    ".quakeml": "quakeml",
    ".scml": "scml",
}
XML_FORMATS = ("quakeml", "scml")
# Formats that can be written in one pass, and so to a pipe.
STREAMED_FORMATS = ("csv", "jsonl", "quakeml", "pyocto")
# What follows when a pick has no amplitude, in the formats whose readers need one.
WITHOUT_AMPLITUDE = {
    "scml": "scautoloc will not use them; give an `inventory` with their gain",
    "gamma": "the table has no 'amp' column; give an `inventory` with their gain, or leave them out",
}
_NAMED_STATIONS = 5


def choose_format(path: Path | None, format: str | None = None) -> str:
    """The format asked for, or else the one that the suffix names. Standard output takes CSV."""
    if format is not None and format.lower() not in FORMATS:
        raise InputError(f"{format!r} is not an output format; choose from {', '.join(FORMATS)}.")
    if format is None and path is not None and path.suffix.lower() not in SUFFIXES:
        raise InputError(
            f"Cannot tell the format of {path}; end it in {', '.join(SUFFIXES)}, or give a format."
        )
    return format.lower() if format else "csv" if path is None else SUFFIXES[path.suffix.lower()]


def pick_row(pick: Pick, columns: Sequence[str] = COLUMNS) -> dict[str, Any]:
    """One row of the pick table, ready for JSON."""
    return {name: format_time(pick.time_ns) if name == "time" else getattr(pick, name) for name in columns}


def write_picks(
    picks: Iterable[Pick], path: Path, format: str | None = None, creator: Creator = UNNAMED
) -> None:
    """Replace `path` atomically. `picks` is in time order and can be iterated more than once."""
    format = choose_format(path, format)
    replace_file(picks, path, format, creator)
    warn_of_missing_amplitudes(picks, format)


def replace_file(picks: Iterable[Pick], path: Path, format: str, creator: Creator) -> None:
    if format == "parquet":
        from quakeserve.catalogues.pick_frames import write_parquet

        return write_parquet(picks, path)
    with atomic_path(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
        write_text(picks, file, format, creator)


def lacks_amplitude(pick: Pick, format: str) -> bool:
    """Whether the program that reads the format wants an amplitude that this pick does not have."""
    if format == "scml":
        return pick.phase == "P" and not (pick.amplitude_m_s and pick.period_s)
    return format == "gamma" and not pick.amplitude_m_s


def warn_of_missing_amplitudes(picks: Iterable[Pick], format: str) -> None:
    if format not in WITHOUT_AMPLITUDE:
        return
    lacking = Counter(pick.station for pick in picks if lacks_amplitude(pick, format))
    if format == "gamma" and not any(pick.amplitude_m_s for pick in picks):
        return  # picks made without an inventory, for association by time alone
    if lacking:
        stations = ", ".join(sorted(lacking)[:_NAMED_STATIONS])
        stations += " and others" if len(lacking) > _NAMED_STATIONS else ""
        warn(f"{lacking.total()} picks, at {stations}, have no amplitude, so {WITHOUT_AMPLITUDE[format]}.")


def write_text(picks: Iterable[Pick], file: TextIO, format: str, creator: Creator = UNNAMED) -> None:
    """CSV and JSON lines are written row by row, as picks come, and need no pandas."""
    if format == "csv":
        write_csv(picks, file)
    elif format == "jsonl":
        file.writelines(json.dumps(pick_row(pick)) + "\n" for pick in picks)
    elif format in ("pyocto", "gamma"):
        from quakeserve.catalogues import pick_frames

        write = pick_frames.write_pyocto if format == "pyocto" else pick_frames.write_gamma
        write(picks, file)
    else:
        from quakeserve.catalogues import xml_writing

        write_xml = xml_writing.write_quakeml if format == "quakeml" else xml_writing.write_scml
        write_xml(picks, file, creator)


def write_csv(
    picks: Iterable[Pick], file: TextIO, header: bool = True, columns: Sequence[str] = COLUMNS
) -> None:
    writer = csv.writer(file, lineterminator="\n")
    if header:
        writer.writerow(columns)
    writer.writerows([csv_cell(value) for value in pick_row(pick, columns).values()] for pick in picks)
