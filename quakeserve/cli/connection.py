"""The options that every command which runs a model shares."""

import functools
import inspect
from collections.abc import Callable, Collection
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal

import typer

from quakeserve.cli.command import warn_of_no_effect
from quakeserve.client.model_source import DEFAULT_MODEL, ModelSource
from quakeserve.runtime.tokens import TOKEN_VARIABLE, read_token

if TYPE_CHECKING:
    from quakeserve.client.client import Client
    from quakeserve.client.remote import ConnectionOptions

CommandFunction = Callable[..., None]
Priority = Literal["live", "batch"]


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
    if not values["server"]:
        warn_of_no_effect(*(one.name for one in _FOR_SERVERS), when="without --server")
        return ModelSource(values["model"], repository=repository, threads=values["threads"])
    warn_of_no_effect("threads", when="with --server, which has its own threads")
    options = _connection_options(values, priority)
    return ModelSource(values["model"], tuple(values["server"]), options, repository)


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
