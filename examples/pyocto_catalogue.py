"""From continuous waveforms to an earthquake catalogue: pick with quakeserve, associate with PyOcto.

    python examples/pyocto_catalogue.py WAVEFORMS stations.xml --out events.csv [--reference catalog.csv]

Given a reference CSV with `time`, `latitude` and `longitude`, it says how many of those events it found.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
import pyocto
from obspy.geodetics import degrees2kilometers, locations2degrees

from quakeserve.client import Client, pyocto_stations

MARGIN_DEG = 0.3  # searched beyond the outermost stations
SAME_EVENT_S = 2.0
SAME_EVENT_KM = 15.0


def associate(picks: pd.DataFrame, stations: pd.DataFrame) -> pd.DataFrame:
    """Events in a uniform crust, each with at least eight picks and three stations that have both phases."""
    associator = pyocto.OctoAssociator.from_area(
        lat=(stations["latitude"].min() - MARGIN_DEG, stations["latitude"].max() + MARGIN_DEG),
        lon=(stations["longitude"].min() - MARGIN_DEG, stations["longitude"].max() + MARGIN_DEG),
        zlim=(0, 30),
        time_before=60,
        velocity_model=pyocto.VelocityModel0D(p_velocity=6.0, s_velocity=3.5, tolerance=1.0),
        n_picks=8,
        n_p_and_s_picks=3,
    )
    events, assignments = associator.associate(picks, associator.transform_stations(stations.copy()))
    columns = ["time", "latitude", "longitude", "depth_km", "magnitude", "picks"]
    if events.empty:
        return pd.DataFrame(columns=columns)
    events = associator.transform_events(events).rename(columns={"depth": "depth_km"})
    events["time"] = pd.to_datetime(events["time"], unit="s", utc=True).dt.round("ms")
    events["magnitude"] = events["idx"].map(assignments.groupby("event_idx")["magnitude"].median())
    return (
        events[columns]
        .sort_values("time")
        .round({"latitude": 4, "longitude": 4, "depth_km": 1, "magnitude": 2})
    )


def count_found(events: pd.DataFrame, reference: pd.DataFrame) -> int:
    """Reference events with one of ours near in time and place. Each of ours counts once."""
    unused = np.ones(len(events), bool)
    for event in reference.itertuples() if len(events) else ():
        apart_s = (events["time"] - pd.to_datetime(event.time, utc=True)).dt.total_seconds().abs().to_numpy()
        apart_deg = locations2degrees(
            event.latitude, event.longitude, events["latitude"], events["longitude"]
        )
        near = unused & (apart_s <= SAME_EVENT_S) & (degrees2kilometers(apart_deg) <= SAME_EVENT_KM)
        if near.any():
            unused[np.where(near, apart_s, np.inf).argmin()] = False
    return int((~unused).sum())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("waveforms", help="a file, folder or pattern")
    parser.add_argument("inventory", type=Path)
    parser.add_argument("--out", type=Path, default=Path("events.csv"))
    parser.add_argument("--reference", type=Path)
    parser.add_argument("--repository", type=Path, help="a model repository; the bundled one by default")
    parser.add_argument("--end", help="stop picking at this time")
    arguments = parser.parse_args()

    with Client(repository=arguments.repository) as client:
        picks = client.pick(arguments.waveforms, arguments.inventory, end=arguments.end)
    print(picks)
    events = associate(picks.to_pyocto(), pyocto_stations(arguments.inventory))
    events.to_csv(arguments.out, index=False)
    print(f"Wrote {len(events)} events to {arguments.out}")
    if arguments.reference:
        reference = pd.read_csv(arguments.reference)
        print(f"Found {count_found(events, reference)} of the {len(reference)} reference events")


if __name__ == "__main__":
    main()
