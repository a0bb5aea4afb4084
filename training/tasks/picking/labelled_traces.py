"""Picking each trace of labelled sets through the client, optionally as a poorer station would record it."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, Literal

import numpy as np
import obspy
from pydantic import Field

from quakeserve.client import Client
from quakeserve.training.data.continuous import read_continuous
from quakeserve.training.data.labelled import LabelledSet, LabelledTrace
from quakeserve.training.data.layouts import is_labelled_set, open_labelled_set
from quakeserve.training.data.splits import leading_events
from quakeserve.training.held_out import is_recipe, recipe_data
from quakeserve.training.options import Options
from quakeserve.training.tasks.picking.comparison import VALUES, comparison_row
from quakeserve.training.tasks.picking.events import highpassed
from quakeserve.training.tasks.picking.noise import tiled
from quakeserve.training.tasks.picking.options import PickingData
from quakeserve.training.tasks.picking.sources import open_source
from quakeserve.waveforms.resampling import resample
from quakeserve.waveforms.response import unit_response

RATE_HZ = 100.0
START = obspy.UTCDateTime(2020, 1, 1)


class PickerOptions(Options):
    p_threshold: float | None = None
    s_threshold: float | None = None
    # For waveforms:
    picks: Path | None = None
    events: Path | None = None
    inventory: Path | tuple[Path, ...] | None = None
    channels: str = "?H,?P,?L,*"  # one sensor a station is scored: the first of these that has data
    strongest: int | None = Field(default=None, ge=1)  # only so many picks, the most probable, are scored
    # For labelled sets:
    split: str | None = None  # a value of the set's own `split` column
    # Leaves out the events that a recipe with this `event_fraction` uses.
    skip_event_fraction: float = Field(default=0.0, ge=0, lt=1)
    max_traces: int | None = Field(default=None, ge=1)  # from each set, evenly spread
    true_amplitude: bool = True  # for traces in units of ground motion
    components: Literal["ZNE", "Z"] = "ZNE"
    rate_hz: float = Field(default=RATE_HZ, ge=10, le=1000)
    as_acceleration: bool = False
    noise: Path | None = None  # waveforms to mix in
    noise_snr_db: float = 10.0  # of the first second after P, over that noise


def is_labelled(path: Path) -> bool:
    """Whether `path` leads to labelled traces, and not to waveform files."""
    return is_recipe(path) or is_labelled_set(path)


def selected_rows(path: Path, options: PickerOptions) -> Iterator[tuple[LabelledSet, np.ndarray]]:
    """A set's rows, or for a recipe the rows that it holds out."""
    if (data := recipe_data(PickingData, [path])) is not None:
        sources = [open_source(source, data) for source in data.sources]
        chosen = [(source.traces, source.validation_rows) for source in sources]
    else:
        traces = open_labelled_set(path)
        wanted = ~leading_events(traces.labels.event_id, options.skip_event_fraction)
        chosen = [
            (traces, np.flatnonzero(wanted & (options.split is None or traces.labels.split == options.split)))
        ]
    for traces, rows in chosen:
        count = min(options.max_traces or len(rows), len(rows))
        yield traces, rows[np.linspace(0, len(rows), count, endpoint=False).astype(int)]


def selected_traces(paths: tuple[Path, ...], options: PickerOptions) -> list[tuple[LabelledSet, int]]:
    return [
        (traces, int(row)) for path in paths for traces, rows in selected_rows(path, options) for row in rows
    ]


def onset_powers(waveform: np.ndarray, sample: float) -> tuple[float, float]:
    """Mean square in the second after an arrival and in the three before, of [components, samples]."""
    if not 50 <= sample < waveform.shape[1] - 20:
        return np.nan, np.nan
    onset = int(sample)
    power = np.square(highpassed(waveform[:, max(onset - 600, 0) : onset + 100].astype(float))).sum(0)
    at = min(onset, 600)
    return float(power[at:].mean()), float(power[max(at - 320, 0) : at - 20].mean())


def snr_db(waveform: np.ndarray, sample: float) -> float:
    after, before = onset_powers(waveform, sample)
    return float(10 * np.log10(after / before)) if before > 0 and after > 0 else np.nan


def _degraded(trace: LabelledTrace, options: PickerOptions, noise: list[np.ndarray], seed: int) -> np.ndarray:
    waveform = trace.waveform.astype(float)
    if options.as_acceleration:
        waveform = np.diff(waveform, prepend=waveform[:, :1]) * RATE_HZ
    if options.components == "Z":
        waveform[1:] = 0
    if noise and (signal := onset_powers(waveform, trace.p_sample)[0]) > 0:
        rng = np.random.default_rng(seed)
        record = noise[rng.integers(len(noise))]
        added = tiled(record, waveform.shape[1], int(rng.integers(record.shape[1]))) * waveform.any(
            1, keepdims=True
        )
        power = np.square(highpassed(added)).sum(0).mean()
        waveform += added * np.sqrt(signal / (power + 1e-30) / 10 ** (options.noise_snr_db / 10))
    return waveform


def _stream(waveform: np.ndarray, oriented: bool, rate_hz: float) -> obspy.Stream:
    header = {"network": "XX", "station": "SET", "starttime": START, "sampling_rate": rate_hz}
    return obspy.Stream(
        obspy.Trace(resample(samples, RATE_HZ, rate_hz), {**header, "channel": f"HH{component}"})
        for component, samples in zip("ZNE" if oriented else "Z12", waveform, strict=True)
        if samples.any()
    )


def compare_labelled(
    client: Client, paths: tuple[Path, ...], options: PickerOptions, on_progress: Callable[[int, int], None]
) -> list[dict[str, Any]]:
    """The strongest pick of each phase in a trace is its answer, since a second event may be unlabelled."""
    noise = list(read_continuous([options.noise], RATE_HZ)) if options.noise else []
    work = selected_traces(paths, options)
    rows = []
    for done, (traces, index) in enumerate(work, 1):
        label = traces.labels.iloc[index]
        trace = traces.trace(index, RATE_HZ)
        waveform = _degraded(trace, options, noise, index)
        on_progress(done, len(work))
        if not waveform.any():
            continue
        is_true = options.true_amplitude and not options.as_acceleration and unit_response(label.units)
        units = label.units if is_true else None
        stream = _stream(waveform, label.oriented, options.rate_hz)
        picks = client.pick(stream, None, options.p_threshold, options.s_threshold, units=units)
        truth = {name: getattr(trace, name) for name in VALUES}
        context = {"source": traces.path.name, "snr_db": snr_db(waveform, trace.p_sample)}
        for phase, sample in (("P", trace.p_sample), ("S", trace.s_sample)):
            pick = max(picks.select(phase=phase), key=lambda pick: pick.probability, default=None)
            if 0 <= sample < waveform.shape[1]:
                reference_ns = START.ns + round(sample / RATE_HZ * 1e9)
                rows.append(
                    comparison_row(
                        phase, pick, reference_ns, truth, is_timed=not label.model_labelled, **context
                    )
                )
            elif trace.is_noise and pick is not None:
                rows.append(comparison_row(phase, pick, None, {}, **context))
    return rows
