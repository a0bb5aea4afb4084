"""What a run gives beside its picks: a summary, probability traces and a plot."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

import numpy as np
import pymseed

from quakeserve.archives.channels import read_sources
from quakeserve.catalogues.picks import Pick
from quakeserve.client.picking.chunks import Chunk, ChunkPlan
from quakeserve.client.picking.picker import ChunkResult
from quakeserve.common.atomic import atomic_path
from quakeserve.common.errors import in_callers_terms
from quakeserve.common.notices import Notice, count_of, shown_name
from quakeserve.common.times import SECOND_NS, format_time, without_times
from quakeserve.stations.sensors import SensorId
from quakeserve.waveforms.segments import Segment, cut_segments

if TYPE_CHECKING:
    import obspy

MAX_NOTICES = 100_000  # of a kind; more are only counted
_REASONS_SHOWN = 15
_SOURCES_SHOWN = 6
_KINDS = ("warning", "skipped", "failed")
_SPAN = re.compile(r"from (\S+Z) to (\S+Z)")

MAX_PLOT_SAMPLES = 30_000_000
_VERSION_2_CODE_LENGTHS = (2, 5, 2, 3)


@dataclass
class ArchiveSummary:
    """What `Client.pick_archive` scored, and what it did not. Printing it gives a short account.

    Attributes:
        model: The model's name and version.
        picks: How many picks there are of each phase.
        seconds_by_sensor: How much data was scored at each sensor.
        windows: How many windows the model was given.
        gaps: How many gaps the data had.
        retries: How many requests were sent again.
        chunks: How many pieces, each of one sensor, the run was cut into.
        resumed_chunks: How many of them an earlier run had finished.
        failed_chunks: How many of them failed. The same call tries those again.
        elapsed_s: How long the run took.
        empty_reason: Why nothing was scored, or None if something was.
        notices: Each `Notice` about data that was skipped, failed or doubtful, as the keys.
        notice_counts: How many notices there are of each kind: "warning", "skipped" and "failed".
    """

    model: str = ""
    picks: Counter[str] = field(default_factory=Counter)
    seconds_by_sensor: dict[str, float] = field(default_factory=dict)
    windows: int = 0
    gaps: int = 0
    retries: int = 0
    chunks: int = 0
    resumed_chunks: int = 0
    failed_chunks: int = 0
    elapsed_s: float = 0.0
    empty_reason: str | None = None
    notices: dict[Notice, None] = field(default_factory=dict)
    notice_counts: Counter[str] = field(default_factory=Counter)

    @property
    def seconds(self) -> float:
        """How much data was scored, over all sensors."""
        return sum(self.seconds_by_sensor.values())

    def _add(self, sensor_id: SensorId, result: ChunkResult, resumed: bool) -> None:
        self.picks.update(pick.phase for pick in result.picks)
        if result.seconds:
            self.seconds_by_sensor[str(sensor_id)] = (
                self.seconds_by_sensor.get(str(sensor_id), 0) + result.seconds
            )
        self.windows += result.windows
        self.gaps += result.gaps
        self.retries += result.retries
        self.chunks += 1
        self.resumed_chunks += resumed
        self.failed_chunks += result.failed
        self._note(result.notices)

    def _note(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            if notice not in self.notices:
                self.notice_counts[notice.kind] += 1
                if self.notice_counts[notice.kind] <= MAX_NOTICES:
                    self.notices[notice] = None

    def __str__(self) -> str:
        lines = [line for kind in _KINDS for line in self._notice_lines(kind)]
        if self.seconds:
            amount = f"{self.seconds / 3600:,.1f} h" if self.seconds >= 3600 else f"{self.seconds:.0f} s"
            sensors = count_of(len(self.seconds_by_sensor), "sensor")
            lines.append(
                f"Scored {amount} from {sensors} with {self.model} in "
                f"{self.elapsed_s:.1f} s: {self.picks['P']:,} P and {self.picks['S']:,} S picks, "
                f"{count_of(self.gaps, 'gap')}."
            )
            if not self.picks:
                lines.append("Nothing reached the thresholds; `p_threshold` and `s_threshold` lower them.")
        if self.resumed_chunks:
            lines.append(f"Resumed: {self.resumed_chunks:,} of {self.chunks:,} chunks were already done.")
        if self.retries:
            lines.append(f"Sent {count_of(self.retries, 'request')} again.")
        lines = [in_callers_terms(line) for line in lines]
        return "\n".join("".join(c if c.isprintable() else "?" for c in line) for line in lines)

    def _notice_lines(self, kind: str) -> list[str]:
        """One line for each reason, however many sources and times it concerns."""
        alike: dict[str, list[Notice]] = {}
        for notice in self.notices:
            if notice.kind == kind:
                alike.setdefault(without_times(notice.reason), []).append(notice)
        lines = []
        for notices in list(alike.values())[:_REASONS_SHOWN]:
            names = list(dict.fromkeys(shown_name(notice.source) for notice in notices))
            more = f" and {len(names) - _SOURCES_SHOWN:,} more" if len(names) > _SOURCES_SHOWN else ""
            lines.append(f"{kind}: {', '.join(names[:_SOURCES_SHOWN])}{more}: {_joint_reason(notices)}")
        if len(alike) > _REASONS_SHOWN:
            lines.append(f"{kind}: {self.notice_counts[kind]:,} in all; `report` lists them")
        return lines

    def to_json(self) -> str:
        """All of it, as the `report` file has it."""
        report = {name: value for name, value in vars(self).items() if name != "notices"}
        report["picks"] = {phase: self.picks[phase] for phase in "PS"}
        report["empty_reason"] = self.empty_reason and in_callers_terms(self.empty_reason)
        report["notices"] = [
            one._replace(reason=in_callers_terms(one.reason))._asdict() for one in self.notices
        ]
        return json.dumps(report, indent=1) + "\n"


def _joint_reason(notices: list[Notice]) -> str:
    """For notices that differ only in their times: the first one's reason, with spans that touch joined."""
    reasons = list(dict.fromkeys(notice.reason for notice in notices))
    others = len(reasons) - 1
    if spans := sorted(span for reason in reasons for span in _SPAN.findall(reason)[:1]):
        start, end = spans[0]  # ISO 8601 times sort as text
        for later_start, later_end in spans[1:]:
            if later_start <= end:
                end = max(end, later_end)
                others -= 1
        reasons[0] = _SPAN.sub(f"from {start} to {end}", reasons[0], count=1)
    return reasons[0] + (f" (and at {count_of(others, 'other time')}; `report` lists them)" if others else "")


# What a run writes beside its picks: probability traces and a plot.


def write_probabilities(folder: Path, chunk: Chunk, curves: Sequence[Segment]) -> None:
    """One float32 file a chunk, in miniSEED 2 unless the codes fit only version 3."""
    import obspy

    codes = curves[0].id
    fits = all(len(code) <= limit for code, limit in zip(codes, _VERSION_2_CODE_LENGTHS, strict=True))
    start = format_time(min(curve.start_ns for curve in curves))[:19].replace(":", "").replace("-", "")
    name = quote(f"{chunk.sensor_id}.{start}.mseed", safe="")
    with atomic_path(folder / (f"_{name}" if name.startswith(".") else name)) as scratch:
        if fits and "".join(codes).isascii():
            stream = obspy.Stream([curve.to_trace() for curve in curves])
            stream.write(str(scratch), format="MSEED", encoding="FLOAT32")
            return
        with pymseed.MS3TraceList() as traces, scratch.open("wb") as file:
            for curve in curves:
                source = pymseed.nslc2sourceid(*(quote(code).replace("_", "-") for code in curve.id))
                traces.add_data(
                    source, np.ascontiguousarray(curve.data), "f", curve.rate_hz, starttime=curve.start_ns
                )
            file.writelines(traces.generate(encoding=pymseed.DataEncoding.FLOAT32, format_version=3))


class PlotCollector:
    """Keeps what is needed to draw the start of a run: as much of it as one figure can show."""

    def __init__(self, plan: ChunkPlan) -> None:
        from quakeserve.client.picking.plots import MAX_PLOT_S, MAX_SECTION_ROWS

        self._sensor_ids: set[SensorId] = set(plan.archive.sensor_ids[:MAX_SECTION_ROWS])
        chunks = (chunk for chunk in plan if chunk.sensor_id in self._sensor_ids)
        self._start_ns = min(int(plan.archive.spans_ns(one)[0, 0]) for one in self._sensor_ids)
        samples_per_s = (
            3 * len(self._sensor_ids) * max(100, *(one.rate_hz for one in next(chunks).channel_sources))
        )
        self._end_ns = self._start_ns + round(min(MAX_PLOT_S, MAX_PLOT_SAMPLES / samples_per_s)) * SECOND_NS
        self._chunks: list[Chunk] = []
        self._picks: list[Pick] = []
        self._curves: list[Segment] = []
        self.whole = len(self._sensor_ids) == len(plan.archive.sensor_ids) and all(
            plan.archive.spans_ns(one)[-1, 1] <= self._end_ns + SECOND_NS for one in self._sensor_ids
        )

    def add(self, chunk: Chunk, result: ChunkResult) -> None:
        if chunk.sensor_id in self._sensor_ids and chunk.owned_ns[0, 0] < self._end_ns and result.seconds:
            self._chunks.append(chunk)
            self._picks += result.picks
            if len(self._sensor_ids) == 1:
                self._curves += result.curves

    def draw(self, path: Path, inventory: "obspy.Inventory | None") -> None:
        import obspy

        from quakeserve.client.picking.plots import plot_picks

        segments: list[Segment] = []
        for chunk in self._chunks:
            start_ns = int(chunk.owned_ns[0, 0])
            end_ns = min(int(chunk.owned_ns[-1, 1]), self._end_ns)
            segments += read_sources(chunk.channel_sources, start_ns, end_ns)[0]  # the run told the notices
        curves = cut_segments(self._curves, self._start_ns, self._end_ns)
        stream, probabilities = (obspy.Stream([one.to_trace() for one in own]) for own in (segments, curves))
        plot_picks(stream, self._picks, path, probabilities=probabilities, inventory=inventory)
