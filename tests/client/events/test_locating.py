"""Hypocentres that are hard to find, what is said of them, and groups of picks that are no local event."""

import numpy as np
import pandas as pd
import pytest

from quakeserve.client.events.associator import Associator
from quakeserve.client.events.locating import DEPTH, EAST, Locator
from quakeserve.client.events.run import associate
from quakeserve.common.geography import azimuth_deg, displaced, offsets_km
from support.synthetic_catalogues import CRUST_TABLE, START, Scene, geodesic_km, make_scene, make_stations

PLACE = ["latitude", "longitude"]
CENTRE = (46.0, 8.0)
HALF_SPACE = pd.DataFrame({"depth_km": [0], "vp_km_s": [6.0], "vs_km_s": [3.5]})


def straight_rays(stations, sources, speeds=(6.0, 3.5), names="PS"):
    """Exact picks in a uniform Earth. A source is km east, km north, depth and seconds."""
    parts = []
    for number, (east_km, north_km, depth_km, origin_s) in enumerate(sources):
        epicentre = displaced(CENTRE, east_km, north_km)
        places = stations[PLACE].to_numpy()
        apart_km = geodesic_km(epicentre, places)
        drop_km = depth_km + stations["elevation_m"] / 1000
        range_km = np.sqrt(apart_km**2 * (1 - depth_km / 6371) + drop_km**2)
        truth = {"source": number, "apart_km": apart_km, "towards_deg": azimuth_deg(places, epicentre)}
        for name, speed in zip(names, speeds, strict=True):
            time = START + pd.to_timedelta(origin_s + range_km / speed, "s")
            parts.append(stations[["station"]].assign(phase=name, time=time, **truth))
    return pd.concat(parts, ignore_index=True)


def inventory(stations):
    return Scene(stations, None, None).inventory


def reasons(located):
    return "\n".join(map(str, located.notices))


def test_a_slab_event_is_found_at_its_depth_or_named():
    stations = make_stations(12, 70)
    picks = straight_rays(stations, [(5, -8, 130, 0)])
    (event,) = associate(picks, inventory(stations), velocity=HALF_SPACE).events.itertuples()
    assert (event.depth_km, event.picks, event.depth_constrained) == (pytest.approx(130, abs=1), 24, True)

    assert "well below `max_depth_km`" in associate(picks, inventory(stations), max_depth_km=40).empty_reason
    held = associate(picks, inventory(stations), velocity=HALF_SPACE, max_depth_km=110)
    assert "held at `max_depth_km`" in reasons(held)
    assert not held.events["depth_constrained"][0]


def test_an_event_beyond_the_margin_is_named_and_not_placed_inside():
    stations = make_stations(12, 40)
    picks = straight_rays(stations, [(90, 0, 8, 0)])
    assert associate(picks, inventory(stations), velocity=HALF_SPACE).events["quality"].tolist() == ["D"]
    assert "than `margin_km`" in associate(picks, inventory(stations), margin_km=20).empty_reason


def test_a_small_array_keeps_events_seconds_apart_from_each_other():
    stations = make_stations(10, 0.8)
    picks = straight_rays(stations, [(0.02 * at, 0.05, 0.3, 2.1 * at) for at in range(5)], (3.8, 2.2))
    events = associate(picks.assign(time_uncertainty_s=0.003), inventory(stations)).events
    assert events["picks"].tolist() == [20] * 5
    assert events["depth_km"].to_numpy() == pytest.approx([0.3] * 5, abs=0.05)


def test_a_source_may_lie_above_borehole_sensors_but_not_above_the_ground():
    sensors = make_stations(10, 4).assign(elevation_m=np.linspace(-1200, -2600, 10))
    boreholes = inventory(sensors)
    for station, depth_m in zip(boreholes[0], -sensors["elevation_m"], strict=True):
        station.elevation = 0
        for channel in station:
            channel.depth = depth_m
    picks = straight_rays(sensors, [(0, 0.3, 0.4, 0), (0.2, 0, -0.3, 60)]).assign(time_uncertainty_s=0.01)
    located = associate(picks, boreholes, velocity=HALF_SPACE)
    assert located.events["depth_km"][0] == pytest.approx(0.4, abs=0.03)
    assert 0 <= located.events["depth_km"][1] < 0.1
    assert located.events["depth_constrained"].tolist() == [True, False]
    assert "held at the ground, whose picks would put them higher: 1" in reasons(located)


def test_picks_named_pg_and_pn_are_fitted_as_those_waves():
    stations = make_stations(10, 500).assign(elevation_m=0.0)
    model = pd.DataFrame({"depth_km": [0, 30], "vp_km_s": [6.0, 8.0], "vs_km_s": [3.5, 4.6]})
    crustal = straight_rays(stations, [(0, 0, 12, 0)], names=("Pg", "Sg"))
    far = crustal.query("phase == 'Pg' and apart_km > 200")
    mantle_s = far["apart_km"] * (1 - 30 / 6371) / 8 + 48 * np.sqrt(6**-2 - 8**-2)
    mantle = far.assign(phase="Pn", time=START + pd.to_timedelta(mantle_s, "s"))
    located = associate([crustal, mantle], inventory(stations), velocity=model)
    assert len(mantle) > 2
    assert located.arrivals["phase_name"].value_counts().to_dict() == {"Pg": 10, "Sg": 10, "Pn": len(mantle)}
    assert located.events["depth_km"][0] == pytest.approx(12, abs=1)
    assert located.events["rms_s"][0] < 0.06


def test_the_answer_does_not_depend_on_where_the_search_began(monkeypatch):
    scene = make_scene(8, 60, events=8, false_per_hour=0, seed=4)
    picks = scene.picks.drop(columns="source")
    usual = associate(picks, scene.inventory).events
    solve = Locator.solve

    def from_elsewhere(locator, rough, readings):
        rough = rough.copy()
        rough[:, [EAST, DEPTH]] += (1.0, 25.0)
        return solve(locator, rough, readings)

    monkeypatch.setattr(Locator, "solve", from_elsewhere)
    moved = associate(picks, scene.inventory).events
    assert len(usual) >= 5
    assert ((moved["depth_km"] - usual["depth_km"]).abs() < usual["depth_error_km"] / 2).all()


def test_a_sparse_networks_depths_are_marked_and_gather_nowhere():
    scene = make_scene(7, 400, events=40, hours=6, false_per_hour=0, source_width_km=40, seed=8)
    events = associate(scene.picks.drop(columns="source"), scene.inventory, velocity=CRUST_TABLE).events
    assert len(events) > 25
    assert events["depth_constrained"].mean() < 0.2
    assert events["depth_km"].min() > 0
    assert (
        np.abs(events["depth_km"].to_numpy()[:, None] - CRUST_TABLE["depth_km"].to_numpy()) < 0.1
    ).sum() <= 2


def test_a_burst_of_random_picks_makes_no_event():
    stations = make_stations(17, 100)
    rng = np.random.default_rng(0)
    seconds = np.repeat(np.arange(6), 60) * 3600 + rng.uniform(0, 1, 360) * np.repeat([10, 30, 60] * 2, 60)
    picks = {"station": rng.choice(stations["station"], 360), "phase": rng.choice(["P", "S"], 360)}
    assert not len(
        associate(pd.DataFrame(picks).assign(time=START + pd.to_timedelta(seconds, "s")), inventory(stations))
    )


def plane_waves(stations, count, s_picks):
    """Distant earthquakes, each with some picks in its coda that were taken for S."""
    points_km = np.column_stack(offsets_km(CENTRE, stations[PLACE].to_numpy()))
    rng = np.random.default_rng(0)
    parts = []
    for number, azimuth in enumerate(rng.uniform(0, 2 * np.pi, count)):
        seconds = 900 * number + points_km @ (0.06 * np.sin(azimuth), 0.06 * np.cos(azimuth))
        p = stations[["station"]].assign(phase="P", time=seconds + rng.normal(0, 0.12, len(stations)))
        s = p.assign(phase="S", time=p["time"] + rng.uniform(3.5, 4.5, len(stations)))
        parts += [p, s.sample(s_picks, random_state=rng)]
    picks = pd.concat(parts, ignore_index=True)
    return picks.assign(time=START + pd.to_timedelta(picks["time"], "s"))


def test_a_few_s_picks_do_not_make_a_distant_earthquake_local():
    stations = make_stations(17, 100)
    located = associate(plane_waves(stations, 8, s_picks=5), inventory(stations))
    assert not len(located)
    assert "distant earthquake: 8" in reasons(located)


class TestUnderASmallNetwork:
    """A deep event's P is nearly a plane wave too."""

    stations = make_stations(10, 30)

    def events(self, picks, **said):
        return associate(picks.assign(**said), inventory(self.stations), learn=False).events

    def test_times_alone_reject_most_distant_earthquakes_and_mark_the_rest(self):
        events = self.events(plane_waves(self.stations, 20, s_picks=6))
        assert len(events) <= 2
        assert (events["quality"] == "D").all()

    def test_a_weak_p_of_long_period_rejects_the_rest(self):
        picks = plane_waves(self.stations, 20, s_picks=4)
        assert self.events(picks, period_s=0.7, amplitude_m_s=1e-6).empty

    @pytest.mark.parametrize(("period_s", "amplitude_m_s"), [(0.15, 1e-6), (0.7, 1e-3)])
    def test_deep_events_are_kept_whether_small_or_large(self, period_s, amplitude_m_s):
        rng = np.random.default_rng(1)
        sources = [(*rng.uniform(-15, 15, 2), 30 + 10 * at, 900 * at) for at in range(8)]
        picks = straight_rays(self.stations, sources)
        picks["time"] += pd.to_timedelta(rng.normal(0, 0.1, len(picks)), "s")
        picks = picks[(picks["phase"] == "P") | (picks["station"] < "XX.S005")]
        assert len(self.events(picks, period_s=period_s, amplitude_m_s=amplitude_m_s)) == 8


def test_the_pickers_distances_and_directions_reject_a_wrong_pairing():
    """Near events' P picks and later ones' S picks fit one far source, but each P said that it was near."""
    stations = make_stations(3, 100, seed=1)
    far = straight_rays(stations, [(150, 80, 10, 100)])
    rng = np.random.default_rng(0)
    others = pd.DataFrame({"station": rng.choice(stations["station"], 12), "phase": ["P", "S"] * 6})
    others["time"] = START + pd.to_timedelta(rng.choice([-1, 1], 12) * rng.uniform(100, 250, 12) + 130, "s")

    def count(distance_km, back_azimuth_deg):
        said = far.assign(distance_km=distance_km, back_azimuth_deg=back_azimuth_deg)
        said.loc[said["phase"] == "S", ["distance_km", "back_azimuth_deg"]] = np.nan
        return len(associate([said, others], inventory(stations)))

    assert count(far["apart_km"], far["towards_deg"]) == 1
    assert count(20.0, (far["towards_deg"] + 150) % 360) == 0


def test_two_events_a_second_apart_in_one_place_are_both_found():
    stations = make_stations(10, 40)
    picks = straight_rays(stations, [(0, 0, 6, 0), (0.5, 0, 6, 1.1)])
    assert associate(picks, inventory(stations), velocity=HALF_SPACE).events["picks"].tolist() == [20, 20]


def test_quality_falls_with_the_stations_and_their_spread():
    stations = make_stations(14, 60)
    picks = straight_rays(stations, [(0, 0, 9, 600 * at) for at in range(4)])
    rank = picks.groupby(["source", "phase"])["apart_km"].rank()
    picks = picks[rank <= np.array([14, 6, 4, 3])[picks["source"]]]
    assert "".join(associate(picks, inventory(stations), velocity=HALF_SPACE).events["quality"]) == "ABCD"
    better = associate(picks, inventory(stations), velocity=HALF_SPACE, min_quality="B")
    assert "".join(better.events["quality"]) == "AB"
    assert set(better.arrivals["event_id"]) == set(better.events["event_id"])
    assert "below `min_quality`: 2" in reasons(better)


@pytest.mark.parametrize("width_km", [1, 30, 1000])
def test_the_scales_follow_the_array(width_km):
    associator = Associator(inventory(stations := make_stations(12, width_km)))
    associator.prepare(stations["station"])
    assert width_km / 400 < associator.settings.tolerance_s < width_km / 8
