"""Reference picks set beside a model's picks: the table that every picker metric is read from."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from quakeserve.waveforms.picks import Pick

VALUES = ("polarity_up", "magnitude", "distance_km", "back_azimuth_deg")
UNCERTAINTIES = ("time_uncertainty_s", "distance_uncertainty_km", "back_azimuth_uncertainty_deg")
WIDE_TOLERANCE_S = 0.5  # a P pick this near the reference is the same arrival, and its values are scored


def comparison_row(
    phase: str, pick: Pick | None, reference_ns: int | None, truth: Mapping[str, float], **context: Any
) -> dict[str, Any]:
    """`pick` is None for a miss, and `reference_ns` for a pick that answers to no reference."""
    residual_s = np.nan if pick is None or reference_ns is None else (pick.time_ns - reference_ns) / 1e9
    row = {
        "phase": phase,
        "is_reference": reference_ns is not None,
        "is_pick": pick is not None,
        "is_timed": True,  # False where the reference is model-labelled: its values count, its time does not
        "residual_s": residual_s,
        "magnitude_type": "",
        "snr_db": np.nan,
        **dict.fromkeys(VALUES, np.nan),
        **{f"true_{name}": truth.get(name, np.nan) for name in VALUES},
        **dict.fromkeys(UNCERTAINTIES, np.nan),
        **context,
    }
    if pick is not None and abs(residual_s) <= WIDE_TOLERANCE_S:
        row |= {name: value for name in UNCERTAINTIES if (value := getattr(pick, name)) is not None}
    if pick is not None and phase == "P" and abs(residual_s) <= WIDE_TOLERANCE_S:
        row |= {name: np.nan if (value := getattr(pick, name)) is None else value for name in VALUES[1:]}
        row["polarity_up"] = {"positive": 1.0, "negative": 0.0, "undecidable": 0.5}.get(
            pick.polarity or "", np.nan
        )
        row["magnitude_type"] = pick.magnitude_type or ""
    return row
