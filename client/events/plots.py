"""One page that shows a catalogue, and a page to review each of its events."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator

from quakeserve.archives.archive import Archive, Sources
from quakeserve.client.events.associator import Associator
from quakeserve.client.events.stations import station_name
from quakeserve.client.picking.plots import COLOURS, display_lines
from quakeserve.common.errors import InputError, StorageError
from quakeserve.common.figures import draw_coastlines, name_places, save_figure
from quakeserve.common.geography import centre_of, displaced, offsets_km, wrap_longitude
from quakeserve.common.notices import Notice, Tally
from quakeserve.common.times import SECOND_NS, format_time
from quakeserve.stations.codes import code_key
from quakeserve.stations.sensors import SensorId

_PLACE = ["latitude", "longitude"]
_MANY_POINTS = 2000  # more than this are drawn smaller, and as an image within a PDF or SVG
# The least that an axis spans, so that one event, or a few alike, are drawn to a sensible scale.
_LEAST_SPAN_KM = 2.0
_LEAST_SPAN_MAGNITUDE = 1.0
_LEAST_SPAN_RESIDUAL_S = 0.2
_LEAST_HALF_SPAN_TIME = pd.Timedelta(minutes=1)
_COLOURS = {
    **COLOURS,
    "event": "tab:blue",
    "extra": "tab:green",
    "missed": "tab:red",
}
_MARKERS = {"A": "o", "B": "s", "C": "D", "D": "X"}
_MOST_NAMES = 30
_MOST_ROWS = 30  # of an event's record section


def plot_events(
    events: pd.DataFrame,
    stations: pd.DataFrame,
    residuals: pd.DataFrame,
    comparison: pd.DataFrame | None,
    title: str,
) -> Figure:
    figure = Figure(figsize=(11.7, 8.3), layout="constrained")
    figure.suptitle(title, wrap=True)
    # A sequence that fills little of its network gets a second, closer map.
    close = _core(events) if len(events) > 2 else events.iloc[:0]
    is_small = len(close) > 2 and _span_km(close) < _span_km(stations) / 4
    beside = ["close", "close"] if is_small else ["section", "time"]
    rows: Any = [["map", beside[0]], ["map", beside[1]], *[["section", "time"]] * is_small, ["residuals"] * 2]
    figure.set_figheight(11.0 if is_small else 8.3)
    panels = figure.subplot_mosaic(rows)
    if len(stations):
        _map(panels["map"], events, stations, comparison)
    if is_small:
        _map(panels["close"], events, stations, comparison, close)
    if len(events):
        _section(panels["section"], events)
        _magnitudes(panels["time"], events, comparison)
        _residuals(panels["residuals"], residuals)
    for axes in panels.values():
        axes.set_visible(axes.has_data())
        axes.grid(alpha=0.25)
        axes.set_axisbelow(True)
    return figure


def _core(events: pd.DataFrame) -> pd.DataFrame:
    """Without the few that lie far from the rest."""
    places = events[_PLACE].to_numpy()
    points_km = np.column_stack(offsets_km(centre_of(places), places))
    apart_km = np.linalg.norm(points_km - np.median(points_km, axis=0), axis=1)
    return events[apart_km <= 2 * np.percentile(apart_km, 80)]


def _span_km(table: pd.DataFrame) -> float:
    places = table[_PLACE].to_numpy()
    return float(np.ptp(offsets_km(centre_of(places), places), axis=1).max())


def _dots(axes: Axes, events: pd.DataFrame, across: np.ndarray, up: np.ndarray) -> ScalarMappable:
    """Shaped by quality and coloured by depth, or grey if that is not constrained. They lie above any name.

    Their areas double with each unit of magnitude.
    """
    above = (events["magnitude"] - events["magnitude"].median()).fillna(0).clip(-2, 4).to_numpy()
    is_many = len(events) > _MANY_POINTS
    depths_km = events["depth_km"].where(events["depth_constrained"])
    shown_km = depths_km if depths_km.notna().any() else events["depth_km"]
    colours = ScalarMappable(
        Normalize(*_at_least((shown_km.min(), shown_km.max()), _LEAST_SPAN_KM)), "viridis_r"
    )
    faces = np.where(
        depths_km.isna().to_numpy()[:, None], (0.8, 0.8, 0.8, 1), colours.to_rgba(depths_km.to_numpy())
    )
    for quality, marker in reversed(_MARKERS.items()):
        if (rows := (events["quality"] == quality).to_numpy()).any():
            area = (3 if is_many else 16) * 2 ** above[rows]
            style: dict[str, Any] = {"linewidths": 0 if is_many else 0.3, "rasterized": is_many, "zorder": 6}
            axes.scatter(across[rows], up[rows], area, faces[rows], marker=marker, edgecolors="k", **style)
    return colours


def _quality_key(events: pd.DataFrame) -> list[Line2D]:
    style: dict[str, Any] = {"linestyle": "", "markeredgecolor": "k", "markeredgewidth": 0.5}
    counts = events["quality"].value_counts()
    key = [
        Line2D([], [], marker=marker, color="w", label=quality, **style)
        for quality, marker in _MARKERS.items()
        if quality in counts
    ]
    if not events["depth_constrained"].all():
        key.append(Line2D([], [], marker="o", color="0.8", label="depth unknown", **style))
    return key


def _at_least(limits: tuple[float, float], span: float) -> tuple[float, float]:
    low, high = limits
    margin = max(span - (high - low), 0) / 2
    return low - margin, high + margin


def _of_status(comparison: pd.DataFrame | None, status: str) -> pd.DataFrame | None:
    if comparison is None or not (comparison["status"] == status).any():
        return None
    return comparison[comparison["status"] == status]


def _map(
    axes: Axes,
    events: pd.DataFrame,
    stations: pd.DataFrame,
    comparison: pd.DataFrame | None,
    close: pd.DataFrame | None = None,
) -> None:
    """Of everything, or of the area round the events in `close`."""
    latitude_deg, longitude_deg = centre_of(stations[_PLACE].to_numpy())

    def eastward(longitudes: pd.Series) -> np.ndarray:  # unbroken across the antimeridian
        return longitude_deg + wrap_longitude(longitudes - longitude_deg)

    size = 45 if len(stations) <= 2 * _MOST_NAMES else 12
    axes.scatter(
        eastward(stations["longitude"]), stations["latitude"], size, "0.45", marker="^", label="station"
    )
    named = stations.nlargest(_MOST_NAMES, "arrivals")
    codes = [name.rpartition(".")[2] for name in named["station"]]
    name_places(axes, eastward(named["longitude"]), named["latitude"], codes)
    if len(events):
        colours = _dots(axes, events, eastward(events["longitude"]), events["latitude"].to_numpy())
        if close is None:
            bar = axes.inset_axes((1.02, 0.2, 0.03, 0.6))
            axes.figure.colorbar(colours, cax=bar, label="depth (km)").ax.invert_yaxis()
    if close is not None:
        for limit, values in (
            (axes.set_xlim, eastward(close["longitude"])),
            (axes.set_ylim, close["latitude"]),
        ):
            limit(_at_least((values.min(), values.max()), max(1.15 * np.ptp(values), 0.002)))
    if (missed := _of_status(comparison, "missed")) is not None:
        place = eastward(missed["reference_longitude"]), missed["reference_latitude"]
        axes.plot(
            *place, "x", color=_COLOURS["missed"], markersize=4, label="missed", scalex=False, scaley=False
        )
    _finish_map(axes, latitude_deg)
    if close is None:
        _legend(axes, more=_quality_key(events))


def _finish_map(axes: Axes, latitude_deg: float) -> None:
    _make_square(axes, 1 / max(np.cos(np.radians(latitude_deg)), 0.01))
    axes.xaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda degrees, _: f"{float(wrap_longitude(degrees)):.6g}"))
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.set(xlabel="longitude (°)", ylabel="latitude (°)")
    draw_coastlines(axes)


def _make_square(axes: Axes, aspect: float) -> None:
    """`aspect` is the length of a degree of latitude in degrees of longitude."""
    west, east = axes.get_xlim()
    south, north = axes.get_ylim()
    half_deg = max((east - west) / aspect, north - south) / 2
    axes.set_xlim((west + east) / 2 - half_deg * aspect, (west + east) / 2 + half_deg * aspect)
    axes.set_ylim((south + north) / 2 - half_deg, (south + north) / 2 + half_deg)
    axes.set_aspect(aspect)


def _legend(axes: Axes, marker_scale: float = 1.0, more: Sequence[Line2D] = ()) -> None:
    """Above the panel, where it hides nothing."""
    if handles := [*axes.get_legend_handles_labels()[0], *more]:
        style: dict[str, Any] = {"fontsize": 8, "frameon": False, "borderaxespad": 0, "ncols": 7}
        style |= {"handletextpad": 0.2, "columnspacing": 0.8, "handlelength": 1.5}
        axes.legend(
            handles=handles, loc="lower left", bbox_to_anchor=(0, 1), markerscale=marker_scale, **style
        )


def _section(axes: Axes, events: pd.DataFrame) -> None:
    """Along the direction in which the epicentres are most spread."""
    places = events[_PLACE].to_numpy()
    points_km = np.column_stack(offsets_km(centre_of(places), places))
    points_km -= np.median(points_km, axis=0)
    # Directions alone count, so that a few far events do not turn the section.
    directions = points_km / np.maximum(np.linalg.norm(points_km, axis=1, keepdims=True), 1e-3)
    east, north = np.linalg.eigh(directions.T @ directions)[1][:, -1]
    azimuth_deg = np.degrees(np.arctan2(east, north)) % 180
    along_km = points_km @ [np.sin(np.radians(azimuth_deg)), np.cos(np.radians(azimuth_deg))]
    _dots(axes, events, along_km, events["depth_km"].to_numpy())
    axes.set_xlim(_at_least(axes.get_xlim(), _LEAST_SPAN_KM))
    axes.set_ylim(_at_least(axes.get_ylim(), _LEAST_SPAN_KM))
    axes.invert_yaxis()
    axes.set(xlabel=f"distance towards azimuth {azimuth_deg:.0f}° (km)", ylabel="depth (km)")


def _magnitudes(axes: Axes, events: pd.DataFrame, comparison: pd.DataFrame | None) -> None:
    style: dict[str, Any] = {
        "markersize": 1.5 if len(events) > _MANY_POINTS else 3.5,
        "rasterized": len(events) > _MANY_POINTS,
    }
    extra = _of_status(comparison, "extra")
    matched = events if extra is None else events[~events["event_id"].isin(extra["event_id"])]
    label = None if comparison is None else "found"
    axes.plot(matched["time"], matched["magnitude"], "o", color=_COLOURS["event"], label=label, **style)
    if extra is not None:
        axes.plot(
            extra["time"],
            extra["magnitude"],
            "o",
            color=_COLOURS["extra"],
            label="extra",
            mfc="none",
            **style,
        )
    if (missed := _of_status(comparison, "missed")) is not None:
        known = missed["reference_time"], missed["reference_magnitude"]
        axes.plot(*known, "x", color=_COLOURS["missed"], label="missed", **style)
    if len(unsized := events["time"][events["magnitude"].isna()]):
        floor = np.full(len(unsized), 0.03)
        axes.plot(
            unsized, floor, "|", color="0.4", transform=axes.get_xaxis_transform(), label="no magnitude"
        )
    times = pd.concat([events["time"], None if missed is None else missed["reference_time"]])
    if times.max() - times.min() < _LEAST_HALF_SPAN_TIME:  # Matplotlib gives a lone time four years
        axes.set_xlim(times.min() - _LEAST_HALF_SPAN_TIME, times.max() + _LEAST_HALF_SPAN_TIME)
    axes.set_ylim(_at_least(axes.get_ylim(), _LEAST_SPAN_MAGNITUDE))
    locator = AutoDateLocator(minticks=3, maxticks=8)
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
    axes.set(xlabel="time (UTC)", ylabel="magnitude")
    _legend(axes)


def _residuals(axes: Axes, residuals: pd.DataFrame) -> None:
    """Against distance, where a wrong velocity shows as a slope."""
    size = 1 if len(residuals) > 5 * _MANY_POINTS else 5 if len(residuals) > 200 else 25
    for phase, rows in residuals.groupby("phase"):
        label = f"{phase}: median size {rows['residual_s'].abs().median():.2f} s"
        style: dict[str, Any] = {"alpha": 0.5, "linewidths": 0, "rasterized": True, "label": label}
        axes.scatter(rows["epicentral_distance_km"], rows["residual_s"], size, _COLOURS[phase], **style)
    axes.axhline(0, color="k", linewidth=0.6)
    axes.update_datalim([(0, 0)])  # so that the margin on the right is a share of the whole width
    axes.autoscale_view()
    axes.set_xlim(left=0)
    axes.set_ylim(_at_least(axes.get_ylim(), _LEAST_SPAN_RESIDUAL_S))
    axes.set(xlabel="epicentral distance (km)", ylabel="observed minus predicted (s)")
    _legend(axes, marker_scale=(25 / size) ** 0.5)


class ReviewPages:
    """A picture for each event, named by its id: its record section, a map and its residuals."""

    def __init__(self, folder: Path, waveforms: Sources | None, associator: Associator) -> None:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder} is a file; give `plot_events` a folder.")
        self._folder = folder
        self._associator = associator
        self._tally = Tally()
        self._archive = None if waveforms is None else Archive(waveforms)
        self._sensors: dict[str, list[SensorId]] = {}
        if self._archive is not None:
            self._archive.require_data()
            for sensor_id in self._archive.sensor_ids:
                self._sensors.setdefault(code_key(sensor_id.station), []).append(sensor_id)
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StorageError(f"The folder {folder} cannot be made ({error}).") from error

    @property
    def notices(self) -> list[Notice]:
        return [*(self._archive.notices if self._archive is not None else ()), *self._tally.notices]

    def draw(self, event: pd.Series, arrivals: pd.DataFrame) -> None:
        save_figure(self.figure(event, arrivals), self._folder / f"{event['event_id']}.png")

    def figure(self, event: pd.Series, arrivals: pd.DataFrame) -> Figure:
        # Nearer stations that missed the event say as much about it as those that picked it.
        sensors = self._associator.predict(event)
        sensors["is_used"] = sensors["station"].isin(arrivals["station"])
        sensors["name"] = sensors["station"].map(station_name)
        sensors = sensors.sort_values("is_used", ascending=False, kind="stable").drop_duplicates("name")
        furthest_km = 1.2 * arrivals["epicentral_distance_km"].max()
        sensors = sensors[sensors["epicentral_distance_km"] <= furthest_km]
        rows = pd.concat([sensors[sensors["is_used"]][:_MOST_ROWS], sensors[~sensors["is_used"]][:5]])
        rows = rows.sort_values("epicentral_distance_km")[:_MOST_ROWS]

        figure = Figure(figsize=(11.7, 8.3), layout="constrained")
        figure.suptitle(_description(event), fontsize=11)
        panels = figure.subplot_mosaic([["records", "map"], ["records", "residuals"]], width_ratios=(3, 2))
        self._records(panels["records"], event, arrivals, rows)
        _event_map(panels["map"], event, sensors)
        _residuals(panels["residuals"], arrivals)
        return figure

    def _records(self, axes: Axes, event: pd.Series, arrivals: pd.DataFrame, rows: pd.DataFrame) -> None:
        def after_s(times: pd.Series) -> pd.Series:
            return (times - event["time"]).dt.total_seconds()

        origin_ns = event["time"].value
        last_s = 1.4 * after_s(rows["s_time"]).max()
        limits_s = -0.1 * last_s, last_s
        has_data = False
        for row, sensor in enumerate(rows.itertuples()):
            own = arrivals[arrivals["station"].map(station_name) == sensor.name]
            lines = self._lines(sensor.station, own["channel"], origin_ns, limits_s)
            has_data |= bool(lines)
            for times_s, values, shade in lines:
                axes.plot(times_s, row - 0.47 * values, color=shade, linewidth=0.5)
            for phase, colour in COLOURS.items():
                picked_s = after_s(own["time"][own["phase"] == phase])
                axes.vlines(picked_s, row - 0.4, row + 0.4, colour, linewidth=1.4, zorder=3)
        if self._archive is not None and not has_data:
            self._tally.add(
                "The review pages", "events with no records in `waveforms`", first=event["event_id"]
            )
        for phase, colour in COLOURS.items():
            axes.plot([], [], color=colour, label=f"{phase} picked")
            predicted_s = after_s(rows.set_index("station")[f"{phase.lower()}_time"])
            own = arrivals[arrivals["phase_name"] == phase]
            # The event's own change to the velocities, which its residuals allow for.
            stretch = ((after_s(own["time"]) - own["residual_s"]) / own["station"].map(predicted_s)).dropna()
            predicted_s *= stretch.median() if len(stretch) else 1
            style: dict[str, Any] = {"markersize": 4, "mfc": "w", "linewidth": 0.7, "zorder": 2.5}
            axes.plot(predicted_s, range(len(rows)), "o:", color=colour, label=f"{phase} predicted", **style)
        labels = [f"{one.name}  {one.epicentral_distance_km:.3g} km" for one in rows.itertuples()]
        axes.set_yticks(range(len(rows)), labels, fontsize=8, parse_math=False)
        shown = "; vertical in black and a horizontal in grey, above 1 Hz" if has_data else ""
        axes.set(xlim=limits_s, ylim=(len(rows) - 0.4, -0.6), xlabel=f"seconds after the origin{shown}")
        _legend(axes)

    def _lines(
        self, name: str, channels: pd.Series, origin_ns: int, limits_s: tuple[float, float]
    ) -> list[tuple[np.ndarray, np.ndarray, str]]:
        """Times, values up to 1 and a shade, from the sensor picked or else another of its station."""
        network, station, location = name.split(".")
        picked = {channel[:-1] for channel in channels}
        sensors = [one for one in self._sensors.get(code_key(station), ()) if network in ("", one.network)]
        first_ns, last_ns = (origin_ns + round(limit_s * SECOND_NS) for limit_s in limits_s)
        for sensor_id in sorted(sensors, key=lambda one: (one.code not in picked, one.location != location)):
            assert self._archive is not None
            segments = self._archive.read(
                sensor_id, first_ns - 5 * SECOND_NS, last_ns
            )  # for the filter to settle
            lines = [
                (times_s[times_s >= limits_s[0]], values[times_s >= limits_s[0]], shade)
                for slot, shade in ((1, "0.7"), (0, "0.1"))
                for times_s, values in display_lines(segments, origin_ns, slot)
            ]
            if peak := max((np.nanmax(np.abs(values), initial=0) for _, values, _ in lines), default=0):
                return [(times_s, values / peak, shade) for times_s, values, shade in lines]
        return []


def _description(event: pd.Series) -> str:
    size = (
        "no magnitude"
        if np.isnan(event["magnitude"])
        else f"{event['magnitude_type']} {event['magnitude']:.1f}"
    )
    depth = f"depth {event['depth_km']:.3g} ± {event['depth_error_km']:.2g} km"
    return (
        f"{format_time(event['time'].value)[:-4]} UTC, {size}, quality {event['quality']}\n"
        f"{event['latitude']:.4f}, {event['longitude']:.4f} ± {event['horizontal_error_km']:.2g} km; {depth}"
        f"{'' if event['depth_constrained'] else ' (not constrained)'}; {event['picks']} picks at "
        f"{event['stations']} stations; RMS {event['rms_s']:.2f} s; gap {event['azimuthal_gap_deg']:.0f}°"
    )


def _event_map(axes: Axes, event: pd.Series, sensors: pd.DataFrame) -> None:
    epicentre = event["latitude"], event["longitude"]

    def eastward(longitudes: Any) -> np.ndarray:
        return epicentre[1] + wrap_longitude(longitudes - epicentre[1])

    for is_used, face, label in ((False, "w", "not picked"), (True, "0.3", "picked")):
        if len(some := sensors[sensors["is_used"] == is_used]):
            place = eastward(some["longitude"]), some["latitude"]
            axes.scatter(*place, 40, face, marker="^", edgecolors="0.3", label=label)
    named = sensors[:_MOST_NAMES]
    codes = [name.rpartition(".")[2] for name in named["name"]]
    name_places(axes, eastward(named["longitude"]), named["latitude"], codes)
    turn = np.linspace(0, 2 * np.pi, 60)
    ring = displaced(epicentre, *(event["horizontal_error_km"] * np.array([np.sin(turn), np.cos(turn)])))
    axes.plot(eastward(ring[:, 1]), ring[:, 0], color="tab:orange", linewidth=1, zorder=6, label="error")
    axes.plot(
        epicentre[1], epicentre[0], "*", color="tab:orange", mec="k", ms=11, zorder=6, label="epicentre"
    )
    _finish_map(axes, epicentre[0])
    _legend(axes)
