"""Station-days from miniSEED to picks, beside SeisBench PhaseNet's `classify`, taking turns.

Every row reads the files. Ours also read the inventory, and measure amplitudes and magnitudes. Start-up is
left out of all but `command`, which is the whole of `quakeserve pick` in a new process.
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
RIDGECREST = SHARED / "data/continuous/ridgecrest_20190704"
ROWS = ("seisbench", "bundled", "command", "fused", "imported")
WARM_UP_HOURS = 1.1  # more than one of SeisBench's batches


def write_day(source: Path, hours: float, folder: Path) -> None:
    """The recording, repeated from midnight for as long as is needed."""
    stream = read_waveforms(source).merge(fill_value="interpolate")
    for trace in stream:
        trace.data = np.resize(trace.data, round(hours * 3600 * trace.stats.sampling_rate)).astype(np.int32)
        trace.stats.starttime = obspy.UTCDateTime((trace.stats.starttime + 1).date)
    folder.mkdir(exist_ok=True)
    stream.write(folder / source.name, "MSEED", encoding="STEIM2")


def score(picker: Any, folder: Path, inventory: Path) -> dict[str, float]:
    began = time.perf_counter()
    if isinstance(picker, Client):
        picks = len(picker.pick(folder, inventory))
    elif isinstance(picker, list):
        table = subprocess.run([*picker, folder, "--inventory", inventory], check=True, capture_output=True)
        picks = len(table.stdout.splitlines()) - 1
    else:
        picks = sum(len(picker.classify(obspy.read(path, "MSEED")).picks) for path in folder.iterdir())
    return {"seconds": time.perf_counter() - began, "picks": picks}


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
    stations = [RIDGECREST / f"waveforms/{name}.mseed" for name in ("CI.SLA", "CI.CCC", "CI.WRC2", "PB.B918")]
    parser.add_argument(
        "--waveforms", type=Path, nargs="+", default=stations, help="a file a station, in counts"
    )
    parser.add_argument("--inventory", type=Path, default=RIDGECREST / "stations.xml")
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
        for source in arguments.waveforms:
            write_day(source, arguments.hours, scratch / "days")
        write_day(arguments.waveforms[0], min(WARM_UP_HOURS, arguments.hours), scratch / "warm")
        pickers = open_pickers(arguments, scratch)
        for picker in pickers.values():
            score(picker, scratch / "warm", arguments.inventory)
        runs: dict[str, list[dict[str, float]]] = {row: [] for row in pickers}
        for number in range(arguments.rounds):
            for row, picker in pickers.items():
                fresh = shutil.copytree(scratch / "days", scratch / f"{row}-{number}")  # no index is reused
                runs[row].append(score(picker, fresh, arguments.inventory))
                shutil.rmtree(fresh)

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
