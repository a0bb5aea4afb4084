"""Saving figures, and what maps share."""

import json
import lzma
from collections.abc import Sequence
from functools import cache
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import LineCollection
from matplotlib.patheffects import withStroke
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox
from numpy.typing import ArrayLike

from quakeserve.common.atomic import atomic_path
from quakeserve.common.outputs import require_suffix

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DOTS_PER_INCH = 120

_LAND = Path(__file__).with_name("coastlines") / "land-10m.json.xz"
MAX_NAMES = 300  # more never fit, and each costs a millisecond to try
_NAME_OFFSETS = ((5, 3, "left", "bottom"), (-5, 3, "right", "bottom"), (5, -4, "left", "top"))


def save_figure(figure: "Figure", path: str | Path) -> None:
    """Write it atomically, in the format that the suffix names."""
    require_suffix(path, pictures=True)
    with atomic_path(Path(path)) as scratch:
        figure.savefig(scratch, dpi=DOTS_PER_INCH)


# What maps share: coastlines and names. The axes are longitude and latitude in degrees.


def draw_coastlines(axes: Axes) -> None:
    """Natural Earth's coasts, good to a kilometre or two. Call it last: it keeps the axes' present limits.

    Longitudes may run past 180 degrees on either side.
    """
    axes.apply_aspect()
    axes.set(xlim=axes.get_xlim(), ylim=axes.get_ylim())
    lines = coast_lines(*sorted(axes.get_xlim()), *sorted(axes.get_ylim()))
    axes.add_collection(LineCollection(lines, colors="0.25", linewidths=0.7, zorder=1.5), autolim=False)


def coast_lines(west: float, east: float, south: float, north: float) -> list[np.ndarray]:
    """The stretches of coast that may cross a box, each as [points, 2] of longitude and latitude."""
    steps = _coast_steps()
    lines = []
    for turn_deg in (-360, 0, 360):
        shifted = steps + np.array([turn_deg, 0])
        low, high = shifted.min(1), shifted.max(1)
        inside = shifted[(high >= (west, south)).all(1) & (low <= (east, north)).all(1)]
        breaks = np.flatnonzero((inside[1:, 0] != inside[:-1, 1]).any(1)) + 1
        lines += [np.vstack([run[:, 0], run[-1, 1]]) for run in np.split(inside, breaks) if len(run)]
    return lines


@cache
def _coast_steps() -> np.ndarray:
    """[steps, 2, 2]: the two ends of each straight piece of coast, in order along it."""
    topology = json.loads(lzma.decompress(_LAND.read_bytes()))
    # TopoJSON gives each arc as a first point and then differences, on a grid of whole numbers.
    arcs = [np.fromiter(chain.from_iterable(arc), int).reshape(-1, 2).cumsum(0) for arc in topology["arcs"]]
    steps = np.concatenate([np.stack([arc[:-1], arc[1:]], 1) for arc in arcs])
    degrees = steps * np.array(topology["transform"]["scale"]) + topology["transform"]["translate"]
    # The land was cut at the antimeridian, and that edge is no coast.
    is_cut = (np.abs(degrees[:, :, 0]) > 179.999).all(1)
    return degrees[~is_cut]


def name_places(axes: Axes, longitudes: ArrayLike, latitudes: ArrayLike, names: Sequence[str]) -> None:
    """Write each name beside its place. Where two would overlap, the earlier one is shown."""
    axes.add_artist(_Names(np.column_stack([longitudes, latitudes]), names)).set_in_layout(False)


class _Names(Artist):
    """Chooses among the names when it is drawn, since only then is the size of the axes known."""

    zorder = 5

    def __init__(self, places: np.ndarray, names: Sequence[str]) -> None:
        super().__init__()
        self._places = places
        self._names = names
        self.shown: list[str] = []

    def draw(self, renderer: RendererBase) -> None:
        axes = self.axes
        assert isinstance(axes, Axes)
        pixels = axes.transData.transform(self._places)
        visible = [row for row, name in enumerate(self._names) if name and axes.bbox.contains(*pixels[row])]
        taken: list[Bbox] = []
        self.shown = []
        for row in visible[:MAX_NAMES]:
            for offset in _NAME_OFFSETS:
                label = self._annotation(axes, row, *offset)
                box = label.get_window_extent(renderer)
                fits = axes.bbox.contains(*box.p0) and axes.bbox.contains(*box.p1)
                if fits and not box.count_overlaps(taken):
                    label.draw(renderer)
                    taken.append(box)
                    self.shown.append(self._names[row])
                    break

    def _annotation(self, axes: Axes, row: int, right: int, up: int, side: str, level: str) -> Annotation:
        label = Annotation(
            self._names[row],
            tuple(self._places[row]),
            (right, up),
            textcoords="offset points",
            horizontalalignment=side,
            verticalalignment=level,
            fontsize=7,
            parse_math=False,
            path_effects=[withStroke(linewidth=1.8, foreground="white")],
        )
        label.axes = axes
        label.set_figure(axes.figure)
        return label
