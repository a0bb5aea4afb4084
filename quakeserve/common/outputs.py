"""Checks of the files that a job will write, and values as plain text."""

import errno
import glob
import io
import os
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TypeAlias

from quakeserve.common.errors import InputError, InUseError

Paths: TypeAlias = "str | os.PathLike[str] | Iterable[Paths] | None"

_USUAL_PICTURES = (".png", ".pdf", ".svg")
# All that Matplotlib writes, listed here since importing it takes a third of a second.
PICTURE_SUFFIXES = (
    *_USUAL_PICTURES,
    *(".avif", ".eps", ".gif", ".jpeg", ".jpg", ".pgf", ".ps", ".raw", ".rgba", ".svgz", ".tif", ".tiff"),
    ".webp",
)

# A spreadsheet would run text that begins like a formula, so it is written after an apostrophe.
FORMULA = r"'*[=+\-@\t\r]"
_FORMULA = re.compile(FORMULA)

_UNLIMITED_WIDTH = 100_000  # a wrapped row could not be searched or pasted


def is_picture(path: Path) -> bool:
    return path.suffix.lower() in PICTURE_SUFFIXES


def require_suffix(paths: Paths, *suffixes: str, pictures: bool = False) -> None:
    """Refuse a name that ends in none of `suffixes`, nor, if `pictures` are allowed, in a picture's."""
    for path in _flatten(paths):
        if path.suffix.lower() in suffixes or (pictures and is_picture(path)):
            continue
        *others, last = (*suffixes, *_USUAL_PICTURES) if pictures else suffixes
        choices = f"{', '.join(others)} or {last}" if others else last
        raise InputError(f"Cannot tell the format of {path}; end it in {choices}.")


def refuse_overwriting(
    outputs: Paths, inputs: Paths, *, searched_for: Collection[str] = (), is_live: bool = False
) -> None:
    """Refuse an output that is an input, another output or a live run's, or that is write-protected.

    Args:
        outputs: The paths to be written. Lists may be nested, and None is passed over.
        inputs: The paths to be read, likewise.
        searched_for: The suffixes of the files that are read out of folders and patterns among `inputs`.
            An existing file of that kind there is an input too.
        is_live: The caller is a live run, which adds to its output.
    """
    sources = list(_flatten(inputs))
    read = {_identity(source) for source in sources}
    written: set[object] = set()
    for output in _flatten(outputs):
        identity = _identity(output)
        is_searched_for = output.suffix.lower() in searched_for and output.is_file()
        if identity in read or (is_searched_for and any(_holds(source, output) for source in sources)):
            raise InputError(f"{output} is an input too; write to another file.")
        if identity in written:
            raise InputError(f"{output} is named for two outputs; give each its own file.")
        if os.path.isfile(output) and not os.access(output, os.W_OK):  # noqa: PTH113 (Path's can raise)
            raise InputError(f"{output} is write-protected; write to another file.")
        if not is_live:
            refuse_live_output(output)
        written.add(identity)


def state_beside(out: Path) -> Path:
    """Where a live run keeps its state, unless it is told otherwise."""
    return Path(f"{os.path.realpath(out)}.state")


def refuse_live_output(path: Path) -> None:
    """A live run's state counts its picks as written, so it would never write them again."""
    states = [state_beside(path)]
    with suppress(OSError):
        states.append(Path(os.fsdecode(_hidden_beside(path, "live").read_bytes())))
    for state in filter(os.path.isfile, states):
        raise InUseError(
            f"{path} is the output of a live run; write to another file, or delete {state} if that run "
            "has ended for good."
        )


@contextmanager
def holding_live_output(out: Path, state: Path | None) -> Iterator[None]:
    """Keep other live runs off `out`. A state that lies elsewhere is named in a hidden file, which stays."""
    marker = _hidden_beside(out, "live")
    marker.parent.mkdir(parents=True, exist_ok=True)
    lock = _hidden_beside(out, "lock")
    with locked(lock, f"Another run is writing to {out}; wait for it to end, or give another `out`."):
        if state is not None and state.resolve() != state_beside(out):
            marker.write_bytes(os.fsencode(state.resolve()))
        try:
            yield
        finally:
            with suppress(OSError):
                lock.unlink()


@contextmanager
def locked(path: Path, refusal: str = "") -> Iterator[bool]:
    """Hold a lock, which ends with the process, or raise `InUseError`. Yields whether the disk has locks."""
    from filelock import FileLock, Timeout

    lock = FileLock(path, timeout=0, thread_local=False)
    try:
        lock.acquire()
    except Timeout:
        raise InUseError(refusal) from None
    except (NotImplementedError, OSError) as error:
        if isinstance(error, OSError) and error.errno not in (errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP):
            raise
    try:
        yield lock.is_locked
    finally:
        lock.release()


def _hidden_beside(out: Path, suffix: str) -> Path:
    folder, name = os.path.split(os.path.realpath(out))
    return Path(folder, f".{name}.{suffix}")


def _flatten(paths: Paths) -> Iterator[Path]:
    if isinstance(paths, str | os.PathLike):
        yield Path(paths)
    elif paths is not None:
        for item in paths:
            yield from _flatten(item)


def _identity(path: Path) -> object:
    """Equal for all the names of one file, even on a disk that ignores case."""
    try:
        status = path.stat()
    except OSError:
        return os.path.realpath(path)
    return status.st_dev, status.st_ino


def _holds(source: Path, file: Path) -> bool:
    """Whether `source`, a folder or a pattern, leads to `file`."""
    matches = [source] if source.exists() else glob.iglob(str(source), recursive=True)  # noqa: PTH207
    places = {_identity(place) for place in (file, *file.resolve().parents)}
    return any(_identity(Path(match)) in places for match in matches)


# One value as a CSV cell. It stands apart from `tables`, so that writing picks needs no pandas.


def csv_cell(value: Any) -> Any:
    """A value as the `csv` module should be given it."""
    if isinstance(value, str):
        text = f"'{value}" if _FORMULA.match(value) else value
        return text.replace("\r", "\n")  # the module leaves a lone carriage return unquoted
    return str(value).lower() if type(value).__name__ in ("bool", "bool_") else value  # NumPy's too


# Tables for a terminal, as plain text that can also be piped or logged.


def text_table(
    header: Sequence[str] | None, rows: Iterable[Sequence[object]], *, left: int = 1, decimals: int = 2
) -> str:
    """The first `left` columns are set to the left and the others to the right. None and NaN are blank."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    # As `Text`, so that brackets in a name are not read as markup.
    cells = [[Text(_text(value, decimals)) for value in row] for row in rows]
    names = header or [""] * max(map(len, cells), default=0)
    table = Table(box=None, pad_edge=False, show_header=header is not None)
    for index, name in enumerate(names):
        table.add_column(Text(name), justify="left" if index < left else "right")
    for row in cells:
        table.add_row(*row)
    output = io.StringIO()
    Console(file=output, width=_UNLIMITED_WIDTH, color_system=None, force_jupyter=False).print(table)
    return "\n".join(line.rstrip() for line in output.getvalue().splitlines())


def _text(value: object, decimals: int) -> str:
    if value is None or value != value:
        return ""
    return f"{value:,.{decimals}f}" if isinstance(value, float) else str(value)
