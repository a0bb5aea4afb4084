"""The bundled picker and the default association, on a real hour of aftershocks."""

from quakeserve.client import Client
from support.shared_data import RIDGECREST, needs_shared


@needs_shared
def test_the_ridgecrest_hour_becomes_a_catalogue():
    with Client() as client:
        picks = client.pick(RIDGECREST / "waveforms", RIDGECREST / "stations.xml")
        located = client.associate(picks, RIDGECREST / "stations.xml", reference=RIDGECREST / "catalog.csv")
    scores = located.comparison.scores
    assert scores["found"] >= 70
    assert scores["extra"] <= 60
    assert scores["median_epicentre_error_km"] <= 2.1
    assert scores["magnitude_mae"] <= 0.175
