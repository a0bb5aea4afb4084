import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.training.metrics import Counts, location_error_km, match_times, regression_metrics

times = st.lists(st.integers(0, 300)).map(lambda values: np.array(values, int))


def test_counts():
    counts = Counts(matched=3, predicted=4, reference=6)
    assert (counts.precision, counts.recall, counts.f1) == (0.75, 0.5, 0.6)


@given(times, times)
def test_matching_is_one_to_one_within_tolerance_and_leaves_no_free_pair(reference, predicted):
    matches = match_times(reference, predicted, 5)
    used = matches[matches >= 0]
    assert len(set(used)) == len(used)
    assert (np.abs(predicted[used] - reference[matches >= 0]) <= 5).all()
    assert (np.abs(np.delete(predicted, used)[:, None] - reference[matches < 0]) > 5).all()


def test_regression_metrics_skip_unknowns():
    found = regression_metrics(np.array([2.0, 2, 6, np.nan]), np.array([1.0, 3, 5, 7]))
    assert found == pytest.approx(
        {"count": 3, "mae": 1, "r2": 1 - 3 / 8, "mean": 1 / 3, "std": (8 / 9) ** 0.5}
    )


def test_back_azimuth_errors_wrap():
    found = regression_metrics(np.array([5.0, 355]), np.array([345.0, 15]), circular=True)
    assert found == pytest.approx(
        {"count": 2, "mae": 20, "r2": 1 - 400 / 225, "mean": 0, "std": 20}, abs=1e-9
    )


def test_location_error():
    assert location_error_km(*np.array([[3.0], [350], [4], [80]])) == pytest.approx([5])
