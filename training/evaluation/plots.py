"""Residual plots for a picking model."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from quakeserve.training.evaluation.comparison import WIDE_TOLERANCE_S
from quakeserve.training.metrics import wrap_degrees


def _histogram(axes: Axes, values: pd.Series, limit: float, label: str) -> None:
    values = values[values.abs() <= limit]
    axes.set_visible(len(values) > 0)
    # Off centre by a quarter bin, so that residuals in whole samples never fall on an edge.
    axes.hist(values, 51, range=(-1.01 * limit, 1.03 * limit), color="C0")
    axes.axvline(0, color="black", linewidth=0.6)
    axes.set(xlabel=label, ylabel="picks", title=f"{len(values)} picks")


def _against_truth(axes: Axes, rows: pd.DataFrame, name: str, label: str) -> None:
    both = rows.dropna(subset=[name, f"true_{name}"])
    axes.scatter(both[f"true_{name}"], both[name], s=6, alpha=0.4, linewidths=0)
    axes.set(xlabel=f"reference {label}", ylabel=f"estimated {label}", title=f"{len(both)} picks")
    axes.set_visible(len(both) > 0)
    if len(both):
        ends = both[[name, f"true_{name}"]].to_numpy()
        axes.plot(*[[ends.min(), ends.max()]] * 2, color="black", linewidth=0.6)


def residual_figure(rows: pd.DataFrame) -> Figure:
    figure = Figure(figsize=(12, 7), layout="constrained")
    (p_axes, s_axes, snr_axes), (magnitude, distance, azimuth) = figure.subplots(2, 3)
    for phase, axes in (("P", p_axes), ("S", s_axes)):
        timed = rows[(rows.phase == phase) & rows.is_timed]
        _histogram(axes, timed.residual_s, WIDE_TOLERANCE_S, f"{phase} pick minus reference (s)")
        snr_axes.scatter(timed.snr_db, timed.residual_s, s=6, alpha=0.4, linewidths=0, label=phase)
    snr_axes.set(
        xlabel="signal-to-noise ratio (dB)", ylabel="residual (s)", ylim=(-WIDE_TOLERANCE_S, WIDE_TOLERANCE_S)
    )
    snr_axes.legend(markerscale=3)
    snr_axes.set_visible(p_axes.get_visible() or s_axes.get_visible())
    _against_truth(magnitude, rows, "magnitude", "magnitude")
    _against_truth(distance, rows, "distance_km", "distance (km)")
    error_deg = wrap_degrees((rows.back_azimuth_deg - rows.true_back_azimuth_deg).to_numpy())
    _histogram(azimuth, pd.Series(error_deg), 180, "back-azimuth minus reference (degrees)")
    return figure
