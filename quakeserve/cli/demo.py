"""`quakeserve demo`: a real earthquake through the whole path."""

import sys
import textwrap
import time
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli.options import model_options, open_client
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import in_callers_terms
from quakeserve.common.outputs import require_suffix

if TYPE_CHECKING:
    from obspy import Stream

    from quakeserve.client import Client, PickList
    from quakeserve.runtime.manifest import Runner
    from quakeserve.server.triton import TritonServer

_WARM_UP_REQUESTS = 20
_TIMED_REQUESTS = 200
_TIMED_LIMIT_S = 5.0


@model_options(
    without=("threads", "server", "timeout", "retries", "token_file", "tls", "tls_ca", "tls_cert", "tls_key")
)
def demo(
    plot: Annotated[Path, typer.Option(metavar="FILE", help="Where to write the plot.")] = Path("demo.png"),
    in_process: Annotated[bool, typer.Option("--in-process", help="Run without Triton.")] = False,
    *,
    source: ModelSource,
) -> None:
    """Start Triton, pick a real earthquake, print the picks and the latency, and write a plot."""
    import obspy

    from quakeserve.client.picking.plots import plot_picks

    require_suffix(plot, pictures=True)
    stream, inventory = obspy.read(), obspy.read_inventory()
    with ExitStack() as stack:
        client, route = _connect(stack, source, in_process)
        picks = client.pick(stream, inventory)
        stats = stream[0].stats
        print(
            f"Picks in ObsPy's example earthquake, {stats.network}.{stats.station} on {stats.starttime.date}:"
        )
        print(f"\n{_table(picks)}\n")
        print(_latency(client.runner, stream, route))
        plot_picks(stream, picks, plot, probabilities=client.annotate(stream, inventory), inventory=inventory)
        print(f"Wrote {plot}", flush=True)


def _connect(stack: ExitStack, source: ModelSource, in_process: bool) -> tuple["Client", str]:
    server = None if in_process else _start_server(stack, source)
    if server is None:
        return stack.enter_context(open_client(source)), "in process"
    client = stack.enter_context(open_client(ModelSource(source.model, (server.grpc_address,))))
    print(
        f"Triton serves {source.model} version {client.manifest.version} at {server.grpc_address}, "
        f"with the {server.backend} backend"
    )
    return client, "through gRPC and Triton"


def _start_server(stack: ExitStack, source: ModelSource) -> "TritonServer | None":
    from quakeserve.common.errors import TritonUnavailableError
    from quakeserve.model_repository import BUNDLED_REPOSITORY
    from quakeserve.runtime.repository import lone_version
    from quakeserve.server.triton import ServerOptions, TritonServer

    try:
        repository = source.repository
        if source.version is not None:
            repository = stack.enter_context(
                lone_version(repository or BUNDLED_REPOSITORY, source.read_manifest())
            )
        server = TritonServer(ServerOptions(repository, [source.model]))
        print("Starting Triton...", file=sys.stderr, flush=True)
        return stack.enter_context(server)
    except TritonUnavailableError as reason:
        print(f"Running in process. {in_callers_terms(str(reason))}")
        return None


def _table(picks: "PickList") -> str:
    from quakeserve.common.outputs import text_table

    if not picks:
        return f"  None: {picks.empty_reason}."

    header = "phase", "time", "probability", "polarity", "magnitude", "distance_km", "back_azimuth_deg"
    rows = [
        (
            pick.phase,
            pick.time.strftime("%H:%M:%S.%f")[:-4],
            _number(pick.probability, 2),
            pick.polarity,
            _number(pick.magnitude, 1),
            _number(pick.distance_km, 1),
            _number(pick.back_azimuth_deg, 0),
        )
        for pick in picks
    ]
    return textwrap.indent(text_table(header, rows, left=len(header)), "  ")


def _number(value: float | None, digits: int) -> str:
    return "" if value is None else f"{value:.{digits}f}"


def _latency(runner: "Runner", stream: "Stream", route: str) -> str:
    import numpy as np

    from quakeserve.client.picking.stacking import PickerSettings

    settings = PickerSettings.model_validate(runner.manifest.settings)
    components = [stream.select(component=letter)[0].data for letter in "ZNE"]
    window = np.stack([np.resize(samples, settings.window_samples) for samples in components])
    inputs = {"waveform": window[None].astype(np.float32)}
    for _ in range(_WARM_UP_REQUESTS):
        runner.run(inputs)
    times_ms: list[float] = []
    while len(times_ms) < _TIMED_REQUESTS and sum(times_ms) < 1000 * _TIMED_LIMIT_S:
        start = time.perf_counter()
        runner.run(inputs)
        times_ms.append(1000 * (time.perf_counter() - start))
    median_ms, p95_ms = np.percentile(times_ms, [50, 95])
    return (
        f"Latency of one {settings.window_samples / settings.sampling_rate_hz:.0f} s window {route}: "
        f"median {median_ms:.1f} ms, p95 {p95_ms:.1f} ms ({len(times_ms)} requests)"
    )
