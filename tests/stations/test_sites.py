import obspy
import pandas as pd
import pytest
from obspy.core.event import Catalog, Event, Magnitude, Origin

from quakeserve.catalogues.event_tables import Earthquake, read_earthquake
from quakeserve.client.shaking.inputs import sensor_type, site_rows
from quakeserve.common.errors import InputError
from quakeserve.common.geography import azimuth_deg, distance_km
from quakeserve.stations.sites import Grid, read_observations, read_sites

HEADER = "station_id,station_latitude_deg,station_longitude_deg,station_vs30_mps\n"
PLAIN = HEADER + "007,34.25,-118.5,760\nNA,34,-118.125,\n"


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode(),
        PLAIN.replace(",", ";").replace(".", ",").encode(),
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.upper().encode(),
        f"Sites of the May survey\n\n{PLAIN},,,\n".encode(),
        b"Name,Lon (deg),Lat (deg),Vs30 (km/s)\n007,-118.5,34.25,0.76\nNA,-118.125,34,\n",
        b"Name,Lon,Lat,Vs30\n007,-118.5,34.25,760\nNA,-118.125,34,\n",
    ],
)
def test_sites_read_the_same_however_they_were_saved(tmp_path, content):
    (tmp_path / "sites.csv").write_bytes(content)
    sites = read_sites(tmp_path / "sites.csv")
    assert sites.station_id.tolist() == ["007", "NA"]
    assert site_rows(sites).tolist() == [[34.25, -118.5, 760, 0, 0, 0], [34, -118.125, 0, 0, 0, 0]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "lat,lon\n34,-118\n-118,34\n",
            "line 3: station_latitude_deg is '-118'. Are latitude and longitude swapped",
        ),
        ("lat,lon\n34,\n", "line 2: station_longitude_deg is blank"),
        ("lat,lon\n34N,118W\n", "line 2.*plain number"),
        ("lat,lon,vs30\n34,-118,0.76\n", "in m/s"),
        ("lat,lon\n", "no sites"),
        ("x,y\n1,2\n", "no column station_latitude_deg"),
    ],
)
def test_a_faulty_table_is_refused_with_its_cause(tmp_path, text, message):
    (tmp_path / "sites.csv").write_text(text)
    with pytest.raises(InputError, match=message):
        read_sites(tmp_path / "sites.csv")


def test_a_column_that_is_not_used_is_named():
    sites = read_sites(pd.DataFrame({"Net": ["CI"], "Sta": "CLC", "lat": 1, "lon": 2, "Soil speed": 300}))
    assert sites.station_id.tolist() == ["CI.CLC"]
    assert [notice.reason for notice in sites.attrs["notices"]] == ["columns not used: 1 (soil_speed)"]


def test_observations_of_two_events_are_refused():
    with pytest.raises(InputError, match="2 different source_id"):
        read_observations(pd.DataFrame({"source_id": ["a", "b"], "lat": 1, "lon": 2, "pga_gal": 3}))


def test_stationxml_gives_one_site_a_station(tmp_path):
    obspy.read_inventory().write(str(tmp_path / "stations.xml"), "STATIONXML")
    sites = read_sites(tmp_path / "stations.xml")
    assert sites.station_id.tolist() == ["GR.FUR", "GR.WET", "BW.RJOB"]
    assert site_rows(sites)[2] == pytest.approx([47.737167, 12.795714, 0, 860, 1, 3])
    assert [sensor_type(code) for code in ("HNZ", "hh", "EH", "", "BDF")] == [1, 2, 3, 0, 0]


def test_grids_include_their_edges_and_cross_the_antimeridian():
    assert Grid.parse("33,35,-119,-117,0.02").shape == (101, 101)
    assert read_sites(Grid(0, 0, 179.5, -179.5, 0.5)).station_longitude_deg.tolist() == [179.5, -180, -179.5]
    for text in (
        "35,33,0,1,0.1",
        "0,1,0,1,0",
        "0,1,-117,-119,0.1",
        "0,80,0,80,0.0001",
        "0,1,0,1",
        "0,1,0,nan,1",
    ):
        with pytest.raises(InputError):
            Grid.parse(text)


def test_an_event_reads_from_numbers_and_from_quakeml(tmp_path):
    origin = Origin(time=obspy.UTCDateTime(5), latitude=-34.2, longitude=118.5, depth=17_000)
    catalog = Catalog([Event(origins=[origin], magnitudes=[Magnitude(mag=6.7)])])
    catalog.write(str(tmp_path / "event.xml"), "QUAKEML")
    expected = Earthquake(-34.2, 118.5, 17, 6.7, 5 * 10**9)
    assert read_earthquake(tmp_path / "event.xml") == expected
    assert read_earthquake("-34.2, 118.5, 17, 6.7", "1970-01-01T00:00:05") == expected
    faults = {
        "34,2,118,5,17,6": "four numbers",
        "118,34,5,5": "swapped",
        "34,118,17000,5": "in km",
        "1,2,3,nan": "magnitude",
    }
    for source, message in [
        *faults.items(),
        (catalog + catalog, "2 events"),
        (Event(origins=[origin]), "no magnitude"),
    ]:
        with pytest.raises(InputError, match=message):
            read_earthquake(source)


def test_geometry_agrees_with_obspy():
    metres, forward_deg, _ = obspy.geodetics.gps2dist_azimuth(-17, 179.5, -16, -179)
    assert distance_km((-17, 179.5), (-16, -179)) == pytest.approx(metres / 1000, rel=0.005)
    assert azimuth_deg((-17, 179.5), (-16, -179)) == pytest.approx(forward_deg, abs=0.3)
