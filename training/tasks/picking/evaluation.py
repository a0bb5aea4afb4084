"""The papers' metrics for a picking model, and plots of its residuals."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.signal import lfilter

from quakeserve.client import Client
from quakeserve.client.picking.picker import picker_settings
from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.labelled import LabelledTrace, cut, label_summaries
from quakeserve.training.metrics import Counts, auc, location_error_km, regression_metrics, wrap_degrees
from quakeserve.training.recipe import requested_sets
from quakeserve.training.report import COMMON_OPTIONS, EvaluationRequest, Report
from quakeserve.training.tasks.picking.augmentation import highpassed
from quakeserve.training.tasks.picking.scores import (
    FEWEST_ERRORS,
    ONE_SIGMA_SHARE,
    TOLERANCE_S,
    VALUES,
    WIDE_TOLERANCE_S,
)
from quakeserve.training.tasks.picking.trials import (
    PickerOptions,
    compare_continuous,
    compare_labelled,
    compare_window_values,
    is_labelled,
    is_timed,
    selected_traces,
)

COLUMNS = 4

DISTANCE_EDGES_KM = (0, 10, 25, 50, 100, 200, np.inf)
SNR_EDGES_DB = (-np.inf, 5, 10, 20, 40, np.inf)
_THIRDS = ("surest third", "middle third", "least sure third")
_WAVEFORM_OPTIONS = {"picks", "events", "inventory", "channels", "strongest"}

SPAN_S = 10.0  # in which one arrival is looked for
MIN_NOISE_S = 5.0
STA_S = 0.1
LTA_S = 3.0
BASELINE = "STA/LTA"
_PLAIN_OPTIONS = {"p_threshold", "s_threshold", "split", "skip_event_fraction", "max_traces"}
_PLAIN_OPTIONS |= {"automatic_picks", *COMMON_OPTIONS}


def _histogram(limit: float, label: str, axes: Axes, rows: pd.DataFrame) -> None:
    # Off centre by a quarter bin, so that residuals in whole samples never fall on an edge.
    axes.hist(rows.error, 51, range=(-1.01 * limit, 1.03 * limit))
    axes.axvline(0, color="black", linewidth=0.6)
    axes.set(xlabel=label, ylabel="picks")


def _against_snr(axes: Axes, rows: pd.DataFrame) -> None:
    for phase, part in rows.groupby("phase"):
        axes.scatter(part.snr_db, part.error, s=6, alpha=0.4, linewidths=0, label=phase)
    axes.set(xlabel="signal-to-noise ratio (dB)", ylabel="pick minus reference (s)")
    axes.legend(markerscale=3)


def _against_truth(name: str, label: str, axes: Axes, rows: pd.DataFrame) -> None:
    axes.scatter(rows[f"true_{name}"], rows[name], s=6, alpha=0.4, linewidths=0)
    ends = rows[[name, f"true_{name}"]].to_numpy()
    axes.plot(*[[ends.min(), ends.max()]] * 2, color="black", linewidth=0.6)
    axes.set(xlabel=f"reference {label}", ylabel=f"estimated {label}")


def _polarities(axes: Axes, rows: pd.DataFrame) -> None:
    miss = (rows.polarity_up - rows.true_polarity_up).abs()
    axes.bar(["right", "undecidable", "wrong"], [int((miss == size).sum()) for size in (0, 0.5, 1)])
    axes.set(xlabel="first motion", ylabel="picks")


def residual_figure(rows: pd.DataFrame) -> Figure | None:
    """A panel for each output that has reference values, or None if none has."""

    def having(name: str) -> pd.DataFrame:
        return rows.dropna(subset=[name, f"true_{name}"])

    timed = rows[rows.is_timed & (rows.residual_s.abs() <= WIDE_TOLERANCE_S)].assign(
        error=lambda r: r.residual_s
    )
    turned = having("back_azimuth_deg").assign(
        error=lambda r: wrap_degrees(r.back_azimuth_deg - r.true_back_azimuth_deg)
    )
    panels: list[tuple[Callable[[Axes, pd.DataFrame], None], pd.DataFrame]] = [
        (partial(_histogram, WIDE_TOLERANCE_S, "P pick minus reference (s)"), timed[timed.phase == "P"]),
        (partial(_histogram, WIDE_TOLERANCE_S, "S pick minus reference (s)"), timed[timed.phase == "S"]),
        (_against_snr, timed.dropna(subset="snr_db")),
        (_polarities, having("polarity_up")),
        (partial(_against_truth, "magnitude", "magnitude"), having("magnitude")),
        (partial(_against_truth, "distance_km", "distance (km)"), having("distance_km")),
        (partial(_histogram, 180, "back-azimuth minus reference (degrees)"), turned),
    ]
    panels = [(draw, part) for draw, part in panels if len(part)]
    if not panels:
        return None
    lines = -(-len(panels) // COLUMNS)
    columns = min(len(panels), COLUMNS)
    figure = Figure(figsize=(4 * columns, 3.5 * lines), layout="constrained")
    for place, (draw, part) in enumerate(panels, 1):
        axes = figure.add_subplot(lines, columns, place, title=f"{len(part)} picks")
        draw(axes, part)
    return figure


# The paper's metrics for a picking model, overall and by distance and signal-to-noise ratio.


def _counts(rows: pd.DataFrame, phase: str, tolerance_s: float) -> Counts:
    rows = rows[(rows.phase == phase) & rows.is_timed]
    return Counts(
        int((rows.residual_s.abs() <= tolerance_s).sum()),
        int(rows.is_pick.sum()),
        int(rows.is_reference.sum()),
    )


def _pick_table(rows: pd.DataFrame) -> pd.DataFrame:
    table = []
    for phase in "PS":
        near = _counts(rows, phase, TOLERANCE_S)
        wide = _counts(rows, phase, WIDE_TOLERANCE_S)
        errors = rows.residual_s[
            (rows.phase == phase) & rows.is_timed & (rows.residual_s.abs() <= WIDE_TOLERANCE_S)
        ]
        centred = _counts(rows.assign(residual_s=rows.residual_s - errors.median()), phase, TOLERANCE_S)
        table.append(
            {
                "phase": phase,
                "reference": near.reference,
                "picks": near.predicted,
                "precision": near.precision if near.reference else np.nan,
                "recall": near.recall,
                "f1": near.f1,
                "recall_0.5s": wide.recall,
                "mae_s": errors.abs().mean(),
                "mean_s": errors.mean(),
                "std_s": errors.std(ddof=0),
                "median_s": errors.median(),
                "f1_centred": centred.f1,
            }
        )
    return pd.DataFrame(table)


def _constant_mae(true: np.ndarray, circular: bool) -> float:
    """The error of the best single answer, chosen with the truth in hand."""
    if circular:
        return min(float(np.abs(wrap_degrees(true - angle)).mean()) for angle in range(360))
    return float(np.abs(true - np.median(true)).mean())


def _value_table(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows[rows.phase == "P"]
    table = []
    groups = [
        (f"magnitude ({kind})", "magnitude", part) for kind, part in rows.groupby("magnitude_type") if kind
    ]
    for title, name, part in [*groups, *((name, name, rows) for name in VALUES[2:])]:
        both = part.dropna(subset=[name, f"true_{name}"])
        if len(both):
            circular = name == "back_azimuth_deg"
            true = both[f"true_{name}"].to_numpy()
            metrics = regression_metrics(both[name].to_numpy(), true, circular)
            labelled = int(rows[f"true_{name}"].count())
            table.append(
                {
                    "output": title,
                    "labelled": labelled,
                    **metrics,
                    "constant_mae": _constant_mae(true, circular),
                }
            )
    columns = ["distance_km", "back_azimuth_deg", "true_distance_km", "true_back_azimuth_deg"]
    located = rows.dropna(subset=columns)
    if len(located):
        error_km = location_error_km(*(located[name].to_numpy() for name in columns))
        labelled = len(rows.dropna(subset=columns[2:]))
        table.append(
            {"output": "location_km", "labelled": labelled, "count": len(located), "mae": error_km.mean()}
            | {
                "std": error_km.std(),
                "constant_mae": located.true_distance_km.mean(),
            }  # always at the station
        )
    return pd.DataFrame(table)


def _polarity_table(rows: pd.DataFrame) -> pd.DataFrame:
    both = rows.dropna(subset=["polarity_up", "true_polarity_up"])
    if both.empty:
        return pd.DataFrame()
    right = both.polarity_up == both.true_polarity_up
    decided = both.polarity_up != 0.5
    up = both.true_polarity_up == 1
    upward = Counts(int((right & up).sum()), int((both.polarity_up == 1).sum()), int(up.sum()))
    return pd.DataFrame(
        [
            {
                "matched": len(both),
                "right": right.mean(),  # an undecidable answer is not right
                "decided": int(decided.sum()),
                "right_when_decided": right[decided].mean(),
                "precision": upward.precision,
                "recall": upward.recall,
                "f1": upward.f1,
                "commoner_sign": max(up.mean(), 1 - up.mean()),
            }
        ]
    )


def _uncertainty_table(rows: pd.DataFrame) -> pd.DataFrame:
    """Whether a stated deviation holds its share of the errors, and whether larger ones go with larger."""
    timed = {phase: rows[rows.is_timed & (rows.phase == phase)] for phase in "PS"}
    turn_deg = pd.Series(wrap_degrees((rows.back_azimuth_deg - rows.true_back_azimuth_deg).to_numpy()))
    pairs = {
        **{f"{phase} time_s": (own.time_uncertainty_s, own.residual_s) for phase, own in timed.items()},
        "distance_km": (rows.distance_uncertainty_km, rows.distance_km - rows.true_distance_km),
        "back_azimuth_deg": (rows.back_azimuth_uncertainty_deg, turn_deg),
    }
    table = []
    for name, (stated, error) in pairs.items():
        both = pd.DataFrame({"stated": stated, "error": error.abs()}).dropna().sort_values("stated")
        parts = {"all": both} if len(both) else {}
        if len(both) >= FEWEST_ERRORS:
            thirds = np.array_split(np.arange(len(both)), len(_THIRDS))
            parts |= {title: both.iloc[third] for title, third in zip(_THIRDS, thirds, strict=True)}
        table += [
            {
                "output": name,
                "picks": title,
                "count": len(part),
                "stated": part.stated.median(),
                "error": part.error.quantile(ONE_SIGMA_SHARE),
                "within": (part.error <= part.stated).mean(),
            }
            for title, part in parts.items()
        ]
    return pd.DataFrame(table)


def _slices(rows: pd.DataFrame, groups: pd.Series, title: str) -> pd.DataFrame:
    table = []
    for label, part in rows[rows.is_reference].groupby(groups, observed=True):
        row: dict[str, Any] = {title: str(label), "events": int((part.phase == "P").sum())}
        for phase in "PS":
            near = _counts(part, phase, TOLERANCE_S)
            row |= {f"{phase}_timed": near.reference, f"{phase}_recall": near.recall}
        for name in VALUES[1:]:
            metrics = regression_metrics(
                part[name].to_numpy(), part[f"true_{name}"].to_numpy(), name.endswith("deg")
            )
            row[f"{name}_mae"] = metrics["mae"]
        table.append(row)
    return pd.DataFrame(table).dropna(axis=1, how="all")


def evaluate_picker(runner: Runner, request: EvaluationRequest) -> Report:
    options = request.parse(PickerOptions)
    client = Client.from_runner(runner)
    labelled = [is_labelled(path) for path in request.paths]
    if any(labelled) != all(labelled):
        raise InputError("Give labelled sets or waveforms, not both at once.")
    given = options.model_fields_set - {"p_threshold", "s_threshold"}
    if misplaced := given & _WAVEFORM_OPTIONS if all(labelled) else given - _WAVEFORM_OPTIONS:
        kind = "labelled sets" if all(labelled) else "waveforms"
        raise InputError(f"{', '.join(sorted(misplaced))} cannot be used on {kind}; leave it out.")
    picks_phases = any(output.name == "phase_probability" for output in runner.manifest.outputs)
    if all(labelled):
        if picks_phases:
            found = compare_labelled(client, request, options)
            notes = ["A trace's answer is its strongest pick of each phase."]
            if untimed := sum(not row["is_timed"] for row in found):
                notes.append(
                    f"Times left out, as they are model-labelled, estimated or automatic: {untimed:,}."
                )
        else:
            found = compare_window_values(runner, request, options)
            notes = ["This model makes no picks, so it was given one window round each reference P."]
        if not found:
            problem = "No selected trace has a P or S label. Check the set and the options."
            raise InputError(" ".join([problem, *label_summaries(requested_sets(request))]))
    else:
        found, notes = compare_continuous(client, request.paths, options, request.on_progress)
    if not any(row["is_reference"] for row in found):
        counts = [{"phase": phase, "picks": sum(row["phase"] == phase for row in found)} for phase in "PS"]
        return Report({"Picks": pd.DataFrame(counts)}, notes)

    rows = pd.DataFrame(found)
    tables = {
        "Picks": _pick_table(rows),
        "Values": _value_table(rows),
        "Polarity": _polarity_table(rows),
        "Uncertainty": _uncertainty_table(rows),
        "By distance": _slices(
            rows, pd.cut(rows.true_distance_km, DISTANCE_EDGES_KM, right=False), "distance_km"
        ),
        "By signal-to-noise ratio": _slices(rows, pd.cut(rows.snr_db, SNR_EDGES_DB, right=False), "snr_db"),
    }
    if not picks_phases:
        del tables["Picks"]
    if "source" in rows and rows.source.nunique() > 1:
        tables["By source"] = _slices(rows, rows.source, "source")
    notes.append(
        f"Precision, recall and F1 are at {TOLERANCE_S} s. Values are those of P picks within "
        f"{WIDE_TOLERANCE_S} s; constant_mae is the error of the best single answer."
    )
    return Report(tables, notes, residual_figure(rows))


# Event detection, phase identification and onset time (Münchmeyer et al. 2022), as SeisLM is scored.


def sta_lta_curves(window: np.ndarray, rate_hz: float) -> np.ndarray:
    """[2, samples]: the ratio on the vertical, standing for P, and on the horizontals, standing for S."""
    power = np.square(highpassed(window.astype(float) / (np.abs(window).max() or 1)))
    power = np.stack([power[0], power[1] + power[2]])
    power = np.where(power.any(1, keepdims=True), power, power.sum(0))

    def running_mean(seconds: float) -> np.ndarray:
        weights = np.ones(round(seconds * rate_hz))
        return lfilter(weights, 1, power) / lfilter(weights, 1, np.ones(power.shape[1]))

    return running_mean(STA_S) / (running_mean(LTA_S) + 1e-20)


def _windows(
    trace: LabelledTrace, samples: int, rate_hz: float, rng: np.random.Generator
) -> Iterator[tuple[np.ndarray, dict[str, float]]]:
    """Windows with the arrivals in them: one round the event, and one of noise with none."""
    arrivals = {"P": trace.p_sample, "S": trace.s_sample}
    arrivals = {phase: at for phase, at in arrivals.items() if 0 <= at < trace.waveform.shape[1]}
    quiet = trace.waveform.shape[1] if trace.is_noise else int(arrivals.get("P", 0) - rate_hz)
    if quiet >= MIN_NOISE_S * rate_hz:
        noise = np.pad(trace.waveform[:, :quiet], ((0, 0), (max(samples - quiet, 0), 0)), "reflect")
        yield noise[:, -samples:], {}
    if arrivals:
        start = round(min(arrivals.values()) - rng.uniform(0.15, 0.5) * samples)
        inside = {phase: at - start for phase, at in arrivals.items() if at - start < samples}
        yield cut(trace.waveform, start, samples, quiet), inside


def _span(phase: str, arrivals: dict[str, float], length: int, rng: np.random.Generator) -> slice:
    """A span at a random place round one arrival, stopping half way to the other."""
    first = arrivals[phase] - rng.uniform(0.1, 0.9) * length
    last = first + length
    if len(arrivals) == 2:
        middle = sum(arrivals.values()) / 2
        first, last = (first, min(last, middle)) if arrivals[phase] < middle else (max(first, middle), last)
    return slice(max(int(first), 0), int(last) + 1)


def _summary(method: str, windows: pd.DataFrame, phases: pd.DataFrame) -> dict[str, Any]:
    row = {
        "method": method,
        "detection_auc": auc(windows.score.to_numpy(), windows.is_event.to_numpy(bool)),
        "phase_auc": auc(phases.ratio.to_numpy(), (phases.phase == "P").to_numpy(bool)),
    }
    for phase in "PS":
        error_s = phases.error_s[(phases.phase == phase) & phases.is_timed].astype(float).abs()
        row |= {f"{phase}_mae_s": error_s.mean(), f"{phase}_rmse_s": (error_s**2).mean() ** 0.5}
    return row


def three_tasks(runner: Runner, request: EvaluationRequest) -> tuple[pd.DataFrame, str]:
    options = request.parse(PickerOptions)
    settings = picker_settings(runner.manifest)
    rate_hz = settings.sampling_rate_hz
    work = selected_traces(request, options)
    detections = []
    arrivals_found = []
    for done, (traces, index) in enumerate(work, 1):
        rng = np.random.default_rng(index)
        timed = {phase: is_timed(traces.labels.iloc[index], phase, options) for phase in "PS"}
        for window, arrivals in _windows(traces.trace(index, rate_hz), settings.window_samples, rate_hz, rng):
            probability = runner.run({"waveform": np.ascontiguousarray(window[None])})["phase_probability"][0]
            spans = {phase: _span(phase, arrivals, round(SPAN_S * rate_hz), rng) for phase in arrivals}
            for method, curves in (("model", probability), (BASELINE, sta_lta_curves(window, rate_hz))):
                detections.append((method, bool(arrivals), curves.sum(0).max()))
                for phase, span in spans.items():
                    p_peak, s_peak = curves[:, span].max(1) + 1e-12
                    error_s = (
                        span.start + curves["PS".index(phase), span].argmax() - arrivals[phase]
                    ) / rate_hz
                    arrivals_found.append((method, phase, p_peak / s_peak, error_s, timed[phase]))
        request.on_progress(done, len(work))
    windows = pd.DataFrame(detections, columns=["method", "is_event", "score"])
    phases = pd.DataFrame(arrivals_found, columns=["method", "phase", "ratio", "error_s", "is_timed"])
    rows = [
        _summary(m, windows[windows.method == m], phases[phases.method == m]) for m in ("model", BASELINE)
    ]
    events = int(windows.is_event.sum()) // 2
    note = (
        f"The three tasks use {events} event windows, {len(windows) // 2 - events} noise windows and "
        f"{len(phases) // 2} arrivals. Noise from before a P is mirrored to fill a window."
    )
    return pd.DataFrame(rows), note


def evaluate_with_three_tasks(runner: Runner, request: EvaluationRequest) -> Report:
    """The report of every picker, led on labelled sets by the three tasks."""
    report = evaluate_picker(runner, request)
    if not all(map(is_labelled, request.paths)):
        return report
    if set(request.options) - _PLAIN_OPTIONS:
        report.notes.append("The three tasks are scored on unchanged traces only, so they are left out.")
        return report
    table, note = three_tasks(runner, request)
    return Report({"Three tasks": table, **report.tables}, [note, *report.notes], report.figure)
