# ruff: noqa: F401, F811 (fixtures are imported by name)
import json
from dataclasses import replace
from itertools import cycle, repeat
from pathlib import Path

import numpy as np
import obspy
import pandas as pd
import pytest
from lxml import etree
from obspy.geodetics import gps2dist_azimuth

from quakeserve.catalogues.pick_tables import read_picks
from quakeserve.catalogues.picks import COLUMNS, Pick
from quakeserve.client import (
    Client,
    PickList,
    gamma_stations,
    plot_picks,
    plot_record_section,
    pyocto_stations,
)
from quakeserve.common.errors import InputError, QuakeserveWarning
from support.picking import Watched, clean, client, runner
from support.recordings import START, inventory, recording
from support.triton import toy_repository

SCHEMAS = Path(obspy.__file__).parent / "io"


@pytest.fixture(scope="module")
def picks(client):
    """With uncertainties, which the toy model does not give."""
    spreads = {"distance_uncertainty_km": 3.5, "back_azimuth_uncertainty_deg": 21.0}
    found = client.pick(recording(), inventory())
    changed = [
        replace(one, time_uncertainty_s=0.04, **(spreads if one.phase == "P" else {})) for one in found
    ]
    return PickList(changed, model=found.model)


def with_station(picks, station):
    return PickList([replace(pick, station=station) for pick in picks], model="seismollm")


def test_csv_parquet_and_json_lines_hold_the_same_table(picks, tmp_path):
    for name in "a.csv", "a.parquet", "a.jsonl":
        picks.write(tmp_path / name)
    frame, text = picks.to_dataframe(), (tmp_path / "a.csv").read_text()
    assert text.startswith(
        "station,channel,phase,time,probability,polarity,polarity_probability,magnitude,distance_km,back_azimuth_deg,"
    )
    assert f"XX.ONE.,HHN,S,{picks[1].time},{picks[1].probability},,,,,," in text
    lines = pd.DataFrame(map(json.loads, (tmp_path / "a.jsonl").read_text().splitlines()))
    for table in pd.read_csv(tmp_path / "a.csv"), pd.read_parquet(tmp_path / "a.parquet"), lines:
        assert pd.to_datetime(table["time"]).tolist() == frame["time"].tolist()
        assert table.drop(columns="time").to_json() == frame.drop(columns="time").to_json()


@pytest.mark.parametrize("format", ["csv", "parquet", "jsonl", "quakeml", "scml", "pyocto", "gamma"])
def test_no_picks_still_make_a_file(tmp_path, format):
    PickList().write(tmp_path / "empty", format)
    assert [path.name for path in tmp_path.iterdir()] == ["empty"]


@pytest.mark.parametrize("station", ["XX.ONE.", '<&.a "é.00'])
def test_quakeml_is_valid_and_reads_back(picks, tmp_path, station):
    with_station(picks, station).write(tmp_path / "a.xml")
    document = etree.parse(tmp_path / "a.xml")
    etree.RelaxNG(file=str(SCHEMAS / "quakeml/data/QuakeML-1.2.rng")).assertValid(document)
    etree.XMLSchema(file=str(SCHEMAS / "quakeml/data/QuakeML-1.2.xsd")).assertValid(document)
    (event,) = with_station(picks, station).to_catalog()
    assert [(one.time, one.phase_hint, one.polarity, one.backazimuth) for one in event.picks] == [
        (pick.time, pick.phase, pick.polarity, pick.back_azimuth_deg) for pick in picks
    ]
    assert event.picks[0].time_errors.uncertainty == event.picks[1].time_errors.uncertainty == 0.04
    assert event.picks[0].backazimuth_errors.uncertainty == 21.0
    comments = {str(one.resource_id).rpartition("/")[2]: one.text for one in event.picks[0].comments}
    assert comments["distance_uncertainty_km"] == "3.5"
    assert event.picks[0].waveform_id.id == f"{station}.HHZ"
    assert event.amplitudes[0].generic_amplitude == picks[0].amplitude_m_s


def test_seiscomp_xml_is_valid_and_has_what_scautoloc_needs(picks, tmp_path):
    picks.write(tmp_path / "a.scml")
    document = etree.parse(tmp_path / "a.scml")
    etree.XMLSchema(file=str(SCHEMAS / "seiscomp/data/sc3ml_0.12.xsd")).assertValid(document)
    p_picks = [one for one in document.iterfind("*/{*}pick") if one.findtext("{*}phaseHint") == "P"]
    assert len(p_picks) == 2 and document.find("*/{*}event") is None
    for pick in p_picks:
        assert pick.findtext("{*}evaluationMode") == "automatic"
        assert pick.findtext("{*}creationInfo/{*}author") == "quakeserve"
        assert pick.findtext("{*}time/{*}uncertainty") == "0.04"
        assert pick.findtext("{*}backazimuth/{*}uncertainty") == "21.0"
        assert pick.findtext("{*}comment[{*}id='distance_uncertainty_km']/{*}text") == "3.5"
        amplitudes = {
            one.findtext("{*}type"): float(one.findtext("{*}amplitude/{*}value"))
            for one in document.iterfind("*/{*}amplitude")
            if one.findtext("{*}pickID") == pick.get("publicID")
        }
        assert amplitudes["snr"] > 3
        assert amplitudes["mb"] == pytest.approx(2000 / (6.283 * 6), rel=0.2)


@pytest.mark.parametrize("name", ["a.xml", "a.scml"])
def test_xml_names_the_model_its_version_and_who_ran_it(picks, tmp_path, name):
    picks.write(tmp_path / name, agency="GFZ", author="qs@hub")
    made = etree.parse(tmp_path / name).iterfind(".//{*}creationInfo")
    assert {(one.findtext("{*}agencyID"), one.findtext("{*}author")) for one in made} == {("GFZ", "qs@hub")}
    table, _ = read_picks(tmp_path / name)
    assert set(zip(table["model"], table["model_version"], strict=True)) == {("seismollm", 1)}
    with pytest.raises(InputError, match="`agency` must be 1 to 64 printable"):
        picks.write(tmp_path / name, agency="x" * 65)


class Changing(Watched):
    """A server whose model has the next of `versions` after each request."""

    def __init__(self, runner, versions):
        super().__init__(runner)
        self._versions = versions

    def run(self, inputs):
        self.manifest = self.manifest.model_copy(update={"version": next(self._versions)})
        return super().run(inputs)


@pytest.mark.parametrize(("versions", "named"), [(repeat(2), 2), (cycle([2, 1]), None)])
def test_picks_name_only_a_version_that_scored_all_their_windows(runner, versions, named):
    picks = Client.from_runner(Changing(runner, versions)).pick(recording())
    assert {(pick.model, pick.model_version) for pick in picks} == {("seismollm", named)}


def test_p_picks_that_scautoloc_would_hold_for_ever_draw_a_warning(clean, tmp_path):
    with pytest.warns(QuakeserveWarning, match="2 picks, at XX.ONE., have no amplitude, so scautoloc"):
        clean.write(tmp_path / "a.scml")


@pytest.mark.parametrize("station", ["XX.ONE.", "+A.B.", '<&.a "é.00', "NA.001.00"])
@pytest.mark.parametrize("format", ["csv", "jsonl", "parquet", "quakeml", "scml", "pyocto", "gamma"])
def test_every_format_reads_back(picks, tmp_path, format, station):
    written = with_station(picks, station)
    written.write(tmp_path / "picks.out", format)
    table, _ = read_picks([tmp_path / "picks.out"])
    assert table["time_ns"].tolist() == pytest.approx([pick.time_ns for pick in written], abs=1000, rel=0)
    names = ["station", "phase", "probability"] if format in ("pyocto", "gamma") else COLUMNS
    for name in set(names) - {"time"}:
        values = [None if pd.isna(value) or value == "" else value for value in table[name]]
        assert values == [getattr(pick, name) for pick in written], name


def test_a_station_that_moved_stands_where_it_stood_at_the_time():
    stations = inventory()
    stations[0].stations.insert(0, inventory()[0][0])
    for station, latitude in zip(stations[0], (36.0, 35.0), strict=True):  # the later epoch is listed first
        for node in station, *station:
            node.latitude = latitude
            node.start_date, node.end_date = (START, None) if latitude == 36 else (START - 10**8, START)
    assert pyocto_stations(stations, time=START - 1)["latitude"].tolist() == [35.0]
    assert gamma_stations(stations, time=START + 1)["latitude"].tolist() == [36.0]
    with pytest.raises(InputError, match=r"XX\.ONE\. moved; give the `time`"):
        pyocto_stations(stations)
    for node in stations[0][1], *stations[0][1]:
        node.latitude = 36.0005  # only surveyed anew
    assert pyocto_stations(stations)["latitude"].tolist() == [36.0]


def test_codes_stay_text_and_a_failed_write_keeps_the_old_file(picks, tmp_path):
    with_station(picks, "=1+1,.A.").write(tmp_path / "a.csv")
    assert pd.read_csv(tmp_path / "a.csv")["station"][0] == "'=1+1,.A."
    before = (tmp_path / "a.csv").read_bytes()
    with pytest.raises(InputError, match="at most 8"):
        with_station(picks, "XX.FARTOOLONG.").write(tmp_path / "a.csv", "quakeml")
    with pytest.raises(InputError, match="Cannot tell the format"):
        picks.write(tmp_path / "a.xlsx")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_associator_tables_count_a_station_once(client, clean, tmp_path):
    picks = client.pick(recording() + recording(band="HN", seed=1), units="nm/s")
    octo, gamma = picks.to_pyocto(), picks.to_gamma()
    assert (len(picks), len(octo), len(gamma)) == (8, 4, 4)
    assert octo["time"][0] == pytest.approx(START.timestamp + 70, abs=0.05)
    assert set(octo["station"]) == set(gamma["id"]) == set(pyocto_stations(inventory())["id"])
    assert list(gamma) == ["id", "timestamp", "type", "prob", "amp"] and not gamma.isna().any().any()
    assert "amp" not in clean.to_gamma()
    for format, frame, dates in ("pyocto", octo, None), ("gamma", gamma, ["timestamp"]):
        picks.write(tmp_path / "a.csv", format)
        written = pd.read_csv(tmp_path / "a.csv", parse_dates=dates)
        pd.testing.assert_frame_equal(written, frame, check_dtype=False)


def test_gamma_stations_are_in_kilometres():
    table = gamma_stations(obspy.read_inventory(), origin=(48.0, 12.0)).set_index("id").loc["GR.WET."]
    distance_m, _, _ = gps2dist_azimuth(48, 12, table["latitude"], table["longitude"])
    assert abs(complex(table["x(km)"], table["y(km)"])) == pytest.approx(distance_m / 1000, rel=0.005)
    assert table["y(km)"] > table["x(km)"] > 0 > table["z(km)"]


def test_plots_mark_each_pick_at_its_time(client, picks, tmp_path):
    figure = plot_picks(recording(), picks, tmp_path / "a.png", probabilities=client.annotate(recording()))
    assert [axis.get_ylabel() for axis in figure.axes] == ["HHZ", "HHN", "HHE", "Probability"]
    assert [line.get_xdata()[0] for line in figure.axes[0].lines[1:]] == pytest.approx(
        [p.time - START for p in picks]
    )
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")

    stream = recording(100, ((50, 54),)) + recording(100, ((48, 51),), station="$T^$").cutout(
        START + 9, START + 20
    )
    (axis,) = plot_record_section(stream, client.pick(stream), tmp_path / "b.svg").axes
    assert [label.get_text() for label in axis.get_yticklabels()] == ["XX.$T^$..HH", "XX.ONE..HH"]
    assert axis.collections[0].get_segments()[0][0, 0] == pytest.approx(48, abs=0.05)


def test_a_long_record_section_shows_small_events_and_keeps_picks_off_the_traces():
    data = np.random.default_rng(0).normal(size=100_000)
    data[20_000:20_500] *= 30
    data[50_000:80_000] *= 10_000
    header = {"network": "XX", "station": "ONE", "channel": "HHZ", "sampling_rate": 100, "starttime": START}
    pick = Pick("XX.ONE.", "HHZ", "P", (START + 200).ns, 0.9)
    (axis,) = plot_record_section(obspy.Stream([obspy.Trace(data, header)]), [pick]).axes
    times_s, heights = np.abs(axis.lines[0].get_data())
    assert heights[np.abs(times_s - 202) < 3].max() > max(
        0.25 * heights.max(), 3 * heights[times_s < 190].max()
    )
    assert np.abs(axis.collections[0].get_segments()[0][:, 1]).min() > heights.max()
