"""How often clipping is recognised by its shape alone, and how often it is reported in records as they are.

    python benchmarks/clipping.py SET...

Each SET is a folder in SeisBench's layout with one array a trace. The result does not depend on the machine.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path

import h5py
import numpy as np
from scipy.signal import resample_poly

from quakeserve.waveforms.clipping import is_clipped

LIMIT_COUNTS = 1e6  # far from any full scale
OVERLOADS = (1.5, 2, 3, 5, 10)


def windows(folder: Path, traces: int) -> Iterator[np.ndarray]:
    """Nine seconds round the peak of each live component, for a random choice of traces."""
    with h5py.File(folder / "waveforms.hdf5") as file:
        for name in np.random.default_rng(0).permutation(list(file["data"]))[:traces]:
            for component in np.atleast_2d(file["data"][name][()]):
                peak = int(np.abs(component - component.mean()).argmax())
                if component.std() > 0:
                    yield component[max(peak - 300, 0) : peak + 600]


def saturated(window: np.ndarray, overload: float) -> np.ndarray:
    """Limited ahead of a digitiser's anti-alias filter, so that the tops ring."""
    centred = window - window.mean(dtype=np.float64)
    analogue = resample_poly(centred * (overload * LIMIT_COUNTS / np.abs(centred).max()), 4, 1)
    return resample_poly(analogue.clip(-LIMIT_COUNTS, LIMIT_COUNTS), 1, 4).round()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="+", type=Path)
    parser.add_argument("--traces", type=int, default=100, help="of each set")
    arguments = parser.parse_args()
    found = [window for folder in arguments.sets for window in windows(folder, arguments.traces)]
    print(f"As they are: {sum(is_clipped(one, in_counts=False) for one in found)} of {len(found)} flagged")
    for overload in OVERLOADS:
        share = np.mean([is_clipped(saturated(one, overload)) for one in found])
        print(f"With a peak {overload:g} times the limit: {share:.0%} flagged")


if __name__ == "__main__":
    main()
