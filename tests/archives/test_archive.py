import obspy
import pytest

from quakeserve.archives.archive import Archive
from quakeserve.archives.selection import Selection
from quakeserve.common.errors import InputError
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from support.recordings import START, recording, renamed, write_sds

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
    assert [channel[-1] for channel in channels] == list("ENZ") and len(archive.notices) == 3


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
