"""Sends mixed batch sizes and some bad requests at a fixed rate, and checks that memory stays flat.

Exits non-zero if a good request failed, a bad one was answered, or the server's memory grew.
"""

import argparse
import asyncio
import re
import sys
from pathlib import Path
from typing import Any

import numpy as np
import psutil
import tritonclient.grpc.aio as triton
from serving_load import argument_parser, own_server, paced, real_windows, report, summarise
from tritonclient.utils import InferenceServerException

from quakeserve.client.remote import AsyncGrpcRunner, ConnectionOptions, RequestRejectedError
from quakeserve.server.triton import TritonServer

BATCH_SIZES = (1, 1, 1, 1, 2, 1, 4, 1, 1, 16)
BAD_SHARE = 0.05
READINGS = 40


def _allocated_bytes(pid: int) -> int:
    """Resident heap and shared memory. Unlike PSS, other programs that map the libraries do not move it."""
    triton = psutil.Process(pid)
    statuses = (Path(f"/proc/{one.pid}/status").read_text() for one in (triton, *triton.children()))
    return sum(
        int(kb) << 10 for status in statuses for kb in re.findall(r"Rss(?:Anon|Shmem):\s*(\d+)", status)
    )


async def measure(server: TritonServer, arguments: argparse.Namespace) -> dict[str, Any]:
    seconds = 60 * arguments.minutes
    memory_mb: dict[str, list[int]] = {"server": [], "client": []}
    async with (
        AsyncGrpcRunner(server.grpc_address, arguments.model, ConnectionOptions(max_retries=0)) as runner,
        triton.InferenceServerClient(server.grpc_address) as stock,  # our runner would not send NaN
    ):
        manifest = runner.manifest
        good = [real_windows(manifest, min(rows, manifest.max_batch_size)) for rows in BATCH_SIZES]
        ((name, window),) = good[0].items()
        bad = [
            triton.InferInput(name, array.shape, "FP32").set_data_from_numpy(array)
            for array in (np.full_like(window, np.nan), np.full_like(window, np.inf), window[:, :2])
        ]

        async def send_bad(number: int) -> None:
            try:
                await stock.infer(arguments.model, [bad[number % len(bad)]], client_timeout=30)
            except InferenceServerException as error:
                raise RequestRejectedError(str(error)) from None

        async def watch() -> None:
            for _ in range(READINGS):
                await asyncio.sleep(seconds / READINGS)
                server.check()
                memory_mb["server"].append(await asyncio.to_thread(_allocated_bytes, server.pid) >> 20)
                memory_mb["client"].append(psutil.Process().memory_info().rss >> 20)

        good_times, bad_times, _ = await asyncio.gather(
            paced(lambda number: runner.run(good[number % len(good)]), arguments.rate, seconds),
            paced(send_bad, BAD_SHARE * arguments.rate, seconds),
            watch(),
        )
    # The first quarter is left out: buffers grow to their working size in it.
    quarters = {who: np.median(np.reshape(series, (4, -1)), axis=1) for who, series in memory_mb.items()}
    return {
        "minutes": arguments.minutes,
        "windows_per_s": round(arguments.rate * np.mean([len(inputs[name]) for inputs in good]), 1),
        "good": summarise(good_times),
        "bad": summarise(bad_times),
        "memory_mb_by_quarter": {who: medians.tolist() for who, medians in quarters.items()},
        "server_peak_mb": max(memory_mb["server"]),
        "server_growth_mb": quarters["server"][3] - quarters["server"][1],
    }


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--minutes", type=float, default=20)
    parser.add_argument("--rate", type=float, default=20, help="good requests a second")
    parser.add_argument("--max-growth-mb", type=float, default=25, help="from the second quarter to the last")
    arguments = parser.parse_args()
    with own_server(arguments) as server:
        result = asyncio.run(measure(server, arguments))
    report(result, arguments.json)
    if set(result["good"]) != {"answered"} or "answered" in result["bad"]:
        sys.exit("A good request failed, or a bad one was answered.")
    if result["server_growth_mb"] > arguments.max_growth_mb:
        sys.exit("The server's memory grew.")


if __name__ == "__main__":
    main()
