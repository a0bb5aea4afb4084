"""Entry point: loads the chosen command, and turns expected errors into one line on stderr."""

import atexit
import gc
import io
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from quakeserve import __version__
from quakeserve.cli.options import Command
from quakeserve.common.errors import QuakeserveError

# By job, in the order of the help: each command, and the module that has the function of that name.
JOBS = {
    "Pick and catalogue": {"demo": "demo", "pick": "picking", "live": "live", "associate": "associate"},
    "Run a server": {"serve": "serving", "models": "serving", "rollout": "serving", "bench": "bench"},
    "Make a model": {
        **dict.fromkeys(("dataset", "train", "evaluate"), "training"),
        **dict.fromkeys(("export", "import"), "exporting"),
    },
    "Use the other models": {
        **dict.fromkeys(("embed", "classify", "locate"), "windows"),
        **dict.fromkeys(("shaking", "generate"), "ground_motion"),
    },
}
COMMANDS = {name: (job, module) for job, modules in JOBS.items() for name, module in modules.items()}


@cache
def _load(name: str) -> Any:
    job, module_name = COMMANDS[name]
    module = import_module(f"quakeserve.cli.{module_name}")
    command: Any
    if name == "import":
        for importer in module.app.registered_commands:
            importer.cls = Command
        command = typer.main.get_group(module.app)
    else:
        single = typer.Typer(add_completion=False)
        single.command(name, cls=Command)(getattr(module, name))
        command = typer.main.get_command(single)
    command.name, command.rich_help_panel = name, job
    return command


class _LazyCommands(Mapping[str, Any]):
    """Imports a command only when it is asked for, since start-up is most of a short run."""

    def __getitem__(self, name: str) -> Any:
        return _load(name)

    def __iter__(self) -> Iterator[str]:
        return iter(COMMANDS)

    def __len__(self) -> int:
        return len(COMMANDS)


class _LazyGroup(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        settings["commands"] = _LazyCommands()
        super().__init__(**settings)


app = typer.Typer(cls=_LazyGroup, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(__version__)
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Picks, polarity, magnitude, distance and back-azimuth from seismic waveforms."""


def main() -> None:
    """Run the `quakeserve` command with the arguments in `sys.argv`."""
    # Imports make many objects and no garbage, so collecting during them and at exit only costs time.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    for stream, errors in ((sys.stdout, "surrogateescape"), (sys.stderr, "backslashreplace")):
        if isinstance(stream, io.TextIOWrapper):  # what is printed is what a file gets, in any locale
            stream.reconfigure(encoding="utf-8", errors=errors)
    try:
        app()
    except (QuakeserveError, OSError) as error:
        print(f"error: {error if isinstance(error, QuakeserveError) else _explain(error)}", file=sys.stderr)
        sys.exit(1)


def _explain(error: OSError) -> str:
    """A full disk is named, as far as it can be found."""
    import tempfile

    from quakeserve.common.atomic import full_folders, lack_of_room, no_room_error

    if not (reason := lack_of_room(error)):
        return str(error)
    temporary = Path(tempfile.gettempdir())
    if isinstance(name := error.filename2 or error.filename, str | Path):
        folder = Path(name).absolute().parent
        is_removed_scratch = not folder.exists() and folder.is_relative_to(temporary)
        return str(no_room_error(reason, temporary if is_removed_scratch else folder))
    for folder in full_folders([temporary, Path.cwd()]):
        return str(no_room_error(reason, folder))
    return f"Cannot write ({reason}); make room where the output goes, and in {temporary} (TMPDIR)."
