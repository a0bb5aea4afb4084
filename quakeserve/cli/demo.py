"""`quakeserve demo`: a real earthquake through the whole path."""

import sys
import textwrap
import time
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli.options import model_options, open_client, warn_of_no_effect
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import in_callers_terms
from quakeserve.common.outputs import require_suffix

if TYPE_CHECKING:
    from obspy import Inventory, Stream

    from quakeserve.client import Client, PickList
    from quakeserve.runtime.manifest import Runner
    from quakeserve.server.triton import TritonServer

_WARM_UP_REQUESTS = 20
_TIMED_REQUESTS = 200
_TIMED_LIMIT_S = 5.0
_RING_STATIONS = 6
_REPLAY_S = 3600
_EVENT_EVERY_S = 40


@model_options(
    without=("threads", "server", "timeout", "retries", "token_file", "tls", "tls_ca", "tls_cert", "tls_key")
)
def demo(
    plot: Annotated[Path, typer.Option(metavar="FILE", help="Where to write the plot.")] = Path("demo.png"),
    in_process: Annotated[bool, typer.Option("--in-process", help="Run without Triton.")] = False,
    live: Annotated[
        bool, typer.Option("--live", help="Replay a made-up network, and serve its page.")
    ] = False,
    web_port: Annotated[
        int, typer.Option(metavar="N", min=0, max=65535, help="Of that page; any free one by default.")
    ] = 0,
    *,
    source: ModelSource,
) -> None:
    """Start Triton, pick a real earthquake, print the picks and the latency, and write a plot."""
    if live:
        warn_of_no_effect("plot", when="with --live")
        return _replay(source, web_port)
    warn_of_no_effect("web_port", when="without --live")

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


def _replay(source: ModelSource, web_port: int) -> None:
    from quakeserve.archives.archive import Archive
    from quakeserve.cli.live import follow
    from quakeserve.client.events.associator import Associator
    from quakeserve.client.live.events import EventOptions
    from quakeserve.client.live.output import Destination
    from quakeserve.client.live.page import Page
    from quakeserve.client.live.replay import ReplaySource
    from quakeserve.client.live.run import LiveJob
    from quakeserve.client.live.sensor import LiveOptions
    from quakeserve.common.atomic import scratch_folder
    from quakeserve.stations.inventory import Epochs

    stream, inventory = _ring_network()
    associator = Associator(inventory)
    with scratch_folder() as folder, Page("127.0.0.1", web_port, associator.positions) as page:
        print(f"Open {page.address}")
        print(
            f"It shows a made-up network, with an earthquake every {_EVENT_EVERY_S} s. Ctrl-C ends it.",
            flush=True,
        )
        feed, picks = ReplaySource(Archive(stream)), Destination.choose(folder / "picks.jsonl")
        follow(
            LiveJob(feed, picks, LiveOptions(), None, Epochs(inventory), EventOptions(associator), page),
            source,
        )


def _ring_network() -> tuple["Stream", "Inventory"]:
    """The tutorial's six stations. ObsPy's example earthquake repeats, moved and scaled a little."""
    import numpy as np
    import obspy

    example = obspy.read().detrend("linear").filter("highpass", freq=0.5).taper(0.1)
    stats = example[0].stats
    inventory = obspy.read_inventory().select(station=stats.station, time=stats.starttime)
    original = inventory[0].stations.pop()
    chance = np.random.default_rng(0)
    starts_s = np.arange(2, _REPLAY_S - _EVENT_EVERY_S, _EVENT_EVERY_S)
    scales = 10 ** chance.uniform(0, 2, len(starts_s))
    slowness_s = chance.normal(0, 0.1, (len(starts_s), 2))  # north and east, from the centre to the ring
    stream = obspy.Stream()
    for number in range(_RING_STATIONS):
        direction = np.array([np.cos(number * np.pi / 3), np.sin(number * np.pi / 3)])
        station = original.copy()
        station.code = f"S{number}"
        for place in (station, *station.channels):
            place.latitude, place.longitude = (47.7, 12.8) + (0.04, 0.06) * direction
        inventory[0].stations.append(station)
        firsts = np.round((starts_s + slowness_s @ direction) * stats.sampling_rate).astype(int)
        for trace in example:
            counts = chance.normal(0, 10, round(_REPLAY_S * stats.sampling_rate))
            for first, scale in zip(firsts, scales, strict=True):
                counts[first : first + stats.npts] += scale * trace.data
            header = {
                name: trace.stats[name] for name in ("network", "channel", "starttime", "sampling_rate")
            }
            stream += obspy.Trace(counts.round().astype(np.int32), header | {"station": station.code})
    return stream, inventory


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
