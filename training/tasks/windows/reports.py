"""The reports on a classifier, a locator and an embedder, and their baseline."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from scipy import signal
from scipy.stats import binom
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.metrics import confusion_matrix, roc_curve
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

from quakeserve.training.data.splits import event_rank
from quakeserve.training.family import Arrays
from quakeserve.training.metrics import auc, macro_auc
from quakeserve.training.report import Report
from quakeserve.training.tasks.windows.examples import StationWindows, found_hypocentre_km, location_errors

BAND_EDGES_HZ = np.array([1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 50])
ENVELOPE_BLOCKS = 30
FOLDS = 5
NAME = "spectral baseline"

RESAMPLES = 200
ROC_FALSE_RATES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5)

_SOURCE_COLUMNS = ["source_east_km", "source_north_km", "depth_km", "magnitude"]

CANDIDATES = 32


def spectral_features(window: np.ndarray, vertical_only: bool = False) -> np.ndarray:
    """Log power in 14 bands and in 30 stretches of time, on the vertical and on the horizontals."""
    x = window[:1] if vertical_only else window
    x = x - x.mean(1, keepdims=True)
    power = signal.spectrogram(x / (np.abs(x).max() or 1), 100, "hann", 100, 50)[2][:, 1:50]  # 1 to 49 Hz
    power = power if vertical_only else np.stack([power[0], power[1] + power[2]])
    power = power / (power.mean() or 1)
    bands = np.add.reduceat(power.mean(2), BAND_EDGES_HZ[:-1] - 1, 1) / np.diff(BAND_EDGES_HZ)
    blocks = np.array_split(power[:, 1:].mean(1), min(ENVELOPE_BLOCKS, power.shape[2]), 1)
    return np.log10(np.concatenate([bands.ravel(), *(block.mean(1) for block in blocks)]) + 1e-6)


def logistic() -> Any:
    return make_pipeline(StandardScaler(), LogisticRegression(C=0.1, class_weight="balanced", max_iter=1000))


def class_probabilities(train: np.ndarray, labels: np.ndarray, test: np.ndarray, classes: int) -> np.ndarray:
    probability = np.zeros((len(test), classes))
    seen = np.unique(labels)
    probability[:, seen] = logistic().fit(train, labels).predict_proba(test) if len(seen) > 1 else 1
    return probability


def ridge_predictions(train: np.ndarray, values: np.ndarray, test: np.ndarray) -> np.ndarray:
    return make_pipeline(StandardScaler(), Ridge(10.0)).fit(train, values).predict(test)


def out_of_fold(
    predict: Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray],
    features: np.ndarray,
    targets: np.ndarray,
    event_ids: pd.Series,
) -> np.ndarray:
    """Each row's answer from a fit to other events, for when there is no training part. Needs two events."""
    folds = np.unique(event_rank(event_ids), return_inverse=True)[1] % FOLDS
    parts = [
        predict(features[folds != fold], targets[folds != fold], features[folds == fold])
        for fold in np.unique(folds)
    ]
    return np.concatenate(parts)[np.argsort(np.argsort(folds, kind="stable"))]


# ROC curves, macro AUC and the confusion matrix of a classifier, beside its baseline.


def _confusion(probability: np.ndarray, labels: np.ndarray) -> np.ndarray:
    """Counts, with a row for each true class and a column for each answer."""
    return confusion_matrix(labels, probability.argmax(1), labels=np.arange(probability.shape[1]))


def _gain_interval(
    model: np.ndarray, baseline: np.ndarray, labels: np.ndarray, events: np.ndarray
) -> np.ndarray:
    """The middle 95% of the model's gain in macro AUC, when whole events are drawn again."""
    rng = np.random.default_rng(0)
    groups = list(pd.Series(events).groupby(events).indices.values())
    draws = (
        np.concatenate([groups[index] for index in rng.integers(len(groups), size=len(groups))])
        for _ in range(RESAMPLES)
    )
    gains = [macro_auc(model[rows], labels[rows]) - macro_auc(baseline[rows], labels[rows]) for rows in draws]
    return np.nanquantile(gains, [0.025, 0.975])


def _roc_figure(answers: Mapping[str, np.ndarray], labels: np.ndarray, classes: tuple[str, ...]) -> Figure:
    figure = Figure(figsize=(11, 5), layout="constrained")
    curves, matrix = figure.subplots(1, 2)
    names = [name.replace("$", r"\$") for name in classes]
    for (method, probability), style in zip(answers.items(), ("-", ":"), strict=False):
        for place in np.unique(labels):
            score = probability[:, place]
            is_own = labels == place
            label = f"{names[place]}, {method}: {auc(score, is_own):.2f}"
            curves.plot(*roc_curve(is_own, score)[:2], style, color=f"C{place}", label=label)
    curves.plot([0, 1], [0, 1], color="black", linewidth=0.5)
    curves.set(
        xlabel="false positive rate", ylabel="true positive rate", title="ROC, one class against the rest"
    )
    curves.legend(title="AUC", fontsize="small", loc="lower right")
    counts = _confusion(answers["model"], labels)
    shares = counts / counts.sum(1, keepdims=True).clip(1)
    matrix.imshow(shares, cmap="Blues", vmin=0, vmax=1)
    for (row, column), count in np.ndenumerate(counts):
        colour = "white" if shares[row, column] > 0.6 else "black"
        matrix.text(column, row, str(count), ha="center", va="center", color=colour)
    matrix.set_xticks(range(len(names)), names, rotation=30, ha="right")
    matrix.set_yticks(range(len(names)), names)
    matrix.set(xlabel="answer", ylabel="true class", title="The model's confusion matrix")
    return figure


def decision_table(
    probability: np.ndarray, labels: np.ndarray, classes: tuple[str, ...], min_probability: float
) -> pd.DataFrame:
    is_decided = probability.max(1) >= min_probability
    is_right = probability.argmax(1) == labels
    outcomes = {"right": is_decided & is_right, "wrong": is_decided & ~is_right, "undecided": ~is_decided}
    shares = pd.DataFrame(outcomes).groupby(labels).mean()
    shares.insert(0, "true class", [classes[label] for label in shares.index])
    return shares.reset_index(drop=True)


def class_report(
    answers: Mapping[str, np.ndarray],
    labels: np.ndarray,
    events: np.ndarray,
    classes: tuple[str, ...],
    subsets: Mapping[str, np.ndarray],
) -> Report:
    """`answers` has [examples, classes] probabilities for "model" and then for a baseline."""
    model, baseline = answers.values()
    counts = _confusion(model, labels)
    confusion = pd.DataFrame(counts, columns=[f"as {name}" for name in classes])
    confusion.insert(0, "true class", classes)
    if len(np.unique(labels)) < 2:
        return Report({"Confusion matrix": confusion}, ["ROC and AUC need examples of two classes or more."])
    summary = []
    notes = []
    for title, rows in {"all": np.ones(len(labels), bool), **subsets}.items():
        if len(np.unique(own := labels[rows])) < 2:
            continue
        for method, probability in answers.items():
            right = pd.Series(probability[rows].argmax(1) == own)
            summary.append(
                {
                    "examples": title,
                    "method": method,
                    "count": len(own),
                    "events": len(set(events[rows])),
                    "macro_auc": macro_auc(probability[rows], own),
                    "accuracy": right.mean(),
                    "balanced_accuracy": right.groupby(own).mean().mean(),
                    **{f"auc_{classes[n]}": auc(probability[rows, n], own == n) for n in np.unique(own)},
                }
            )
        low, high = _gain_interval(model[rows], baseline[rows], own, events[rows])
        notes.append(
            f"Gain in macro AUC over the baseline ({title}): {low:+.3f} to {high:+.3f} at 95%, by event."
        )
    roc = []
    for place in np.unique(labels):
        false_rate, true_rate, _ = roc_curve(labels == place, model[:, place], drop_intermediate=False)
        reached = {f"at_{limit:g}": true_rate[false_rate <= limit].max() for limit in ROC_FALSE_RATES}
        roc.append({"class": classes[place], **reached})
    tables = {
        "Classes": pd.DataFrame(summary),
        "ROC: true positive rate by false positive rate": pd.DataFrame(roc),
        "Confusion matrix": confusion,
    }
    return Report(tables, notes, _roc_figure(answers, labels, classes))


# The errors of a locator, beside answers that need no model.


def _first_station_km(event: pd.DataFrame) -> list[float]:
    """The station with the earliest P pick. It says nothing of depth."""
    travel_s = (event.p_s - event.origin_s).dropna()
    first = event.loc[travel_s.idxmin()] if len(travel_s) else None
    return [np.nan] * 3 if first is None else [first.east_km, first.north_km, np.nan]


def _location_figure(found: np.ndarray, true: np.ndarray) -> Figure:
    figure = Figure(figsize=(14, 4.8), layout="constrained")
    plan, *others = figure.subplots(1, 3)
    plan.plot(*np.stack([true[:, :2], found[:, :2]]).transpose(2, 0, 1), color="grey", linewidth=0.5)
    plan.scatter(*true[:, :2].T, s=14, color="black", label="catalogue")
    plan.scatter(*found[:, :2].T, s=14, color="C1", label="model")
    plan.set(xlabel="east (km)", ylabel="north (km)", aspect="equal", title=f"{len(true)} events")
    plan.legend()
    for axes, column, label in zip(others, (2, 3), ("depth (km)", "magnitude"), strict=True):
        axes.scatter(true[:, column], found[:, column], s=14)
        axes.axline((np.nan_to_num(found[0, column]),) * 2, slope=1, color="black", linewidth=0.6)
        axes.set(xlabel=f"catalogue {label}", ylabel=f"estimated {label}")
    return figure


def location_report(found: Arrays, test: StationWindows, training: StationWindows) -> Report:
    """`found` holds the model's outputs and the labels for each event of `test`."""
    found = {"magnitude": np.full_like(found["true_magnitude"], np.nan), **found}  # it may be withheld
    found["hypocentre_km"] = found_hypocentre_km(found)
    known = training if len(training) else test
    usual = pd.DataFrame([event[_SOURCE_COLUMNS].iloc[0] for event in known.events]).median().to_numpy(float)
    answers = {
        "model": (found["hypocentre_km"], found["magnitude"]),
        "first station": (np.array([_first_station_km(event) for event in test.events]), np.array([np.nan])),
        "always the median": (usual[:3], usual[3:]),
    }
    table = []
    for method, (hypocentre_km, magnitude) in answers.items():
        errors = location_errors(hypocentre_km, magnitude, found)
        table.append(
            {
                "method": method,
                "events": errors.epicentre_km.count(),
                "epicentre_mean_km": errors.epicentre_km.mean(),
                "epicentre_median_km": errors.epicentre_km.median(),
                "depth_mae_km": errors.depth_km.mean(),
                "magnitude_mae": errors.magnitude.mean(),
            }
        )
    notes = [
        f"Each origin time is given with a random error of up to {test.data.jitter_s:g} s.",
        f"The median is that of the {'training' if known is training else 'scored'} events.",
    ]
    model, true = (
        np.hstack([found[f"{side}hypocentre_km"], found[f"{side}magnitude"]]) for side in ("", "true_")
    )
    return Report({"Location": pd.DataFrame(table)}, notes, _location_figure(model, true))


# How well embeddings find a window's own event information, and windows like it.


def pair_similarity(predicted: np.ndarray, info: np.ndarray) -> np.ndarray:
    """[windows, infos]: a logistic regression on the misfit of each predicted feature.

    Its eight weights are fitted to these very pairs, which can only favour the baseline.
    """
    wrong = np.random.default_rng(0).integers(len(info), size=len(info))
    misfits = np.abs(np.concatenate([predicted - info, predicted - info[wrong]]))
    fit = logistic().fit(misfits, np.arange(len(misfits)) < len(info))
    weights = fit[-1].coef_[0] / fit[0].scale_
    return np.stack([np.abs(row - info) @ weights for row in predicted])


def _rivals(rows: pd.DataFrame) -> np.ndarray:
    """[windows, windows]: those of another event in the same set, since telling sets apart is too easy."""
    event = pd.factorize(rows.event_id)[0]
    source = rows.source.to_numpy()
    return (event[:, None] != event) & (source[:, None] == source)


def info_table(similarities: Mapping[str, np.ndarray], rows: pd.DataFrame) -> pd.DataFrame:
    rivals = _rivals(rows)
    table = []
    for method, similarity in similarities.items():
        own = np.diagonal(similarity)[:, None]
        ahead = (((similarity > own) + 0.5 * (similarity == own)) * rivals).sum(1)
        share = (ahead / rivals.sum(1).clip(1))[rivals.any(1)]
        # The chance of a place among so many candidates follows from the share of rivals that score higher.
        tops = {f"top{k}_of_{CANDIDATES}": binom.cdf(k - 1, CANDIDATES - 1, share).mean() for k in (1, 5)}
        table.append({"method": method, "count": len(share), "auc": 1 - share.mean(), **tops})
    chance = {f"top{k}_of_{CANDIDATES}": k / CANDIDATES for k in (1, 5)}
    return pd.DataFrame([*table, {"method": "chance", "count": table[0]["count"], "auc": 0.5, **chance}])


def neighbour_table(vectors: Mapping[str, np.ndarray], rows: pd.DataFrame) -> pd.DataFrame:
    """How far a window's labels are from those of its nearest neighbour."""
    rivals = _rivals(rows)
    values = pd.DataFrame({"s_minus_p_s": rows.s_s - rows.p_s, "distance_km": rows.distance_km}).to_numpy()
    units = {
        name: own / np.linalg.norm(own, axis=1, keepdims=True).clip(1e-12) for name, own in vectors.items()
    }
    similarities = {name: own @ own.T for name, own in units.items()}
    similarities["chance"] = np.random.default_rng(0).random(rivals.shape)
    table: list[dict[str, Any]] = []
    for method, similarity in similarities.items():
        nearest = np.where(rivals, similarity, -np.inf).argmax(1)
        errors = pd.DataFrame(np.abs(values - values[nearest])[rivals.any(1)]).mean()
        table.append({"method": method, "s_minus_p_mae_s": errors[0], "distance_mae_km": errors[1]})
    return pd.DataFrame(table)


def map_figure(vectors: np.ndarray, rows: pd.DataFrame) -> Figure:
    centred = vectors - vectors.mean(0)
    points = centred @ np.linalg.eigh(centred.T @ centred)[1][:, :-3:-1]
    figure = Figure(figsize=(7, 5.5), layout="constrained")
    axes = figure.subplots()
    axes.scatter(points[:, 0], points[:, 1], s=10, color="lightgrey", linewidths=0)
    dots = axes.scatter(points[:, 0], points[:, 1], s=14, c=rows.s_s - rows.p_s, linewidths=0)
    figure.colorbar(dots, label="S minus P (s); grey where unknown")
    axes.set(xlabel="principal component 1", ylabel="principal component 2", title=f"{len(rows)} embeddings")
    return figure
