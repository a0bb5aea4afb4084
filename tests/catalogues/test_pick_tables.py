import gzip
import json
from dataclasses import fields, replace

import numpy as np
import obspy
import pandas as pd
import pytest
from obspy.core import event as qml

from quakeserve.catalogues.event_tables import read_earthquakes, read_events
from quakeserve.catalogues.pick_tables import PickReader, is_pick_table, read_picks
from quakeserve.catalogues.pick_writing import pick_row
from quakeserve.catalogues.picks import Pick
from quakeserve.client.picking.pick_list import PickList
from quakeserve.common.errors import InputError

START_NS = 1_562_263_200_250_000_000
FULL = Pick(
    "+A.B.00", "HHZ", "P", START_NS, 0.9, "positive", 0.8, 2.5, 12.0, 200.0, "ML", 30.0, 2e-6, 0.2,
    True, "ZNE", 0.03, 1.5, 9.0, 120.0, "ours", 7,
)  # fmt: skip
PICKS = [FULL, *(Pick("CI.CLC.", "HHN", "S", START_NS + n * 10**9, 0.5) for n in (1, 30, 60))]


def reasons(notices):
    return [notice.reason for notice in notices]


@pytest.mark.parametrize("format", ["csv", "jsonl", "parquet", "quakeml", "scml", "pyocto", "gamma"])
def test_every_format_that_is_written_reads_back(tmp_path, format):
    PickList(PICKS).write(tmp_path / "picks", format)
    picks, notices = read_picks(tmp_path / "picks")
    assert notices == []
    assert is_pick_table(tmp_path / "picks")
    assert set(picks.event_id) == {""}
    names = ["station", "phase", "time_ns", "probability"]
    assert picks[names].to_numpy().tolist() == [[getattr(pick, name) for name in names] for pick in PICKS]
    if format not in ("pyocto", "gamma"):
        assert Pick(**picks.iloc[0][[field.name for field in fields(Pick)]]) == FULL


@pytest.mark.parametrize("frame", ["to_dataframe", "to_pyocto", "to_gamma"])
def test_a_data_frame_reads_as_a_file_does(frame):
    picks, _ = read_picks(getattr(PickList(PICKS), frame)())
    assert picks.time_ns.tolist() == [pick.time_ns for pick in PICKS]


@pytest.mark.parametrize("format", ["csv", "parquet", "quakeml", "scml"])
def test_a_file_without_picks_gives_an_empty_table(tmp_path, format):
    PickList().write(tmp_path / "picks", format)
    assert read_picks(tmp_path / "picks")[0].empty


@pytest.mark.parametrize("piece_bytes", [1, 10**6])
def test_the_last_word_on_a_live_pick_counts_even_across_rotated_files(tmp_path, piece_bytes):
    def line(kind, name, final, pick):
        return json.dumps({"kind": kind, "id": name, "final": final} | pick_row(pick)) + "\n"

    early = replace(FULL, time_ns=START_NS - 10**7)
    (tmp_path / "1.jsonl").write_text(line("pick", "a", False, early) + line("pick", "b", False, PICKS[1]))
    (tmp_path / "2.jsonl").write_text(
        line("update", "a", True, FULL)
        + line("retraction", "b", True, PICKS[1])
        + line("pick", "c", False, PICKS[2])
        + '{"kind": "pi'
    )
    (tmp_path / ".3.partial.jsonl").write_text("unfinished")
    reader = PickReader(tmp_path, piece_bytes)
    assert pd.concat(reader).time_ns.tolist() == [START_NS, PICKS[2].time_ns]
    assert reader.bytes_read == reader.total_bytes
    assert sorted(reasons(reader.notices)) == [
        "lines left out, as they are not JSON: 1 (the first is line 4)",
        "picks left out because they were retracted: 1",
        "picks that never became final: 1",
    ]


def test_a_centres_names_for_columns_and_phases_are_read_and_the_rest_is_counted(tmp_path):
    rows = [("iP", "U"), ("eSg", ""), ("p", "-"), ("PmP", ""), ("IAML", ""), ("IAML", "")]
    (tmp_path / "picks.csv").write_text(
        "EvID;Net;Sta;Loc;Phase Type;Time;Arrival time;First motion;Analyst\n"
        + "".join(f"7;CI;CLC;--;{a};2019-07-04 17:59:50;2019-07-04 18:00:00.25;{b};x\n" for a, b in rows)
    )
    picks, notices = read_picks(tmp_path / "picks.csv")
    assert picks[["event_id", "station", "time_ns"]].drop_duplicates().to_numpy().tolist() == [
        ["7", "CI.CLC.", START_NS]
    ]
    assert list(zip(picks.phase, picks.polarity, strict=True)) == [
        ("P", "positive"),
        ("S", ""),
        ("P", "negative"),
    ]
    assert picks.phase_name.tolist() == ["P", "Sg", "P"]
    assert reasons(notices) == [
        "columns not used: 1 (analyst)",
        "picks left out because their phase, 'IAML', is not a first P or S: 2",
        "picks left out because their phase, 'PmP', is not a first P or S: 1",
    ]


def catalog():
    def event(name, kind):
        stream = qml.WaveformStreamID("CI", "CLC", "", "HHZ")
        picks = [
            qml.Pick(time=obspy.UTCDateTime(ns=START_NS + n * 10**9), waveform_id=stream, phase_hint="P")
            for n in range(3)
        ]
        picks[1].evaluation_status = "rejected"
        place = {"time": obspy.UTCDateTime(ns=START_NS - 10**9), "longitude": -117.5, "depth": 10_500}
        arrivals = [qml.Arrival(pick_id=pick.resource_id, phase="Sg") for pick in picks]
        origins = [
            qml.Origin(latitude=1, arrivals=arrivals[2:], **place),
            qml.Origin(latitude=35.7, arrivals=arrivals[:2], **place),
        ]
        magnitude = qml.Magnitude(mag=2.5, magnitude_type="ML", origin_id=origins[1].resource_id)
        return qml.Event(
            resource_id=f"smi:local/{name}",
            event_type=kind,
            picks=picks,
            origins=origins,
            magnitudes=[magnitude],
            preferred_origin_id=origins[1].resource_id,
        )

    return qml.Catalog([event("blast", "quarry blast"), event("false", "not existing")])


@pytest.mark.parametrize("format", ["QUAKEML", "SCML"])
def test_xml_gives_the_preferred_origin_and_its_picks_and_counts_the_rest(tmp_path, format):
    catalog().write(str(tmp_path / "events.xml"), format)
    found = read_events(tmp_path / "events.xml")
    assert found.events.iloc[:, :8].to_numpy().tolist() == [
        ["smi:local/blast", START_NS - 10**9, 35.7, -117.5, 10.5, 2.5, "ML", "quarry blast"]
    ]
    assert found.false_ids == {"smi:local/false"}
    assert reasons(found.notices) == ["events left out because they are marked false: 1"]
    picks, notices = read_picks(tmp_path / "events.xml")
    assert picks[["event_id", "phase", "time_ns"]].to_numpy().tolist() == [["smi:local/blast", "S", START_NS]]
    assert sum(int(reason.split(": ")[1].split()[0]) for reason in reasons(notices)) == 5


@pytest.mark.parametrize(
    "text",
    [
        "#EventID | Time | Latitude | Longitude | Depth/km | MagType | Magnitude "
        "| EventLocationName | EventType\n"
        "e1|2019-07-04T18:00:00.25|35.7|-117.5|10.5|ml|2.5|Searles Valley, CA|earthquake\n"
        "e2|2019-07-04T18:01:00|35|-117|1|ml|1|Nowhere|not existing\n",
        "time,latitude,longitude,depth,mag,magType,id,place,type,status\n"
        '2019-07-04T18:00:00.250Z,35.7,-117.5,10.5,2.5,ml,e1,"Searles Valley, CA",earthquake,reviewed\n'
        "2019-07-04T18:01:00.000Z,35,-117,1,1,ml,e2,Nowhere,earthquake,deleted\n",
    ],
    ids=["FDSN text", "USGS CSV"],
)
def test_the_usual_event_tables_are_read(tmp_path, text):
    (tmp_path / "events.txt").write_text(text)
    found = read_events(tmp_path / "events.txt")
    assert found.events.iloc[:, :8].to_numpy().tolist() == [
        ["e1", START_NS, 35.7, -117.5, 10.5, 2.5, "ml", "earthquake"]
    ]
    assert found.false_ids == {"e2"}
    assert not is_pick_table(tmp_path / "events.txt")


def test_events_without_magnitudes_are_counted():
    found = read_events(pd.DataFrame({"lat": [1, 2], "lon": 3, "size": 4}))
    assert np.isnan(found.events.magnitude).all()
    assert reasons(found.notices) == ["columns not used: 1 (size)", "events with no magnitude: 2"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,lat,lon\na,1,2\na,1,3\n", "line 3.*repeats an event_id"),
        ("lat,lon\n-117,35\n", "line 2.*swapped"),
        ("lat,lon,depth\n35,-117,10500\n", "name the column depth_m"),
        ("<FDSNStationXML/>", "not QuakeML or SeisComP XML"),
        ("<quakeml><eventParameters>", "is it complete"),
    ],
)
def test_a_faulty_catalogue_is_refused_with_its_cause(tmp_path, text, cause):
    (tmp_path / "events").write_text(text)
    with pytest.raises(InputError, match=cause):
        read_events(tmp_path / "events")


def test_xml_cannot_pull_in_another_file(tmp_path):
    (tmp_path / "private.txt").write_text("private")
    (tmp_path / "events.xml").write_text(
        f'<!DOCTYPE quakeml [<!ENTITY x SYSTEM "{(tmp_path / "private.txt").as_uri()}">]>'
        "<quakeml><eventParameters>"
        '<event publicID="a"><type>&x;</type><origin><latitude><value>1</value></latitude></origin></event>'
        "</eventParameters></quakeml>"
    )
    assert read_events(tmp_path / "events.xml").events.event_type.tolist() == [""]


P, S = "2019-07-04T18:00:00.25", "2019-07-04T18:00:01.25"
OBSERVED = "CLC ? HHZ ? {} ? 20190704 1800 {} GAU 5.00e-02 -1.00e+00 -1.00e+00 -1.00e+00 {}\n"
PICK_FILES = {
    "EQTransformer": "network,station,p_arrival_time,p_probability,s_arrival_time\n"
    f"CI,CLC ,{P},0.9,\nCI,CLC ,,,{S}\n",
    "easyQuake": f"CI CLC HHZ P {P}\nCI CLC HHN S {S}\n",
    "PhaseNet's JSON": json.dumps(
        [{"id": "CI.CLC..HH", "timestamp": t, "type": p} for p, t in (("p", P), ("s", S))]
    ),
    "with origins": f"sta,phase,time,arrival\nCLC,P,2019-07-04T17:59:58,{P}\nCLC,S,2019-07-04T17:59:58,{S}\n",
    "in parts": "sta phase year month day hour min sec\nCLC P 2019 7 4 18 0 0.25\nCLC S 2019 7 4 18 0 1.25\n",
    "weight codes": f"sta,phase,time,weight\nCLC,P,{P},0\nCLC,S,{S},2\nSRT,S,{S},4\n",
    "statuses": f"sta,phase,time,status\nCLC,P,{P},manual\nCLC,S,{S},\nSRT,S,{S},Estimated\n",
    "NonLinLoc": OBSERVED.format("P", 0.25, "") + OBSERVED.format("S", 1.25, 1) + OBSERVED.format("S", 5, 0),
}


@pytest.mark.parametrize("text", PICK_FILES.values(), ids=PICK_FILES)
def test_other_tools_picks_are_read(tmp_path, text):
    (tmp_path / "picks").write_text(text)
    picks, _ = read_picks(tmp_path / "picks")
    assert picks[["phase", "time_ns"]].to_numpy().tolist() == [["P", START_NS], ["S", START_NS + 10**9]]
    assert set(picks.station) <= {"CLC", "CI.CLC", "CI.CLC."}
    assert is_pick_table(tmp_path / "picks")


@pytest.mark.filterwarnings("ignore")  # of ObsPy's writers
@pytest.mark.parametrize("format", ["NORDIC", "HYPODDPHA"])
def test_a_bulletin_gives_its_events_and_picks_under_the_same_ids(tmp_path, format):
    event = catalog()[0]
    event.picks, event.origins = event.picks[:1], event.origins[1:]
    event.origins[0].arrivals = [qml.Arrival(pick_id=event.picks[0].resource_id, phase="P", time_weight=1)]
    event.origins[0].time -= 0.25
    obspy.Catalog([event]).write(str(tmp_path / "written"), format)
    as_windows_saves = b"\xef\xbb\xbf" + (tmp_path / "written").read_bytes().replace(b"\n", b"\r\n")
    (tmp_path / "bulletin").write_bytes(as_windows_saves)
    picks, _ = read_picks(tmp_path / "bulletin")
    events = read_events(tmp_path / "bulletin").events
    assert picks[["event_id", "station", "time_ns"]].to_numpy().tolist() == [
        [events.event_id[0], "CLC", START_NS]
    ]
    assert events.iloc[0, 1:6].tolist() == [START_NS - 1_250_000_000, 35.7, -117.5, 10.5, 2.5]


def test_a_folder_is_every_file_below_it_and_those_of_other_kinds_are_named(tmp_path):
    (tmp_path / "185").mkdir()
    (tmp_path / "a.dat").write_text(f"sta,phase,time\nA,P,{P}\n")
    (tmp_path / "185" / "b.csv.gz").write_bytes(gzip.compress(f"sta,phase,time\nB,S,{S}\n".encode()))
    (tmp_path / "185" / "events.csv").write_text("lat,lon,mag\n1,2,3\n")
    (tmp_path / "map.png").write_bytes(b"\x89PNG\0\0")
    picks, notices = read_picks(tmp_path)
    assert picks.station.tolist() == ["A", "B"]
    assert [(one.kind, one.source.rpartition("/")[2]) for one in notices] == [
        ("skipped", "events.csv"),
        ("skipped", "map.png"),
    ]
    assert read_events(tmp_path).events.magnitude.tolist() == [3]
    (tmp_path / "c.csv").write_text("sta,phase,time\nA,P,noon\n")
    with pytest.raises(InputError, match=r"c\.csv, line 2"):
        read_picks(tmp_path)


def test_a_doubtful_value_beside_a_pick_is_blank_and_counted():
    table = pd.DataFrame({"sta": "A", "phase": "P", "time": P, "phase_polarity": [-0.9, 0.1, 0.7, "up?"]})
    picks, notices = read_picks(table.assign(magnitude=[2, -999, 99.9, 1]))
    assert picks.polarity.tolist() == ["negative", "undecidable", "positive", ""]
    np.testing.assert_equal(picks.magnitude.tolist(), [2, np.nan, np.nan, 1])
    assert [reason.split(": ")[1] for reason in reasons(notices)] == [
        "1 (the first is 'up?')",
        "2 (the first is -999)",
    ]
    assert read_picks(table.assign(phase_polarity=[0, 1, 1, 1]))[0].polarity.tolist()[:2] == ["", "positive"]


def test_an_origins_time_is_not_taken_for_its_picks():
    with pytest.raises(InputError, match=r"4 picks share 1 time.*unused columns are onset"):
        read_picks(pd.DataFrame({"sta": list("ABCD"), "phase": "P", "time": P, "onset": S}))


def test_one_table_of_limits_holds_for_every_event(tmp_path):
    (tmp_path / "events.csv").write_text(
        "timestamp,lat,lon,depth,ML\n1562263200.25,1,2,3,-3.5\n,1,2,4,-9.99\n"
    )
    with pytest.warns(UserWarning, match="magnitude"):
        (earthquake,) = read_earthquakes(tmp_path / "events.csv")
    assert (earthquake.magnitude, earthquake.origin_ns) == (-3.5, START_NS)
    assert read_events(tmp_path / "events.csv").events.magnitude_type.tolist() == ["ML", ""]
