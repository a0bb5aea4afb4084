"""Scoring a model that embeds, classifies or locates, on labelled sets or on a recipe's test events."""

import functools
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
import pandas as pd
from pydantic import Field

from quakeserve.client.windows.inputs import WindowSettings
from quakeserve.common.errors import InputError
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.splits import TRAINING, split_keys
from quakeserve.training.family import Arrays, Examples, join_batches, stack_examples
from quakeserve.training.options import parse_options
from quakeserve.training.recipe import is_recipe, recipe_data
from quakeserve.training.report import EvaluationRequest, Report
from quakeserve.training.tasks.windows import reports
from quakeserve.training.tasks.windows.examples import ClassWindows, Pairs, StationWindows
from quakeserve.training.tasks.windows.reports import class_report, decision_table, location_report
from quakeserve.training.tasks.windows.traces import (
    RAKE_COLUMN,
    RATE_HZ,
    EventData,
    EventTraces,
    LabelOptions,
)

BATCH_SIZE = 8
MAX_RETRIEVAL_TRACES = 5000  # every pair of them is compared
MAX_BASELINE_TRACES = 20_000
_BULKY = ("waveform", "station_waveforms", "station_position_km")


class WindowOptions(LabelOptions):
    split: Literal["test", "validation"] = "test"  # of a recipe
    max_traces: int | None = Field(default=None, ge=2)  # evenly spread; for models of one station


def _data(request: EvaluationRequest, options: WindowOptions, settings: WindowSettings) -> EventData:
    """A recipe keeps its split. Of plain sets every event is scored, unless they have a `split` column."""
    given = options.model_dump(include=options.model_fields_set - {"max_traces", "split"})
    if (data := recipe_data(EventData, request, given)) is not None:
        return data
    table: dict[str, Any] = {"sources": [{"path": path} for path in request.paths]}
    table |= {"test_fraction": 1, "validation_fraction": 0}
    if settings.region:
        table["label_column"] = RAKE_COLUMN
    return parse_options(EventData, table | given, "option")


def _thinned(rows: pd.DataFrame, limit: int | None) -> pd.DataFrame:
    return rows.iloc[
        np.linspace(0, len(rows), min(limit or len(rows), len(rows)), endpoint=False).astype(int)
    ]


class _Scorer:
    def __init__(self, runner: Runner, request: EvaluationRequest) -> None:
        self.runner = runner
        self.request = request
        self.options = request.parse(WindowOptions)
        self.settings = WindowSettings.model_validate(runner.manifest.settings)
        self.data = _data(request, self.options, self.settings)
        self.traces = EventTraces(self.data, self.settings.classes)
        if not any(map(is_recipe, request.paths)):
            rows = self.traces.part(self.options.split)
            seen = request.trained.among(rows.event_key, split_keys(rows), ", ".join(map(str, request.paths)))
            self.traces.table.loc[rows.index[seen], "part"] = TRAINING

    def _collect(self, examples: Examples, run: bool, ends: Sequence[int] = ()) -> Arrays:
        """The labels and the baseline's features of every example, and with `run` the model's outputs.

        Each window is held level from its sample in `ends`.
        """
        results = []
        manifest = self.runner.manifest
        size = min(BATCH_SIZE, manifest.max_batch_size)
        for first in range(0, len(examples), size):
            indices = range(first, min(first + size, len(examples)))
            parts = [examples.example(index, np.random.default_rng(index)) for index in indices]
            for part, end in zip(parts, ends[first : indices.stop], strict=False):
                part["waveform"][:, end:] = part["waveform"][:, end - 1, None]
            batch = stack_examples(parts)
            if "waveform" in batch:
                features = [
                    reports.spectral_features(w, self.settings.vertical_only) for w in batch["waveform"]
                ]
                batch["features"] = np.array(features)
            if run:
                batch |= self.runner.run({spec.name: batch[spec.name] for spec in manifest.inputs})
                self.request.on_progress(indices.stop, len(examples))
            results.append({name: values for name, values in batch.items() if name not in _BULKY})
        return join_batches(results)

    def _require_events(self, count: int, needs: str) -> None:
        if count < 2:
            raise InputError(
                f"Scoring needs two or more test events with {needs}, and these data have {count}."
            )

    def one_station_classes(self) -> Report:
        rows = _thinned(self.traces.part(self.options.split), self.options.max_traces)
        self._require_events(rows.event_id.nunique(), "a class")
        windows = functools.partial(
            ClassWindows, self.traces, settings=self.settings, data=self.data, augment=False
        )
        test = self._collect(windows(rows), run=True)
        predict = functools.partial(reports.class_probabilities, classes=len(self.settings.classes))
        if len(training_rows := _thinned(self.traces.part("training"), MAX_BASELINE_TRACES)):
            training = self._collect(windows(training_rows), run=False)
            simple = predict(training["features"], training["label"], test["features"])
        else:
            simple = reports.out_of_fold(predict, test["features"], test["label"], rows.event_id)
        answers = {"model": test["class_probability"], reports.NAME: simple}
        subsets = {"unseen stations": rows.station_held_out.to_numpy()}
        report = class_report(
            answers, test["label"], rows.event_id.to_numpy(), self.settings.classes, subsets
        )
        if "min_probability" in test:
            least = float(test["min_probability"].max())
            title = f"Answers, undecided below a probability of {least:.2f}"
            report.tables[title] = decision_table(
                answers["model"], test["label"], self.settings.classes, least
            )
        fitted = "the training events" if len(training_rows) else f"these events, in {reports.FOLDS} folds"
        report.notes.append(f"The baseline is logistic regression on spectral features, fitted to {fitted}.")
        return report

    def several_stations(self) -> Report:
        test, training = (
            StationWindows(self.traces, p, self.settings, self.data) for p in (self.options.split, "training")
        )
        needs = f"{self.settings.min_stations} stations in the model's region, with times and positions"
        self._require_events(len(test), needs)
        found = self._collect(test, run=True)
        if not self.settings.classes:
            return location_report(found, test, training)
        counts = np.bincount(
            (training if len(training) else test).labels, minlength=len(self.settings.classes)
        )
        usual = np.tile(counts / counts.sum(), (len(test), 1))
        answers = {"model": found["class_probability"], "commonest class": usual}
        return class_report(answers, test.labels, np.arange(len(test)), self.settings.classes, {})

    def _pairs(self, part: str, limit: int, run: bool) -> tuple[pd.DataFrame, Arrays]:
        rows = _thinned(self.traces.part(part).dropna(subset="p_s"), limit)
        if rows.empty:
            return rows, {}
        # Where a short trace ends can betray its travel time, so the windows of a set all end alike.
        lengths = np.array([self.traces.waveform(index).shape[1] for index in rows.index])
        ends = (lengths + (self.settings.lead_s - rows.p_s) * RATE_HZ).groupby(rows.source)
        common_ends = ends.transform("quantile", 0.05).to_numpy(int).clip(1, self.settings.window_samples)
        return rows, self._collect(
            Pairs(self.traces, rows, self.settings, self.data), run, common_ends.tolist()
        )

    def retrieval(self) -> Report:
        limit = min(self.options.max_traces or MAX_RETRIEVAL_TRACES, MAX_RETRIEVAL_TRACES)
        rows, test = self._pairs(self.options.split, limit, run=True)
        self._require_events(max(rows.groupby("source").event_id.nunique(), default=0), "a P pick in one set")
        features = test["features"]
        info = test["event_info"]
        tables = {}
        notes = []
        if "info_embedding" in test:
            if training := self._pairs("training", MAX_BASELINE_TRACES, run=False)[1]:
                predicted = reports.ridge_predictions(training["features"], training["event_info"], features)
            else:
                predicted = reports.out_of_fold(reports.ridge_predictions, features, info, rows.event_id)
            fitted = "the training events" if training else f"these events, in {reports.FOLDS} folds"
            notes.append(f"The baseline predicts the information from spectral features, fitted to {fitted}.")
            similarities = {
                "model": test["embedding"] @ test["info_embedding"].T,
                reports.NAME: reports.pair_similarity(predicted, info),
            }
            tables["Finding a window's own event information"] = reports.info_table(similarities, rows)
        standard = (features - features.mean(0)) / features.std(0).clip(1e-6)
        vectors = {"model": test["embedding"], reports.NAME: standard}
        tables["Nearest window of another event"] = reports.neighbour_table(vectors, rows)
        note = (
            f"{len(rows)} windows of {rows.event_id.nunique()} events, each with its P at "
            f"{self.settings.lead_s:g} s. The candidates are those of other events in the same set."
        )
        return Report(tables, [note, *notes], reports.map_figure(test["embedding"], rows))


def evaluate_window_model(runner: Runner, request: EvaluationRequest) -> Report:
    scorer = _Scorer(runner, request)
    if scorer.settings.region is not None:
        return scorer.several_stations()
    return scorer.one_station_classes() if scorer.settings.classes else scorer.retrieval()
