"""Embedding, classifying and locating, against any runner."""

from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import pandas as pd

from quakeserve.archives.archive import Sources
from quakeserve.archives.selection import Selection
from quakeserve.client.model_source import model_settings, returns
from quakeserve.client.picking.picker import following_rollouts
from quakeserve.client.windows.answers import Answers, Embeddings, distinct, model_label
from quakeserve.client.windows.inputs import (
    Times,
    WindowReader,
    WindowSettings,
    event_shape,
    event_times,
    station_sets,
)
from quakeserve.common.coverage import NO_ARRIVAL, counted_reasons, reasons_outside
from quakeserve.common.errors import InputError, UnsuitableModelError
from quakeserve.common.notices import Notice
from quakeserve.runtime.manifest import Runner
from quakeserve.stations.inventory import InventoryLike, read_inventory

BATCH_WINDOWS = 32
UNDECIDED = "undecided"


def _nothing(notices: list[Notice]) -> InputError:
    causes = [str(notice) for notice in distinct(notices) if notice.kind != "warning"]
    more = f"; and {len(causes) - 3} more" if len(causes) > 3 else ""
    return InputError(
        f"There is no window to work on: {'; '.join(causes[:3]) or 'no data were selected'}{more}."
    )


def _class_reasons(waveforms: np.ndarray, probability: np.ndarray, settings: WindowSettings) -> np.ndarray:
    """Why each window's likeliest class cannot be given, or ""."""
    return np.concatenate(
        [
            reasons_outside(settings.shape_of(waveform)._asdict(), settings.ranges_of(settings.classes[best]))
            for waveform, best in zip(waveforms, probability.argmax(1), strict=True)
        ]
    )


def _class_columns(
    outputs: dict[str, np.ndarray], classes: tuple[str, ...], min_probability: float | None
) -> dict[str, Any]:
    reasons = outputs["reason"]
    probability = outputs["class_probability"].astype(float).round(4)
    probability[reasons != ""] = np.nan
    least = outputs.get("min_probability", 0.0) if min_probability is None else min_probability
    is_decided = probability.max(1) >= np.ravel(least).astype(float).round(4)
    names = np.where(is_decided, np.array(classes, object)[probability.argmax(1)], UNDECIDED)
    names[reasons == NO_ARRIVAL] = np.nan
    return {
        "class": names,
        "probability": probability.max(1),
        **{f"probability_{name}": column for name, column in zip(classes, probability.T, strict=True)},
        "reason": reasons,
    }


@dataclass
class WindowJob:
    runner: Runner
    sources: Sources
    times: Times | None
    inventory: InventoryLike | None
    selection: Selection
    step_s: float | None = None

    def __post_init__(self) -> None:
        self._times = None if self.times is None else event_times(self.times)
        self._inventory = None if self.inventory is None else read_inventory(self.inventory)

    def embed(self) -> Embeddings:
        def work() -> Embeddings:
            manifest = self.runner.manifest
            settings = model_settings(manifest, WindowSettings, "embedding")
            table, outputs, notices = self._each_window(settings, "embedding")
            vectors = outputs["embedding"]
            vectors /= np.linalg.norm(vectors, axis=1, keepdims=True).clip(1e-12)  # mends reduced precision
            return Embeddings(vectors, table, model_label(manifest), distinct(notices))

        return following_rollouts(self.runner, work)

    def classify(self, min_probability: float | None = None) -> Answers:
        if min_probability is not None and not 0 <= min_probability <= 1:
            raise InputError(f"`min_probability` is from 0 to 1, not {min_probability}.")

        def work() -> Answers:
            settings = model_settings(self.runner.manifest, WindowSettings, "class_probability")
            if settings.region is None:
                table, outputs, notices = self._each_window(settings, "class_probability", "min_probability")
            else:
                table, outputs, notices = self._each_event(settings)
            columns = _class_columns(outputs, settings.classes, min_probability)
            return self._answers(table.assign(**columns), notices)

        return following_rollouts(self.runner, work)

    def locate(self) -> Answers:
        def work() -> Answers:
            place = "epicentre_km" if returns(self.runner.manifest, "epicentre_km") else "hypocentre_km"
            settings = model_settings(self.runner.manifest, WindowSettings, place)
            if (region := settings.region) is None:
                raise UnsuitableModelError(
                    f"The model {self.runner.manifest.name} has no region; train it again."
                )
            table, outputs, notices = self._each_event(settings)
            place_km = outputs[place].astype(float)
            degrees = np.array([region.to_degrees(east, north) for east, north in place_km[:, :2]]).round(5)
            has_magnitude = "magnitude" not in settings.withheld_outputs
            # A stored model may give a depth that it withholds.
            has_depth = place == "hypocentre_km" and "depth_km" not in settings.withheld_outputs
            values = {
                "latitude": degrees[:, 0],
                "longitude": degrees[:, 1],
                "depth_km": place_km[:, 2].round(2) if has_depth else np.nan,
                "magnitude": outputs["magnitude"][:, 0].astype(float).round(2) if has_magnitude else np.nan,
            }
            table = table.assign(**values, reason=outputs["reason"])
            table.loc[table.reason != "", list(values)] = np.nan
            return self._answers(table[["time", *values, "station_count", "stations", "reason"]], notices)

        return following_rollouts(self.runner, work)

    def _answers(self, table: pd.DataFrame, notices: list[Notice]) -> Answers:
        blanks = counted_reasons(table.reason.to_numpy(), "rows have no answer")
        name = self.runner.manifest.name
        return Answers(table, distinct([*notices, *(Notice("skipped", name, one[:-1]) for one in blanks)]))

    def _reader(self, settings: WindowSettings) -> WindowReader:
        reader = WindowReader(
            self.sources, settings, self._inventory, self.selection, self._times, self.step_s
        )
        if settings.caveat:
            reader.notices.append(Notice("warning", self.runner.manifest.name, settings.caveat))
        return reader

    def _each_window(
        self, settings: WindowSettings, *wanted: str
    ) -> tuple[pd.DataFrame, dict[str, np.ndarray], list[Notice]]:
        """With those of the `wanted` outputs that the model has. A window starts `lead_s` before `time`."""
        reader = self._reader(settings)
        rows, values = [], []
        windows = iter(reader)
        while batch := list(islice(windows, min(BATCH_WINDOWS, self.runner.manifest.max_batch_size))):
            waveforms = np.stack([one.waveform for one in batch])
            result = self.runner.run({"waveform": waveforms})
            values.append({name: result[name] for name in wanted if name in result})
            if "class_probability" in wanted:
                values[-1]["reason"] = _class_reasons(waveforms, result["class_probability"], settings)
            rows += [
                (one.sensor_id.station_id, one.sensor_id.code, one.components, one.start_ns, one.coverage)
                for one in batch
            ]
        if not rows:
            raise _nothing(reader.notices)
        table = pd.DataFrame(rows, columns=["station", "channel", "components", "time", "coverage"])
        table["time"] = pd.to_datetime(table.time + reader.lead_ns, utc=True)
        table = table.sort_values(["time", "station", "channel"])
        outputs = {name: np.concatenate([one[name] for one in values])[table.index] for name in values[0]}
        return table.reset_index(drop=True), outputs, reader.notices

    def _each_event(
        self, settings: WindowSettings
    ) -> tuple[pd.DataFrame, dict[str, np.ndarray], list[Notice]]:
        if self._inventory is None or self._times is None or any(time.station for time in self._times):
            raise InputError(
                f"{self.runner.manifest.name} reads several stations at once. Give an `inventory` with their "
                "positions, and one origin time an event rather than picks."
            )
        reader = self._reader(settings)
        rows, results = [], []
        for event in station_sets(reader, self._inventory):
            inputs = {
                "station_waveforms": event.waveforms[None],
                "station_position_km": event.position_km[None],
            }
            result = self.runner.run(inputs)
            place_km = next((result[n][0] for n in ("epicentre_km", "hypocentre_km") if n in result), None)
            shape = event_shape(event.waveforms, event.position_km, place_km, settings)
            results.append({**result, "reason": reasons_outside(shape, settings.ranges_of())})
            rows.append((event.time_ns, len(event.stations), " ".join(event.stations)))
        if not rows:
            raise _nothing(reader.notices)
        table = pd.DataFrame(rows, columns=["time", "station_count", "stations"])
        table["time"] = pd.to_datetime(table.time, utc=True)
        return (
            table,
            {name: np.concatenate([one[name] for one in results]) for name in results[0]},
            reader.notices,
        )
