"""A map of predicted PGA beside one of its uncertainty."""

import math
from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colorbar import Colorbar
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter, StrMethodFormatter
from numpy.typing import ArrayLike

from quakeserve.catalogues.event_tables import Earthquake
from quakeserve.common.figures import MAX_NAMES, draw_coastlines, name_places
from quakeserve.common.geography import centre_of, wrap_longitude
from quakeserve.stations.sites import PLACE, Grid


def shaking_map(
    sites: pd.DataFrame,
    grid: Grid | None,
    event: Earthquake,
    stations: np.ndarray,
    station_names: Sequence[str],
    title: str,
) -> Figure:
    """`sites` is the table of results. `stations` is [n, 3]: latitude, longitude and PGA in gal, or 0."""
    middle_latitude, middle_longitude = centre_of(sites[PLACE].to_numpy())

    def eastward(longitudes: ArrayLike) -> np.ndarray:  # unbroken across the antimeridian
        return middle_longitude + wrap_longitude(np.asarray(longitudes) - middle_longitude)

    site_x, site_y = eastward(sites[PLACE[1]]), sites[PLACE[0]].to_numpy()
    station_x, station_y = eastward(stations[:, 1]), stations[:, 0]
    pga_scale = LogNorm(sites.pga_gal.min() / 1.05, sites.pga_gal.max() * 1.05)
    sigma_scale = Normalize(sites.sigma_ln.min() - 0.02, sites.sigma_ln.max() + 0.02)
    figure = Figure(figsize=(12, 5.4), layout="constrained")
    pga_axes, sigma_axes = figure.subplots(1, 2, sharex=True, sharey=True)
    for axes, column, label, colours, scale in (
        (pga_axes, "pga_gal", "median PGA (gal)", "YlOrRd", pga_scale),
        (sigma_axes, "sigma_ln", "sigma of ln PGA", "Blues", sigma_scale),
    ):
        style = {"cmap": colours, "norm": scale}
        bar = _draw_field(axes, site_x, site_y, sites[column].to_numpy(), grid, label, style)
        if len(stations):
            shows_pga = axes is pga_axes and stations[:, 2].all()
            fill = {"c": stations[:, 2], **style} if shows_pga else {"c": "white"}
            mark = {"marker": "^", "edgecolors": "black", "linewidths": 0.6, "zorder": 3}
            axes.scatter(station_x, station_y, 40, label="station", **mark, **fill)
        epicentre = eastward(event.longitude_deg), event.latitude_deg
        star = {"color": "white", "markeredgecolor": "black", "markersize": 14, "zorder": 4}
        axes.plot(*epicentre, "*", label="epicentre", **star)
        axes.set(xlabel="longitude", aspect=1 / max(math.cos(math.radians(middle_latitude)), 0.05))
        axes.ticklabel_format(axis="y", useOffset=False)
        axes.xaxis.set_major_formatter(FuncFormatter(_longitude_text))
        axes.locator_params(nbins=5)
        if axes is pga_axes:
            bar.ax.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            bar.ax.yaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
            bar.ax.yaxis.set_minor_formatter(NullFormatter())
    pga_axes.set_ylabel("latitude")
    sigma_axes.legend(loc="upper right")

    # The strongest shaking is named first, and a site that is also a station only once.
    strongest = np.argsort(-stations[:, 2], kind="stable")[: len(station_names)]
    places = {station_names[row]: (station_x[row], station_y[row]) for row in strongest}
    named = sites.assign(x=site_x, y=site_y)[sites.station_id != ""].nlargest(MAX_NAMES, "pga_gal")
    for name, x, y in zip(named.station_id, named.x, named.y, strict=True):
        places.setdefault(name.rstrip("."), (x, y))
    if places:
        longitudes, latitudes = np.transpose(list(places.values()))
        name_places(pga_axes, longitudes, latitudes, list(places))
    for axes in (pga_axes, sigma_axes):
        draw_coastlines(axes)

    outside = int(sites.extrapolated.sum())
    caveat = f"\n{outside:,} sites are blank, being outside the model's range" if outside else ""
    figure.suptitle(title + caveat)
    return figure


def _draw_field(
    axes: Axes, x: np.ndarray, y: np.ndarray, values: np.ndarray, grid: Grid | None, label: str, style: dict
) -> Colorbar:
    if grid is not None and min(grid.shape) > 1:
        fields = (field.reshape(grid.shape) for field in (x, y, values))
        drawn = axes.pcolormesh(*fields, rasterized=True, **style)
        axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())  # far stations do not widen the map
        return axes.figure.colorbar(drawn, label=label, shrink=0.8)
    size = float(np.clip(40_000 / len(values), 2, 70))
    edge = 0.4 if len(values) < 2000 else 0.0
    blank = np.isnan(values)
    axes.scatter(x[blank], y[blank], size, "grey", marker="x", linewidths=0.8, rasterized=True)
    dots = axes.scatter(
        x, y, size, values, edgecolors="grey", linewidths=edge, zorder=2, rasterized=True, **style
    )
    axes.margins(0.08)
    return axes.figure.colorbar(dots, label=label, shrink=0.8)


def _longitude_text(degrees: float, _: int) -> str:
    return f"{wrap_longitude(degrees):.6g}".replace("-", "\N{MINUS SIGN}")
