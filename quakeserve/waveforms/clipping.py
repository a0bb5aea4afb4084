"""Telling whether a stretch of raw samples hit the limit of its sensor or its digitiser."""

import math
from collections.abc import Sequence

import numpy as np

FULL_SCALES = (2.0**23, 2.0**25)  # 24-bit and 26-bit digitisers
# Sensors saturate softly a little below full scale, and the digitiser's filter overshoots it.
FULL_SCALE_RANGE = (0.8, 1.7)
MIN_SAMPLES_AT_LIMIT = 3
# An unclipped extreme recurs by chance about this many times over the number of levels in the swing.
_RECURRENCE = 30.0
_CHANCE_OF_FALSE_LIMIT = 1e-6

PLATEAU_WIDTH = 0.12  # as a share of its level
PILE_UP_ON_BOTH_SIDES = 0.5
PILE_UP_ON_ONE_SIDE = 1.2
MIN_PLATEAU_SAMPLES = 20
MIN_PLATEAU_SWINGS = 4
MIN_PLATEAU_LEVELS = 1000  # in the whole swing, as the steps of a weak signal are plateaus too
_LOWEST_PLATEAU = 0.65  # as a share of the extreme, since ringing overshoots by up to a half
_RISE = (0.45, 0.9)  # the way up to a plateau, as shares of its level
_BINS = 40  # from the mean to an extreme


def are_clipped(runs: Sequence[np.ndarray], in_counts: bool) -> np.ndarray:
    """`is_clipped` for each run. One histogram of them all clears most, at a fraction of the cost."""
    clipped = np.zeros(len(runs), bool)
    rows = np.flatnonzero([len(run) >= 2 * MIN_SAMPLES_AT_LIMIT for run in runs])
    if len(rows):
        for row in rows[_may_be_clipped([runs[row] for row in rows])]:
            clipped[row] = is_clipped(runs[row], in_counts)
    return clipped


def _may_be_clipped(runs: Sequence[np.ndarray]) -> np.ndarray:
    """False only where `is_clipped` is sure to be."""
    lengths = np.array([len(run) for run in runs])
    firsts = np.cumsum(lengths) - lengths
    data = np.concatenate(runs, dtype=np.float64)
    top, bottom = np.maximum.reduceat(data, firsts), np.minimum.reduceat(data, firsts)
    mean = np.add.reduceat(data, firsts) / lengths
    data -= np.repeat(mean, lengths)
    # Only samples well on their way to an extreme count, and those are few.
    low = 0.95 * _RISE[0] * _LOWEST_PLATEAU
    piles, suspect = [], np.maximum(top, -bottom) >= FULL_SCALE_RANGE[0] * FULL_SCALES[0]
    for extreme, beyond in (top - mean, np.greater), (bottom - mean, np.less):
        places = np.flatnonzero(beyond(data, np.repeat(low * extreme, lengths)))
        row = np.repeat(np.arange(len(runs)), np.diff(places.searchsorted(firsts), append=len(places)))
        bins = (data[places] / extreme[row] * _BINS).astype(int)
        counts = np.bincount(row * (_BINS + 1) + bins, minlength=len(runs) * (_BINS + 1)).reshape(
            len(runs), -1
        )
        suspect |= counts[:, _BINS] >= MIN_SAMPLES_AT_LIMIT
        piles.append(_most_pile_up(counts))
    suspect |= (np.minimum(*piles) >= PILE_UP_ON_BOTH_SIDES) | (np.maximum(*piles) >= PILE_UP_ON_ONE_SIDE)
    return suspect


def _most_pile_up(counts: np.ndarray) -> np.ndarray:
    """An upper bound of `_pile_up` for each row of `counts` [run, bin]."""
    below = np.cumsum(counts, 1) - counts  # samples in the bins before each
    level = np.arange(int(_LOWEST_PLATEAU * _BINS) - 1, _BINS + 1)
    last = np.minimum(((level + 1) * (1 + PLATEAU_WIDTH)).astype(int), _BINS)
    band = below[:, last] + counts[:, last] - below[:, level]
    rise = below[:, (_RISE[1] * level).astype(int)] - below[:, (_RISE[0] * (level + 1)).astype(int) + 1]
    return np.where(band >= MIN_PLATEAU_SAMPLES, band / np.maximum(rise, 1), 0).max(1)


def is_clipped(data: np.ndarray, in_counts: bool = True) -> bool:
    """True for flat tops at any level, ringing or not, and for a swing to about a digitiser's full scale.

    Args:
        data: One channel's samples, as they were recorded.
        in_counts: False for samples in a physical unit, to which no full scale applies.
    """
    if len(data) < 2 * MIN_SAMPLES_AT_LIMIT:
        return False
    top = float(data[data.argmax()])  # much quicker than max and min on so few
    bottom = float(data[data.argmin()])
    if top == bottom:
        return False
    if in_counts and _nears_full_scale(top, bottom):
        return True
    if _stays_at(data, top, top - bottom) or _stays_at(data, bottom, top - bottom):
        return True
    if data.dtype.kind != "f" and top - bottom < MIN_PLATEAU_LEVELS:
        return False
    return _has_plateaus(data)


def _nears_full_scale(top: float, bottom: float) -> bool:
    peak = max(top, -bottom)
    is_swing = 2 * (top - bottom) > peak  # and not an offset
    low, high = FULL_SCALE_RANGE
    return is_swing and any(low * scale <= peak <= high * scale for scale in FULL_SCALES)


def _quantum(data: np.ndarray) -> float:
    """The size of one count, or more."""
    return float(np.diff(np.unique(data).astype(np.float64)).min(initial=np.inf))


def _stays_at(data: np.ndarray, limit: float, swing: float) -> bool:
    """Whether an extreme value recurs too often for chance."""
    at_limit = data == limit
    count = np.count_nonzero(at_limit)
    if count < MIN_SAMPLES_AT_LIMIT:
        return False
    quantum = _quantum(data)
    if data.dtype.kind == "f":  # floats are coarser far from zero
        near = data[np.abs(data - limit) < swing / 4]
        quantum = _quantum(near) if len(np.unique(near)) > 5 else quantum
    levels = swing / quantum
    if levels <= 100 or (count - 1) * math.log(_RECURRENCE / levels) > math.log(_CHANCE_OF_FALSE_LIMIT):
        return False
    # A slow signal repeats its extreme too, but creeps up to it count by count.
    steps = np.abs(np.diff(data.astype(np.float64)))
    return bool(steps[at_limit[1:] != at_limit[:-1]].mean() > 10 * quantum)


def _has_plateaus(data: np.ndarray) -> bool:
    """Whether swing after swing stops at about one level. A digitiser's filter makes such tops ring."""
    centred = data - np.add.reduce(data, dtype=np.float64) / len(data)
    ordered = np.sort(centred)
    piles = _pile_up(centred, ordered), _pile_up(-centred, -ordered[::-1])
    if min(piles) < PILE_UP_ON_BOTH_SIDES and max(piles) < PILE_UP_ON_ONE_SIDE:
        return False
    if ordered[-1] - ordered[0] < MIN_PLATEAU_LEVELS * _quantum(centred):
        return False
    return not _is_tone(centred)


def _is_tone(centred: np.ndarray) -> bool:
    """A steady tone turns at one level too, but lacks the harmonics of a flat top."""
    power = np.abs(np.fft.rfft(centred * np.hanning(len(centred)))) ** 2
    strongest = int(power.argmax())
    return bool(power[max(strongest - 2, 0) : strongest + 3].sum() > 0.97 * power.sum())


def _pile_up(centred: np.ndarray, ordered: np.ndarray) -> float:
    """The samples in the fullest band near the top, over those on the way up to it. 0 if they are few."""
    high = ordered[ordered.searchsorted(_LOWEST_PLATEAU * ordered[-1]) :]
    if len(high) < MIN_PLATEAU_SAMPLES:
        return 0.0
    counts = high.searchsorted(high * (1 + PLATEAU_WIDTH)) - np.arange(len(high))
    fullest = int(counts.argmax())
    level = high[fullest]
    rising = ordered.searchsorted(_RISE[1] * level) - ordered.searchsorted(_RISE[0] * level)
    ratio = counts[fullest] / max(rising, 1)
    if counts[fullest] < MIN_PLATEAU_SAMPLES or ratio < PILE_UP_ON_BOTH_SIDES:
        return 0.0
    in_band = (centred >= level) & (centred < level * (1 + PLATEAU_WIDTH))
    swings = np.cumsum(centred < level / 3)  # the same number all through one swing
    return float(ratio) if len(np.unique(swings[in_band])) >= MIN_PLATEAU_SWINGS else 0.0
