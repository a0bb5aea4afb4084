"""Scoring a ground-motion model on held-out events, beside its baselines."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from pydantic import Field
from scipy.special import erf, ndtri

from quakeserve.client.shaking.inputs import (
    Evidence,
    ShakingSettings,
    WaveformWindow,
    predict,
    shaking_settings,
    station_rows,
)
from quakeserve.common.errors import InputError
from quakeserve.common.geography import distance_km
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.event_records import record_data_table
from quakeserve.training.options import Options, parse_options
from quakeserve.training.recipe import recipe_data
from quakeserve.training.report import EvaluationRequest, Report
from quakeserve.training.tasks.shaking.data import Records, ShakingData
from quakeserve.waveforms.amplitudes import RATE_HZ, horizontal_peak

LEAST_SITE_RECORDS = 3  # for a station to count towards the spread of site terms
BOOTSTRAP_DRAWS = 1000
COVERAGE_PERCENTS = (68, 95)
COVERAGE_DRAWS = 200
_RANGES_KM = (5.0, 10.0, 20.0, 40.0, 80.0, 160.0)
_NUGGETS = (0.1, 0.2, 0.35, 0.5, 0.65, 0.8)
_FITTED_EVENTS = 150
_FITTED_STATIONS = 60

BINS = 6

WARNING_SECONDS = (0.5, 1, 2, 3, 4, 6, 8, 12, 17)


# What a ground-motion model is set beside, and the statistics of its residuals. All values are ln gal.


@dataclass(frozen=True)
class Mvn:
    """The conditional multivariate normal of ShakeMap. The default correlation is the paper's."""

    tau: float
    phi: float
    range_km: float = 10.0
    nugget: float = 0.001  # the share of the within-event variance that no neighbour shares

    def _covariance(self, apart_km: np.ndarray) -> np.ndarray:
        return self.tau**2 + self.phi**2 * (1 - self.nugget) * np.exp(-apart_km / self.range_km)

    def _among(self, apart_km: np.ndarray) -> np.ndarray:
        return self._covariance(apart_km) + self.phi**2 * self.nugget * np.eye(len(apart_km))

    def conditioned(
        self, sites: np.ndarray, stations: np.ndarray, residuals: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The mean residual and its deviation at `sites` [m, 2], given those at `stations` [n, 2]."""
        across = self._covariance(distance_km(stations[:, None], sites))
        weights = np.linalg.solve(self._among(distance_km(stations[:, None], stations)), across)
        return residuals @ weights, np.sqrt(self.tau**2 + self.phi**2 - (weights * across).sum(0))

    def fitted(self, events: list[tuple[np.ndarray, np.ndarray]]) -> "Mvn":
        """With the likeliest range and nugget on a grid, for each event's places and residuals."""
        rng = np.random.default_rng(0)
        samples = []
        for places, residuals in events[:: -(-len(events) // _FITTED_EVENTS)]:
            some = rng.permutation(len(places))[:_FITTED_STATIONS]
            samples.append((distance_km(places[some, None], places[some]), residuals[some]))

        def deviance(model: Mvn) -> float:
            pairs = ((model._among(apart_km), residuals) for apart_km, residuals in samples)
            return sum(np.linalg.slogdet(matrix)[1] + r @ np.linalg.solve(matrix, r) for matrix, r in pairs)

        return min(
            (Mvn(self.tau, self.phi, *pair) for pair in itertools.product(_RANGES_KM, _NUGGETS)), key=deviance
        )


def plum(sites: np.ndarray, stations: np.ndarray, ln_peaks: np.ndarray, radius_km: float) -> np.ndarray:
    """The largest peak so far within the radius. A site with no station that near takes the nearest."""
    apart_km = distance_km(sites[:, None], stations)
    near = apart_km <= np.maximum(radius_km, apart_km.min(1, keepdims=True))
    return np.where(near, ln_peaks, -np.inf).max(1)


def with_terms(rows: pd.DataFrame) -> pd.DataFrame:
    """One method's predictions with `residual` and `event_term`, which uses seen stations only."""
    residual = rows.truth - rows.predicted
    event_term = residual.where(rows.seen).groupby(rows.event).transform("mean")
    return rows.assign(residual=residual, event_term=event_term)


def residual_statistics(rows: pd.DataFrame) -> dict[str, float]:
    """Of rows from `with_terms`."""
    within = rows.residual - rows.event_term
    by_record = within.groupby([rows.station, rows.event]).mean()
    site_terms = by_record.groupby(level=0).agg(["mean", "count"])
    scores = (rows.residual / rows.sigma).abs().dropna()
    return {
        "records": len(by_record),
        "R2": 1 - (rows.residual**2).mean() / max(rows.truth.var(ddof=0), 1e-12),
        "bias": rows.residual.mean(),
        "sigma": rows.residual.std(),
        "tau": rows.groupby("event").event_term.first().std() if rows.seen.all() else np.nan,
        "phi": within.std(),
        "phi_site": site_terms["mean"][site_terms["count"] >= LEAST_SITE_RECORDS].std(),
        "in_1_sigma": (scores <= 1).mean(),
        "in_2_sigma": (scores <= 2).mean(),
    }


def rmse_difference(ours: pd.DataFrame, theirs: pd.DataFrame) -> dict[str, float]:
    """Ours less theirs, with a 95% interval from resampling whole events."""
    sums = [
        ((rows.truth - rows.predicted) ** 2).groupby(rows.event).sum().to_numpy() for rows in (ours, theirs)
    ]
    counts = ours.groupby("event").size().to_numpy()
    draws = np.random.default_rng(0).integers(len(counts), size=(BOOTSTRAP_DRAWS, len(counts)))
    draws[0] = np.arange(len(counts))
    first, second = (np.sqrt(total[draws].sum(1) / counts[draws].sum(1)) for total in sums)
    low, high = np.quantile(first - second, [0.025, 0.975])
    return {"rmse_difference": first[0] - second[0], "from": low, "to": high}


def coverage(rows: pd.DataFrame) -> dict[str, float]:
    """The share of records inside the 68% and the 95% interval, each with its own 95% interval.

    Events and stations are both resampled, since the errors of each go together.
    """
    scores = ((rows.truth - rows.predicted) / rows.sigma).abs().to_numpy()
    rng = np.random.default_rng(0)
    clusters = [pd.factorize(rows[name])[0] for name in ("event", "station")]
    inside = np.stack([scores <= ndtri(0.5 + percent / 200) for percent in COVERAGE_PERCENTS], 1)
    shares = []
    for _ in range(COVERAGE_DRAWS):
        by_event, by_station = (rng.exponential(size=numbers.max() + 1)[numbers] for numbers in clusters)
        shares.append(np.average(inside, 0, by_event * by_station))
    lows, highs = np.quantile(shares, [0.025, 0.975], 0)
    line: dict[str, float] = {}
    for percent, share, low, high in zip(COVERAGE_PERCENTS, inside.mean(0), lows, highs, strict=True):
        line |= {f"in_{percent}": share, f"in_{percent}_from": low, f"in_{percent}_to": high}
    return line


# Plots of a ground-motion model's errors.


def _binned_rmse(axes: Axes, rows: pd.DataFrame, column: str, **style: Any) -> None:
    bins = pd.qcut(rows[column].rank(method="average"), BINS, duplicates="drop")
    squares = ((rows.truth - rows.predicted) ** 2).groupby(bins, observed=True).mean()
    axes.plot(rows[column].groupby(bins, observed=True).median(), np.sqrt(squares), marker="o", **style)


def residual_figure(table: pd.DataFrame, ours: str) -> Figure:
    """For each task: the error by magnitude and by distance, and how well sigma is calibrated."""
    tasks = table.groupby("task")
    figure = Figure(figsize=(12, 3.6 * len(tasks)), layout="constrained")
    multiples = np.linspace(0, 3, 31)
    for (task, rows), panels in zip(tasks, figure.subplots(len(tasks), 3, squeeze=False), strict=True):
        by_magnitude, by_distance, calibration = panels
        for method, own in rows.groupby("method", sort=False):
            style = {"label": method, "linewidth": 2.2 if method == ours else 1.0, "markersize": 3}
            _binned_rmse(by_magnitude, own, "magnitude", **style)
            _binned_rmse(by_distance, own, "distance_km", **style)
            scores = np.sort(((own.truth - own.predicted) / own.sigma).abs())
            calibration.plot(erf(multiples / 2**0.5), scores.searchsorted(multiples) / len(scores), **style)
        by_magnitude.set(xlabel="magnitude", ylabel="RMSE of ln PGA", title=str(task), ylim=(0, None))
        by_distance.set(xlabel="epicentral distance (km)", ylabel="RMSE of ln PGA", ylim=(0, None))
        calibration.plot([0, 1], [0, 1], "k:", linewidth=0.8)
        calibration.set(xlabel="share that sigma promises", ylabel="share of records inside")
        by_magnitude.legend(fontsize=8, loc="lower left")
    return figure


def early_warning_figure(statistics: pd.DataFrame, sources: pd.DataFrame, ours: str) -> Figure:
    figure = Figure(figsize=(12, 4), layout="constrained")
    pga, magnitude, epicentre = figure.subplots(1, 3)
    for colour, (method, rows) in enumerate(statistics.groupby("method", sort=False)):
        for stations, own in rows.groupby("stations"):
            line = f"C{colour}{'--' if stations == 'unseen' else '-'}"
            label = None if stations == "unseen" else method
            pga.plot(own.seconds, np.hypot(own.bias, own.sigma), line, label=label)
    if (statistics.stations == "unseen").any():
        pga.plot([], [], "k--", label="at unseen stations")
    for axes, name in ((magnitude, "magnitude_mae"), (epicentre, "epicentre_km")):
        axes.plot(sources.seconds, sources[name], "o-", label=ours)
        axes.plot(sources.seconds, sources[f"mean_{name}"], color="grey", label="the mean training event")
    labels = ("RMSE of ln PGA", "mean magnitude error", "mean epicentre error (km)")
    for axes, label in zip((pga, magnitude, epicentre), labels, strict=True):
        axes.set(xlabel="seconds since the first P", ylabel=label, xlim=(0, None))
        axes.set_ylim(0, axes.get_ylim()[1] * (1.5 if axes is pga else 1.05))
        axes.legend(fontsize=8, loc="upper right" if axes is pga else "lower left")
    return figure


# Scoring a ground-motion model on held-out events, at seen and unseen stations, beside its baselines.


class ShakingOptions(Options):
    split: Literal["test", "validation"] = "test"
    observed_fraction: float = Field(default=0.5, gt=0, lt=1)  # of an event's seen stations, in interpolation
    draws: int = Field(default=5, ge=1, le=100)  # of those stations, for each event
    plum_radius_km: float = Field(default=15.0, ge=0)
    units: str | None = None  # of a waveform set that does not state them


class _Scorer:
    def __init__(
        self, runner: Runner, settings: ShakingSettings, records: Records, options: ShakingOptions, name: str
    ) -> None:
        self.name = name
        self.runner = runner
        self.settings = settings
        self.records = records
        self.options = options
        equation = settings.equation
        self.equation_ln_pga = equation.ln_pga(records.events, records.sites)
        self.mvn = Mvn(equation.tau, equation.phi)
        self.mvns = {"MVN": self.mvn}
        if len(records.training) and not settings.early_warning:
            residuals = records.ln_pga - self.equation_ln_pga
            events = [
                (records.sites[rows, :2], residuals[rows]) for rows in records.by_event(records.training)
            ]
            self.mvns["fitted MVN"] = self.mvn.fitted(events)
        self.sources: list[dict[str, float]] = []

    def known_event(
        self, rows: np.ndarray
    ) -> Iterator[tuple[str, str, np.ndarray, np.ndarray, np.ndarray | float]]:
        """The task, the method, the rows predicted, their ln PGA and its sigma."""
        records = self.records
        window = self.settings.window
        event = records.events[rows[0]]
        sites = records.sites[rows]
        answer = predict(self.runner, self.settings, Evidence(event), sites)
        forecasts = {"the equation": self.equation_ln_pga[rows], f"{self.name}'s forecast": answer["ln_pga"]}
        yield "Forecasting", self.name, rows, answer["ln_pga"], answer["sigma_ln"]
        yield (
            "Forecasting",
            "ASK14 form",
            rows,
            forecasts["the equation"],
            float(np.hypot(self.mvn.tau, self.mvn.phi)),
        )

        rng = np.random.default_rng(len(rows))
        seen = np.flatnonzero(records.seen_station[rows])
        count = min(max(round(self.options.observed_fraction * len(seen)), 1), len(seen) - 1)
        for _ in range(self.options.draws if count > 0 else 0):
            given = np.isin(np.arange(len(rows)), rng.choice(seen, count, replace=False))
            ln_pga = records.ln_pga[rows[given]]
            stations = station_rows(sites[given], np.exp(ln_pga), window is not None)
            evidence = Evidence(event, stations, records.windows(rows[given], window) if window else None)
            answer = predict(self.runner, self.settings, evidence, sites[~given])
            yield "Interpolation", self.name, rows[~given], answer["ln_pga"], answer["sigma_ln"]
            for name, mvn in self.mvns.items():
                for base, mean in forecasts.items():
                    shift, sigma = mvn.conditioned(sites[~given, :2], sites[given, :2], ln_pga - mean[given])
                    yield "Interpolation", f"{name} on {base}", rows[~given], mean[~given] + shift, sigma

    def early_warning(
        self, rows: np.ndarray, window: WaveformWindow
    ) -> Iterator[tuple[float, str, np.ndarray, np.ndarray, np.ndarray | float]]:
        """As `known_event`, with the seconds since the first P in place of the task."""
        records = self.records
        typical = np.array(self.settings.typical_event)
        event = records.events[rows[0]]
        sites = records.sites[rows]
        network = rows[records.seen_station[rows]]
        if not len(network):
            return
        waveform = records.windows(network, window, records.first_p_s(rows))
        stations = station_rows(records.sites[network], 0.0, True)
        for seconds in [*(time for time in WARNING_SECONDS if time < window.after_s), window.after_s]:
            so_far = waveform * (np.arange(window.samples) <= round((window.before_s + seconds) * RATE_HZ))
            answer = predict(self.runner, self.settings, Evidence(None, stations, so_far, seconds), sites)
            ln_peaks = np.log(np.maximum(horizontal_peak(so_far), 1e-9))
            yield seconds, self.name, rows, answer["ln_pga"], answer["sigma_ln"]
            for name, radius_km in (("PLUM", self.options.plum_radius_km), ("PLUM, nearest station", 0.0)):
                yield seconds, name, rows, plum(sites[:, :2], stations[:, :2], ln_peaks, radius_km), np.nan
            yield seconds, "ASK14 form, told the event", rows, self.equation_ln_pga[rows], np.nan
            self.sources.append(
                {
                    "seconds": seconds,
                    "magnitude_mae": abs(answer["magnitude"][0] - event[3]),
                    "mean_magnitude_mae": abs(typical[3] - event[3]),
                    "epicentre_km": float(distance_km(answer["epicentre_deg"], event[:2])),
                    "mean_epicentre_km": float(distance_km(typical[:2], event[:2])),
                }
            )

    def predictions(self, events: list[np.ndarray], request: EvaluationRequest) -> pd.DataFrame:
        records = self.records
        window = self.settings.window
        columns: dict[str, list[np.ndarray]] = {
            name: [] for name in ("task", "method", "row", "predicted", "sigma")
        }
        for done, rows in enumerate(events, 1):
            early = self.settings.early_warning
            for part in self.early_warning(rows, window) if early and window else self.known_event(rows):
                for column, values in zip(columns.values(), part, strict=True):
                    column.append(np.broadcast_to(values, len(part[2])))
            request.on_progress(done, len(events))
        if not columns["row"]:
            raise InputError("No held-out event was recorded by a station of the training network.")
        table = pd.DataFrame({name: np.concatenate(parts) for name, parts in columns.items()})
        row = table.row.to_numpy()
        return table.assign(
            truth=records.ln_pga[row],
            event=records.event_number[row],
            station=records.station_number[row],
            seen=records.seen_station[row],
            magnitude=records.events[row, 3],
            distance_km=distance_km(records.events[row, :2], records.sites[row, :2]),
        )


def _statistics(table: pd.DataFrame, seen_label: str) -> pd.DataFrame:
    lines = []
    for (task, method), rows in table.groupby(["task", "method"], sort=False):
        for seen, part in with_terms(rows).groupby("seen"):
            stations = seen_label if seen else "unseen"
            lines.append({"task": task, "stations": stations, "method": method, **residual_statistics(part)})
    return pd.DataFrame(lines).sort_values(["task", "stations"], kind="stable")


def _coverage(table: pd.DataFrame, name: str, seen_label: str) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "task": task,
            "stations": seen_label if seen else "unseen",
            "station_count": rows.station.nunique(),
            **coverage(rows),
        }
        for (task, seen), rows in table[table.method == name].groupby(["task", "seen"])
    )


def _differences(table: pd.DataFrame, name: str) -> pd.DataFrame:
    return pd.DataFrame(
        {"task": task, "baseline": method, **rmse_difference(rows[rows.method == name], theirs)}
        for task, rows in table.groupby("task")
        for method, theirs in rows[rows.method != name].groupby("method", sort=False)
    )


def evaluate_shaking(runner: Runner, request: EvaluationRequest, name: str) -> Report:
    """`name` is what the tables call the model."""
    settings = shaking_settings(runner.manifest)
    options = request.parse(ShakingOptions)
    recipe = recipe_data(ShakingData, request)
    data = recipe or parse_options(
        ShakingData, record_data_table({"units": options.units}, request.paths), "data"
    )
    records = Records(data, settings.window is not None, None if recipe else options.split, request.trained)
    wanted = (records.event_split == options.split) & (
        records.seen_station | (records.station_split == options.split)
    )
    events = records.by_event(np.flatnonzero(wanted))
    if not events:
        raise InputError(
            f"{data.name} has no {options.split} events; check its split column or "
            f"data.{options.split}_fraction."
        )
    scorer = _Scorer(runner, settings, records, options, name)
    table = scorer.predictions(events, request)
    seen_label = "all" if recipe is None else "seen"
    statistics = _statistics(table, seen_label)
    notes = [
        f"{len(events)} {options.split} events of the recipe, held out only if the model was trained by it."
        if recipe
        else f"{len(events)} events are scored, with any that the model was trained on unless it "
        "remembers them or a split column marks them. Its recipe stands for held-out events and stations.",
        "Residuals are observed minus predicted ln PGA: tau between events, phi within them, "
        "phi_site of station means.",
    ]
    if settings.early_warning:
        statistics = statistics.rename(columns={"task": "seconds"})
        sources = pd.DataFrame(scorer.sources).groupby("seconds", as_index=False).mean()
        notes.append(
            f"PLUM's radius is {options.plum_radius_km:g} km. mean_* always answers the mean training event."
        )
        tables = {"PGA by seconds since the first P": statistics, "Magnitude and epicentre": sources}
        return Report(tables, notes, early_warning_figure(statistics, sources, name))
    notes.append(
        f"Interpolation observes {options.observed_fraction:.0%} of seen stations; draws: {options.draws}."
    )
    if fitted := scorer.mvns.get("fitted MVN"):
        notes.append(
            f"The fitted MVN has a range of {fitted.range_km:g} km and a nugget of {fitted.nugget:g}."
        )
    tables = {str(task): part.drop(columns="task") for task, part in statistics.groupby("task")}
    tables[f"Share of records inside {name}'s 68% and 95% intervals"] = _coverage(table, name, seen_label)
    tables[f"{name}'s RMSE less each baseline's, all stations, with a 95% interval"] = _differences(
        table, name
    )
    return Report(tables, notes, residual_figure(table, name))
