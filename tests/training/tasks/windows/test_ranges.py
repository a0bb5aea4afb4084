import numpy as np
import pandas as pd
import pytest

from quakeserve.training.tasks.windows.ranges import _class_ranges


def shapes(low_hz, high_hz, arrival_ratio=50):
    frequency_hz = np.geomspace(low_hz, high_hz, 1000)
    return pd.DataFrame({"frequency_hz": frequency_hz}).assign(
        arrival_ratio=arrival_ratio, onset_s=10, abruptness=5
    )


def test_a_class_is_named_only_where_those_like_it_were_seen_too():
    ranges = _class_ranges(
        {"quake": shapes(3, 30), "blast": shapes(8, 12), "slide": shapes(1, 2), "wind": shapes(1, 30, 2)}
    )
    lowest_hz = [ranges[name]["frequency_hz"][0] for name in ("quake", "blast", "slide")]
    assert lowest_hz == pytest.approx([8, 8, 1], rel=0.03)
    assert ranges["wind"] == {}
