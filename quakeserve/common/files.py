"""The files behind a pattern or a folder, and those that are packed in a compressed, zip or tar file."""

import glob
import io
import os
import re
import stat
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from pathlib import Path, PurePath
from typing import Any, NamedTuple, cast

from quakeserve.common.notices import Notice

UNFINISHED_SUFFIX = ".unfinished"
MAX_MEMBERS = 100_000
_SYSTEM_FILE = re.compile(
    r"\._.*|\.(DS_Store|git\w*|ipynb_checkpoints|snapshots?|zfs|Trash.*|\w+\.partial.*)|__MACOSX|Thumbs\.db"
)
# .STA.LOC.CHA..., which is how a file is named whose data have no network code.
_WITHOUT_NETWORK = re.compile(r"\.[^.]*\.[^.]{0,2}\.[^.]{1,3}([._].*)?")
_DECOMPRESSORS = {b"\x1f\x8b\x08": "gzip", b"BZh": "bz2", b"\xfd7zXZ\x00": "lzma"}
_LINK = "a link, which is not followed inside a zip or tar file"


def matches(given: str | Path, notices: list[Notice]) -> list[Path]:
    """The file or folder of that name, or else those that fit it as a pattern.

    Brackets are part of a name. Only if no file has such a name are they a choice of characters.
    """
    pattern = Path(os.path.expanduser(given))  # noqa: PTH111 (Path.expanduser raises on an unknown user)
    if os.path.lexists(pattern):
        return [pattern]
    root = next((folder for folder in pattern.parents if os.path.isdir(folder)), Path())  # noqa: PTH112
    rest = pattern.relative_to(root)
    asks_for_hidden = any(part.startswith(".") for part in rest.parts)
    for spelling in dict.fromkeys([str(rest).replace("[", "[[]"), str(rest)]):
        names = sorted(glob.glob(spelling, root_dir=root, recursive=True, include_hidden=True))  # noqa: PTH207
        if found := [root / one for one in names if asks_for_hidden or _is_shown(root, Path(one), notices)]:
            return found
    return []


def files_below(path: Path, visited: set[Path], notices: list[Notice]) -> Iterator[Path]:
    """A file itself, or all in a folder. Follows links, as archives that span disks need, but none twice."""
    if not path.is_dir():
        yield path
    elif (real := path.resolve()) not in visited:
        visited.add(real)
        try:
            entries = sorted(path.iterdir())
        except OSError as error:
            notices.append(Notice("failed", str(path), f"cannot be listed: {error.strerror}"))
            return
        for entry in entries:
            if _is_shown(path, Path(entry.name), notices):
                yield from files_below(entry, visited, notices)


def _is_system_file(name: str) -> bool:
    """What operating systems and tools leave in a folder, our own unfinished output included."""
    return _SYSTEM_FILE.fullmatch(name) is not None or name.endswith(UNFINISHED_SUFFIX)


def _is_shown(root: Path, below: Path, notices: list[Notice]) -> bool:
    for depth, name in enumerate(below.parts, 1):
        if _is_system_file(name):
            return False
        if name.startswith(".") and not _WITHOUT_NETWORK.fullmatch(name):
            hidden = root.joinpath(*below.parts[:depth])
            notices.append(Notice("skipped", str(hidden), "hidden; give it by name to have it read"))
            return False
    return True


class UnpackingError(ValueError):
    """Its message is the reason, worded to follow the file's name."""


class TooLargeError(UnpackingError):
    pass


class Unpacked(NamedTuple):
    files: list[tuple[Path, bytes]]  # a member's path is its name below that of the file that holds it
    notices: list[Notice]  # of what is damaged or left out
    is_plain: bool  # neither compressed nor a zip or tar file


def unpack(path: Path, limit_bytes: int) -> Unpacked:
    """A file's content, or that of each file in it, in memory. Damage costs only the part that it is in."""
    reader = _Reader(limit_bytes)
    try:
        with path.open("rb") as file:
            is_compressed = (opened := decompressed(file)) is not file
            content = reader.take(opened, path)
        if not holds_files(content):
            return Unpacked([(path, content)], reader.notices, not is_compressed)
        reader.room_bytes = limit_bytes  # the members are counted in place of what holds them
        return Unpacked(list(reader.members(content, path)), reader.notices, False)
    except UnpackingError:
        raise
    except Exception as error:  # each decompressor has errors of its own
        raise UnpackingError(_unreadable(error)) from error


def decompressed(file: Any) -> Any:
    """The open file itself, or what is in it if it is gzip, bzip2 or xz."""
    head = file.read(6)
    file.seek(0)
    module = next((name for magic, name in _DECOMPRESSORS.items() if head.startswith(magic)), None)
    return import_module(module).open(file) if module else file


def holds_files(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06")) or content[257:262] == b"ustar"


def _unreadable(error: Exception) -> str:
    return f"cannot be read: {getattr(error, 'strerror', None) or error}"


class _Reader:
    def __init__(self, limit_bytes: int) -> None:
        self._limit_bytes = self.room_bytes = limit_bytes
        self.notices: list[Notice] = []

    def take(self, file: io.BufferedIOBase, path: Path) -> bytes:
        content = io.BytesIO()
        try:
            while part := file.read1(1 << 20):
                self.room_bytes -= content.write(part)
                if self.room_bytes < 0:
                    raise TooLargeError(f"over {self._limit_bytes >> 20} MB when unpacked")
        except EOFError:
            self.notices.append(Notice("failed", str(path), "cut short; fetch or copy it again"))
        return content.getvalue()

    def members(self, content: bytes, path: Path) -> Iterator[tuple[Path, bytes]]:
        listed = self._in_zip(content, path) if content.startswith(b"PK") else self._in_tar(content, path)
        for count, (name, opener) in enumerate(listed, 1):
            if count > MAX_MEMBERS:
                raise UnpackingError(f"holds over {MAX_MEMBERS:,} files; unpack it")
            if any(map(_is_system_file, PurePath(name).parts)):
                continue
            member = path / name.lstrip("/")
            if opener is None:
                self.notices.append(Notice("skipped", str(member), _LINK))
                continue
            try:
                with opener() as file:
                    yield member, self.take(decompressed(file), member)
            except TooLargeError:
                raise
            except Exception as error:  # each decompressor has errors of its own
                self.notices.append(Notice("failed", str(member), _unreadable(error)))

    def _in_zip(self, content: bytes, path: Path) -> Iterator[tuple[str, Callable[[], Any] | None]]:
        import zipfile

        if not zipfile.is_zipfile(buffer := io.BytesIO(content)):
            raise UnpackingError("is a zip file that is cut short; fetch or copy it again")
        with zipfile.ZipFile(buffer) as container:
            for member in container.infolist():
                # Python puts no bound on what it unpacks by the other methods.
                is_usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
                if member.flag_bits & 1 or not is_usual:
                    cause = "a password" if member.flag_bits & 1 else "an unusual compression"
                    self.notices.append(
                        Notice("failed", f"{path}/{member.filename}", f"has {cause}; unzip it")
                    )
                elif not member.is_dir():
                    is_link = stat.S_ISLNK(member.external_attr >> 16)
                    yield member.filename, None if is_link else partial(container.open, member)

    def _in_tar(self, content: bytes, path: Path) -> Iterator[tuple[str, Callable[[], Any] | None]]:
        """`tarfile` says nothing of a bad header, so the bytes that it stepped over are looked at."""
        import tarfile

        reach = 0
        is_damaged = False
        with tarfile.open(fileobj=io.BytesIO(content), mode="r:", ignore_zeros=True) as container:
            try:
                for member in container:
                    is_damaged |= bool(content[reach : member.offset].strip(b"\0"))
                    reach = cast(Any, container).offset
                    if member.isfile() or member.issym() or member.islnk():
                        yield member.name, partial(container.extractfile, member) if member.isfile() else None
            except tarfile.ReadError:
                is_damaged = True
        if is_damaged or reach >= len(content) or content[reach:].strip(b"\0"):
            reason = "is a tar file that is damaged or cut short, so files may be missing; the rest were used"
            self.notices.append(Notice("failed", str(path), reason))
