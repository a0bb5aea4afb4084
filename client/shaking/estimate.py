"""From an event, sites and observations to predicted shaking and its files."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

import numpy as np
import pandas as pd

from quakeserve.archives.archive import Sources
from quakeserve.catalogues.event_tables import Earthquake, EarthquakeLike, read_earthquake
from quakeserve.client.picking.picker import parse_units
from quakeserve.client.shaking import inputs
from quakeserve.client.shaking.inputs import (
    PGA,
    Evidence,
    Recordings,
    ShakingSettings,
    WaveformWindow,
    predict,
    shaking_settings,
    site_rows,
)
from quakeserve.common.atomic import atomic_path
from quakeserve.common.coverage import Coverage, counted_reasons, reasons_outside
from quakeserve.common.errors import InputError
from quakeserve.common.figures import save_figure
from quakeserve.common.geography import distance_km, wrap_longitude
from quakeserve.common.notices import count_of
from quakeserve.common.outputs import is_picture, require_suffix
from quakeserve.common.tables import write_table
from quakeserve.common.times import TimeLike, to_ns
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.codes import Renames, RenamesLike
from quakeserve.stations.inventory import InventoryLike, read_inventory
from quakeserve.stations.sites import PLACE, Grid, SitesLike, read_observations, read_sites

TABLE_SUFFIXES = (".csv", ".geojson", ".json")
_SIGNIFICANT_DIGITS = 5
_ROWS_AT_ONCE = 50_000

# Amplitudes this many ln units above the equation at the largest training magnitude are beyond the model.
_BEYOND_TRAINING_LN = 2.0
_SAME_PLACE_KM = 0.005


@dataclass(frozen=True, eq=False, repr=False)
class Shaking:
    """The peak ground acceleration (PGA) that `Client.shaking` predicts at each site.

    Attributes:
        event: The earthquake that was given. In early warning it is the model's estimate, whose depth is
            only a typical one.
        task: "forecast", "interpolation" or "early warning".
        stations: The observing stations that were used, as [n, 3]: latitude, longitude and PGA in gal,
            which is 0 where it is not known.
        warnings: What was left out or blank, and why.
        model: The model's name.
        grid: The grid, if the sites were one.
        station_names: A name for each row of `stations`, which is empty where none was given.
    """

    _table: pd.DataFrame
    event: Earthquake
    task: str
    stations: np.ndarray
    warnings: list[str]
    model: str
    grid: Grid | None = None
    station_names: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self._table)

    def __repr__(self) -> str:
        event, pga_gal = self.event, self._table.pga_gal
        sites = count_of(int(pga_gal.count()), "site")
        estimated = "an estimated " if self.task == "early warning" else ""
        return (
            f"{self.task.capitalize()} for {estimated}M {event.magnitude:.1f} "
            f"at {event.latitude_deg:.3f}, {event.longitude_deg:.3f}"
            + (f", from {count_of(len(self.stations), 'station')}" if len(self.stations) else "")
            + f": PGA {pga_gal.min():.3g} to {pga_gal.max():.3g} gal at {sites}"
        )

    def to_dataframe(self) -> pd.DataFrame:
        """A row a site, in the order given. `pga_gal` is the median; `sigma_ln` is the spread of its ln.

        Both are NaN at a site outside the model's range, and `reason` then says why.
        """
        return self._table.copy()

    def write(self, path: str | Path) -> None:
        """Write a file atomically.

        Args:
            path: Ends in .csv, in .geojson or .json, or for a map in .png, .pdf or .svg.
        """
        path = Path(path)
        require_suffix(path, *TABLE_SUFFIXES, pictures=True)
        if is_picture(path):
            from quakeserve.client.shaking.maps import shaking_map

            stations = self.stations, self.station_names
            save_figure(shaking_map(self._table, self.grid, self.event, *stations, repr(self)), path)
            return
        write = self.write_csv if path.suffix.lower() == ".csv" else self.write_geojson
        with atomic_path(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
            write(file)

    def _for_files(self) -> pd.DataFrame:
        """Rounded, and in early warning with the estimate on each row."""
        table = self._table.assign(
            pga_gal=[float(f"{pga:.{_SIGNIFICANT_DIGITS}g}") for pga in self._table.pga_gal]
        )
        if self.task != "early warning":
            return table
        return table.assign(
            source_latitude_deg=round(self.event.latitude_deg, 4),
            source_longitude_deg=round(self.event.longitude_deg, 4),
            source_magnitude=round(self.event.magnitude, 2),
        )

    def write_csv(self, file: TextIO) -> None:
        """Write the table as CSV.

        Args:
            file: An open text file.
        """
        write_table(self._for_files(), file)

    def write_geojson(self, file: TextIO) -> None:
        """Write a FeatureCollection of points, with the event and the warnings as further members.

        Args:
            file: An open text file.
        """
        event = {name: round(value, 4) for name, value in vars(self.event).items() if name != "origin_ns"}
        head = {"model": self.model, "task": self.task, "event": event, "warnings": self.warnings}
        file.write(json.dumps({"type": "FeatureCollection", **head})[:-1] + ', "features": [\n')
        table = self._for_files()
        table[PLACE[1]] = wrap_longitude(table[PLACE[1]]).round(7)
        for first in range(0, len(table), _ROWS_AT_ONCE):
            rows = table.iloc[first : first + _ROWS_AT_ONCE].to_dict("records")
            separator = ",\n" if first else ""
            file.write(separator + ",\n".join(json.dumps(_feature(row)) for row in rows))
        file.write("\n]}\n")


def _feature(row: dict[str, Any]) -> dict[str, Any]:
    point = {"type": "Point", "coordinates": [row.pop(PLACE[1]), row.pop(PLACE[0])]}
    properties = {name: None if value == "" or value != value else value for name, value in row.items()}
    return {"type": "Feature", "geometry": point, "properties": properties}


# From an event, sites and observations to a `Shaking` result.


def _known_event(
    earthquake: Earthquake,
    observed: pd.DataFrame | None,
    recordings: Recordings | None,
    settings: ShakingSettings,
    notices: list[str],
) -> Evidence:
    stations = waveform = None
    if observed is not None and recordings is not None:
        raise InputError("Give `observed` or `waveforms`, not both: PGA is measured from the waveforms.")
    if observed is not None:
        stations = inputs.from_table(observed, notices)
    elif recordings is not None:
        stations, waveform = inputs.from_complete_records(recordings, earthquake, settings.window, notices)
    if stations is not None and len(stations):
        is_used = inputs.plausible(stations, earthquake.values, settings, notices)
        stations, waveform = stations[is_used], None if waveform is None else waveform[is_used]
    return Evidence(earthquake.values, stations, waveform)


def _first_seconds(
    recordings: Recordings,
    first_p: TimeLike,
    seconds: float,
    window: WaveformWindow,
    coverage: Coverage,
    notices: list[str],
) -> Evidence:
    if not seconds >= 0:
        raise InputError(f"The `seconds` since the first P must be 0 or more, not {seconds}.")
    if seconds > window.after_s:
        notices.append(f"The model reads {window.after_s:g} s after the first P; later samples are not used.")
    return inputs.from_first_seconds(
        recordings, to_ns(first_p), min(seconds, window.after_s), window, coverage, notices
    )


def _refuse_too_strong(evidence: Evidence, event: np.ndarray, settings: ShakingSettings) -> None:
    """An estimated magnitude saturates, so the amplitudes must tell of an event beyond the training range."""
    if evidence.stations is None or evidence.waveform is None:
        return
    largest = settings.coverage.magnitude[1]
    usual = settings.equation.ln_pga(np.array([*event[:3], largest]), evidence.stations)
    if (np.abs(evidence.waveform).max((1, 2)) >= np.exp(usual + _BEYOND_TRAINING_LN)).any():
        raise InputError(
            f"The waveforms are far stronger than those of magnitude {largest:g}, the largest that the model "
            "was trained on, so it would underestimate this event. If the event is small, check the units."
        )


def _names_at(places: np.ndarray, tables: list[pd.DataFrame]) -> tuple[str, ...]:
    """The name of each of `places` [n, 2], from the first of the tables that has a station there."""
    if not len(places):
        return ()
    named = pd.concat([table[table.station_id != ""] for table in tables])
    named_places = named[PLACE].to_numpy()
    matches = (named.station_id[distance_km(place, named_places) < _SAME_PLACE_KM] for place in places)
    return tuple(match.iloc[0].rstrip(".") if len(match) else "" for match in matches)


def estimate_shaking(
    runner: Runner,
    event: EarthquakeLike | None,
    sites: SitesLike,
    observed: pd.DataFrame | str | Path | None = None,
    *,
    waveforms: Sources | None = None,
    inventory: InventoryLike | None = None,
    units: str | None = None,
    origin_time: TimeLike | None = None,
    first_p: TimeLike | None = None,
    seconds: float | None = None,
    rename: RenamesLike = None,
) -> Shaking:
    """See `Client.shaking`."""
    name = runner.manifest.name
    settings = shaking_settings(runner.manifest)
    coverage = settings.coverage
    earthquake = None if event is None else read_earthquake(event, origin_time)
    table = read_sites(sites, earthquake.origin_ns if earthquake else None)
    measured = None if observed is None else read_observations(observed)
    given = [table] if measured is None else [measured, table]
    notices = [str(notice) for one in given for notice in one.attrs.get("notices", ())]
    recordings = None
    if waveforms is not None:
        stations = None if inventory is None else read_inventory(inventory)
        recordings = Recordings(waveforms, stations, parse_units(units), table, Renames.parse(rename))
    elif inventory is not None or units is not None or rename:
        raise InputError(
            "`inventory`, `units` and `rename` describe `waveforms`; give those too. "
            "StationXML may be the `sites`."
        )

    if settings.early_warning and settings.window:
        if recordings is None or first_p is None or seconds is None or earthquake or observed is not None:
            raise InputError(
                f"{name} is an early-warning model. Give it `waveforms`, the time of the `first_p` and "
                "the `seconds` since then, and no `event` or `observed`."
            )
        evidence = _first_seconds(recordings, first_p, seconds, settings.window, coverage, notices)
    elif earthquake is None or first_p is not None or seconds is not None:
        raise InputError(
            f"{name} needs an `event`, and takes no `first_p` or `seconds`. For partial waveforms, "
            "train an early-warning model, as the manual's page on shaking shows."
        )
    else:
        coverage.require_event(earthquake.values, name)
        evidence = _known_event(earthquake, measured, recordings, settings, notices)

    rows = site_rows(table)
    answer = predict(runner, settings, evidence, rows)
    if earthquake is None:
        latitude, longitude = answer["epicentre_deg"].tolist()
        magnitude = float(np.clip(answer["magnitude"][0], -3, 10))
        place = min(max(latitude, -90), 90), float(wrap_longitude(longitude))
        earthquake = Earthquake(*place, settings.typical_event[2], magnitude)
        _refuse_too_strong(evidence, earthquake.values, settings)
        coverage.require_event(earthquake.values, name)
    pga_gal = np.exp(answer["ln_pga"].astype(float))
    reasons = settings.site_reasons(earthquake.values[:2], rows)
    # A point source overstates shaking near a large rupture.
    too_strong = reasons_outside({"pga_gal": pga_gal}, {"pga_gal": (0, settings.largest_pga_gal)})
    reasons = np.where(reasons == "", too_strong, reasons)
    blanks = counted_reasons(reasons, "sites are blank")
    if (is_blank := reasons != "").all():
        raise InputError(f"{name} can answer at none of these sites. {' '.join(blanks)}")
    used = np.zeros((0, PGA + 1)) if evidence.stations is None else evidence.stations
    table = table.assign(
        distance_km=distance_km(earthquake.values[:2], rows[:, :2]).round(2),
        pga_gal=np.where(is_blank, np.nan, pga_gal),
        sigma_ln=np.where(is_blank, np.nan, answer["sigma_ln"].astype(float).round(3)),
        extrapolated=is_blank,
        reason=reasons,
    )
    if recordings is not None and recordings.inventory is not None:
        time_ns = earthquake.origin_ns if first_p is None else to_ns(first_p)
        given.insert(0, read_sites(recordings.inventory, time_ns))
    return Shaking(
        table,
        earthquake,
        "early warning" if settings.early_warning else "interpolation" if len(used) else "forecast",
        used[:, [0, 1, PGA]],
        blanks + notices,
        name,
        sites if isinstance(sites, Grid) else None,
        _names_at(used[:, :2], given),
    )
