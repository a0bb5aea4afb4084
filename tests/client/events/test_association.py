"""Events from synthetic picks, whose true sources are known."""

import copy
import warnings

import numpy as np
import obspy
import pandas as pd
import pytest

from quakeserve.client.events import run as running
from quakeserve.client.events.run import associate
from quakeserve.common.errors import InputError
from quakeserve.common.geography import offsets_km
from support.synthetic_catalogues import CRUST_TABLE, START, geodesic_km, make_scene

PLACE = ["latitude", "longitude"]


def run(scene, picks=None, inventory=None, **options):
    picks = scene.picks if picks is None else picks
    options = {"reference": scene.events.drop(columns="picks")} | options
    return associate(picks.drop(columns="source"), inventory or scene.inventory, **options)


def exact(count=8, width_km=40, events=4, **options):
    return make_scene(count, width_km, events, false_per_hour=0, noise=0, **options)


def reasons(located):
    return "\n".join(map(str, located.notices))


@pytest.mark.parametrize("centre", [(46, 8), (-17, 180), (-89.95, 0)])
def test_exact_picks_give_back_their_sources(centre):
    scene = exact(centre=centre)
    located = run(scene, velocity=CRUST_TABLE)
    table = located.comparison.table
    assert table["status"].tolist() == ["found"] * 4
    assert table["epicentre_error_km"].max() < 0.1
    assert table["depth_difference_km"].abs().max() < 0.2
    assert table["time_difference_s"].abs().max() < 0.02
    assert table["magnitude_difference"].abs().max() < 0.015
    assert located.events["picks"].tolist() == [16] * 4
    assert located.events["rms_s"].max() < 0.01

    for event in located.events.itertuples():
        east_km, north_km = offsets_km((event.latitude, event.longitude), scene.stations[PLACE].to_numpy())
        azimuths = np.sort(np.degrees(np.arctan2(east_km, north_km)))
        assert event.azimuthal_gap_deg == pytest.approx(
            np.diff(azimuths, append=azimuths[0] + 360).max(), abs=0.2
        )


@pytest.mark.parametrize(
    ("count", "width_km", "hours", "error_km"), [(17, 100, 1, 1.0), (8, 400, 3, 3.0), (25, 15, 1, 1.0)]
)
def test_the_defaults_suit_sparse_and_dense_networks(count, width_km, hours, error_km):
    scene = make_scene(count, width_km, events=50, hours=hours, seed=11)
    located = run(scene)
    table = located.comparison.table
    locatable = scene.events["event_id"][scene.events["picks"] >= located.settings.min_picks + 2]
    assert (table["status"][table["reference_event_id"].isin(locatable)] == "found").mean() >= 0.9
    assert located.comparison.scores["extra"] <= 4
    assert located.comparison.scores["median_epicentre_error_km"] < error_km
    assert located.comparison.scores["magnitude_mae"] < 0.15


def test_stated_errors_are_about_the_size_of_true_ones():
    scene = make_scene(12, 60, events=120, hours=6, false_per_hour=0, seed=3)
    located = run(scene, velocity=CRUST_TABLE)
    table = located.comparison.table.merge(located.events, on="event_id").query("status == 'found'")
    assert 0.6 < (table["epicentre_error_km"] < table["horizontal_error_km"]).mean() < 0.92
    assert 0.5 < (table["depth_difference_km"].abs() < table["depth_error_km"]).mean() < 0.9


def test_random_picks_make_no_events():
    scene = make_scene(events=1, false_per_hour=60)
    located = run(scene, scene.picks.query("source < 0"))
    assert len(located) == 0
    assert "better than chance" in located.empty_reason


def test_an_uncertain_pick_and_a_wrong_one_barely_move_the_event():
    scene = exact(events=1)
    late = scene.picks.copy()
    late.loc[0, "time"] += pd.Timedelta(seconds=0.25)
    trusted = run(scene, late, velocity=CRUST_TABLE)
    late.loc[0, "time_uncertainty_s"] = 1.0
    doubted = run(scene, late, velocity=CRUST_TABLE)
    assert doubted.arrivals["residual_s"].max() == pytest.approx(0.25, abs=0.02)
    assert trusted.arrivals["residual_s"].max() < doubted.arrivals["residual_s"].max() - 0.02

    wrong = scene.picks.copy()
    wrong.loc[2, "time"] += pd.Timedelta(seconds=0.7)
    located = run(scene, wrong, velocity=CRUST_TABLE)
    assert located.comparison.scores["median_epicentre_error_km"] < 0.15
    assert located.arrivals["weight"].min() < 0.1


def test_p_picks_alone_make_an_event_unless_they_are_a_plane_wave():
    scene = exact(14, 20, events=1, seed=2)
    assert run(scene, scene.picks.query("phase == 'P'")).comparison.scores["found"] == 1

    east_km, _ = offsets_km((46, 8), scene.stations[PLACE].to_numpy())
    distant = scene.stations[["station"]].assign(
        phase="P", time=START + pd.to_timedelta(east_km / 16, "s"), source=0
    )
    located = run(scene, distant, reference=None)
    assert len(located) == 0
    assert "distant earthquake: 1" in reasons(located)


def test_second_picks_of_the_same_onsets_make_no_second_event():
    scene = exact(events=2)
    echoes = scene.picks.iloc[:12].assign(time=lambda picks: picks["time"] + pd.Timedelta(seconds=1.2))
    assert run(scene, pd.concat([scene.picks, echoes, scene.picks])).events["picks"].tolist() == [16, 16]


def test_small_pieces_of_shuffled_picks_give_the_same_events(monkeypatch):
    scene = make_scene(8, 40, events=150, hours=2.5, false_per_hour=5, seed=5)
    whole = run(scene, learn=False)
    monkeypatch.setattr(running, "PIECE_PICKS", 50)
    monkeypatch.setattr(running, "RUN_PICKS", 300)
    monkeypatch.setattr(running, "BLOCK_PICKS", 40)
    shuffled = scene.picks.drop(columns="source").sample(frac=1, random_state=0)
    parts = [shuffled.iloc[first : first + 400] for first in range(0, len(shuffled), 400)]
    pieced = associate(parts, scene.inventory, reference=whole.events, learn=False, threads=2)
    assert pieced.comparison.scores["found"] == len(whole) == len(pieced) > 80
    assert pieced.events["time"].is_monotonic_increasing
    assert not pieced.arrivals.duplicated(["station", "phase", "time"]).any()


def test_an_event_on_a_boundary_is_found_once(monkeypatch):
    scene = exact(events=1)
    cuts_ns = []
    original = running._Piece.holds
    monkeypatch.setattr(running, "PIECE_PICKS", 1)
    monkeypatch.setattr(
        running._Piece,
        "holds",
        lambda piece, *more, **named: cuts_ns.append(piece.cut_ns) or original(piece, *more, **named),
    )
    ticks = pd.DataFrame(
        {"station": "XX.S000.", "phase": "S", "time": START + pd.to_timedelta([0, 1500], "s")}
    )
    later = scene.picks.drop(columns="source").assign(
        time=scene.picks["time"] - scene.events["time"][0] + START
    )
    associate(
        [ticks, later.assign(time=later["time"] + pd.Timedelta(seconds=100))],
        scene.inventory,
        velocity=CRUST_TABLE,
    )
    cut = pd.Timestamp(cuts_ns[0], tz="UTC")
    for offset_s in (-5, -0.01, 0, 0.01, 5):
        cuts_ns.clear()
        picks = later.assign(time=later["time"] + (cut - START) + pd.Timedelta(seconds=offset_s))
        events = associate([ticks, picks], scene.inventory, velocity=CRUST_TABLE).events
        assert cuts_ns[0] == cut.value
        assert events["picks"].tolist() == [16]


def test_a_station_is_placed_where_it_stood_at_each_pick():
    scene = exact(events=4)
    inventory = scene.inventory
    moved = copy.deepcopy(inventory[0][0])
    change = obspy.UTCDateTime(scene.events["time"][2].timestamp())
    inventory[0][0].end_date = moved.start_date = change
    for node in (moved, *moved):
        node.latitude = node.latitude + 0.3
    inventory[0].stations.append(moved)
    assert run(scene, inventory=inventory, velocity=CRUST_TABLE).events["stations"].tolist() == [8, 8, 7, 7]


def test_bad_stations_are_named_and_the_rest_are_used():
    scene = exact(10)
    inventory = scene.inventory
    del inventory[0].stations[0]
    for node in (inventory[0][0], *inventory[0][0]):
        node.latitude = -node.latitude
    picks = scene.picks.assign(
        station=scene.picks["station"].str.removeprefix("XX.").str.rstrip(".").str.lower()
    )
    located = run(scene, picks, inventory)
    assert located.events["stations"].tolist() == [8] * 4
    assert "s000.: its 8 picks are left out" in reasons(located)
    assert "s001.: its picks are left out, as it is over 1,500 km" in reasons(located)

    with pytest.raises(InputError, match=r"Only 0 of the stations.*inventory lists XX.S001"):
        run(scene, scene.picks.assign(station="YY.OTHER."), inventory)


def test_a_station_with_a_wrong_clock_is_named():
    scene = exact(events=32)
    late = scene.picks["time"].mask(
        scene.picks["station"] == "XX.S003.", scene.picks["time"] + pd.Timedelta("30s")
    )
    assert "XX.S003: only" in reasons(run(scene, scene.picks.assign(time=late)))


def test_station_delays_are_taken_off():
    scene = exact()
    is_slow = (scene.picks["station"] == "XX.S002.") & (scene.picks["phase"] == "S")
    picks = scene.picks.assign(time=scene.picks["time"] + pd.to_timedelta(is_slow * 2.0, "s"))
    corrections = pd.DataFrame({"station": ["S002", "XX.GONE"], "s_delay_s": [2.0, 1.0]})
    located = run(scene, picks, velocity=CRUST_TABLE, corrections=corrections)
    assert located.events["picks"].tolist() == [16] * 4
    assert located.events["rms_s"].max() < 0.01
    assert "the first is XX.GONE" in reasons(located)


def test_few_picks_give_an_empty_result_with_its_reason():
    scene = exact()
    assert run(scene, scene.picks.iloc[:0]).empty_reason == "there are no picks"
    assert "picks are from 1" in run(scene, scene.picks.iloc[:1]).empty_reason
    assert run(scene, min_probability=0.9).picks == 0


@pytest.mark.parametrize(
    "options", [{"min_picks": 3}, {"tolerance_s": float("nan")}, {"max_depth_km": 30_000}]
)
def test_an_impossible_choice_is_refused(options):
    with pytest.raises(InputError, match=next(iter(options))):
        run(exact(), **options)


class TestMagnitudes:
    scene = exact(events=1)
    true = scene.events["magnitude"][0]

    def located(self, picks=None, **options):
        return run(self.scene, picks, velocity=CRUST_TABLE, **options)

    def test_a_centres_terms_and_corrections_are_used(self):
        corrections = pd.DataFrame(
            {"station": ["XX.S001", "XX.S001.", "XX.S002"], "correction": [0.9, 0.3, -0.2]}
        )
        arrivals = self.located(attenuation="1.5,0.001,-2.7", corrections=corrections).arrivals
        event = self.scene.events.iloc[0]
        stations = self.scene.stations.set_index("station")
        apart_km = geodesic_km(event[PLACE].to_numpy(float), stations[PLACE].to_numpy())
        range_km = np.hypot(apart_km, event["depth_km"] + stations["elevation_m"] / 1000)
        amplitude_nm = self.scene.picks.groupby("station")["wood_anderson_nm"].max()
        expected = np.log10(amplitude_nm) + 1.5 * np.log10(range_km) + 0.001 * range_km - 2.7
        expected += np.array([0, 0.3, -0.2, 0, 0, 0, 0, 0])
        measured = arrivals.dropna(subset="station_magnitude").set_index("station")["station_magnitude"]
        assert measured.sort_index().to_numpy() == pytest.approx(expected.to_numpy(), abs=0.02)

    def test_terms_for_millimetres_are_refused(self):
        with pytest.raises(InputError, match=r"subtract 2\.68"):
            self.located(attenuation=(1.11, 0.00189, 0.591))

    def test_a_clipped_sensor_gives_way_to_the_accelerometer_beside_it(self):
        picks = self.scene.picks
        near = picks["station"] < "XX.S005"
        clipped = picks.assign(
            clipped=near & (picks["phase"] == "S"), wood_anderson_nm=picks["wood_anderson_nm"].mask(near, 1.0)
        )
        event = self.located(clipped).events.iloc[0]
        assert (event["magnitude"], event["magnitude_stations"]) == (pytest.approx(self.true, abs=0.02), 3)

        clipped["clipped"] = near
        strong = picks[near].assign(channel="HNZ", probability=0.4)
        event = self.located(pd.concat([clipped, strong])).events.iloc[0]
        assert (event["picks"], event["magnitude_stations"]) == (16, 8)
        assert event["magnitude"] == pytest.approx(self.true, abs=0.02)

        located = self.located(picks.assign(clipped=True))
        assert np.isnan(located.events["magnitude"][0])
        assert "no magnitude" in reasons(located)

    def test_vertical_sensors_count_only_when_there_are_no_others(self):
        picks = self.scene.picks
        mixed = self.located(picks.assign(components=np.where(picks["station"] < "XX.S003", "Z", "ZNE")))
        assert mixed.events.loc[0, ["magnitude_type", "magnitude_stations"]].tolist() == ["ML", 5]
        assert self.located(picks.assign(components="Z")).events["magnitude_type"][0] == "MLv"

    def test_a_table_without_amplitudes_gives_them_up_from_its_magnitudes(self):
        picks = self.scene.picks
        range_km = np.hypot(70, 8)  # a wrong single-station distance, which locating puts right
        own = np.log10(picks["wood_anderson_nm"]) + 1.11 * np.log10(range_km) + 0.00189 * range_km - 2.09
        older = picks.drop(columns="wood_anderson_nm").assign(
            magnitude=own, magnitude_type="ML", distance_km=70.0
        )
        assert self.located(older).events["magnitude"][0] == pytest.approx(self.true, abs=0.02)

        event = self.located(older.assign(magnitude=2.5, magnitude_type="model")).events.iloc[0]
        assert (event["magnitude"], event["magnitude_type"]) == (2.5, "Mpick")


def test_a_lone_event_is_plotted_to_a_sensible_scale():
    figure = run(exact(events=1), velocity=CRUST_TABLE).plot()
    panels = {axes.get_label(): axes for axes in figure.axes}
    assert np.ptp(panels["time"].get_xlim()) * 24 * 60 == pytest.approx(2, abs=0.01)  # minutes
    assert np.ptp(panels["section"].get_xlim()) == pytest.approx(2)
    assert panels["section"].yaxis_inverted()
    on_map = max(panels["map"].collections, key=lambda dots: dots.get_zorder())
    assert (on_map.get_facecolor() == panels["section"].collections[0].get_facecolor()).all()


def picks_by_chance(scene, every_s):
    """Of each phase at each station, for four minutes."""
    chance = np.random.default_rng(0)
    slots = scene.picks[["station", "phase"]].drop_duplicates()
    picks = slots.sample(round(len(slots) * 240 / every_s), replace=True, random_state=0)
    seconds = pd.to_timedelta(chance.uniform(0, 240, len(picks)), unit="s")
    return picks.assign(time=scene.picks["time"].min() + seconds, source=-1)


def test_dense_picks_with_no_pattern_are_refused_or_warned_of_before_the_search():
    scene = exact()
    with pytest.raises(InputError, match="as by chance, and no event can be told"):
        run(scene, picks_by_chance(scene, every_s=1))
    with warnings.catch_warnings(action="error"), pytest.raises(UserWarning, match="run will be long"):
        run(scene, picks_by_chance(scene, every_s=5))
