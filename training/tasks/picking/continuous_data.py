"""Picking continuous waveforms through the client, and pairing the picks with a reference catalogue."""

from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from quakeserve.client import Client
from quakeserve.common.errors import InputError
from quakeserve.common.times import SECOND_NS
from quakeserve.training.data.catalogue import read_reference, with_geometry
from quakeserve.training.metrics import match_times
from quakeserve.training.tasks.picking.comparison import VALUES, WIDE_TOLERANCE_S, comparison_row
from quakeserve.training.tasks.picking.labelled_traces import RATE_HZ, PickerOptions, snr_db
from quakeserve.waveforms import spans
from quakeserve.waveforms.archive import Archive
from quakeserve.waveforms.codes import StationIndex
from quakeserve.waveforms.inventory import read_inventory
from quakeserve.waveforms.picks import PHASES, Pick
from quakeserve.waveforms.positions import StationPositions
from quakeserve.waveforms.selection import Selection
from quakeserve.waveforms.sensors import SensorId

PIECE_NS = 3600 * SECOND_NS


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
            own = picks[spans.contains(archive.spans_ns(sensor_id), picks.time_ns.to_numpy())]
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
