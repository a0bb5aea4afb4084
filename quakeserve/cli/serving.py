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
from quakeserve.common.notices import warn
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
    inventory: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="XML", help="StationXML, or a folder, for requests to NAME-records; repeatable."
        ),
    ] = None,
    host: Annotated[str, typer.Option(metavar="IP", help="The address to listen on.")] = "127.0.0.1",
    grpc_port: Annotated[int, typer.Option(metavar="N", help="For any port, 0 takes a free one.")] = 8001,
    http_port: Annotated[int, typer.Option(metavar="N", help="Inference and health over HTTP.")] = 8000,
    metrics_port: Annotated[int, typer.Option(metavar="N", help="Metrics for Prometheus.")] = 8002,
    instances: Annotated[int, _capacity("Multiplies the threads and copies of each stage.")] = 1,
    threads: Annotated[int | None, _capacity("Threads for each instance; up to 4 by default.")] = None,
    max_queue: Annotated[
        int, _capacity("Requests that may wait for a model, by priority.")
    ] = DEFAULT_MAX_QUEUE,
    standby_versions: Annotated[
        int | None, _capacity("With a control token, a model's other versions that callers can name.")
    ] = None,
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
            inventory=inventory or (),
            host=host,
            grpc_port=grpc_port,
            http_port=http_port,
            metrics_port=metrics_port,
            tuning=Tuning(instances, threads, max_queue),
            security=security,
            backend=backend,
            standby_versions=standby_versions,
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
                f"  backend  {server.backend}"
                + (f"\n  miniSEED {', '.join(server.records_models)}" if server.records_models else ""),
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
    """List the models of a repository with their versions and history, or those of a server."""
    from quakeserve.common.errors import RepositoryError
    from quakeserve.model_repository import BUNDLED_REPOSITORY
    from quakeserve.runtime.repository import NoActiveVersionError, list_versions, model_names, read_manifest

    manifests, descriptions = [], []
    unreadable = False
    if source.servers:
        from quakeserve.client.remote import list_served_models

        manifests = list_served_models(source.servers, source.options)
        descriptions = [_describe(one, f"{one.name} version {one.version}", {}) for one in manifests]
    else:
        repository = source.repository or BUNDLED_REPOSITORY
        for name in model_names(repository):
            versions = list_versions(repository, name)
            try:
                try:
                    manifest = read_manifest(repository, name)
                    manifests.append(manifest)
                    versions.remove(manifest.version)
                    title = f"{name} version {manifest.version}" + _listed(" (also holds {})", versions)
                except NoActiveVersionError:
                    manifest = read_manifest(repository, name, versions[-1])
                    title = f"{name} has no active version" + _listed(" (holds {})", versions)
                descriptions.append(_describe(manifest, title, _history_rows(repository, manifest)))
            except RepositoryError as error:
                print(f"error: {error}", file=sys.stderr)
                unreadable = True
    if as_json:
        print(json.dumps([manifest.model_dump(mode="json") for manifest in manifests], indent=2))
    elif descriptions:
        print("\n\n".join(descriptions))
    elif not unreadable:
        print(f"{source.repository or 'The server'} holds no models; `quakeserve export` adds one.")
    if unreadable:
        raise typer.Exit(1)


def _listed(template: str, versions: list[int]) -> str:
    return template.format(", ".join(map(str, versions))) if versions else ""


def _history_rows(repository: Path, manifest: "Manifest") -> dict[str, list[str]]:
    from quakeserve.runtime.repository import history, list_versions, picker_of, replaced_versions

    name = manifest.name
    if picker := picker_of(repository, name):
        origin = manifest.provenance["picks_of"]["version"]
        return {"made from": [f"{picker} version {origin}, and rolled out with {picker}"]}
    versions = list_versions(repository, name)
    rows = {
        "history": [
            f"{one.time} version {one.version} {one.action}{one.reason and f': {one.reason}'}"
            for one in history(repository, name)
            if one.version in versions
        ],
        "way back": [f"version {one}" for one in replaced_versions(repository, name)[:1]],
    }
    return {label: lines for label, lines in rows.items() if lines}


def _describe(manifest: "Manifest", title: str, more_rows: dict[str, list[str]]) -> str:
    from quakeserve.common.outputs import text_table
    from quakeserve.runtime.tensors import shape_text

    rows = {
        "family": [manifest.family],
        "target": [f"{manifest.target}, batches of up to {manifest.max_batch_size}"],
        "stages": [", ".join(f"{stage.name} ({stage.precisions[0]})" for stage in manifest.stages)],
        "inputs": [
            f"{spec.name} {shape_text(spec)}{'' if spec.default is None else ', optional'}"
            for spec in manifest.inputs
        ],
        "outputs": [f"{spec.name} {shape_text(spec)}" for spec in manifest.outputs],
        **more_rows,
    }
    table = text_table(None, [(f"  {label}", "\n".join(values)) for label, values in rows.items()], left=2)
    return f"{title}\n{table}"


@model_options(without=("model", "model_version", "repository", "threads", "timeout", "retries"))
def rollout(
    model: Annotated[str, typer.Argument(help="The model's name.")],
    repository: Annotated[Path, typer.Option(metavar="DIR", help="The repository that the servers read.")],
    version: Annotated[
        int | None, typer.Option("--version", "--model-version", metavar="N", help="By default the newest.")
    ] = None,
    back: Annotated[
        bool, typer.Option("--back", help="Return to the version that was active before.")
    ] = False,
    server: Annotated[
        list[str] | None, typer.Option(metavar="HOST:PORT", help="Wait until this server has it; repeatable.")
    ] = None,
    wait: Annotated[float, typer.Option(metavar="SECONDS", min=0, help="How long to wait for them.")] = 120,
    *,
    source: ModelSource,
) -> None:
    """Roll a model forward or back. Servers with model control follow at once, others on restart."""
    from quakeserve.client.remote.options import parse_addresses
    from quakeserve.runtime import repository as stored
    from quakeserve.server.local import LocalRunner

    if back and version is not None:
        raise InputError("Give --version or --back, not both.")
    addresses = parse_addresses(server) if server else ()
    newest = stored.existing_versions(repository, model)[-1]
    if back:
        leader = stored.picker_of(repository, model) or model
        active = stored.active_version(repository, leader)
        if not (replaced := stored.replaced_versions(repository, leader)):
            raise InputError(f"{leader} has no version before {active} to go back to.")
        together = stored.versions_together(repository, leader, replaced[0])
    else:
        asked = stored.read_manifest(repository, model, newest if version is None else version)
        together = stored.versions_together(repository, model, asked.version)
    for name, number in together.items():
        if stored.read_manifest(repository, name, number).target == "openvino":
            LocalRunner(name, repository, number).close()  # loading verifies and probes every stage
    leader = next(iter(together))
    stored.activate_version(repository, leader, together[leader], is_way_back=back)
    for name, number in together.items():
        print(f"{name} version {number} is active in {repository}.", flush=True)
    changes = [one for one in stored.history(repository, leader) if one.version == together[leader]]
    if changes and changes[0].action == "staged" and changes[0].reason:
        warn(f"This version was held back, because {changes[0].reason}. --back undoes the roll-out.")
    deadline = time.monotonic() + wait
    for address in addresses:
        _wait_for(address, together, source.options, deadline)
        print(f"{address} serves it.", flush=True)


def _wait_for(
    address: str, versions: dict[str, int], options: "ConnectionOptions | None", deadline: float
) -> None:
    """Until the server has one of these models, and each that it has is at its version."""
    from quakeserve.client.remote import list_served_models
    from quakeserve.common.errors import ServerError

    while True:
        served = {
            one.name: one.version for one in list_served_models(address, options) if one.name in versions
        }
        behind = [
            f"still serves version {one} of {name}" for name, one in served.items() if one != versions[name]
        ]
        if served and not behind:
            return
        if time.monotonic() >= deadline:
            raise ServerError(
                f"{address} {behind[0] if behind else f'does not serve {next(iter(versions))}'}. It follows "
                "roll-outs only when started with a control token on this repository and with this model; if "
                "it refused the version, its log says why."
            )
        time.sleep(0.25)
