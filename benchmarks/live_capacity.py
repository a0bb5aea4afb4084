"""How many 100 Hz three-component stations `quakeserve live` keeps up with.

The real command follows a SeedLink server on loopback that sends in real time. Each station replays one of
the given recordings from a random offset, stamped with the present time. The server runs in this process,
on the same cores, and its CPU time is not counted. A run keeps up if, once warm, 95% of its picks are
written within two seconds of the packet that made them possible, and no backlog is left at the end.
"""

import argparse
import json
import socket
import string
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

import numpy as np
import obspy
import psutil
from prometheus_client.parser import text_string_to_metric_families

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from quakeserve.common.times import to_ns
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.server.triton import ServerOptions, TritonServer
from support.live import read_lines
from support.recordings import inventory
from support.seedlink_server import MANNERS, Record, SeedLinkServer, records_from_stream

MAX_LAG_S = 2.0
PACKING_S_A_STATION_MINUTE = 0.003  # generous, since the data must be ready before their time comes


def three_component_sets(pattern: str) -> list[np.ndarray]:
    stream = obspy.read(pattern, "MSEED").select(sampling_rate=100).merge(fill_value="interpolate")
    sensors: dict[str, list[np.ndarray]] = {}
    for trace in stream.sort(reverse=True):  # Z first
        sensors.setdefault(trace.id[:-1], []).append(trace.data)
    whole = [rows for rows in sensors.values() if len(rows) == 3]
    return [np.array([row[: min(map(len, rows))] for row in rows]) for rows in whole]


def network(
    sources: list[np.ndarray], codes: list[str], start_s: float, seconds: float, length: int
) -> list[Record]:
    chance, count, records = np.random.default_rng(0), round(100 * seconds), []
    for number, code in enumerate(codes):
        source = sources[number % len(sources)]
        first = chance.integers(source.shape[1] - count)
        header = {"network": "XX", "station": code, "sampling_rate": 100, "starttime": start_s}
        rows = zip(source[:, first : first + count], "ZNE", strict=True)
        traces = [obspy.Trace(row, header | {"channel": f"HH{letter}"}) for row, letter in rows]
        records += records_from_stream(traces, length)
    return sorted(records, key=lambda record: record.end_ns)


def scrape(*ports: int) -> dict[str, float]:
    totals: dict[str, float] = {}
    for port in ports:
        with build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{port}/metrics", timeout=60) as response:
            families = text_string_to_metric_families(response.read().decode())
        for sample in (sample for family in families for sample in family.samples):
            totals[sample.name] = totals.get(sample.name, 0) + sample.value
    return totals


def cpu_s(processes: list[psutil.Process]) -> float:
    return sum(sum(process.cpu_times()[:2]) for process in processes)


def send_until(server: SeedLinkServer, records: list[Record], sent: int, until_s: float) -> int:
    while time.time() < until_s:
        first, now_ns = sent, time.time_ns()
        while sent < len(records) and records[sent].end_ns <= now_ns:
            sent += 1
        server.publish(records[first:sent])
        time.sleep(0.02)
    return sent


def measure(
    stations: int, sources: list[np.ndarray], arguments: argparse.Namespace, stack: ExitStack
) -> dict[str, Any]:
    folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
    letters = string.ascii_uppercase[: arguments.processes]  # each process follows the stations of one
    codes = [f"{letters[number % len(letters)]}{number:04d}" for number in range(stations)]
    inventory(stations=codes).write(str(folder / "stations.xml"), "STATIONXML")
    server = stack.enter_context(
        SeedLinkServer((), arguments.manner, stations=[f"XX_{one}" for one in codes])
    )
    command = [sys.executable, "-m", "quakeserve.cli", "live", "--seedlink", server.address]
    command += ["--step", arguments.step, "--model", arguments.model, "--inventory", folder / "stations.xml"]
    processes = []
    if arguments.triton:
        options = ServerOptions(repository=arguments.repository, models=(arguments.model,))
        triton = stack.enter_context(TritonServer(options))
        command += ["--server", triton.grpc_address]
        processes += [psutil.Process(triton.pid), *psutil.Process(triton.pid).children(recursive=True)]
    else:
        command += ["--repository", arguments.repository]
        command += ["--threads", 1] if len(letters) > 1 else []
    ports = []
    for letter in letters:
        with socket.create_server(("127.0.0.1", 0)) as free:
            ports.append(free.getsockname()[1])
        own = ["--streams", f"XX_{letter}*", "--metrics-port", ports[-1], "--out", folder / f"{letter}.jsonl"]
        live = stack.enter_context(subprocess.Popen(list(map(str, command + own))))
        stack.callback(live.kill)
        processes.append(psutil.Process(live.pid))
        while server.streaming < len(ports):
            if live.poll() is not None:
                raise SystemExit("quakeserve live did not start.")
            time.sleep(0.1)

    seconds = arguments.warm_up + arguments.seconds
    start_s = round(time.time() + 1 + stations * seconds / 60 * PACKING_S_A_STATION_MINUTE)
    records = network(sources, codes, start_s, seconds + 10, arguments.record_bytes)
    sent = send_until(server, records, 0, start_s + arguments.warm_up)
    began_s, began_cpu_s, before = time.time(), cpu_s(processes), scrape(*ports)
    sent = send_until(server, records, sent, start_s + seconds)
    elapsed_s, used_s, after = time.time() - began_s, cpu_s(processes) - began_cpu_s, scrape(*ports)

    def rate(name: str) -> float:
        return (after[f"quakeserve_{name}"] - before[f"quakeserve_{name}"]) / elapsed_s

    written = (line for letter in letters for line in read_lines(folder / f"{letter}.jsonl"))
    lines = [line for line in written if to_ns(line["reported_at"]) > began_s * 1e9]
    if not lines:
        raise SystemExit("No picks were written while measuring, so there is no lag to judge by.")
    delays_s = [(to_ns(line["reported_at"]) - to_ns(line["time"])) / 1e9 for line in lines]
    lags_s = [delay_s - line["delay_s"] for delay_s, line in zip(delays_s, lines, strict=True)]
    lag_s = np.percentile(lags_s, [50, 95, 100]).round(2).tolist()
    backlog_s = (sent - after["quakeserve_packets_total"]) / (sent / seconds)
    return {
        "stations": stations,
        "processes": len(letters),
        "step_s": arguments.step,
        "runner": "triton" if arguments.triton else "in process",
        "keeps_up": bool(lag_s[1] <= MAX_LAG_S and backlog_s <= MAX_LAG_S),
        "cores_used": round(used_s / elapsed_s, 2),
        "lag_s_p50_p95_max": lag_s,
        "backlog_s": round(backlog_s, 2),
        "packets_a_second": round(rate("packets_total")),
        "windows_a_second": round(rate("windows_total")),
        "windows_a_batch": round(rate("windows_total") / rate("compute_latency_seconds_count"), 1),
        "lines_measured": len(lines),
        "picks_a_second": round(rate("picks_total"), 1),
        "live_memory_mb": sum(live.memory_info().rss for live in processes[-len(letters) :]) >> 20,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("waveforms", help="a pattern of miniSEED files with 100 Hz three-component data")
    parser.add_argument("--stations", type=int, nargs="+", default=[1000])
    parser.add_argument("--processes", type=int, default=1, help="of `live`, which divide the stations")
    parser.add_argument("--step", type=float, default=10, help="seconds")
    parser.add_argument("--warm-up", type=float, default=120, help="seconds; buffers are full after 120")
    parser.add_argument("--seconds", type=float, default=60, help="to measure for")
    parser.add_argument("--record-bytes", type=int, default=512)
    parser.add_argument("--manner", choices=MANNERS, default="seiscomp", help="of the SeedLink server")
    parser.add_argument("--triton", action="store_true", help="start Triton; in process by default")
    parser.add_argument("--model", default="seismollm")
    parser.add_argument("--repository", type=Path, default=BUNDLED_REPOSITORY)
    arguments = parser.parse_args()
    sources = three_component_sets(arguments.waveforms)
    for stations in arguments.stations:
        with ExitStack() as stack:
            print(json.dumps(measure(stations, sources, arguments, stack)), flush=True)


if __name__ == "__main__":
    main()
