import zipfile

import obspy
import pytest

from quakeserve.archives import files
from quakeserve.archives.archive import Archive
from quakeserve.archives.selection import Selection
from quakeserve.common.errors import InputError
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from support.recordings import START, channel, inventory, recording, renamed, write_sds

STREAM = recording(20, ())


def contents(archive):
    """The channels of each sensor."""
    return {
        str(sensor_id): sorted({one.id.channel for one in archive.read(sensor_id, EARLIEST_NS, LATEST_NS)})
        for sensor_id in archive.sensor_ids
    }


def with_ids(*ids):
    stream = STREAM[: len(ids)].copy()
    for trace, name in zip(stream, ids, strict=True):
        trace.id = name
    return stream


WHOLE = {"XX.ONE..HH": ["HHE", "HHN", "HHZ"]}


def test_every_kind_of_source_gives_the_same_sensor(tmp_path):
    folder = write_sds(STREAM, tmp_path / "run[1]")
    STREAM[:2].write(tmp_path / "zn.mseed", "MSEED")
    patterns = f"{folder}/**/*.063", f"{folder}/*/*/*/HH[ZNE].D", f"{tmp_path}/r*[1]/2021"
    for sources in STREAM, list(STREAM), folder, *patterns, [tmp_path / "zn.mseed", STREAM[2]]:
        archive = Archive(sources)
        assert (contents(archive), archive.notices) == (WHOLE, [])
        assert archive.spans_ns(archive.sensor_ids[0]).tolist() == [[START.ns, (START + 20).ns]]


def test_an_sds_archive_is_narrowed_by_name_and_each_file_counts_once(tmp_path):
    write_sds(STREAM + recording(10, (), station="TWO"), tmp_path)
    (tmp_path / "2021/XX/ONE/HHZ.D/XX.ONE..HHZ.D.2021.200").write_text("never opened")
    (tmp_path / "loop").symlink_to(tmp_path)
    archive = Archive([tmp_path, tmp_path / "**/*.063"], Selection.parse(START, START + 60, "xx.o*"))
    assert (contents(archive), archive.notices) == (WHOLE, [])
    assert len(archive.sources(archive.sensor_ids[0], EARLIEST_NS, LATEST_NS)) == 3


@pytest.mark.parametrize("pattern", ["", "**/*"])
def test_files_with_no_network_code_are_read_and_other_hidden_ones_are_named(tmp_path, pattern):
    write_sds(with_ids(".ONE..HHZ", ".ONE..HHN", ".ONE..HHE"), tmp_path)
    for name in ".old.mseed", ".DS_Store", "._.ONE..HHZ.D.2021.063":
        STREAM.write(tmp_path / name, "MSEED")
    archive = Archive(tmp_path / pattern)
    assert contents(archive) == {".ONE..HH": ["HHE", "HHN", "HHZ"]}
    assert [notice[:2] for notice in archive.notices] == [("skipped", str(tmp_path / ".old.mseed"))]


@pytest.mark.parametrize("on_disk", [False, True])
def test_spellings_of_one_station_are_joined_and_renames_apply(tmp_path, on_disk):
    stream = with_ids("XX.ONE..HHZ", "xx.one.--.HHN", "XX.OLD..003")
    sources = write_sds(stream, tmp_path) if on_disk else stream
    archive = Archive(sources, Selection.parse(stations="ONE", rename="*.OLD.*.003=*.ONE.*.HHE,004=HHE"))
    assert contents(archive) == WHOLE
    assert [notice[:2] for notice in archive.notices] == [("warning", "004")]


@pytest.mark.parametrize("names", [("Z1", "N1", "E1"), ("ZSP", "NSP", "ESP")])
def test_components_named_first_are_grouped(names):
    archive = Archive(renamed(STREAM, *names))
    (channels,) = contents(archive).values()
    assert [code[-1] for code in channels] == list("ENZ") and len(archive.notices) == 3


@pytest.mark.parametrize(
    ("channels", "warns"),
    [
        ((".EHZ", ".SHN", ".SHE"), True),
        (("01.HNZ", "02.HNN", "03.HNE"), True),
        ((".UP", ".090", ".360"), True),
        ((".EHZ", ".HHZ", ".HNZ"), False),
    ],
)
def test_what_looks_like_one_sensor_in_parts_draws_a_warning(channels, warns):
    notices = Archive(with_ids(*(f"XX.ONE.{name}" for name in channels))).notices
    assert [notice.source for notice in notices if "if they are one" in notice.reason] == ["XX.ONE"] * warns


@pytest.mark.parametrize(
    ("angles", "channels"),
    [([(0, 0), (0, 90), (90, 90)], "ENZ"), ([(0, 180), (130, 90), (220, 90)], "12Z"), ([None] * 3, "123")],
)
def test_unnamed_traces_are_named_from_their_angles_or_numbered(angles, channels):
    stream = renamed(STREAM, "", "", "")
    for trace, own in zip(stream, angles, strict=True):
        trace.stats.sac = dict(zip(("cmpaz", "cmpinc"), own, strict=True)) if own else {}
    assert contents(Archive(stream)) == {"XX.ONE..": list(channels)}


def test_many_unnamed_traces_wait_to_be_renamed():
    gather = renamed(STREAM, "", "", "") + renamed(STREAM, "", "")
    assert "share a blank channel name" in Archive(gather).empty_reason
    assert contents(Archive(gather, Selection.parse(rename="#4=XX.A..GPZ"))) == {"XX.A..GP": ["GPZ"]}


@pytest.mark.parametrize(
    ("asked", "told"),
    [
        ({"stations": "SIX"}, "of SIX. The input has XX.ONE, XX.TWO, on EH, HH, between 2021-03-04T"),
        ({"stations": "TWO", "channels": "HH"}, "of TWO on HH. The input has XX.TWO, on EH, between"),
        ({"start": "2022-01-01"}, "from 2022-01-01T00:00:00Z. The input has XX.ONE, XX.TWO, on EH, HH, betw"),
    ],
)
@pytest.mark.parametrize("on_disk", [False, True])
def test_an_empty_selection_lists_what_was_found(tmp_path, asked, told, on_disk):
    stream = STREAM + recording(10, (), station="TWO", band="EH")
    archive = Archive(write_sds(stream, tmp_path) if on_disk else stream, Selection.parse(**asked))
    assert archive.has_waveforms and told in archive.empty_reason
    with pytest.raises(InputError, match="There are no waveforms"):
        archive.require_data()


def test_an_empty_input_says_why(tmp_path):
    assert "no such file" in Archive(tmp_path / "absent").empty_reason
    assert not Archive(obspy.Stream()).has_waveforms


def test_a_file_that_vanishes_costs_only_its_channel(tmp_path):
    archive = Archive(write_sds(STREAM, tmp_path))
    next(tmp_path.rglob("*HHN.D.2021*")).unlink()
    assert contents(archive) == contents(archive) == {"XX.ONE..HH": ["HHE", "HHZ"]}
    assert [notice[:2] for notice in archive.notices] == [("failed", "XX.ONE..HHN")]


@pytest.mark.parametrize("day", ["001", "062", "064", "300"])
def test_the_records_of_an_sds_file_count_for_more_than_its_name(tmp_path, monkeypatch, day):
    monkeypatch.setattr(files, "SDS_FILES_CHECKED", 0)
    late = recording(20, (), start=START + 7200)
    for trace in STREAM:
        (obspy.Stream([trace]) + late.select(id=trace.id)).write(
            tmp_path / f"{trace.id}.D.2021.{day}", "MSEED"
        )
    archive = Archive(tmp_path, Selection.parse(START + 7000, START + 8000))
    assert archive.spans_ns(*archive.sensor_ids).tolist() == [[(START + 7200).ns, (START + 7220).ns]]


@pytest.mark.parametrize("name", ["XX.OLD..HHZ.D.2021.063", "ONE.2021.log"])
def test_miniseed_is_read_under_another_station_or_kind_of_name(tmp_path, name):
    STREAM.write(tmp_path / name, "MSEED")
    assert contents(Archive(tmp_path, Selection.parse(stations="ONE"))) == WHOLE


def test_a_zip_file_that_is_also_the_inventory_is_still_read(tmp_path):
    STREAM.write(tmp_path / "a.mseed", "MSEED")
    with zipfile.ZipFile(path := tmp_path / "event.zip", "w") as container:
        container.write(tmp_path / "a.mseed", "a.mseed")
    assert contents(Archive(path, ignore=[path])) == WHOLE


def numbered(names):
    """Each channel's samples are its place in the list."""
    stream = obspy.Stream([STREAM[0].copy() for _ in names])
    for place, (trace, name) in enumerate(zip(stream, names, strict=True)):
        trace.stats.channel, trace.data[:] = name, place
    return stream


@pytest.mark.parametrize(
    "names",
    ["0 1 2 3 4 5", "HN1 HN2 HN3 HN4 HN5 HN6", "DS10 DS11 DS12 DS13 DS14 DS15", "1 2 3 4 5 6 7 8 9 10 11 12"],
)
def test_a_recorders_inputs_are_taken_in_threes(names):
    archive = Archive(numbered(names.split()))
    held = [
        sorted(one.data[0] for one in archive.read(own, EARLIEST_NS, LATEST_NS)) for own in archive.sensor_ids
    ]
    assert held == [[at, at + 1, at + 2] for at in range(0, len(names.split()), 3)]
    assert {notice.kind for notice in archive.notices} == {"warning"}


def test_a_recorders_second_sensor_keeps_its_own_metadata():
    stream = numbered("012345")
    for trace in stream:
        trace.stats.network = ""
    archive = Archive(stream)
    epochs = archive.epochs(inventory(*(channel(str(number), gain=1e9 + number) for number in range(6))))
    gains = [[epoch.metadata.response.gain - 1e9 for epoch in epochs.of(one)] for one in archive.sensor_ids]
    assert gains == [[0, 1, 2], [3, 4, 5]]


@pytest.mark.parametrize("names", ["0 1 2 3", "1 2 3 4 5", "0 2 4", "2 3 4 5 6 7"])
def test_inputs_that_make_no_whole_threes_wait_to_be_renamed(names):
    stream = numbered(names.split())
    assert "do not say which belong to one sensor" in Archive(stream).empty_reason
    rules = {old: f"HH{letter}" for old, letter in zip(names.split(), "ZNE", strict=False)}
    assert contents(Archive(stream, Selection.parse(rename=rules)))["XX.ONE..HH"] == ["HHE", "HHN", "HHZ"]
