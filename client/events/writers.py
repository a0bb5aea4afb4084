"""Events as tables, QuakeML 1.2 and SeisComP XML, written as they are found. Each file appears whole."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import fields, replace
from itertools import islice
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

import pandas as pd

from quakeserve.catalogues.picks import UNNAMED, Creator, Pick, identifier
from quakeserve.catalogues.xml_writing import (
    QUAKEML,
    SCML,
    Dialect,
    check_codes,
    element,
    quantity,
    waveform_id,
)
from quakeserve.client.events.catalogue import EventTables
from quakeserve.common.atomic import atomic_path
from quakeserve.common.geography import KM_PER_DEGREE
from quakeserve.common.outputs import require_suffix
from quakeserve.common.tables import TableWriter
from quakeserve.common.times import format_time

_CONFIDENCE_PERCENT = 68.3
_PICK_FIELDS = [field.name for field in fields(Pick)]
TABLE_SUFFIXES = (".csv", ".parquet")
_DIALECTS = {".xml": QUAKEML, ".qml": QUAKEML, ".quakeml": QUAKEML, ".scml": SCML}

Write = Callable[[EventTables], None]


def arrivals_path(path: Path) -> Path:
    return path.with_name(f"{path.stem}.arrivals{path.suffix}")


def files_written(paths: Sequence[Path]) -> list[Path]:
    """A table of events has its arrivals in a second file."""
    require_suffix(paths, *TABLE_SUFFIXES, *_DIALECTS)
    return [*paths, *(arrivals_path(path) for path in paths if path.suffix.lower() in TABLE_SUFFIXES)]


def check_station_names(paths: Sequence[Path], names: Iterable[str]) -> None:
    """Refuse before the work, and not after it, a name that XML cannot hold."""
    if any(path.suffix.lower() in _DIALECTS for path in paths):
        for name in names:
            check_codes(name.split("."))


@contextmanager
def event_writer(paths: Sequence[Path], velocity_model: str, creator: Creator = UNNAMED) -> Iterator[Write]:
    with ExitStack() as stack:
        writers = [
            stack.enter_context(
                _tables(path)
                if path.suffix.lower() in TABLE_SUFFIXES
                else _xml(path, velocity_model, creator)
            )
            for path in paths
        ]

        def write(tables: EventTables) -> None:
            for writer in writers:
                writer(tables)

        yield write


@contextmanager
def _tables(path: Path) -> Iterator[Write]:
    with TableWriter(path) as events, TableWriter(arrivals_path(path)) as arrivals:

        def write(tables: EventTables) -> None:
            events.write(tables.events)
            arrivals.write(tables.arrivals)

        yield write


@contextmanager
def _xml(path: Path, velocity_model: str, creator: Creator) -> Iterator[Write]:
    dialect = _DIALECTS[path.suffix.lower()].signed(creator)
    with atomic_path(path) as scratch, scratch.open("w", encoding="utf-8") as file:
        file.write(dialect.header.replace("quakeserve/picks", "quakeserve/events"))
        yield lambda tables: file.writelines(event_elements(tables, dialect, velocity_model))
        file.write(dialect.footer)


def event_elements(tables: EventTables, dialect: Dialect, velocity_model: str) -> Iterator[str]:
    """The text of each event, to go between the dialect's header and footer."""
    arrivals = _rows(tables.arrivals)
    counts = tables.arrivals["event_id"].value_counts()
    for event in _rows(tables.events):
        parts = _EventParts(event, list(islice(arrivals, counts[event.event_id])), dialect, velocity_model)
        yield parts.quakeml() if dialect.is_quakeml else parts.scml()


def _rows(table: pd.DataFrame) -> Iterator[Any]:
    """Named tuples, with None for what is blank."""
    table = table.assign(time_ns=table["time"].astype("int64")).drop(columns="time")
    return table.astype(object).where(table.notna(), None).itertuples(index=False)


def _pick(arrival: Any) -> Pick:
    values = {name: getattr(arrival, name) for name in _PICK_FIELDS}
    for name in ("polarity", "magnitude_type", "model"):
        values[name] = values[name] or None
    return Pick(**values)


def _wrap(tag: str, *parts: str, public_id: str | None = None) -> str:
    attribute = "" if public_id is None else f" publicID={quoteattr(public_id)}"
    return f"<{tag}{attribute}>{''.join(parts)}</{tag}>\n"


class _EventParts:
    """SeisComP's schema fixes the order of elements and QuakeML's does not, so both use SeisComP's."""

    def __init__(self, event: Any, arrivals: list[Any], dialect: Dialect, velocity_model: str) -> None:
        self._event = event
        self._arrivals = [(arrival, _pick(arrival)) for arrival in arrivals]
        self._measured = [pair for pair in self._arrivals if pair[0].station_magnitude is not None]
        self._dialect = dialect
        self._is_quakeml = dialect.is_quakeml
        self._p_arrivals = {
            pick.codes[:2]: arrival
            for arrival, pick in self._arrivals
            if pick.phase == "P" and not self._is_quakeml
        }
        self._velocity_model = velocity_model
        self._id = dialect.public_id(identifier(event.event_id))
        self._origin_id = f"{self._id}.origin"
        self._magnitude_id = None if event.magnitude is None else f"{self._id}.magnitude"

    def quakeml(self) -> str:
        origin = _wrap("origin", self._origin(), public_id=self._origin_id)
        return _wrap(
            "event", self._summary(), self._readings(), origin, self._magnitudes(), public_id=self._id
        )

    def scml(self) -> str:
        origin = _wrap("origin", self._origin(), self._magnitudes(), public_id=self._origin_id)
        event = _wrap(
            "event", self._summary(), element("originReference", self._origin_id), public_id=self._id
        )
        return self._readings() + origin + event

    def _summary(self) -> str:
        preferred = element("preferredOriginID", self._origin_id)
        return preferred + element("preferredMagnitudeID", self._magnitude_id) + self._dialect.creation_info()

    def _readings(self) -> str:
        parts = [self._dialect.pick(pick, self._pick_id(row)) for row, pick in self._arrivals]
        for row, pick in self._measured:
            measured = replace(pick, magnitude_type=self._event.magnitude_type)
            parts.append(self._dialect.ml_amplitude(measured, self._amplitude_pick_id(row, pick)))
        return "".join(parts)

    def _pick_id(self, arrival: Any) -> str:
        return self._dialect.kept_id(arrival.pick_id)

    def _amplitude_pick_id(self, arrival: Any, pick: Pick) -> str:
        """SeisComP's scmag reads only the amplitudes that refer to a P."""
        return self._pick_id(self._p_arrivals.get(pick.codes[:2], arrival))

    def _length(self, length_km: float) -> float:
        return round(length_km * 1000) if self._is_quakeml else length_km

    def _origin(self) -> str:
        event = self._event
        distances_km = [arrival.epicentral_distance_km for arrival, _ in self._arrivals]
        quality = _wrap(
            "quality",
            element("associatedPhaseCount", event.picks),
            element("usedPhaseCount", event.picks),
            element("associatedStationCount", event.stations),
            element("usedStationCount", event.stations),
            element("standardError", event.rms_s),
            element("azimuthalGap", event.azimuthal_gap_deg),
            element("maximumDistance", _degrees(max(distances_km))),
            element("minimumDistance", _degrees(min(distances_km))),
        )
        uncertainty = _wrap(
            "originUncertainty" if self._is_quakeml else "uncertainty",
            element("horizontalUncertainty", self._length(event.horizontal_error_km)),
            element("preferredDescription", "horizontal uncertainty"),
            element("confidenceLevel", _CONFIDENCE_PERCENT),
        )
        parts = [
            quantity("time", format_time(event.time_ns), event.time_error_s),
            quantity("latitude", event.latitude),
            quantity("longitude", event.longitude),
            quantity("depth", self._length(event.depth_km), self._length(event.depth_error_km)),
            element("depthType", "from location" if event.depth_constrained else "other"),
            element("methodID", self._dialect.public_id("quakeserve")),
            element("earthModelID", self._dialect.public_id(identifier(self._velocity_model))),
            quality,
            uncertainty,
            self._dialect.provenance(),
            self._dialect.comment(self._origin_id, "quality", event.quality),
            self._dialect.comment(self._origin_id, "depth_constrained", str(event.depth_constrained).lower()),
        ]
        return "".join(parts + [self._arrival(arrival) for arrival, _ in self._arrivals])

    def _arrival(self, arrival: Any) -> str:
        pick_id = self._pick_id(arrival)
        return _wrap(
            "arrival",
            element("pickID", pick_id),
            element("phase", arrival.phase_name),
            element("timeCorrection", arrival.delay_s or None),
            element("azimuth", arrival.azimuth_deg),
            element("distance", _degrees(arrival.epicentral_distance_km)),
            element("timeResidual", arrival.residual_s),
            "" if self._is_quakeml else element("timeUsed", "true"),
            # Without this, SeisComP's locators take in the pick's back-azimuth.
            "" if self._is_quakeml else element("backazimuthUsed", "false"),
            element("timeWeight" if self._is_quakeml else "weight", arrival.weight),
            public_id=f"{pick_id}.arrival" if self._is_quakeml else None,
        )

    def _magnitudes(self) -> str:
        event = self._event
        if self._magnitude_id is None:
            return ""
        value_tag = "mag" if self._is_quakeml else "magnitude"
        stations = []
        contributions = []
        for arrival, pick in self._measured:
            amplitude_id = f"{self._amplitude_pick_id(arrival, pick)}.ML"
            own_id = f"{amplitude_id}.magnitude"
            stations.append(
                _wrap(
                    "stationMagnitude",
                    element("originID", self._origin_id),
                    quantity(value_tag, arrival.station_magnitude),
                    element("type", event.magnitude_type),
                    element("amplitudeID", amplitude_id),
                    waveform_id(pick),
                    public_id=own_id,
                )
            )
            contributions.append(
                _wrap(
                    "stationMagnitudeContribution",
                    element("stationMagnitudeID", own_id),
                    element("residual", round(arrival.station_magnitude - event.magnitude, 2)),
                    element("weight", 1),
                )
            )
        network = _wrap(
            "magnitude",
            quantity(value_tag, event.magnitude, event.magnitude_spread),
            element("type", event.magnitude_type),
            element("originID", self._origin_id),
            element("methodID", self._dialect.public_id("median")),
            element("stationCount", event.magnitude_stations),
            self._dialect.creation_info(),
            *contributions,
            public_id=self._magnitude_id,
        )
        return "".join(stations) + network


def _degrees(distance_km: float) -> float:
    return round(distance_km / KM_PER_DEGREE, 5)
