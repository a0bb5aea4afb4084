"""Each row gives the channels' true directions, then what the metadata say of them."""

import numpy as np
import pytest

from quakeserve.stations.sensors import Angles, choose_layout, orient

UP, DOWN = (0, -90), (0, 90)
ONLY_DOWN = (None, 90)
NONE = (None, None)


def axis(azimuth_deg, dip_deg=0):
    azimuth, dip = np.radians([azimuth_deg, dip_deg])
    return [-np.sin(dip), np.cos(dip) * np.cos(azimuth), np.cos(dip) * np.sin(azimuth)]


def oriented(letters, given):
    angles = {f"HH{letter}": Angles(*own) for letter, own in zip(letters, given, strict=True)}
    return orient(choose_layout(list(angles)), angles)


@pytest.mark.parametrize(
    ("letters", "true", "given"),
    [
        ("ZNE", [DOWN, (0,), (90,)], [ONLY_DOWN, NONE, NONE]),
        ("ZNE", [UP, (20,), (110,)], [NONE, (20, None), NONE]),
        ("ZNE", [UP, (180,), (90,)], [NONE, (180, None), (90, None)]),
        ("ZNE", [DOWN, (0,), (90,)], [DOWN, (0, 0), (0, 0)]),
        ("ZNE", [UP, (0,), (90,)], [(0, 0), (0, 0), (0, 0)]),
        ("ZNE", [(90,), UP, (0,)], [(90, 0), UP, (0, 0)]),
        ("Z12", [UP, (300,), (210,)], [NONE, (300, None), (210, None)]),
        ("ZRT", [UP, (75,), (165,)], [UP, (75, 0), (165, 0)]),
        ("123", [DOWN, (10,), (100,)], [ONLY_DOWN, (10, None), (100, None)]),
    ],
)
def test_whatever_is_given_and_the_names_together_give_all_three_axes(letters, true, given):
    layout, rotation, _ = oriented(letters, given)
    assert layout.vertical_known and layout.horizontals_known
    in_slots = [axis(*true[letters.index(code[-1])]) for code in layout.channels]
    np.testing.assert_allclose(rotation @ in_slots, np.eye(3), atol=1e-9)


@pytest.mark.parametrize(
    ("letters", "given", "vertical", "sign"),
    [
        ("Z12", [ONLY_DOWN, NONE, NONE], "Z", -1),
        ("Z12", [UP, (30, 0), NONE], "Z", 1),
        ("Z12", [DOWN, (0, 0), (0, 0)], "Z", -1),
        ("ZNE", [UP, (180, 0), NONE], "Z", 1),
        ("ZNE", [DOWN, (45, 0), (45, 0)], "Z", -1),
        ("ZNE", [UP, UP, UP], "Z", 1),
        ("123", [NONE, ONLY_DOWN, NONE], "2", -1),
    ],
)
def test_the_vertical_is_used_when_the_horizontals_cannot_be(letters, given, vertical, sign):
    layout, rotation, notice = oriented(letters, given)
    assert layout.vertical_known and not layout.horizontals_known
    assert layout.channels[0][-1] == vertical and len(set(layout.channels)) == 3
    np.testing.assert_allclose(rotation, np.diag([sign, 1, 1]))
    assert "no back-azimuth" in notice


@pytest.mark.parametrize(
    ("letters", "given"),
    [
        ("ZNE", [(0, 0), (0, 90), (90, 90)]),  # inclinations in place of dips
        ("ZNE", [(0, -180), UP, UP]),  # and the reverse
        ("ZNE", [DOWN, DOWN, DOWN]),
        ("Z", [(0, -50)]),
        ("UV", [(270, -35), (30, -35)]),
        ("123", [(0, 0), (90, 0), NONE]),
    ],
)
def test_a_sign_that_cannot_be_known_is_not_guessed(letters, given):
    layout, _, notice = oriented(letters, given)
    assert not layout.vertical_known
    assert sum(code is not None for code in layout.channels) == len(letters)
    assert "no polarity" in notice
