"""`quakeserve rollout`: choose which published version of a model is served."""

import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli.connection import model_options
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError

if TYPE_CHECKING:
    from quakeserve.client.remote import ConnectionOptions


@model_options(without=("model", "repository", "threads", "timeout", "retries"))
def rollout(
    model: Annotated[str, typer.Argument(help="The model's name.")],
    repository: Annotated[Path, typer.Option(metavar="DIR", help="The repository that the servers read.")],
    version: Annotated[int | None, typer.Option(metavar="N", help="By default the newest.")] = None,
    back: Annotated[bool, typer.Option("--back", help="Go to the version before the active one.")] = False,
    server: Annotated[
        list[str] | None, typer.Option(metavar="HOST:PORT", help="Wait until this server has it; repeatable.")
    ] = None,
    wait: Annotated[float, typer.Option(metavar="SECONDS", min=0, help="How long to wait for them.")] = 120,
    *,
    source: ModelSource,
) -> None:
    """Roll a model forward or back. Servers with model control follow at once, others on restart."""
    from quakeserve.client.remote.options import parse_addresses
    from quakeserve.runtime.repository import activate_version, active_version, list_versions, read_manifest
    from quakeserve.server.local import LocalRunner

    if back and version is not None:
        raise InputError("Give --version or --back, not both.")
    addresses = parse_addresses(server) if server else ()
    active = active_version(repository, model)
    if version is None:
        candidates = [v for v in list_versions(repository, model) if not back or v < active]
        if not candidates:
            raise InputError(f"{model} has no version before {active} to go back to.")
        version = candidates[-1]
    if read_manifest(repository, model, version).target == "openvino":
        LocalRunner(model, repository, version).close()  # loading verifies and probes every stage
    activate_version(repository, model, version)
    print(f"{model} version {version} is active in {repository}.", flush=True)
    deadline = time.monotonic() + wait
    for address in addresses:
        _wait_for(address, model, version, source.options, deadline)
        print(f"{address} serves it.", flush=True)


def _wait_for(
    address: str, model: str, version: int, options: "ConnectionOptions | None", deadline: float
) -> None:
    from quakeserve.client.remote import GrpcRunner
    from quakeserve.runtime.errors import ServerError

    with GrpcRunner(address, model, options) as runner:
        while (served := runner.refresh().version) != version:
            if time.monotonic() >= deadline:
                raise ServerError(
                    f"{address} still serves version {served}. It follows roll-outs only when started with a "
                    "control token on this repository; if it refused the version, its log says why."
                )
            time.sleep(0.25)
