"""Travel times, against geometry and against ObsPy's TauP."""

import numpy as np
import pandas as pd
import pytest
from obspy.taup import TauPyModel

from quakeserve.client.events.velocity import (
    WAVES,
    TravelTimes,
    VelocityModel,
    guessed_model,
)
from quakeserve.client.events.velocity_files import read_velocity_model
from quakeserve.common.errors import InputError
from quakeserve.common.geography import KM_PER_DEGREE


def rays(model, distance_km, source_km, receiver_km=0.0, phase="P"):
    times = TravelTimes(model, [-2.0, receiver_km], -2.0, 1.0, 500)
    return times.rays(WAVES[phase], np.atleast_1d(distance_km), source_km, receiver_km)


@pytest.mark.parametrize(("source_km", "receiver_km"), [(8, 0), (8, -2), (0.5, 3), (1, 1)])
def test_rays_in_a_half_space_are_straight(source_km, receiver_km):
    distance_km = np.array([0, 1, 30])
    time_s = rays(VelocityModel((0,), (6.0,), (3.5,)), distance_km, source_km, receiver_km).time_s
    assert time_s == pytest.approx(np.hypot(distance_km, source_km - receiver_km) / 6, rel=2e-3, abs=1e-4)


def test_times_agree_with_taup_out_to_regional_distances():
    iasp91 = VelocityModel((0, 20, 35), (5.8, 6.5, 8.04), (3.36, 3.75, 4.47))
    taup = TauPyModel("iasp91")
    for depth_km, distance_km in [(10, 20), (10, 150), (25, 90), (25, 400), (50, 60)]:
        for phases in (["P", "p", "Pn"], ["S", "s", "Sn"]):
            expected_s = taup.get_travel_times(depth_km, distance_km / KM_PER_DEGREE, phases)[0].time
            assert rays(iasp91, distance_km, depth_km, phase=phases[0]).time_s[0] == pytest.approx(
                expected_s, rel=2e-3
            )


@pytest.mark.parametrize(
    "model", [guessed_model(), VelocityModel((0, 5, 9, 30), (6, 5, 5.5, 8), (3.5, 3, 3.2, 4.5))]
)
def test_slopes_are_those_of_the_times(model):
    rng = np.random.default_rng(0)
    distance_km, depth_km = rng.uniform(1, 300, 500), rng.uniform(0, 50, 500)
    here = rays(model, distance_km, depth_km, -1.0)
    further = rays(model, distance_km + 0.01, depth_km, -1.0)
    deeper = rays(model, distance_km, depth_km + 0.01, -1.0)
    for moved, slope in ((further, here.distance_slope_s_km), (deeper, here.depth_slope_s_km)):
        # A few steps cross from one cell of the table to the next.
        assert np.percentile(np.abs((moved.time_s - here.time_s) / 0.01 - slope), 98) < 2e-3


def test_crustal_and_mantle_waves_go_on_past_their_crossing():
    model = VelocityModel((0, 30), (6.0, 8.0), (3.5, 4.6))
    distance_km = np.array([80.0, 300.0])
    crustal_s = np.hypot(distance_km, 10) / 6
    mantle_s = distance_km / 8 + 50 * np.sqrt(6**-2 - 8**-2)
    for phase, expected_s in (("Pg", crustal_s), ("Pn", mantle_s), ("P", np.minimum(crustal_s, mantle_s))):
        assert rays(model, distance_km, 10.0, phase=phase).time_s == pytest.approx(expected_s, rel=5e-3)


def test_a_gradient_bends_rays_as_theory_says():
    model = VelocityModel.from_nodes((0, 40), (4.0, 7.2), (2.3, 4.1), "gradient")
    distance_km = np.array([3.0, 20.0, 60.0])
    expected_s = np.arccosh(1 + 0.08**2 * (distance_km**2 + 5**2) / (2 * 4.0 * 4.4)) / 0.08
    assert rays(model, distance_km, 5.0).time_s == pytest.approx(expected_s, rel=3e-3)


def test_a_model_reads_in_other_units_and_says_what_it_assumed(tmp_path):
    (tmp_path / "basin.csv").write_text("Depth (m),Vp (m/s),Vp/Vs\n0,3460,2\n2500,5190,\n")
    model, notices = read_velocity_model(tmp_path / "basin.csv")
    assert model.depth_km == pytest.approx((0, 2.5))
    assert model.vs_km_s == pytest.approx((1.73, 3.0))
    assert model.name == "basin"
    assert [notice.reason[-7:] for notice in notices] == ["1.73: 1"]


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"depth": [4, 10, 0], "vp": [5, 6, 8]}, "not thicknesses"),
        ({"depth": [0, 2000], "vp": [5, 6]}, "in km below"),
        ({"depth": [0], "vp": [5000]}, "in km/s"),
        ({"depth": [0], "vp": [3.5], "vs": [6]}, "below the P velocity"),
        ({"depth": [], "vp": []}, "0 layers"),
        ({"depth": [0]}, "no column vp"),
    ],
)
def test_an_impossible_model_is_refused(columns, message):
    with pytest.raises(InputError, match=message):
        read_velocity_model(pd.DataFrame(columns))


NODES = "0 5 3 2.7\n4 5 3 2.7\n4 6 3.5 2.7\n30 6 3.5 2.7\n30 8 4.5 3.3\n100 8 4.5 3.3\n"


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("spaces.txt", "# Vp (km/s)  depth  vs\n5 0 3\n6 4 3.5\n8 30 4.5\n"),
        ("plain.txt", "# our crust\n 0.0  5.0  3.0\n 4.0  6.0  3.5\n30.0  8.0  4.5\n"),
        ("plain.csv", "0,5,3\n4,6,3.5\n30,8,4.5\n"),
        ("steps.csv", "depth,vp,vs,density\n" + NODES.replace(" ", ",")),
        ("crust.nd", NODES.replace("30 8", "mantle\n30 8")),
        ("crust.tvel", "crust - P\ncrust - S\n" + NODES),
    ],
)
def test_a_model_is_the_same_in_each_usual_form(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    model, notices = read_velocity_model(tmp_path / name)
    assert model.to_dataframe().to_numpy().tolist() == [[0, 5, 3], [4, 6, 3.5], [30, 8, 4.5]]
    assert notices == []


def test_a_whole_earth_model_is_cut_below_the_deepest_earthquakes():
    from obspy import taup

    model, _ = read_velocity_model(f"{taup.__path__[0]}/data/iasp91.tvel")
    assert (model.depth_km[:3], model.vp_km_s[:2]) == ((0, 20, 35), (5.8, 6.5))
    assert model.depth_km[-1] <= 720


@pytest.mark.parametrize("text", ["5.0 0.0\n6.0 4.0\n", "0 5.0 1.73\n4 6.0 1.73\n", "0 5 2.6\n30 8 3.3\n"])
def test_plain_columns_in_another_order_need_a_header(tmp_path, text):
    (tmp_path / "model").write_text(text)
    with pytest.raises(InputError, match="With no header"):
        read_velocity_model(tmp_path / "model")
