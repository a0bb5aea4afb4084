"""What an event-type model calls the clear P picks of catalogued earthquakes.

python benchmarks/event_type_at_picks.py data/ridgecrest_20190704

The folder holds `waveforms` and the analysts' `picks.csv`. It is a test set: run this on a finished model,
and choose nothing by it. A pick is clear where the vertical, above 2 Hz, has five times the amplitude in the
2 s after it that it had in the 5 s before. "Undecided" and a blank count as not an earthquake.
"""

import argparse
from pathlib import Path

import numpy as np
import obspy
import pandas as pd

from quakeserve import Client
from quakeserve.client.windows.inputs import read_event_times
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint

HIGH_PASS_HZ = 2.0
NOISE_S = (-5.5, -0.5)
SIGNAL_S = (0.0, 2.0)
CLEAR_RATIO = 5.0


def amplitude_ratio(verticals: obspy.Stream, station: str, channel: str, time: pd.Timestamp) -> float:
    """The root mean square after the pick over that before it, or NaN where either is not recorded."""
    network, code = station.split(".")[:2]
    pick = obspy.UTCDateTime(ns=time.value)
    for trace in verticals.select(network, code, channel=f"{channel}Z"):
        if trace.stats.starttime <= pick + NOISE_S[0] and pick + SIGNAL_S[1] <= trace.stats.endtime:
            noise, signal = (
                trace.slice(pick + first, pick + last).data.std() for first, last in (NOISE_S, SIGNAL_S)
            )
            return float(signal / noise) if noise else np.nan
    return np.nan


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--checkpoint", help="by default, --model is scored")
    parser.add_argument("--model", default="seisclip-event-type")
    parser.add_argument("--repository", type=Path)
    arguments = parser.parse_args()

    waveforms = arguments.folder / "waveforms"
    if arguments.checkpoint:
        client = Client.from_runner(CheckpointRunner(load_checkpoint(arguments.checkpoint)))
    else:
        client = Client(model=arguments.model, repository=arguments.repository)
    with client:
        answers = client.classify(waveforms, read_event_times(arguments.folder / "picks.csv")).to_dataframe()
    verticals = obspy.read(waveforms / "*", "MSEED").select(component="Z")
    verticals.detrend("demean").filter("highpass", freq=HIGH_PASS_HZ)
    ratios = [amplitude_ratio(verticals, row.station, row.channel, row.time) for row in answers.itertuples()]
    is_clear = np.array(ratios) >= CLEAR_RATIO
    lines = {}
    for name, rows in {"clear": answers[is_clear], "others": answers[~is_clear], "all": answers}.items():
        lines[name] = {"picks": len(rows), **rows["class"].fillna("no arrival").value_counts(normalize=True)}
        lines[name]["earthquake likeliest"] = (rows.probability_earthquake == rows.probability).mean()
    print(pd.DataFrame(lines).fillna(0).T.round(3).astype({"picks": int}).to_string())


if __name__ == "__main__":
    main()
