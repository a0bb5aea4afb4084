"""The two passes over a sensor's data, and running their windows through the model."""

import threading
import time
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np

from quakeserve.catalogues.picks import PHASES, Pick, made_by
from quakeserve.client.live.buffer import Hole, log
from quakeserve.client.live.sensor import (
    CONTEXT_S,
    EDGE_S,
    Answer,
    Entry,
    Message,
    PassContext,
    PendingPasses,
    Sensor,
)
from quakeserve.client.metrics import Metrics
from quakeserve.client.picking.pick_attributes import (
    PER_PICK_OUTPUTS,
    Annotation,
    MeasuredPick,
    bears_out,
    measure_picks,
    stack_outputs,
    values_at,
)
from quakeserve.client.picking.stacking import PickerSettings, find_peaks
from quakeserve.client.remote import AccessDeniedError, ModelChangedError, RemoteError
from quakeserve.common.backoff import Backoff
from quakeserve.common.errors import InputError, ModelError, QuakeserveError, in_callers_terms
from quakeserve.common.times import EARLIEST_NS, SECOND_NS
from quakeserve.runtime.manifest import Runner
from quakeserve.waveforms import amplitudes
from quakeserve.waveforms.records import (
    AlignedRecord,
    apply_prefilter,
    build_records,
    grid_starts_around,
    model_input,
    plan_windows,
)
from quakeserve.waveforms.resampling import grid_index, grid_time_ns
from quakeserve.waveforms.segments import union

BATCH_WINDOWS = 16
BACKOFF_S = (0.5, 10.0)  # the first wait and the longest
_USED_OUTPUTS = ("phase_probability", *PER_PICK_OUTPUTS)

LEAST_AFTER_ONSET_S = 1.0  # of data, for an early pick
LOOK_BACK_S = 6.0  # before the end of the last early pass; older peaks are left to the final pass
AMPLITUDE_AFTER_S = amplitudes.SIGNAL_S + 0.25  # the last samples ring when filtered
AFTER_S_ONSET_S = 2.0  # of data, before distance and magnitude are given


class StoppedError(QuakeserveError):
    """The run was told to stop while the model could not be reached."""


class Scorer:
    """Runs the model in a thread of its own, so that the next windows are cut meanwhile.

    Raises ModelChangedError and AccessDeniedError. Any other fault of the server is waited out.
    """

    def __init__(self, runner: Runner, metrics: Metrics, stop: threading.Event) -> None:
        self._runner = runner
        self._metrics = metrics
        self._stop = stop
        self._retries_counted = 0
        self._backoff = Backoff(*BACKOFF_S)
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="quakeserve-model")
        self._is_closed = False

    def submit(self, windows: Sequence[np.ndarray]) -> Future[list[Answer | None]]:
        """None stands for a window that the model cannot take."""
        return self._thread.submit(self._score, windows)

    def close(self) -> None:
        self._is_closed = True
        self._thread.shutdown(cancel_futures=True)

    def _score(self, windows: Sequence[np.ndarray]) -> list[Answer | None]:
        size = min(BATCH_WINDOWS, self._runner.manifest.max_batch_size)
        answers = []
        for at in range(0, len(windows), size):
            answers += self._score_batch(np.stack(windows[at : at + size]))
        return answers

    def refresh(self) -> None:
        while True:
            try:
                self._runner.refresh()  # type: ignore[attr-defined]  # only a remote model changes
                return
            except AccessDeniedError:
                raise
            except RemoteError as error:
                self._back_off(error)

    def _score_batch(self, batch: np.ndarray) -> list[Answer | None]:
        while True:
            try:
                return list(self._run(batch))
            except (AccessDeniedError, ModelChangedError):
                raise
            except (InputError, ModelError, RemoteError) as error:
                self._metrics.failures.inc()
                if isinstance(error, InputError | ModelError) and self._answers_silence(batch):
                    break
                self._back_off(error)
        if len(batch) > 1:
            return [answer for window in batch for answer in self._score_batch(window[None])]
        try:
            return list(self._run(batch))  # the model may have been mended since
        except (InputError, ModelError):
            return [None]
        except (AccessDeniedError, ModelChangedError):
            raise
        except RemoteError:
            return self._score_batch(batch)

    def _answers_silence(self, batch: np.ndarray) -> bool:
        """Tells a fault of the data from a fault of the model."""
        try:
            self._runner.run({"waveform": np.zeros_like(batch[:1])})
        except QuakeserveError:
            return False
        return True

    def _run(self, batch: np.ndarray) -> list[Answer]:
        began_s = time.perf_counter()
        try:
            outputs = self._runner.run({"waveform": batch})
        finally:
            retries = getattr(self._runner, "retries", 0)
            self._metrics.retries.inc(retries - self._retries_counted)
            self._retries_counted = retries
        self._metrics.compute_latency.observe(time.perf_counter() - began_s)
        self._metrics.windows.inc(len(batch))
        if self._backoff.failures:
            log.info("The model answers again.")
            self._backoff.reset()
        used = [name for name in _USED_OUTPUTS if name in outputs]
        version = {"model_version": np.array(self._runner.manifest.version)}
        return [{name: outputs[name][row] for name in used} | version for row in range(len(batch))]

    def _back_off(self, error: QuakeserveError) -> None:
        log.warning("%s The data wait.", in_callers_terms(str(error)))
        if self._stop.wait(self._backoff.next_wait_s()) or self._is_closed:
            raise StoppedError(
                "Stopped while the model was out of reach; with a state file, the same command takes up "
                "the data that were waiting."
            ) from error
        self._metrics.retries.inc()


# The two passes over a sensor's data. Each cuts its windows, and is later given the model's answers.
#
# An `EarlyPass` runs one window that ends at the newest sample, for picks that are seconds old. A `FinalPass`
# runs the very windows of a batch run and stacks them, so final picks are those that the archive would give.


def _after_onset_s(settings: PickerSettings) -> float:
    """A curve that is still rising where the blind end cuts it off has no peak yet."""
    return max(LEAST_AFTER_ONSET_S, settings.blind_samples[1] / settings.sampling_rate_hz + 0.25)


def _context(sensor: Sensor, due: PendingPasses, model: str) -> PassContext:
    return PassContext(model, due.newest_ns, round(sensor.settings.peak_spacing_s * SECOND_NS))


def _windows(record: AlignedRecord, starts: Sequence[int], settings: PickerSettings) -> list[np.ndarray]:
    if not starts:
        return []
    filtered = apply_prefilter(record, settings.prefilter)
    return list(model_input(filtered, np.array(starts), settings.window_samples))


def _annotation(
    record: AlignedRecord, starts: Sequence[int], answers: Sequence[Answer], settings: PickerSettings
) -> Annotation:
    outputs = {name: np.array([answer[name] for answer in answers]) for name in answers[0]}
    return stack_outputs(record.data.shape[1], [(np.array(starts), outputs)], settings)


class _News(NamedTuple):
    """A peak that an early pass has something to say about."""

    sample: int
    phase: str
    entry: Entry | None  # if it has been announced
    measured: bool


class EarlyPass:
    """With `holding`, a pick is announced only once its amplitudes can be measured."""

    def __init__(self, sensor: Sensor, due: PendingPasses, end_ns: int, model: str, holding: bool) -> None:
        self.sensor = sensor
        self._end_ns = end_ns
        self._context = _context(sensor, due, model)
        settings = sensor.settings
        self._after_onset_s = max(_after_onset_s(settings), AMPLITUDE_AFTER_S if holding else 0.0)
        context_s = CONTEXT_S if settings.prefilter else EDGE_S
        segments = sensor.buffer.segments(end_ns - round((sensor.window_s + context_s) * SECOND_NS), end_ns)
        # Notices are left to the final pass, which sees more of the data.
        records, _ = build_records(segments, settings.sampling_rate_hz, sensor.epochs)
        self.windows: list[np.ndarray] = []
        if records:
            self._record = records[-1]
            self._start = max(self._record.data.shape[1] - settings.window_samples, 0)
            self.windows = _windows(self._record, [self._start], settings)

    def finish(self, answers: Sequence[Answer | None]) -> list[Message]:
        sensor = self.sensor
        settings = sensor.settings
        ledger = sensor.ledger
        since_ns = max(sensor.early_pass_ns - round(LOOK_BACK_S * SECOND_NS), ledger.horizon_ns)
        sensor.early_pass_ns = self._end_ns
        if not answers or answers[0] is None:
            return []
        record = self._record
        rate_hz = settings.sampling_rate_hz
        first = max(record.sample_at(since_ns), self._start + settings.blind_samples[0] + 1)
        thresholds = settings.p_threshold, settings.s_threshold
        recent = answers[0]["phase_probability"][:, first - self._start :]
        unmeasured = any(entry.pick.phase == "P" and not entry.measured for entry in ledger.entries)
        if not unmeasured and recent.max(initial=0) < min(thresholds):
            return []

        annotation = _annotation(record, [self._start], [answers[0]], settings)
        version = int(answers[0]["model_version"])
        last = record.data.shape[1] - round(self._after_onset_s * rate_hz)
        spacing = max(round(settings.peak_spacing_s * rate_hz), 1)
        peaks = {
            phase: [sample for sample in find_peaks(curve, threshold, spacing).tolist() if sample < last]
            for phase, curve, threshold in zip(PHASES, annotation.curves, thresholds, strict=True)
        }
        in_order = sorted((sample, phase) for phase in PHASES for sample in peaks[phase])
        news = [self._news(annotation, sample, phase, first, peaks["S"]) for sample, phase in in_order]
        messages = []
        for _, neighbours in groupby(news, key=bool):
            if wanted := list(filter(None, neighbours)):
                messages += self._report(annotation, wanted, version)
        return messages

    def _news(
        self, annotation: Annotation, sample: int, phase: str, first: int, s_samples: list[int]
    ) -> _News | None:
        """A peak is announced from sample `first` on, and a P is updated once it can be measured."""
        time_ns = grid_time_ns(self._record.first_index + sample, self._record.rate_hz)
        entry = self.sensor.ledger.find(phase, time_ns, self._context)
        if (sample < first) if entry is None else entry.measured:
            return None
        measured = phase == "S" or self._can_measure(annotation, sample, s_samples)
        return _News(sample, phase, entry, measured) if entry is None or measured else None

    def _report(self, annotation: Annotation, news: list[_News], version: int) -> list[Message]:
        """Peaks with no other between them are measured together, which costs little more than one."""
        ledger = self.sensor.ledger
        record = self._record
        found = measure_picks(record, annotation, self.sensor.settings, news[0].sample, news[-1].sample + 1)
        messages = []
        for one in found:
            sample = record.sample_at(one.pick.time_ns)  # or the one before, if the channel is off the grid
            for peak in news:
                if peak.phase != one.pick.phase or abs(peak.sample - sample) > 1:
                    continue
                pick = self._without_guesses(one, peak.sample, peak.measured)
                pick = replace(pick, model=self._context.model, model_version=version)
                if peak.entry is None:
                    messages.append(ledger.announce(pick, self._context, measured=peak.measured))
                elif not peak.entry.measured:
                    messages.append(ledger.update(peak.entry, pick, self._context))
        return messages

    def _can_measure(self, annotation: Annotation, sample: int, s_samples: list[int]) -> bool:
        """Whether the S of this P has passed, and with it the span that a magnitude is read from."""
        values = values_at(annotation, sample, self.sensor.settings)
        rate_hz = self._record.rate_hz
        distance_km = max(values.get("distance_km", 0.0), 0.0)
        delays_s = [(later - sample) / rate_hz for later in s_samples if later > sample]
        if "distance_km" in values:
            delays_s = [delay_s for delay_s in delays_s if bears_out(delay_s, distance_km)]
        if not delays_s or not values.keys() & {"magnitude", "distance_km"}:
            return False
        needed_s = max(amplitudes.magnitude_span_s(distance_km), delays_s[0] + AFTER_S_ONSET_S)
        return self._record.data.shape[1] >= sample + needed_s * rate_hz

    def _without_guesses(self, found: MeasuredPick, sample: int, measured: bool) -> Pick:
        pick = found.pick
        if not measured:
            pick = replace(
                pick, magnitude=None, magnitude_type=None, distance_km=None, distance_uncertainty_km=None
            )
        if not measured or found.until_ns > self._end_ns:
            pick = replace(pick, wood_anderson_nm=None)
        if self._record.data.shape[1] - sample < amplitudes.SIGNAL_S * self._record.rate_hz:
            pick = replace(pick, amplitude_m_s=None, period_s=None)
        return pick


class FinalPass:
    def __init__(self, sensor: Sensor, due: PendingPasses, end_ns: int, model: str) -> None:
        self.sensor = sensor
        self._closing = due.closing
        self._context = _context(sensor, due, model)
        settings = sensor.settings
        rate_hz = settings.sampling_rate_hz
        segments = sensor.buffer.segments(EARLIEST_NS, due.newest_ns if due.closing else end_ns)
        records, self.notices = build_records(segments, rate_hz, sensor.epochs)
        self._spacing = max(round(settings.peak_spacing_s * rate_hz), 1)
        # Grid indices: the curves are wanted from `_first`, and no later window will change them before
        # `_complete`.
        self._first = grid_index(sensor.ledger.horizon_ns, rate_hz)
        end = grid_index(end_ns, rate_hz)
        if due.closing:
            self._complete = end - round(_after_onset_s(settings) * rate_hz)
        else:
            self._complete = self._first_unfilled_window(end)

        self._plans: list[tuple[AlignedRecord, list[int]]] = []
        self._asked: list[int] = []
        self.holes: list[Hole] = []
        self.windows: list[np.ndarray] = []
        for record in records:
            starts = plan_windows(record.any_recorded, record.first_index, settings) + record.first_index
            if record is records[-1] and not due.closing:
                starts = self._drop_unfilled(record, starts, end)
            reaching = starts[starts + settings.window_samples > self._first - self._spacing].tolist()
            new = [start for start in reaching if start not in sensor.answers]
            self._plans.append((record, reaching))
            self._asked += new
            self.windows += _windows(record, [start - record.first_index for start in new], settings)

    def _first_unfilled_window(self, end: int) -> int:
        settings = self.sensor.settings
        edge = round(EDGE_S * settings.sampling_rate_hz)
        return grid_starts_around(end - edge - settings.window_samples, settings)[1]

    def _drop_unfilled(self, record: AlignedRecord, starts: np.ndarray, end: int) -> np.ndarray:
        """Leave out the windows that data yet to come would move or add to."""
        bridge = self.sensor.settings.window_samples // 2
        first, last = (union(record.any_recorded, bridge)[-1] + record.first_index).tolist()
        if last + bridge < end:
            return starts
        unfilled = self._first_unfilled_window(last)
        edge = round(EDGE_S * record.rate_hz)
        if first + self.sensor.settings.window_samples > last - edge:  # not even one window since a gap
            self._complete = min(self._complete, first)
            return starts[starts < first]
        self._complete = min(self._complete, unfilled)
        last_filled = grid_starts_around(unfilled - 1, self.sensor.settings)[0]
        return starts[(starts <= first) | (starts <= last_filled)]

    def finish(self, answers: Sequence[Answer | None]) -> list[Message]:
        sensor = self.sensor
        settings = sensor.settings
        rate_hz = settings.sampling_rate_hz
        known = sensor.answers
        for start, answer in zip(self._asked, answers, strict=True):
            if answer is not None:  # copied, or it would keep its whole batch alive
                known[start] = {name: values.copy() for name, values in answer.items()}
        found: list[MeasuredPick] = []
        examined = []
        version = None  # of the newest window, if a roll-out came among them
        last = self._complete - self._spacing
        for record, planned in self._plans:
            origin = record.first_index
            if starts := [start for start in planned if start in known]:
                examined += (record.any_recorded + origin).tolist()
                version = int(known[starts[-1]]["model_version"])
                relative = [start - origin for start in starts]
                annotation = _annotation(record, relative, [known[start] for start in starts], settings)
                until = None if self._closing else last - origin
                found += measure_picks(record, annotation, settings, self._first - origin, until)

        horizon_ns = grid_time_ns(last, rate_hz)
        picks = made_by((one.pick for one in found), self._context.model, version)
        if self._closing:
            self.holes = sensor.take_holes(self._context.newest_ns)
            sensor.buffer.need_no_more()
        else:
            # A pick waits until the curves are complete over the span of its amplitude, which a P can end.
            sample_ns = round(SECOND_NS / rate_hz)
            held_ns = [one.pick.time_ns - 2 * sample_ns for one in found if one.until_ns > horizon_ns]
            horizon_ns = min([horizon_ns, *held_ns])
            picks = [pick for pick in picks if pick.time_ns < horizon_ns + sample_ns]
            self.holes = sensor.take_holes(horizon_ns)

        def was_examined(time_ns: int) -> bool:
            return any(first <= grid_index(time_ns, rate_hz) < last for first, last in examined)

        messages = sensor.ledger.settle(picks, horizon_ns, self._context, was_examined, self._closing)
        needed = grid_index(sensor.ledger.horizon_ns, rate_hz) - self._spacing - settings.window_samples
        kept = () if self._closing else (start for start in known if start > needed)
        sensor.answers = {start: known[start] for start in kept}
        sensor.forget_settled()
        return messages
