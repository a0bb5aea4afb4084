"""Reading one waveform file safely: no pickle, no URL, no pattern, and a bound on its size."""

import glob
import io
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, TypeAlias

from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, warn
from quakeserve.waveforms import miniseed, sac
from quakeserve.waveforms.file_names import is_other_kind, is_system_file, may_be_notes
from quakeserve.waveforms.segments import Segment, segments_from_stream
from quakeserve.waveforms.unpacking import Unpacker, UnpackingError, holds_files

if TYPE_CHECKING:
    import obspy

MAX_WHOLE_FILE_BYTES = 256 * 1024 * 1024
_SMALL_FILE_BYTES = 256 * 1024  # these come in thousands
_LEAST_FILE_BYTES = 20  # no format has a shorter header
DAMAGED = "damaged or cut short; the records that could be read were used"

FileContents: TypeAlias = tuple[list[Segment], list[Notice]]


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
    reasons = [reason for trace in stream for reason in sac.unset_headers(trace)]
    if sum(not trace.stats.channel for trace in stream) > 1:
        reasons.append("its traces share one blank channel name; those that start together are numbered")
    return segments_from_stream(stream), [Notice("warning", str(path), reason) for reason in reasons]


def _read_with_obspy(content: bytes, path: Path, on_disk: bool) -> "obspy.Stream":
    import obspy

    try:
        if order := sac.byte_order(content):
            return sac.read_sac(content, order)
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
        sac.restore_interval(trace)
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
