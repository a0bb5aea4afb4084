"""What QuakeFormer measures on the training records before a run: its equation, area and history."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from quakeserve.client.shaking.inputs import VS30, Equation
from quakeserve.common.coverage import Coverage
from quakeserve.common.errors import InputError
from quakeserve.common.geography import KM_PER_DEGREE, centre_of, distance_km
from quakeserve.training.families.quakeformer import history
from quakeserve.training.families.quakeformer.config import QuakeFormerConfig
from quakeserve.training.tasks.shaking.data import SITE_DECIMALS, Records, ShakingData

SOURCE_DECIMALS = 2  # of a degree, to which the history's epicentres are rounded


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
    terms = history.event_terms(residuals, events, records.station_number[rows])
    return _Residuals(terms, residuals - terms, events, np.unique(events, return_index=True)[1])


def record_history(records: Records, config: QuakeFormerConfig, as_new_sites: bool = False) -> np.ndarray:
    """[records, 12], from the training records of other events, and with `as_new_sites` of other spots."""
    rows = records.training
    terms, within_event, _, first = _residuals(records, config.equation)
    events = records.event_number
    values = np.zeros((len(events), 2 * history.NEARBY_VALUES), np.float32)
    residuals = np.full(len(events), np.nan)
    residuals[rows] = within_event
    spots = records.spot_number if as_new_sites else None
    values[:, : history.NEARBY_VALUES] = history.history_without_own_event(
        records.sites[:, :2], residuals, events, history.SITE_SCALES_KM, SITE_DECIMALS, spots
    )
    if not config.early_warning:
        numbers, first_of_all = np.unique(events, return_index=True)  # events are numbered from 0 up
        event_terms = np.full(len(numbers), np.nan)
        event_terms[events[rows[first]]] = terms[first]
        by_event = history.history_without_own_event(
            records.events[first_of_all, :2], event_terms, numbers, history.SOURCE_SCALES_KM, SOURCE_DECIMALS
        )
        values[:, history.NEARBY_VALUES :] = by_event[events]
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
        measured["site_history"] = history.anchors_of(sites[:, :2], within_event, SITE_DECIMALS)
        measured["source_history"] = history.anchors_of(epicentres, terms[first], SOURCE_DECIMALS)
    return config.model_copy(update=measured)
