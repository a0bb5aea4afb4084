"""Reading one waveform file safely: no pickle, no URL, no pattern, and a bound on its size."""

import glob
from collections.abc import Callable
from contextlib import ExitStack
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from quakeserve.archives import formats, miniseed
from quakeserve.archives.files import is_other_kind, may_be_notes
from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError
from quakeserve.common.files import TooLargeError, UnpackingError, holds_files, unpack
from quakeserve.common.notices import Notice, warn
from quakeserve.stations.inventory import begins_as_inventory
from quakeserve.waveforms.segments import Segment, segments_from_stream

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

    import obspy

MAX_WHOLE_FILE_BYTES = 256 * 1024 * 1024
_LEAST_FILE_BYTES = 20  # no format has a shorter header
_WITH_SECOND_FILE = ("Q", "CSS", "NNSA_KB_CORE")
DAMAGED = "damaged or cut short; the records that could be read were used"
_UNKNOWN = "not in a waveform format that is known; convert it to miniSEED or SAC"

FileContents: TypeAlias = tuple[list[Segment], list[Notice]]


class UnreadableFileError(InputError):
    """A file is not a waveform file, or is damaged."""

    def __init__(self, path: Path, reason: str, is_harmless: bool = False) -> None:
        super().__init__(f"{path}: {reason}")
        self.path = path
        self.reason = reason
        self.is_harmless = is_harmless  # among other files, since it seems never to have held waveforms

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.path, self.reason, self.is_harmless)

    def notice(self, is_named: bool = False) -> Notice:
        kind: Literal["skipped", "failed"] = "skipped" if self.is_harmless and not is_named else "failed"
        return Notice(kind, str(self.path), self.reason)


def read_waveforms(path: str | Path) -> "obspy.Stream":
    """Read one file of miniSEED 2 or 3, SAC, ESM's text, or any other format that ObsPy detects.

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
    try:
        files, notices, is_plain = unpack(path, MAX_WHOLE_FILE_BYTES)
    except UnpackingError as error:
        remedy = "; split or unpack it, as only plain miniSEED is picked at any size"
        raise UnreadableFileError(path, f"{error}{remedy * isinstance(error, TooLargeError)}") from error
    segments: list[Segment] = []
    with ExitStack() as stack:
        scratch = None if is_plain else cache(lambda: stack.enter_context(scratch_folder()))
        for name, content in files:
            try:
                decoded, own_notices = _decode(content, name, scratch, is_member=name != path)
            except UnreadableFileError as error:
                if name == path:
                    raise (UnreadableFileError(path, notices[0].reason) if notices else error) from None
                notices.append(error.notice())  # as in a folder, it costs only itself
            else:
                segments += decoded
                notices += own_notices
    if not segments:
        causes = sorted(notices, key=lambda notice: notice.kind != "failed")
        is_harmless = bool(causes) and causes[0].kind != "failed"
        cause = f" ({causes[0]})" if causes else ""
        raise UnreadableFileError(path, f"holds no waveforms{cause}", is_harmless)
    return segments, notices


def _decode(content: bytes, path: Path, scratch: Callable[[], Path] | None, is_member: bool) -> FileContents:
    """`scratch` gives a folder for content that is not on the disk as it is."""
    if miniseed.looks_like_miniseed(content[:64]):
        segments, damaged = miniseed.decode_block(content)
        if segments:
            damaged = damaged or miniseed.scan_block(content)[1]
            return segments, [Notice("failed", str(path), DAMAGED)] if damaged else []
    if is_member and is_other_kind(path):
        raise UnreadableFileError(path, "not a waveform file", is_harmless=True)
    if not content:
        raise UnreadableFileError(path, "the file is empty", may_be_notes(path))
    if holds_files(content):
        raise UnreadableFileError(path, "is a zip or tar file inside another; unpack the outer one")
    name = None
    stream: Any = None
    try:
        if formats.is_esm(content):
            name = "ESM"
            stream = formats.read_esm(content)
        elif order := formats.sac_byte_order(content):
            name = "SAC"
            stream = formats.read_sac(content, order)
        elif len(content) >= _LEAST_FILE_BYTES:
            file = path.resolve()
            if scratch:  # some of ObsPy's readers take only a name
                (file := scratch() / "member").write_bytes(content)
            name = next((name for name, test in _format_tests().items() if test.load()(str(file))), None)
            stream = _read_with_obspy(file, name, is_packed=scratch is not None) if name else None
        if name is None:
            raise _unknown_format(content, path)
        reasons = dict.fromkeys(formats.complete_headers(stream, content))
        segments = segments_from_stream(stream, is_as_read=True)
    except UnreadableFileError:
        raise
    except formats.FormatError as error:
        raise UnreadableFileError(path, str(error), isinstance(error, formats.NotWaveformsError)) from error
    except Exception as error:  # ObsPy's parsers raise anything
        detail = " ".join(str(error).split())[:200]
        raise UnreadableFileError(
            path, f"cannot be read{f' as {name}' if name else ''} ({detail})"
        ) from error
    notices = [Notice("warning", str(path), reason) for reason in reasons]
    if any(map(formats.is_cut_short, stream)):
        notices.append(Notice("failed", str(path), DAMAGED))
    return segments, notices


def _read_with_obspy(file: Path, name: str, is_packed: bool) -> "obspy.Stream":
    import obspy

    if is_packed and name in _WITH_SECOND_FILE:
        raise formats.FormatError(f"is a {name} header, whose samples are in a second file; unpack both")
    return obspy.read(glob.escape(str(file)), name, check_compression=False)


def _unknown_format(content: bytes, path: Path) -> UnreadableFileError:
    if name := formats.name_of_unread_format(content):
        return UnreadableFileError(path, f"is {name}")
    if begins_as_inventory(content):
        return UnreadableFileError(path, "is an inventory; give it as `inventory`", is_harmless=True)
    return UnreadableFileError(path, _UNKNOWN, may_be_notes(path))


@cache
def _format_tests() -> dict[str, "EntryPoint"]:
    """ObsPy's own, without that for pickles. `obspy.read` looks each up again for every file."""
    from importlib.metadata import entry_points

    from obspy.core.util.base import ENTRY_POINTS, WAVEFORM_NO_AUTODETECTION

    names = [name for name in ENTRY_POINTS["waveform"] if name not in WAVEFORM_NO_AUTODETECTION]
    tests = {one.group: one for one in entry_points(name="isFormat")}
    return {name: tests[f"obspy.plugin.waveform.{name}"] for name in names}
