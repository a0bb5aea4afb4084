"""What QuakeFormer declares to the trainer, the exporter and the evaluator."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import pandas as pd
from torch import Tensor

from quakeserve.client.shaking import inputs as columns
from quakeserve.client.shaking.inputs import PGA, SITE_VALUES, VS30, Equation, station_rows
from quakeserve.common.coverage import Coverage
from quakeserve.common.errors import InputError
from quakeserve.common.geography import KM_PER_DEGREE, centre_of, distance_km
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.event_records import record_data_table
from quakeserve.training.families.quakeformer import prior
from quakeserve.training.families.quakeformer.model import QuakeFormer
from quakeserve.training.families.quakeformer.prior import PRESETS, QuakeFormerConfig
from quakeserve.training.family import Arrays, Datasets, Family, Score
from quakeserve.training.tasks.shaking.data import SITE_DECIMALS, Records, ShakingData

if TYPE_CHECKING:
    from quakeserve.training.report import EvaluationRequest, Report

SOURCE_DECIMALS = 2  # of a degree, to which the history's epicentres are rounded

VALIDATION_MASKS = 12  # of each held-out event
VALIDATION_NEW_SITES = 0.5  # so that every held-out record calibrates sigma at both kinds of site
# With this many, they alone stand for new sites: the network can know a seen one by its place.
ENOUGH_HELD_OUT_STATIONS = 100
_ATTRIBUTES = ([columns.VS30], [columns.ELEVATION, columns.HAS_ELEVATION], [columns.SENSOR_TYPE])

EXAMPLE_SITES = 24
EXAMPLE_STATIONS = 8


class _Residuals(NamedTuple):
    """Of the training rows, against an equation."""

    event_terms: np.ndarray
    within_event: np.ndarray
    events: np.ndarray  # numbered from 0 up
    first_rows: np.ndarray  # one for each event


def _residuals(records: Records, equation: Equation) -> _Residuals:
    rows = records.training
    residuals = records.ln_pga[rows] - equation.ln_pga(records.events[rows], records.sites[rows])
    events = pd.factorize(records.event_number[rows])[0]
    terms = prior.event_terms(residuals, events, records.station_number[rows])
    return _Residuals(terms, residuals - terms, events, np.unique(events, return_index=True)[1])


def record_history(records: Records, config: QuakeFormerConfig, as_new_sites: bool = False) -> np.ndarray:
    """[records, 12], from the training records of other events, and with `as_new_sites` of other spots."""
    rows = records.training
    terms, within_event, _, first = _residuals(records, config.equation)
    events = records.event_number
    values = np.zeros((len(events), 2 * prior.NEARBY_VALUES), np.float32)
    residuals = np.full(len(events), np.nan)
    residuals[rows] = within_event
    spots = records.spot_number if as_new_sites else None
    values[:, : prior.NEARBY_VALUES] = prior.history_without_own_event(
        records.sites[:, :2], residuals, events, prior.SITE_SCALES_KM, SITE_DECIMALS, spots
    )
    if not config.early_warning:
        numbers, first_of_all = np.unique(events, return_index=True)  # events are numbered from 0 up
        event_terms = np.full(len(numbers), np.nan)
        event_terms[events[rows[first]]] = terms[first]
        by_event = prior.history_without_own_event(
            records.events[first_of_all, :2], event_terms, numbers, prior.SOURCE_SCALES_KM, SOURCE_DECIMALS
        )
        values[:, prior.NEARBY_VALUES :] = by_event[events]
    return values


def fitted_config(config: QuakeFormerConfig, data: ShakingData) -> QuakeFormerConfig:
    records = Records(data, config.waveforms)
    rows = records.training
    if not len(rows):
        raise InputError(f"{data.name} leaves no record to train on; add events, or hold out fewer.")
    events = records.events[rows]
    sites = records.sites[rows]
    equation = Equation.fit(events, sites, records.ln_pga[rows], records.event_number[rows])
    terms, within_event, _, first = _residuals(records, equation)
    epicentres = events[first, :2]
    centre = centre_of(epicentres)
    spread_km = np.sqrt(np.mean(distance_km(epicentres, centre) ** 2) / 2)
    vs30_mps = sites[sites[:, VS30] > 0, VS30].tolist()
    measured = {
        "equation": equation,
        # A model that is told the event can answer for an epicentre wherever it has had stations.
        "coverage": Coverage.of(events, sites[:, :2], one_area=not config.early_warning),
        "typical_event": (*centre, *events[first, 2:].mean(0).round(3).tolist()),
        "event_spread_deg": max(float(spread_km / KM_PER_DEGREE), 0.001),
        "typical_ln_pga": float(records.ln_pga[rows].mean()),
        "largest_pga_gal": float(np.exp(records.ln_pga[rows].max())),
        "vs30_mps": (round(min(vs30_mps)), round(max(vs30_mps))) if vs30_mps else None,
        "site_history": (),
        "source_history": (),
    }
    if config.guided:
        measured["site_history"] = prior.anchors_of(sites[:, :2], within_event, SITE_DECIMALS)
        measured["source_history"] = prior.anchors_of(epicentres, terms[first], SOURCE_DECIMALS)
    return config.model_copy(update=measured)


# Training examples: one event's records under the station, wave-station and wave-time masks.


def station_mask(count: int, rng: np.random.Generator) -> np.ndarray:
    """True where the intensity is hidden. The rate follows the arccos distribution, whose mean is 0.64."""
    return rng.permutation(count) < math.ceil(count * math.cos(rng.uniform(0, math.pi / 2)))


def wave_station_mask(count: int, rng: np.random.Generator, nearest: np.ndarray | None = None) -> np.ndarray:
    """True where the waveform is hidden, at a uniform rate. The stations in `nearest` never are."""
    hidden = rng.random(count) < rng.random()
    if nearest is not None:
        hidden[nearest] = False
    return hidden


class MaskedEvents:
    """A record is both a row of `sites` and, unless it is masked, the same row of `stations`."""

    def __init__(self, records: Records, split: str, config: QuakeFormerConfig, data: ShakingData) -> None:
        self.records = records
        self.config = config
        self.data = data
        self.training = split == "training"
        held_out = np.flatnonzero((records.event_split == split) & (records.station_split != "test"))
        events = records.by_event(records.training if self.training else held_out)
        self.events = [rows for rows in events if records.seen_station[rows].any()]
        needs_history = config.guided and (self.training or config.new_site_fraction > 0)
        self.history = record_history(records, config) if needs_history else None
        self.new_site_history = record_history(records, config, True) if config.new_site_fraction else None
        self.new_site_share = config.new_site_fraction
        if not self.training:
            unseen = np.unique(records.spot_number[held_out[~records.seen_station[held_out]]])
            self.new_site_share = VALIDATION_NEW_SITES if len(unseen) < ENOUGH_HELD_OUT_STATIONS else 0.0

    def __len__(self) -> int:
        return len(self.events) * (1 if self.training else VALIDATION_MASKS)

    def example(self, index: int, rng: np.random.Generator) -> Arrays:
        records = self.records
        config = self.config
        data = self.data
        whole = self.events[index % len(self.events)]
        rows = rng.permutation(whole)
        event = records.events[rows[0]].copy()
        seen = rows[records.seen_station[rows]]
        nearest = seen[np.argsort(distance_km(event[:2], records.sites[seen, :2]))[: data.nearest_stations]]
        if config.early_warning:
            rows = np.concatenate([nearest, rows[~np.isin(rows, nearest)]])
        rows = rows[: data.max_stations]
        sites = records.sites[rows]
        ln_pga = records.ln_pga[rows]
        count = len(rows)
        if self.training:
            event, sites, ln_pga = self._varied(event, sites, ln_pga, rng)

        whole_example: Arrays = {"true_event": event}
        if config.early_warning:
            masked = np.ones(count, bool)
            has_wave = ~wave_station_mask(count, rng, np.isin(rows, nearest)) & records.seen_station[rows]
            whole_example["elapsed_s"] = rng.uniform(0, config.window.after_s, 1)  # the graph masks by it
        else:
            masked = (
                station_mask(count, rng)
                | ~records.seen_station[rows]
                | (rng.random() < data.forecast_fraction)
            )
            has_wave = ~wave_station_mask(count, rng) & ~masked & config.waveforms
            whole_example["event"] = event
        by_record = {
            "sites": sites,
            "stations": station_rows(sites, np.where(masked, 0, np.exp(ln_pga)), has_wave),
            "true_ln_pga": ln_pga,
            "is_target": masked,
        }
        if self.history is not None:
            by_record["history"] = self.history[rows]
        if self.new_site_history is not None:
            is_new = masked & (rng.random(count) < self.new_site_share)
            by_record["history"][is_new] = self.new_site_history[rows[is_new]]
        example = {name: values.astype(np.float32) for name, values in whole_example.items()}
        for name, values in by_record.items():
            example[name] = np.zeros((data.max_stations, *values.shape[1:]), np.float32)
            example[name][:count] = values
        example["sites"][count:] = sites[0]  # a real place, where the answer is of ordinary size
        if config.waveforms:
            first_p_s = records.first_p_s(whole) if config.early_warning else None
            example["waveform"] = np.zeros((data.max_stations, 3, config.window.samples), np.float32)
            windows = records.windows(rows[has_wave], config.window, first_p_s)
            signs = rng.choice([-1, 1], (len(windows), 3, 1)).astype(np.float32) if self.training else 1
            example["waveform"][np.flatnonzero(has_wave)] = windows * signs
        return example

    def _varied(
        self, event: np.ndarray, sites: np.ndarray, ln_pga: np.ndarray, rng: np.random.Generator
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        if self.data.event_jitter and not self.config.early_warning:
            deeper, larger = rng.normal(0, self.data.event_jitter, 2)
            before = event
            event = np.array([*event[:2], event[2] * math.exp(deeper), event[3] + larger])
            ln_pga = (
                ln_pga
                + self.config.equation.ln_pga(event, sites)
                - self.config.equation.ln_pga(before, sites)
            )
        for attribute in _ATTRIBUTES:
            sites[np.ix_(rng.random(len(sites)) < self.data.attribute_dropout, np.array(attribute))] = 0
        return event, sites, ln_pga


class QuakeFormerFamily(Family[QuakeFormerConfig, ShakingData, QuakeFormer]):
    name = "quakeformer"
    config_type = QuakeFormerConfig
    data_type = ShakingData
    presets = PRESETS
    task_modules = ("heads", "waves")
    max_batch_size = 16

    def fitted(self, config: QuakeFormerConfig, data: ShakingData) -> QuakeFormerConfig:
        return fitted_config(config, data)

    def build(self, config: QuakeFormerConfig) -> QuakeFormer:
        return QuakeFormer(config)

    def datasets(self, config: QuakeFormerConfig, data: ShakingData) -> Datasets:
        records = Records(data, config.waveforms)
        training, validation = (
            MaskedEvents(records, part, config, data) for part in ("training", "validation")
        )
        return Datasets(training, validation, event_keys=records.training_keys)

    def data_table(self, trained_on: Mapping[str, Any], paths: Sequence[Path]) -> dict[str, Any]:
        return record_data_table(trained_on, paths)

    def losses(self, network: QuakeFormer, batch: Mapping[str, Tensor]) -> dict[str, Tensor]:
        return network.losses(batch)

    def calibrate(self, network: QuakeFormer, validation: Mapping[str, Tensor]) -> None:
        network.calibrate(validation)

    def scores(self, config: QuakeFormerConfig, outputs: Arrays, batch: Arrays) -> dict[str, Score]:
        squares = np.square(outputs["ln_pga"] - batch["true_ln_pga"])
        targets = batch["is_target"] > 0
        if config.early_warning:
            event = batch["true_event"]
            errors = {
                "ln_pga_rmse": np.sqrt(squares[targets].mean()),
                "magnitude_mae": np.abs(outputs["magnitude"][:, 0] - event[:, 3]).mean(),
                "epicentre_km": distance_km(outputs["epicentre_deg"], event[:, :2]).mean(),
            }
        else:
            informed = batch["stations"][..., PGA].any(1, keepdims=True)
            cases = {"forecast_rmse": targets & ~informed, "interpolation_rmse": targets & informed}
            errors = {name: np.sqrt(squares[case].mean()) for name, case in cases.items() if case.any()}
        return {name: Score(float(value), "error") for name, value in errors.items()}

    def settings(self, config: QuakeFormerConfig) -> dict[str, Any]:
        # A client refuses a setting that it does not know, so one that was not measured is left out.
        return config.settings.model_dump(mode="json", exclude=None if config.vs30_mps else {"vs30_mps"})

    def example_inputs(self, config: QuakeFormerConfig) -> Arrays:
        rng = np.random.default_rng(0)
        event = np.array(config.typical_event)
        sites = np.zeros((2, EXAMPLE_SITES + EXAMPLE_STATIONS, SITE_VALUES))
        sites[..., :2] = event[:2] + rng.normal(0, 0.3, (*sites.shape[:2], 2))
        sites[..., VS30] = rng.uniform(200, 900, sites.shape[:2])
        observing = sites[:, EXAMPLE_SITES:]
        pga_gal = np.exp(
            [config.equation.ln_pga(event, rows) + rng.normal(0, 0.5, len(rows)) for rows in observing]
        )
        inputs = {
            "sites": sites[:, :EXAMPLE_SITES],
            "stations": np.array(
                [station_rows(*pair, config.waveforms) for pair in zip(observing, pga_gal, strict=True)]
            ),
            **(
                {"elapsed_s": np.array([[1.0], [2.0]])}
                if config.early_warning
                else {"event": np.tile(event, (2, 1))}
            ),
        }
        if config.waveforms:
            inputs["waveform"] = pga_gal[..., None, None] * rng.normal(
                0, 0.3, (*pga_gal.shape, 3, config.window.samples)
            )
        return {name: values.astype(np.float32) for name, values in inputs.items()}

    def evaluate(self, runner: Runner, request: "EvaluationRequest") -> "Report":
        from quakeserve.training.tasks.shaking.evaluation import evaluate_shaking

        return evaluate_shaking(runner, request, "QuakeFormer")


FAMILY = QuakeFormerFamily()
