"""A labelled set's traces and labels. Labels that contradict each other are left out and counted."""

import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from quakeserve.catalogues.pick_tables import DOWN_WORDS, UP_WORDS
from quakeserve.common.columns import COLUMNS
from quakeserve.common.errors import InputError
from quakeserve.common.geography import EARTH_RADIUS_KM
from quakeserve.common.notices import Notice, count_of, warn
from quakeserve.common.tables import BLANKS, optional_time_column, text_column
from quakeserve.common.times import SECOND_NS
from quakeserve.stations.response import unit_response
from quakeserve.training.data.catalogue import LONGEST_TRAVEL_S, ORIGIN_ERROR_S
from quakeserve.training.data.layouts import (
    SetReader,
    Waveforms,
    components_of,
    is_labelled_set,
    numeric_column,
)
from quakeserve.waveforms.resampling import resample

MIN_QUIET_SAMPLES = 100
SAME_ORIGIN_S = 60.0  # two estimates of one event's origin time lie closer than this
NEXT_EVENT_MARGIN_S = 0.5

# Such as trace_Pg_arrival_sample or trace_S_2_arrival_sample. A depth phase or a reflection is never first.
_ARRIVAL = re.compile(r"(?:trace_)?(?P<tag>(?P<phase>[PpSs])[gnbGNB]?_?(?P<event>[0-9]*))_arrival_sample")
_ESTIMATED = "estimat|theor|predict|calculat|comput"
_AUTOMATIC = "auto"
_LOOKS_LIKE_A_LABEL = re.compile(
    "arrival|_idx$|pick$|polarity|motion|magnitude|mag$|back_?azimuth|baz|dist|unit|sampl.*rate",
    re.IGNORECASE,
)
_ONLY_DESCRIBES = re.compile("uncertain|error|author|type|_s[gnb1]?_polarity", re.IGNORECASE)
_SHOWN = {
    "p_s": "P",
    "s_s": "S",
    "polarity_up": "polarity",
    "magnitude": "magnitude",
    "distance_km": "distance",
    "back_azimuth_deg": "back-azimuth",
}


@dataclass(frozen=True)
class LabelledTrace:
    waveform: np.ndarray  # [3, samples], Z, N, E, demeaned, zeros for a missing component
    p_sample: float = np.nan
    s_sample: float = np.nan
    polarity_up: float = np.nan
    magnitude: float = np.nan
    distance_km: float = np.nan
    back_azimuth_deg: float = np.nan
    is_noise: bool = False


class LabelledSet:
    """`metadata` is the set's own table, with SeisBench's names added. `labels` has the same rows, with:

    - `name`, `event_id`, `station`, `channel`, `units`, `split` and `rate_hz`;
    - `event_key`, which unlike an id does not recur in another set for another event;
    - `p_s`, `s_s` and `origin_s`, in seconds after the first sample, and `end_s` if a later event ends it;
    - `polarity_up` (1 or 0), `magnitude`, `distance_km` and `back_azimuth_deg`;
    - the flags `is_noise`, `oriented` and `model_labelled`, and for each phase such as `p_estimated`, which
      marks a time that nobody picked, and `p_automatic`.

    NaN means unknown, not absent.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self._reader = SetReader(path)
        self.metadata = table = self._reader.read()
        self._waveforms = Waveforms(table)
        self._used = self._reader.renamed | {"trace_sampling_rate_hz", "trace_units", "stored_units"}
        self.labels = pd.DataFrame(
            {
                "name": table.trace_name,
                "rate_hz": table.stored_rate_hz,
                "units": table.stored_units,
                "station": self._text("station_network_code") + "." + self._text("station_code"),
                "channel": self._text("trace_channel"),
                "split": self._text("split"),
                "is_noise": self._text("trace_category", "source_type").str.lower() == "noise",
            }
        )
        start_s = self._times_s("trace_start_time")
        self._read_sources(self._read_arrivals(start_s))
        self._read_components()
        self._identify_events(start_s)

    def __len__(self) -> int:
        return len(self.labels)

    @property
    def notices(self) -> list[Notice]:
        return [*self._reader.notices, *self._reader.tally.notices]

    def summary(self) -> str:
        """How many traces have each label, and which columns that look like labels were not used."""
        labels = self.labels
        counts = {shown: labels[name].count() for name, shown in _SHOWN.items()}
        in_units = [unit for unit in labels.units.unique() if unit_response(unit)]
        counts |= {"true amplitude": labels.units.isin(in_units).sum(), "noise": labels.is_noise.sum()}
        listed = ", ".join(f"{name} {count:,}" for name, count in counts.items())
        unused = [
            name
            for name in self.metadata.columns.difference(list(self._used), sort=False)
            if _LOOKS_LIKE_A_LABEL.search(name)
            and not _ONLY_DESCRIBES.search(name)
            and (text_column(self.metadata, name) != "").any()
        ]
        others = f" Label columns not used: {', '.join(unused)}." if unused else ""
        return f"{self.path} has {count_of(len(self), 'trace')}: {listed}.{others}"

    def trace(self, index: int, rate_hz: float) -> LabelledTrace:
        row = self.labels.iloc[index]
        samples = self._waveforms(index)
        if np.isfinite(row.end_s):
            samples = samples[:, : max(int(row.end_s * row.rate_hz), 2)]
        samples = np.ma.masked_invalid(samples)
        samples = np.ma.filled(samples - samples.mean(1, keepdims=True), 0.0)
        samples[np.ptp(samples, axis=1) == 0] = 0
        if row.rate_hz != rate_hz:
            samples = resample(samples, row.rate_hz, rate_hz)
        has_horizontals = samples[1].any() and samples[2].any()
        return LabelledTrace(
            waveform=samples.astype(np.float32),
            p_sample=row.p_s * rate_hz,
            s_sample=row.s_s * rate_hz,
            polarity_up=row.polarity_up,
            magnitude=row.magnitude,
            distance_km=row.distance_km,
            back_azimuth_deg=row.back_azimuth_deg if has_horizontals else np.nan,
            is_noise=bool(row.is_noise),
        )

    def _count(self, rows: pd.Series, what: str) -> None:
        self._reader.tally.add(str(self.path), what, int(rows.sum()))

    def _text(self, *columns: str) -> pd.Series:
        self._used |= set(columns)
        return text_column(self.metadata, *columns)

    def _times_s(self, column: str) -> pd.Series:
        """Unix seconds. Times that cannot be read do not keep a picker from the set."""
        try:
            return (optional_time_column(self.metadata, column) / SECOND_NS).astype(float)
        except InputError as error:
            self._reader.notices.append(Notice("warning", str(self.path), f"{column} is not used. {error}"))
            self.metadata[column] = ""
            return numeric_column(self.metadata)

    def _arrival_samples(self, start_s: pd.Series) -> dict[str, pd.Series]:
        """By the name of a column of samples. A phase with none may have a column of times."""
        table = self.metadata
        found = {name: numeric_column(table, name) for name in table if _ARRIVAL.fullmatch(name)}
        self._used |= set(found)
        in_samples = {match["phase"].lower() for name in found if (match := _ARRIVAL.fullmatch(name))}
        for name in list(table) if start_s.notna().any() else ():
            twin = re.sub("_(arrival_)?time$", "_arrival_sample", name)
            if twin != name and (match := _ARRIVAL.fullmatch(twin)):
                self._used.add(name)
                if match["phase"].lower() not in in_samples:
                    found[twin] = (self._times_s(name) - start_s) * self.labels.rate_hz
        return found

    def _of_pick(self, tag: str, what: str) -> pd.Series:
        """The status or polarity of the pick whose column has `tag`, such as Pg, or else of its phase."""
        tags = dict.fromkeys((tag, tag[0].lower(), tag[0].upper()))
        forms = ["trace_{}_" + what, "{}_" + what, *(["trace_eval_{}"] if what == "status" else [])]
        return self._text(*(form.format(one) for one in tags for form in forms)).str.lower()

    def _picks(self, start_s: pd.Series) -> dict[int, pd.DataFrame]:
        """By the number of an event in its trace: the time and status of each phase, and the polarity."""
        blank = {"p_s": np.nan, "s_s": np.nan, "p_status": "", "s_status": "", "polarity": ""}
        events: dict[int, pd.DataFrame] = defaultdict(lambda: pd.DataFrame(blank, index=self.labels.index))
        for name, samples in self._arrival_samples(start_s).items():
            match = _ARRIVAL.fullmatch(name)
            assert match is not None
            phase, status = match["phase"].lower(), self._of_pick(match["tag"], "status")
            is_rejected = (samples > 0) & status.str.contains("reject")
            self._count(
                samples <= 0, f"{phase.upper()} picks taken for unknown, as their sample is 0 or less"
            )
            self._count(is_rejected, "picks left out as rejected")
            time_s = samples.where((samples > 0) & ~is_rejected) / self.labels.rate_hz
            event = events[int(match["event"] or 1)]
            is_first = time_s < event[f"{phase}_s"].fillna(np.inf)
            event[f"{phase}_s"] = event[f"{phase}_s"].mask(is_first, time_s)
            event[f"{phase}_status"] = event[f"{phase}_status"].mask(is_first, status)
            if phase == "p":
                event["polarity"] = event.polarity.mask(is_first, self._of_pick(match["tag"], "polarity"))
        return dict(sorted(events.items())) or {1: events[1]}

    def _read_arrivals(self, start_s: pd.Series) -> pd.Series:
        """Of each trace's earliest event. True where the row's other labels are of a later one."""
        labels = self.labels
        events = list(self._picks(start_s).values())
        onsets_s = np.array([np.fmin(event.p_s, event.s_s).fillna(np.inf) for event in events])
        earliest = onsets_s.argmin(0)
        picks = events[0]
        for number, event in enumerate(events[1:], 1):
            picks = picks.mask(pd.Series(earliest == number), event, axis=0)
        first_s = onsets_s.min(0)
        next_s = np.where(onsets_s > first_s + 2 * NEXT_EVENT_MARGIN_S, onsets_s, np.inf).min(0)
        labels["end_s"] = np.where(np.isfinite(next_s), next_s - NEXT_EVENT_MARGIN_S, np.nan)
        self._count(
            labels.end_s.notna(), "traces cut short before their second event, whose picks are not used"
        )

        is_early = picks.s_s <= picks.p_s
        self._count(is_early, "S picks taken for unknown, as they do not come after their own P")
        is_torn = labels.is_noise & np.isfinite(first_s)
        self._count(is_torn, "traces taken for unlabelled, as they are marked as noise and have picks")
        labels["is_noise"] &= ~is_torn
        labels["p_s"] = picks.p_s.mask(is_torn | (picks.p_s >= labels.end_s))
        labels["s_s"] = picks.s_s.mask(is_torn | is_early | (picks.s_s >= labels.end_s))
        labels["model_labelled"] = (picks.p_status + picks.s_status).str.contains("model.label")
        for phase in "ps":
            labels[f"{phase}_estimated"] = picks[f"{phase}_status"].str.contains(_ESTIMATED)
            labels[f"{phase}_automatic"] = picks[f"{phase}_status"].str.contains(_AUTOMATIC)
            what = f"{phase.upper()} times that are estimated, so no picker is trained or scored on them"
            self._count(labels[f"{phase}_estimated"], what)

        is_another = pd.Series((earliest > 0) & np.isfinite(onsets_s[0]) & (next_s <= onsets_s[0]))
        whole = self._text("trace_polarity").str.lower().mask(is_another, "")
        words = picks.polarity.where(picks.polarity.isin([*UP_WORDS, *DOWN_WORDS]) | (whole == ""), whole)
        labels["polarity_up"] = self._polarity_up(words.mask(words == "", self._of_pick("p", "polarity")))
        return is_another

    def _polarity_up(self, words: pd.Series) -> pd.Series:
        """Numbers count only as 1 and -1, since sets that write 0 and 1 disagree on which is up."""
        words = words.str.replace(r"^\+?(-?[01])(\.0)?$", r"\1", regex=True)
        meanings = dict.fromkeys(UP_WORDS, 1.0) | dict.fromkeys(DOWN_WORDS, 0.0)
        meanings |= {"1": 1.0, "-1": 0.0, "0": np.nan} if (words == "-1").any() else {}
        is_known = words.isin([*meanings, *BLANKS, "undecidable", "unknown", "n", "x", "?", "."])
        self._count(~is_known, "polarities that are not understood; write positive or negative")
        return words.map(meanings).astype(float)

    def _within_limits(self, column: str, standard: str) -> pd.Series:
        self._used.add(column)
        values = numeric_column(self.metadata, column)
        is_beyond = (values < COLUMNS[standard].low) | (values > COLUMNS[standard].high)
        self._count(is_beyond, f"impossible values of {column} taken for unknown")
        return values.mask(is_beyond)

    def _forget(self, rows: pd.Series, *columns: str) -> None:
        for column in columns if rows.any() else ():
            if column in self.metadata:
                self.metadata[column] = self.metadata[column].mask(rows)

    def _read_sources(self, is_another: pd.Series) -> None:
        labels, table = self.labels, self.metadata
        labels["event_id"] = self._text("source_id", "source_origin_time", "event_id")
        self._times_s("source_origin_time")
        origin_ns, start_ns = (
            optional_time_column(table, n) for n in ("source_origin_time", "trace_start_time")
        )
        origin_s = ((origin_ns - start_ns) / SECOND_NS).astype(float)
        travel_s = np.fmin(labels.p_s, labels.s_s) - origin_s
        is_far = ((travel_s < -ORIGIN_ERROR_S) | (travel_s > LONGEST_TRAVEL_S)) & ~is_another
        if is_far.any():
            offset_s = travel_s[is_far].iloc[0]
            offset = f"{abs(offset_s) / 3600:.1f} h" if abs(offset_s) > 1000 else f"{abs(offset_s):.0f} s"
            what = "traces whose event's labels are left out, as its origin time does not fit their picks"
            first = f"{offset} {'after' if offset_s < 0 else 'before'} its pick"
            self._reader.tally.add(str(self.path), what, int(is_far.sum()), first)
        is_wrong = is_far | is_another
        labels["origin_s"] = origin_s.mask(is_wrong)
        self._forget(is_wrong, "source_origin_time", "source_latitude_deg", "source_longitude_deg")
        for name, column in (("magnitude", "source_magnitude"), ("depth_km", "source_depth_km")):
            labels[name] = self._within_limits(column, name).mask(is_wrong)
            self._forget(labels[name].isna() & numeric_column(table, column).notna(), column)
        # As in the papers that use STEAD, only its local magnitudes are labels.
        is_other = table.is_stead & ~self._text("source_magnitude_type").str.lower().isin(["ml", *BLANKS])
        self._count(is_other & labels.magnitude.notna(), "magnitudes left out, as they are not ML")
        labels["magnitude"] = labels.magnitude.mask(is_other)
        in_degrees = ("path_ep_distance_deg", "source_distance_deg")
        self._used |= set(in_degrees)
        distance_km = self._within_limits("path_ep_distance_km", "distance_km")
        if "path_ep_distance_km" not in table:
            distance_km = np.radians(numeric_column(table, *in_degrees)) * EARTH_RADIUS_KM
        labels["distance_km"] = distance_km.mask(is_wrong)
        back_azimuth_deg = self._within_limits("path_back_azimuth_deg", "back_azimuth_deg")
        labels["back_azimuth_deg"] = back_azimuth_deg.mask(is_wrong) % 360

    def _read_components(self) -> None:
        labels, orders = self.labels, self.metadata.trace_component_order
        found = {order: components_of(order) for order in orders.unique()}
        for order, components in found.items():
            if components.left_out:
                what = f"traces whose components {', '.join(components.left_out)} are left out"
                self._count(orders == order, f"{what}, as a model takes one sensor's three")
        is_turned = self._text("trace_horizontals_oriented").str.lower().isin(["false", "0", "no"])
        labels["oriented"] = orders.isin([order for order in found if found[order].oriented]) & ~is_turned
        labels["back_azimuth_deg"] = labels.back_azimuth_deg.where(labels.oriented)
        is_upright = orders.isin([order for order in found if found[order].upright])
        labels["polarity_up"] = labels.polarity_up.where(is_upright)

    def _identify_events(self, start_s: pd.Series) -> None:
        """A trace with no id is an event of its own. Events that share an id are told apart by time."""
        labels = self.labels
        has_id = ~labels.event_id.str.lower().isin(BLANKS)
        what = "traces that name no event, so an event's stations may fall on both sides of a split"
        self._count(~has_id & labels.p_s.notna(), f"{what}; add source_id")
        ids = labels.event_id.where(has_id, labels["name"])
        origin_s = self._times_s("source_origin_time")
        time_s = origin_s.fillna(start_s + np.fmin(labels.p_s, labels.s_s))
        timed = pd.DataFrame({"id": ids, "time_s": time_s, "is_origin": origin_s.notna()})
        timed = timed[has_id & ~labels.is_noise & time_s.notna()].sort_values("time_s", kind="stable")
        # A time that was left out for not fitting is no evidence of a second event.
        timed = timed[timed.is_origin | ~timed.groupby("id").is_origin.transform("any")]
        is_new = timed.groupby("id").time_s.diff() > np.where(
            timed.is_origin, SAME_ORIGIN_S, LONGEST_TRAVEL_S
        )
        number = is_new.groupby(timed.id).cumsum().reindex(ids.index, fill_value=0)
        self._count(is_new, "events given an id of their own, as theirs is also that of an earlier event")
        labels["event_id"] = ids.mask(number > 0, ids + "#" + (number + 1).astype(str))
        of_trace = labels.station + [
            f" {one:.2f} {p_s:.2f}" for one, p_s in zip(start_s, labels.p_s, strict=True)
        ]
        labels["event_key"] = ids + " " + origin_s.map("{:.0f}".format).where(origin_s.notna(), of_trace)


def open_labelled_set(path: Path) -> LabelledSet:
    """Open a folder in any of the layouts, and warn of what is left out."""
    traces = LabelledSet(path)
    for notice in traces.notices:
        warn(notice)
    return traces


def label_summaries(paths: Iterable[Path]) -> list[str]:
    """Of those of `paths` that are labelled sets. A set's faults are raised where it is used."""
    summaries = []
    for path in dict.fromkeys(paths):
        with suppress(InputError):
            summaries += [LabelledSet(path).summary()] if is_labelled_set(path) else []
    return summaries


def cut(waveform: np.ndarray, start: int, samples: int, quiet_samples: int = 0) -> np.ndarray:
    """[3, samples] from `start`. Beyond the trace the level is held, as the client does.

    If the first `quiet_samples` are known to be noise, they are mirrored to fill the time before the trace.
    """
    if start < 0 and quiet_samples >= MIN_QUIET_SAMPLES:
        lead = np.pad(waveform[:, :quiet_samples], ((0, 0), (-start, 0)), "reflect")[:, :-start]
        waveform = np.concatenate([lead, waveform], 1)
        start = 0
    window = np.empty((3, samples), np.float32)
    first, last = (min(max(edge - start, 0), samples) for edge in (0, waveform.shape[1]))
    window[:, :first] = waveform[:, :1]
    window[:, first:last] = waveform[:, start + first : start + last]
    window[:, last:] = waveform[:, -1:]
    return window
