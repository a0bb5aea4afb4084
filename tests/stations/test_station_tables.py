import math
import os
import subprocess
import sys

import pandas as pd
import pytest

from quakeserve.common.errors import InputError
from quakeserve.common.times import to_ns
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.sites import read_sites


@pytest.mark.parametrize(
    "text",
    [
        "station_id,latitude,longitude,elevation_m\nCI.CLC,35.8,-117.5,775\n",
        "id\tlongitude\tlatitude\televation(m)\tunit\nCI.CLC..HH\t242.5\t35.8\t775\tm/s\n",
        "net sta lat lon elev_km\nCI CLC 35.8 -117.5 0.775\n",
        "Code;Location;Lat;Lon;Elevation\nCLC;China Lake;35,8;-117,5;775\n",
        '{\n "CI.CLC..HH": {"latitude": 35.8, "longitude": -117.5, "elevation_m": 775}\n}',
    ],
)
def test_a_table_places_stations_as_an_inventory_does(tmp_path, text):
    (tmp_path / "stations.txt").write_text(text)
    position = StationPositions(tmp_path / "stations.txt").at("CI.CLC.")
    assert position == pytest.approx((35.8, -117.5, 775, 0))


def test_a_station_in_a_data_frame_may_move_and_have_no_elevation():
    table = pd.DataFrame({"sta": "A", "lat": [1, 2], "lon": 3, "start": ["2018-01-01", "2020-01-01"]})
    positions = StationPositions(table)
    assert [positions.at("A", to_ns(day)).latitude for day in ("2019-01-01", "2021-01-01")] == [1, 2]
    assert math.isnan(positions.at("A").elevation_m)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sta,lat,lon,elevation\nA,1,2,0.775\n", "may be in km"),
        ("sta,lat,lon\nA,1,2\nA,1.5,2\n", "line 3.*another place"),
        ("CLC 35.8 -117.5\n", "begins 'CLC 35.8 -117.5'.*put such a header above it"),
    ],
)
def test_a_doubtful_table_of_stations_is_refused(tmp_path, text, cause):
    (tmp_path / "stations.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        StationPositions(tmp_path / "stations.csv")


def test_a_placeholder_is_blank_and_counted():
    sites = read_sites(pd.DataFrame({"lat": 1, "lon": 2, "vs30": [400, -999]}))
    assert sites.station_vs30_mps.isna().tolist() == [False, True]
    assert "impossible: 1 (the first is -999)" in sites.attrs["notices"][0].reason


def test_what_a_command_prints_is_utf_8_in_any_locale():
    code = "import quakeserve.cli.main as cli; cli.app = lambda: print('Pe\\xf1\\xf3n'); cli.main()"
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    assert subprocess.check_output([sys.executable, "-c", code], env=ascii_only).decode() == "Peñón\n"
