"""Splitting by event, so that no earthquake is on both sides."""

import hashlib

import numpy as np
import pandas as pd


def event_rank(event_ids: pd.Series) -> np.ndarray:
    """A number in [0, 1) for each row that depends on its event's id alone, so it survives any reordering."""
    ranks = {
        event: int.from_bytes(hashlib.sha256(str(event).encode()).digest()[:6]) / 2**48
        for event in event_ids.unique()
    }
    return event_ids.map(ranks).to_numpy(float)


def leading_events(event_ids: pd.Series, fraction: float) -> np.ndarray:
    """Rows of the `fraction` of events that rank lowest. A smaller fraction is a subset of a larger one."""
    ranks = event_rank(event_ids)
    ordered = np.unique(ranks)
    return np.isin(ranks, ordered[: max(round(fraction * len(ordered)), 1) if fraction > 0 else 0])
