"""Time and peak memory of `quakeserve associate` on millions of synthetic picks, and what it finds.

    python benchmarks/association_scale.py [--picks 1000000 10000000] [--threads N]

The network has 17 stations over 100 km. It records 40 events an hour, and each station makes 20 false picks
an hour, so ten million picks are about a year. The days are written in shuffled order. Each run is a fresh
process, so its time includes starting up. Memory is its largest resident set.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

EVENTS_PER_HOUR = 40
PICKS_PER_HOUR = 950
CLEAR_PICKS = 12  # an event with this many should never be lost


def write_inputs(folder: Path, picks: int) -> int:
    import numpy as np

    from quakeserve.common.tables import TableWriter

    sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
    from support.synthetic_catalogues import make_scene

    total_hours = max(round(picks / PICKS_PER_HOUR), 1)
    written = 0
    with TableWriter(folder / "picks.csv") as pick_file, TableWriter(folder / "true.csv") as event_file:
        for first_hour in np.random.default_rng(0).permutation(np.arange(0, total_hours, 24)).tolist():
            hours = min(24, total_hours - first_hour)
            scene = make_scene(events=EVENTS_PER_HOUR * hours, hours=hours, first_hour=first_hour)
            pick_file.write(scene.picks.drop(columns="source"))
            event_file.write(scene.events.assign(event_id=scene.events["event_id"] + f"-{first_hour}"))
            written += len(scene.picks)
    scene.inventory.write(str(folder / "stations.xml"), "STATIONXML")
    return written


def score(folder: Path) -> dict[str, object]:
    import pandas as pd

    from quakeserve.client.events.results import SAME_EVENT_KM, SAME_EVENT_S, compare_events, read_reference

    events = read_reference(folder / "events.csv")[0]
    table = compare_events(events, read_reference(folder / "true.csv")[0], SAME_EVENT_S, SAME_EVENT_KM).table
    true = pd.read_csv(folder / "true.csv")
    clear = table[table["reference_event_id"].isin(true["event_id"][true["picks"] >= CLEAR_PICKS])]
    arrivals = pd.read_csv(
        folder / "events.arrivals.csv", usecols=["station", "phase", "time"], engine="pyarrow"
    )
    return {
        "events": len(events),
        "false_events": int((table["status"] == "extra").sum()),
        "clear_events": len(clear),
        "clear_events_found": int((clear["status"] == "found").sum()),
        "picks_used_twice": int(arrivals.duplicated().sum()),
    }


def measure(picks: int, threads: int | None) -> dict[str, object]:
    # A child starts with its parent's peak memory, so this process must never hold the data.
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(1) as helper:
        folder = Path(scratch)
        written = helper.submit(write_inputs, folder, picks).result()
        command = [sys.executable, "-m", "quakeserve.cli", "associate", f"{folder}/picks.csv"]
        command += ["--inventory", f"{folder}/stations.xml", "--out", f"{folder}/events.csv"]
        command += ["--threads", str(threads)] if threads else []
        began = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command).pid, 0)
        elapsed_s = time.perf_counter() - began
        if status:
            raise SystemExit(f"quakeserve associate failed on {written:,} picks.")
        return {
            "picks": written,
            "seconds": round(elapsed_s, 1),
            "cpu_seconds": round(usage.ru_utime + usage.ru_stime, 1),
            "peak_mb": round(usage.ru_maxrss / 1024),
            **helper.submit(score, folder).result(),
        }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--picks", type=int, nargs="+", default=[1_000_000, 10_000_000])
    parser.add_argument("--threads", type=int)
    arguments = parser.parse_args()
    for picks in arguments.picks:
        print(json.dumps(measure(picks, arguments.threads)), flush=True)


if __name__ == "__main__":
    main()
