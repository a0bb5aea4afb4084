"""The time of the whole `quakeserve pick` command on one event file, beside another installation's.

    python benchmarks/pick_command.py --against OTHER_ENVIRONMENT/bin/quakeserve [--waveforms EVENT.mseed]

The two take turns. Each one's first run is left out, since it fills the caches of files and compiled graphs.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from serving_load import own_environment


def run_once(program: Path, waveforms: Path, folder: str) -> tuple[float, float]:
    """Elapsed and processor seconds."""
    quiet, environment = subprocess.DEVNULL, own_environment()
    began_s = time.perf_counter()
    process = subprocess.Popen(
        [program, "pick", waveforms], cwd=folder, env=environment, stdout=quiet, stderr=quiet
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{program} pick {waveforms} failed.")
    return time.perf_counter() - began_s, usage.ru_utime + usage.ru_stime


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--against", type=Path, required=True, help="the other quakeserve program")
    parser.add_argument("--waveforms", type=Path, help="ObsPy's example earthquake by default")
    parser.add_argument("--rounds", type=int, default=15)
    arguments = parser.parse_args()

    programs = {"This one": Path(sys.executable).with_name("quakeserve"), "The other": arguments.against}
    runs: dict[str, list[tuple[float, float]]] = {name: [] for name in programs}
    with tempfile.TemporaryDirectory() as folder:
        waveforms = arguments.waveforms or Path(folder) / "event.mseed"
        if arguments.waveforms is None:
            import obspy

            obspy.read().write(waveforms, "MSEED")
        for _ in range(arguments.rounds + 1):
            for name, program in programs.items():
                runs[name].append(run_once(program.absolute(), waveforms.absolute(), folder))

    print("| Installation | Median elapsed, s | Median processor, s | First run, s |\n|---|---|---|---|")
    medians = {}
    for name, (first, *later) in runs.items():
        medians[name] = [statistics.median(column) for column in zip(*later, strict=True)]
        print(f"| {name} | {medians[name][0]:.3f} | {medians[name][1]:.3f} | {first[0]:.3f} |")
    elapsed, processor = (other / own for own, other in zip(*medians.values(), strict=True))
    print(f"\nSpeed-up: {elapsed:.2f} elapsed, {processor:.2f} in processor time")


if __name__ == "__main__":
    main()
