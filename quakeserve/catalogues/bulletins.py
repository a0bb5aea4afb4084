"""Which files hold picks or events, and the text bulletins among them: Nordic, hypoDD, IMS and the rest."""

import re
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import pandas as pd
from obspy import Catalog, UTCDateTime, read_events
from obspy.core import event as quakeml
from obspy.core.util.base import ENTRY_POINTS
from obspy.core.util.misc import buffered_load_entry_point

from quakeserve.archives.files import files_below
from quakeserve.catalogues.xml_reading import XmlCatalogue, is_false
from quakeserve.common.columns import Aliases
from quakeserve.common.delimited import has_delimited_header, is_larger, open_bytes
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.tables import file_format

MAX_BULLETIN_BYTES = 32 * 2**20  # ObsPy holds a whole bulletin in memory, at some kB a pick
_READ_WITHOUT_OBSPY = ("QUAKEML", "SCML", "SC3ML", "CSV", "CSZ", "EVENTTXT")
_OPTIONS = {"IMS10BULLETIN": {"skip_orphan": False}}
_RANDOM_ID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
# NonLinLoc's phase file, which ObsPy writes and does not read.
_OBSERVATION = re.compile(
    r"^ *(?P<station>[^#\s]\S*)\s+\S+\s+(?P<channel>\S+)\s+\S\s+(?P<phase>\S+)\s+(?P<polarity>\S)\s+"
    r"(?P<day>\d{8})\s+(?P<clock>\d{1,4})\s+(?P<second>-?\d+\.?\d*)\s+(GAU|BOX)\s+(?P<error>\S+)"
    r"([ \t]+\S+){3}([ \t]+(?P<weight>[\d.eE+-]+))?",
    re.MULTILINE,
)
_OBSERVED_POLARITIES = dict.fromkeys("cu+", "positive") | dict.fromkeys("d-", "negative")


def files_of(path: Path, notices: list[Notice]) -> list[Path]:
    """The file itself, or every file below a folder."""
    return [file for file in files_below(path, set(), notices) if file.is_file()] if path.is_dir() else [path]


def open_catalogue(path: Path, required: Sequence[str], aliases: Aliases) -> "XmlCatalogue | Bulletin | None":
    """None for what may be a table. A bulletin's own headings can pass for a header parted by spaces."""
    kind = file_format(path)
    if kind == "xml":
        return XmlCatalogue(path)
    if kind != "csv" or has_delimited_header(path, required, aliases):
        return None
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "bulletin")
        start = _plain_copy(path, copy, 2**16)
        if "\0" in start:
            return None
        format = "NLLOC_OBS" if _OBSERVATION.search(start) and "NLLOC " not in start else _format(copy)
        if format is None:
            return None
        if is_larger(path, MAX_BULLETIN_BYTES):
            raise InputError(f"{path} is a bulletin of over {MAX_BULLETIN_BYTES >> 20} MB; split it.")
        text = _plain_copy(path, copy, MAX_BULLETIN_BYTES)
        with warnings.catch_warnings(record=True) as remarks:
            warnings.simplefilter("always", UserWarning)
            try:
                catalog = (
                    _observations(text)
                    if format == "NLLOC_OBS"
                    else read_events(copy, format, **_OPTIONS.get(format, {}))
                )
            except Exception as error:  # ObsPy's parsers raise anything
                raise InputError(f"{path} begins as {format}, but cannot be read ({error}).") from error
    return Bulletin(path, catalog, [str(one.message) for one in remarks if one.category is UserWarning])


def _plain_copy(path: Path, copy: Path, size_bytes: int) -> str:
    """ObsPy's readers differ in what they make of marks, accents and line ends. Columns keep their places."""
    with open_bytes(path) as (file, _):
        content = file.read(size_bytes) + file.readline(1024)
    text = content.decode("utf-8-sig", "replace").replace("\r\n", "\n").lstrip("\n")
    copy.write_text(text, "ascii", "replace")
    return text


def _format(path: Path) -> str | None:
    for name in ENTRY_POINTS["event"]:
        if name in _READ_WITHOUT_OBSPY:
            continue
        with warnings.catch_warnings(action="ignore"), suppress(Exception):  # of a file in another format
            if buffered_load_entry_point("obspy", f"obspy.plugin.event.{name}", "isFormat")(str(path)):
                return str(name)
    return None


def _observations(text: str) -> Catalog:
    """An empty line ends an event."""
    events = [quakeml.Event()]
    for number, line in enumerate(text.splitlines(), 1):
        if not line.strip() or line.startswith("PUBLIC_ID"):
            events.append(quakeml.Event(resource_id=line[10:].strip() or None))
        elif found := _OBSERVATION.match(line):
            minute = UTCDateTime.strptime(found["day"] + found["clock"].zfill(4), "%Y%m%d%H%M")
            pick = quakeml.Pick(
                time=minute + float(found["second"]),
                time_errors={"uncertainty": float(found["error"]) or None},
                waveform_id=quakeml.WaveformStreamID("", found["station"], None, found["channel"].strip("?")),
                phase_hint=found["phase"],
                polarity=_OBSERVED_POLARITIES.get(found["polarity"].lower()),
                evaluation_status=None if float(found["weight"] or 1) else "rejected",
            )
            events[-1].picks.append(pick)
        elif not line.lstrip().startswith(("#", "!")):
            raise ValueError(f"line {number} is not a pick")
    return Catalog([event for event in events if event.picks])


def _origin(event: quakeml.Event) -> quakeml.Origin:
    return event.preferred_origin() or next(iter(event.origins), quakeml.Origin())


def event_rows(catalog: Catalog) -> pd.DataFrame:
    """ObsPy's events, each with an id of its own and its preferred origin, magnitude and mechanism."""
    rows = pd.DataFrame(map(_event_row, catalog), columns=list(_event_row(quakeml.Event())))
    repeat = rows.groupby("event_id").cumcount()
    return rows.assign(
        event_id=rows.event_id.mask(repeat > 0, rows.event_id.astype(str) + "-" + (repeat + 1).astype(str))
    )


def _event_row(event: quakeml.Event) -> dict[str, Any]:
    origin = _origin(event)
    magnitude = event.preferred_magnitude() or next(iter(event.magnitudes), quakeml.Magnitude())
    mechanism = event.preferred_focal_mechanism() or next(iter(event.focal_mechanisms), None)
    plane = mechanism and mechanism.nodal_planes and mechanism.nodal_planes.nodal_plane_1
    # An id must be the same at each reading, and ObsPy makes one up for an event that has none.
    event_id = str(event.resource_id).removeprefix("smi:local/event/")
    if _RANDOM_ID.search(event_id):
        known = re.search(r"/event/([^/]+)$", event_id)
        event_id = known[1] if known else str(origin.time or next((one.time for one in event.picks), ""))
    return {
        "event_id": event_id,
        "time": str(origin.time or ""),
        "latitude": origin.latitude,
        "longitude": origin.longitude,
        "depth_m": origin.depth,
        "magnitude": magnitude.mag,
        "magnitude_type": magnitude.magnitude_type,
        "event_type": event.event_type,
        "evaluation_status": origin.evaluation_status,
        **{f"{angle}_deg": plane[angle] if plane else None for angle in ("strike", "dip", "rake")},
    }


class Bulletin:
    """Gives its events and picks as `XmlCatalogue` does."""

    def __init__(self, path: Path, catalog: Catalog, remarks: list[str]) -> None:
        self.path = path
        self.bytes_read = path.stat().st_size
        self._catalog = catalog
        self._remarks = remarks

    def events(self) -> pd.DataFrame:
        return event_rows(self._catalog)

    def picks(self, tally: Tally) -> Iterator[pd.DataFrame]:
        name = str(self.path)
        first = "".join(f"'{' '.join(remark.split())[:120]}'" for remark in self._remarks[:1])
        tally.add(name, "flaws that ObsPy found", len(self._remarks), first)
        rows = []
        for event, own in zip(self._catalog, self.events().to_dict("records"), strict=True):
            if is_false(own):
                tally.add(name, "picks left out because their events are marked false", len(event.picks))
                continue
            arrivals = {arrival.pick_id: arrival for arrival in _origin(event).arrivals}
            timed = [pick for pick in event.picks if pick.time and pick.waveform_id]
            tally.add(name, "picks left out because they have no time", len(event.picks) - len(timed))
            rows += [_pick_row(pick, arrivals.get(pick.resource_id), own["event_id"]) for pick in timed]
        piece = pd.DataFrame(rows, range(1, len(rows) + 1), None if rows else ["station", "phase", "time"])
        piece.attrs = {"path": name, "row_word": "pick"}
        yield piece


def _pick_row(pick: quakeml.Pick, arrival: quakeml.Arrival | None, event_id: str) -> dict[str, Any]:
    stream = pick.waveform_id
    station = f"{stream.network_code or ''}.{stream.station_code or ''}"
    channel = stream.channel_code or ""
    nordic_weight = getattr(pick, "extra", {}).get("nordic_pick_weight", {}).get("value")
    return {
        "event_id": event_id,
        "station": f"{station}.{stream.location_code}" if stream.location_code else station.lstrip("."),
        "channel": channel if len(channel) == 3 else "",  # a shorter one gives little but the component
        "phase": (arrival and arrival.phase) or pick.phase_hint,
        "time": str(pick.time),
        "time_uncertainty_s": pick.time_errors.uncertainty if pick.time_errors else None,
        "polarity": pick.polarity,
        "evaluation_status": pick.evaluation_status,
        "evaluation_mode": pick.evaluation_mode,
        "time_weight": arrival.time_weight if arrival else None,
        "weight": nordic_weight,
    }
