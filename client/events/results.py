"""The result of a run, and its scores against a known catalogue."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import numpy as np
import pandas as pd

from quakeserve.catalogues.event_tables import read_events
from quakeserve.catalogues.picks import Creator
from quakeserve.client.events.catalogue import QUALITIES, EventTables
from quakeserve.client.events.locating import spread_ranges
from quakeserve.client.events.stations import SearchSettings
from quakeserve.client.events.writers import event_writer, files_written
from quakeserve.common.errors import InputError
from quakeserve.common.geography import distance_km
from quakeserve.common.notices import Notice, count_of
from quakeserve.common.times import SECOND_NS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

ReferenceLike: TypeAlias = str | Path | pd.DataFrame

SAME_EVENT_S = 2.0
SAME_EVENT_KM = 15.0
_SHOWN = 3
_PLACE = ["latitude", "longitude"]
_VALUES = ["event_id", "time", *_PLACE, "depth_km", "magnitude"]


@dataclass(frozen=True)
class Comparison:
    """Located events beside a reference catalogue. Printing it gives the scores.

    Attributes:
        table: A row for each event of either catalogue, in time order. `status` is "found", "missed" (only
            in the reference) or "extra" (only ours). The reference's columns start with `reference_`.
            `epicentre_error_km` is the distance between the two, and `time_difference_s`,
            `depth_difference_km` and `magnitude_difference` are ours minus the reference's.
            `quality` is ours.
        within_s: The largest difference in origin time of a pair.
        within_km: The largest distance between the epicentres of a pair.
    """

    table: pd.DataFrame
    within_s: float
    within_km: float

    @property
    def scores(self) -> dict[str, float]:
        """The numbers of events of each status, and the errors of those found. NaN marks none to score."""
        table = self.table
        return {
            **{status: int((table["status"] == status).sum()) for status in ("found", "missed", "extra")},
            "extra_of_quality_a_or_b": int(
                ((table["status"] == "extra") & table["quality"].isin(["A", "B"])).sum()
            ),
            "median_epicentre_error_km": float(table["epicentre_error_km"].dropna().median()),
            "median_depth_error_km": float(table["depth_difference_km"].dropna().abs().median()),
            "median_time_error_s": float(table["time_difference_s"].dropna().abs().median()),
            "magnitudes": int(table["magnitude_difference"].count()),
            "magnitude_mae": float(table["magnitude_difference"].abs().mean()),
            "magnitude_bias": float(table["magnitude_difference"].mean()),
        }

    def __str__(self) -> str:
        scores = self.scores
        lines = [
            f"Found {scores['found']:,} of the {scores['found'] + scores['missed']:,} reference events, "
            f"within {self.within_s:g} s and {self.within_km:g} km, "
            f"and {scores['extra']:,} that the reference lacks"
            + (
                f", {scores['extra_of_quality_a_or_b']:,} of them of quality A or B"
                if scores["extra"]
                else ""
            )
        ]
        if scores["found"]:
            depth_km = scores["median_depth_error_km"]
            lines.append(
                f"Median errors: epicentre {scores['median_epicentre_error_km']:.2f} km, "
                + ("" if np.isnan(depth_km) else f"depth {depth_km:.2f} km, ")
                + f"origin time {scores['median_time_error_s']:.2f} s"
            )
        if scores["magnitudes"]:
            lines.append(
                f"Magnitudes of {count_of(int(scores['magnitudes']), 'event')}: mean absolute error "
                f"{scores['magnitude_mae']:.2f}, mean difference {scores['magnitude_bias']:+.2f}"
            )
        return "\n".join(lines)


def read_reference(source: ReferenceLike) -> tuple[pd.DataFrame, list[Notice]]:
    """The events that have a time and an epicentre."""
    catalogue = read_events(source, required=("time", *_PLACE))
    events = catalogue.events.dropna(subset=["time_ns", *_PLACE])
    notices = list(catalogue.notices)
    if lacking := len(catalogue.events) - len(events):
        reason = f"events left out because they have no time or no epicentre: {lacking:,}"
        notices.append(Notice("warning", "The reference", reason))
    if events.empty:
        raise InputError("`reference` holds no event with a time and an epicentre.")
    times = pd.to_datetime(events["time_ns"].astype("int64"), utc=True)
    return events.assign(time=times).sort_values("time", kind="stable")[_VALUES], notices


def compare_events(
    events: pd.DataFrame, reference: pd.DataFrame, within_s: float, within_km: float
) -> Comparison:
    """Both are in time order. The closest pairs are made first, and an event is in one pair at most."""
    ours_ns = events["time"].astype("int64").to_numpy()
    theirs_ns = reference["time"].astype("int64").to_numpy()
    firsts = np.searchsorted(ours_ns, theirs_ns - round(within_s * SECOND_NS))
    counts = np.searchsorted(ours_ns, theirs_ns + round(within_s * SECOND_NS), "right") - firsts
    theirs, ours = spread_ranges(firsts, counts)
    apart_s = (ours_ns[ours] - theirs_ns[theirs]) / SECOND_NS
    apart_km = distance_km(events[_PLACE].to_numpy()[ours], reference[_PLACE].to_numpy()[theirs])

    partner = np.full(len(reference), -1)
    is_paired = np.zeros(len(events), bool)
    for pair in np.argsort(np.hypot(apart_s / within_s, apart_km / within_km)):
        if apart_km[pair] <= within_km and partner[theirs[pair]] < 0 and not is_paired[ours[pair]]:
            partner[theirs[pair]] = ours[pair]
            is_paired[ours[pair]] = True

    located = events.reindex(columns=[*_VALUES, "quality"]).reset_index(drop=True)
    known = reference.add_prefix("reference_").assign(partner=partner)
    table = known.merge(located, "outer", left_on="partner", right_index=True).reset_index(drop=True)
    status = np.select(
        [table["event_id"].isna(), table["reference_event_id"].isna()], ["missed", "extra"], "found"
    )
    quality = table["quality"]
    known_places = table[[f"reference_{name}" for name in _PLACE]].to_numpy(float)
    table = table[[*_VALUES, *(f"reference_{name}" for name in _VALUES)]].assign(
        epicentre_error_km=distance_km(table[_PLACE].to_numpy(float), known_places).round(3),
        time_difference_s=(table["time"] - table["reference_time"]).dt.total_seconds().round(3),
        depth_difference_km=(table["depth_km"] - table["reference_depth_km"]).round(3),
        magnitude_difference=(table["magnitude"] - table["reference_magnitude"]).round(3),
    )
    table["quality"] = quality
    table.insert(0, "status", status)
    order = table["time"].fillna(table["reference_time"]).argsort(kind="stable")
    return Comparison(table.take(order).reset_index(drop=True), within_s, within_km)


@dataclass(frozen=True, eq=False, repr=False)
class LocatedEvents:
    """Events in time order, with the picks that make them.

    Attributes:
        events: The event table, with `time` as UTC timestamps.
        arrivals: The events' picks, with their residuals and station magnitudes. It is None if they went to
            `out` instead of being kept in memory.
        residuals: `phase`, `epicentral_distance_km` and `residual_s` of the arrivals, or of an even sample
            of them when there are very many.
        stations: `station`, `latitude`, `longitude`, and how many `picks` and `arrivals` each has.
        settings: The values that the search used, or None if there were too few stations to search.
        velocity_model: The name of the velocity model.
        picks: How many picks were read.
        comparison: The scores against `reference`, if one was given.
        notices: What was left out, and what to check.
        empty_reason: Why there are no events, or None if there are some.
        corrections: The stations' corrections, in the form that `associate` takes, if any were learned.
        velocity: The velocity model, likewise, if it was learned. The delays belong with it.
    """

    events: pd.DataFrame
    arrivals: pd.DataFrame | None
    residuals: pd.DataFrame
    stations: pd.DataFrame
    settings: SearchSettings | None
    velocity_model: str
    picks: int
    comparison: Comparison | None
    notices: list[Notice]
    empty_reason: str | None
    corrections: pd.DataFrame | None = None
    velocity: pd.DataFrame | None = None

    def __len__(self) -> int:
        return len(self.events)

    @property
    def summary(self) -> str:
        """One line that counts the events and the picks that they used."""
        if not len(self):
            return f"No events: {self.empty_reason}"
        counts = self.events["quality"].value_counts()
        return (
            f"{count_of(len(self), 'event')} from {self.events['picks'].sum():,} of "
            f"{self.picks:,} picks, with a median RMS of {self.events['rms_s'].median():.2f} s; by quality, "
            + ", ".join(f"{counts[name]:,} {name}" for name in QUALITIES if name in counts)
        )

    def write(self, path: str | Path, *, agency: str | None = None, author: str | None = None) -> None:
        """Write the events and their arrivals.

        Args:
            path: Its suffix names the format: `.csv`, `.parquet`, `.xml` (QuakeML) or `.scml` (SeisComP XML).
                For a table such as `events.csv`, the arrivals go to `events.arrivals.csv`.
            agency: The agency that the XML formats name in their creation info.
            author: The author that they name, in place of "quakeserve".
        """
        files_written([Path(path)])
        if self.arrivals is None:
            raise InputError("The arrivals went to `out` and were not kept; name every file there instead.")
        arrivals = self.arrivals[self.arrivals["event_id"].isin(self.events["event_id"])]
        with event_writer([Path(path)], self.velocity_model, Creator(agency, author)) as write:
            write(EventTables.join([EventTables(self.events, arrivals)]))

    def plot(self, path: str | Path | None = None) -> "Figure":
        """Draw a map, a depth section, magnitude against time, and the residuals, on one page.

        Args:
            path: A picture to write, such as a `.png` or `.pdf`. Without it, the figure is only returned.
        """
        from quakeserve.client.events.plots import plot_events
        from quakeserve.common.figures import save_figure

        pairs = None if self.comparison is None else self.comparison.table
        figure = plot_events(self.events, self.stations, self.residuals, pairs, self.summary)
        if path is not None:
            save_figure(figure, path)
        return figure

    def __repr__(self) -> str:
        lines = [self.summary, *(f"{notice.kind}: {notice}" for notice in self.notices[:_SHOWN])]
        if len(self.notices) > _SHOWN:
            lines.append(f"{len(self.notices) - _SHOWN} more in .notices")
        return "\n  ".join(lines)
