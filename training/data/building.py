"""From a centre's archive and catalogue to one labelled set that every family can train on."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from quakeserve.archives.archive import SETTLING_NS, Archive, station_window
from quakeserve.archives.fdsn import DataCentre, Request, channel_patterns
from quakeserve.archives.selection import Selection
from quakeserve.archives.set_writer import SetWriter
from quakeserve.client.shaking.inputs import CODA_S, LEAST_RECORDED_SHARE, SLOW_WAVE_KM_S
from quakeserve.common.errors import InputError
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.times import SECOND_NS, format_time
from quakeserve.stations.codes import PLACEHOLDER_NETWORKS, ChannelId, StationIndex, split_station
from quakeserve.stations.inventory import ChannelEpoch, InventoryLike, read_inventory
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.response import Response
from quakeserve.stations.sensors import SensorId
from quakeserve.training.data.catalogue import ReferencePicks, read_reference, with_geometry
from quakeserve.training.data.event_records import PGA_COLUMN
from quakeserve.waveforms import segments
from quakeserve.waveforms.amplitudes import RATE_HZ, acceleration_gal, horizontal_peak
from quakeserve.waveforms.records import AlignedRecord, cut_windows
from quakeserve.waveforms.segments import clip, contains

BEFORE_PICK_NS = 25 * SECOND_NS
BEFORE_ORIGIN_NS = 10 * SECOND_NS  # the locator's and the generator's windows start from the origin
AFTER_PICK_NS = 65 * SECOND_NS
AFTER_S_NS = 20 * SECOND_NS
MAX_BEFORE_NS = 120 * SECOND_NS
MAX_AFTER_NS = 300 * SECOND_NS
PAIRING_NS = 60 * SECOND_NS  # without event ids, picks this close may be of one earthquake

LEAST_MARGIN_S = 1.5  # of unbroken record on each side of the first arrival
_SI_UNITS = ("m", "m/s", "m/s2")  # by derivative
# What a trace may have, and the columns that show it.
LABELS = {
    "an origin time": ("source_origin_time",),
    "a hypocentre": ("source_latitude_deg", "source_longitude_deg", "source_depth_km"),
    "a magnitude": ("source_magnitude",),
    "an event type": ("source_type",),
    "a focal mechanism": ("source_rake_deg",),
    "a station position": ("station_latitude_deg",),
    "a polarity": ("trace_polarity",),
    "a gain": ("trace_gain",),
    "a PGA": (PGA_COLUMN,),
}


@dataclass(frozen=True)
class PlannedTrace:
    first: Any  # the event's first pick at the station: a row of `ReferencePicks.picks` with its geometry
    times_ns: dict[str, int]  # by phase
    model_labelled: bool
    start_ns: int
    end_ns: int
    shaking_end_ns: int | None  # when the strongest shaking is over, if the event and station are placed


def _with_event_ids(picks: pd.DataFrame) -> pd.DataFrame:
    """Picks that name no event are grouped at pauses, so one earthquake is never split between sets."""
    is_named = picks.event_id != ""
    times_ns = picks.time_ns[~is_named]
    burst = (times_ns.diff() > PAIRING_NS).cumsum()
    names = times_ns.groupby(burst).transform("min").map(format_time)
    return picks.assign(event_id=picks.event_id.where(is_named, names), is_named=is_named)


def _arrivals(picks: list[Any]) -> Iterator[dict[str, int]]:
    """For each event among one station's picks, their places by phase. A P with no event takes the next S."""
    named: dict[str, dict[str, int]] = {}
    unnamed: list[dict[str, int]] = []
    for place, pick in enumerate(picks):
        if pick.is_named:
            named.setdefault(pick.event_id, {})[pick.phase] = place
            continue
        last = unnamed[-1] if unnamed else {}
        waits_for_s = set(last) == {"P"} and pick.time_ns - picks[last["P"]].time_ns <= PAIRING_NS
        if pick.phase == "S" and waits_for_s:
            last["S"] = place
        else:
            unnamed.append({pick.phase: place})
    yield from sorted([*named.values(), *unnamed], key=lambda places: min(places.values()))


def _shaking_end_ns(pick: Any) -> int | None:
    if pd.isna(pick.origin_ns) or math.isnan(pick.distance_km):
        return None
    range_km = math.hypot(pick.distance_km, 0 if math.isnan(pick.depth_km) else pick.depth_km)
    return int(pick.origin_ns) + round((range_km / SLOW_WAVE_KM_S + CODA_S) * SECOND_NS)


def _planned(picks: list[Any], places: dict[str, int]) -> PlannedTrace:
    place = min(places.values())
    first = picks[place]
    times_ns = {phase: int(picks[own].time_ns) for phase, own in places.items()}
    first_ns = min(times_ns.values())
    start_ns = first_ns - BEFORE_PICK_NS
    if not pd.isna(first.origin_ns) and first_ns - first.origin_ns + BEFORE_ORIGIN_NS <= MAX_BEFORE_NS:
        start_ns = min(start_ns, int(first.origin_ns) - BEFORE_ORIGIN_NS)
    shaking_end_ns = _shaking_end_ns(first)
    ends_ns = [first_ns + AFTER_PICK_NS, max(times_ns.values()) + AFTER_S_NS, shaking_end_ns or first_ns]
    end_ns = max(end_ns for end_ns in ends_ns if end_ns <= first_ns + MAX_AFTER_NS)

    # Another event's pick in the trace would be learnt as noise.
    if place:
        start_ns = max(start_ns, int(picks[place - 1].time_ns) + 2 * SECOND_NS)
    other = next(later for later in range(place, place + 3) if later not in places.values())
    if other < len(picks):
        end_ns = min(end_ns, int(picks[other].time_ns) - SECOND_NS // 4)
    model_labelled = any(picks[own].model_labelled for own in places.values())
    return PlannedTrace(first, times_ns, model_labelled, start_ns, end_ns, shaking_end_ns)


def plan_traces(picks: pd.DataFrame) -> dict[str, list[PlannedTrace]]:
    """By station, one for each event. `picks` are those of `with_geometry`."""
    plans = {}
    for station, table in _with_event_ids(picks).groupby("station"):
        rows = list(table.itertuples())
        plans[str(station)] = [_planned(rows, places) for places in _arrivals(rows)]
    return plans


@dataclass
class BuildSummary:
    traces: int = 0
    event_ids: set[str] = field(default_factory=set)
    labelled: Counter[str] = field(default_factory=Counter)  # traces, by the keys of `LABELS`
    model_labelled: int = 0
    left_out: Counter[str] = field(default_factory=Counter)

    def add(self, row: Mapping[str, Any]) -> None:
        self.traces += 1
        self.event_ids.add(row["source_id"])
        if "model-labelled" in (row["trace_p_status"], row["trace_s_status"]):
            self.model_labelled += 1
        for label, columns in LABELS.items():
            if all(pd.notna(row[name]) and row[name] != "" for name in columns):
                self.labelled[label] += 1


def _span_round(records: list[AlignedRecord], time_ns: int) -> tuple[AlignedRecord, int, int] | None:
    """The record and the unbroken span of its samples that hold a time, with a margin."""
    margin = round(LEAST_MARGIN_S * RATE_HZ)
    for record in records:
        onset = record.sample_at(time_ns)
        for first, last in record.any_recorded.tolist():
            if first + margin <= onset <= last - margin:
                return record, first, last
    return None


def _samples(record: AlignedRecord, first: int, last: int) -> tuple[np.ndarray, dict[str, Any]]:
    """[3, samples] as Z, N, E: ground motion where every channel's gain is known, and otherwise counts.

    Only the gain is removed, and not the shape of the response, so a picker sees what it will in service.
    """
    calibration = record.calibration
    windows, scales = cut_windows(record, np.array([first]), last - first)
    samples = windows[0] / scales[0]
    live = [slot for slot in range(3) if len(clip(record.recorded[slot], first, last))]
    columns = {
        "trace_clipped": record.is_clipped(live, first, last),
        "trace_units": "counts",
        "trace_gain": np.nan,
    }
    responses = [response for slot in live if (response := calibration.responses[slot]) is not None]
    if len(responses) < len(live) or len({response.derivative for response in responses}) > 1:
        return calibration.rotate(samples), columns
    samples[live] /= np.array([response.gain for response in responses])[:, None]
    columns |= {"trace_units": _SI_UNITS[responses[0].derivative], "trace_gain": abs(responses[0].gain)}
    return calibration.rotate_motion(samples), columns


def _arrival_columns(plan: PlannedTrace, start_ns: int, samples: int) -> dict[str, Any]:
    columns: dict[str, Any] = {}
    for phase in "PS":
        sample = (plan.times_ns[phase] - start_ns) * RATE_HZ / SECOND_NS if phase in plan.times_ns else np.nan
        is_inside = sample < samples
        columns[f"trace_{phase.lower()}_arrival_sample"] = round(sample, 2) if is_inside else np.nan
        columns[f"trace_{phase.lower()}_status"] = (
            "model-labelled" if is_inside and plan.model_labelled else ""
        )
    return columns


def _source_columns(pick: Any) -> dict[str, Any]:
    event_type = "" if pick.event_type == "not reported" else pick.event_type
    return {
        "station_latitude_deg": pick.station_latitude,
        "station_longitude_deg": pick.station_longitude,
        "station_elevation_m": pick.station_elevation_m,
        "source_id": pick.event_id,
        "source_origin_time": "" if pd.isna(pick.origin_ns) else format_time(pick.origin_ns),
        "source_latitude_deg": pick.latitude,
        "source_longitude_deg": pick.longitude,
        "source_depth_km": pick.depth_km,
        "source_magnitude": pick.magnitude,
        "source_magnitude_type": pick.magnitude_type,
        "source_type": event_type,
        "trace_category": event_type,  # where a classifier's recipe looks by default
        "source_strike_deg": pick.strike_deg,
        "source_dip_deg": pick.dip_deg,
        "source_rake_deg": pick.rake_deg,
        "path_ep_distance_km": round(pick.distance_km, 3),
        "path_back_azimuth_deg": round(pick.back_azimuth_deg, 2),
    }


class _Cutter:
    def __init__(self, archive: Archive, inventory: InventoryLike | None, units: Response | None) -> None:
        self._archive = archive
        self._epochs = archive.epochs(inventory)
        self._units = units

    def cut(self, sensor_id: SensorId, plan: PlannedTrace) -> tuple[np.ndarray, dict[str, Any]] | None:
        """A trace and its metadata, or None if the first arrival is not recorded with its margin."""
        if plan.end_ns <= plan.start_ns:
            return None
        epochs = None if self._epochs is None else self._epochs.of(sensor_id, plan.start_ns, plan.end_ns)
        records = self._archive.records(sensor_id, plan.start_ns, plan.end_ns, RATE_HZ, epochs, self._units)
        if (found := _span_round(records, min(plan.times_ns.values()))) is None:
            return None
        record, first, last = found
        start_ns = record.time_ns(first, next(slot for slot in range(3) if len(record.recorded[slot])))
        samples, unit_columns = _samples(record, first, last)
        layout = record.calibration.layout
        polarity = {1: "positive", 0: "negative"}.get(plan.first.polarity_up, "")
        has_gain = unit_columns["trace_units"] != "counts"
        return samples, {
            "trace_start_time": format_time(start_ns),
            "trace_channel": sensor_id.code,
            **_arrival_columns(plan, start_ns, last - first),
            "trace_polarity": polarity if layout.vertical_known and plan.first.phase == "P" else "",
            "trace_horizontals_oriented": layout.horizontals_known,
            **unit_columns,
            PGA_COLUMN: self._pga_gal(sensor_id, plan, epochs) if has_gain else np.nan,
            "station_network_code": sensor_id.network,
            "station_code": sensor_id.station,
            "station_location_code": sensor_id.location,
            **_source_columns(plan.first),
        }

    def _pga_gal(
        self, sensor_id: SensorId, plan: PlannedTrace, epochs: tuple[ChannelEpoch, ...] | None
    ) -> float:
        """As `shaking` measures it. NaN if the record is clipped, has gaps, or runs into the next event."""
        end_ns = plan.shaking_end_ns
        if end_ns is None or not max(plan.times_ns.values()) < end_ns <= plan.end_ns:
            return np.nan
        start_ns = max(plan.start_ns, min(int(plan.first.origin_ns), *plan.times_ns.values()))
        segments = self._archive.read(sensor_id, start_ns - SETTLING_NS, end_ns)
        samples = round((end_ns - start_ns) * RATE_HZ / SECOND_NS)
        try:
            window = station_window(segments, start_ns, samples, acceleration_gal, epochs, self._units)
        except InputError:  # the metadata change on the way
            return np.nan
        if window.clipped or window.recorded_share[1:].min() <= LEAST_RECORDED_SHARE:
            return np.nan
        return float(f"{horizontal_peak(window.motion):.5g}")


def build_labelled_set(
    archive: Archive,
    plans: Mapping[str, Sequence[PlannedTrace]],
    out: Path,
    inventory: InventoryLike | None = None,
    units: Response | None = None,
    on_progress: Callable[[int, int], None] = lambda done, total: None,
) -> BuildSummary:
    """One trace for each plan at each sensor of its station that has data then."""
    archive.require_data()
    cutter = _Cutter(archive, inventory, units)
    sensors = StationIndex(archive.sensor_ids)
    work = [(station, plan) for station, own in plans.items() for plan in own]
    summary = BuildSummary()
    with SetWriter(out, RATE_HZ) as writer:
        for done, (station, plan) in enumerate(work, 1):
            onset_ns = np.array([min(plan.times_ns.values())])
            at_station = sensors.find_name(station)
            recording = [one for one in at_station if contains(archive.spans_ns(one), onset_ns)[0]]
            if not recording:
                summary.left_out[f"no waveforms for the station{' at that time' if at_station else ''}"] += 1
            for sensor_id in recording:
                if (trace := cutter.cut(sensor_id, plan)) is None:
                    summary.left_out[f"a gap, or another event, within {LEAST_MARGIN_S:g} s of the pick"] += 1
                    continue
                samples, row = trace
                if "S" in plan.times_ns and np.isnan(row["trace_s_arrival_sample"]):
                    summary.left_out["only the S pick, which a gap or another event parts from its P"] += 1
                writer.add(samples, row)
                summary.add(row)
            on_progress(done, len(work))
        if not summary.traces:
            causes = "; ".join(f"{count} with {cause}" for cause, count in summary.left_out.items())
            recorded = sorted({".".join(sensor_id[:2]) for sensor_id in archive.sensor_ids})
            raise InputError(
                f"No pick has waveforms around it ({causes}). Do stations and times agree? The picks are at "
                f"stations such as {', '.join(sorted(plans)[:3])}, and the waveforms at "
                f"{', '.join(recorded[:3])}; `rename` changes the waveforms' codes."
            )
    return summary


@dataclass(frozen=True)
class SetInputs:
    """`centre` is asked for whichever of the waveforms, the picks and the inventory is not given."""

    waveforms: Sequence[str | Path] = ()
    picks: Sequence[Path] = ()
    events: Sequence[Path] = ()
    inventory: Sequence[Path] = ()
    units: Response | None = None
    selection: Selection = field(default_factory=Selection)
    centre: DataCentre | None = None
    event_filters: Mapping[str, float] = field(default_factory=dict)  # the event service's own


def _codes(station: str) -> tuple[str, str]:
    network, code, _ = split_station(station)
    return "" if network is None or network in PLACEHOLDER_NETWORKS else network, code


def _selected(reference: ReferencePicks, selection: Selection) -> ReferencePicks:
    picks = reference.picks
    # Picks are kept by station, so a pattern's location is left to the waveforms.
    stations = Selection(stations=tuple(".".join(one.split(".")[:2]) for one in selection.stations))
    names = [
        name for name in picks.station.unique() if stations.has_station(ChannelId(*_codes(name), "", ""))
    ]
    # By the origin, so that an event near either end stays whole.
    times_ns = picks.origin_ns.fillna(picks.time_ns).to_numpy(np.int64)
    wanted = picks.station.isin(names) & (times_ns >= selection.start_ns) & (times_ns < selection.end_ns)
    if not wanted.any():
        raise InputError(f"None of the {len(picks):,} picks is at the stations and times that were chosen.")
    tally = Tally()
    tally.add("reference picks", "left out because of their station or time", (~wanted).sum())
    return ReferencePicks(picks[wanted], reference.notices + tally.notices)


def _requests(plans: Mapping[str, Sequence[PlannedTrace]], selection: Selection) -> list[Request]:
    channels = channel_patterns(selection)
    requests = []
    for station, own in plans.items():
        times_ns = [(plan.start_ns, plan.end_ns) for plan in own if plan.start_ns < plan.end_ns]
        for start_ns, end_ns in segments.union(times_ns).tolist():
            requests.append(Request(*_codes(station), "*", channels, start_ns, end_ns))
    return requests


def _require(found: Sequence[object], what: str, centre: DataCentre | None) -> None:
    if not found and centre is None:
        raise InputError(f"Give {what}, or `fdsn` to fetch them from a data centre.")
    if not found and centre is not None:
        told = sorted(centre.notices, key=lambda notice: notice.kind != "failed")
        raise InputError(f"The data centre gave no {what.strip('`')}{f' ({told[0]})' if told else ''}.")


def make_labelled_set(
    inputs: SetInputs, out: Path, on_progress: Callable[[int, int], None] = lambda done, total: None
) -> tuple[BuildSummary, list[Notice]]:
    """Write the set, and say what was left out. Only a data centre's notices are of failures."""
    if out.exists():
        raise InputError(f"{out} exists already; choose another `out`, or delete it.")
    centre = inputs.centre
    selection = inputs.selection
    pick_paths = inputs.picks
    if centre and not pick_paths:
        pick_paths = centre.event_files(selection.start_ns, selection.end_ns, **inputs.event_filters)
    _require(pick_paths, "`picks`", centre)
    reference = _selected(read_reference(pick_paths, inputs.events), selection)

    inventory_paths = inputs.inventory
    if centre and not inventory_paths:
        times_ns = reference.picks.time_ns
        stations = sorted(map(_codes, reference.picks.station.unique()))
        span_ns = int(times_ns.min()) - MAX_BEFORE_NS, int(times_ns.max()) + MAX_AFTER_NS
        inventory_paths = centre.station_files(stations, *span_ns)
    inventory = read_inventory(list(inventory_paths)) if inventory_paths else None
    reference = with_geometry(reference, None if inventory is None else StationPositions(inventory))
    plans = plan_traces(reference.picks)

    waveforms = inputs.waveforms
    if centre and not waveforms:
        waveforms = centre.waveform_files(_requests(plans, selection))
    _require(waveforms, "waveform files", centre)
    # The times have chosen the picks already, and their traces may reach beyond them.
    sensors = Selection(stations=selection.stations, channels=selection.channels, renames=selection.renames)
    archive = Archive(list(waveforms), sensors)
    summary = build_labelled_set(archive, plans, out, inventory, inputs.units, on_progress)
    # An unreadable file costs some traces, and never the set.
    of_archive = [one._replace(kind="skipped") if one.kind == "failed" else one for one in archive.notices]
    return summary, [*reference.notices, *of_archive, *(centre.notices if centre else ())]
