"""From a channel's untidy segments to disjoint runs of recorded samples."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from quakeserve.common.notices import Notice
from quakeserve.common.times import SECOND_NS, format_span, format_time
from quakeserve.waveforms.segments import Segment, clip, cut_segments, subtract, true_spans, union

MIN_FILL_SAMPLES = 8
ALWAYS_FILL_S = 30.0
# A constant run is fill when the noise beside it would repeat a value so long about once in 2**this tries.
FILL_SURPRISE_BITS = 32
LONGEST_CLIP_S = 2.0
NEIGHBOURS = 20
SHORTEST_LINE_S = 0.75
SHORTEST_LINE_SAMPLES = 30
_LINE_STRIDES = 6  # in the shortest line, so that it holds five evenly spaced samples wherever it lies

MIN_JUMP = 8.0  # the range of the samples, over their range two seconds earlier
TESTED_S = 5
# Only this much is dropped at either end. The rest has no onset, and may be a machine's hum over real events.
LONGEST_DROP_S = 60
_SAMPLES_A_SECOND = 7  # that are looked at to find a jump
_LAGS_S = (0.13, 0.47, 1.1)

MENDABLE_GAP_S = 0.05
# A copy whose clock was corrected is shifted, so the other copy is not trusted this near to it either.
QUALITY_MARGIN_NS = SECOND_NS

_Span = tuple[int, int]


def constant_fill(data: np.ndarray, rate_hz: float) -> list[tuple[int, int]]:
    """Runs of one value that are neither a quiet, coarsely digitised signal nor the flat top of a clip."""
    repeats = data[1:] == data[:-1]
    # Any run long enough holds four aligned repeats, and looking for those is much cheaper.
    if not (repeats[: len(repeats) // 4 * 4].view(np.uint32) == 0x01010101).any():
        return []
    runs = true_spans(repeats) + np.array([0, 1])
    runs = runs[runs[:, 1] - runs[:, 0] >= MIN_FILL_SAMPLES]
    if not len(runs):
        return []
    lengths = runs[:, 1] - runs[:, 0]
    offsets = np.arange(NEIGHBOURS)
    beside = np.stack([runs[:, :1] - 1 - offsets, runs[:, 1:] + offsets], axis=1)  # [run, side, sample]
    values = np.where((beside >= 0) & (beside < len(data)), data.take(beside, mode="clip"), np.nan)
    steps = np.abs(np.diff(values.astype(np.float64)))
    smallest_step = np.where(steps > 0, steps, np.inf).min(axis=(1, 2))
    typical_step = np.fmin.reduce(np.median(steps, axis=2), axis=1)  # on the quieter side; NaN with no side
    plausible = lengths * np.log2(1 + typical_step / smallest_step) < FILL_SURPRISE_BITS
    suspects = runs[~plausible | (lengths >= ALWAYS_FILL_S * rate_hz)].tolist()
    return [(first, last) for first, last in suspects if not _is_flat_top(data, first, last, rate_hz)]


def _is_flat_top(data: np.ndarray, first: int, last: int, rate_hz: float) -> bool:
    """Whether the signal swings up to this run, and nothing nearby goes beyond it."""
    if last - first > LONGEST_CLIP_S * rate_hz or data[first] == 0 or first == 0 or last == len(data):
        return False
    reach = round(5 * rate_hz)
    around = np.concatenate([data[max(first - reach, 0) : first], data[last : last + reach]])
    away = around.astype(np.float64) - float(data[first])
    away = np.abs(away) if (away >= 0).all() or (away <= 0).all() else away[:0]
    away = away[away > 0]
    return len(away) > 0 and bool(away.min() < 0.5 * away.max())  # a sentinel stands far from all the data


def line_fill(data: np.ndarray, rate_hz: float) -> list[tuple[int, int]]:
    """Sloping runs that are straight to within rounding, where the recording beside them is not."""
    shortest = max(round(SHORTEST_LINE_S * rate_hz), SHORTEST_LINE_SAMPLES)
    if len(data) < shortest:
        return []
    # A few samples a second are enough to rule nearly all data out.
    stride = shortest // _LINE_STRIDES
    coarse = data[::stride].astype(np.float64)
    bends = _bends(coarse)
    tolerance = 1.5 * (_value_step(coarse, bends) if data.dtype.kind == "f" else 1)
    straight = bends <= tolerance
    suspect = np.flatnonzero(straight[:-2] & straight[1:-1] & straight[2:]) * stride
    if len(suspect):  # in quiet data there are many, and a look at their first samples rules most out
        firsts = data[np.arange(2 * stride)[:, None] + suspect].astype(np.float64)  # [sample, suspect]
        suspect = suspect[(_bends(firsts) <= tolerance).all(axis=0)]
    if not len(suspect):
        return []
    lines = []
    for start, end in union(suspect[:, None] + [-stride, 5 * stride], bridge=100 * stride).tolist():
        start = max(start, 0)
        runs = true_spans(_bends(data[start:end].astype(np.float64)) <= tolerance) + np.array(
            [start, start + 2]
        )
        lines += runs[runs[:, 1] - runs[:, 0] >= shortest].tolist()
    return [(first, last) for first, last in lines if _is_drawn(data, first, last, tolerance, rate_hz)]


def _bends(values: np.ndarray) -> np.ndarray:
    steps = values[1:] - values[:-1]
    return np.abs(steps[1:] - steps[:-1])


def _value_step(coarse: np.ndarray, bends: np.ndarray) -> float:
    """The step between possible values: one count, perhaps times a gain, or else single precision."""
    precision = 4e-7 * float(np.fmax.reduce(np.abs(coarse)))
    smallest = float(bends.min(where=bends > precision, initial=np.inf))
    return precision if smallest == np.inf else smallest + precision


def _is_drawn(data: np.ndarray, first: int, last: int, tolerance: float, rate_hz: float) -> bool:
    """Quiet noise is nearly straight too, but it flickers, curves, and is no rougher on either side."""
    inner = data[first + 4 : last - 4].astype(np.float64)  # a few recorded samples may continue the line
    steps = np.diff(inner) * np.sign(inner[-1] - inner[0])
    if inner[0] == inner[-1] or steps.min() < 0:
        return False
    if np.abs(inner - np.linspace(inner[0], inner[-1], len(inner))).max() > 1.5 * tolerance:
        return False
    if last - first >= ALWAYS_FILL_S * rate_hz:
        return True
    sides = data[max(first - 2 * NEIGHBOURS, 0) : first], data[last : last + 2 * NEIGHBOURS]
    roughness = [_bends(side.astype(np.float64)).mean() for side in sides if len(side) >= NEIGHBOURS]
    # A rise of a few counts may be the first sign of an event in data that were flat before it.
    sides_needed = 1 if abs(inner[-1] - inner[0]) > 4 * tolerance else 2
    return bool(sum(one > tolerance for one in roughness) >= max(sides_needed, np.isfinite(roughness).sum()))


def calibration_spans(run: Segment) -> list[tuple[int, int]]:
    """The samples around each sudden start or stop of a steady sine, and each step with its slow response."""
    second = round(run.rate_hz)
    if len(run.data) < (TESTED_S + 6) * second or second < _SAMPLES_A_SECOND:
        return []
    lead = run.sample_at(run.start_ns + -run.start_ns % SECOND_NS)  # so that where it was cut does not matter
    seconds = (len(run.data) - lead) // second
    blocks = run.data[lead : lead + seconds * second].reshape(seconds, second)
    sampled = blocks[:, :: second // _SAMPLES_A_SECOND].T.copy()  # [sample, second], which reduces fastest
    highs = sampled.max(axis=0)
    lows = sampled.min(axis=0)
    # Of each second with the next, so that a step between the two shows.
    ranges = np.subtract(np.maximum(highs[:-1], highs[1:]), np.minimum(lows[:-1], lows[1:]), dtype=float)
    if not ranges.max() > MIN_JUMP * ranges.min():
        return []
    starts = _sudden_starts(blocks, ranges, run.rate_hz, steps=True)
    stops = _sudden_starts(blocks[::-1, ::-1], ranges[::-1], run.rate_hz, steps=False)
    found = starts + [(seconds - last, seconds - first) for first, last in stops]
    return [(lead + first * second, lead + last * second) for first, last in found]


def _sudden_starts(
    blocks: np.ndarray, ranges: np.ndarray, rate_hz: float, steps: bool
) -> list[tuple[int, int]]:
    """In seconds. `blocks` is [second, sample], and `ranges[i]` covers the seconds i and i + 1."""
    before = np.maximum(ranges[:-4], ranges[2:-2])
    jumps = (ranges[4:] > MIN_JUMP * before) & (before > 0)
    candidates = np.flatnonzero(jumps[: len(blocks) - TESTED_S - 5]) + 4
    found: list[tuple[int, int]] = []
    for at in _plausible(blocks, candidates).tolist() if len(candidates) else ():
        tested = at + 2  # the start lies in the second `at` or the next
        if found and at < found[-1][1]:
            continue
        quiet = blocks[max(at - TESTED_S, 0) : at]
        signal = blocks[tested : tested + TESTED_S]
        start = blocks[at - 1 : tested + 1]
        if not (_is_predictable(signal, quiet, rate_hz) and _is_sharp(start, quiet, rate_hz)):
            continue
        if _oscillates(signal.ravel()) or (steps and not _shakes(start, signal, quiet)):
            following = ranges[tested : tested + LONGEST_DROP_S]
            steady = (following > ranges[tested] / 2) & (following < ranges[tested] * 1.5)
            is_loud = ranges[tested] > MIN_JUMP * before[at - 4]
            length = int(np.argmin(np.append(steady, False))) if is_loud else 0
            found.append((at - 1, min(tested + length + 1, len(blocks))))
    return found


def _plausible(blocks: np.ndarray, candidates: np.ndarray) -> np.ndarray:
    """A rough form of `_is_predictable` for all candidates at once, which rules out most earthquakes."""
    coarse = blocks[:, :: blocks.shape[1] // _SAMPLES_A_SECOND]
    signals = coarse[candidates[:, None] + np.arange(2, 2 + TESTED_S)].reshape(len(candidates), -1)
    values = signals.astype(np.float64) - coarse[candidates - 1, :1]  # [candidate, sample]
    return candidates[_misfit(values, coarse.shape[1]) < 0.1 * np.abs(values).max(axis=1)]


def _is_predictable(signal: np.ndarray, quiet: np.ndarray, rate_hz: float) -> bool:
    """Whether `signal` is a large sine or cubic, with little more noise on it than `quiet` has."""
    level = quiet.mean(dtype=np.float64)
    values = np.subtract(signal, level, dtype=np.float64).ravel()
    swing = np.abs(values).max()
    if not float(quiet.max()) - float(quiet.min()) < swing < np.inf:
        return False
    for lag_s in reversed(_LAGS_S):  # the longest rules an earthquake out at once
        lag = max(round(lag_s * rate_hz), 1)
        misfit = _misfit(values / swing, lag)
        if not misfit < 0.03:
            return False
        # A slow wave of a distant earthquake is nearly a cubic, but no earthquake is nearly a steady sine.
        is_sine = _oscillates(values) and values.std() > swing / 4
        if misfit > (0.01 if is_sine else 0.002) and misfit > 3 * _misfit(
            (quiet.ravel() - level) / swing, lag
        ):
            return False
    return True


def _oscillates(values: np.ndarray) -> bool:
    """Whether the values swing fully up and down three times, as noise on a level or a drift does not."""
    centred = values - values.mean(dtype=np.float64)
    far = centred[np.abs(centred) > 0.5 * np.abs(centred).max()]
    return np.count_nonzero(np.diff(far > 0)) >= 6 and len(far) > 0.4 * len(values)


def _shakes(start: np.ndarray, signal: np.ndarray, quiet: np.ndarray) -> bool:
    """A near earthquake may tilt the sensor, which looks like a step but for the shaking that starts it."""
    travel, quiet_travel = (np.abs(np.diff(part.astype(np.float64).ravel())).sum() for part in (start, quiet))
    return bool(travel > 4 * np.abs(signal - quiet.mean(dtype=np.float64)).max() + 2 * quiet_travel)


def _is_sharp(start: np.ndarray, quiet: np.ndarray, rate_hz: float) -> bool:
    """Whether the trace bends far more sharply at `start` than before. A slow natural wave does not."""
    lag = max(round(_LAGS_S[1] * rate_hz), 1)
    bends = []
    for values in start.astype(np.float64).ravel(), quiet.astype(np.float64).ravel():
        bends.append(np.abs(values[: -2 * lag] - 2 * values[lag:-lag] + values[2 * lag :]).max())
    return bool(bends[0] > MIN_JUMP * bends[1])


def _misfit(values: np.ndarray, lag: int) -> np.ndarray:
    """Along the last axis. For a steady sine or a cubic, x[n - lag] + x[n + lag] is c x[n] plus a line."""
    middle = _without_line(values[..., lag:-lag])
    sums = _without_line(values[..., : -2 * lag] + values[..., 2 * lag :])
    explained = (sums * middle).sum(axis=-1) ** 2 / ((middle**2).sum(axis=-1) + 1e-300)
    return np.sqrt(np.maximum((sums**2).sum(axis=-1) - explained, 0) / sums.shape[-1])


def _without_line(values: np.ndarray) -> np.ndarray:
    basis = _line_basis(values.shape[-1])
    return values - values @ basis.T @ basis


@lru_cache(maxsize=64)
def _line_basis(length: int) -> np.ndarray:
    """[2, length], orthonormal."""
    basis = np.array([np.ones(length), np.linspace(-1, 1, length)])
    return basis / np.linalg.norm(basis, axis=1, keepdims=True)


@dataclass
class _Removed:
    """The times that were not kept, by cause."""

    conflicts: list[_Span] = field(default_factory=list)
    replaced: list[_Span] = field(default_factory=list)
    rescaled: list[_Span] = field(default_factory=list)
    constant: list[_Span] = field(default_factory=list)  # only those that last long
    lines: list[_Span] = field(default_factory=list)
    calibration: list[_Span] = field(default_factory=list)


def clean(segments: Iterable[Segment]) -> tuple[list[Segment], list[Notice]]:
    """One channel's recorded runs in time order, and notices of what was left out.

    Masks, NaN, infinities, fill and calibration signals become gaps. Overlaps that agree are merged.
    """
    segments = [segment for segment in segments if len(segment.data)]
    removed = _Removed()
    with np.errstate(over="ignore", invalid="ignore"):  # corrupt samples may be huge, or NaNs that signal
        runs = _recorded_runs(segments, removed)
    return runs, _notices(segments, runs, removed) if segments else []


def _recorded_runs(segments: list[Segment], removed: _Removed) -> list[Segment]:
    removed.calibration += [(one.start_ns, one.end_ns) for one in segments if one.calibrating]
    runs = []
    versions = _by_gain([one for one in segments if not one.calibrating], removed)
    for touching in (group for version in versions for group in _touching_groups(version)):
        joined = touching[0] if len(touching) == 1 else _merge(touching, removed)
        for run in _split_at_gaps(joined.with_data(_blank_unrecorded(joined, removed))):
            runs += _without_calibration(run, removed)
    return sorted(runs, key=lambda run: run.start_ns)


def _notices(segments: list[Segment], runs: list[Segment], removed: _Removed) -> list[Notice]:
    name = str(segments[0].id)
    notices = []
    if removed.conflicts:
        reason = (
            f"overlapping records disagree at {format_time(min(removed.conflicts)[0])}; that span is a gap"
        )
        if not segments[0].id.channel:
            reason += ". They share a blank channel name; if they are different components, name them"
        notices.append(Notice("warning", name, reason))
    for times_ns, wording in (
        (removed.replaced, "copies with different quality codes disagree {}; the best (M, Q, D, R) was used"),
        (
            removed.rescaled,
            "copies differ in their gain or unit {}; one was used, acceleration before others",
        ),
        (removed.lines, "filled with a straight line {}; that span is a gap"),
        (removed.calibration, "holds a calibration signal or a step {}; that span is a gap"),
    ):
        for span in union(times_ns).tolist() if times_ns else ():
            notices.append(Notice("warning", name, wording.format(format_span(*span))))
    dead_ns = removed.constant
    if not runs and not notices:
        dead_ns = [(min(one.start_ns for one in segments), max(one.end_ns for one in segments))]
    for span in dead_ns:
        reason = f"dead or filled {format_span(*span)}: only constant, masked or NaN samples"
        notices.append(Notice("skipped", name, reason))
    return notices


def _by_gain(segments: list[Segment], removed: _Removed) -> Iterator[list[Segment]]:
    """The segments of each stated gain, which must not be joined, less the times that an earlier one has."""
    gains = {one.gain for one in segments}
    if len(gains) < 2:
        yield segments
        return
    taken_ns = union([])
    for gain in sorted(
        gains, key=lambda one: (-one.response.derivative if one and one.response else 1, repr(one))
    ):
        own = [one for one in segments if one.gain == gain]
        own_ns = union([(one.start_ns, one.end_ns) for one in own])
        free_ns = subtract(own_ns, taken_ns)
        removed.rescaled += subtract(own_ns, free_ns).tolist()
        taken_ns = union(np.concatenate([taken_ns, own_ns]))
        yield [part for span_ns in free_ns.tolist() for part in cut_segments(own, *span_ns)]


def _touching_groups(segments: Iterable[Segment]) -> Iterator[list[Segment]]:
    group: list[Segment] = []
    reach_ns = 0
    for segment in sorted(segments, key=lambda one: (one.rate_hz, one.start_ns)):
        slack_ns = (MENDABLE_GAP_S + 0.5 / segment.rate_hz) * SECOND_NS
        if group and (segment.rate_hz != group[0].rate_hz or segment.start_ns - reach_ns > slack_ns):
            yield group
            group = []
        reach_ns = max(reach_ns, segment.end_ns) if group else segment.end_ns
        group.append(segment)
    if group:
        yield group


def _merge(segments: list[Segment], removed: _Removed) -> Segment:
    """One segment for pieces that touch or overlap. Where they differ, the best quality decides."""
    joined, conflicts = _join(segments)
    if conflicts and len({segment.quality for segment in segments}) > 1:
        disputed_ns = union(conflicts)
        joined, conflicts = _join(_best_copies(segments, disputed_ns))
        removed.replaced += subtract(disputed_ns, union(conflicts)).tolist()
    removed.conflicts += conflicts
    return joined


def _best_copies(segments: list[Segment], disputed_ns: np.ndarray) -> list[Segment]:
    """The segments in time order, less what a copy of higher quality contradicts."""
    kept: list[Segment] = []
    for quality in sorted({segment.quality for segment in segments}, reverse=True):
        better_ns = union([(one.start_ns, one.end_ns) for one in kept])
        contradicted_ns = subtract(better_ns, subtract(better_ns, disputed_ns))
        lost_ns = union(contradicted_ns + np.array([-QUALITY_MARGIN_NS, QUALITY_MARGIN_NS]))
        for segment in (one for one in segments if one.quality == quality):
            whole_ns = np.array([[segment.start_ns, segment.end_ns]])
            for start_ns, end_ns in subtract(whole_ns, clip(lost_ns, *whole_ns[0])).tolist():
                kept.append(segment.samples(segment.sample_at(start_ns), segment.sample_at(end_ns)))
    return sorted(kept, key=lambda one: one.start_ns)


def _join(segments: list[Segment]) -> tuple[Segment, list[_Span]]:
    """The pieces on one grid, with NaN where there is none or they disagree; and the times of the latter."""
    head = segments[0]
    firsts = [round((one.start_ns - head.start_ns) * head.rate_hz / SECOND_NS) for one in segments]
    ends = [first + len(one.data) for first, one in zip(firsts, segments, strict=True)]
    if firsts[1:] == ends[:-1] and not any(isinstance(one.data, np.ma.MaskedArray) for one in segments):
        return head.with_data(np.concatenate([one.data for one in segments])), []
    data = np.full(max(ends), np.nan)
    disputed = []
    reach = 0
    for first, end, next_first, segment in zip(firsts, ends, [*firsts[1:], len(data)], segments, strict=True):
        shared = min(max(reach - first, 0), end - first)
        # Fill goes first, so that a filled copy yields to a complete one instead of contradicting it.
        overlaps = shared or next_first < end
        new = _blank_unrecorded(segment, _Removed()) if overlaps else _unmasked(segment.data)
        if shared:
            old = data[first : first + shared]
            differing = np.flatnonzero(np.abs(old - new[:shared]) > 2e-7 * np.abs(old))  # float32 agrees
            if len(differing):
                disputed.append((first + differing[0], first + differing[-1] + 1))
            np.copyto(old, new[:shared], where=np.isnan(old))
        data[first + shared : end] = new[shared:]
        reach = max(reach, end)
    for first, last in disputed:
        data[first:last] = np.nan
    # One doubled sample is a clock correction.
    conflicts = [(head.time_ns(first), head.time_ns(last)) for first, last in disputed if last - first > 1]
    return head.with_data(data), conflicts


def _unmasked(data: np.ndarray) -> np.ndarray:
    """With NaN for masks and infinities."""
    if isinstance(data, np.ma.MaskedArray):
        data = np.ma.filled(data.astype(np.float64), np.nan)
    if data.dtype.kind == "f" and (infinite := np.isinf(data)).any():
        data = np.where(infinite, np.nan, data)
    return data


def _blank_unrecorded(segment: Segment, removed: _Removed) -> np.ndarray:
    """The samples themselves when all were recorded, otherwise a copy with NaN where they were not."""
    data = _unmasked(segment.data)
    lines = line_fill(data, segment.rate_hz)
    removed.lines += [(segment.time_ns(first), segment.time_ns(last)) for first, last in lines]
    constant = constant_fill(data, segment.rate_hz)
    for first, last in constant:
        is_in_line = any(start <= first and last <= end for start, end in lines)
        if last - first >= ALWAYS_FILL_S * segment.rate_hz and not is_in_line:
            removed.constant.append((segment.time_ns(first), segment.time_ns(last)))
    if fill := constant + lines:
        data = data.astype(np.float64)
        for first, last in fill:
            data[first:last] = np.nan
    return data


def _split_at_gaps(segment: Segment) -> list[Segment]:
    if segment.data.dtype.kind != "f" or not (missing := np.isnan(segment.data)).any():
        return [segment]
    mended = segment.with_data(_mend(segment.data, missing, segment.rate_hz))
    return [mended.samples(first, last) for first, last in true_spans(~np.isnan(mended.data)).tolist()]


def _without_calibration(run: Segment, removed: _Removed) -> list[Segment]:
    if not (found := calibration_spans(run)):
        return [run]
    removed.calibration += [(run.time_ns(first), run.time_ns(last)) for first, last in found]
    kept = subtract(np.array([[0, len(run.data)]]), union(found))
    return [run.samples(first, last) for first, last in kept.tolist()]


def _mend(data: np.ndarray, missing: np.ndarray, rate_hz: float) -> np.ndarray:
    """Draw a line across each gap of a few samples, unless the level jumps there."""
    data = data.astype(np.float64)
    for first, last in true_spans(missing).tolist():
        if first == 0 or last == len(data) or last - first > max(MENDABLE_GAP_S * rate_hz, 1):
            continue
        before = data[max(first - NEIGHBOURS, 0) : first]
        if abs(data[last] - data[first - 1]) <= 3 * (np.fmax.reduce(before) - np.fmin.reduce(before)):
            data[first - 1 : last + 1] = np.linspace(data[first - 1], data[last], last - first + 2)
    return data
