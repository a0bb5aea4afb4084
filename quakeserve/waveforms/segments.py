"""Runs of evenly spaced samples from one channel, and the spans of time that they cover."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from quakeserve.common.errors import InputError
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.codes import ChannelId, clean_codes
from quakeserve.waveforms.headers import (
    StatedGain,
    stated_angles_deg,
    stated_gain,
    stated_position,
    stated_rate_hz,
)

if TYPE_CHECKING:
    from obspy import Stream, Trace

_FEW = 16  # up to this many, a Python loop is faster than NumPy's calls

QUALITY_CODES = " RDQM"  # miniSEED 2's letters, at the publication versions that miniSEED 3 gives them
_SINGLE_PRECISION = 2e-7  # a header's value may be one step off the nearest
# The rates that digitisers offer have no prime factor above 5.
_DIGITISER_RATES_HZ = [2**i * 3**j * 5**k for i in range(13) for j in range(3) for k in range(4)]


def true_spans(mask: np.ndarray) -> np.ndarray:
    """The runs of True in a one-dimensional mask."""
    padded = np.zeros(len(mask) + 2, bool)
    padded[1:-1] = mask
    return np.flatnonzero(padded[1:] != padded[:-1]).reshape(-1, 2)


def union(spans: ArrayLike, bridge: int = 0) -> np.ndarray:
    """Join spans that overlap, touch or lie at most `bridge` apart."""
    rows = np.asarray(spans, dtype=np.int64).reshape(-1, 2)
    if len(rows) < 2:
        return rows
    if len(rows) <= _FEW:
        joined: list[list[int]] = []
        for start, end in sorted(rows.tolist()):
            if joined and start <= joined[-1][1] + bridge:
                joined[-1][1] = max(joined[-1][1], end)
            else:
                joined.append([start, end])
        return np.array(joined, np.int64)
    rows = rows[np.argsort(rows[:, 0], kind="stable")]
    reach = np.maximum.accumulate(rows[:, 1])
    breaks = rows[1:, 0] > reach[:-1] + bridge
    return np.column_stack([rows[np.r_[True, breaks], 0], reach[np.r_[breaks, True]]])


def clip(spans: np.ndarray, start: int, end: int) -> np.ndarray:
    """The parts of disjoint spans between `start` and `end`."""
    first, last = spans[:, 1].searchsorted(start, "right"), spans[:, 0].searchsorted(end)
    return np.minimum(np.maximum(spans[first:last], start), end)


def subtract(spans: np.ndarray, removed: np.ndarray) -> np.ndarray:
    edges = np.union1d(spans, removed)
    pieces = np.column_stack([edges[:-1], edges[1:]])
    return union(pieces[contains(spans, pieces[:, 0]) & ~contains(removed, pieces[:, 0])])


def contains(spans: np.ndarray, points: ArrayLike) -> np.ndarray:
    return np.searchsorted(spans.ravel(), np.asarray(points), "right") % 2 == 1


def covered(spans: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """How much of each interval from `starts` to `ends` lies inside the disjoint spans."""
    if not len(spans):
        return np.zeros(np.shape(starts), np.int64)
    if len(spans) == 1:
        return np.maximum(np.minimum(ends, spans[0, 1]) - np.maximum(starts, spans[0, 0]), 0)
    totals = np.cumsum(spans[:, 1] - spans[:, 0])

    def before(points: np.ndarray) -> np.ndarray:
        last = spans[:, 0].searchsorted(points, "right") - 1
        return np.where(last < 0, 0, totals[last] - np.maximum(spans[last, 1] - points, 0))

    return before(ends) - before(starts)


def total_length(spans: np.ndarray) -> int:
    return int((spans[:, 1] - spans[:, 0]).sum())


@dataclass(frozen=True, eq=False)
class Segment:
    """`data` may be masked or hold NaN until it has been cleaned. It is never written to."""

    id: ChannelId
    start_ns: int
    rate_hz: float
    data: np.ndarray
    # From the file's own header, in SEED's convention: clockwise from north, and a dip of -90 is up.
    azimuth_deg: float | None = None
    dip_deg: float | None = None
    quality: int = 0  # of two copies that differ, the higher is believed
    calibrating: bool = False  # the recorder marked these samples as a calibration signal
    gain: StatedGain | None = None
    position: tuple[float, float, float] | None = None  # latitude, longitude and elevation in metres

    def time_ns(self, sample: int) -> int:
        return self.start_ns + round(int(sample) * SECOND_NS / self.rate_hz)

    @property
    def end_ns(self) -> int:
        """One sample interval after the last sample."""
        return self.time_ns(len(self.data))

    def sample_at(self, time_ns: int) -> int:
        """The first sample at or after a time, within 0 and the length."""
        sample = math.ceil((int(time_ns) - self.start_ns) * self.rate_hz / SECOND_NS - 1e-6)
        return min(max(sample, 0), len(self.data))

    def samples(self, first: int, last: int) -> "Segment":
        if first == 0 and last == len(self.data):
            return self
        return self.with_data(self.data[first:last], first)

    def with_data(self, data: np.ndarray, first: int = 0) -> "Segment":
        """The same channel with other samples, which begin at this segment's sample `first`."""
        if data is self.data and not first:
            return self
        return Segment(
            self.id,
            self.time_ns(first) if first else self.start_ns,
            self.rate_hz,
            data,
            self.azimuth_deg,
            self.dip_deg,
            self.quality,
            self.calibrating,
            self.gain,
            self.position,
        )

    def to_trace(self) -> "Trace":
        from obspy import Trace, UTCDateTime

        header: dict[str, Any] = self.id._asdict()
        header |= {"starttime": UTCDateTime(ns=self.start_ns), "sampling_rate": self.rate_hz}
        if self.azimuth_deg is not None:
            header.setdefault("sac", {})["cmpaz"] = self.azimuth_deg
        if self.dip_deg is not None:
            header.setdefault("sac", {})["cmpinc"] = self.dip_deg + 90
        if "sac" in header:
            header["sac"]["kcmpnm"] = self.id.channel
        if self.quality:
            header["mseed"] = {"dataquality": QUALITY_CODES[min(self.quality, len(QUALITY_CODES) - 1)]}
        if self.calibrating:
            header["calibrating"] = True
        if self.gain:
            header |= {"calib": self.gain.scale, "stated_gain": self.gain}
        if self.position:
            header["coordinates"] = dict(
                zip(("latitude", "longitude", "elevation"), self.position, strict=True)
            )
        return Trace(self.data, header)


def cut_segments(segments: Iterable[Segment], start_ns: int, end_ns: int) -> list[Segment]:
    """Views of the samples from `start_ns` up to, but not including, `end_ns`."""
    bounds = ((segment, segment.sample_at(start_ns), segment.sample_at(end_ns)) for segment in segments)
    return [segment.samples(first, last) for segment, first, last in bounds if last > first]


@lru_cache(maxsize=256)
def nominal_rate_hz(rate_hz: float) -> float:
    """Undo the rounding of a rate or its interval, to single precision, seven digits or microseconds."""
    if not math.isfinite(rate_hz) or rate_hz < 1e-9:
        return 0.0
    interval_us = 1e6 / rate_hz
    whole_us = round(interval_us)
    if whole_us % 10 and abs(interval_us - whole_us) < _SINGLE_PRECISION * interval_us:
        near_hz = [rate for rate in _DIGITISER_RATES_HZ if abs(1e6 / rate - whole_us) < 1]
        if len(near_hz) == 1 and whole_us > 200:  # shorter intervals lie too close together to tell
            return float(near_hz[0])
    simple_hz = float(Fraction(rate_hz).limit_denominator(100))
    if simple_hz:
        for interval_s in 1 / simple_hz, float(f"{1 / simple_hz:.6e}"):  # text formats keep seven digits
            if abs(interval_s * rate_hz - 1) < _SINGLE_PRECISION:
                return simple_hz
    return rate_hz


def _segment_from_trace(trace: "Trace", is_as_read: bool) -> Segment:
    """A view of the trace. Text and other samples that are not real numbers get a rate of zero."""
    stats = trace.stats
    codes = clean_codes(*(str(stats[name]) for name in ChannelId._fields))
    rate_hz = nominal_rate_hz(stated_rate_hz(stats)) if trace.data.dtype.kind in "iuf" else 0.0
    azimuth_deg, dip_deg = stated_angles_deg(stats, codes.channel, is_as_read)
    if not codes.channel:
        codes = codes._replace(channel=_component_from_angles(azimuth_deg, dip_deg))
    quality = max(QUALITY_CODES.find(str(stats.get("mseed", {}).get("dataquality"))), 0)
    calibrating = bool(stats.get("calibrating"))
    return Segment(
        codes,
        int(stats.starttime.ns),
        rate_hz,
        trace.data,
        azimuth_deg,
        dip_deg,
        quality,
        calibrating,
        stated_gain(trace, is_as_read),
        stated_position(stats),
    )


def segments_from_stream(
    stream: "Stream | Trace | Iterable[Trace]", is_as_read: bool = False
) -> list[Segment]:
    """`is_as_read` says that nobody can have changed the traces since their file was read."""
    from obspy import Stream, Trace

    traces = [stream] if isinstance(stream, Trace) else stream
    if not isinstance(traces, Stream | list | tuple) or not all(isinstance(one, Trace) for one in traces):
        raise InputError(
            f"Expected an ObsPy Stream, not {type(stream).__name__}; "
            "read a file with obspy.read or quakeserve.waveforms.read_waveforms."
        )
    return _number_unnamed([_segment_from_trace(trace, is_as_read) for trace in traces])


def _component_from_angles(azimuth_deg: float | None, dip_deg: float | None) -> str:
    """A name for an unnamed channel, such that three at right angles get three names."""
    if dip_deg is not None and abs(dip_deg) > 60:
        return "Z"
    if azimuth_deg is None:
        return ""
    if azimuth_deg in (0, 90):
        return "N" if azimuth_deg == 0 else "E"
    return "1" if azimuth_deg % 180 < 90 else "2"


def _number_unnamed(segments: list[Segment]) -> list[Segment]:
    """Unnamed traces that start together, as in SEG-Y, are different channels: 1, 2, 3 and so on."""
    together = Counter((one.id, one.start_ns) for one in segments if not one.id.channel)
    seen: Counter[tuple[ChannelId, int]] = Counter()
    numbered = []
    for segment in segments:
        key = segment.id, segment.start_ns
        if together[key] > 1:
            seen[key] += 1
            code = str(seen[key]) if together[key] <= 3 else f"#{seen[key]}"
            segment = replace(segment, id=segment.id._replace(channel=code))
        numbered.append(segment)
    return numbered
