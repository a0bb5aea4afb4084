"""Writing a file so that a reader sees either all of it or none, and scratch folders that never pile up."""

import errno
import os
import platform
import re
import shutil
import stat
import tempfile
import time
import uuid
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from quakeserve.common.errors import InputError, InUseError, QuakeserveError, StorageError
from quakeserve.common.outputs import locked, refuse_live_output

_MACHINE = f"{zlib.crc32(os.fsencode(platform.node())):08x}"
_SCRATCH_NAME = re.compile(r"\.?quakeserve_(?P<machine>[0-9a-f]{8})_[0-9a-f]{12}\.partial")
_LOCK = "lock"
_FILES = "files"  # made only once the lock is held, so that no sweep takes a new folder for a dead one
_ABANDONED_AFTER_S = 86_400
_CROWDED_ENTRIES = 500
_FULL_BELOW_BYTES = 16 * 1024 * 1024
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

_crowded: set[Path] = set()  # swept only once, or filling a folder would take quadratic time
_being_written: list[Path] = []


@contextmanager
def atomic_path(path: Path, *, is_live: bool = False) -> Iterator[Path]:
    """Yield a scratch path with the same suffix, which replaces `path` when the block succeeds.

    As with a shell's `>`, links are written through, and a file keeps its mode, owner and attributes.
    The output of a live run is refused, unless the caller `is_live`.
    """
    if path.is_dir():
        raise InputError(f"{path} is a folder; give the name of a file to write.")
    if path.exists() and not path.is_file():
        raise InputError(f"{path} is not a regular file; give the name of a file to write.")
    target = Path(os.path.realpath(path))
    with scratch_folder(target.parent) as folder:
        scratch = folder / f".new.partial{path.suffix}"
        yield scratch
        if not is_live:
            refuse_live_output(path)
        _replace(target, scratch)


def write_text_atomically(path: Path, text: str) -> None:
    with atomic_path(path) as scratch:
        scratch.write_text(text, encoding="utf-8")


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """Yield a private folder, hidden in `parent` or else among the temporary files, and remove it afterwards.

    If the process is killed, the next one that makes a folder there removes it. A lack of room within the
    block becomes a `StorageError` that names the place.
    """
    name = f"{'.' if parent else ''}quakeserve_{_MACHINE}_{uuid.uuid4().hex[:12]}.partial"
    parent = parent or Path(tempfile.gettempdir())
    folder = parent / name
    _being_written.append(parent)
    try:
        parent.mkdir(parents=True, exist_ok=True)
        _sweep(parent)
        try:
            folder.mkdir(mode=0o700)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(parent)) from None
        with locked(folder / _LOCK):
            (folder / _FILES).mkdir()
            yield folder / _FILES
    except Exception as error:
        if isinstance(error, QuakeserveError) or not (reason := lack_of_room(error)):
            raise
        full = full_folders([parent, *_being_written, Path(tempfile.gettempdir())])
        raise no_room_error(reason, [*full, parent][0]) from error
    finally:
        _being_written.remove(parent)
        shutil.rmtree(folder, ignore_errors=True)


def lack_of_room(error: Exception) -> str | None:
    """The system's words for it, if that is the error. Some libraries pass on only the words."""
    words = {code: os.strerror(code) for code in _NO_ROOM}
    return words.get(getattr(error, "errno", 0)) or next((w for w in words.values() if w in str(error)), None)


def full_folders(folders: Iterable[Path]) -> Iterator[Path]:
    """A failed write does not say which file it was for."""
    for folder in folders:
        with suppress(OSError):
            if shutil.disk_usage(folder).free < _FULL_BELOW_BYTES:
                yield folder


def no_room_error(reason: str, folder: Path) -> StorageError:
    is_temporary = folder.resolve() == Path(tempfile.gettempdir()).resolve()
    remedy = "set TMPDIR to another folder" if is_temporary else "write elsewhere"
    return StorageError(f"Cannot write in {folder} ({reason}); make room there, or {remedy}.")


def _replace(target: Path, scratch: Path) -> None:
    old = target.stat() if target.exists() else None
    if old and old.st_nlink > 1:
        return _overwrite(target, scratch)
    with scratch.open("rb+") as written:
        if old and os.name == "posix":
            for owner in (-1, old.st_gid), (old.st_uid, -1):
                with suppress(OSError):  # only root can give a file away
                    os.chown(scratch, *owner)
            with suppress(OSError):  # some disks have no modes
                shutil.copystat(target, scratch)  # access lists come with the extended attributes
                os.utime(scratch)
                if scratch.stat().st_gid != old.st_gid:  # the rights were another group's
                    scratch.chmod(stat.S_IMODE(old.st_mode) & ~(stat.S_IRWXG & ~(old.st_mode << 3)))
        os.fsync(written.fileno())
    scratch.replace(target)


def _overwrite(target: Path, scratch: Path) -> None:
    """A rename would part the file from its other names. It grows first, so a full disk does no harm."""
    old_bytes = target.stat().st_size
    with scratch.open("rb") as new:
        try:
            with target.open("ab") as file:
                new.seek(old_bytes)
                shutil.copyfileobj(new, file)
        except OSError:
            os.truncate(target, old_bytes)
            raise
        with target.open("rb+") as file:
            new.seek(0)
            shutil.copyfileobj(new, file)
            file.truncate()
            os.fsync(file.fileno())


def _sweep(parent: Path) -> None:
    """Remove the scratch folders of processes that have ended."""
    if parent in _crowded:
        return
    with suppress(OSError):
        names = os.listdir(parent)  # noqa: PTH208 (a Path for each would take ten times as long)
        if len(names) > _CROWDED_ENTRIES:
            _crowded.add(parent)
        for match in filter(None, map(_SCRATCH_NAME.fullmatch, names)):
            with suppress(OSError):
                if _is_abandoned(parent / match[0], is_local=match["machine"] == _MACHINE):
                    shutil.rmtree(parent / match[0])


def _is_abandoned(folder: Path, is_local: bool) -> bool:
    """A shared disk may not show another machine's lock, so its folder must have lain still for a day."""
    if os.name == "posix" and folder.lstat().st_uid != os.getuid():
        return False
    if is_local and (folder / _FILES).is_dir():
        with suppress(InUseError), locked(folder / _LOCK) as is_held:
            return is_held
        return False
    changed_s = max(path.lstat().st_mtime for path in (folder, *folder.rglob("*")))
    return time.time() - changed_s > _ABANDONED_AFTER_S
