"""The picker's tables, on errors whose right summary is known."""

import numpy as np
import obspy
import pandas as pd
import pytest

from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.evaluator import compare, evaluate
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.picking.evaluation import _pick_table, _uncertainty_table
from quakeserve.training.tasks.picking.scores import comparison_row
from quakeserve.training.trainer import train
from support.labelled_sets import made_traces, tiny_recipe, write_made_set, write_set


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


@pytest.mark.filterwarnings("ignore:.*P times that are estimated")
def test_only_times_that_somebody_picked_are_scored(tmp_path):
    row = {key: value for key, value in made_traces(1)[0][0].items() if key != "trace_name"}
    write_set(tmp_path, [row | {"trace_p_status": one} for one in ("manual", "estimated", "autopicker")])
    runner = LocalRunner(threads=1)
    report = evaluate(runner, EvaluationRequest((tmp_path,)))
    assert report.tables["Picks"].reference.tolist() == [1, 3]
    assert "or automatic: 2" in report.to_text() and "has 3 traces: P 3, S 3" in report.to_text()
    report = evaluate(runner, EvaluationRequest((tmp_path,), {"automatic_picks": True}))
    assert report.tables["Picks"].reference.tolist() == [2, 3]


def test_a_set_with_no_usable_label_names_the_columns_that_it_has(tmp_path):
    write_set(tmp_path, [{"trace_PKP_arrival_sample": 500}])
    with pytest.raises(InputError, match="not used: trace_PKP_arrival_sample"):
        evaluate(LocalRunner(threads=1), EvaluationRequest((tmp_path,)))


def test_no_model_is_scored_on_the_events_that_it_or_its_rival_was_trained_on(tmp_path, capsys):
    folder = write_made_set(tmp_path / "set", 8)
    recipe = tiny_recipe("set", data={"root": str(tmp_path)}, training={"steps": 1})
    run = train(recipe, tmp_path / "run")
    assert "set has 8 traces: P 8, S 8, polarity 8" in capsys.readouterr().err
    runner = CheckpointRunner(load_checkpoint(run))

    def references(report):
        return set(report.tables["Picks"].query("phase == 'P'").reference)

    with pytest.warns(QuakeserveWarning, match="trained on 3 events"):
        assert references(compare(LocalRunner(threads=1), runner, EvaluationRequest((folder,)))) == {2}
    assert references(evaluate(runner, EvaluationRequest((folder,), {"trained_events": True}))) == {8}
    (tmp_path / "moved").mkdir()
    folder.rename(tmp_path / "moved/set")
    held_out = evaluate(runner, EvaluationRequest((run,), {"root": tmp_path / "moved"}))
    assert references(held_out) == {2} and "moved/set has 8 traces" in held_out.to_text()
