"""Fetching from servers on loopback: a real dataselect server, and one that fails in each way."""

import os
import time
from types import SimpleNamespace
from urllib.parse import urlencode

import obspy
import pytest
from obspy.core.event import Event, Magnitude, Origin

from quakeserve.archives import fdsn
from quakeserve.archives import fdsn as fdsn_requests
from quakeserve.archives.archive import Archive
from quakeserve.archives.fdsn import (
    DataCentre,
    DataCentreError,
    Request,
    selection_requests,
    service_root,
    service_roots,
)
from quakeserve.archives.selection import Selection
from quakeserve.common.errors import InputError
from quakeserve.common.times import LATEST_NS, SECOND_NS
from quakeserve.waveforms.cleaning import clean
from support.fdsn_server import Centre, running_dataselect
from support.recordings import START, inventory, recording
from support.triton import dead_address

STREAM = recording() + recording(station="TWO", seed=1)
SPAN_NS = START.ns, (START + 300).ns
ONE, TWO, NONE = (Request("XX", station, "", ["HH?"], *SPAN_NS) for station in ("ONE", "TWO", "NONE"))


@pytest.fixture(autouse=True)
def waits_s(monkeypatch):
    waits = []
    monkeypatch.setattr("urllib3.util.retry.time", SimpleNamespace(sleep=waits.append, time=time.time))
    return waits


def assert_holds_station_one(files):
    archive = Archive(files)
    (sensor_id,) = archive.sensor_ids
    segments = archive.read(sensor_id, *SPAN_NS)
    for trace in STREAM[:3]:
        (run,), notices = clean(one for one in segments if one.id.channel == trace.stats.channel)
        assert (run.start_ns, run.data.tolist(), notices) == (START.ns, trace.data.tolist(), [])


@pytest.mark.parametrize("request_limit", [0, 60_000])
def test_a_real_server_gives_every_sample_even_if_it_limits_requests(tmp_path, monkeypatch, request_limit):
    monkeypatch.setattr(fdsn, "PIECE_NS", 200 * SECOND_NS)
    STREAM.write(tmp_path / "held.mseed", "MSEED", reclen=512)
    with running_dataselect([tmp_path / "held.mseed"], tmp_path, request_limit) as url:
        centre = DataCentre(url, tmp_path / "fetched")
        assert centre.stations(Selection.parse(stations="XX.O*,NONE")) == [("XX", "O*"), ("*", "NONE")]
        assert not centre.has_stations and centre.station_files([("XX", "ONE")], *SPAN_NS) == []
        files = centre.waveform_files([ONE._replace(station="O*", location="*", channels=()), NONE])
    assert_holds_station_one(files)
    assert {(notice.kind, notice.source) for notice in centre.notices} == {("skipped", "XX.NONE")}
    assert "has no data from 2021-03-04T05:06:07" in centre.notices[0].reason


def truncated(centre, service, query, headers):
    body = centre.answer(service, query)[2]
    return 200, {"Content-Length": len(body)} | headers, body[:-700]


FAULTS = {
    "busy": lambda *_: (503, {}, b"Busy"),
    "too many requests": lambda *_: (429, {"Retry-After": "77"}, b""),
    "dropped": lambda *_: "drop",
    "cut short": lambda *request: truncated(*request, {}),
    "cut short, with no length": lambda *request: truncated(*request, {"Content-Length": None}),
    "a login page": lambda *_: (200, {}, b"<html>Please sign in</html>" * 9),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_passing_fault_is_tried_again(tmp_path, waits_s, fault):
    with Centre(STREAM) as server:
        server.fault = lambda *request: FAULTS[fault](server, *request) if len(server.requests) < 3 else None
        centre = DataCentre(server.url, tmp_path)
        assert_holds_station_one(centre.waveform_files([ONE]))
    assert (centre.notices, centre.retries) == ([], 2) and waits_s[-1] >= 4
    assert (waits_s == [77, 77]) == (fault == "too many requests")


@pytest.mark.parametrize(("status", "tries"), [(500, 6), (403, 1), (400, 1)])
def test_failure_is_told_from_no_data_and_only_it_is_asked_for_again(tmp_path, status, tries):
    with Centre(STREAM, fault=lambda _, query: query["station"] == "TWO" and (status, {}, b"Why")) as server:
        centre = DataCentre(server.url, tmp_path)
        assert_holds_station_one(centre.waveform_files([TWO, NONE, ONE]))
        assert [notice[:2] for notice in centre.notices] == [("failed", "XX.TWO"), ("skipped", "XX.NONE")]
        assert f"answered {status} (Why)" in centre.notices[0].reason and len(server.requests) == tries + 2
        server.fault = lambda *_: None
        server.requests.clear()
        assert len(DataCentre(server.url, tmp_path).waveform_files([TWO, NONE, ONE])) == 2
        assert [query["station"] for _, query in server.requests] == ["TWO"]


def test_an_answer_from_before_the_data_had_settled_is_not_kept(tmp_path):
    with Centre(STREAM) as server:
        (file,) = DataCentre(server.url, tmp_path).waveform_files([ONE])
        os.utime(file, ns=(SPAN_NS[1], SPAN_NS[1]))
        DataCentre(server.url, tmp_path).waveform_files([ONE])
    assert len(server.requests) == 2


def test_a_centre_that_is_down_stops_the_job_at_once(tmp_path):
    with (
        Centre(STREAM, fault=lambda *_: "drop") as server,
        pytest.raises(DataCentreError, match="not answer"),
    ):
        DataCentre(server.url, tmp_path).waveform_files([ONE, TWO])
    assert len(server.requests) == 6 and not [path for path in tmp_path.rglob("*") if path.is_file()]


def test_a_redirect_to_another_server_is_not_followed(tmp_path):
    with Centre(STREAM) as other, Centre(STREAM) as server:
        server.fault = lambda *_: (302, {"Location": f"{other.url}/fdsnws/dataselect/1/query"}, b"")
        with pytest.raises(DataCentreError, match=f"points to {other.url}"):
            DataCentre(server.url, tmp_path).waveform_files([ONE])
    assert not other.requests


def test_an_oversized_answer_is_dropped_and_asked_for_in_halves(tmp_path, monkeypatch):
    monkeypatch.setattr(fdsn_requests, "MAX_ANSWER_BYTES", 80_000)
    with Centre(STREAM) as server:
        assert_holds_station_one(DataCentre(server.url, tmp_path).waveform_files([ONE]))
    assert len(server.requests) == 3


def test_stations_and_events(tmp_path):
    catalog = obspy.Catalog(
        [
            Event(origins=[Origin(time=START + days * 86400)], magnitudes=[Magnitude(mag=magnitude)])
            for days, magnitude in [(1, 3), (2, 1), (70, 4), (200, 5)]
        ]
    )

    def no_arrivals(_, query):
        return "includearrivals" in query and query["eventid"] == "2" and (501, {}, b"")

    with Centre(None, inventory(stations=("ONE", "TWO", "SIX")), catalog, no_arrivals) as server:
        centre = DataCentre(server.url + "/fdsnws/station/1/", tmp_path)
        stations = centre.stations(Selection.parse(stations="XX.??O,one,YY.*"))
        files = centre.station_files(stations, *SPAN_NS)
        events = centre.event_files(START.ns, (START + 100 * 86400).ns, minmagnitude=2, maxradius=None)
        with pytest.raises(DataCentreError, match="no dataselect service"):
            centre.waveform_files([ONE])
    assert stations == [("XX", "ONE"), ("XX", "TWO")]
    assert [obspy.read_inventory(file)[0][0].code for file in files] == ["ONE", "TWO"]
    assert [obspy.read_events(file)[0].magnitudes[0].mag for file in events] == [3, 4]


def test_requests_name_only_the_selected_locations_and_sensors():
    selection = Selection.parse(START, START + 10, "XX.ONE.,XX.ONE.10,XX.T*", "hh,E*")
    one, two = selection_requests(selection, [("XX", "ONE"), ("XX", "TWO")], (5, 7))
    assert one == ("XX", "ONE", "--,10", ["HH?", "E*"], START.ns - 5, (START + 10).ns + 7)
    assert two.location == "*"


def test_an_open_ended_request_is_refused_before_any_is_sent(tmp_path):
    with Centre(STREAM) as server, pytest.raises(InputError, match="limited time"):
        DataCentre(server.url, tmp_path).waveform_files([ONE, TWO._replace(end_ns=LATEST_NS)])
    assert not server.requests


def test_a_centre_is_known_by_name_or_by_a_plain_url():
    """Only text is made here. Nothing connects."""
    assert service_root("scedc") == "https://service.scedc.caltech.edu/fdsnws"
    assert service_root("http://127.0.0.1:8080/seis/") == "http://127.0.0.1:8080/seis/fdsnws"
    for unusable in "nowhere", "file:///data", "http://", "http://me:secret@127.0.0.1", "http://127.0.0.1:x":
        with pytest.raises(InputError, match="takes a") as refusal:
            service_root(unusable)
        assert "secret" not in str(refusal.value)


def test_names_that_have_ended_or_changed_and_a_second_centre_for_events():
    """Only text is made here. Nothing connects."""
    assert service_root("RESIF") == service_root("EPOSFR")
    with pytest.raises(InputError, match="takes a") as refusal:
        service_root("IRISPH5")
    assert "PH5" not in str(refusal.value)
    assert service_roots("earthscope+usgs") == (service_root("EARTHSCOPE"), service_root("USGS"))


def test_events_come_from_the_second_centre_and_all_else_from_the_first(tmp_path):
    catalog = obspy.Catalog([Event(origins=[Origin(time=START + 9)])])
    with Centre(STREAM) as first, Centre(catalog=catalog) as second:
        with pytest.raises(DataCentreError, match=r"no event service.*second centre"):
            DataCentre(first.url, tmp_path).event_files(*SPAN_NS)
        centre = DataCentre(f"{first.url}+{second.url}", tmp_path)
        assert obspy.read_events(*centre.event_files(*SPAN_NS))[0].origins[0].time == START + 9
        assert_holds_station_one(centre.waveform_files([ONE]))
    assert {service for service, _ in second.requests} == {"event"}


def without_length(server, keep):
    """A fault: no answer states its length, and each is cut to `keep(body)`."""

    def fault(service, query):
        status, _, body = server.answer(service, query)
        return status, {"Content-Length": None}, keep(body)

    return fault


@pytest.mark.parametrize("cut", ["never", "empty", "within a channel", "between channels", "every answer"])
def test_an_answer_with_no_length_is_completed(tmp_path, cut):
    def keep(body):
        if cut == "every answer":
            return body[: 20 * 512]
        ends = {"empty": 0, "within a channel": 3 * 512, "between channels": body.find(b"HHN") // 512 * 512}
        return body[: ends.get(cut)] if len(server.requests) == 1 else body

    with Centre(STREAM) as server:
        server.fault = without_length(server, keep)
        centre = DataCentre(server.url, tmp_path)
        assert_holds_station_one(centre.waveform_files([ONE]))
        assert centre.notices == [] and (len(server.requests) == 2 or cut != "never")
        server.requests.clear()
        assert_holds_station_one(DataCentre(server.url, tmp_path).waveform_files([ONE]))
    assert not server.requests


def test_an_answer_that_stays_empty_with_no_length_is_asked_for_by_the_next_run(tmp_path):
    with Centre(STREAM) as server:
        server.fault = without_length(server, lambda _: b"")
        assert DataCentre(server.url, tmp_path).waveform_files([ONE]) == []
        server.fault = lambda *_: None
        assert_holds_station_one(DataCentre(server.url, tmp_path).waveform_files([ONE]))


def test_a_list_that_is_cut_loses_no_station_and_makes_none_up(tmp_path):
    with Centre(None, inventory(stations=("ONE", "TWO", "SIX"))) as server:
        server.fault = without_length(
            server, lambda body: body if server.requests[1:] else body.split(b"WO")[0]
        )
        stations = DataCentre(server.url, tmp_path).stations(Selection.parse(stations="XX.*"))
    assert stations == [("XX", "ONE"), ("XX", "SIX"), ("XX", "TWO")]


def test_data_for_only_part_of_the_time_are_named_but_not_missing_margins(tmp_path):
    longer = ONE._replace(end_ns=(START + 400).ns)
    with Centre(STREAM) as server:
        for margin_s, count in (0, 3), (100, 0):
            centre = DataCentre(server.url, tmp_path)
            assert_holds_station_one(centre.waveform_files([longer], (0, margin_s * SECOND_NS)))
            assert ["only part of the time" in notice.reason for notice in centre.notices] == [True] * count


@pytest.mark.parametrize("requests", [[ONE, NONE], [NONE, ONE], [NONE]])
def test_a_404_concerns_one_station_and_is_not_remembered(tmp_path, requests):
    def fault(_, query):
        return query["station"] == "NONE" and (404, {}, b"")

    with Centre(STREAM, inventory(), fault=fault) as server:
        for _ in range(2):
            server.requests.clear()
            centre = DataCentre(server.url, tmp_path)
            stations = centre.station_files([one[:2] for one in requests], *SPAN_NS)
            assert len(stations) == len(centre.waveform_files(requests)) == len(requests) - 1
            assert centre.has_stations
            assert [notice[:2] for notice in centre.notices] == [("skipped", "XX.NONE")] * 2
    assert [query["station"] for _, query in server.requests] == ["NONE"] * 2


def test_an_address_that_takes_no_connection_is_refused_without_waiting(tmp_path, waits_s):
    with dead_address() as address, pytest.raises(DataCentreError, match=r"not answer \(Connection refused"):
        DataCentre(f"http://{address}", tmp_path).waveform_files([ONE])
    assert not waits_s


def test_a_redirect_is_followed_within_the_service_and_no_stored_login_is_sent(tmp_path, monkeypatch):
    (tmp_path / "netrc").write_text("machine 127.0.0.1 login me password secret")
    monkeypatch.setenv("NETRC", str(tmp_path / "netrc"))

    def moved(_, query):
        place = f"/fdsnws/dataselect/1/query?{urlencode(query)}&moved=1"
        return "moved" not in query and (301, {"Location": place}, b"Moved")

    with Centre(STREAM, fault=moved) as server:
        assert_holds_station_one(DataCentre(server.url, tmp_path / "fetched").waveform_files([ONE]))
    assert "User-Agent" in server.headers_seen and "Authorization" not in server.headers_seen
