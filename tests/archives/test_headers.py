"""What a file states of its gain, unit, components and position is used."""

import struct

import numpy as np
import obspy
import pytest
from obspy.io.segy.segy import SEGYTraceHeader

from quakeserve.archives.archive import Archive
from quakeserve.archives.formats import complete_headers
from quakeserve.client import Client
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from quakeserve.stations.response import unit_response
from quakeserve.waveforms import read_waveforms
from quakeserve.waveforms.amplitudes import measure_onsets
from support.recordings import START, changed, channel, inventory, recording, renamed

COUNTS = recording(30, ((10.0, 14.0),))
ACCELEROMETER = renamed(COUNTS, "HNZ", "HNN", "HNE")
GAL_A_COUNT = 3920 / 6182761


def measured(sources, units=None, stations=None):
    """The peak velocity at the P of each record, and the reasons of all notices."""
    archive = Archive(sources)
    (sensor_id,) = archive.sensor_ids
    epochs = stations and archive.epochs(stations).of(sensor_id)
    records = archive.records(
        sensor_id, EARLIEST_NS, LATEST_NS, 100.0, epochs, units and unit_response(units)
    )
    peaks = [measure_onsets(one, np.array([1000]), np.array([True])).amplitude_m_s[0] for one in records]
    return peaks[0] if len(peaks) == 1 else peaks, " ".join(notice.reason for notice in archive.notices)


def by_hand(scale, units):
    return pytest.approx(measured(changed(COUNTS, lambda counts: counts * scale), units)[0], rel=0.002)


def write_knet(folder, stream=COUNTS, gal=3920, directions=("U-D", "N-S", "E-W")):
    for trace, direction in zip(stream, directions, strict=True):
        local = (trace.stats.starttime + 9 * 3600 + 15).strftime("%Y/%m/%d %H:%M:%S")
        header = {
            "Origin Time": local,
            "Lat.": 35.1,
            "Long.": -117.1,
            "Depth. (km)": 10,
            "Mag.": 4.0,
            "Station Code": "ONE",
            "Station Lat.": 35.0,
            "Station Long.": -117.0,
            "Station Height(m)": 100,
            "Record Time": local,
            "Sampling Freq(Hz)": "100Hz",
            "Duration Time(s)": 30,
            "Dir.": direction,
            "Scale Factor": f"{gal}(gal)/6182761",
            "Max. Acc. (gal)": 1.0,
            "Last Correction": local,
            "Memo.": "",
        }
        lines = [*(f"{key:18}{value}" for key, value in header.items()), *map(str, trace.data)]
        (folder / f"{gal}.{direction}").write_text("\n".join(lines) + "\n")
    return folder


def write_esm(folder, kind="ACCELERATION", units="cm/s^2", start="20210304_050607.000"):
    for trace in ACCELEROMETER:
        header = {
            "EVENT_NAME": "FORLÌ",
            "NETWORK": "XX",
            "STATION_CODE": "ONE",
            "STATION_LATITUDE_DEGREE": 35.0,
            "STATION_LONGITUDE_DEGREE": -117.0,
            "STATION_ELEVATION_M": "",
            "LOCATION": "",
            "DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS": start,
            "SAMPLING_INTERVAL_S": "0.010000",
            "NDATA": 3000,
            "STREAM": trace.stats.channel,
            "UNITS": units,
            "DATA_TYPE": kind,
            "USER5": "",
        }
        lines = [f"{key}: {value}" for key, value in header.items()]
        lines += [f"{value:.6f}" for value in trace.data * GAL_A_COUNT]
        (folder / f"{trace.id}.{kind}.ASC").write_bytes("\r\n".join(lines).encode("latin-1"))
    return folder


def write(folder, format, stream=COUNTS, **header):
    for trace in stream.copy():
        trace.stats.update(header)
        trace.write(str(folder / trace.id), format)
    return folder


@pytest.mark.parametrize("units", [None, "gal"])
def test_knet_scale_factor_is_applied_to_files_and_streams(tmp_path, units):
    write_knet(tmp_path)
    ours = [read_waveforms(path) for path in tmp_path.iterdir()]
    for source in tmp_path, obspy.read(tmp_path / "*").detrend("demean"), ours:
        assert measured(source, units)[0] == by_hand(GAL_A_COUNT, "gal")


def test_a_stream_that_was_scaled_by_hand_is_not_scaled_twice(tmp_path):
    stream = changed(obspy.read(write_knet(tmp_path) / "*"), lambda counts: counts * GAL_A_COUNT)
    assert measured(stream, "gal")[0] == by_hand(GAL_A_COUNT, "gal")
    assert np.isnan(measured(stream)[0])


def test_files_that_follow_each_other_keep_their_own_gains(tmp_path):
    write_knet(write_knet(tmp_path), recording(30, ((10.0, 14.0),), start=START + 30), gal=7840)
    assert measured(tmp_path)[0] == [by_hand(GAL_A_COUNT, "gal"), by_hand(2 * GAL_A_COUNT, "gal")]


def test_shaking_takes_gains_and_positions_from_the_files_and_the_surface_sensor(tmp_path):
    write_knet(write_knet(tmp_path, directions="645"), gal=392, directions="312")
    event = (35.1, -117.1, 10, 4.0)
    in_gal = changed(ACCELEROMETER, lambda counts: counts * GAL_A_COUNT)
    sites = inventory(stations=["OTHER"])
    with Client(model="quakeformer", threads=1) as client:

        def pga_gal(**options):
            return client.shaking(event, sites, **options).to_dataframe().pga_gal[0]

        stated = pga_gal(waveforms=tmp_path, origin_time=START + 7)
        given = pga_gal(waveforms=in_gal, units="gal", inventory=inventory(), origin_time=START + 7)
        assert stated == pytest.approx(given, rel=0.01) and stated != pytest.approx(pga_gal(), rel=0.1)


@pytest.mark.parametrize("start", ["20210304_050607.000", "20210304_050607", "2021/03/04 05:06:07.0"])
def test_esm_records_are_read_with_their_codes_times_unit_and_position(tmp_path, start):
    write_esm(tmp_path, start=start)
    assert measured(tmp_path) == (by_hand(GAL_A_COUNT, "gal"), "")
    (trace,) = read_waveforms(next(tmp_path.glob("*HNZ*")))
    assert (trace.id, trace.stats.starttime, trace.stats.sampling_rate) == ("XX.ONE..HNZ", START, 100)
    assert dict(trace.stats.coordinates) == {"latitude": 35, "longitude": -117, "elevation": 0}


def test_a_stated_unit_counts_for_more_than_an_inventory_or_the_users(tmp_path):
    stations = inventory(*(channel(f"HN{letter}", gain=4e5, units="M/S**2") for letter in "ZNE"))
    assert measured(write_esm(tmp_path), stations=stations) == (by_hand(GAL_A_COUNT, "gal"), "")
    peak, reasons = measured(tmp_path, "m/s2")
    assert peak == by_hand(GAL_A_COUNT, "gal") and "in place of `units`" in reasons


def test_of_an_esm_download_the_acceleration_is_used(tmp_path):
    for kind, units in (
        ("VELOCITY", "cm/s"),
        ("ACCELERATION", "cm/s^2"),
        ("ACCELERATION RESPONSE SPECTRUM", ""),
    ):
        write_esm(tmp_path, kind, units)
    assert measured(tmp_path)[0] == by_hand(GAL_A_COUNT, "gal")
    assert {notice.kind for notice in Archive(tmp_path).notices} == {"skipped"}


@pytest.mark.parametrize("writer", [write_esm, write_knet, lambda folder: write(folder, "SLIST")])
def test_a_text_file_that_is_cut_short_is_reported(tmp_path, writer):
    path = next(writer(tmp_path).iterdir())
    path.write_bytes(path.read_bytes()[:-5000].rstrip(b"-"))
    assert [notice[:2] for notice in Archive(tmp_path).notices] == [("failed", str(path))]


def test_the_unit_of_a_list_of_samples_is_used(tmp_path):
    write(tmp_path, "SLIST", changed(COUNTS, lambda counts: counts * 1.7e-9), ascii={"unit": "M/S"})
    assert measured(tmp_path) == (by_hand(1.7, "nm/s"), "")


def test_gse2_gives_nanometres_at_one_period_and_an_inventory_counts_for_more(tmp_path):
    write(tmp_path, "GSE2", calib=0.25, gse2={"calper": 2.0})
    assert measured(tmp_path) == (by_hand(0.25 * np.pi, "nm/s"), "")
    peak, reasons = measured(tmp_path, stations=inventory(gain=1e9 / 1.7))
    assert peak == by_hand(1.7, "nm/s") and "differ in gain" in reasons
    assert measured(tmp_path, stations=inventory(gain=1.0))[0] == by_hand(0.25 * np.pi, "nm/s")
    assert np.isnan(measured(write(tmp_path, "GSE2"))[0])  # a scale of one is ObsPy's mark for none


def test_gse2_angles_orient_numbered_horizontals(tmp_path):
    for trace, hang, vang in zip(
        renamed(COUNTS, "HHZ", "HH1", "HH2"), (-1, 90, 180), (0, 90, 90), strict=True
    ):
        write(tmp_path, "GSE2", obspy.Stream([trace]), gse2={"hang": hang, "vang": vang})
    archive = Archive(tmp_path)
    (record,) = archive.records(*archive.sensor_ids, EARLIEST_NS, LATEST_NS, 100.0)
    np.testing.assert_allclose(record.calibration.rotation, [[1, 0, 0], [0, 0, -1], [0, 1, 0]], atol=1e-9)


@pytest.mark.parametrize(("segtype", "nm_s"), [("o", 0.3 * 2 * np.pi), ("V", 0.3)])
def test_a_wfdisc_table_gives_the_gain_by_its_segtype(tmp_path, segtype, nm_s):
    (tmp_path / "a.w").write_bytes(b"".join(trace.data.astype(">i4").tobytes() for trace in COUNTS))
    lines = [
        f"{'ONE':6} {trace.stats.channel:8} {START.timestamp:17.5f} {1:8} {1:8} {2021063:8} "
        f"{START.timestamp + 29.99:17.5f} {3000:8} {100:11.7f} {0.3:16.6f} {1:16.6f} {'-':6} {segtype} s4 - "
        f"{'.':64} {'a.w':32} {12000 * number:10} {-1:8} {'-':17}\n"
        for number, trace in enumerate(COUNTS)
    ]
    (tmp_path / "a.wfdisc").write_text("".join(lines))
    assert measured(tmp_path)[0] == by_hand(nm_s, "nm/s")


def test_sac_in_nanometres_is_not_taken_for_counts(tmp_path):
    write(tmp_path, "SAC", changed(COUNTS, lambda counts: counts * 1.713), sac={"idep": 7})
    for stations in None, inventory(gain=5e7):
        assert measured(tmp_path, stations=stations)[0] == by_hand(1.713, "nm/s")
    assert measured(tmp_path, "um/s") == (by_hand(1.713, "um/s"), "")


def test_sac_that_is_not_in_the_nanometres_that_it_claims(tmp_path):
    write(tmp_path, "SAC", changed(COUNTS, lambda counts: counts * 0.0017), sac={"idep": 7})
    peak, reasons = measured(tmp_path, stations=inventory())
    assert np.isnan(peak) and "too small" in reasons
    write(tmp_path, "SAC", sac={"idep": 7, "scale": 6e8})
    assert measured(tmp_path, stations=inventory(gain=1e9 / 1.7)) == (by_hand(1.7, "nm/s"), "")


@pytest.mark.parametrize("format", ["SAC", "SH_ASC"])
def test_a_scale_with_no_unit_is_named_and_then_applied_in_the_users(tmp_path, format):
    peak, reasons = measured(write(tmp_path, format, calib=GAL_A_COUNT))
    assert np.isnan(peak) and "does not say to what unit" in reasons
    assert measured(tmp_path, "gal")[0] == by_hand(GAL_A_COUNT, "gal")


@pytest.mark.parametrize(("natural_hz", "is_known"), [(200.0, True), (1.0, False)])
def test_a_kinemetrics_gain_holds_only_for_an_accelerometer(natural_hz, is_known):
    stream = COUNTS.copy()
    for trace in stream:
        trace.stats.update(
            {"calib": 1.17e-6, "kinemetrics_evt": {"chan_natfreq": natural_hz, "chan_gain": 1}}
        )
    assert (measured(stream)[0] == by_hand(1.17e-6, "m/s2")) == is_known


@pytest.mark.filterwarnings("ignore:Many companies")
def test_seg2_gives_its_components_unit_and_time_in_utc(tmp_path):
    def strings(**fields):
        texts = [f"{key} {value}\0".encode() for key, value in fields.items()]
        return b"".join(struct.pack("<H", len(text) + 2) + text for text in texts).ljust(256, b"\0")

    blocks = [
        struct.pack("<HHLLB19x", 0x4422, 288, 12000, 3000, 2)
        + strings(SAMPLE_INTERVAL=0.01, DESCALING_FACTOR=2e-5, SCALE_UNIT="mm/s", REGISTRATION_DIRECTION=axis)
        + trace.data.astype("<i4").tobytes()
        for trace, axis in zip(COUNTS[::-1], "XYZ", strict=True)
    ]
    head = struct.pack("<HHHHB2sB2s18x3L", 0x3A55, 1, 12, 3, 1, b"\0", 1, b"\n", 300, 12588, 24876)
    times = {"ACQUISITION_DATE": "04/MAR/2021", "ACQUISITION_TIME": "06:06:07"}
    times |= {"ACQUISITION_DATE_UTC": "04/MAR/2021", "ACQUISITION_TIME_UTC": "05:06:07"}
    (tmp_path / "a").write_bytes(head + strings(**times) + b"".join(blocks))
    assert measured(tmp_path) == (by_hand(2e-5, "mm/s"), "")
    assert [(one.stats.channel, one.stats.starttime) for one in read_waveforms(tmp_path / "a")] == [
        (axis, START) for axis in "XYZ"
    ]


@pytest.mark.filterwarnings("ignore:CREATING")
@pytest.mark.parametrize(("eastings", "channels"), [((5, 5, 5), "3 2 1"), ((5, 10, 15), "#1 #2 #3")])
def test_segy_traces_are_one_sensors_only_at_one_place(tmp_path, eastings, channels):
    stream = changed(COUNTS, np.float32)
    for trace, easting, code in zip(stream, eastings, (13, 14, 12), strict=True):
        trace.stats.segy = {"trace_header": (header := SEGYTraceHeader())}
        header.group_coordinate_x, header.trace_identification_code = easting, code
    stream.write(str(tmp_path / "a"), "SEGY", data_encoding=5)
    assert [trace.stats.channel for trace in read_waveforms(tmp_path / "a")] == channels.split()


def test_sac_files_with_no_station_name_are_told_apart_by_position(tmp_path):
    for latitude in 35.0, 35.1:
        (folder := tmp_path / str(latitude)).mkdir()
        write(folder, "SAC", station="", sac={"stla": latitude, "stlo": -117.0})
    assert len(Archive(tmp_path).sensor_ids) == 2


@pytest.mark.parametrize(
    ("headers", "names"),
    [
        ([{"kinemetrics_evt": {"chan_id": axis}} for axis in "XYZXYZ"], ".X .Y .Z 02.X 02.Y 02.Z"),
        ([{"kinemetrics_evt": {"chan_id": name}} for name in ("Z", "", "roof")], ".0 .1 .2"),
        ([{"channel": "HHZ", "gcf": {"stream_id": f"6018Z{tap}"}} for tap in "23"], ".HHZ 02.HHZ"),
        ([{"channel": "", "pdas": {"SIGNAL": "Channel2"}}], ".2"),
    ],
)
def test_channels_take_the_names_in_a_recorders_header(headers, names):
    stream = obspy.Stream([obspy.Trace(header={"channel": str(at)} | own) for at, own in enumerate(headers)])
    assert not list(complete_headers(stream, b""))
    assert [trace.id[2:] for trace in stream] == names.split()


def test_the_many_channels_of_a_win_file_are_not_joined():
    stream = renamed(COUNTS + ACCELEROMETER, "a100", "a101", "a10f", "b2c0")
    for trace in stream:
        trace.stats.station = ""
    assert "do not say which belong to one sensor" in Archive(stream).empty_reason
