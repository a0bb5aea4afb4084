"""The commands `serve`, `models` and `rollout`."""

import json
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from quakeserve.cli.options import model_options
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError
from quakeserve.runtime.machine import DEFAULT_MAX_QUEUE, Tuning
from quakeserve.runtime.tokens import CONTROL_TOKEN_VARIABLE, TOKEN_VARIABLE, read_token

if TYPE_CHECKING:
    from quakeserve.client.remote import ConnectionOptions
    from quakeserve.runtime.manifest import Manifest


def _security(text: str, *flags: str, metavar: str | None = None) -> object:
    return typer.Option(*flags, help=text, metavar=metavar, rich_help_panel="Security")


def _capacity(text: str) -> object:
    return typer.Option(help=text, metavar="N", rich_help_panel="Capacity")


def serve(
    repository: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A model repository; the bundled one by default.")
    ] = None,
    models: Annotated[
        str, typer.Option(metavar="A,B", help="By default all of --repository, or the bundled picker.")
    ] = "",
    host: Annotated[str, typer.Option(metavar="IP", help="The address to listen on.")] = "127.0.0.1",
    grpc_port: Annotated[int, typer.Option(metavar="N", help="For any port, 0 takes a free one.")] = 8001,
    http_port: Annotated[int, typer.Option(metavar="N", help="Inference and health over HTTP.")] = 8000,
    metrics_port: Annotated[int, typer.Option(metavar="N", help="Metrics for Prometheus.")] = 8002,
    instances: Annotated[int, _capacity("Multiplies the threads and copies of each stage.")] = 1,
    threads: Annotated[int | None, _capacity("Threads for each instance; up to 4 by default.")] = None,
    max_queue: Annotated[
        int, _capacity("Requests that may wait for a model, by priority.")
    ] = DEFAULT_MAX_QUEUE,
    tls_cert: Annotated[Path | None, _security("The server's certificate.", metavar="PEM")] = None,
    tls_key: Annotated[Path | None, _security("The certificate's key.", metavar="PEM")] = None,
    tls_client_ca: Annotated[
        Path | None, _security("Require client certificates signed by this authority.", metavar="PEM")
    ] = None,
    token_file: Annotated[
        Path | None, _security(f"Require this token for inference; or set {TOKEN_VARIABLE}.", metavar="FILE")
    ] = None,
    control_token_file: Annotated[
        Path | None,
        _security(f"Turn on model control and roll-outs; or set {CONTROL_TOKEN_VARIABLE}.", metavar="FILE"),
    ] = None,
    allow_unprotected: Annotated[
        bool, _security("Listen beyond loopback without TLS and authentication.", "--allow-unprotected")
    ] = False,
    backend: Annotated[
        Literal["auto", "native", "python"] | None,
        typer.Option(help="What runs the CPU stages; by default the native backend where it can run."),
    ] = None,
    verbose: Annotated[bool, typer.Option("--verbose", help="Show Triton's whole log.")] = False,
) -> None:
    """Serve models with NVIDIA Triton until Ctrl-C or SIGTERM."""
    import logging
    import signal

    from quakeserve.common.errors import in_callers_terms
    from quakeserve.server.triton import Security, ServerOptions, TritonServer

    class Formatter(logging.Formatter):
        def format(self, record: logging.LogRecord) -> str:
            return in_callers_terms(super().format(record))

    handler = logging.StreamHandler()
    handler.setFormatter(Formatter("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%dT%H:%M:%S%z"))
    log = logging.getLogger("quakeserve.server")
    log.addHandler(handler)
    log.setLevel(logging.DEBUG if verbose else logging.INFO)

    token = read_token(token_file, TOKEN_VARIABLE)
    control_token = read_token(control_token_file, CONTROL_TOKEN_VARIABLE)
    security = Security(tls_cert, tls_key, tls_client_ca, token, control_token, allow_unprotected)
    server = TritonServer(
        ServerOptions(
            repository=repository,
            models=[name.strip() for name in models.split(",") if name.strip()],
            host=host,
            grpc_port=grpc_port,
            http_port=http_port,
            metrics_port=metrics_port,
            tuning=Tuning(instances, threads, max_queue),
            security=security,
            backend=backend,
        )
    )
    for number in signal.SIGINT, signal.SIGTERM:
        signal.signal(number, signal.default_int_handler)
    try:
        with server:
            guards = {"mutual TLS" if tls_client_ca else "TLS": tls_cert, "token": token}
            guarded = ", ".join(name for name, used in guards.items() if used)
            served = ", ".join(f"{m.name} version {m.version}" for m in server.manifests.values())
            print(
                f"Ready: {served}\n"
                f"  gRPC     {server.grpc_address}{f' ({guarded})' if guarded else ''}\n"
                f"  HTTP     http://{server.http_address}{' (health only)' if guarded else ''}\n"
                f"  metrics  http://{server.metrics_address}/metrics\n"
                f"  backend  {server.backend}",
                flush=True,
            )
            server.supervise()
    except KeyboardInterrupt:
        log.info("Stopped.")


@model_options(without=("model", "model_version", "threads"))
def models(
    as_json: Annotated[bool, typer.Option("--json", help="Print the whole manifests as JSON.")] = False,
    *,
    source: ModelSource,
) -> None:
    """List the models of a repository or a server."""
    from quakeserve.common.errors import RepositoryError
    from quakeserve.model_repository import BUNDLED_REPOSITORY
    from quakeserve.runtime.repository import list_versions, model_names, read_manifest

    manifests = []
    versions = {}
    unreadable = False
    if source.servers:
        from quakeserve.client.remote import list_served_models

        manifests = list_served_models(source.servers, source.options)
    else:
        repository = source.repository or BUNDLED_REPOSITORY
        for name in model_names(repository):
            try:
                manifests.append(read_manifest(repository, name))
                versions[name] = list_versions(repository, name)
            except RepositoryError as error:
                print(f"error: {error}", file=sys.stderr)
                unreadable = True
    if as_json:
        print(json.dumps([manifest.model_dump(mode="json") for manifest in manifests], indent=2))
    elif manifests:
        print("\n\n".join(_describe(manifest, versions.get(manifest.name, [])) for manifest in manifests))
    elif not unreadable:
        print(f"{source.repository or 'The server'} holds no models; `quakeserve export` adds one.")
    if unreadable:
        raise typer.Exit(1)


def _describe(manifest: "Manifest", versions: list[int]) -> str:
    from quakeserve.common.outputs import text_table
    from quakeserve.runtime.tensors import shape_text

    others = ", ".join(str(version) for version in versions if version != manifest.version)
    rows = {
        "family": [manifest.family],
        "target": [f"{manifest.target}, batches of up to {manifest.max_batch_size}"],
        "stages": [", ".join(f"{stage.name} ({stage.precisions[0]})" for stage in manifest.stages)],
        "inputs": [
            f"{spec.name} {shape_text(spec)}{'' if spec.default is None else ', optional'}"
            for spec in manifest.inputs
        ],
        "outputs": [f"{spec.name} {shape_text(spec)}" for spec in manifest.outputs],
    }
    title = f"{manifest.name} version {manifest.version}{f' (also holds {others})' if others else ''}"
    table = text_table(None, [(f"  {label}", "\n".join(values)) for label, values in rows.items()], left=2)
    return f"{title}\n{table}"


@model_options(without=("model", "model_version", "repository", "threads", "timeout", "retries"))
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
    from quakeserve.common.errors import ServerError

    with GrpcRunner(address, model, options) as runner:
        while (served := runner.refresh().version) != version:
            if time.monotonic() >= deadline:
                raise ServerError(
                    f"{address} still serves version {served}. It follows roll-outs only when started with a "
                    "control token on this repository; if it refused the version, its log says why."
                )
            time.sleep(0.25)
