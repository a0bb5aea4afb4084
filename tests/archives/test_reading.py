import bz2
import gzip
import io
import lzma
import pickle
import struct
import tarfile
import warnings
import zipfile

import numpy as np
import obspy
import pymseed
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve import InputError
from quakeserve.archives import miniseed, reading
from quakeserve.archives.channels import index_file
from quakeserve.archives.reading import read_segments
from quakeserve.common.times import EARLIEST_NS, LATEST_NS
from quakeserve.waveforms import read_waveforms
from quakeserve.waveforms.cleaning import clean
from quakeserve.waveforms.segments import nominal_rate_hz, segments_from_stream
from support.recordings import START, recording

STREAM = recording(120, ())


def version_2(trace=STREAM[0], reclen=512):
    buffer = io.BytesIO()
    trace.write(buffer, "MSEED", reclen=reclen)
    return buffer.getvalue()


def version_3():
    with pymseed.MS3TraceList() as traces:
        traces.add_data("FDSN:XX_ONE__H_H_Z", STREAM[0].data, "i", 100.0, starttime=START.ns)
        return b"".join(traces.generate(max_record_length=700, format_version=3))


def mixed_lengths():
    return version_2(STREAM[0].slice(None, START + 49.99), 256) + version_2(STREAM[0].slice(START + 50), 4096)


@pytest.mark.parametrize("content", [version_2, version_3, mixed_lengths, lambda: gzip.compress(version_2())])
def test_miniseed_reads_the_same_whole_and_in_blocks(tmp_path, monkeypatch, content):
    monkeypatch.setattr(miniseed, "BLOCK_BYTES", 3000)
    path = tmp_path / "a[1]*"
    path.write_bytes(content())
    (trace,) = read_waveforms(path)
    assert (trace.id, trace.stats.starttime) == ("XX.ONE..HHZ", START)
    assert trace.data.tolist() == STREAM[0].data.tolist()

    (channel_source,), damaged = index_file(path)
    segments, notices = channel_source.read((START + 33).ns, (START + 99).ns)
    assert not damaged and not notices
    assert clean(segments)[0][0].data.tolist() == STREAM[0].data[3300:9900].tolist()


@pytest.mark.parametrize("format", ["SAC", "GSE2", "SLIST", "Q"])
def test_other_formats(tmp_path, format):
    path = tmp_path / "a[1].QHD"
    STREAM[:1].copy().write(str(path), format)
    assert read_waveforms(path)[0].data.tolist() == STREAM[0].data.tolist()


@pytest.mark.parametrize("wrap", [bytes, gzip.compress])
def test_a_pickle_is_refused_without_being_run(tmp_path, wrap):
    class Trap:
        def __reduce__(self):
            return open, (str(tmp_path / "sprung"), "w")

    (tmp_path / "a.mseed").write_bytes(wrap(pickle.dumps(["obspy.core.stream", Trap()], protocol=2)))
    with pytest.raises(InputError, match="safe to read"):
        read_waveforms(tmp_path / "a.mseed")
    assert not (tmp_path / "sprung").exists()


def test_a_file_that_unpacks_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "MAX_WHOLE_FILE_BYTES", 2**20)
    (tmp_path / "a.gz").write_bytes(gzip.compress(bytes(2**22)))
    with pytest.raises(InputError, match="over 1 MB"):
        read_waveforms(tmp_path / "a.gz")


@pytest.mark.parametrize("content", [version_2, version_3])
@pytest.mark.parametrize("damage", ["cut short", "bad samples", "bad header", "bad length", "junk between"])
def test_damage_is_reported_and_the_other_records_are_kept(tmp_path, content, damage):
    data = bytearray(content())
    record = [start for start, _ in miniseed._records(bytes(data), 0)][9]
    if damage == "cut short":
        del data[-100:]
    elif damage == "bad samples":
        data[record + 203] ^= 0x11
    elif damage == "bad header":
        data[record : record + 40] = b"\xff" * 40
    elif damage == "bad length":
        data[record + (38 if content is version_3 else 54)] = 19
    else:
        data[record:record] = b"not a record" * 7
    (tmp_path / "a").write_bytes(data)
    (channel_source,), damaged = index_file(tmp_path / "a")
    segments, notices = channel_source.read(EARLIEST_NS, LATEST_NS)
    assert damaged or notices
    assert sum(len(segment.data) for segment in segments) > 11_000
    for segment in segments:
        first = round((segment.start_ns - START.ns) / 1e7)
        assert segment.data.tolist() == STREAM[0].data[first : first + len(segment.data)].tolist()


@given(st.lists(st.tuples(st.integers(0, 2047), st.integers(0, 255)), max_size=12), st.integers(0, 2048))
def test_no_corruption_crashes_the_miniseed_parser(edits, length):
    data = bytearray(version_2()[:2048])
    for position, value in edits:
        data[position // 512 * 512 + position % 80] = value
    block = bytes(data[:length])
    assert b"".join(part for _, part in miniseed.blocks(io.BytesIO(block))) == block
    assert all(start < end for *_, start, end in miniseed.scan_block(block)[0])
    assert all(isinstance(segment.data, np.ndarray) for segment in miniseed.decode_block(block)[0])


def packed(kind, members):
    buffer = io.BytesIO()
    if kind == "zip":
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as container:
            for name, content in members.items():
                container.writestr(name, content)
    else:
        with tarfile.open(fileobj=buffer, mode="w:" + kind.removeprefix("tar").strip(".")) as container:
            for name, content in members.items():
                member = tarfile.TarInfo(name)
                member.size = len(content)
                container.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


def sac(trace=STREAM[0], order="<", **header):
    trace = trace.copy()
    trace.stats.sac = header
    buffer = io.BytesIO()
    trace.write(buffer, "SAC", byteorder=order)
    return bytearray(buffer.getvalue())


def read_bytes(tmp_path, content):
    (tmp_path / "a").write_bytes(content)
    return read_segments(tmp_path / "a")


@pytest.mark.parametrize("compress", [bz2.compress, lzma.compress])
def test_other_compressions(tmp_path, compress):
    (segment,), _ = read_bytes(tmp_path, compress(version_2()))
    assert segment.data.tolist() == STREAM[0].data.tolist()


@pytest.mark.parametrize("kind", ["zip", "tar", "tar.gz", "tar.bz2"])
def test_a_zip_or_tar_file_is_read_like_a_folder_and_nothing_is_written(tmp_path, kind):
    members = {
        "../z.mseed": version_2(),
        "deep/n.sac.gz": gzip.compress(sac(STREAM[1])),
        "stations.xml": b"<xml/>",
        "__MACOSX/._z.mseed": b"junk",
        "broken": b"junk" * 99,
        "inner": packed("zip", {"e": version_2(STREAM[2])}),
    }
    segments, notices = read_bytes(tmp_path, packed(kind, members))
    assert [segment.data.tolist() for segment in segments] == [trace.data.tolist() for trace in STREAM[:2]]
    assert [(notice.kind, notice.source.rpartition("/")[2]) for notice in notices] == [
        ("skipped", "stations.xml"),
        ("failed", "broken"),
        ("failed", "inner"),
    ]
    assert list(tmp_path.iterdir()) == [tmp_path / "a"]


@pytest.mark.parametrize("kind", ["zip", "tar.gz"])
@pytest.mark.parametrize("wrap", [bytes, gzip.compress])
def test_the_size_limit_counts_all_members_together(tmp_path, monkeypatch, kind, wrap):
    monkeypatch.setattr(reading, "MAX_WHOLE_FILE_BYTES", 2**20)
    with pytest.raises(InputError, match="over 1 MB"):
        read_bytes(tmp_path, packed(kind, {name: wrap(bytes(400_000)) for name in "abc"}))


THREE = {letter: version_2(trace) for letter, trace in zip("zne", STREAM, strict=True)}
SECOND_HEADER = 512 + len(THREE["z"])


def flipped(content, at):
    return content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :]


@pytest.mark.parametrize(
    ("kind", "damage", "kept"),
    [
        ("tar", lambda whole: flipped(whole, SECOND_HEADER + 3), "ZE"),
        ("tar", lambda whole: gzip.compress(flipped(whole, 3)), "NE"),
        ("tar", lambda whole: whole[: SECOND_HEADER + 100], "Z"),
        ("tar", lambda whole: whole[:SECOND_HEADER], "Z"),
        ("tar", lambda whole: whole[: SECOND_HEADER + 2000], "Z"),
        ("tar.gz", lambda whole: whole[:-2000], "ZN"),
        ("zip", lambda whole: flipped(whole, len(whole) // 2), "ZE"),
    ],
)
def test_damage_to_a_zip_or_tar_file_is_reported_and_costs_only_its_part(tmp_path, kind, damage, kept):
    segments, notices = read_bytes(tmp_path, damage(packed(kind, THREE)))
    assert "".join(one.id.channel[-1] for one in segments) == kept
    assert {notice.kind for notice in notices} == {"failed"}


def test_joined_tar_files_are_read_whole_and_a_link_is_named(tmp_path):
    link = tarfile.TarInfo("link")
    link.type, link.linkname = tarfile.SYMTYPE, "a"
    tars = [packed("tar", {"a": content}) for content in THREE.values()]
    segments, notices = read_bytes(tmp_path, link.tobuf() + b"".join(tars))
    assert [one.id.channel for one in segments] == ["HHZ", "HHN", "HHE"]
    assert [notice[:2] for notice in notices] == [("skipped", str(tmp_path / "a/link"))]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\x89HDF\r\n\x1a\n" + bytes(500), "is HDF5 .* convert it to miniSEED"),
        (b"Uncorrected Accelerogram Data   Processed: 07/06/19\n" * 9, "is a CSMIP V1"),
        (b"Corrected acceleration    (Format v01.20 with 13 text lines)\n" * 9, "is a COSMOS"),
        (b"\x28\xb5\x2f\xfd" + bytes(99), "is a Zstandard file, .* unpack it"),
        (b"<!DOCTYPE html><html>Service unavailable</html>", "failed download"),
        (b"<?xml version='1.0'?>\n<FDSNStationXML>", "is an inventory"),
        (bytes(sac()) + bytes(48_000), "SAC spectrum or unevenly sampled"),
        (packed("zip", THREE)[:-99], "zip file that is cut short"),
        (gzip.compress(version_2())[:20], "cut short"),
        (b"The station was serviced in March.", "not in a waveform format that is known; convert"),
    ],
    ids=range(10),
)
def test_a_refusal_names_the_format_and_the_remedy(tmp_path, content, cause):
    with pytest.raises(InputError, match=cause):
        read_bytes(tmp_path, content)


@pytest.mark.parametrize("kinds", [(np.int32, np.float32), (np.float64, np.int32, np.float32, np.int32)])
def test_a_change_of_encoding_loses_nothing(tmp_path, kinds):
    step_s = 120 / len(kinds)
    parts = [STREAM[0].slice(START + n * step_s, START + (n + 1) * step_s - 0.01) for n in range(len(kinds))]
    for part, kind in zip(parts, kinds, strict=True):
        part.data = part.data.astype(kind)
    (tmp_path / "a").write_bytes(b"".join(map(version_2, parts)))
    (source,), notices = index_file(tmp_path / "a")
    segments, later_notices = source.read(EARLIEST_NS, LATEST_NS)
    (run,), _ = clean(segments)
    assert (run.data.tolist(), notices, later_notices) == (STREAM[0].data.tolist(), [], [])


@pytest.mark.parametrize("codes", ["XX.ST_1..EHZ", "X_._A_.0_.EHZ", ".A.--.HHZ", "XX.A..S_Z"])
def test_underscores_stay_in_their_own_code(tmp_path, codes):
    trace = STREAM[0].copy()
    trace.id = codes
    (tmp_path / "a").write_bytes(version_2(trace))
    (source,), _ = index_file(tmp_path / "a")
    assert str(source.id) == codes
    assert len(source.read(EARLIEST_NS, LATEST_NS)[0][0].data) == 12_000
    assert str(miniseed.decode_record(version_2(trace)[:512])[0][0].id) == codes


def test_quality_codes_and_the_calibration_flag_are_kept_apart(tmp_path):
    data = bytearray(version_2())
    data[3 * 512 + 36] |= 1
    data[6 * 512 + 6] = ord("Q")
    segments, notices = read_bytes(tmp_path, data)
    assert not notices and sum(len(segment.data) for segment in segments) == 12_000
    for record, marks in (3, (2, True)), (6, (3, False)):
        (alone,), _ = miniseed.decode_record(bytes(data[record * 512 : (record + 1) * 512]))
        (twin,) = [one for one in segments if (one.quality, one.calibrating) == marks]
        assert (alone.quality, alone.calibrating, alone.start_ns) == (*marks, twin.start_ns)
        assert alone.data.tolist() == twin.data.tolist()
    again = segments_from_stream(read_waveforms(tmp_path / "a"))
    assert [(one.quality, one.calibrating) for one in again] == [
        (one.quality, one.calibrating) for one in segments
    ]


@pytest.mark.filterwarnings("ignore:Sample spacing read from SAC")
@pytest.mark.parametrize("rate_hz", [30, 40, 62.5, 99.98, 120, 128, 150, 256, 300, 600, 1024])
@pytest.mark.parametrize("format", ["SAC", "SACXY", "MSEED", "GSE2", "SLIST"])
def test_no_format_changes_the_rate(tmp_path, format, rate_hz):
    recording(200 / rate_hz, (), rate_hz)[:1].write(str(tmp_path / "a"), format)
    assert read_segments(tmp_path / "a")[0][0].rate_hz == rate_hz
    assert segments_from_stream(obspy.read(tmp_path / "a"))[0].rate_hz == rate_hz


def test_an_interval_in_whole_microseconds_is_restored_only_where_that_is_certain():
    assert [nominal_rate_hz(1e6 / us) for us in (7812, 7813, 3333, 976, 977)] == [128, 128, 300, 1024, 1024]
    for interval_us in 3000, 1500, 600, 9999, 10_001, 125:
        assert nominal_rate_hz(1e6 / interval_us) == pytest.approx(1e6 / interval_us, rel=2e-7)


def test_a_measured_rate_in_sac_is_not_rounded(tmp_path):
    (segment,), _ = read_bytes(tmp_path, sac(recording(2, (), 99.9987)[0]))
    assert segment.rate_hz == pytest.approx(99.9987, rel=1e-7)
    with warnings.catch_warnings(action="ignore"):
        stream = obspy.read(tmp_path / "a")
    assert segments_from_stream(stream)[0].rate_hz == segment.rate_hz
    assert segments_from_stream(stream.interpolate(100.0, "linear"))[0].rate_hz == 100


@pytest.mark.parametrize("order", "<>")
def test_sac_7_takes_its_interval_and_start_from_the_footer(tmp_path, order):
    rate_hz, begin_s = 99.99871234, 80_000.0037
    content = sac(recording(2, (), rate_hz)[0], order)
    struct.pack_into(order + "i", content, 304, 7)
    struct.pack_into(order + "f", content, 20, begin_s)
    (segment,), notices = read_bytes(
        tmp_path, content + struct.pack(order + "22d", 1 / rate_hz, begin_s, *[0] * 20)
    )
    assert not notices and segment.rate_hz == pytest.approx(rate_hz, rel=1e-12)
    assert abs(segment.start_ns - (START + begin_s).ns) < 2000


@pytest.mark.parametrize(
    ("at", "blank", "header"), [(440, b"-12345  ", "KSTNM"), (280, b"\xc7\xcf\xff\xff" * 6, "NZYEAR")]
)
def test_an_unset_sac_header_is_named(tmp_path, at, blank, header):
    content = sac()
    content[at : at + len(blank)] = blank
    _, (notice,) = read_bytes(tmp_path, content)
    assert notice[:2] == ("warning", str(tmp_path / "a")) and header in notice.reason


def test_sac_angles_reach_the_segment_unless_the_trace_was_rotated_since(tmp_path):
    (segment,), _ = read_bytes(tmp_path, sac(STREAM[1], cmpaz=-30.0, cmpinc=90.0))
    assert (segment.samples(5, 9).azimuth_deg, segment.dip_deg) == (330, 0)
    stream = read_waveforms(tmp_path / "a")
    assert segments_from_stream(stream)[0].azimuth_deg == 330
    stream[0].stats.channel = "HHR"
    assert segments_from_stream(stream)[0].azimuth_deg is None


def test_thousands_of_other_files_are_turned_away_without_trying_to_read_each(tmp_path, monkeypatch):
    STREAM[0].slice(START, START + 2).write(str(tmp_path / "samples.txt"), "SLIST")
    with zipfile.ZipFile(path := tmp_path / "many.zip", "w") as container:
        container.write(tmp_path / "samples.txt", "samples.txt")
        for number in range(2000):
            container.writestr(f"{number}.txt", "x" if number > 20 else "2021-03-04 a line of the log\n" * 9)
    attempts, read = [], obspy.read
    monkeypatch.setattr(
        obspy, "read", lambda *given, **options: attempts.append(1) or read(*given, **options)
    )
    segments, notices = read_segments(path)
    assert ([len(one.data) for one in segments], len(notices), len(attempts)) == ([201], 2000, 1)
