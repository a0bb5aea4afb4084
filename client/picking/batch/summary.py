"""What a run scored, and what it did not."""

import json
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from quakeserve.client.picking.picker import ChunkResult
from quakeserve.common.arguments import in_callers_terms
from quakeserve.common.notices import Notice, shown_name
from quakeserve.common.tally import count_of
from quakeserve.common.times import without_times
from quakeserve.waveforms.sensors import SensorId

MAX_NOTICES = 100_000  # of a kind; more are only counted
_REASONS_SHOWN = 15
_SOURCES_SHOWN = 6
_KINDS = ("warning", "skipped", "failed")
_SPAN = re.compile(r"from (\S+Z) to (\S+Z)")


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
