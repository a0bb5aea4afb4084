"""Finds the server's capacity, then offers a multiple of it as batch work beside a light live load."""

import argparse
import asyncio
import time
from typing import Any

from serving_load import argument_parser, own_server, paced, real_windows, report, summarise

from quakeserve.client.remote import AsyncGrpcRunner, ConnectionOptions
from quakeserve.server.triton import TritonServer

CAPACITY_CONCURRENCY = 8


async def capacity_hz(runner: AsyncGrpcRunner, inputs: dict[str, Any], seconds: float, senders: int) -> float:
    async def send_until(end: float) -> int:
        count = 0
        while time.perf_counter() < end:
            await runner.run(inputs)
            count += 1
        return count

    start = time.perf_counter()
    counts = await asyncio.gather(*(send_until(start + seconds) for _ in range(senders)))
    return sum(counts) / (time.perf_counter() - start)


async def measure(server: TritonServer, arguments: argparse.Namespace) -> dict[str, Any]:
    address, model, seconds = server.grpc_address, arguments.model, arguments.seconds
    async with (
        AsyncGrpcRunner(address, model, ConnectionOptions(max_retries=0)) as batch,
        AsyncGrpcRunner(address, model, ConnectionOptions(max_retries=0, priority="live")) as live,
    ):
        many, one = real_windows(batch.manifest, arguments.batch), real_windows(live.manifest, 1)
        senders = min(CAPACITY_CONCURRENCY, arguments.max_queue)
        await capacity_hz(batch, many, 1.0, senders)
        capacity = await capacity_hz(batch, many, seconds / 3, senders)
        live_alone = await paced(lambda _: live.run(one), arguments.live_rate, seconds / 6)
        memory_before = server.memory_bytes()
        start = time.perf_counter()
        batch_times, live_times = await asyncio.gather(
            paced(lambda _: batch.run(many), arguments.factor * capacity, seconds),
            paced(lambda _: live.run(one), arguments.live_rate, seconds),
        )
        answered_hz = len(batch_times.get("answered", [])) / (time.perf_counter() - start)
        memory_after = server.memory_bytes()
        live_afterwards = await paced(lambda _: live.run(one), arguments.live_rate, seconds / 6)
    server.check()
    return {
        "windows_per_request": arguments.batch,
        "capacity_windows_per_s": round(capacity * arguments.batch),
        "offered_windows_per_s": round(arguments.factor * capacity * arguments.batch),
        "answered_windows_per_s": round(answered_hz * arguments.batch),
        "batch": summarise(batch_times),
        "live_alone": summarise(live_alone),
        "live_during": summarise(live_times),
        "live_afterwards": summarise(live_afterwards),
        "server_memory_mb": {"before": memory_before >> 20, "after": memory_after >> 20},
    }


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--seconds", type=float, default=30, help="of overload")
    parser.add_argument("--factor", type=float, default=2, help="the offered load, as a multiple of capacity")
    parser.add_argument("--batch", type=int, default=8, help="windows in a batch request")
    parser.add_argument("--live-rate", type=float, default=10, help="live requests a second, of one window")
    arguments = parser.parse_args()
    with own_server(arguments) as server:
        report(asyncio.run(measure(server, arguments)), arguments.json)


if __name__ == "__main__":
    main()
