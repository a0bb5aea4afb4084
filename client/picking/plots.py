"""Figures: picks on their waveforms, and a record section. Nothing here touches pyplot's global state."""

import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from obspy import Stream

from quakeserve.archives.archive import Archive
from quakeserve.archives.selection import Selection
from quakeserve.catalogues.picks import Pick
from quakeserve.common.errors import InputError
from quakeserve.common.figures import save_figure
from quakeserve.common.geography import distance_km
from quakeserve.common.times import SECOND_NS, TimeLike, format_time
from quakeserve.stations.inventory import InventoryLike
from quakeserve.stations.positions import StationPositions
from quakeserve.stations.sensors import SensorId, split_channel
from quakeserve.waveforms.records import AlignedRecord, Prefilter, apply_prefilter, build_records
from quakeserve.waveforms.resampling import grid_time_ns
from quakeserve.waveforms.segments import Segment, cut_segments, segments_from_stream

MAX_PLOT_S = 7200
MAX_SECTION_ROWS = 100
COLOURS = {"P": "#d1342f", "S": "#1f6fb4"}
_RATE_HZ = 100.0
_COLUMNS = 3000  # more points than this are drawn as their envelope
_MAX_LABELS = 8
_EVENT_S = 5
_LONG_S = 600  # a longer section is drawn to show many events of all sizes
_TICKS = {"P": (-0.45, 0.1), "S": (-0.1, 0.45)}
_LONG_TICKS = {"P": (-0.46, -0.32), "S": (0.32, 0.46)}  # clear of the trace
_DISPLAY_FILTER = Prefilter(highpass_hz=1.0, corners=2)


def plot_picks(
    stream: Stream,
    picks: Iterable[Pick],
    path: str | Path | None = None,
    *,
    probabilities: Stream | None = None,
    inventory: InventoryLike | None = None,
    start: TimeLike | None = None,
    end: TimeLike | None = None,
) -> Figure:
    """Draw one sensor's components with their picks. Several sensors give a record section.

    Args:
        stream: The waveforms that were picked.
        picks: The picks, such as a `PickList`.
        path: A .png, .pdf or .svg file to write. Nothing is written without it.
        probabilities: Traces from `Client.annotate`, to draw below the waveforms.
        inventory: Station positions, which order a record section by distance.
        start: The first time to show. At most two hours are drawn.
        end: The time at which to stop.

    Returns:
        The Matplotlib figure.
    """
    sensors, start_ns, end_ns = _visible(stream, start, end)
    if len(sensors) > 1:
        return plot_record_section(stream, picks, path, inventory=inventory, start=start, end=end)
    ((sensor_id, segments),) = sensors.items()
    records = _display_records(segments)
    own = [pick for pick in picks if _sensor_id(pick) == sensor_id and start_ns <= pick.time_ns < end_ns]
    channels = list(
        dict.fromkeys(code for one in records for code in one.calibration.layout.channels if code is not None)
    )
    curves = [
        curve
        for curve in cut_segments(segments_from_stream(probabilities or Stream()), start_ns, end_ns)
        if curve.id[:3] == sensor_id[:3] and curve.id.channel[:-1] == sensor_id.code
    ]
    rows = max(len(channels), 1) + bool(curves)
    figure = Figure(figsize=(11, 1.2 + 1.5 * rows), layout="constrained")
    axes = figure.subplots(rows, sharex=True, squeeze=False)[:, 0]
    for axis, channel in zip(axes, channels, strict=False):
        for record in records:
            if channel in (layout := record.calibration.layout.channels):
                axis.plot(*_line(record, layout.index(channel), start_ns), color="0.15", linewidth=0.5)
        axis.set_ylabel(channel, parse_math=False)
        if axis is not axes[0]:
            axis.sharey(axes[0])
    axes[0].autoscale(axis="y")
    figure.align_ylabels()
    for curve in curves:
        times_s = (curve.start_ns - start_ns) / SECOND_NS + np.arange(len(curve.data)) / curve.rate_hz
        axes[-1].plot(*_thin(times_s, curve.data), color=COLOURS[curve.id.channel[-1]], linewidth=1)
        axes[-1].set(ylim=(0, 1.02), ylabel="Probability")
    for axis in axes[: len(channels)]:
        for pick in own:
            axis.axvline((pick.time_ns - start_ns) / SECOND_NS, color=COLOURS[pick.phase], linewidth=0.9)
    if len(own) <= _MAX_LABELS:
        labelled = dict.fromkeys("PS", 0)
        for pick in own:
            line = labelled[pick.phase] % 3  # neighbours take different lines, so that they do not overlap
            labelled[pick.phase] += 1
            axis = axes[0 if pick.phase == "P" else min(1, rows - 1)]
            axis.annotate(
                _describe(pick),
                ((pick.time_ns - start_ns) / SECOND_NS, 0.96),
                (4, -11 * line),
                xycoords=axis.get_xaxis_transform(),
                textcoords="offset points",
                va="top",
                fontsize=8,
                color=COLOURS[pick.phase],
                bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1},
            ).set_in_layout(False)
    return _finish(figure, axes[0], axes[-1], f"{sensor_id}, above 1 Hz", start_ns, end_ns, path)


def plot_record_section(
    stream: Stream,
    picks: Iterable[Pick],
    path: str | Path | None = None,
    *,
    inventory: InventoryLike | None = None,
    origin: tuple[float, float] | None = None,
    start: TimeLike | None = None,
    end: TimeLike | None = None,
) -> Figure:
    """Draw the vertical of up to 100 sensors, one a row, with their picks.

    Args:
        stream: The waveforms that were picked.
        picks: The picks, such as a `PickList`.
        path: A .png, .pdf or .svg file to write. Nothing is written without it.
        inventory: Station positions, which order the rows by distance. Without them the rows are in the
            order in which the P wave of the best-recorded event arrived.
        origin: The latitude and longitude from which to measure. By default it is the station that the
            P wave reached first.
        start: The first time to show. At most two hours are drawn.
        end: The time at which to stop.

    Returns:
        The Matplotlib figure.
    """
    sensors, start_ns, end_ns = _visible(stream, start, end)
    by_sensor: dict[SensorId, list[Pick]] = {sensor_id: [] for sensor_id in sensors}
    for pick in sorted(picks, key=Pick.sort_key):
        if start_ns <= pick.time_ns < end_ns:
            by_sensor.get(_sensor_id(pick), []).append(pick)
    order = _by_arrival(by_sensor)
    distances_km, centre = _distances_km(order, inventory, origin, start_ns)
    order = sorted(order, key=lambda one: distances_km.get(one, math.inf))[:MAX_SECTION_ROWS]

    is_long = end_ns - start_ns > _LONG_S * SECOND_NS
    size = (18, 1.8 + 0.6 * len(order)) if is_long else (12, 1.8 + 0.42 * len(order))
    figure = Figure(figsize=size, layout="constrained")
    axis = figure.subplots()
    labels = []
    for row, sensor_id in enumerate(order):
        lines = display_lines(sensors[sensor_id], start_ns)
        # Scaling to the peak would flatten everything but the largest event.
        heights = np.abs(np.concatenate([values for _, values in lines] or [np.ones(1)]))
        peak = np.nanmax(heights) or 1.0
        scale = min(peak, 4 * np.nanpercentile(heights, 90)) or 1.0
        quiet = max(4 * np.nanpercentile(heights, 20), peak * 1e-6)
        for times_s, values in lines:
            if is_long:
                shown = 0.3 * np.arcsinh(values / quiet) / np.arcsinh(peak / quiet)
            else:
                shown = 0.45 * np.clip(values / scale, -1, 1)
            axis.plot(times_s, row - shown, color="0.35", linewidth=0.4)
        for phase, colour in COLOURS.items():
            times = [
                (pick.time_ns - start_ns) / SECOND_NS for pick in by_sensor[sensor_id] if pick.phase == phase
            ]
            # In a long section P and S fall on one pixel, so each keeps to its own side of the trace.
            top, bottom = (_LONG_TICKS if is_long else _TICKS)[phase]
            axis.vlines(
                times, row + top, row + bottom, color=colour, linewidth=0.8 if is_long else 1.1, zorder=3
            )
        distance = f"  {distances_km[sensor_id]:.0f} km" if sensor_id in distances_km else ""
        labels.append(f"{sensor_id}{distance}")
    if is_long:
        axis.hlines(np.arange(len(order)) + 0.5, 0, (end_ns - start_ns) / SECOND_NS, "0.8", linewidth=0.5)
    axis.set_yticks(range(len(order)), labels, fontsize=8, parse_math=False)
    axis.set_ylim(len(order) - 0.4, -0.6)
    count = f"{len(order)} of {len(sensors)}" if len(order) < len(sensors) else len(order)
    ordering = f"distance from {centre}" if centre else "P arrival"
    title = f"{count} sensors by {ordering}; above 1 Hz, {'on a log scale' if is_long else 'peaks cut off'}"
    return _finish(figure, axis, axis, title, start_ns, end_ns, path)


def _by_arrival(by_sensor: Mapping[SensorId, list[Pick]]) -> list[SensorId]:
    """Sensors in the order that they saw the best-recorded event, so that a stray pick decides nothing."""
    p_picks = sorted(
        (pick for own in by_sensor.values() for pick in own if pick.phase == "P"), key=Pick.sort_key
    )
    times_ns = np.array([pick.time_ns for pick in p_picks], np.int64)
    weights = np.cumsum([0, *(pick.probability for pick in p_picks)])
    ends = times_ns.searchsorted(times_ns + _EVENT_S * SECOND_NS)
    # Picks just before a window mean that it begins in the middle of an event.
    before = weights[:-1] - weights[times_ns.searchsorted(times_ns - _EVENT_S * SECOND_NS)]
    first = int((weights[ends] - weights[:-1] - 2 * before).argmax()) if p_picks else 0
    return list(dict.fromkeys([*map(_sensor_id, p_picks[first:]), *by_sensor]))


def _visible(
    stream: Stream, start: TimeLike | None, end: TimeLike | None
) -> tuple[dict[SensorId, list[Segment]], int, int]:
    archive = Archive(stream, Selection.parse(start, end))
    if not archive.sensor_ids:
        raise InputError(f"There is no ground motion to plot. {archive.empty_reason}")
    spans_ns = np.concatenate([archive.spans_ns(sensor_id) for sensor_id in archive.sensor_ids])
    start_ns = int(spans_ns.min())
    end_ns = min(int(spans_ns.max()), start_ns + MAX_PLOT_S * SECOND_NS)
    sensors = {sensor_id: archive.read(sensor_id, start_ns, end_ns) for sensor_id in archive.sensor_ids}
    return {sensor_id: own for sensor_id, own in sensors.items() if own}, start_ns, end_ns


def _display_records(segments: list[Segment]) -> list[AlignedRecord]:
    return [apply_prefilter(record, _DISPLAY_FILTER) for record in build_records(segments, _RATE_HZ)[0]]


def display_lines(
    segments: list[Segment], zero_ns: int, slot: int = 0
) -> list[tuple[np.ndarray, np.ndarray]]:
    """Seconds and values above 1 Hz of one component, or of another where it is missing. Slot 0 is Z."""
    return [
        _line(record, next(one for one in (slot, 0, 1, 2) if len(record.recorded[one])), zero_ns)
        for record in _display_records(segments)
    ]


def _sensor_id(pick: Pick) -> SensorId:
    return SensorId(*pick.codes, split_channel(pick.channel)[0])


def _line(record: AlignedRecord, slot: int, start_ns: int) -> tuple[np.ndarray, np.ndarray]:
    values = np.full(record.data.shape[1], np.nan)
    for first, last in record.recorded[slot]:
        values[first:last] = record.data[slot, first:last]
    offset_s = (grid_time_ns(record.first_index, record.rate_hz) - start_ns) / SECOND_NS
    return _thin(offset_s + np.arange(len(values)) / record.rate_hz, values)


def _thin(times_s: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if len(values) < 4 * _COLUMNS:
        return times_s, values
    edges = np.arange(0, len(values), len(values) // _COLUMNS)
    envelope = np.column_stack([np.fmin.reduceat(values, edges), np.fmax.reduceat(values, edges)])
    return np.repeat(times_s[edges], 2), envelope.ravel()


def _distances_km(
    order: Sequence[SensorId],
    inventory: InventoryLike | None,
    origin: tuple[float, float] | None,
    time_ns: int,
) -> tuple[Mapping[SensorId, float], str | None]:
    if inventory is None:
        if origin is not None:
            raise InputError("Distances from an `origin` need the stations' positions; give `inventory`.")
        return {}, None
    positions = StationPositions(inventory)
    found = {one: positions.at(one.station_id, time_ns, or_nearest=True) for one in order}
    places = {one: (at.latitude, at.longitude) for one, at in found.items() if at is not None}
    if not places:
        return {}, None
    first = next(iter(places))
    centre = origin or places[first]
    name = f"{origin[0]:.3f}, {origin[1]:.3f}" if origin else f"{first.network}.{first.station}"
    return {one: float(distance_km(centre, place)) for one, place in places.items()}, name


def _describe(pick: Pick) -> str:
    parts = [f"{pick.phase} {pick.probability:.2f}"]
    if pick.polarity in ("positive", "negative"):
        parts.append("up" if pick.polarity == "positive" else "down")
    if pick.magnitude is not None:
        parts.append(f"{'M' if pick.magnitude_type == 'model' else pick.magnitude_type} {pick.magnitude:.1f}")
    if pick.distance_km is not None:
        parts.append(f"{pick.distance_km:.0f} km")
    if pick.back_azimuth_deg is not None:
        parts.append(f"from {pick.back_azimuth_deg:.0f}°")
    return ", ".join(parts)


def _finish(
    figure: Figure, top: Axes, bottom: Axes, title: str, start_ns: int, end_ns: int, path: str | Path | None
) -> Figure:
    top.set_title(title, loc="left", fontsize=11, parse_math=False)
    handles = [Line2D([], [], color=colour, label=phase) for phase, colour in COLOURS.items()]
    top.legend(handles=handles, ncols=2, loc="lower right", bbox_to_anchor=(1, 1), frameon=False, borderpad=0)
    bottom.set(
        xlim=(0, (end_ns - start_ns) / SECOND_NS), xlabel=f"Seconds after {format_time(start_ns)[:-4]} UTC"
    )
    if path is not None:
        save_figure(figure, path)
    return figure
