"""Reading one waveform file safely."""

import glob
import io
import struct
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, TypeAlias

from quakeserve.archives import miniseed
from quakeserve.archives.files import (
    Unpacker,
    UnpackingError,
    holds_files,
    is_other_kind,
    is_system_file,
    may_be_notes,
)
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, warn
from quakeserve.waveforms.segments import Segment, segments_from_stream

if TYPE_CHECKING:
    import obspy
    from obspy import Stream, Trace

HEADER_BYTES = 632
# Version 7 repeats 22 values in double precision after the samples, starting with DELTA and B.
FOOTER_BYTES = 176
_VERSION_AT = 304
_SAMPLE_COUNT_AT = 316

MAX_WHOLE_FILE_BYTES = 256 * 1024 * 1024
_SMALL_FILE_BYTES = 256 * 1024  # these come in thousands
_LEAST_FILE_BYTES = 20  # no format has a shorter header
DAMAGED = "damaged or cut short; the records that could be read were used"

FileContents: TypeAlias = tuple[list[Segment], list[Notice]]


def byte_order(content: bytes) -> str | None:
    """`<` or `>` if the content is binary SAC with one series of samples, otherwise None."""
    for order in "<>" if len(content) >= HEADER_BYTES else "":
        (version,) = struct.unpack_from(order + "i", content, _VERSION_AT)
        (samples,) = struct.unpack_from(order + "i", content, _SAMPLE_COUNT_AT)
        extra_bytes = len(content) - HEADER_BYTES - 4 * samples
        if samples >= 0 and (version, extra_bytes) in ((6, 0), (7, 0), (7, FOOTER_BYTES)):
            return order
    return None


def read_sac(content: bytes, order: str) -> "Stream":
    from obspy import Stream
    from obspy.io.sac import SACTrace

    (samples,) = struct.unpack_from(order + "i", content, _SAMPLE_COUNT_AT)
    end = HEADER_BYTES + 4 * samples
    version_6 = content[:_VERSION_AT] + struct.pack(order + "i", 6) + content[_VERSION_AT + 4 : end]
    trace = SACTrace.read(io.BytesIO(version_6)).to_obspy_trace(round_sampling_interval=False)
    restore_interval(trace)
    if len(content) > end:
        interval_s, begin_s = struct.unpack_from(order + "2d", content, end)
        stats = trace.stats
        # A program that knows only version 6 may have changed the header and left the footer.
        if _rounds_to(interval_s, stats.delta):
            stats.delta = interval_s
        if _rounds_to(begin_s, float(stats.sac.get("b", 0))):
            stats.starttime += begin_s - float(stats.sac.get("b", 0))
    return Stream([trace])


def restore_interval(trace: "Trace") -> None:
    """ObsPy rounds the header's interval to microseconds, which at 128 Hz loses 5 s a day."""
    if "delta" in trace.stats.get("sac", {}):
        trace.stats.delta = float(trace.stats.sac.delta)


def unset_headers(trace: "Trace") -> list[str]:
    """What a SAC header leaves out that matters, each as the reason of a notice."""
    header = trace.stats.get("sac")
    reasons = []
    if header is not None and not trace.stats.station:
        reasons.append("the SAC header KSTNM is unset, so all such files count as one station with no name")
    if header is not None and not {"nzyear", "nzjday"} <= header.keys():
        reasons.append("the SAC reference time (NZYEAR, NZJDAY) is unset, so times count from 1970-01-01")
    return reasons


def _rounds_to(double: float, single: float) -> bool:
    return abs(double - single) <= 2e-7 * abs(single)


# Reading one waveform file safely: no pickle, no URL, no pattern, and a bound on its size.


class UnreadableFileError(InputError):
    """A file is not a waveform file, or is damaged."""

    def __init__(self, path: Path, reason: str) -> None:
        super().__init__(f"{path}: {reason}")
        self.path = path
        self.reason = reason

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.path, self.reason)


def read_waveforms(path: str | Path) -> "obspy.Stream":
    """Read one file of miniSEED 2 or 3, SAC, or any other format that ObsPy detects.

    Args:
        path: The file, which may be compressed with gzip, bzip2 or xz, or be a zip or tar file.

    Returns:
        Its traces. Damaged miniSEED records are left out, with a warning.
    """
    import obspy

    segments, notices = read_segments(Path(path))
    for notice in notices:
        warn(notice)
    return obspy.Stream([segment.to_trace() for segment in segments])


def read_segments(path: Path) -> FileContents:
    """A whole file's segments, and what is wrong with it."""
    unpacker = Unpacker(MAX_WHOLE_FILE_BYTES)
    try:
        with path.open("rb") as file:
            content, compressed = unpacker.read(file)
        members = list(unpacker.members(content)) if holds_files(content) else None
    except UnpackingError as error:
        raise UnreadableFileError(path, str(error)) from error
    except Exception as error:  # each decompressor has errors of its own
        reason = f"cannot be read: {getattr(error, 'strerror', None) or error}"
        raise UnreadableFileError(path, reason) from error
    if members is None:
        return _decode(content, path, on_disk=not compressed)
    return _decode_members(members, path)


def _decode_members(members: list[tuple[str, bytes]], path: Path) -> FileContents:
    """As in a folder, a member that cannot be read costs only itself."""
    segments: list[Segment] = []
    notices: list[Notice] = []
    for name, content in members:
        member = PurePath(name.lstrip("/"))
        if any(map(is_system_file, member.parts)):
            continue
        if is_other_kind(member):
            notices.append(Notice("skipped", str(path / member), "not a waveform file"))
            continue
        try:
            decoded, own_notices = _decode(content, path / member, on_disk=False)
        except UnreadableFileError as error:
            harmless = may_be_notes(member)
            notices.append(Notice("skipped" if harmless else "failed", str(path / member), error.reason))
        else:
            segments += decoded
            notices += own_notices
    if not segments:
        cause = f" ({notices[0]})" if notices else ""
        raise UnreadableFileError(path, f"holds no waveform file{cause}")
    return segments, notices


def _decode(content: bytes, path: Path, on_disk: bool) -> FileContents:
    if not content:
        raise UnreadableFileError(path, "the file is empty")
    if holds_files(content):
        raise UnreadableFileError(path, "is a zip or tar file inside another; unpack the outer one")
    if miniseed.looks_like_miniseed(content[:64]):
        segments, damaged = miniseed.decode_block(content)
        if segments:
            damaged = damaged or miniseed.scan_block(content)[1]
            return segments, [Notice("failed", str(path), DAMAGED)] if damaged else []
    stream = _read_with_obspy(content, path, on_disk)
    reasons = [reason for trace in stream for reason in unset_headers(trace)]
    if sum(not trace.stats.channel for trace in stream) > 1:
        reasons.append("its traces share one blank channel name; those that start together are numbered")
    return segments_from_stream(stream), [Notice("warning", str(path), reason) for reason in reasons]


def _read_with_obspy(content: bytes, path: Path, on_disk: bool) -> "obspy.Stream":
    import obspy

    try:
        if order := byte_order(content):
            return read_sac(content, order)
        # Some formats keep their samples in a second file, which ObsPy finds from the name.
        source = glob.escape(str(path.resolve())) if on_disk else io.BytesIO(content)
        if len(content) < _SMALL_FILE_BYTES and not _may_be_waveforms(content, path if on_disk else None):
            raise TypeError  # as ObsPy does for an unknown format
        stream = obspy.read(source, check_compression=False)  # since 1.5, detection leaves out pickles
    except Exception as error:  # ObsPy's parsers raise anything
        detail = " ".join(str(error).split())[:200]
        reason = "not in a waveform format that is safe to read" if isinstance(error, TypeError) else ""
        raise UnreadableFileError(path, reason or f"damaged ({detail})") from error
    for trace in stream:
        restore_interval(trace)
    return stream


def _may_be_waveforms(content: bytes, path: Path | None) -> bool:
    """ObsPy's own tests. `obspy.read` takes ten times as long, reading its package's metadata for each."""
    if len(content) < _LEAST_FILE_BYTES:
        return False
    if path is not None:
        return any(test(str(path)) for test in _format_tests())
    with tempfile.TemporaryDirectory() as folder:  # some take only a name
        (path := Path(folder, "member")).write_bytes(content)
        return _may_be_waveforms(content, path)


@cache
def _format_tests() -> list[Callable[[str], bool]]:
    from importlib.metadata import entry_points

    from obspy.core.util.base import ENTRY_POINTS, WAVEFORM_NO_AUTODETECTION

    formats = [name for name in ENTRY_POINTS["waveform"] if name not in WAVEFORM_NO_AUTODETECTION]
    tests = {one.group: one for one in entry_points(name="isFormat")}
    return [tests[f"obspy.plugin.waveform.{name}"].load() for name in formats]
