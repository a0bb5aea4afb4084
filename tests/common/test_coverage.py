import numpy as np

from quakeserve.common.coverage import Coverage, counted_reasons, reasons_outside


def test_coverage_follows_the_data_and_not_their_bounding_box():
    diagonal = np.linspace([32, -115], [42, -125], 200)
    coverage = Coverage.of(np.hstack([diagonal, np.tile([10, 5], (200, 1))]), diagonal[::-1])
    events = np.array([[37, -120, 10, 5], [41, -116, 10, 5], [37, -120, 60, 5], [37, -120, 10, 7]])
    assert [reason[4:9] for reason in coverage.event_reasons(events)] == ["", "epice", "depth", "magni"]
    assert (coverage.site_reasons(diagonal[0], np.array([[37, 240], [41, -116]])) == "").tolist() == [
        True,
        False,
    ]


def test_the_first_quantity_outside_is_named_and_an_unknown_value_is_outside():
    values = {"magnitude": [3, 9, np.nan, 3], "depth_km": [5, 99, 5, 99], "pga_gal": 1e9}
    reasons = reasons_outside(values, {"depth_km": (0, 10), "magnitude": (2, 4)})
    assert counted_reasons(reasons, "are blank") == [
        "1 of 4 are blank: the depth is outside the model's range, 0 to 10 km.",
        "2 of 4 are blank: the magnitude is outside the model's range, 2 to 4.",
    ]
