"""Picking one chunk: read, align, run the model on its windows, stack, and describe the peaks."""

import sys
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeVar

import numpy as np

from quakeserve.archives.channels import read_sources
from quakeserve.catalogues.picks import PHASES, Pick, made_by
from quakeserve.client.model_source import model_settings
from quakeserve.client.picking.chunks import Chunk, curve_margin_s
from quakeserve.client.picking.pick_attributes import Annotation, extract_picks, stack_outputs
from quakeserve.client.picking.stacking import MAX_VIEWS, PickerSettings, View, average_views, trusted_spans
from quakeserve.common.errors import InputError, QuakeserveError, UnsuitableModelError
from quakeserve.common.notices import Notice
from quakeserve.common.times import SECOND_NS
from quakeserve.runtime.manifest import Manifest, Runner
from quakeserve.stations.codes import ChannelId
from quakeserve.stations.response import Response, unit_response
from quakeserve.waveforms.records import (
    AlignedRecord,
    apply_prefilter,
    build_records,
    model_input,
    plan_windows,
)
from quakeserve.waveforms.segments import Segment, clip, contains, covered, union

BATCH_WINDOWS = 16
# A record that meets a roll-out is scored again. Replicas that go on differing leave its version blank.
_TRIES_AT_ONE_VERSION = 3
CHUNKS_AT_ONCE = 2  # one is read and measured while the model works on the other

_Result = TypeVar("_Result")


@dataclass
class ChunkResult:
    picks: list[Pick] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    curves: list[Segment] = field(default_factory=list)
    seconds: float = 0.0  # of recorded data
    windows: int = 0
    gaps: int = 0
    retries: int = 0
    latencies_s: list[float] = field(default_factory=list)  # of each request to the model

    @property
    def failed(self) -> bool:
        return any(notice.kind == "failed" for notice in self.notices)


class _RunnerFailure(Exception):
    """Carries a fault of the model or its server past the handler for faults of one station's data."""


def picker_settings(
    manifest: Manifest, p_threshold: float | None = None, s_threshold: float | None = None
) -> PickerSettings:
    """A model's settings, with the user's thresholds in place of its own."""
    if [output.name for output in manifest.outputs] == ["picks"]:
        raise UnsuitableModelError(
            f"The model {manifest.name} returns a table for stock Triton clients; "
            f"choose {manifest.name.removesuffix('-picks')}."
        )
    chosen: dict[str, Any] = {}
    for name, threshold in (("p_threshold", p_threshold), ("s_threshold", s_threshold)):
        if threshold is not None:
            if not isinstance(threshold, int | float | np.floating) or not 0 < threshold <= 1:
                raise InputError(f"`{name}` is a probability above 0 and at most 1, not {threshold!r}.")
            chosen[name] = float(threshold)
    return model_settings(manifest, PickerSettings, "phase_probability", **chosen)


def parse_units(units: str | None) -> Response | None:
    response = None if units is None else unit_response(str(units))
    if units is not None and response is None:
        raise InputError(
            f"{units!r} is not a unit of ground motion; use m/s, m/s2 or m, or nm/s and the like."
        )
    return response


def check_views(views: int) -> int:
    if not isinstance(views, int | np.integer) or not 1 <= views <= MAX_VIEWS:
        raise InputError(f"`views` takes a whole number from 1 to {MAX_VIEWS}, not {views!r}.")
    return int(views)


def annotate_record(
    record: AlignedRecord,
    starts: np.ndarray,
    run: Callable[[np.ndarray], dict[str, np.ndarray]],
    settings: PickerSettings,
    batch_windows: int = BATCH_WINDOWS,
) -> Annotation:
    """Stack what `run` returns for the windows at `starts`, given to it a batch at a time."""
    filtered = apply_prefilter(record, settings.prefilter)
    batches = (starts[at : at + batch_windows] for at in range(0, len(starts), batch_windows))
    answered = ((batch, run(model_input(filtered, batch, settings.window_samples))) for batch in batches)
    return stack_outputs(record.data.shape[1], answered, settings)


@dataclass(frozen=True)
class Picker:
    """Safe to share between threads."""

    runner: Runner
    settings: PickerSettings
    units: Response | None = None
    keep_curves: bool = False
    views: int = 1

    def __post_init__(self) -> None:
        # Once glibc has freed a block this large it reuses such blocks, instead of mapping and faulting in
        # fresh pages for every chunk. The block is never touched, so it costs nothing.
        np.empty(31 << 20, np.uint8)

    def pick_chunk(self, chunk: Chunk) -> ChunkResult:
        """A fault in the data becomes a notice. A fault of the model or server is raised."""
        result = ChunkResult()
        try:
            segments, result.notices = read_sources(chunk.channel_sources, *chunk.read_ns)
            records, notices = build_records(
                segments, self.settings.sampling_rate_hz, chunk.epochs, self.units
            )
            del segments
            result.notices += notices
            for record in records:
                self._pick_record(record, chunk, result)
        except _RunnerFailure as failure:
            raise failure.args[0] from None
        except Exception as error:  # one bad station must not stop the rest
            reason = str(error) if isinstance(error, QuakeserveError) else f"{type(error).__name__}: {error}"
            result.notices.append(Notice("failed", str(chunk.sensor_id), reason))
        result.picks.sort(key=Pick.sort_key)
        return result

    def _pick_record(self, record: AlignedRecord, chunk: Chunk, result: ChunkResult) -> None:
        settings = self.settings
        rate_hz = record.rate_hz
        recorded = record.any_recorded
        owned = union([[record.sample_at(time_ns) for time_ns in span] for span in chunk.owned_ns.tolist()])
        first, last = int(owned[0, 0]), int(owned[-1, 1])
        owned_samples = int(covered(recorded, owned[:, 0], owned[:, 1]).sum())
        if not owned_samples:
            return
        if not len(trusted_spans(record.recorded, rate_hz)):
            reason = "too short, or too broken by gaps, to hold a pick; 2 s without a gap are needed"
            result.notices.append(Notice("skipped", str(record.sensor_id), reason))
            return
        if recorded[-1, 1] - recorded[0, 0] < settings.window_samples:
            reason = f"shorter than the model's {settings.window_samples / rate_hz:g} s window; padded"
            result.notices.append(Notice("warning", str(record.sensor_id), reason))

        def run(waveform: np.ndarray) -> dict[str, np.ndarray]:
            began = time.perf_counter()
            try:
                outputs = self.runner.run({"waveform": waveform})
            except Exception as error:
                raise _RunnerFailure(error) from error
            result.latencies_s.append(time.perf_counter() - began)
            versions.add(self.runner.manifest.version)
            return outputs

        views = [View.numbered(number, rate_hz) for number in range(self.views)]
        answer = run if self.views == 1 else partial(average_views, run, views=views)
        before, after = (round(margin_s * rate_hz) for margin_s in curve_margin_s(settings))
        starts = plan_windows(recorded, record.first_index, settings)
        starts = starts[covered(owned, starts - after, starts + settings.window_samples + before) > 0]
        batch_windows = min(BATCH_WINDOWS, self.runner.manifest.max_batch_size)
        for _ in range(_TRIES_AT_ONE_VERSION):
            manifest = self.runner.manifest
            versions = {manifest.version}
            annotation = annotate_record(record, starts, answer, settings, batch_windows)
            if len(versions) == 1:
                break

        picks = extract_picks(record, annotation, settings, first - 2, last + 2)
        picks = made_by(picks, manifest.name, manifest.version if len(versions) == 1 else None)
        inside = contains(chunk.owned_ns, [pick.time_ns for pick in picks])
        result.picks += [pick for pick, is_inside in zip(picks, inside, strict=True) if is_inside]
        result.seconds += owned_samples / rate_hz
        result.windows += len(starts)
        final = record.sample_at(chunk.last_data_ns - 60 * SECOND_NS)
        for runs in filter(len, record.recorded):
            ends = runs[:, 1] if runs[-1, 1] < final else runs[:-1, 1]
            result.gaps += int(contains(owned, ends).sum())
        if self.keep_curves:
            result.curves += _curve_segments(record, annotation.curves, chunk.owned_ns)


def _curve_segments(record: AlignedRecord, curves: np.ndarray, owned_ns: np.ndarray) -> Iterator[Segment]:
    """Channels such as HHP and HHS, with gaps where no component has data."""
    sensor_id = record.sensor_id
    for first, last in record.any_recorded.tolist():
        slot = next(slot for slot, runs in enumerate(record.recorded) if contains(runs, first))
        for phase, curve in zip(PHASES, curves, strict=True):
            channel = ChannelId(*sensor_id[:3], sensor_id.code + phase)
            whole = Segment(channel, record.time_ns(first, slot), record.rate_hz, curve[first:last])
            for start_ns, end_ns in clip(owned_ns, whole.start_ns, whole.end_ns).tolist():
                part = whole.samples(whole.sample_at(start_ns), whole.sample_at(end_ns))
                if len(part.data):
                    yield part


def following_rollouts(runner: Runner, work: Callable[[], _Result]) -> _Result:
    """Do `work`, and do it over if a server's model changes its settings meanwhile."""
    try:
        return work()
    except QuakeserveError as error:
        if not hasattr(runner, "refresh"):
            raise
        from quakeserve.client.remote import ModelChangedError

        if not isinstance(error, ModelChangedError):
            raise
        runner.refresh()
    return work()


def in_order(
    start: Callable[[Chunk], Callable[[], _Result]], chunks: Iterable[Chunk], depth: Callable[[], int]
) -> Iterator[_Result]:
    """Each chunk's result, with only `depth()` more begun. `start` returns a function that waits for one."""
    pending: deque[Callable[[], _Result]] = deque()
    for chunk in chunks:
        pending.append(start(chunk))
        while len(pending) > depth():
            yield pending.popleft()()
    while pending:
        yield pending.popleft()()


class ThreadPool:
    """Picks chunks in this process."""

    depth = CHUNKS_AT_ONCE

    def __init__(self, pick: Callable[[Chunk], ChunkResult]) -> None:
        self._pick = pick
        self._threads = ThreadPoolExecutor(CHUNKS_AT_ONCE, thread_name_prefix="quakeserve-pick")

    def submit(self, chunk: Chunk) -> Callable[[], ChunkResult]:
        return self._threads.submit(self._pick, chunk).result

    def close(self) -> None:
        # Ctrl-C does not wait for threads that wait for a server. Closing their runner ends them.
        self._threads.shutdown(wait=not isinstance(sys.exception(), KeyboardInterrupt), cancel_futures=True)
