"""Record sections: waveforms against distance."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from quakeserve.waveforms.amplitudes import RATE_HZ

MAX_TRACES = 60


def draw_section(axes: Axes, traces: np.ndarray, distances_km: np.ndarray, start_s: float) -> None:
    """`traces` [n, samples], each scaled to its own peak."""
    shown = np.argsort(distances_km)[:: -(-len(traces) // MAX_TRACES)]
    height_km = max(float(np.ptp(distances_km)), 1.0) / max(len(shown), 12) * 0.8
    times_s = start_s + np.arange(traces.shape[1]) / RATE_HZ
    for trace, distance in zip(traces[shown], distances_km[shown], strict=True):
        axes.plot(
            times_s, distance + height_km * trace / (np.abs(trace).max() or 1), color="0.15", linewidth=0.35
        )
    axes.set(xlabel="seconds after the origin", xlim=(times_s[0], times_s[-1]))


def section_figure(waveforms: np.ndarray, distances_km: np.ndarray, start_s: float, title: str) -> Figure:
    """`waveforms` is [stations, 3, samples], and begins `start_s` after the origin."""
    figure = Figure(figsize=(12, 6), layout="constrained")
    panels = figure.subplots(1, 3, sharey=True)
    for slot, name in enumerate(("vertical", "north", "east")):
        draw_section(panels[slot], waveforms[:, slot], distances_km, start_s)
        panels[slot].set_title(name)
    panels[0].set_ylabel("epicentral distance (km)")
    figure.suptitle(f"{title}; each trace is scaled to its peak")
    return figure
