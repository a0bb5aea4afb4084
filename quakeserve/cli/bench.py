"""`quakeserve bench`: a model's latency and throughput, and a gate against regressions."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli.command import warn_of_no_effect
from quakeserve.cli.connection import model_options, open_client
from quakeserve.client.model_source import ModelSource
from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.outputs import refuse_overwriting, require_suffix

if TYPE_CHECKING:
    from quakeserve.client.bench.comparison import ComparisonOptions
    from quakeserve.client.bench.run import BenchOptions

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
    from quakeserve.client.bench import comparison, regression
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
        limit = comparison.DEFAULT_MAX_SLOWDOWN if max_slowdown is None else max_slowdown / 100
        turns = comparison.ComparisonOptions(seconds, limit, data or (), source.threads)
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
        max_slowdown=regression.DEFAULT_MAX_SLOWDOWN if max_slowdown is None else max_slowdown / 100,
    )
    _measure(source, serve, options, json_path, plot)


def _measure(
    source: ModelSource, serve: bool, options: "BenchOptions", json_path: Path | None, plot: Path | None
) -> None:
    from quakeserve.cli.bench_server import run_on_own_server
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
    from quakeserve.cli.bench_against import run_comparison
    from quakeserve.client.bench.comparison_text import comparison_markdown, comparison_text

    comparison = run_comparison(source, against, serve, options, _show_step)
    _show_step("")
    print(comparison_text(comparison))
    if json_path:
        write_text_atomically(json_path, comparison.model_dump_json(indent=2) + "\n")
    if markdown:
        write_text_atomically(markdown, comparison_markdown(comparison))
    if comparison.verdict == "undecided":
        warn("The interval still includes the limit. More --seconds, or a quieter machine, would narrow it.")
    if comparison.verdict == "slower":
        raise typer.Exit(SHORTFALL_STATUS)
