"""The default association, on a real hour of aftershocks."""

from quakeserve.client import Client
from support.shared_data import RIDGECREST, needs_shared


def catalogue(picks):
    """Its scores, once what must hold for any picks has been checked."""
    located = Client.associate(picks, RIDGECREST / "stations.xml", reference=RIDGECREST / "catalog.csv")
    found = located.comparison.table.query("status == 'found'").merge(located.events, on="event_id")
    assert 0.65 < (found["epicentre_error_km"] <= found["horizontal_error_km"]).mean() < 0.95
    assert 0.65 < (found["depth_difference_km"].abs() <= found["depth_error_km"]).mean() < 0.9
    assert located.events["depth_km"].min() > -0.7  # the ground
    return located.comparison.scores


@needs_shared
def test_the_bundled_pickers_picks_become_a_catalogue():
    with Client() as client:
        scores = catalogue(client.pick(RIDGECREST / "waveforms", RIDGECREST / "stations.xml"))
    assert scores["found"] >= 79
    assert scores["extra"] <= 60
    assert scores["extra_of_quality_a_or_b"] <= 37
    assert scores["median_epicentre_error_km"] <= 0.9
    assert scores["median_depth_error_km"] <= 1.8
    assert scores["magnitude_mae"] <= 0.15


@needs_shared
def test_the_analysts_picks_give_their_own_locations():
    scores = catalogue(RIDGECREST / "picks.csv")
    assert (scores["found"], scores["extra"]) == (88, 0)
    assert scores["median_epicentre_error_km"] <= 0.8
    assert scores["median_depth_error_km"] <= 1.6
