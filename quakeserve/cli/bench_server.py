"""A benchmark through a Triton of its own, whose memory and start-up can then be measured too."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from quakeserve.cli.connection import open_client
from quakeserve.client import Client
from quakeserve.client.bench.results import Result
from quakeserve.client.bench.run import BenchOptions, run_benchmark
from quakeserve.client.model_source import ModelSource
from quakeserve.client.remote import ConnectionOptions
from quakeserve.common.atomic import scratch_folder
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import stage_folder, version_folder
from quakeserve.server.triton import ServerOptions, TritonServer, Tuning


@contextmanager
def own_server(source: ModelSource) -> Iterator[tuple[TritonServer, Client]]:
    """It sees only the version to be measured, so it cannot fall back on an older one."""
    repository = (source.repository or BUNDLED_REPOSITORY).absolute()
    manifest = source.read_manifest()
    folders = {stage_folder(repository, manifest, stage) for stage in manifest.stages}
    folders.add(version_folder(repository, manifest.name, manifest.version))
    with scratch_folder() as scratch:
        for folder in folders:
            link = scratch / folder.relative_to(repository)
            link.parent.mkdir()
            link.symlink_to(folder)
        options = ServerOptions(Path(scratch), [source.model], tuning=Tuning(threads=source.threads))
        no_retries = ConnectionOptions(max_retries=0)
        with (
            TritonServer(options) as server,
            Client(server.grpc_address, model=source.model, options=no_retries) as client,
        ):
            yield server, client


@contextmanager
def measured_client(source: ModelSource, serve: bool) -> Iterator[Client]:
    """A client of `source` as it stands or, with `serve`, through a Triton of its own."""
    if serve:
        with own_server(source) as (_, client):
            yield client
    else:
        with open_client(source) as client:
            yield client


def run_on_own_server(source: ModelSource, options: BenchOptions, on_step: Callable[[str], None]) -> Result:
    on_step("starting Triton")
    began = time.perf_counter()
    with own_server(source) as (server, client):
        ready_s = time.perf_counter() - began
        memory_bytes = []

        def between_measurements(step: str) -> None:
            memory_bytes.append(server.memory_bytes())  # reading it stalls the server
            on_step(step)

        result = run_benchmark(client.runner, options, between_measurements)
        result.server_memory_mb = round(max(*memory_bytes, server.memory_bytes()) / 1e6, 1)
    result.server_ready_s = round(ready_s, 2)
    return result
