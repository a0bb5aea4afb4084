"""Pick a recording, associate with the defaults, and score the events against a known catalogue.

    python benchmarks/catalogue_accuracy.py FOLDER [--phasenet WEIGHTS.pt.v1] [--keep DIR]

FOLDER holds catalog.csv, stations.xml or stations.csv, and waveforms/ or the analysts' picks.csv or both.
Every picker goes through the same two commands. The analysts' picks show what the locator alone
allows, and `locatable` counts the events of which a picker found six or more of the analysts' picks.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pandas as pd

from quakeserve.catalogues.pick_frames import SAME_ARRIVAL_NS
from quakeserve.catalogues.pick_tables import read_picks
from quakeserve.client.events.results import SAME_EVENT_KM, SAME_EVENT_S, compare_events, read_reference

LOCATABLE_PICKS = 6


def quakeserve(*arguments: object) -> None:
    subprocess.run(
        [sys.executable, "-m", "quakeserve.cli", *map(str, arguments)], check=True, stdout=sys.stderr
    )


def count_locatable(picks: Path, analysts: Path) -> int:
    ours, theirs = (read_picks(path)[0] for path in (picks, analysts))
    for table in (ours, theirs):
        table["code"] = table["station"].str.split(".").str[1]
    ours = ours[["time_ns", "code", "phase"]].assign(is_picked=1)
    pairs = pd.merge_asof(
        theirs, ours, on="time_ns", by=["code", "phase"], direction="nearest", tolerance=SAME_ARRIVAL_NS
    )
    pairs = pairs.dropna(subset="is_picked").drop_duplicates(["event_id", "code", "phase"])
    return int((pairs.groupby("event_id").size() >= LOCATABLE_PICKS).sum())


def measure(name: str, folder: Path, work: Path, model_options: list[object]) -> dict[str, object]:
    analysts = folder / "picks.csv"
    picks = analysts if name == "analysts" else work / f"{name}-picks.csv"
    out = work / f"{name}-events.csv"
    has_xml = (folder / "stations.xml").exists()
    inventory = ["--inventory", folder / ("stations.xml" if has_xml else "stations.csv")]
    if not picks.exists():
        quakeserve("pick", folder / "waveforms", *inventory * has_xml, *model_options, "--out", picks)
    scoring = ["--reference", folder / "catalog.csv", "--plot", work / f"{name}.png"]
    before = os.times()
    quakeserve("associate", picks, *inventory, *scoring, "--out", out)
    cpu_s = sum(os.times()[2:4]) - sum(before[2:4])

    # Scored again here, over the whole catalogue and with limits that do not depend on the network.
    events = pd.read_csv(out)
    events["time"] = pd.to_datetime(events["time"], utc=True).dt.as_unit("ns")
    reference = read_reference(folder / "catalog.csv")[0]
    comparison = compare_events(events, reference, SAME_EVENT_S, SAME_EVENT_KM)
    largest = reference["time"][reference["magnitude"].idxmax()]
    extra = comparison.table[comparison.table["status"] == "extra"]
    found = comparison.table.query("status == 'found'").merge(events, on="event_id")
    within = {
        "epicentre_within_stated_error": found["epicentre_error_km"] <= found["horizontal_error_km"],
        "depth_within_stated_error": found["depth_difference_km"].abs() <= found["depth_error_km"],
    }
    return {
        "picker": name,
        "picks": len(pd.read_csv(picks)),
        "locatable": count_locatable(picks, analysts) if analysts.exists() else None,
        "events": len(events),
        **{key: round(value, 3) for key, value in comparison.scores.items()},
        **{key: round(value.mean(), 2) for key, value in within.items()},
        "events_of_quality_a_or_b": int(events["quality"].isin(["A", "B"]).sum()),
        "depths_constrained": int(events["depth_constrained"].sum()),
        "shallowest_km": events["depth_km"].min(),
        "cpu_seconds_with_plot": round(cpu_s, 1),
        "extra_after_largest_event": int((extra["time"] > largest).sum()),
        "extra_median_picks": float(events["picks"][events["event_id"].isin(extra["event_id"])].median()),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--phasenet", type=Path, help="SeisBench weights, to import and score as well")
    parser.add_argument(
        "--keep", type=Path, help="a folder for the picks, events and plots; picks there are reused"
    )
    arguments = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        work = arguments.keep or Path(scratch)
        if (arguments.folder / "waveforms").exists():
            print(json.dumps(measure("seismollm", arguments.folder, work, [])), flush=True)
        if (arguments.folder / "picks.csv").exists():
            print(json.dumps(measure("analysts", arguments.folder, work, [])), flush=True)
        if arguments.phasenet:
            repository = ["--repository", Path(scratch) / "models"]
            if not (work / "phasenet-picks.csv").exists():
                quakeserve("import", "seisbench", arguments.phasenet, "--name", "phasenet", *repository)
            print(
                json.dumps(measure("phasenet", arguments.folder, work, ["--model", "phasenet", *repository]))
            )


if __name__ == "__main__":
    main()
