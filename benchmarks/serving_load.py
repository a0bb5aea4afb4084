"""What the server's measurements share: a server of their own on loopback, and paced requests."""

import argparse
import asyncio
import json
import os
import time
from collections import defaultdict
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any

import numpy as np
import obspy

from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.errors import QuakeserveError
from quakeserve.runtime.manifest import Manifest
from quakeserve.server.triton import ServerOptions, TritonServer, Tuning

MAX_IN_FLIGHT = 2000


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--repository", type=Path, help="the bundled one by default")
    parser.add_argument("--model", default="seismollm", help="one that takes `waveform`")
    parser.add_argument("--threads", type=int, help="for the model")
    parser.add_argument("--max-queue", type=int, default=Tuning.max_queue)
    parser.add_argument("--json", type=Path, help="also write the result here")
    return parser


def own_server(arguments: argparse.Namespace) -> TritonServer:
    tuning = Tuning(threads=arguments.threads, max_queue=arguments.max_queue)
    return TritonServer(ServerOptions(arguments.repository, [arguments.model], tuning=tuning))


def own_environment() -> dict[str, str]:
    """The variables under which a `quakeserve` program imports its own installation."""
    return {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def real_windows(manifest: Manifest, rows: int) -> dict[str, np.ndarray]:
    """ObsPy's example earthquake, repeated to the window's length and shifted from row to row."""
    stream = obspy.read()
    spec = manifest.inputs[0]
    samples = (spec.example_shape or spec.shape)[-1]
    window = np.stack([np.resize(stream.select(component=letter)[0].data, samples) for letter in "ZNE"])
    return {
        spec.name: np.stack([np.roll(window, 37 * row, axis=1) for row in range(rows)]).astype(np.float32)
    }


async def paced(
    send: Callable[[int], Awaitable[Any]], rate_hz: float, seconds: float
) -> dict[str, list[float]]:
    """Start `send(n)` at a fixed rate whatever the answers do. Returns the times in ms by outcome.

    A time runs from when the request was due, so a sender that falls behind hides nothing.
    """
    times_ms: dict[str, list[float]] = defaultdict(list)
    in_flight: set[asyncio.Task[None]] = set()

    async def timed(number: int, due: float) -> None:
        try:
            await send(number)
            outcome = "answered"
        except QuakeserveError as error:
            outcome = type(error).__name__
        times_ms[outcome].append(1000 * (time.perf_counter() - due))

    start = time.perf_counter()
    for number in range(round(rate_hz * seconds)):
        due = start + number / rate_hz
        await asyncio.sleep(max(0.0, due - time.perf_counter()))
        if len(in_flight) >= MAX_IN_FLIGHT:
            times_ms["not sent"].append(0.0)
            continue
        task = asyncio.create_task(timed(number, due))
        in_flight.add(task)
        task.add_done_callback(in_flight.discard)
    await asyncio.gather(*in_flight)
    return times_ms


def summarise(times_ms: dict[str, list[float]]) -> dict[str, dict[str, float]]:
    return {
        outcome: {
            "requests": len(times),
            "p50_ms": round(float(np.percentile(times, 50)), 1),
            "p99_ms": round(float(np.percentile(times, 99)), 1),
        }
        for outcome, times in sorted(times_ms.items())
    }


def report(result: dict[str, Any], path: Path | None) -> None:
    text = json.dumps(result, indent=2)
    print(text)
    if path:
        write_text_atomically(path, text + "\n")
