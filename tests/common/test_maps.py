import io

import numpy as np
import pytest
from matplotlib.figure import Figure

from quakeserve.common.figures import coast_lines, draw_coastlines, name_places
from quakeserve.common.geography import distance_km


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [(34.449, -120.471), (-34.357, 18.497), (-16.68, 180.13), (-16.68, -179.87)],
    ids=["Point Conception", "Cape Point", "Taveuni from the west", "Taveuni from the east"],
)
def test_the_coast_passes_known_capes(latitude, longitude):
    points = np.concatenate(coast_lines(longitude - 1, longitude + 1, latitude - 1, latitude + 1))
    assert distance_km(points[:, ::-1], (latitude, longitude)).min() < 4
    assert np.abs(points - (longitude, latitude)).max() < 1.3


def test_there_is_no_coast_inland_nor_where_land_crosses_the_antimeridian():
    assert coast_lines(-100, -95, 37, 40) == []
    assert coast_lines(179.5, 180.5, 66.8, 68) == []  # Chukotka


def test_coasts_keep_the_view_and_names_never_overlap():
    figure = Figure(figsize=(4, 4))
    axes = figure.subplots()
    axes.set(xlim=(-119, -118), ylim=(33.5, 34.5))
    names = ["$first", *["crowd"] * 20, "alone", "outside"]
    name_places(axes, [-118.5] * 21 + [-118.9, -100], [34] * 21 + [34.3, 34], names)
    draw_coastlines(axes)
    figure.savefig(io.BytesIO(), format="pdf")
    assert axes.get_xlim() == (-119, -118) and len(axes.collections[0].get_segments())
    assert axes.artists[0].shown == ["$first", "crowd", "crowd", "alone"]
