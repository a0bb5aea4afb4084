"""Which of the files behind paths, patterns and folders may hold the waveforms that are wanted."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path, PurePath

from quakeserve.archives import miniseed
from quakeserve.archives.selection import Selection
from quakeserve.common.files import UNFINISHED_SUFFIX, decompressed, files_below, holds_files, matches
from quakeserve.common.notices import Notice
from quakeserve.common.times import DAY_NS
from quakeserve.stations.codes import ChannelId, clean_codes

_OTHER_KINDS = re.compile(
    r"\.(csv|db|html|ipynb|jpg|jsonl?|log|md|parquet|pdf|png|py|qml|quakeml|scml|sh|svg|toml|xml|ya?ml)"
)
_SDS_NAME = re.compile(r"([^.]*)\.([^.]+)\.([^.]*)\.([^.]+)\.[A-Z]\.((?:19|20)\d\d)\.([0-3]\d\d)", re.ASCII)
_SDS_SLACK_NS = DAY_NS // 24  # windows need context, and a day's last record runs past midnight
# Of the files that their names rule out, about this many on each side of the time are checked all the same.
SDS_FILES_CHECKED = 2000

Promise = tuple[ChannelId, int]  # the channel, and the start of the day, that an SDS name gives


def unfinished_folder(out: Path) -> Path:
    """Where a batch run for `out` keeps its progress."""
    return out.with_name(out.name + UNFINISHED_SUFFIX)


def is_other_kind(path: PurePath) -> bool:
    """Met inside a folder or through a pattern, such a file is passed over unless it is miniSEED."""
    return _OTHER_KINDS.fullmatch(path.suffix.lower()) is not None


def may_be_notes(path: PurePath) -> bool:
    """Whether it may be either waveforms or not, so that being in no known format is no failure."""
    return path.suffix.lower() in (".txt", ".qbn", ".w") or path.name.startswith(("README", "."))


def find_files(
    paths: Iterable[str | Path], selection: Selection, ignore: Iterable[Path] = ()
) -> tuple[dict[Path, bool], list[Promise], list[Notice]]:
    """Each file once, with whether the user named it; the SDS files outside the selection; and notices.

    `ignore` holds files and folders such as the run's own outputs.
    """
    found: dict[Path, bool] = {}
    notices: list[Notice] = []
    ignored = {path.resolve() for path in ignore}
    visited = set(ignored)
    for given in paths:
        if not (matching := matches(given, notices)):
            notices.append(Notice("failed", str(given), "no such file or folder, and no file matches it"))
        named = Path(os.path.expanduser(given))  # noqa: PTH111 (Path.expanduser raises on an unknown user)
        for file in (file for match in matching for file in files_below(match, visited, notices)):
            found[file] = file == named or found.get(file, False)
    outside = dict(_outside_selection(found, selection))
    files: dict[Path, bool] = {}
    for file, is_named in found.items():
        if file in outside or ((real := Path(os.path.realpath(file))) in ignored and not _holds_more(real)):
            continue
        if not is_named and is_other_kind(file) and not miniseed.extents_at_ends(file):
            notices.append(Notice("skipped", str(file), "not a waveform file"))
        elif not real.is_file():
            notices.append(Notice("failed", str(file), "not a regular file, or a broken link"))
        else:
            files[real] = is_named or files.get(real, False)
    return files, list(outside.values()), notices


def _holds_more(path: Path) -> bool:
    """Whether a file that is given as the inventory may hold waveforms too: full SEED, zip or tar."""
    with suppress(OSError, EOFError):
        if path.is_file():
            with path.open("rb") as file:
                return holds_files(head := decompressed(file).read(512)) or head.startswith(b"000001V")
    return False


def _outside_selection(files: Iterable[Path], selection: Selection) -> Iterator[tuple[Path, Promise]]:
    """The files that SDS names rule out, unless the first or last records of the nearest say otherwise."""
    start_ns, end_ns = selection.start_ns - _SDS_SLACK_NS, selection.end_ns + _SDS_SLACK_NS

    def is_wanted(channel: ChannelId, first_ns: int, last_ns: int) -> bool:
        return (
            first_ns < end_ns
            and last_ns > start_ns
            and selection.has_station(selection.renames.apply(channel))
        )

    sides: dict[tuple[ChannelId, bool], list[tuple[int, Path]]] = {}
    for file in files:
        if (promise := _sds_promise(file.name)) and not is_wanted(*promise, promise[1] + DAY_NS):
            sides.setdefault((promise[0], promise[1] < start_ns), []).append((promise[1], file))
    checked = max(2 * SDS_FILES_CHECKED // max(len(sides), 1), 2)
    for (channel, is_before), own in sides.items():
        for rank, (day_ns, file) in enumerate(sorted(own, reverse=is_before)):
            extents = miniseed.extents_at_ends(file) if rank < checked else []
            first_ns = min((extent[2] for extent in extents), default=0)
            last_ns = max((extent[3] for extent in extents), default=0)
            if not any(is_wanted(extent[0], first_ns, last_ns) for extent in extents):
                yield file, (channel, day_ns)


def _sds_promise(name: str) -> Promise | None:
    """Of a name NET.STA.LOC.CHA.TYPE.YEAR.DAY."""
    if not (match := _SDS_NAME.fullmatch(name)):
        return None
    days = (date(int(match[5]), 1, 1) - date(1970, 1, 1)).days + int(match[6]) - 1
    return clean_codes(*match.group(1, 2, 3, 4)), days * DAY_NS
