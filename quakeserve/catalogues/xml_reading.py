"""QuakeML and SeisComP XML as tables of text, read element by element so that size does not matter."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO, TypeAlias

import pandas as pd
from lxml import etree

from quakeserve.catalogues.picks import COLUMNS
from quakeserve.common.columns import WrongTable
from quakeserve.common.delimited import open_bytes
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Tally

Row: TypeAlias = dict[str, str]

# Analysts keep a false or doubled event in the database, and mark it with one of these.
FALSE_EVENT_MARKS = ("not existing", "duplicate", "rejected", "deleted", "false", "fake")
EVENT_FIELDS = ("event_id", "time", "latitude", "longitude", "depth_km", "magnitude", "magnitude_type")
PICKS_A_PIECE = 50_000
_ROOTS = ("quakeml", "seiscomp")
_OBJECTS = ("pick", "amplitude", "origin", "magnitude", "stationMagnitude", "focalMechanism", "event")
_CONTAINERS = ("eventParameters", "EventParameters", "event", "origin")
_MEASURED = [name for name in COLUMNS if name not in ("station", "channel", "phase", "time")]
_COMMENT_NAMES = {"confidence": "probability", "dlmodel": "model"}  # as SeisComP's pickers have them


def is_false(event: Mapping[str, Any]) -> bool:
    return any(
        str(event.get(name)).lower() in FALSE_EVENT_MARKS for name in ("event_type", "evaluation_status")
    )


def _name(element: Any) -> str:
    return element.tag.rpartition("}")[2]


def _children(element: Any) -> dict[str, Any]:
    return {} if element is None else {_name(child): child for child in element.iterchildren("{*}*")}


def _text(element: Any, *path: str) -> str:
    for step in path:
        element = None if element is None else next(element.iterchildren(f"{{*}}{step}"), None)
    return "" if element is None else (element.text or "").strip()


def _objects(path: Path, file: BinaryIO) -> Iterator[tuple[str, Any]]:
    """Each object and its kind, as it ends. It is discarded once the next has been read."""
    tags = [f"{{*}}{name}" for name in _OBJECTS]
    parser = etree.iterparse(file, tag=tags, resolve_entities=False, no_network=True, remove_blank_text=True)
    previous = None
    try:
        for _, element in parser:
            parent = element.getparent()
            if parent is None or _name(parent) not in _CONTAINERS:
                continue
            if previous is not None:
                previous.clear()
                previous.getparent().remove(previous)
            yield _name(element), element
            previous = element
    except etree.XMLSyntaxError as error:
        raise (WrongTable if previous is None else InputError)(
            f"{path} is not readable QuakeML or SeisComP XML ({error}); is it complete?"
        ) from None
    if _name(parser.root) not in _ROOTS:
        raise WrongTable(f"{path} is not QuakeML or SeisComP XML: it begins with <{_name(parser.root)}>.")


@dataclass
class _Origin:
    values: Row
    arrivals: dict[str, tuple[str, str]]  # the phase and the weight, by the pick's id
    magnitudes: list[str]


@dataclass
class _Event:
    """The ids of its parts, each list with the preferred one first."""

    values: Row
    origins: list[str]
    magnitudes: list[str]
    mechanisms: list[str]


class XmlCatalogue:
    """Making it reads the events. `picks` reads the file again, since their origins may follow them."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.bytes_read = 0
        self._events: list[Row] = []
        self._waiting: list[_Event] = []  # SeisComP's events refer to origins anywhere in the file
        self._origins: dict[str, _Origin] = {}
        self._magnitudes: dict[str, Row] = {}
        self._mechanisms: dict[str, Row] = {}
        self._arrivals: dict[str, tuple[str, str, str]] = {}  # a pick's event, phase and weight
        self._superseded: set[str] = set()  # picks of origins that are not preferred
        self._has_arrivals: dict[str, bool] = {}  # for each event that has an origin
        self._false_ids: set[str] = set()
        with open_bytes(path) as (file, _):
            for kind, element in _objects(path, file):
                if kind in ("origin", "magnitude", "focalMechanism", "event"):
                    self._take(kind, element)
        # A locator's output has origins, but no events until it has been through scevent.
        for event in self._waiting or [_Event({"event_id": name}, [name], [], []) for name in self._origins]:
            self._add_event(event)

    def _take(self, kind: str, element: Any) -> None:
        name = element.get("publicID", "")
        if kind == "origin":
            self._origins[name] = self._origin(element)
        elif kind == "magnitude":
            value = _text(element, "mag", "value") or _text(element, "magnitude", "value")
            parent = element.getparent().get("publicID", "")
            self._magnitudes[name] = {
                "magnitude": value,
                "magnitude_type": _text(element, "type"),
                "of": parent,
            }
        elif kind == "focalMechanism":
            self._mechanisms[name] = {
                f"{angle}_deg": _text(element, "nodalPlanes", "nodalPlane1", angle, "value")
                for angle in ("strike", "dip", "rake")
            }
        else:
            self._take_event(element)

    def _origin(self, element: Any) -> _Origin:
        values = {name: _text(element, name, "value") for name in ("time", "latitude", "longitude")}
        in_event = _name(element.getparent()) == "event"  # QuakeML, which has metres where SeisComP has km
        values["depth_m" if in_event else "depth_km"] = _text(element, "depth", "value")
        values["evaluation_status"] = _text(element, "evaluationStatus")
        arrivals = {_text(one, "pickID"): _arrival(one) for one in element.iterchildren("{*}arrival")}
        own: list[str] = []
        for name in reversed(self._magnitudes):  # SeisComP keeps them inside the origin
            if self._magnitudes[name]["of"] != element.get("publicID"):
                break
            own.insert(0, name)
        return _Origin(values, arrivals, own)

    def _take_event(self, element: Any) -> None:
        holds_its_parts = _name(element.getparent()) == "eventParameters"

        def parts(preferred: str, reference: str, held: Collection[str]) -> list[str]:
            """The ids of the event's objects of one kind, the preferred one first."""
            named = [_text(one) for one in element.iterchildren(f"{{*}}{reference}")]
            return list(dict.fromkeys([_text(element, preferred), *(held if holds_its_parts else named)]))

        event = _Event(
            {"event_id": element.get("publicID", ""), "event_type": _text(element, "type")},
            parts("preferredOriginID", "originReference", self._origins),
            parts("preferredMagnitudeID", "magnitudeReference", self._magnitudes),
            parts("preferredFocalMechanismID", "focalMechanismReference", self._mechanisms),
        )
        if not holds_its_parts:
            self._waiting.append(event)
            return
        self._add_event(event)
        self._origins = {}
        self._magnitudes = {}
        self._mechanisms = {}

    def _add_event(self, event: _Event) -> None:
        row = event.values
        event_id = row["event_id"]
        origins = [self._origins[name] for name in event.origins if name in self._origins]
        magnitudes = event.magnitudes + (origins[0].magnitudes if origins else [])
        if magnitude := next(
            (self._magnitudes[name] for name in magnitudes if name in self._magnitudes), None
        ):
            row |= {name: magnitude[name] for name in ("magnitude", "magnitude_type")}
        row |= next((self._mechanisms[name] for name in event.mechanisms if name in self._mechanisms), {})
        if origins:
            row |= origins[0].values
            self._has_arrivals[event_id] = bool(origins[0].arrivals)
        if is_false(row):
            self._false_ids.add(event_id)
        for pick_id, arrival in origins[0].arrivals.items() if origins else ():
            # A duplicate shares the true event's picks.
            if not (event_id in self._false_ids and pick_id in self._arrivals):
                self._arrivals[pick_id] = event_id, *arrival
        for origin in origins[1:]:
            self._superseded.update(origin.arrivals)
        self._events.append(row)

    def events(self) -> pd.DataFrame:
        """Every event, false or not, with its preferred origin, magnitude and mechanism."""
        rows = pd.DataFrame(self._events)
        depth = "depth_m" if "depth_m" in rows else "depth_km"
        fields = [depth if name == "depth_km" else name for name in EVENT_FIELDS]
        return rows.reindex(columns=list(dict.fromkeys([*fields, *rows]))).astype(object).fillna("")

    def picks(self, tally: Tally) -> Iterator[pd.DataFrame]:
        """Pieces of the pick table with `event_id`, which is blank for a pick that no origin claims."""
        rows: dict[int, Row] = {}
        by_id: dict[str, Row] = {}
        count = 0
        with open_bytes(self.path) as (file, stored):
            for kind, element in _objects(self.path, file):
                if kind == "amplitude" and (row := by_id.get(_text(element, "pickID"))):
                    _add_amplitude(row, element)
                if kind != "pick":
                    continue
                if len(rows) == PICKS_A_PIECE:
                    self.bytes_read = stored.tell()
                    yield self._piece(rows)
                    rows = {}
                    by_id = {}
                count += 1
                row = _pick_row(element)
                if reason := self._associate(row, element):
                    tally.add(str(self.path), f"picks left out {reason}", first=f"pick {count}")
                else:
                    rows[count] = by_id[element.get("publicID", "")] = row
        self.bytes_read = self.path.stat().st_size
        yield self._piece(rows)

    def _associate(self, row: Row, element: Any) -> str | None:
        """Give the pick its event and its arrival's phase, or else return why it is left out."""
        pick_id = element.get("publicID", "")
        holder = element.getparent().get("publicID", "")
        event_id, phase, row["time_weight"] = self._arrivals.get(pick_id, (holder, "", ""))
        if event_id in self._false_ids:
            return "because their events are marked false"
        if pick_id not in self._arrivals and (self._has_arrivals.get(holder) or pick_id in self._superseded):
            return "because their event's preferred origin does not use them"
        if not row["time"]:
            return "because they have no time"
        row["event_id"] = event_id if event_id in self._has_arrivals else ""
        row["phase"] = phase or row["phase"]
        return None

    def _piece(self, rows: dict[int, Row]) -> pd.DataFrame:
        columns = [*COLUMNS, "event_id", "pick_id", "evaluation_status", "evaluation_mode", "time_weight"]
        piece = pd.DataFrame(list(rows.values()), index=list(rows), columns=columns, dtype=object)
        piece.attrs = {"path": str(self.path), "row_word": "pick"}
        return piece


def _arrival(element: Any) -> tuple[str, str]:
    is_unused = _text(element, "timeUsed") in ("false", "0")
    return _text(element, "phase"), "0" if is_unused else _text(element, "timeWeight") or _text(
        element, "weight"
    )


def _pick_row(element: Any) -> Row:
    row = {}
    for comment in element.iterchildren("{*}comment"):
        name = (comment.get("id") or _text(comment, "id")).rpartition("/")[2]
        name = _COMMENT_NAMES.get(name, name)
        if name in _MEASURED:
            row[name] = _text(comment, "text")
    children = _children(element)
    time = _children(children.get("time"))
    back_azimuth = _children(children.get("backazimuth"))
    stream = children["waveformID"].attrib if "waveformID" in children else {}
    codes = [stream.get("networkCode", ""), stream.get("stationCode", "")]
    if "locationCode" in stream:
        codes.append(stream["locationCode"])
    return row | {
        "pick_id": element.get("publicID", ""),
        "station": ".".join(codes),
        "channel": stream.get("channelCode", ""),
        "phase": _text(children.get("phaseHint")),
        "time": _text(time.get("value")),
        "time_uncertainty_s": _text(time.get("uncertainty")),
        "back_azimuth_deg": _text(back_azimuth.get("value")),
        "back_azimuth_uncertainty_deg": _text(back_azimuth.get("uncertainty")),
        "polarity": _text(children.get("polarity")),
        "evaluation_status": _text(children.get("evaluationStatus")),
        "evaluation_mode": _text(children.get("evaluationMode")),
    }


def _add_amplitude(row: Row, element: Any) -> None:
    """The first release wrote these values only here, and not as comments on the pick."""
    if _text(element, "type") == "A" and _text(element, "unit") == "m/s":
        row.setdefault("amplitude_m_s", _text(element, "genericAmplitude", "value"))
        row.setdefault("period_s", _text(element, "period", "value"))
