"""`quakeserve bench`: a model's latency and throughput, and a gate against another model."""

import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli.options import model_options, open_client, warn_of_no_effect
from quakeserve.client.model_source import ModelSource
from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.outputs import refuse_overwriting, require_suffix
from quakeserve.model_repository import BUNDLED_REPOSITORY

if TYPE_CHECKING:
    from quakeserve.client import Client
    from quakeserve.client.bench.results import ModelComparison, Result
    from quakeserve.client.bench.run import BenchOptions, ComparisonOptions
    from quakeserve.server.triton import TritonServer

SHORTFALL_STATUS = 3  # 1 is an error, and 2 a misused command
_THROUGHPUT_PARAMETERS = ("batch_sizes", "concurrency", "rate")


def _numbers(flag: str, text: str) -> list[int]:
    try:
        return list(dict.fromkeys(int(item) for item in text.split(",")))
    except ValueError:
        raise InputError(f"{flag} takes whole numbers separated by commas, not '{text}'.") from None


def _show_step(step: str) -> None:
    if sys.stderr.isatty():
        print(f"\r\x1b[K{step}", end="", file=sys.stderr, flush=True)


@model_options(without=("retries",), retries=0)  # a retry would pass for one slow request
def bench(
    serve: Annotated[
        bool, typer.Option("--serve", help="Start a Triton of its own, and measure through that.")
    ] = False,
    data: Annotated[
        list[Path] | None, typer.Option(metavar="PATH", help="Waveforms to send; ObsPy's example by default.")
    ] = None,
    seconds: Annotated[float, typer.Option(help="The length of each latency measurement.")] = 3.0,
    batch_sizes: Annotated[
        str | None, typer.Option(metavar="N,N", help="For throughput; 1,8,32 by default.")
    ] = None,
    concurrency: Annotated[
        str, typer.Option(metavar="N,N", help="Callers at once, for throughput.")
    ] = "1,2,4",
    rate: Annotated[
        float | None, typer.Option(help="Arrivals a second; half of what one caller reaches by default.")
    ] = None,
    latency_only: Annotated[
        bool, typer.Option("--latency-only", help="Skip throughput and the fixed rate.")
    ] = False,
    threads: Annotated[int | None, typer.Option(metavar="N", help="Threads for each stage.")] = None,
    target_ms: Annotated[float | None, typer.Option(help="Fail if p99 at batch 1 is above this.")] = None,
    baseline: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Fail if slower than this earlier --json result.")
    ] = None,
    against: Annotated[
        str | None,
        typer.Option(
            metavar="DIR|N|HOST:PORT",
            help="Take turns with this repository, version or server, and fail if slower than it.",
        ),
    ] = None,
    max_slowdown: Annotated[
        float | None,
        typer.Option(metavar="PERCENT", help="What passes: 5 with --against, 12 with --baseline."),
    ] = None,
    json_path: Annotated[
        Path | None, typer.Option("--json", metavar="FILE", help="Write the result, hardware and versions.")
    ] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a PNG, SVG or PDF.")] = None,
    server: Annotated[
        list[str] | None,
        typer.Option(metavar="HOST:PORT", help="Triton's gRPC address.", rich_help_panel="Connection"),
    ] = None,
    markdown: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a summary of --against, for a CI job.")
    ] = None,
    *,
    source: ModelSource,
) -> None:
    """Measure a model's latency, throughput and memory, or compare its speed with another's."""
    from quakeserve.client.bench import run, timing
    from quakeserve.client.bench.results import read_result
    from quakeserve.client.bench.run import BenchOptions

    if source.servers and serve:
        raise InputError("A server at --server is already set up; leave out --serve.")
    if len(source.servers) > 1:
        raise InputError("Give one --server. To compare two, name the other with --against.")
    require_suffix(plot, pictures=True)
    refuse_overwriting([json_path, plot, markdown], [baseline, data])

    if against is not None:
        if baseline or target_ms is not None:
            raise InputError(
                "--against gives its own verdict; check --baseline or --target-ms in another run."
            )
        warn_of_no_effect(*_THROUGHPUT_PARAMETERS, "latency_only", "plot", when="with --against")
        limit = run.DEFAULT_MAX_SLOWDOWN_IN_TURNS if max_slowdown is None else max_slowdown / 100
        turns = run.ComparisonOptions(seconds, limit, data or (), source.threads)
        _compare(source, against, serve, turns, json_path, markdown)
        return

    warn_of_no_effect("markdown", when="without --against")
    if latency_only:
        warn_of_no_effect(*_THROUGHPUT_PARAMETERS, when="with --latency-only")
    if baseline is None:
        warn_of_no_effect("max_slowdown", when="without --against or --baseline")
    options = BenchOptions(
        seconds=seconds,
        batch_sizes=() if batch_sizes is None else _numbers("--batch-sizes", batch_sizes),
        concurrencies=_numbers("--concurrency", concurrency),
        rate_per_s=rate,
        latency_only=latency_only,
        data=data or (),
        threads=source.threads,
        target_ms=target_ms,
        baseline=None if baseline is None else read_result(baseline),
        max_slowdown=timing.DEFAULT_MAX_SLOWDOWN if max_slowdown is None else max_slowdown / 100,
    )
    _measure(source, serve, options, json_path, plot)


def _measure(
    source: ModelSource, serve: bool, options: "BenchOptions", json_path: Path | None, plot: Path | None
) -> None:
    from quakeserve.client.bench.display import plot_result, result_text
    from quakeserve.client.bench.run import run_benchmark, shortfalls

    if serve:
        result = run_on_own_server(source, options, _show_step)
    else:
        with open_client(source) as client:
            result = run_benchmark(client.runner, options, _show_step)
    _show_step("")
    print(result_text(result, options.baseline))
    if json_path:
        write_text_atomically(json_path, result.model_dump_json(indent=2) + "\n")
    if plot:
        plot_result(result, plot, options.target_ms)
    if found := shortfalls(result, options):
        print(f"failed: {'; '.join(found)}.", file=sys.stderr)
        raise typer.Exit(SHORTFALL_STATUS)


def _compare(
    source: ModelSource,
    against: str,
    serve: bool,
    options: "ComparisonOptions",
    json_path: Path | None,
    markdown: Path | None,
) -> None:
    from quakeserve.client.bench.display import comparison_markdown, comparison_text

    comparison = run_comparison(source, against, serve, options, _show_step)
    _show_step("")
    print(comparison_text(comparison))
    if json_path:
        write_text_atomically(json_path, comparison.model_dump_json(indent=2) + "\n")
    if markdown:
        write_text_atomically(markdown, comparison_markdown(comparison))
    if comparison.verdict == "undecided":
        warn("The interval still includes the limit. More --seconds, or a quieter machine, would narrow it.")
    if comparison.ratio.estimate > 1 + comparison.max_slowdown:  # undecided too, if it is more likely slower
        raise typer.Exit(SHORTFALL_STATUS)


@contextmanager
def own_server(source: ModelSource) -> Iterator[tuple["TritonServer", "Client"]]:
    from quakeserve.client import Client
    from quakeserve.client.remote import ConnectionOptions
    from quakeserve.runtime.repository import lone_version
    from quakeserve.server.triton import ServerOptions, TritonServer, Tuning

    with lone_version(source.repository or BUNDLED_REPOSITORY, source.read_manifest()) as repository:
        options = ServerOptions(repository, [source.model], tuning=Tuning(threads=source.threads))
        no_retries = ConnectionOptions(max_retries=0)
        with (
            TritonServer(options) as server,
            Client(server.grpc_address, model=source.model, options=no_retries) as client,
        ):
            yield server, client


@contextmanager
def measured_client(source: ModelSource, serve: bool) -> Iterator["Client"]:
    """A client of `source` as it stands or, with `serve`, through a Triton of its own."""
    if serve:
        with own_server(source) as (_, client):
            yield client
    else:
        with open_client(source) as client:
            yield client


def run_on_own_server(
    source: ModelSource, options: "BenchOptions", on_step: Callable[[str], None]
) -> "Result":
    from quakeserve.client.bench.run import run_benchmark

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


def other_source(source: ModelSource, against: str) -> ModelSource:
    """Both sides take the same route, or the ratio would measure the routes."""
    if re.fullmatch("[0-9]{1,9}", against):
        return replace(source, version=int(against))
    if against and Path(against).is_dir():
        if source.servers:
            raise InputError(
                "--server can be compared only with another server, or with one of its own versions. To "
                "compare repositories through Triton, give --serve in its place."
            )
        return ModelSource(source.model, repository=Path(against).absolute(), threads=source.threads)
    if not re.fullmatch(r"[^/\\]+:[0-9]+", against):
        raise InputError(f"--against takes a repository, a version number or HOST:PORT, not '{against}'.")
    if not source.servers:
        raise InputError("--against names a server, so give --server for the new model too.")
    return replace(source, servers=(against,), version=None)


def _require_two_models(new: ModelSource, old: ModelSource) -> None:
    """A version passes against itself or a copy whatever its speed, so that has to be asked for."""
    is_named = new.version is not None and (old.version is not None or new.servers != old.servers)
    if not is_named and (manifest := new.read_manifest()) == old.read_manifest():
        number = manifest.version
        deliberate = f"--model-version {number}" + (
            f" --against {number}" if new.servers == old.servers else ""
        )
        raise InputError(
            f"Both sides are {manifest.name} version {number}, so nothing would be tested. Name the "
            f"candidate with --model-version, or give {deliberate} to compare it with itself."
        )


def run_comparison(
    source: ModelSource,
    against: str,
    serve: bool,
    options: "ComparisonOptions",
    on_step: Callable[[str], None],
) -> "ModelComparison":
    from quakeserve.client.bench.run import Contender, compare

    sources = source, other_source(source, against)
    _require_two_models(*sources)
    with ExitStack() as stack:
        contenders = []
        for one in sources:
            label = one.servers[0] if one.servers else str(one.repository or "the bundled repository")
            on_step(f"loading the model from {label}")
            client = stack.enter_context(measured_client(one, serve))
            contenders.append(Contender(label, client.runner, options))
        return compare(contenders[0], contenders[1], options, on_step)
