"""The errors of a locator, beside answers that need no model."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from quakeserve.training.family import Arrays
from quakeserve.training.report import Report
from quakeserve.training.tasks.windows.stations import StationWindows, location_errors

_SOURCE_COLUMNS = ["source_east_km", "source_north_km", "depth_km", "magnitude"]


def _first_station_km(event: pd.DataFrame) -> list[float]:
    """The station with the earliest P pick. It says nothing of depth."""
    travel_s = (event.p_s - event.origin_s).dropna()
    first = event.loc[travel_s.idxmin()] if len(travel_s) else None
    return [np.nan] * 3 if first is None else [first.east_km, first.north_km, np.nan]


def _figure(found: np.ndarray, true: np.ndarray) -> Figure:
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
    return Report({"Location": pd.DataFrame(table)}, notes, _figure(model, true))
