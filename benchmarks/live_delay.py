"""The delay of live picks against their cost, for several values of --step.

Recordings are packed into miniSEED records and given to the live engine in the order in which a digitiser
would finish them, as fast as it takes them. Delays are in data time, from the onset to the newest sample
received: they include the filling of records, and leave out the network and the computing.
"""

import argparse
import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import obspy

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from quakeserve.catalogues.pick_writing import pick_row
from quakeserve.client import Client
from quakeserve.client.metrics import Metrics
from quakeserve.server.local import LocalRunner
from quakeserve.stations.inventory import Epochs, read_inventory
from support.live import final_picks, matches, metric, replay
from support.seedlink_server import records_from_stream

SURE = 0.5
TOLERANCE_S = 0.1


def percentiles(values: list[float]) -> list[float] | None:
    return np.percentile(values, [50, 95]).round(1).tolist() if values else None


def describe(messages: list[Any], batch: list[Any]) -> dict[str, Any]:
    sure = [pick for pick in batch if pick.probability > SURE]
    firsts = [pick_row(one.pick) | {"delay_s": one.delay_s} for one in messages if one.kind == "pick"]
    found = matches(sure, firsts, TOLERANCE_S)
    finals = matches(sure, [pick_row(pick) for pick in final_picks(messages)], TOLERANCE_S)
    sure_p = [pick for pick in sure if pick.phase == "P"]
    p_delays_s = [rows[0]["delay_s"] for rows in matches(sure_p, firsts, 0.5) if rows]
    magnitude_delays_s: dict[str, float] = {}
    for message in messages:
        if message.pick.magnitude is not None and message.pick.probability > SURE:
            magnitude_delays_s.setdefault(message.id, message.delay_s)
    return {
        "batch_picks_above_0.5": len(sure),
        "first_within_0.1_s": round(np.mean([bool(rows) for rows in found]), 3),
        "final_within_0.1_s": round(np.mean([bool(rows) for rows in finals]), 3),
        "twice": sum(len(rows) > 1 for rows in matches(sure, firsts, 0.5)),
        "announced": len(firsts),
        "retracted": sum(message.kind == "retraction" for message in messages),
        "p_delay_s_p50_p95": percentiles(p_delays_s),
        "p_within_5_s": round(np.mean(np.array(p_delays_s) <= 5), 3),
        "magnitude_delay_s_p50_p95": percentiles(list(magnitude_delays_s.values())),
        "final_delay_s_p50_p95": percentiles([message.delay_s for message in messages if message.final]),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("waveforms", help="a pattern of miniSEED files")
    parser.add_argument("--inventory", type=Path)
    parser.add_argument("--model", default="seismollm")
    parser.add_argument("--repository", type=Path)
    parser.add_argument("--steps", type=float, nargs="+", default=[1, 2, 5, 10], help="seconds")
    parser.add_argument("--record-bytes", type=int, nargs="+", default=[512, 256])
    parser.add_argument("--minutes", type=float, default=60)
    arguments = parser.parse_args()

    stream = obspy.read(arguments.waveforms, "MSEED")
    stream.trim(endtime=min(trace.stats.starttime for trace in stream) + 60 * arguments.minutes)
    inventory = arguments.inventory and read_inventory(arguments.inventory)
    epochs = None if inventory is None else Epochs(inventory)
    runner = LocalRunner(arguments.model, arguments.repository, threads=1)
    batch = Client.from_runner(runner).pick(stream, inventory)
    for record_bytes in arguments.record_bytes:
        records = records_from_stream(stream, record_bytes)
        for step_s in arguments.steps:
            metrics, began_s = Metrics(), time.process_time()
            engine = replay(runner, records, epochs, metrics, step_s=step_s)
            cpu_s = time.process_time() - began_s
            cost = {
                "record_bytes": record_bytes,
                "step_s": step_s,
                "record_s_p50_p95": percentiles([(one.end_ns - one.start_ns) / 1e9 for one in records]),
                "windows_a_station_minute": round(60 * metric(metrics, "windows_total") / batch.seconds, 1),
                "cores_for_100_stations": round(100 * cpu_s / batch.seconds, 3),
            }
            print(json.dumps(cost | describe(engine.messages, list(batch))), flush=True)


if __name__ == "__main__":
    main()
