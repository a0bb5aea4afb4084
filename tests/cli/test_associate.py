"""`quakeserve associate`: what it takes, what it writes, and who can read that."""

import io
from dataclasses import replace
from pathlib import Path

import numpy as np
import obspy
import pandas as pd
import pytest
from lxml import etree
from typer.testing import CliRunner

from quakeserve.catalogues.event_tables import read_earthquake, read_earthquakes, read_events
from quakeserve.catalogues.pick_tables import read_picks
from quakeserve.catalogues.picks import Pick, made_by
from quakeserve.cli.main import app
from quakeserve.client import Client, PickList
from quakeserve.common.errors import InputError, QuakeserveWarning
from support.synthetic_catalogues import make_scene

SCHEMAS = Path(obspy.__file__).parent / "io"
OUTPUTS = ("events.csv", "events.parquet", "events.xml", "events.scml")
SCENE = make_scene(8, 40, events=3, false_per_hour=2, noise=0)
PICKS = PickList(
    Pick(row.station, row.channel, row.phase, row.time.value, 0.8, wood_anderson_nm=row.wood_anderson_nm)
    for row in SCENE.picks.itertuples()
)


def associate(*arguments):
    return CliRunner().invoke(app, ["associate", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("associate")
    SCENE.inventory.write(str(folder / "stations.xml"), "STATIONXML")
    PICKS.write(folder / "picks.csv")
    known = SCENE.events.drop(columns="picks")
    known.loc[1, "latitude"] += 1
    known.to_csv(folder / "known.csv", index=False)
    options = [part for name in OUTPUTS for part in ("--out", folder / name)]
    options += ["--reference", folder / "known.csv", "--plot", folder / "events.png"]
    options += ["--agency", "A&B", "--author", "qs@hub"]
    result = associate(folder / "picks.csv", "--inventory", folder / "stations.xml", *options)
    (folder / "stderr").write_text(result.stderr)
    return folder


def test_it_reports_its_choices_and_its_score(folder):
    said = (folder / "stderr").read_text()
    assert "8 stations" in said and "at least 6 picks within" in said
    assert "Found 2 of the 3 reference events, within 2 s and 15 km, and 1 that the reference lacks" in said
    assert sorted(pd.read_csv(folder / "events.comparison.csv")["status"]) == [
        "extra",
        "found",
        "found",
        "missed",
    ]
    assert (folder / "events.png").read_bytes().startswith(b"\x89PNG")


def test_the_tables_have_the_documented_columns(folder):
    events = pd.read_csv(folder / "events.csv")
    assert ",".join(events.columns).startswith(
        "event_id,time,latitude,longitude,depth_km,magnitude,picks,rms_s,azimuthal_gap_deg,"
        "horizontal_error_km,depth_error_km"
    )
    arrivals = pd.read_parquet(folder / "events.arrivals.parquet")
    assert arrivals.groupby("event_id").size().tolist() == events["picks"].tolist() == [16] * 3


@pytest.mark.parametrize(
    ("name", "schema", "format"),
    [
        ("events.xml", "quakeml/data/QuakeML-1.2.rng", "QUAKEML"),
        ("events.scml", "seiscomp/data/sc3ml_0.12.xsd", "SCML"),
    ],
)
def test_xml_is_valid_and_obspy_follows_its_references(folder, name, schema, format):
    kind = etree.RelaxNG if schema.endswith(".rng") else etree.XMLSchema
    document = etree.parse(folder / name)
    kind(etree.parse(SCHEMAS / schema)).assertValid(document)
    ids = document.xpath("//@publicID")
    assert len(ids) == len(set(ids))
    made = document.iterfind(".//{*}creationInfo")
    assert {(one.findtext("{*}agencyID"), one.findtext("{*}author")) for one in made} == {("A&B", "qs@hub")}

    catalog = obspy.read_events(str(folder / name), format)
    for event, row in zip(catalog, pd.read_csv(folder / "events.csv").itertuples(), strict=True):
        origin = event.preferred_origin()
        assert origin.time == obspy.UTCDateTime(row.time)
        assert (origin.depth, origin.depth_errors.uncertainty) == pytest.approx(
            (row.depth_km * 1000, row.depth_error_km * 1000)
        )
        assert origin.origin_uncertainty.horizontal_uncertainty == pytest.approx(
            row.horizontal_error_km * 1000
        )
        assert {arrival.pick_id for arrival in origin.arrivals} == {pick.resource_id for pick in event.picks}
        assert [comment.text for comment in origin.comments] == [
            row.quality,
            str(row.depth_constrained).lower(),
        ]
        assert event.preferred_magnitude().mag == row.magnitude
        assert len(event.station_magnitudes) == row.magnitude_stations == 8
        assert {one.amplitude_id for one in event.station_magnitudes} == {
            one.resource_id for one in event.amplitudes
        }


@pytest.mark.parametrize("name", OUTPUTS)
def test_quakeserve_reads_back_every_format(folder, name):
    table = pd.read_csv(folder / "events.csv")
    catalogue = read_events(folder / name)
    assert not catalogue.notices
    values = ["latitude", "longitude", "depth_km", "magnitude"]
    assert catalogue.events[values].to_numpy() == pytest.approx(table[values].to_numpy())

    earthquake = read_earthquake(f"{folder / name}#{table['event_id'][1]}")
    assert earthquake.values == pytest.approx(table.loc[1, values].to_numpy(float))
    assert earthquake.origin_ns == pd.Timestamp(table["time"][1]).value
    assert len(read_earthquakes(folder / name)) == 3
    with pytest.raises(InputError, match=f"3 events.*{table['event_id'][table['magnitude'].idxmax()]}"):
        read_earthquake(folder / name)

    picks, _ = read_picks(folder / (name if name.endswith("ml") else name.replace(".", ".arrivals.")))
    assert picks.groupby("event_id").size().tolist() == [16] * 3


@pytest.mark.parametrize("format", ["jsonl", "parquet", "quakeml", "scml", "pyocto", "gamma"])
def test_every_format_of_picks_gives_the_same_events(folder, tmp_path, format):
    PICKS.write(tmp_path / "picks", format)
    printed = associate(tmp_path / "picks", "--inventory", folder / "stations.xml").stdout
    compared = ["event_id", "latitude", "depth_km", *([] if format in ("pyocto", "gamma") else ["magnitude"])]
    pd.testing.assert_frame_equal(
        pd.read_csv(io.StringIO(printed))[compared], pd.read_csv(folder / "events.csv")[compared]
    )


def pick_ids(path):
    return set(etree.parse(path).xpath("//*[local-name() = 'pick']/@publicID"))


@pytest.mark.filterwarnings("ignore:.*have no amplitude")
@pytest.mark.parametrize("source", ["picks.xml", "picks.scml", "picks.csv", "picks.parquet", None])
def test_picks_keep_their_identifiers(tmp_path, source):
    picks = PickList(made_by(PICKS, "ours", 7))
    for suffix in (".xml", ".scml", ".csv", ".parquet"):
        picks.write(tmp_path / f"picks{suffix}")
    located = Client.associate(picks if source is None else tmp_path / source, SCENE.inventory)
    for suffix in (".xml", ".scml"):
        located.write(tmp_path / f"events{suffix}")
        kept = pick_ids(tmp_path / f"events{suffix}")
        assert len(kept) == 48 and kept <= pick_ids(tmp_path / f"picks{suffix}")
    assert set(located.arrivals["pick_id"]) == pick_ids(tmp_path / "events.scml")
    located.write(tmp_path / "events.csv")
    assert (tmp_path / "events.arrivals.csv").read_text().count(",ours,7,") == 48
    for name in ("events.xml", "events.scml"):
        table, _ = read_picks(tmp_path / name)
        assert set(zip(table["model"], table["model_version"], strict=True)) == {("ours", 7)}


def test_another_programs_picks_keep_theirs_too(tmp_path):
    catalog = PICKS.to_catalog()
    for number, pick in enumerate(catalog[0].picks):
        pick.resource_id = f"smi:org.example/pick?run=1&number={number}"
    catalog.write(str(tmp_path / "picks.xml"), "QUAKEML")
    Client.associate(tmp_path / "picks.xml", SCENE.inventory, out=tmp_path / "events.xml")
    kept = pick_ids(tmp_path / "events.xml")
    assert len(kept) == 48 and kept <= pick_ids(tmp_path / "picks.xml")


def test_seiscomp_can_relocate_and_remeasure_with_what_the_origin_used(tmp_path):
    louder_s = PickList(
        replace(pick, wood_anderson_nm=pick.wood_anderson_nm * (2 if pick.phase == "S" else 1))
        for pick in PICKS
    )
    Client.associate(louder_s, SCENE.inventory, out=tmp_path / "events.scml")
    document = etree.parse(tmp_path / "events.scml")
    assert [one.text for one in document.iterfind(".//{*}arrival/{*}backazimuthUsed")] == ["false"] * 48
    amplitudes = document.findall(".//{*}amplitude[{*}pickID]")
    assert [one.findtext("{*}pickID")[-2:] for one in amplitudes] == ["-P"] * 24
    assert {one.find("{*}waveformID").get("channelCode") for one in amplitudes} == {"HHN"}


def test_python_gives_what_the_command_does(folder, tmp_path):
    located = Client.associate(PICKS, SCENE.inventory)
    located.write(tmp_path / "events.csv")
    for name in ("events.csv", "events.arrivals.csv"):
        assert (tmp_path / name).read_text() == (folder / name).read_text()
    assert repr(located).startswith("3 events from 48 of")


def test_each_event_gets_a_page_with_its_records(folder, tmp_path):
    origin = obspy.UTCDateTime(SCENE.events["time"][0].timestamp())
    header = {"network": "XX", "channel": "HHZ", "sampling_rate": 100, "starttime": origin - 20}
    noise = np.random.default_rng(0).normal(size=6000).astype("float32")
    traces = [obspy.Trace(noise, header | {"station": code}) for code in ("S000", "S001")]
    obspy.Stream(traces).write(str(tmp_path / "records.mseed"))
    options = ["--plot-events", tmp_path / "pages", "--waveforms", tmp_path / "records.mseed"]
    result = associate(folder / "picks.csv", "--inventory", folder / "stations.xml", *options)
    names = [f"{name}.png" for name in pd.read_csv(folder / "events.csv")["event_id"]]
    assert sorted(page.name for page in (tmp_path / "pages").iterdir()) == names
    assert "events with no records in --waveforms: 2" in result.stderr


def test_what_is_learned_is_written_and_can_be_given_back(tmp_path):
    scene = make_scene(6, 30, events=16, false_per_hour=0, noise=0)
    scene.inventory.write(str(tmp_path / "stations.xml"), "STATIONXML")
    scene.picks.drop(columns="source").to_csv(tmp_path / "picks.csv", index=False)
    common = [
        tmp_path / "picks.csv",
        "--inventory",
        tmp_path / "stations.xml",
        "--out",
        tmp_path / "events.csv",
    ]
    associate(*common)
    first = pd.read_csv(tmp_path / "events.csv")
    given = [f"--{name}={tmp_path}/events.{name}.csv" for name in ("corrections", "velocity")]
    associate(*common, *given)
    assert pd.read_csv(tmp_path / "events.csv")["depth_km"].tolist() == pytest.approx(
        first["depth_km"].tolist(), abs=0.3
    )


def test_no_events_still_give_whole_files(folder, tmp_path):
    PICKS[:3].write(tmp_path / "picks.csv")
    options = [part for name in OUTPUTS for part in ("--out", tmp_path / name)]
    options += ["--plot", tmp_path / "events.svg", "--reference", folder / "known.csv"]
    assert (
        "No events"
        in associate(tmp_path / "picks.csv", "--inventory", folder / "stations.xml", *options).stderr
    )
    for name in OUTPUTS:
        assert read_events(tmp_path / name).events.empty


@pytest.mark.parametrize(
    ("out", "message"),
    [("picks.csv", "is an input"), ("stations.xml", "is an input"), ("x.txt", "end it in")],
)
def test_a_bad_output_is_refused(folder, out, message):
    with pytest.raises(InputError, match=message):
        associate(folder / "picks.csv", "--inventory", folder / "stations.xml", "--out", folder / out)


def test_the_holder_of_unassociated_picks_and_false_events_are_not_earthquakes(folder, tmp_path):
    PICKS.write(tmp_path / "picks.xml")
    with pytest.raises(InputError, match="no located event"):
        read_earthquake(tmp_path / "picks.xml")

    catalog = obspy.read_events(str(folder / "events.xml"))[:2] + PICKS.to_catalog()
    catalog[0].event_type = "not existing"
    catalog.write(str(tmp_path / "mixed.xml"), "QUAKEML")
    for source in (catalog, tmp_path / "mixed.xml"):
        with pytest.warns(QuakeserveWarning, match="marked false"):
            assert read_earthquake(source).magnitude == catalog[1].magnitudes[0].mag
