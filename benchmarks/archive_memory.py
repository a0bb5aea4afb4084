"""Peak memory and time of `quakeserve pick` on 1 and 10 station-days, and on a day in 5,000 fragments.

    python benchmarks/archive_memory.py [--recording HOUR.mseed] [--days 1 10] [--fragments 5000]

Each archive is a recording repeated to fill the time, as SDS day files of 512-byte Steim-2 records. Each run
is a fresh process, so its time includes starting up. Memory is the largest resident set of any one process.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise
from pathlib import Path

START = "2020-01-01"
DAY_S = 86_400
GAP_S = 1.0


def write_archive(root: Path, recording: Path | None, seconds: float, fragments: int) -> None:
    import numpy as np
    import obspy

    from quakeserve.waveforms import read_waveforms

    source = read_waveforms(recording).merge(fill_value="interpolate") if recording else obspy.read()
    for trace in source[:3]:
        rate_hz = trace.stats.sampling_rate
        header = {
            key: trace.stats[key] for key in ("network", "station", "location", "channel", "sampling_rate")
        }
        for offset_s in range(0, round(seconds), DAY_S):
            day = obspy.UTCDateTime(START) + offset_s
            data = np.resize(trace.data.astype(np.int32), round(min(seconds - offset_s, DAY_S) * rate_hz))
            edges = np.linspace(0, len(data), fragments + 1).astype(int)
            gap = round(GAP_S * rate_hz) if fragments > 1 else 0
            pieces = [
                obspy.Trace(data[first : last - gap], header | {"starttime": day + first / rate_hz})
                for first, last in pairwise(edges)
            ]
            folder = (
                root / str(day.year) / trace.stats.network / trace.stats.station / f"{trace.stats.channel}.D"
            )
            folder.mkdir(parents=True, exist_ok=True)
            path = folder / f"{trace.id}.D.{day.year}.{day.julday:03d}"
            obspy.Stream(pieces).write(str(path), "MSEED", encoding="STEIM2", reclen=512)


def measure(name: str, seconds: float, fragments: int, arguments: argparse.Namespace) -> dict[str, object]:
    with tempfile.TemporaryDirectory() as scratch:
        archive, report = Path(scratch) / "sds", Path(scratch) / "report.json"
        # A child starts with its parent's peak memory, so this process must never hold the data.
        with ProcessPoolExecutor(1) as builder:
            builder.submit(write_archive, archive, arguments.recording, seconds, fragments).result()
        command = [sys.executable, "-m", "quakeserve.cli", "pick", str(archive), "--report", str(report)]
        command += ["--out", f"{scratch}/picks.csv", "--workers", str(arguments.workers)]
        command += ["--repository", str(arguments.repository)] if arguments.repository else []
        began = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command).pid, 0)
        elapsed_s = time.perf_counter() - began
        if status:
            raise SystemExit(f"quakeserve pick failed on {name}.")
        summary = json.loads(report.read_text())
    return {
        "case": name,
        "peak_mb": round(usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)),
        "seconds": round(elapsed_s, 1),
        "windows": summary["windows"],
        "picks": sum(summary["picks"].values()),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument(
        "--recording", type=Path, help="three components to repeat; ObsPy's example by default"
    )
    parser.add_argument("--days", type=float, nargs="+", default=[1, 10])
    parser.add_argument("--fragments", type=int, default=5000, help="in the first of --days")
    parser.add_argument("--workers", type=int, default=1)
    parser.add_argument("--repository", type=Path)
    parser.add_argument("--json", type=Path)
    arguments = parser.parse_args()

    cases = [(f"{days:g} d", days * DAY_S, 1) for days in arguments.days]
    cases.append((f"{cases[0][0]} in {arguments.fragments:,} fragments", cases[0][1], arguments.fragments))
    rows = [measure(*case, arguments) for case in cases]
    print("| Archive | Peak memory, MB | Time, s | Windows | Picks |\n|---|---|---|---|---|")
    for row in rows:
        print(f"| {' | '.join(map(str, row.values()))} |")
    if arguments.json:
        arguments.json.write_text(json.dumps(rows, indent=1) + "\n")


if __name__ == "__main__":
    main()
