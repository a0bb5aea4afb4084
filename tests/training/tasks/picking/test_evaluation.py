"""The picker's tables, on errors whose right summary is known."""

import numpy as np
import obspy
import pandas as pd
import pytest

from quakeserve.server.local import LocalRunner
from quakeserve.training.evaluator import evaluate
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.picking.evaluation import _pick_table, _uncertainty_table
from quakeserve.training.tasks.picking.scores import comparison_row


def rows_with(count, **columns):
    row = comparison_row("P", None, 0, {}) | {"is_pick": True}
    return pd.DataFrame([row] * count).assign(**columns)


def test_honest_deviations_hold_their_share_and_modest_ones_do_not():
    rng = np.random.default_rng(0)
    sigma = rng.uniform(0.2, 1, 6000)
    error = rng.normal(0, sigma)
    rows = rows_with(
        len(sigma),
        residual_s=0.1 * error,
        time_uncertainty_s=0.1 * sigma,
        true_distance_km=50.0,
        distance_km=50 + error,
        distance_uncertainty_km=2 * sigma,
        true_back_azimuth_deg=0.0,
        back_azimuth_deg=(20 * error) % 360,
        back_azimuth_uncertainty_deg=20 * sigma,
    )
    table = _uncertainty_table(rows).set_index(["output", "picks"])
    within = table["within"].xs("all", level="picks").to_dict()
    assert within == pytest.approx(
        {"P time_s": 0.68, "distance_km": 0.95, "back_azimuth_deg": 0.68}, abs=0.02
    )
    thirds = table.loc["P time_s"].drop("all")
    assert thirds["error"].is_monotonic_increasing
    np.testing.assert_allclose(thirds["error"], thirds["stated"], rtol=0.08)


def test_model_labelled_times_and_unstated_deviations_are_not_scored():
    assert _uncertainty_table(rows_with(50, residual_s=0.0)).empty
    assert _uncertainty_table(rows_with(50, residual_s=0.0, time_uncertainty_s=0.1, is_timed=False)).empty


def test_a_steady_offset_costs_f1_but_not_the_centred_f1():
    p = _pick_table(rows_with(4, residual_s=[0.15, 0.2, 0.25, np.nan], is_pick=[True] * 3 + [False])).iloc[0]
    assert (p.f1, p.median_s, p.f1_centred) == (0, 0.2, pytest.approx(6 / 7))


def test_only_the_strongest_picks_are_scored_when_asked(tmp_path):
    obspy.read().write(str(tmp_path / "event.mseed"), "MSEED")

    def report(**options):
        return evaluate(LocalRunner(threads=1), EvaluationRequest((tmp_path / "event.mseed",), options))

    assert report(strongest=1).tables["Picks"]["picks"].sum() == 1
    assert "lower the thresholds" in report(strongest=3).to_text()
