"""From an event, sites and observations to a `Shaking` result."""

from pathlib import Path

import numpy as np
import pandas as pd

from quakeserve.client.picking.picker import parse_units
from quakeserve.client.shaking import observations
from quakeserve.client.shaking.inputs import PGA, ShakingSettings, WaveformWindow, site_rows
from quakeserve.client.shaking.observations import Recordings
from quakeserve.client.shaking.requests import Evidence, predict, shaking_settings
from quakeserve.client.shaking.result import Shaking
from quakeserve.common.coverage import Coverage, counted_reasons, reasons_outside
from quakeserve.common.errors import InputError
from quakeserve.common.geography import distance_km, wrap_longitude
from quakeserve.common.times import TimeLike, to_ns
from quakeserve.runtime.runner import Runner
from quakeserve.waveforms.archive import Sources
from quakeserve.waveforms.codes import Renames, RenamesLike
from quakeserve.waveforms.earthquakes import Earthquake, EarthquakeLike, read_earthquake
from quakeserve.waveforms.inventory import InventoryLike, read_inventory
from quakeserve.waveforms.sites import PLACE, Grid, SitesLike, read_observations, read_sites

# Amplitudes this many ln units above the equation at the largest training magnitude are beyond the model.
_BEYOND_TRAINING_LN = 2.0
_SAME_PLACE_KM = 0.005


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
        stations = observations.from_table(observed, notices)
    elif recordings is not None:
        stations, waveform = observations.from_complete_records(
            recordings, earthquake, settings.window, notices
        )
    if stations is not None and len(stations):
        is_used = observations.plausible(stations, earthquake.values, settings, notices)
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
    return observations.from_first_seconds(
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
