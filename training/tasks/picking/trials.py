"""Running a model on labelled traces or continuous data, and pairing its answers with the labels."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

import numpy as np
import obspy
import pandas as pd
from pydantic import Field

from quakeserve.archives.archive import Archive
from quakeserve.archives.selection import Selection
from quakeserve.catalogues.picks import PHASES, Pick
from quakeserve.client import Client
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.errors import InputError
from quakeserve.common.times import SECOND_NS
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.codes import StationIndex
from quakeserve.stations.inventory import read_inventory
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.response import unit_response
from quakeserve.stations.sensors import SensorId
from quakeserve.training.data.catalogue import read_reference, with_geometry
from quakeserve.training.data.continuous import read_continuous
from quakeserve.training.data.labelled import LabelledSet, LabelledTrace, open_labelled_set
from quakeserve.training.data.layouts import is_labelled_set
from quakeserve.training.data.splits import leading_events, split_keys
from quakeserve.training.metrics import match_times
from quakeserve.training.options import Options
from quakeserve.training.recipe import is_recipe, recipe_data
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.picking.augmentation import highpassed, tiled
from quakeserve.training.tasks.picking.datasets import cut_window
from quakeserve.training.tasks.picking.scores import VALUES, WIDE_TOLERANCE_S, comparison_row
from quakeserve.training.tasks.picking.sources import PickingData, open_source
from quakeserve.waveforms import segments
from quakeserve.waveforms.resampling import resample

RATE_HZ = 100.0
START = obspy.UTCDateTime(2020, 1, 1)

PIECE_NS = 3600 * SECOND_NS

_USABLE_OPTIONS = {"split", "skip_event_fraction", "max_traces"}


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
    automatic_picks: bool = False  # scores against the times that a set marks as automatic too
    true_amplitude: bool = True  # for traces in units of ground motion
    components: Literal["ZNE", "Z"] = "ZNE"
    rate_hz: float = Field(default=RATE_HZ, ge=10, le=1000)
    as_acceleration: bool = False
    noise: Path | None = None  # waveforms to mix in
    noise_snr_db: float = 10.0  # of the first second after P, over that noise


def is_labelled(path: Path) -> bool:
    """Whether `path` leads to labelled traces, and not to waveform files."""
    return is_recipe(path) or is_labelled_set(path)


def _selected_rows(
    path: Path, request: EvaluationRequest, options: PickerOptions
) -> Iterator[tuple[LabelledSet, np.ndarray]]:
    """A set's rows, or for a recipe the rows that it holds out."""
    if (data := recipe_data(PickingData, replace(request, paths=(path,)))) is not None:
        sources = [open_source(source, data) for source in data.sources]
        chosen = [(source.traces, source.validation_rows) for source in sources]
    else:
        traces = open_labelled_set(path)
        labels = traces.labels.assign(event=split_keys(traces.labels))
        labels = labels[~leading_events(labels.event, options.skip_event_fraction)]
        labels = labels if options.split is None else labels[labels.split == options.split]
        chosen = [
            (traces, labels.index[~request.trained.among(labels.event_key, labels.event, path)].to_numpy())
        ]
    for traces, rows in chosen:
        count = min(options.max_traces or len(rows), len(rows))
        yield traces, rows[np.linspace(0, len(rows), count, endpoint=False).astype(int)]


def selected_traces(request: EvaluationRequest, options: PickerOptions) -> list[tuple[LabelledSet, int]]:
    return [
        (traces, int(row))
        for path in request.paths
        for traces, rows in _selected_rows(path, request, options)
        for row in rows
    ]


def is_timed(label: pd.Series, phase: str, options: PickerOptions) -> bool:
    """Whether a row of labels has a time for `phase` that a picker can be judged by."""
    is_automatic = label[f"{phase.lower()}_automatic"] and not options.automatic_picks
    return not (label.model_labelled or label[f"{phase.lower()}_estimated"] or is_automatic)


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
    client: Client, request: EvaluationRequest, options: PickerOptions
) -> list[dict[str, Any]]:
    """The strongest pick of each phase in a trace is its answer, since a second event may be unlabelled."""
    noise = list(read_continuous([options.noise], RATE_HZ)) if options.noise else []
    work = selected_traces(request, options)
    rows = []
    for done, (traces, index) in enumerate(work, 1):
        label = traces.labels.iloc[index]
        trace = traces.trace(index, RATE_HZ)
        waveform = _degraded(trace, options, noise, index)
        request.on_progress(done, len(work))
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
                        phase, pick, reference_ns, truth, is_timed=is_timed(label, phase, options), **context
                    )
                )
            elif trace.is_noise and pick is not None:
                rows.append(comparison_row(phase, pick, None, {}, **context))
    return rows


# Picking continuous waveforms through the client, and pairing the picks with a reference catalogue.


def _snrs_db(archive: Archive, sensor_id: SensorId, times_ns: np.ndarray) -> np.ndarray:
    found = np.full(len(times_ns), np.nan)
    for hour in np.unique(times_ns // PIECE_NS).tolist():
        rows = np.flatnonzero(times_ns // PIECE_NS == hour)
        start_ns = int(times_ns[rows].min()) - 7 * SECOND_NS
        end_ns = int(times_ns[rows].max()) + 2 * SECOND_NS
        for record in archive.records(sensor_id, start_ns, end_ns, RATE_HZ):
            ratios_db = [snr_db(record.data, record.sample_at(int(time_ns))) for time_ns in times_ns[rows]]
            found[rows] = np.fmax(found[rows], ratios_db)
    return found


def _recorded(reference: pd.DataFrame, archive: Archive) -> dict[tuple[str, ...], pd.DataFrame]:
    """By the archive's network and station, the reference picks that it has data for, with `snr_db`."""
    sensors = StationIndex(archive.sensor_ids)
    parts = defaultdict(list)
    for station, picks in reference.groupby("station"):
        for sensor_id in sensors.find_name(str(station)):  # whose selected times do not overlap
            own = picks[segments.contains(archive.spans_ns(sensor_id), picks.time_ns.to_numpy())]
            parts[sensor_id[:2]].append(
                own.assign(snr_db=_snrs_db(archive, sensor_id, own.time_ns.to_numpy()))
            )
    return {codes: pd.concat(own) for codes, own in parts.items()}


def _paired(phase: str, reference: pd.DataFrame | None, picks: list[Pick]) -> list[dict[str, Any]]:
    """A row for each reference pick of one station and phase, and for each pick that answers to none."""
    rows = []
    unmatched = dict(enumerate(picks))
    if reference is not None:
        own = reference[reference.phase == phase]
        times_ns = np.array([pick.time_ns for pick in picks], np.int64)
        matches = match_times(own.time_ns.to_numpy(), times_ns, round(WIDE_TOLERANCE_S * SECOND_NS))
        for truth, match in zip(own[[*VALUES, "time_ns", "snr_db"]].to_dict("records"), matches, strict=True):
            pick = unmatched.pop(match, None)
            rows.append(comparison_row(phase, pick, truth["time_ns"], truth, snr_db=truth["snr_db"]))
    return rows + [comparison_row(phase, pick, None, {}) for pick in unmatched.values()]


def compare_continuous(
    client: Client, paths: tuple[Path, ...], options: PickerOptions, on_progress: Callable[[int, int], None]
) -> tuple[list[dict[str, Any]], list[str]]:
    """One sensor a station is picked at any time, since a reference has one pick an arrival."""
    archive = Archive(list(paths), Selection.parse(channels=options.channels))
    archive.require_data()
    inventory = None if options.inventory is None else read_inventory(options.inventory)
    notes = []
    recorded = {}
    if options.picks is not None:
        reference = read_reference([options.picks], [options.events] if options.events else [])
        reference = with_geometry(reference, None if inventory is None else StationPositions(inventory))
        recorded = _recorded(reference.picks, archive)
        scored = sum(map(len, recorded.values()))
        if not scored:
            raise InputError(
                f"No pick in {options.picks} falls within the waveforms. Do stations and times agree?"
            )
        notes += [f"{notice}." for notice in reference.notices]
        if scored < len(reference.picks):
            notes.append(
                f"{len(reference.picks) - scored} reference picks have no waveforms and are left out."
            )
        if reference.picks.model_labelled.any():
            notes.append("The reference has a model's picks, so these figures show agreement, not accuracy.")
        notes.append("Every unmatched pick counts against precision, though the reference may be incomplete.")
    elif options.events is not None:
        raise InputError("`events` describes the events of `picks`; give those too.")

    on_progress(0, 1)
    picks = client.pick(
        list(paths), inventory, options.p_threshold, options.s_threshold, channels=options.channels
    )
    made: dict[tuple[str, ...], list[Pick]] = defaultdict(list)
    kept = sorted(picks, key=lambda pick: -pick.probability)[: options.strongest]
    if len(kept) < len(picks):
        notes.append(f"Only the {len(kept)} strongest are scored, down to {kept[-1].probability:.3f}.")
    elif options.strongest is not None and len(picks) < options.strongest:
        notes.append("There are fewer picks than `strongest` asks for; lower the thresholds.")
    for pick in sorted(kept, key=Pick.sort_key):
        made[(*pick.codes[:2], pick.phase)].append(pick)
    stations = dict.fromkeys(sensor_id[:2] for sensor_id in archive.sensor_ids)
    rows = [
        row
        for codes in stations
        for phase in PHASES
        for row in _paired(phase, recorded.get(codes), made[(*codes, phase)])
    ]
    codes = ", ".join(sorted({sensor_id.code for sensor_id in archive.sensor_ids}))
    hours = picks.seconds / 3600
    length = f"{hours:.1f} sensor-hours" if hours >= 0.1 else f"{picks.seconds:.0f} sensor-seconds"
    summary = f"{len(picks)} picks in {length}, one sensor a station ({codes})."
    failures = [f"Not scored: {notice}" for notice in picks.skipped if notice.kind == "failed"]
    return rows, [summary, *failures, *notes]


# Scoring one of the paper's single-task models that gives a value for a window and no picks.


def compare_window_values(
    runner: Runner, request: EvaluationRequest, options: PickerOptions
) -> list[dict[str, Any]]:
    """Each trace with a P gives one window that holds it, cut as for validation."""
    if unusable := options.model_fields_set - _USABLE_OPTIONS:
        raise InputError(f"{', '.join(sorted(unusable))} needs a model that picks; leave it out.")
    settings = PickerSettings.model_validate(runner.manifest.settings)
    work = selected_traces(request, options)
    rows = []
    for done, (traces, index) in enumerate(work, 1):
        request.on_progress(done, len(work))
        trace = traces.trace(index, settings.sampling_rate_hz)
        if np.isnan(trace.p_sample):
            continue
        window = cut_window(trace, settings.window_samples, np.random.default_rng(index))
        outputs = runner.run({"waveform": np.ascontiguousarray(window.waveform[None])})
        values = {name: float(outputs[name][0, 0]) for name in VALUES if name in outputs}
        if "polarity_up" in values:
            values["polarity_up"] = float(values["polarity_up"] > 0.5)
        standard = trace if settings.sampling_rate_hz == RATE_HZ else traces.trace(index, RATE_HZ)
        context = {"source": traces.path.name, "snr_db": snr_db(standard.waveform, standard.p_sample)}
        row = comparison_row(
            "P", None, 0, {name: getattr(trace, name) for name in VALUES}, is_timed=False, **context
        )
        rows.append(row | values | {"magnitude_type": "model" if "magnitude" in values else ""})
    return rows
