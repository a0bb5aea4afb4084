"""A station-day from miniSEED to picks in process, beside SeisBench PhaseNet's `classify`, taking turns.

Start-up is left out of all but `command`, which is the whole of `quakeserve pick` in a new process. Our times
include reading the file; the speed-up is over `classify` alone.
"""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import obspy

from quakeserve.client import Client
from quakeserve.client.bench.display import text_table
from quakeserve.client.bench.results import Machine
from quakeserve.common.atomic import write_text_atomically
from quakeserve.export.seisbench import find_weights, import_seisbench, load_seisbench_model
from quakeserve.waveforms import read_waveforms

SHARED = Path(__file__).resolve().parents[2] / "shared"
ROWS = ("seisbench", "bundled", "command", "fused", "imported")
WARM_UP_HOURS = 1.1  # more than one of SeisBench's batches


def write_day(source: Path, hours: float, path: Path) -> Path:
    """The recording, repeated from midnight for as long as is needed."""
    stream = read_waveforms(source).merge(fill_value="interpolate")
    for trace in stream:
        trace.data = np.resize(trace.data, round(hours * 3600 * trace.stats.sampling_rate)).astype(np.int32)
        trace.stats.starttime = obspy.UTCDateTime((trace.stats.starttime + 1).date)
    stream.write(path, "MSEED", encoding="STEIM2")
    return path


def score(picker: Any, path: Path) -> dict[str, float]:
    began = time.perf_counter()
    if isinstance(picker, Client):
        picks = len(picker.pick(path))
        return {"seconds": time.perf_counter() - began, "picks": picks}
    if isinstance(picker, list):
        table = subprocess.run([*picker, path], check=True, capture_output=True).stdout
        return {"seconds": time.perf_counter() - began, "picks": len(table.splitlines()) - 1}
    stream = obspy.read(path, "MSEED")
    read = time.perf_counter()
    picks = len(picker.classify(stream).picks)
    return {"seconds": time.perf_counter() - read, "picks": picks, "reading_seconds": read - began}


def open_pickers(arguments: argparse.Namespace, scratch: Path) -> dict[str, Any]:
    pickers = {}
    if "seisbench" in arguments.rows:
        pickers["seisbench"] = load_seisbench_model(*find_weights(arguments.weights))
    if "bundled" in arguments.rows:
        pickers["bundled"] = Client(repository=arguments.bundled, threads=arguments.threads)
    if "command" in arguments.rows:
        flags = {"repository": arguments.bundled, "threads": arguments.threads}
        given = [f"--{name}={value}" for name, value in flags.items() if value is not None]
        pickers["command"] = [Path(sys.executable).with_name("quakeserve"), "pick", *given]
    if "fused" in arguments.rows:
        pickers["fused"] = Client(model="seismollm-fused", threads=arguments.threads)
    if "imported" in arguments.rows:
        repository = arguments.imported or scratch / "models"
        if arguments.imported is None:
            import_seisbench(arguments.weights, repository)
        pickers["imported"] = Client(model="phasenet", repository=repository, threads=arguments.threads)
    return pickers


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    station = SHARED / "data/continuous/ridgecrest_20190704/waveforms/CI.SLA.mseed"
    parser.add_argument("--waveforms", type=Path, default=station, help="one station, in counts")
    parser.add_argument(
        "--weights", default=SHARED / "peers/volpick/phasenet/volpick.pt.v1", help="PhaseNet's"
    )
    parser.add_argument("--bundled", type=Path, metavar="DIR", help="a repository with `seismollm`")
    parser.add_argument("--imported", type=Path, metavar="DIR", help="one with `phasenet`, made if not given")
    parser.add_argument("--rows", nargs="+", choices=ROWS, default=ROWS)
    parser.add_argument("--hours", type=float, default=24)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--threads", type=int, help="for each of our stages")
    parser.add_argument("--json", type=Path, help="also write the result here")
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        day = write_day(arguments.waveforms, arguments.hours, scratch / "day.mseed")
        warm_up = write_day(arguments.waveforms, min(WARM_UP_HOURS, arguments.hours), scratch / "warm.mseed")
        pickers = open_pickers(arguments, scratch)
        for picker in pickers.values():
            score(picker, warm_up)
        runs: dict[str, list[dict[str, float]]] = {row: [] for row in pickers}
        for number in range(arguments.rounds):
            for row, picker in pickers.items():
                fresh = shutil.copyfile(day, scratch / f"{row}-{number}.mseed")  # so that no index is reused
                runs[row].append(score(picker, fresh))
                fresh.unlink()

    seconds = {row: sorted(run["seconds"] for run in own) for row, own in runs.items()}
    medians = {row: statistics.median(own) for row, own in seconds.items()}
    peer_s = medians.get("seisbench")
    rows = [
        [row, runs[row][0]["picks"], s, seconds[row][0], seconds[row][-1], peer_s and peer_s / s]
        for row, s in medians.items()
    ]
    print(text_table(["Picker", "Picks", "Median s", "Least s", "Most s", "Speed-up"], rows))
    if arguments.json:
        machine = Machine.here(["torch", "seisbench"]).model_dump()
        result = {"machine": machine, "hours": arguments.hours, "median_seconds": medians, "runs": runs}
        write_text_atomically(arguments.json, json.dumps(result, indent=2) + "\n")


if __name__ == "__main__":
    main()
