from itertools import combinations

import pytest

from quakeserve.archives.selection import Selection
from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.stations.codes import ChannelId, Renames, StationIndex
from quakeserve.stations.sensors import choose_layout, sensor_of, why_unusable


def channel(name):
    return ChannelId(*name.split("."))


KEYS = [("CI", "CLC", ""), ("CI", "CLC", "2C"), ("CI", "TWIN", ""), ("PB", "TWIN", ""), ("", "st_1", "--")]


@pytest.mark.parametrize(
    ("name", "found"),
    [
        *[(name, [0, 1]) for name in ("CLC", "ci.clc", " CI . CLC ", "CI_CLC", ".CLC")],
        *[(name, [0]) for name in ("CI.CLC.", "CI.CLC.--", "CI.CLC..HHZ")],
        *[(name, [4]) for name in ("ST_1", "XX.ST_1", ".ST_1.")],
        *[(name, []) for name in ("TWIN", "PB.CLC", "CI.CLC.00")],
        ("PB.TWIN", [3]),
    ],
)
def test_a_name_finds_its_station_unless_it_could_mean_two(name, found):
    assert StationIndex(KEYS).find_name(name) == [KEYS[index] for index in found]


def test_a_placeholder_network_on_either_side_matches_by_station_with_one_warning():
    index = StationIndex([*KEYS, ("XX", "TEMP", "")])
    with pytest.warns(QuakeserveWarning) as caught:
        found = [index.find_name(name) for name in ("IR.CLC.", "ir.CLC.2C", "IR.TWIN", "ZY.TEMP")]
    assert found == [KEYS[:1], KEYS[1:2], [], [("XX", "TEMP", "")]]
    assert [str(one.message).replace(".", "").split()[3::9] for one in caught] == [["IR", "CI"], ["XX", "ZY"]]


@pytest.mark.parametrize(
    ("pattern", "matches"),
    [("clc", "ab"), ("CI.*", "ac"), ("CI.CLC.--", "ab"), ("*.*.0?", "c"), ("CI_SRT", "c"), ("PB.S*", "")],
)
def test_a_selection_matches_in_the_same_way(pattern, matches):
    channels = {"a": "CI.CLC..HHZ", "b": ".CLC..HHZ", "c": "ci.srt.00.HHZ"}
    selection = Selection.parse(stations=pattern)
    assert "".join(key for key in channels if selection.has_station(channel(channels[key]))) == matches


@pytest.mark.parametrize(
    ("rules", "old", "new"),
    [
        (None, "CI.CLC.--.S Z", "CI.CLC..SZ"),
        ("001=HHZ,002=HHN", "CI.CLC..002", "CI.CLC..HHN"),
        (["sb?=SH?"], "CI.CLC..SBE", "CI.CLC..SHE"),
        ({"S Z": "SHZ"}, "CI.CLC..SZ", "CI.CLC..SHZ"),
        (".CLC.*.*=CI.*.*.*", ".CLC.00.HHZ", "CI.CLC.00.HHZ"),
        ("*.*.0?.HN?=*.*.--.*", "NP.A.02.HNE", "NP.A..HNE"),
        ("HHN=HHE,HHE=HHN", "CI.CLC..HHN", "CI.CLC..HHE"),
        ("=HHZ", "CI.CLC..", "CI.CLC..HHZ"),
        ("CI.SRT.*.001=HHZ", "CI.CLC..001", "CI.CLC..001"),
    ],
)
def test_renaming(rules, old, new):
    assert Renames.parse(rules).apply(channel(old)) == channel(new)


@pytest.mark.parametrize("rule", ["HHZ", "A=B=C", "CI.CLC=XX.CLC", "HHZ=", "HH?=E*", "HHZ=a/b"])
def test_a_malformed_rule_is_refused(rule):
    with pytest.raises(InputError, match="OLD=NEW"):
        Renames.parse(rule)


@pytest.mark.parametrize(
    ("names", "upright", "oriented"),
    [
        *[(names, True, True) for names in ("V N E", "UB NB EB", "SZ SN SE", "EZ EN EE", "U-D N-S E-W")],
        *[(names, True, True) for names in ("UP NORTH EAST", "wU wN wE")],
        *[(names, True, False) for names in ("U Y X", "HNV HNL HNT", "HHZ HHN HH2", "EZ E1 E2")],
        *[(names, False, False) for names in ("EH0 EH1 EH2", "DP2 DP3 DP4", "001 002 003")],
    ],
)
def test_three_components_make_one_sensor_with_the_vertical_first(names, upright, oriented):
    channels = [ChannelId("XX", "A", "", name) for name in names.split()]
    assert len({sensor_of(one) for one in channels}) == 1
    assert [why_unusable(one, 100) for one in channels] == [None] * 3
    layout = choose_layout(names.split())
    assert (layout.channels, layout.vertical_known, layout.horizontals_known) == (
        tuple(names.split()),
        upright,
        oriented,
    )


def test_no_three_components_lose_one():
    for letters in combinations("ZNE01234UVWXYRTA", 3):
        assert set(choose_layout(["HH" + letter for letter in letters]).channels) == {
            "HH" + one for one in letters
        }


def test_an_oblique_axis_alone_is_not_taken_for_the_vertical():
    assert [choose_layout([name]).vertical_known for name in ("HHU", "HHV", "U")] == [False, False, True]


def test_the_advice_for_an_unknown_letter_works():
    advice = why_unusable(channel("XX.A..SBZ"), 100).split("'")[-2]
    assert why_unusable(Renames.parse(advice).apply(channel("XX.A..SBZ")), 100) is None
