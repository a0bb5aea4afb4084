"""The entry point that is prepared once and called again and again."""

import pandas as pd
import pytest

from quakeserve.catalogues.picks import Pick
from quakeserve.client import Client, PickList
from quakeserve.client.events.associator import Associator
from support.synthetic_catalogues import CRUST_TABLE, make_scene

SCENE = make_scene(8, 40, events=3, hours=0.1, false_per_hour=10, noise=0)
PICKS = [
    Pick(row.station, row.channel, row.phase, row.time.value, 0.8, wood_anderson_nm=row.wood_anderson_nm)
    for row in SCENE.picks.itertuples()
]


def test_it_agrees_with_a_whole_run_whatever_came_before():
    associator = Associator(SCENE.inventory)
    assert associator.associate([]).events.empty
    assert associator.associate(PICKS[:3]).events.empty
    locator = associator.locator
    for count in (12, 30):
        associator.associate(PICKS[:count])
    events, arrivals = associator.associate(PICKS[::-1], [f"pick{at}" for at in range(len(PICKS))][::-1])
    assert associator.locator is locator
    pd.testing.assert_frame_equal(events, Client.associate(PickList(PICKS), SCENE.inventory).events)
    assert set(arrivals["pick_id"]) == {f"pick{at}" for at in SCENE.picks.query("source >= 0").index}


def test_a_new_sensor_is_used_and_an_unknown_one_is_named_once():
    associator = Associator(SCENE.inventory)
    associator.prepare(SCENE.stations["station"][:5])
    stray = Pick("YY.LOST.", "HHZ", "P", PICKS[0].time_ns, 0.9)
    for _ in range(2):
        assert associator.associate([*PICKS, stray]).events["stations"].tolist() == [8] * 3
    assert [notice.source for notice in associator.notices] == ["YY.LOST."]


def test_predicted_times_are_those_of_exact_picks():
    associator = Associator(SCENE.inventory, velocity=CRUST_TABLE)
    predicted = associator.predict(associator.associate(PICKS).events.iloc[0]).set_index("station")
    picked = SCENE.picks.query("source == 0").pivot(index="station", columns="phase", values="time")
    for phase in "PS":
        miss = predicted[f"{phase.lower()}_time"] - picked[phase]
        assert miss.dt.total_seconds().to_numpy() == pytest.approx([0] * 8, abs=0.01)
