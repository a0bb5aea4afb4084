"""Finding the files behind paths, patterns and folders, and those that are packed in others."""

import glob
import io
import os
import re
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from importlib import import_module
from pathlib import Path, PurePath
from typing import IO

from quakeserve.common.notices import Notice
from quakeserve.common.times import DAY_NS
from quakeserve.stations.codes import ChannelId, clean_codes

_UNFINISHED_SUFFIX = ".unfinished"
_OTHER_KINDS = re.compile(
    r"\.(csv|db|html|ipynb|jpg|jsonl?|log|md|parquet|pdf|png|py|qml|quakeml|scml|sh|svg|toml|xml|ya?ml)"
)
_SYSTEM_FILE = re.compile(
    r"\._.*|\.(DS_Store|git\w*|ipynb_checkpoints|snapshots?|zfs|Trash.*|\w+\.partial.*)|__MACOSX|Thumbs\.db"
)
# .STA.LOC.CHA..., which is how a file is named whose data have no network code.
_WITHOUT_NETWORK = re.compile(r"\.[^.]*\.[^.]{0,2}\.[^.]{1,3}([._].*)?")
_SDS_NAME = re.compile(r"([^.]*)\.([^.]+)\.([^.]*)\.([^.]+)\.[A-Z]\.((?:19|20)\d\d)\.([0-3]\d\d)", re.ASCII)

MAX_MEMBERS = 100_000
_DECOMPRESSORS = {b"\x1f\x8b\x08": "gzip", b"BZh": "bz2", b"\xfd7zXZ\x00": "lzma"}


def unfinished_folder(out: Path) -> Path:
    """Where a batch run for `out` keeps its progress."""
    return out.with_name(out.name + _UNFINISHED_SUFFIX)


def is_other_kind(path: PurePath) -> bool:
    """Met inside a folder or through a pattern, such a file is passed over without being opened."""
    return _OTHER_KINDS.fullmatch(path.suffix.lower()) is not None


def may_be_notes(path: PurePath) -> bool:
    """Whether it may be either waveforms or not, so that being unreadable is no failure."""
    return path.suffix.lower() in (".txt", ".qbn", ".w") or path.name.startswith(("README", "."))


def is_system_file(name: str) -> bool:
    """What operating systems and tools leave in a folder, our own unfinished output included."""
    return _SYSTEM_FILE.fullmatch(name) is not None or name.endswith(_UNFINISHED_SUFFIX)


def is_hidden(name: str) -> bool:
    return name.startswith(".") and not _WITHOUT_NETWORK.fullmatch(name)


def sds_contents(name: str) -> tuple[ChannelId, int] | None:
    """The channel, and the start of the day, that a name NET.STA.LOC.CHA.TYPE.YEAR.DAY promises."""
    if not (match := _SDS_NAME.fullmatch(name)):
        return None
    days = (date(int(match[5]), 1, 1) - date(1970, 1, 1)).days + int(match[6]) - 1
    return clean_codes(*match.group(1, 2, 3, 4)), days * DAY_NS


# Finding the files behind paths, patterns and folders.


def find_files(
    paths: Iterable[str | Path], is_wanted: Callable[[str], bool], ignore: Iterable[Path] = ()
) -> tuple[dict[Path, bool], list[Notice]]:
    """Each file once, however often it is reached, with whether the user named it; and what was left out.

    `is_wanted` judges a file by its name. `ignore` holds files and folders such as the run's own outputs.
    """
    files: dict[Path, bool] = {}
    notices: list[Notice] = []
    ignored = {path.resolve() for path in ignore}
    visited = set(ignored)
    for given in paths:
        path = Path(os.path.expanduser(given))  # noqa: PTH111 (Path.expanduser raises on an unknown user)
        matches = [path] if os.path.lexists(path) else _expand(path, notices)
        if not matches:
            notices.append(Notice("failed", str(given), "no such file or folder, and no file matches it"))
        for match in matches:
            for file in files_below(match, visited, notices) if match.is_dir() else [match]:
                named = file == path
                if not is_wanted(file.name) or (real := Path(os.path.realpath(file))) in ignored:
                    continue
                if not named and is_other_kind(file):
                    notices.append(Notice("skipped", str(file), "not a waveform file"))
                elif not real.is_file():
                    notices.append(Notice("failed", str(file), "not a regular file, or a broken link"))
                else:
                    files[real] = named or files.get(real, False)
    return files, notices


def _expand(pattern: Path, notices: list[Notice]) -> list[Path]:
    """Brackets are part of a name. Only if no file has such a name are they a choice of characters."""
    root = next((folder for folder in pattern.parents if os.path.isdir(folder)), Path())  # noqa: PTH112
    rest = pattern.relative_to(root)
    asks_for_hidden = any(part.startswith(".") for part in rest.parts)
    for spelling in dict.fromkeys([str(rest).replace("[", "[[]"), str(rest)]):
        found = glob.glob(spelling, root_dir=root, recursive=True, include_hidden=True)  # noqa: PTH207
        matches = [Path(match) for match in sorted(found)]
        if matches := [root / one for one in matches if asks_for_hidden or _is_shown(root, one, notices)]:
            return matches
    return []


def _is_shown(root: Path, below: Path, notices: list[Notice]) -> bool:
    for depth, name in enumerate(below.parts, 1):
        if is_system_file(name):
            return False
        if is_hidden(name):
            hidden = root.joinpath(*below.parts[:depth])
            notices.append(Notice("skipped", str(hidden), "hidden; give it by name to have it read"))
            return False
    return True


def files_below(folder: Path, visited: set[Path], notices: list[Notice]) -> Iterator[Path]:
    """Follows links, as archives that span disks need, but enters no folder twice."""
    if (real := folder.resolve()) in visited:
        return
    visited.add(real)
    try:
        entries = sorted(folder.iterdir())
    except OSError as error:
        notices.append(Notice("failed", str(folder), f"cannot be listed: {error.strerror}"))
        return
    for entry in entries:
        if not _is_shown(folder, Path(entry.name), notices):
            continue
        if entry.is_dir():
            yield from files_below(entry, visited, notices)
        else:
            yield entry


# The files inside gzip, bzip2, xz, zip and tar files, unpacked in memory under one limit on their size.


class UnpackingError(ValueError):
    """Its message is the reason, worded to follow the file's name."""


class Unpacker:
    """Counts what it unpacks from one file, and stops at `limit_bytes`."""

    def __init__(self, limit_bytes: int) -> None:
        self._limit_bytes = limit_bytes
        self._room_bytes = limit_bytes

    def read(self, file: IO[bytes]) -> tuple[bytes, bool]:
        """The content of an open file, and whether it had to be decompressed."""
        head = file.read(6)
        file.seek(0)
        for magic, module in _DECOMPRESSORS.items():
            if head.startswith(magic):
                with import_module(module).open(file) as unpacked:
                    return self._take(unpacked), True
        return self._take(file), False

    def members(self, content: bytes) -> Iterator[tuple[str, bytes]]:
        """The name and content of each file in a zip or tar file. Nothing is written to disk."""
        self._room_bytes = self._limit_bytes  # the members are counted in place of what holds them
        files = _zip_members(content) if content.startswith(b"PK") else _tar_members(content)
        for count, (name, file) in enumerate(files, 1):
            if count > MAX_MEMBERS:
                raise UnpackingError(f"holds over {MAX_MEMBERS:,} files; unpack it")
            with file:
                yield name, self.read(file)[0]

    def _take(self, file: IO[bytes]) -> bytes:
        content = file.read(self._room_bytes + 1)
        self._room_bytes -= len(content)
        if self._room_bytes < 0:
            raise UnpackingError(
                f"over {self._limit_bytes >> 20} MB when unpacked; split or unpack it, "
                "as only plain miniSEED is picked at any size"
            )
        return content


def holds_files(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06")) or content[257:262] == b"ustar"


def _zip_members(content: bytes) -> Iterator[tuple[str, IO[bytes]]]:
    import zipfile

    with zipfile.ZipFile(io.BytesIO(content)) as container:
        for member in container.infolist():
            if member.flag_bits & 1:
                raise UnpackingError("is a zip file with a password; unpack it")
            # Python puts no bound on what it unpacks by the other methods.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise UnpackingError("is a zip file with an unusual compression; unpack it")
            if not member.is_dir():
                yield member.filename, container.open(member)


def _tar_members(content: bytes) -> Iterator[tuple[str, IO[bytes]]]:
    import tarfile

    with tarfile.open(fileobj=io.BytesIO(content), mode="r:") as container:
        for member in container:
            if member.isfile() and (file := container.extractfile(member)):
                yield member.name, file
