"""What a run learns from its own events, and amplitudes that are another event's."""

import numpy as np
import pandas as pd
import pytest

from quakeserve.client.events.run import associate
from quakeserve.client.events.velocity import VelocityModel
from support.synthetic_catalogues import CRUST_TABLE, make_scene


def run(scene, picks, **options):
    return associate(picks.drop(columns="source"), scene.inventory, reference=scene.events, **options)


@pytest.fixture(scope="module")
def delayed():
    """One station is late and loud, as in a basin."""
    scene = make_scene(10, 50, events=40, hours=4, false_per_hour=0, noise=0.3, delay_s=0, seed=2)
    in_basin = scene.picks["station"] == "XX.S004."
    delay_s = in_basin * np.where(scene.picks["phase"] == "S", 1.0, 0.45)
    picks = scene.picks.assign(
        time=scene.picks["time"] + pd.to_timedelta(delay_s, "s"),
        wood_anderson_nm=scene.picks["wood_anderson_nm"] * 10 ** (0.5 * in_basin),
    )
    return scene, picks, run(scene, picks, velocity=CRUST_TABLE)


def test_a_basins_delays_and_amplification_are_learned_and_applied(delayed):
    scene, picks, located = delayed
    learned = located.corrections.set_index("station")
    assert learned.loc["XX.S004"].tolist() == pytest.approx([-0.5, 0.45, 1.0], abs=0.1)
    assert learned.drop("XX.S004").abs().max().max() < 0.1
    assert located.velocity is None

    plain = run(scene, picks, velocity=CRUST_TABLE, learn=False)
    assert plain.corrections is None
    assert located.events["rms_s"].median() < plain.events["rms_s"].median() / 2
    assert (
        located.comparison.scores["median_epicentre_error_km"]
        < plain.comparison.scores["median_epicentre_error_km"]
    )


def test_learned_corrections_read_back_and_are_then_used_as_they_are(delayed, tmp_path):
    scene, picks, located = delayed
    located.corrections.to_csv(tmp_path / "corrections.csv", index=False)
    again = run(scene, picks, velocity=CRUST_TABLE, corrections=tmp_path / "corrections.csv")
    assert again.corrections is None
    for column, within in (("latitude", 1e-3), ("depth_km", 0.3), ("magnitude", 0.02)):
        assert again.events[column].to_numpy() == pytest.approx(located.events[column].to_numpy(), abs=within)


def test_the_default_model_is_changed_to_suit_a_thin_crust():
    thin = VelocityModel((0, 3, 18), (4.5, 6.2, 7.9), (2.5, 3.5, 4.45))
    scene = make_scene(16, 250, events=30, hours=6, false_per_hour=0, model=thin, noise=0, seed=1)
    learned, guessed = (run(scene, scene.picks, learn=learn) for learn in (True, False))
    errors_km = [one.comparison.scores["median_depth_error_km"] for one in (learned, guessed)]
    assert errors_km[0] < min(2.5, errors_km[1] / 2)
    assert 12 < learned.velocity.query("vp_km_s > 7.3")["depth_km"].min() < 24
    assert learned.velocity_model == "learned"


class TestAmplitudesInASequence:
    scene = make_scene(8, 40, events=1, false_per_hour=0, noise=0)

    def magnitudes(self, later_s, larger_by, first_has_second_peaks):
        """Of an event and a copy that follows it."""
        first = self.scene.picks
        second = first.assign(
            time=first["time"] + pd.Timedelta(seconds=later_s),
            wood_anderson_nm=first["wood_anderson_nm"] * 10**larger_by,
        )
        # Where the second's P was missed, nothing ended the span in which the first's peak was sought.
        missed = first["station"].isin(first_has_second_peaks)
        first = first.assign(
            wood_anderson_nm=first["wood_anderson_nm"].mask(missed, second["wood_anderson_nm"])
        )
        picks = pd.concat([first, second[~missed | (second["phase"] == "S")]])
        events = run(self.scene, picks, velocity=CRUST_TABLE).events
        return (events["magnitude"] - self.scene.events["magnitude"][0]).tolist()

    def test_the_next_events_waves_are_not_measured(self):
        nearest = self.scene.picks["station"].unique()[:2]
        others = set(self.scene.stations["station"]) - set(nearest)
        assert self.magnitudes(4.5, 1.2, others) == pytest.approx([0, 1.2], abs=0.02)

    def test_a_small_event_does_not_cost_a_large_one_its_magnitude(self):
        first, second = self.magnitudes(4.0, -1.5, [])
        assert first == pytest.approx(0, abs=0.02)
        assert np.isnan(second)


class TestWavesThatWereNotLocated:
    scene = make_scene(9, 40, events=1, false_per_hour=0, noise=0)
    picks = scene.picks.assign(amplitude_m_s=scene.picks["wood_anderson_nm"] * 1e-8, snr_db=20.0)

    def at(self, count):
        return self.picks["station"] < f"XX.S{count:03}"

    def measured(self, raised_by, *strays, **columns):
        """The error of the magnitude, and how many stations gave it."""
        picks = self.picks.assign(
            wood_anderson_nm=self.picks["wood_anderson_nm"] * 10.0**raised_by, **columns
        )
        (event,) = run(self.scene, pd.concat([picks, *strays]), velocity=CRUST_TABLE).events.itertuples()
        return event.magnitude - self.scene.events["magnitude"][0], event.magnitude_stations

    def strays(self, count, later_s=3.0, times=6.0):
        s = self.picks[self.at(count) & (self.picks["phase"] == "S")]
        return s.assign(
            time=s["time"] + pd.Timedelta(seconds=later_s), amplitude_m_s=s["amplitude_m_s"] * times
        )

    def test_peaks_that_stray_picks_explain_are_left_out(self):
        assert self.measured(0.8 * self.at(6), self.strays(6)) == pytest.approx((0, 3), abs=0.02)

    def test_there_is_no_magnitude_if_they_explain_every_peak(self):
        error, stations = self.measured(0.8, self.strays(9))
        assert np.isnan(error)
        assert stations == 0

    @pytest.mark.parametrize("how", [{"later_s": 30.0}, {"times": 1.0}])
    def test_strays_that_are_late_or_no_stronger_cost_nothing(self, how):
        assert self.measured(0, self.strays(9, **how)) == pytest.approx((0, 9), abs=0.02)

    def test_a_faint_peak_counts_unless_it_stands_above_the_clear_ones(self):
        snr_db = np.where(self.at(7), 2.0, 20.0)
        assert self.measured(0.5 * self.at(5), snr_db=snr_db) == pytest.approx((0, 4), abs=0.02)
        assert self.measured(0, snr_db=2.0) == pytest.approx((0, 9), abs=0.02)
