"""How right a picker is: its accuracy on windows, its stated uncertainties, and the table of its errors."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from quakeserve.catalogues.picks import Pick
from quakeserve.client.picking.stacking import MAX_BACK_AZIMUTH_UNCERTAINTY_DEG, PickerSettings, find_peaks
from quakeserve.training.family import Arrays, Score
from quakeserve.training.metrics import Counts, match_times, regression_metrics, wrap_degrees

TOLERANCE_S = 0.1

FEWEST_ERRORS = 30  # with fewer, a calibration would add more error than it removes
ONE_SIGMA_SHARE = 0.683
MATCH_S = 0.5  # a pick further than this from an arrival is of something else
# Each uncertainty output, and the label that it is about.
UNCERTAINTY_OF = {
    "p_time_uncertainty_s": "event_p_sample",
    "s_time_uncertainty_s": "event_s_sample",
    "distance_uncertainty_km": "event_distance_km",
    "back_azimuth_uncertainty_deg": "event_back_azimuth_deg",
}

VALUES = ("polarity_up", "magnitude", "distance_km", "back_azimuth_deg")
UNCERTAINTIES = ("time_uncertainty_s", "distance_uncertainty_km", "back_azimuth_uncertainty_deg")
WIDE_TOLERANCE_S = 0.5  # a P pick this near the reference is the same arrival, and its values are scored


def pick_counts(settings: PickerSettings, probability: np.ndarray, batch: Arrays, phase: int) -> Counts:
    rate_hz = settings.sampling_rate_hz
    threshold = (settings.p_threshold, settings.s_threshold)[phase]
    matched = predicted = reference = 0
    for curve, weight, labels in zip(
        probability[:, phase],
        batch["phase_weight"][:, phase],
        batch[f"event_{'ps'[phase]}_sample"],
        strict=True,
    ):
        peaks = find_peaks(curve, threshold, round(settings.peak_spacing_s * rate_hz))
        peaks, labels = peaks[weight[peaks] > 0], labels[np.isfinite(labels)]
        matched += int((match_times(labels, peaks, TOLERANCE_S * rate_hz) >= 0).sum())
        predicted, reference = predicted + len(peaks), reference + len(labels)
    return Counts(matched, predicted, reference)


def window_scores(settings: PickerSettings, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
    scores = {}
    if "phase_probability" in outputs:
        for phase, name in enumerate("ps"):
            f1 = pick_counts(settings, outputs["phase_probability"], batch, phase).f1
            scores[f"{name}_f1"] = Score(f1, "rate")
    row, slot = np.nonzero(np.isfinite(batch["event_p_sample"]))
    position = batch["event_p_sample"][row, slot] / settings.window_samples
    for name, values in outputs.items():
        if f"event_{name}" not in batch:
            continue
        predicted = values[row, (position * values.shape[1]).astype(int)]
        true = batch[f"event_{name}"][row, slot]
        if name != "polarity_up":
            error = regression_metrics(predicted, true, circular=name == "back_azimuth_deg")["mae"]
            scores[f"{name}_mae"] = Score(error, "error")
        elif (known := np.isfinite(true)).any():
            scores["polarity_accuracy"] = Score(
                float(((predicted > 0.5) == (true > 0.5))[known].mean()), "rate"
            )
    return {name: score for name, score in scores.items() if np.isfinite(score.value)}


# Errors beside stated uncertainties. One standard deviation is the width that holds 68.3% of errors.


def _time_errors(
    settings: PickerSettings, outputs: Arrays, batch: Arrays, phase: int
) -> tuple[np.ndarray, np.ndarray]:
    name = "ps"[phase]
    arrivals = np.where(batch["model_labelled"][:, None], np.nan, batch[f"event_{name}_sample"])
    row, slot = np.nonzero(np.isfinite(arrivals))
    reach = round(MATCH_S * settings.sampling_rate_hz)
    near = arrivals[row, slot].round().astype(int)[:, None] + np.arange(-reach, reach + 1)
    near = near.clip(0, settings.window_samples - 1)
    curves = outputs["phase_probability"][row[:, None], phase, near]
    peak = near[np.arange(len(near)), curves.argmax(1)]
    stated = outputs[f"{name}_time_uncertainty_s"]
    stated_s = stated[row, peak * stated.shape[1] // settings.window_samples]
    error_s = (peak - arrivals[row, slot]) / settings.sampling_rate_hz
    picked = curves.max(1) >= (settings.p_threshold, settings.s_threshold)[phase]
    return error_s[picked], stated_s[picked]


def _value_errors(
    settings: PickerSettings, outputs: Arrays, batch: Arrays, name: str
) -> tuple[np.ndarray, np.ndarray]:
    label = UNCERTAINTY_OF[name]
    row, slot = np.nonzero(np.isfinite(batch["event_p_sample"]) & np.isfinite(batch[label]))
    position = batch["event_p_sample"][row, slot] / settings.window_samples
    value, stated = (
        frames[row, (position * frames.shape[1]).astype(int)]
        for frames in (outputs[label.removeprefix("event_")], outputs[name])
    )
    error = value - batch[label][row, slot]
    return wrap_degrees(error) if name.endswith("_deg") else error, stated


def errors_and_uncertainties(
    settings: PickerSettings, outputs: Arrays, batch: Arrays
) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """For each uncertainty output: the errors on labelled windows, and what was stated for each."""
    p_name, s_name, *others = UNCERTAINTY_OF
    return {
        p_name: _time_errors(settings, outputs, batch, 0),
        s_name: _time_errors(settings, outputs, batch, 1),
        **{name: _value_errors(settings, outputs, batch, name) for name in others},
    }


def calibration_factor(name: str, errors: np.ndarray, stated: np.ndarray) -> float:
    """The factor that makes `stated` hold its share of `errors`. For an angle it scales the tangent."""
    if name.endswith("_deg"):
        reported = stated <= MAX_BACK_AZIMUTH_UNCERTAINTY_DEG
        errors, stated = (np.tan(np.radians(angle[reported]) / 2) for angle in (errors, stated))
    if len(errors) < FEWEST_ERRORS:
        return 1.0
    return float(np.clip(np.quantile(np.abs(errors) / stated, ONE_SIGMA_SHARE), 0.1, 10))


# Reference picks set beside a model's picks: the table that every picker metric is read from.


def comparison_row(
    phase: str, pick: Pick | None, reference_ns: int | None, truth: Mapping[str, float], **context: Any
) -> dict[str, Any]:
    """`pick` is None for a miss, and `reference_ns` for a pick that answers to no reference."""
    residual_s = np.nan if pick is None or reference_ns is None else (pick.time_ns - reference_ns) / 1e9
    row = {
        "phase": phase,
        "is_reference": reference_ns is not None,
        "is_pick": pick is not None,
        "is_timed": True,  # False where the reference is model-labelled: its values count, its time does not
        "residual_s": residual_s,
        "magnitude_type": "",
        "snr_db": np.nan,
        **dict.fromkeys(VALUES, np.nan),
        **{f"true_{name}": truth.get(name, np.nan) for name in VALUES},
        **dict.fromkeys(UNCERTAINTIES, np.nan),
        **context,
    }
    if pick is not None and abs(residual_s) <= WIDE_TOLERANCE_S:
        row |= {name: value for name in UNCERTAINTIES if (value := getattr(pick, name)) is not None}
    if pick is not None and phase == "P" and abs(residual_s) <= WIDE_TOLERANCE_S:
        row |= {name: np.nan if (value := getattr(pick, name)) is None else value for name in VALUES[1:]}
        row["polarity_up"] = {"positive": 1.0, "negative": 0.0, "undecidable": 0.5}.get(
            pick.polarity or "", np.nan
        )
        row["magnitude_type"] = pick.magnitude_type or ""
    return row
