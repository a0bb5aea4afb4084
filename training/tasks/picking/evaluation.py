"""The paper's metrics for a picking model, overall and by distance and signal-to-noise ratio."""

from typing import Any

import numpy as np
import pandas as pd

from quakeserve.client import Client
from quakeserve.common.errors import InputError
from quakeserve.runtime.runner import Runner
from quakeserve.training.metrics import Counts, location_error_km, regression_metrics, wrap_degrees
from quakeserve.training.report import EvaluationRequest, Report
from quakeserve.training.tasks.picking.comparison import VALUES, WIDE_TOLERANCE_S
from quakeserve.training.tasks.picking.continuous_data import compare_continuous
from quakeserve.training.tasks.picking.labelled_traces import PickerOptions, compare_labelled, is_labelled
from quakeserve.training.tasks.picking.plots import residual_figure
from quakeserve.training.tasks.picking.scores import TOLERANCE_S
from quakeserve.training.tasks.picking.uncertainty import FEWEST_ERRORS, ONE_SIGMA_SHARE
from quakeserve.training.tasks.picking.window_values import compare_window_values

DISTANCE_EDGES_KM = (0, 10, 25, 50, 100, 200, np.inf)
SNR_EDGES_DB = (-np.inf, 5, 10, 20, 40, np.inf)
_THIRDS = ("surest third", "middle third", "least sure third")
_WAVEFORM_OPTIONS = {"picks", "events", "inventory", "channels", "strongest"}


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
            found = compare_labelled(client, request.paths, options, request.on_progress)
            notes = [
                "A trace's answer is its strongest pick of each phase. Model-labelled times are not scored."
            ]
        else:
            found = compare_window_values(runner, request.paths, options, request.on_progress)
            notes = ["This model makes no picks, so it was given one window round each reference P."]
        if not found:
            raise InputError("No selected trace has a P or S label. Check the set and the options.")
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
