"""Corrections to stations' times and magnitudes, and to the default model: given, or learned from events."""

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, cg
from scipy.spatial import KDTree

from quakeserve.client.events.locating import (
    DEPTH,
    UNKNOWNS,
    Fit,
    Locator,
    Readings,
    misfit_of,
    robust_weight,
)
from quakeserve.client.events.stations import station_name
from quakeserve.client.events.velocity import DEFAULT_VP_VS, GUESS_SPREADS, WAVE_COUNT, guessed_model
from quakeserve.common.columns import aliases_of
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice
from quakeserve.common.tables import number_column, read_table, refuse_rows, table_notices, text_column
from quakeserve.stations.codes import StationIndex, split_station

CorrectionsLike: TypeAlias = str | Path | pd.DataFrame

_ALIASES = aliases_of(
    "network",
    station="id",
    magnitude_correction="ml_correction correction magnitude ml",
    p_delay_s="p_delay p_correction",
    s_delay_s="s_delay s_correction",
)
_LIMITS = {"magnitude_correction": 3.0, "p_delay_s": 10.0, "s_delay_s": 20.0}
DELAYS = ["p_delay_s", "s_delay_s"]

FEWEST_EVENTS = 15  # to learn from
_FEWEST_READINGS = 5  # for a sensor to have a correction
_STEPS = 6
_CROWD = 20  # events in one place that tell half as much as any number could
_TRIAL_CHANGE = 0.7  # of a spread, each way: enough for its effect to stand above the tables' own errors
_READING_VARIANCES = 1.5  # of one magnitude, in units of the variance among stations


class Corrections:
    """A row for NET.STA holds for all the station's sensors, but for one that has a row for NET.STA.LOC.

    `given` names the columns that the table has.
    """

    def __init__(self, source: CorrectionsLike | None) -> None:
        self.given: set[str] = set()
        self._rows: dict[tuple[str, ...], tuple[float, ...]] = {}
        self._table_notices: list[Notice] = []
        self._path = ""
        if source is not None:
            self._read(source if isinstance(source, pd.DataFrame) else Path(source))

    def _read(self, source: Path | pd.DataFrame) -> None:
        table = read_table(source, ("station",), aliases=_ALIASES)
        self._path = table.attrs["path"]
        self._table_notices = table_notices(table, _ALIASES)
        self.given = {column for column in _LIMITS if column in table}
        if not self.given:
            raise InputError(f"{self._path} has no corrections; add a column {', or '.join(_LIMITS)}.")
        columns = []
        for column, limit in _LIMITS.items():
            values = np.nan_to_num(number_column(table, column))
            refuse_rows(table, column, np.abs(values) > limit, f"Give a value from {-limit:g} to {limit:g}.")
            columns.append(values.tolist())

        keys = []
        for network, name in zip(text_column(table, "network"), text_column(table, "station"), strict=True):
            named_network, station, location = split_station(name.upper())
            key = (named_network or network.upper(), station)
            keys.append(key if location is None else (*key, location))
        refuse_rows(table, "station", pd.Series(keys).duplicated(), "It has a row already; keep one.")
        self._rows = dict(zip(keys, zip(*columns, strict=True), strict=True))

    def by_sensor(self, names: list[str]) -> tuple[pd.DataFrame, list[Notice]]:
        """A row for each NET.STA.LOC, with zeros where none is given."""
        index = StationIndex(self._rows)
        keys = [max(index.find_name(name), key=len, default=()) for name in names]
        table = pd.DataFrame([self._rows.get(key, (0, 0, 0)) for key in keys], names, list(_LIMITS), float)
        unused = [".".join(key).lstrip(".") for key in sorted(self._rows.keys() - set(keys))]
        if not unused:
            return table, self._table_notices
        reason = f"rows that match no station with picks: {len(unused):,} (the first is {unused[0]})"
        return table, [*self._table_notices, Notice("warning", self._path, reason)]


def corrections_table(by_sensor: pd.DataFrame) -> pd.DataFrame:
    """In the form that `Corrections` reads. A station with one sensor is named NET.STA."""
    stations = by_sensor.index.map(station_name)
    names = stations.where(~stations.duplicated(keep=False), by_sensor.index)
    return (by_sensor + 0.0).set_axis(names).rename_axis("station").reset_index()


def learn_magnitude_corrections(event: np.ndarray, sensor: pd.Series, magnitude: pd.Series) -> pd.Series:
    """By sensor, what brings it into line with the others. The network's own level does not change."""
    table = pd.DataFrame({"event": event, "sensor": sensor, "magnitude": magnitude}).dropna()
    table = table[table.groupby("event")["magnitude"].transform("size") >= 3]
    counts = table["sensor"].value_counts()
    belief = (counts / (counts + _READING_VARIANCES)).where(counts >= _FEWEST_READINGS, 0)
    correction = belief * 0.0
    for _ in range(_STEPS if belief.any() else 0):
        corrected = table["magnitude"] + table["sensor"].map(correction)
        shortfall = corrected.groupby(table["event"]).transform("mean") - table["magnitude"]
        correction = shortfall.groupby(table["sensor"]).median()
        correction = belief * (correction - correction[belief > 0].median())
    return correction.round(2)


def learn_times(
    locator: Locator,
    hypocentres: np.ndarray,
    readings: Readings,
    sensor: np.ndarray,
    *,
    model: bool,
    delays: bool,
    on_progress: Callable[[float], None],
) -> tuple[Locator, np.ndarray]:
    """Fit the events again, together with the default `model`, the sensors' `delays`, both or neither.

    Each keeps to what is usual unless the picks say otherwise. So what many events cannot tell apart, such
    as a shift of one cluster and a trend in the delays, stays as it was. `sensor` numbers each reading's.

    Returns a locator that expects the residuals that remain, and [sensor, P and S] delays.
    """
    stations = locator.stations
    ground_km = float(np.median(stations.ground_km))
    if model:  # what the events' own stretches have in common now belongs to the model
        doubts = locator.doubts._replace(stretch=locator.doubts.stretch / 3, far_s=locator.doubts.far_s / 4)
        # One cluster says little of the model above it, as its depth and the delays can trade off.
        is_spread = (
            math.dist(*np.percentile(hypocentres[:, :DEPTH], (25, 75), axis=0)) > locator.settings.spacing_km
        )
        doubts = doubts._replace(deepening=doubts.deepening / (3 if is_spread else 1.7))
        locator = locator.changed(doubts=doubts)
    spreads_s = _delay_spreads_s(locator, hypocentres, readings, sensor) * delays
    at_sensor = sparse.csr_matrix((np.ones(len(sensor)), sensor, np.arange(len(sensor) + 1)))
    shares = np.where(readings.is_s, DEFAULT_VP_VS, 1), readings.is_s
    delay_columns = sparse.hstack(
        [
            at_sensor.multiply((share * spread_s[sensor])[:, None])
            for share, spread_s in zip(shares, spreads_s, strict=True)
        ]
    )
    # In standard deviations: the changes to the model, and then the terms of the delays.
    terms = np.zeros(len(GUESS_SPREADS) + delay_columns.shape[1])
    change, delay_terms = np.split(terms, [len(GUESS_SPREADS)])
    model_columns = np.zeros((len(sensor), len(change)))
    corrected = readings
    before_km = hypocentres[:, :DEPTH]
    for step in range(_STEPS if model or delays else 0):
        on_progress(step / _STEPS)
        if step == _STEPS // 2:  # an event may have settled at the wrong depth in the first model
            hypocentres = locator.solve(hypocentres, corrected).hypocentres
        hypocentres = locator.improve(hypocentres, corrected)
        fit = locator.compare(hypocentres, corrected)
        if model and step % 3 == 0:
            model_columns = _model_columns(locator, ground_km, change, hypocentres, readings, fit)
        columns = sparse.hstack([model_columns, delay_columns], "csr")
        terms += _joint_step(locator, hypocentres, corrected, fit, columns, terms)
        np.clip(change, -3, 3, out=change)
        if model:
            locator = locator.changed(model=guessed_model(ground_km, change * GUESS_SPREADS))
        corrected = replace(readings, time_s=readings.time_s - delay_columns @ delay_terms)

    hypocentres = locator.improve(hypocentres, corrected)
    p_s, s_only_s = delay_terms.reshape(2, -1) * spreads_s
    delays_s = np.column_stack([p_s, DEFAULT_VP_VS * p_s + s_only_s])
    # Where the events moved far, the Earth is unusual, and the move is no better known than to a half.
    moved_km = float(np.median(np.linalg.norm(hypocentres[:, :DEPTH] - before_km, axis=1)))
    locator = locator.changed(doubts=locator.doubts._replace(least_km=moved_km / 2))
    return _with_fitted_doubts(locator, hypocentres, corrected), delays_s


def _delay_spreads_s(
    locator: Locator, hypocentres: np.ndarray, readings: Readings, sensor: np.ndarray
) -> np.ndarray:
    """[2, sensor] the usual size of a P delay, and of what an S delay adds to the one that this implies."""
    counts = np.bincount(sensor)
    p_travel_s = locator.compare(hypocentres, readings).travel_s / np.where(readings.is_s, DEFAULT_VP_VS, 1)
    mean_s = np.minimum(
        np.bincount(sensor, p_travel_s) / np.maximum(counts, 1), locator.settings.width_km / 5
    )
    return np.tile(np.hypot(2 * locator.doubts.floor_s, 0.02 * mean_s) * (counts >= _FEWEST_READINGS), (2, 1))


def _model_columns(
    locator: Locator,
    ground_km: float,
    change: np.ndarray,
    hypocentres: np.ndarray,
    readings: Readings,
    fit: Fit,
) -> np.ndarray:
    """[reading, term] how its travel time follows each change to the model."""
    ray = readings.slot % WAVE_COUNT, fit.distance_km, hypocentres[readings.event, DEPTH], ground_km
    trials = change + _TRIAL_CHANGE * np.r_[np.eye(len(change)), -np.eye(len(change))]
    models = (guessed_model(ground_km, trial * GUESS_SPREADS) for trial in trials)
    times_s = np.array([locator.tabulate(one, np.array([ground_km])).rays(*ray).time_s for one in models])
    return (times_s[: len(change)] - times_s[len(change) :]).T / (2 * _TRIAL_CHANGE)


def _joint_step(
    locator: Locator,
    hypocentres: np.ndarray,
    readings: Readings,
    fit: Fit,
    columns: sparse.csr_matrix,
    terms: np.ndarray,
) -> np.ndarray:
    """The least-squares change of the shared terms, with every hypocentre free to follow."""
    error_s = locator.weighing_error_s(readings, fit)
    # Events close together share their paths' errors, so a crowd of them tells little more than a few do.
    places_km = hypocentres[:, : DEPTH + 1]
    crowd = KDTree(places_km).query_ball_point(places_km, locator.settings.spacing_km / 2, return_length=True)
    belief = 1 / (1 + (crowd - 1) / _CROWD)
    weight = robust_weight(fit.residual_s / error_s) / error_s**2 * belief[readings.event]
    top_km = locator.stations.ground_at(hypocentres[:, :2])
    _, normal, gradient = locator.equations(hypocentres, readings, error_s, top_km)
    inverse = np.linalg.inv(normal * belief[:, None, None])
    count = len(weight)
    own = (readings.event[:, None] * UNKNOWNS + np.arange(UNKNOWNS)).ravel()
    slopes = sparse.csr_matrix((fit.slopes.T.ravel(), own, np.arange(count + 1) * UNKNOWNS))
    precision = robust_weight(terms) / robust_weight(np.zeros(1))  # a few stations have very large delays
    precision[: len(GUESS_SPREADS)] = 1

    def followed_s(pull: np.ndarray) -> np.ndarray:
        return slopes @ np.einsum("eij,ej->ei", inverse, pull.reshape(-1, UNKNOWNS)).ravel()

    def product(step: np.ndarray) -> np.ndarray:
        later_s = columns @ step
        return columns.T @ (weight * (later_s - followed_s(slopes.T @ (weight * later_s)))) + precision * step

    side = (
        columns.T @ (weight * (fit.residual_s - followed_s(gradient * belief[:, None]))) - precision * terms
    )
    scaling = sparse.diags(1 / (columns.power(2).T @ weight + precision))
    return cg(LinearOperator(scaling.shape, product, dtype=float), side, rtol=1e-4, maxiter=300, M=scaling)[0]


def _with_fitted_doubts(locator: Locator, hypocentres: np.ndarray, readings: Readings) -> Locator:
    fit = locator.compare(hypocentres, readings)
    counts = np.bincount(readings.event)[readings.event]
    residual_s = fit.residual_s * np.sqrt(counts / (counts - 4))  # a hypocentre takes up some of each error
    doubts = locator.doubts
    trials = [
        locator.changed(
            doubts=doubts._replace(floor_s=doubts.floor_s * floor, fraction=doubts.fraction * path)
        )
        for floor in (0.5, 1, 2)
        for path in (0.5, 0.7, 1, 1.4)
    ]

    def misfit(trial: Locator) -> float:
        error_s = trial.expected_error_s(readings, fit)
        return float((misfit_of(residual_s / error_s) + np.log(error_s)).sum())

    return min(trials, key=misfit)
