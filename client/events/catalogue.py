"""What is said of each event and arrival: its magnitudes, its quality, and the tables that hold them."""

from collections.abc import Collection, Sequence
from dataclasses import fields, replace
from typing import NamedTuple, Self, TypeAlias

import numpy as np
import pandas as pd

from quakeserve.catalogues.picks import COLUMNS, OUR_AUTHORITY, Pick, pick_name
from quakeserve.client.events.association import Groups
from quakeserve.client.events.locating import (
    DEPTH,
    STRETCH,
    TIME,
    Locator,
    Readings,
    Solution,
    batches,
    nearer_stations_km,
    spread_ranges,
)
from quakeserve.client.events.velocity import WAVE_COUNT
from quakeserve.common.errors import InputError
from quakeserve.common.geography import azimuth_deg
from quakeserve.common.times import SECOND_NS
from quakeserve.waveforms import amplitudes

AttenuationLike: TypeAlias = str | Sequence[float]

_TIME = "datetime64[ns, UTC]"
EVENT_COLUMNS: dict[str, type | str] = {
    "event_id": str,
    "time": _TIME,
    "latitude": float,
    "longitude": float,
    "depth_km": float,
    "magnitude": float,
    "picks": int,
    "rms_s": float,
    "azimuthal_gap_deg": float,
    "horizontal_error_km": float,
    "depth_error_km": float,
    "time_error_s": float,
    "stations": int,
    "nearest_station_km": float,
    "magnitude_type": str,
    "magnitude_stations": int,
    "magnitude_spread": float,
    "quality": str,
    "depth_constrained": bool,
}
ARRIVAL_COLUMNS: dict[str, type | str] = {
    "event_id": str,
    **{
        name: str if "str" in str(field.type) else float
        for name, field in zip(COLUMNS, fields(Pick), strict=True)
    },
    "time": _TIME,
    "clipped": bool,
    "model_version": "Int64",
    "residual_s": float,
    "weight": float,
    "epicentral_distance_km": float,
    "azimuth_deg": float,
    "delay_s": float,
    "station_magnitude": float,
    "pick_id": str,
    "phase_name": str,
}
_DECIMALS = {
    **dict.fromkeys(("latitude", "longitude"), 5),
    **dict.fromkeys(("rms_s", "time_error_s", "residual_s", "weight", "delay_s"), 3),
    **dict.fromkeys(("depth_km", "horizontal_error_km", "depth_error_km", "nearest_station_km"), 3),
    **dict.fromkeys(("magnitude", "magnitude_spread", "station_magnitude", "epicentral_distance_km"), 2),
    **dict.fromkeys(("azimuthal_gap_deg", "azimuth_deg"), 1),
}

_NEAREST_KM = 1.0  # the formula has no meaning at the source
_SPREAD_OF_MAD = 1.4826  # turns a median absolute deviation into a standard deviation
_P_WAVE_SHARE = 0.3  # of the S waves' amplitude
_DISTURBING = 0.4  # another event's waves count if they are expected to be this share of an event's own
_LONGEST_WAVES_S = 300.0
_FAINT_DB = 6.0
# Of an event's own onset: a pick that joined no event casts doubt at the first, and spoils at the second.
_STRAY_SHARES = (0.7, 2.0)
_DOUBTFUL_EXCESS = 0.15  # in magnitude, about the scatter of stations


class _Grade(NamedTuple):
    """The least, or the most, that an event of one quality has."""

    stations: int
    picks: int
    gap_deg: float
    error_share: float  # its horizontal error, over its distance from its nearer stations
    log_odds: float


QUALITIES = ("A", "B", "C", "D")
_GRADES = (_Grade(7, 12, 135, 0.15, 20), _Grade(5, 8, 210, 0.25, 10), _Grade(4, 6, 300, 0.5, 3))


class Attenuation(NamedTuple):
    """ML = log10(A) + log_distance * log10(R) + per_km * R + constant, for A in nm and R in km."""

    log_distance: float = amplitudes.ML_LOG_DISTANCE
    per_km: float = amplitudes.ML_PER_KM
    constant: float = amplitudes.ML_CONSTANT

    def at(self, range_km: np.ndarray) -> np.ndarray:
        range_km = np.maximum(range_km, _NEAREST_KM)
        return self.log_distance * np.log10(range_km) + self.per_km * range_km + self.constant


def parse_attenuation(terms: AttenuationLike | None) -> Attenuation:
    if terms is None:
        return Attenuation()
    parts = terms.replace("\N{MINUS SIGN}", "-").split(",") if isinstance(terms, str) else terms
    try:
        log_distance, per_km, constant = map(float, parts)
    except (TypeError, ValueError):
        raise InputError(
            f"`attenuation` is '{terms}'; give three numbers, as in 1.11,0.00189,-2.09."
        ) from None
    attenuation = Attenuation(log_distance, per_km, constant)
    # Every ML scale agrees with Richter's to a few tenths at 100 km, so a larger difference is a mistake.
    difference = float(attenuation.at(np.array(100.0)) - Attenuation().at(np.array(100.0)))
    if not abs(difference) < 1.5:
        raise InputError(
            f"`attenuation` gives magnitudes that differ by {difference:+.1f} from the standard's at 100 km. "
            "Its terms are for nm of ground motion; if yours are for mm on a Wood-Anderson trace, subtract "
            "2.68 from the constant."
        )
    return attenuation


def amplitudes_nm(picks: pd.DataFrame) -> pd.Series:
    """NaN where there is none. A table from before `wood_anderson_nm` has it within each pick's ML."""
    range_km = np.hypot(picks["distance_km"], amplitudes.NOMINAL_DEPTH_KM)
    implied_nm = 10 ** (picks["magnitude"] - Attenuation().at(range_km))
    implied_nm = implied_nm.where(picks["magnitude_type"].isin(["ML", "MLv"]))
    measured_nm = picks["wood_anderson_nm"].fillna(implied_nm)
    return measured_nm.where((measured_nm > 0) & ~picks["clipped"])


def station_magnitudes(
    locator: Locator, groups: Groups, picks: pd.DataFrame, readings: Readings, attenuation: Attenuation
) -> pd.DataFrame:
    """By arrival: `station_magnitude` on each station's largest usable amplitude, and the `magnitude_type`.

    `picks` and `readings` are all of a stretch. A sensor that clipped on either phase gives no magnitude.
    Vertical sensors count only for an event that no horizontal one measured.
    """
    arrivals = picks.iloc[groups.pick].reset_index(drop=True).assign(row=groups.pick)
    event = groups.event
    own = groups.readings(readings)
    waves = _Waves.at(locator, groups.hypocentres, own, attenuation)
    sensor = [event, arrivals["station"], arrivals["channel"].str[:-1]]
    amplitude_nm = arrivals["wood_anderson_nm"].mask(arrivals["clipped"].groupby(sensor).transform("any"))
    is_vertical = arrivals["components"].isin(["Z", "U", "3"]) | (arrivals["magnitude_type"] == "MLv")
    has_horizontals = (amplitude_nm.notna() & ~is_vertical).groupby(event).transform("any")
    kind = np.select(
        [has_horizontals, amplitude_nm.notna().groupby(event).transform("any")], ["ML", "MLv"], "Mpick"
    )
    magnitude = np.log10(amplitude_nm.mask(is_vertical & has_horizontals)) + waves.attenuation
    magnitude += arrivals["magnitude_correction"]

    if magnitude.notna().any():
        span_s = _amplitude_spans_s(arrivals, own, waves, picks, readings)
        # The picker's distance may have ended a P's span before the S waves came.
        magnitude = magnitude.mask(~own.is_s & (span_s[1] < waves.s_time_s))
        onset = np.log10(arrivals["amplitude_m_s"].where(~own.is_s & (arrivals["amplitude_m_s"] > 0)))
        onset = (onset + waves.attenuation).groupby(event).median().to_numpy()
        is_spoilt = _is_disturbed(locator, groups, own, span_s, magnitude, onset, attenuation)
        by_sensor = arrivals.assign(is_s=own.is_s).groupby([event, "station"])
        stray_m_s = _strongest_strays_m_s(groups, picks, readings, span_s)
        stray_share = stray_m_s / by_sensor["amplitude_m_s"].transform("max")
        # Where the event has no S, the stray may be that.
        is_spoilt = is_spoilt | ((stray_share > _STRAY_SHARES[1]) & by_sensor["is_s"].transform("any"))
        is_faint = by_sensor["snr_db"].transform("max") < _FAINT_DB
        is_doubtful = is_spoilt | is_faint | (stray_share > _STRAY_SHARES[0])
        magnitude = magnitude.mask(_is_raised(magnitude, arrivals, event, is_doubtful, is_spoilt))
    rank = magnitude.groupby([event, arrivals["station_index"]]).rank(method="first", ascending=False)
    return pd.DataFrame({"station_magnitude": magnitude.where(rank == 1), "magnitude_type": kind})


def _is_raised(
    magnitude: pd.Series,
    arrivals: pd.DataFrame,
    event: np.ndarray,
    is_doubtful: pd.Series,
    is_spoilt: pd.Series,
) -> pd.Series:
    """[arrival] other waves only add to a peak, so a doubtful one is sound unless it stands above the rest.

    To drop them all would leave the stations that the event shook most. Where there is no sure peak to
    compare with, only the spoilt ones are dropped.
    """
    sure = magnitude.mask(is_doubtful).groupby([event, arrivals["station_index"]]).max()
    usual = sure.groupby(level=0).median().to_numpy()[event]
    return (is_doubtful & (magnitude > usual + _DOUBTFUL_EXCESS)) | (is_spoilt & np.isnan(usual))


class _Waves(NamedTuple):
    """An event's at a sensor. Each array is [reading], and times are without the station's delays."""

    p_time_s: np.ndarray
    s_time_s: np.ndarray
    attenuation: np.ndarray

    @classmethod
    def at(cls, locator: Locator, hypocentres: np.ndarray, readings: Readings, terms: Attenuation) -> Self:
        first = readings.slot // WAVE_COUNT * WAVE_COUNT
        p, s = (locator.compare(hypocentres, replace(readings, slot=first + wave)) for wave in (0, 1))
        _, _, depth_km, origin_s = hypocentres[readings.event, : TIME + 1].T
        range_km = np.hypot(p.distance_km, depth_km - readings.sensor_km)
        return cls(origin_s + p.travel_s, origin_s + s.travel_s, terms.at(range_km))


def _amplitude_spans_s(
    arrivals: pd.DataFrame, own: Readings, waves: _Waves, picks: pd.DataFrame, readings: Readings
) -> np.ndarray:
    """[2, arrival] from and until when the picker sought its peak. It stops at the sensor's next P."""
    delay_s = np.hypot(arrivals["distance_km"], amplitudes.NOMINAL_DEPTH_KM) * amplitudes.S_MINUS_P_S_PER_KM
    delay_s = np.where(delay_s.isna(), waves.s_time_s - waves.p_time_s, delay_s)
    p_span_s = np.vectorize(amplitudes.span_past_s_wave_s)(delay_s)
    before_s, after_s = amplitudes.S_SPAN_S
    p_times_s = pd.Series(np.where(readings.is_s, np.nan, readings.time_s), picks.index)
    next_p_s = p_times_s.groupby(picks["station"]).shift(-1).groupby(picks["station"]).bfill()
    last_s = np.fmin(own.time_s + np.where(own.is_s, after_s, p_span_s), next_p_s.to_numpy()[arrivals["row"]])
    return np.array([own.time_s - own.is_s * before_s, last_s])


def _strongest_strays_m_s(
    groups: Groups, picks: pd.DataFrame, readings: Readings, span_s: np.ndarray
) -> np.ndarray:
    """[arrival] the largest onset in its span among its sensor's picks that joined no event, or zero."""
    # The sensors' times are laid end to end, so that one search serves them all.
    lap_s = np.ptp(readings.time_s) + 2 * amplitudes.MAX_MAGNITUDE_SPAN_S
    shift_s = pd.factorize(picks["station"])[0] * lap_s
    keys_s = readings.time_s + shift_s
    strays = np.setdiff1d(np.arange(len(picks)), groups.pick)
    strays = strays[np.argsort(keys_s[strays])]
    # A P that ends the span lies outside it.
    firsts, ends = keys_s[strays].searchsorted(span_s + shift_s[groups.pick])
    row, found = spread_ranges(firsts, ends - firsts)
    strongest_m_s = np.zeros(len(groups.pick))
    np.fmax.at(strongest_m_s, row, picks["amplitude_m_s"].to_numpy()[strays[found]])
    return strongest_m_s


def _is_disturbed(
    locator: Locator,
    groups: Groups,
    own: Readings,
    span_s: np.ndarray,
    magnitude: pd.Series,
    onset: np.ndarray,
    attenuation: Attenuation,
) -> np.ndarray:
    """[arrival] do another event's waves reach its span, strongly enough to have made its peak?

    `onset` [event] is the log of its first seconds' size, which a later event cannot have raised.
    """
    order = np.argsort(groups.hypocentres[:, TIME])
    origins_s = groups.hypocentres[order, TIME]
    measured = np.flatnonzero(magnitude.notna())
    firsts = origins_s.searchsorted(span_s[0, measured] - _LONGEST_WAVES_S)
    counts = origins_s.searchsorted(span_s[1, measured]) - firsts
    upper = magnitude.groupby(groups.event).median().to_numpy()  # too high, if anything
    parts = []
    for some in batches(counts, 100_000):
        row, other = spread_ranges(firsts[some], counts[some])
        row, other = measured[some][row], order[other]
        waves = _Waves.at(locator, groups.hypocentres, replace(own[row], event=other), attenuation)
        # The S waves stay strong for longer the further they come and the larger the event, and then fade.
        strong_s = (
            waves.s_time_s + 0.3 * (waves.s_time_s - waves.p_time_s) + 1 + 2 * 10 ** (upper[other] / 2 - 2.5)
        )
        faded = np.maximum(span_s[0, row] - strong_s, 0) / (strong_s - groups.hypocentres[other, TIME])
        share = np.where(span_s[1, row] < waves.s_time_s, _P_WAVE_SHARE, (1 + faded) ** -3)
        reaches = (other != groups.event[row]) & (span_s[1, row] > waves.p_time_s) & (faded < 1)
        parts.append((row[reaches], other[reaches], (np.log10(share) - waves.attenuation)[reaches]))
    row, other, log_gain = map(np.concatenate, zip(*parts, strict=True))

    # Sizes come from the amplitudes that nothing else reaches. Where two events have only the same peaks to
    # go by, those belong to the one with the larger onsets, or else with more picks.
    is_alone = ~np.isin(np.arange(len(magnitude)), row)
    clean = magnitude.where(is_alone).groupby(groups.event).median().to_numpy()
    size = np.where(np.isnan(clean), upper, np.fmin(clean, upper))
    event = groups.event[row]
    lead = np.nan_to_num(onset[event] - onset[other], nan=0) + 1e-6 * (
        groups.count()[event] - groups.count()[other]
    )
    borrows = np.isnan(clean[other]) & (lead > 0) & (size[other] < size[event] + 0.3)
    own_gain = -_Waves.at(locator, groups.hypocentres, own[row], attenuation).attenuation
    disturbs = ~borrows & (size[other] + log_gain > size[event] + own_gain + np.log10(_DISTURBING))
    return np.isin(np.arange(len(magnitude)), row[disturbs])


def _network_magnitudes(arrivals: pd.DataFrame, kind: pd.Series) -> pd.DataFrame:
    """By event, the median of its stations' magnitudes, or without any amplitude, of its picks' own."""
    event = arrivals["event"]
    values = arrivals["station_magnitude"].where(
        kind != "Mpick", arrivals["magnitude"].mask(arrivals["clipped"])
    )
    deviations = (values - values.groupby(event).transform("median")).abs()
    count = values.groupby(event).count()
    return pd.DataFrame(
        {
            "magnitude": values.groupby(event).median(),
            "magnitude_type": kind.groupby(event).first().where(count > 0, ""),
            "magnitude_stations": count,
            "magnitude_spread": (_SPREAD_OF_MAD * deviations.groupby(event).median()).where(count > 1),
        }
    )


class EventTables(NamedTuple):
    """Events in time order, and their arrivals in the same order."""

    events: pd.DataFrame
    arrivals: pd.DataFrame

    @classmethod
    def empty(cls) -> Self:
        return cls(
            *(pd.DataFrame(columns=list(kinds)).astype(kinds) for kinds in (EVENT_COLUMNS, ARRIVAL_COLUMNS))
        )

    @classmethod
    def join(cls, parts: Collection[Self]) -> Self:
        events = pd.concat([part.events for part in parts]).sort_values("time", kind="stable")
        arrivals = pd.concat([part.arrivals for part in parts])
        rows = pd.Index(events["event_id"]).get_indexer(arrivals["event_id"])
        arrivals = arrivals.take(np.lexsort((arrivals["time"].astype("int64"), rows)))
        return cls(events.reset_index(drop=True), arrivals.reset_index(drop=True))

    def only(self, kept: pd.Series) -> Self:
        """The events that a mask marks."""
        events = self.events[kept]
        return type(self)(events, self.arrivals[self.arrivals["event_id"].isin(events["event_id"])])


def event_tables(
    locator: Locator,
    groups: Groups,
    solution: Solution,
    arrivals: pd.DataFrame,
    readings: Readings,
    magnitudes: pd.DataFrame,
    taken_ids: Collection[str],
) -> EventTables:
    """`arrivals` are the groups' placed picks, and `readings` and `magnitudes` are theirs."""
    hypocentres = solution.hypocentres
    event = groups.event
    fit = locator.compare(hypocentres, readings)
    places = locator.stations.places_of(hypocentres[:, :2])
    arrivals = arrivals.reset_index(drop=True).assign(
        event=event,
        residual_s=fit.residual_s,
        weight=solution.weight,
        delay_s=arrivals["delay_s"].to_numpy() + fit.travel_s - fit.slopes[STRETCH],
        epicentral_distance_km=fit.distance_km,
        azimuth_deg=azimuth_deg(places[event], arrivals[["latitude", "longitude"]].to_numpy()),
        station_magnitude=magnitudes["station_magnitude"].to_numpy(),
    )
    by_event = arrivals.groupby("event")
    times = pd.to_datetime(
        np.round(hypocentres[:, TIME] * 1000).astype("int64") * (SECOND_NS // 1000), utc=True
    )
    events = _network_magnitudes(arrivals, magnitudes["magnitude_type"].reset_index(drop=True)).assign(
        event_id=_event_ids(times, taken_ids),
        time=times,
        latitude=places[:, 0],
        longitude=places[:, 1],
        depth_km=hypocentres[:, DEPTH],
        picks=groups.count(),
        rms_s=np.sqrt(np.bincount(event, fit.residual_s**2) / groups.count()),
        azimuthal_gap_deg=_gaps_deg(event, arrivals["azimuth_deg"].to_numpy()),
        horizontal_error_km=solution.horizontal_error_km,
        depth_error_km=solution.depth_error_km,
        time_error_s=solution.time_error_s,
        stations=by_event["station_index"].nunique(),
        nearest_station_km=by_event["epicentral_distance_km"].min(),
        depth_constrained=solution.depth_constrained,
    )
    below_km = hypocentres[:, DEPTH] - locator.stations.ground_at(hypocentres[:, :2])
    error_share = solution.horizontal_error_km / np.hypot(nearer_stations_km(readings, fit), below_km)
    meets = [
        (events["stations"] >= grade.stations)
        & (events["picks"] >= grade.picks)
        & (events["azimuthal_gap_deg"] <= grade.gap_deg)
        & (error_share <= grade.error_share)
        & (groups.log_odds >= grade.log_odds)
        for grade in _GRADES
    ]
    meets[0] &= solution.depth_constrained
    meets[1] &= solution.held <= 0
    events["quality"] = np.select(meets, QUALITIES[:-1], QUALITIES[-1])
    arrivals["event_id"] = events["event_id"].to_numpy()[event]
    arrivals["pick_id"] = _pick_ids(arrivals)
    arrivals["time"] = pd.to_datetime(arrivals["time_ns"], utc=True)
    return EventTables.join(
        [EventTables(_finished(events, EVENT_COLUMNS), _finished(arrivals, ARRIVAL_COLUMNS))]
    )


def _finished(table: pd.DataFrame, kinds: dict[str, type | str]) -> pd.DataFrame:
    return table[list(kinds)].astype(kinds).round(_DECIMALS)


def _pick_ids(arrivals: pd.DataFrame) -> list[str]:
    """The one that each came with, or else the one that `pick` gives it in XML."""
    rows = arrivals[["pick_id", "model", "station", "channel", "phase", "time_ns"]].itertuples(index=False)
    return [
        given.removeprefix(OUR_AUTHORITY)
        or pick_name(Pick(station, channel, phase, time_ns, 1.0, model=model))
        for given, model, station, channel, phase, time_ns in rows
    ]


def _event_ids(times: pd.DatetimeIndex, taken_ids: Collection[str]) -> list[str]:
    """From origin times, so that separate runs over separate days never share one."""
    ids = []
    taken = set(taken_ids)
    for stem in times.strftime("qs%Y%m%dT%H%M%S.%f").str[:-3]:
        event_id = stem
        number = 1
        while event_id in taken:
            number += 1
            event_id = f"{stem}-{number}"
        taken.add(event_id)
        ids.append(event_id)
    return ids


def _gaps_deg(event: np.ndarray, azimuth_deg: np.ndarray) -> np.ndarray:
    """[event] the widest angle with no station. `event` is in order."""
    azimuth_deg = azimuth_deg[np.lexsort((azimuth_deg, event))]
    firsts = np.flatnonzero(np.diff(event, prepend=-1))
    lasts = np.r_[firsts[1:], len(event)] - 1
    following_deg = np.roll(azimuth_deg, -1)
    following_deg[lasts] = azimuth_deg[firsts] + 360
    return np.maximum.reduceat(following_deg - azimuth_deg, firsts)
