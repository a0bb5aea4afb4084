"""Reading inventories, matching their codes, and their epochs and positions through time."""

import gzip
import shutil
from itertools import permutations

import obspy
import pytest
from obspy.core.inventory import Inventory, Network, Station

from quakeserve.common.errors import InputError
from quakeserve.stations import inventory as inventories
from quakeserve.stations.codes import Renames
from quakeserve.stations.inventory import Epochs, inventory_files, metadata_at, read_inventory
from quakeserve.stations.positions import Position, StationPositions
from quakeserve.stations.sensors import SensorId
from support.recordings import START, channel, inventory
from support.responses import chain, digitiser, seismometer

SENSOR = SensorId("XX", "ONE", "", "HH")
YEAR_S = 365 * 86400


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "xml [2021]"
    (folder / "more").mkdir(parents=True)
    inventory(stations=["A"]).write(str(folder / "A.xml"), "STATIONXML")
    inventory(stations=["B"]).write(str(folder / "more/B.XML"), "STATIONXML")
    obspy.Catalog().write(str(folder / "events.xml"), "QUAKEML")
    (folder / "notes.txt").write_text("Requested in March.")
    return folder


def codes(source):
    return sorted(station.code for network in read_inventory(source) for station in network)


def test_files_folders_patterns_and_objects_are_all_read(folder, monkeypatch):
    assert codes(folder) == codes([folder / "A.xml", str(folder / "more"), folder]) == ["A", "B"]
    assert codes([folder / "A.xml", inventory()]) == ["A", "ONE"]
    assert inventory_files([folder, inventory()]) == [folder / "A.xml", folder / "more/B.XML"]
    monkeypatch.chdir(folder)
    assert codes("*.xml") == ["A"]


def test_a_folder_means_every_inventory_below_it_however_it_is_named_or_packed(folder, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    for code, name in ("C", "elsewhere/C.meta"), ("D", "D.xml"), ("E", "E.xml"):
        inventory(stations=[code]).write(str(tmp_path / name), "STATIONXML")
    (folder / "link").symlink_to(tmp_path / "elsewhere")
    (folder / "D.xml.gz").write_bytes(gzip.compress((tmp_path / "D.xml").read_bytes()))
    shutil.make_archive(folder / "E", "gztar", tmp_path, "E.xml")
    (folder / "F.list").write_text(
        "#Network|Station|Latitude|Longitude|Elevation|SiteName|StartTime|EndTime\nXX|F|35|-117|0||2020-01-01|\n"
    )
    assert codes(folder) == list("ABCDEF")


def test_what_is_no_inventory_is_refused(folder, monkeypatch):
    (folder / "empty").mkdir()
    (folder / "cut.xml").write_bytes((folder / "A.xml").read_bytes()[:600])
    for source, message in [
        (folder / "empty", "holds no inventory"),
        (folder / "events.xml", "events.xml cannot be read .* a catalogue of events"),
        (folder / "cut.xml", "damaged or cut short"),
        ([folder, "missing.xml"], "missing.xml is not a file"),
        (obspy.Stream(), "not Stream"),
        ([], "is an empty list"),
    ]:
        with pytest.raises(InputError, match=message):
            read_inventory(source)
    (folder / "cut.xml").unlink()
    (folder / "C.xml").touch()
    with pytest.raises(InputError, match=r"C\.xml cannot be read"):
        read_inventory(folder)
    monkeypatch.setattr(inventories, "MAX_INVENTORY_BYTES", 100)
    with pytest.raises(InputError, match="is over"):
        read_inventory(folder)


@pytest.mark.parametrize(
    ("listed", "sensor_id"),
    [
        (("xx", "one", "--", "hhz"), SENSOR),
        (("XX", "ONE", "  ", "HHZ"), SensorId("", "one", "", "HH")),
        (("", "ONE", "", "S Z"), SensorId("XX", "ONE", "", "S")),
    ],
)
def test_codes_match_as_those_of_the_data_do(listed, sensor_id):
    stations = inventory(channel(listed[3]), stations=[listed[1]])
    stations[0].code = listed[0]
    stations[0][0][0].location_code = listed[2]
    assert len(Epochs(stations).of(sensor_id)) == 1
    assert not Epochs(stations).of(sensor_id._replace(location="10"))


def test_renamed_channels_keep_their_metadata():
    (epoch,) = Epochs(inventory(channel("001", dip=90)), Renames.parse("001=HHZ")).of(SENSOR)
    assert (epoch.channel, epoch.metadata.dip_deg) == ("HHZ", 90)


def in_force(*channels):
    """What holds at START, which must not depend on the order of the channels."""
    (metadata,) = {
        metadata_at(Epochs(inventory(*order)).of(SENSOR), START.ns)["HHZ"] for order in permutations(channels)
    }
    return metadata


def test_of_overlapping_epochs_the_later_holds_with_a_warning():
    metadata = in_force(
        channel("HHZ", start=START - YEAR_S), channel("HHZ", dip=90, gain=4e8, start=START - 9)
    )
    assert (metadata.response.gain, metadata.dip_deg, metadata.angles_disputed) == (4e8, 90, False)
    for (notice,) in metadata.response_notices, metadata.angle_notices:
        assert "two epochs are in force" in notice and "began last" in notice


def test_what_epochs_that_began_together_differ_in_is_unknown():
    metadata = in_force(channel("HHZ"), channel("HHZ", gain=4e8))
    assert (metadata.response, metadata.dip_deg, metadata.angles_disputed) == (None, -90, False)
    assert metadata.response_notices[-1].endswith("neither was used; no amplitude or local magnitude")
    metadata = in_force(channel("HHZ"), channel("HHZ", dip=90))
    assert metadata.response.gain == 1e9 and metadata.angles_disputed


def test_epochs_that_agree_complete_each_other_in_silence():
    full = channel("HHZ", response=chain(seismometer(0.1), digitiser()))
    full.dip = None
    bare = channel("HHZ", start=START - 9)
    bare.response = None
    metadata = in_force(full, channel("HHZ", gain=4e8), bare)
    assert metadata.response.shape and metadata.dip_deg == -90
    assert metadata.response_notices == metadata.angle_notices == ()


@pytest.mark.parametrize("end_s", [-1, 0, 1])
def test_epochs_a_second_apart_meet(end_s):
    stations = inventory(channel("HHZ", end=START + end_s), channel("HHZ", gain=4e8, start=START))
    before, after = Epochs(stations).of(SENSOR)
    assert before.end_ns == after.start_ns == START.ns


def moved_station():
    """It moved north at START. The newer epoch is listed first."""
    return [
        Station("ONE", 36.0, -117.0, 200.0, start_date=START),
        Station("ONE", 35.0, -117.0, 100.0, start_date=START - YEAR_S, end_date=START - 1),
    ]


@pytest.mark.parametrize("order", [1, -1])
def test_a_station_that_moved_stands_where_it_did_at_the_time(order):
    positions = StationPositions(Inventory([Network("XX", moved_station()[::order])]))
    for name in "XX.ONE", "xx.one.--", "ONE", "XX.ONE.00":
        assert positions.at(name, (START - 0.5).ns) == Position(35.0, -117.0, 100.0)
        assert positions.at(name, START.ns) == positions.at(name) == Position(36.0, -117.0, 200.0)
    too_early_ns = (START - 2 * YEAR_S).ns
    assert positions.at("XX.ONE", too_early_ns) is positions.at("XX.TWO") is None
    assert positions.at("XX.ONE", too_early_ns, or_nearest=True).latitude == 35.0
    assert positions.to_dataframe()[["id", "latitude"]].to_numpy().tolist() == [
        ["XX.ONE.", 35],
        ["XX.ONE.", 36],
    ]


@pytest.mark.parametrize("listed_elevation_m", [100.0, -50.0, 123456.0])
def test_a_buried_sensor_is_lowered_once(listed_elevation_m):
    stations = inventory()
    for one in stations[0][0]:
        one.depth = 150.0
        one.elevation = listed_elevation_m
    positions = StationPositions(stations)
    assert positions.at("XX.ONE.").sensor_elevation_m == -50.0
    assert positions.at("XX.ONE").sensor_elevation_m == 100.0
    assert len(positions.epochs("XX.ONE.")) == 1
    assert positions.channels("XX.ONE") == {"HHZ", "HHN", "HHE"}


def test_a_station_with_no_coordinates_has_no_position():
    positions = StationPositions(Inventory([Network("XX", [Station("ONE", 0.0, 0.0, 0.0)])]))
    assert positions.at("XX.ONE") is None and positions.stations == []
