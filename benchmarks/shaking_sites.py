"""How long `Client.shaking` takes for many sites once it is warm, from a table in to a table out.

python benchmarks/shaking_sites.py [--sites 10000] [--observations 0,100,1000] [--server HOST:PORT]
"""

import argparse
import json
import statistics
import time

import numpy as np
import pandas as pd

from quakeserve.client import Client

EVENT = (34.2, -118.55, 17.0, 6.7)


def places(count: int, rng: np.random.Generator) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "station_latitude_deg": EVENT[0] + rng.uniform(-0.7, 0.7, count),
            "station_longitude_deg": EVENT[1] + rng.uniform(-0.3, 1.3, count),
            "station_vs30_mps": rng.uniform(200, 900, count),
        }
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sites", type=int, default=10_000)
    parser.add_argument("--observations", default="0,100,1000", help="counts of observed stations")
    parser.add_argument("--repeats", type=int, default=11)
    parser.add_argument("--server", help="Triton's gRPC address; in process without it")
    arguments = parser.parse_args()
    rng = np.random.default_rng(0)
    sites = places(arguments.sites, rng)
    with Client(arguments.server, model="quakeformer") as client:
        for count in map(int, arguments.observations.split(",")):
            observed = None
            if count:
                observed = client.shaking(EVENT, places(count, rng)).to_dataframe()
                observed["pga_gal"] *= rng.lognormal(0, 0.5, count)
            times_ms = []
            for _ in range(arguments.repeats + 1):
                start = time.perf_counter()
                client.shaking(EVENT, sites, observed).to_dataframe()
                times_ms.append(1000 * (time.perf_counter() - start))
            first_ms, *warm_ms = times_ms
            timings = {"first_ms": first_ms, "median_ms": statistics.median(warm_ms), "max_ms": max(warm_ms)}
            print(
                json.dumps(
                    {"sites": len(sites), "observations": count}
                    | {k: round(v, 1) for k, v in timings.items()}
                )
            )


if __name__ == "__main__":
    main()
