"""Compares servers that differ in their environment, such as the two backends. They take turns.

Each variant is a quoted list of variables: "QUAKESERVE_BACKEND=native" "QUAKESERVE_BACKEND=python".
With --against, another installation's server takes turns too, with the model of that name that it bundles.
"""

import argparse
import os
import shlex
import subprocess
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from serving_load import argument_parser, own_environment, own_server, real_windows, report

from quakeserve.client.remote import ConnectionOptions, GrpcRunner
from quakeserve.runtime.manifest import Runner
from quakeserve.server.local import LocalRunner
from quakeserve.server.triton import TritonServer

IN_PROCESS = "in process"
WARM_UP_REQUESTS = 10


@contextmanager
def other_server(program: Path, model: str) -> Iterator[str]:
    """Runs `program serve` on free ports of loopback, and gives its gRPC address."""
    ports = [f"--{name}-port=0" for name in ("grpc", "http", "metrics")]
    command = [str(program.absolute()), "serve", "--models", model, *ports]
    with subprocess.Popen(command, env=own_environment(), stdout=subprocess.PIPE, text=True) as process:
        try:
            addresses = (line.split()[1] for line in process.stdout or () if line.split()[:1] == ["gRPC"])
            if (address := next(addresses, None)) is None:
                raise SystemExit(f"{program} serve did not start.")
            yield address
        finally:
            process.terminate()


def latencies_ms(runner: Runner, inputs: dict[str, np.ndarray], count: int, gap_s: float) -> list[float]:
    """One caller, whose requests start `gap_s` apart, or as soon as the last is answered."""
    times_ms = []
    for _ in range(count):
        start = time.perf_counter()
        runner.run(inputs)
        took_s = time.perf_counter() - start
        times_ms.append(1000 * took_s)
        if took_s < gap_s:
            time.sleep(gap_s - took_s)
    return times_ms


def windows_per_s(runner: Runner, arguments: argparse.Namespace) -> float:
    requests = [real_windows(runner.manifest, arguments.batch)] * 3 * arguments.callers
    with ThreadPoolExecutor(arguments.callers) as callers:
        start = time.perf_counter()
        list(callers.map(runner.run, requests))
        return len(requests) * arguments.batch / (time.perf_counter() - start)


def measure(runners: dict[str, Runner], arguments: argparse.Namespace) -> dict[str, dict[str, Any]]:
    one = real_windows(runners[IN_PROCESS].manifest, 1)
    readings: dict[str, dict[str, list[float]]] = {name: defaultdict(list) for name in runners}
    for _ in range(arguments.rounds):
        for name, runner in runners.items():
            latencies_ms(runner, one, WARM_UP_REQUESTS, 0)
            readings[name]["back_to_back"] += latencies_ms(runner, one, arguments.requests, 0)
            readings[name]["paced"] += latencies_ms(runner, one, arguments.requests, 1 / arguments.rate)
            readings[name]["throughput"].append(windows_per_s(runner, arguments))
    return {
        name: {
            "back_to_back_p50_p99_ms": np.percentile(taken["back_to_back"], [50, 99]).round(2).tolist(),
            "paced_p50_p99_ms": np.percentile(taken["paced"], [50, 99]).round(2).tolist(),
            "windows_per_s": round(np.median(taken["throughput"])),
        }
        for name, taken in readings.items()
    }


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument(
        "variants", nargs="*", default=["QUAKESERVE_BACKEND=native", "QUAKESERVE_BACKEND=python"]
    )
    parser.add_argument("--against", type=Path, help="another installation's quakeserve program")
    parser.add_argument("--rounds", type=int, default=10)
    parser.add_argument("--requests", type=int, default=100, help="of one window, in a turn")
    parser.add_argument("--rate", type=float, default=50, help="paced requests a second")
    parser.add_argument("--batch", type=int, default=32, help="windows in a request, for throughput")
    parser.add_argument("--callers", type=int, default=4, help="for throughput")
    arguments = parser.parse_args()
    with ExitStack() as stack:
        runners: dict[str, Runner] = {
            IN_PROCESS: LocalRunner(arguments.model, arguments.repository, threads=arguments.threads)
        }
        servers: dict[str, TritonServer] = {}
        ready_s = {}
        options = ConnectionOptions(max_retries=0)
        for variant in arguments.variants:
            start = time.perf_counter()
            with mock.patch.dict(os.environ, [setting.split("=", 1) for setting in shlex.split(variant)]):
                servers[variant] = stack.enter_context(own_server(arguments))
            ready_s[variant] = round(time.perf_counter() - start, 2)
            address = servers[variant].grpc_address
            runners[variant] = stack.enter_context(GrpcRunner(address, arguments.model, options))
        if arguments.against:
            address = stack.enter_context(other_server(arguments.against, arguments.model))
            runners["the other"] = stack.enter_context(GrpcRunner(address, arguments.model, options))
        results = measure(runners, arguments)
        for variant, server in servers.items():
            results[variant] |= {"backend": server.backend, "ready_s": ready_s[variant]}
            results[variant]["memory_mb"] = round(server.memory_bytes() / 1e6)
    report(results, arguments.json)


if __name__ == "__main__":
    main()
