"""What commands share: their options, and how they print messages, progress and notices."""

import functools
import inspect
import sys
import warnings
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer
from typer.core import TyperCommand

from quakeserve.client.model_source import DEFAULT_MODEL, ModelSource
from quakeserve.common.errors import QuakeserveError, QuakeserveWarning, in_callers_terms, naming_flags
from quakeserve.common.notices import Notice, warn
from quakeserve.runtime.tokens import TOKEN_VARIABLE, read_token

if TYPE_CHECKING:
    from quakeserve.client.client import Client
    from quakeserve.client.remote import ConnectionOptions
    from quakeserve.client.windows.inputs import EventTime

# Arguments that are not spelt as their flag is, with or without a final "_s".
_ARGUMENTS_OF_FLAGS = {
    "--concurrency": "concurrencies",
    "--rate": "rate_per_s",
    "--retries": "max_retries",
    "--token-file": "token",
    "--control-token-file": "control_token",
}
_given_flags: ContextVar[dict[str, str]] = ContextVar("given_flags")

CommandFunction = Callable[..., None]
Priority = Literal["live", "batch"]

PARTLY_SCORED = 3  # the exit status when some data failed and the rest were used
MAX_NOTICES = 10  # of each kind


class Command(TyperCommand):
    def invoke(self, ctx: Any) -> Any:
        flags = {one.name: one.opts[0] for one in self.params if one.name and one.opts[0].startswith("--")}
        sources = {name: ctx.get_parameter_source(name) for name in flags}
        _given_flags.set({name: flags[name] for name in flags if sources[name].name == "COMMANDLINE"})
        with naming_flags(_by_argument(flags)), _warnings_as_lines():
            try:
                return super().invoke(ctx)
            except QuakeserveError as error:
                error.args = (in_callers_terms(str(error)),)
                raise


def warn_of_no_effect(*parameters: str, when: str) -> None:
    """Warn of those that the user gave, as in "--tls has no effect without --server"."""
    given = _given_flags.get({})
    if flags := [given[name] for name in parameters if name in given]:
        warn(f"{', '.join(flags)} {'has' if len(flags) == 1 else 'have'} no effect {when}.")


def _by_argument(flags: dict[str, str]) -> dict[str, str]:
    by_argument = dict(flags)
    for flag in flags.values():
        name = flag.removeprefix("--").replace("-", "_")
        by_argument |= dict.fromkeys((name, f"{name}_s", _ARGUMENTS_OF_FLAGS.get(flag, name)), flag)
    return by_argument


@contextmanager
def _warnings_as_lines() -> Iterator[None]:
    show_others = warnings.showwarning
    shown: set[str] = set()  # Python forgets its own record whenever a library changes the filters

    def show(message: Warning | str, category: type[Warning], *place: Any) -> None:
        if not issubclass(category, QuakeserveWarning):
            show_others(message, category, *place)
        elif str(message) not in shown:
            shown.add(str(message))
            print(f"warning: {in_callers_terms(str(message))}", file=sys.stderr)

    with warnings.catch_warnings():
        warnings.simplefilter("always", QuakeserveWarning)
        warnings.showwarning = show  # type: ignore[assignment]
        yield


# The options that every command which runs a model shares.


def _parameter(
    name: str,
    kind: Any,
    default: Any,
    metavar: str | None,
    text: str,
    panel: str = "Connection",
    **limits: Any,
) -> inspect.Parameter:
    flag = f"--{name.replace('_', '-')}"
    option = typer.Option(flag, metavar=metavar, help=text, rich_help_panel=panel, **limits)
    keyword = inspect.Parameter.KEYWORD_ONLY
    return inspect.Parameter(name, keyword, default=default, annotation=Annotated[kind, option])


_FOR_SERVERS = (
    _parameter("timeout", float, 30.0, "SECONDS", "How long one attempt may take."),
    _parameter(
        "retries", int | None, None, "N", "Limits the further rounds over the servers after a failure."
    ),
    _parameter(
        "token_file", Path | None, None, "FILE", f"Holds the server's token; or set {TOKEN_VARIABLE}."
    ),
    _parameter("tls", bool, False, None, "Use TLS, trusting the public authorities."),
    _parameter("tls_ca", Path | None, None, "PEM", "Use TLS, trusting this authority."),
    _parameter("tls_cert", Path | None, None, "PEM", "Client certificate, for mutual TLS."),
    _parameter("tls_key", Path | None, None, "PEM", "The client certificate's key."),
)
_SERVER_HELP = "Triton's gRPC address; repeat it for failover. In process without it."
RepositoryOption = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR", help="A model repository; the bundled one by default.", rich_help_panel="Model"
    ),
]
_SHARED = (
    _parameter("model", str, DEFAULT_MODEL, "NAME", "The model to run.", "Model"),
    _parameter(
        "model_version", int | None, None, "N", "Its version; the active one by default.", "Model", min=1
    ),
    inspect.Parameter(
        "repository", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=RepositoryOption
    ),
    _parameter("threads", int | None, None, "N", "Threads for a model in process.", "Model", min=1, max=256),
    _parameter("server", list[str] | None, None, "HOST:PORT", _SERVER_HELP),
    *_FOR_SERVERS,
)


def model_options(
    *, without: Collection[str] = (), priority: Priority = "batch", **defaults: Any
) -> Callable[[CommandFunction], CommandFunction]:
    """Give a command the shared options, and pass it what they describe as `source: ModelSource`.

    A command that words one of them differently declares that parameter itself.

    Args:
        without: The parameters that the command does not offer. Its `source` has their defaults.
        priority: The priority of its requests on a server.
        **defaults: The command's own defaults, such as `model="seisclip"`.
    """
    defaults = {one.name: one.default for one in _SHARED} | defaults
    offered = [one.replace(default=defaults[one.name]) for one in _SHARED if one.name not in without]

    def decorate(command: CommandFunction) -> CommandFunction:
        own = {name: one for name, one in inspect.signature(command).parameters.items() if name != "source"}

        @functools.wraps(command)
        def with_source(**values: Any) -> None:
            source = _source(defaults | {one.name: values[one.name] for one in offered}, priority)
            command(**{name: values[name] for name in own}, source=source)

        parameters = [*own.values(), *(one for one in offered if one.name not in own)]
        with_source.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        with_source.__annotations__ = {one.name: one.annotation for one in parameters}
        return with_source

    return decorate


def _source(values: dict[str, Any], priority: Priority) -> ModelSource:
    repository = values["repository"] and values["repository"].absolute()  # workers start elsewhere
    model, version = values["model"], values["model_version"]
    if not values["server"]:
        warn_of_no_effect(*(one.name for one in _FOR_SERVERS), when="without --server")
        return ModelSource(model, repository=repository, threads=values["threads"], version=version)
    warn_of_no_effect("threads", when="with --server, which has its own threads")
    options = _connection_options(values, priority)
    return ModelSource(model, tuple(values["server"]), options, repository, version=version)


def _connection_options(values: dict[str, Any], priority: Priority) -> "ConnectionOptions":
    from quakeserve.client.remote.options import MAX_SECONDS, ConnectionOptions

    return ConnectionOptions(
        timeout_s=values["timeout"],
        deadline_s=min(max(ConnectionOptions.deadline_s, 4 * values["timeout"]), MAX_SECONDS),
        max_retries=values["retries"],
        priority=priority,
        token=read_token(values["token_file"], TOKEN_VARIABLE),
        **{name: values[name] for name in ("tls", "tls_ca", "tls_cert", "tls_key")},
    )


def open_client(source: ModelSource) -> "Client":
    from quakeserve.client.client import Client

    return Client._from_source(source)


# Options that several commands use to name their waveforms, events and places.


def option(flag: str, metavar: str, text: str) -> object:
    return typer.Option(flag, metavar=metavar, help=text, rich_help_panel="Input")


def in_panel(panel: str, metavar: str, text: str, **limits: Any) -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel=panel, **limits)


Paths = Annotated[
    list[str], typer.Argument(metavar="PATH...", help="Files, patterns, folders or SDS archives.")
]
Inventory = Annotated[
    list[Path] | None,
    option("--inventory", "XML", "StationXML for positions, orientation and gain, or a folder; repeatable."),
]
Agency = Annotated[str | None, in_panel("Output", "CODE", "The agency to name in QuakeML and SeisComP XML.")]
Author = Annotated[str | None, in_panel("Output", "NAME", "The author to name there; quakeserve by default.")]
Units = Annotated[str | None, option("--units", "UNIT", "The data are ground motion already: m/s, m/s2.")]
Start = Annotated[str | None, option("--start", "TIME", "Use the data from this time, in UTC.")]
End = Annotated[str | None, option("--end", "TIME", "Use the data up to, but not including, this time.")]
Stations = Annotated[list[str] | None, option("--stations", "LIST", "Such as CI.CLC,PB.*,B92?")]
Channels = Annotated[
    list[str] | None,
    option("--channels", "LIST", "Sensors in order of preference, such as HH,EH,HN; all by default."),
]
Rename = Annotated[
    list[str] | None, option("--rename", "OLD=NEW", "Rename channels, as in SB?=SH? or 001=HHZ; repeatable.")
]

Time = Annotated[list[str] | None, option("--time", "TIME", "An event's time in UTC; repeatable.")]
Times = Annotated[Path | None, option("--times", "CSV", "Event times in a column named time, or picks.")]
Step = Annotated[float | None, option("--step", "SECONDS", "Between windows, when no times are given.")]

Event = Annotated[
    str | None, option("--event", "LAT,LON,DEPTH_KM,MAG", "Four numbers, a catalogue, or CATALOGUE#EVENT_ID.")
]
OriginTime = Annotated[str | None, option("--origin-time", "TIME", "The event's origin time, in UTC.")]
Grid = Annotated[str | None, option("--grid", "SOUTH,NORTH,WEST,EAST,STEP", "A grid of places, in degrees.")]


def given_times(times: list[str] | None, table: Path | None) -> "list[EventTime] | None":
    from quakeserve.client.windows.inputs import event_times, read_event_times

    if not times and table is None:
        return None
    return event_times([*(times or ()), *(read_event_times(table) if table else ())])


# What commands print besides their results: progress and notices, both on stderr.


@contextmanager
def progress_bar(label: str) -> Iterator[Callable[[int, int], None]]:
    """Yield a function of the work done and the work in all. The bar shows only on a terminal."""
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(label, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def finish_with(notices: Sequence[Notice]) -> None:
    """Print the notices, and exit with `PARTLY_SCORED` if any tells of a failure."""
    for kind in ("skipped", "failed", "warning"):
        own = [notice for notice in notices if notice.kind == kind]
        own.sort(key=lambda notice: "." in notice.source)  # the model's caveat before those of channels
        for notice in own[:MAX_NOTICES]:
            print(f"{kind}: {notice}", file=sys.stderr)
        if len(own) > MAX_NOTICES:
            print(f"{kind}: {len(own) - MAX_NOTICES} more", file=sys.stderr)
    if any(notice.kind == "failed" for notice in notices):
        raise typer.Exit(PARTLY_SCORED)
