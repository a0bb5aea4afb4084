"""Handing a model to whoever knows how to score it, and setting two models' scores side by side."""

from collections.abc import Mapping

import pandas as pd

from quakeserve.client.model_source import task_output
from quakeserve.common.errors import InputError, UnsuitableModelError
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.labelled import label_summaries
from quakeserve.training.family import family_names, get_family
from quakeserve.training.recipe import is_recipe, requested_sets
from quakeserve.training.report import EvaluationRequest, Report
from quakeserve.training.tasks.picking.evaluation import evaluate_picker

NEW, OLD, BOTH = "new", "old", "both"


def _scores(runner: Runner, request: EvaluationRequest) -> Report:
    if "root" in request.options and not any(map(is_recipe, request.paths)):
        raise InputError("The option root says where the sets of a recipe or checkpoint are; leave it out.")
    if runner.manifest.family not in family_names():  # an imported picker, which has no family here
        return evaluate_picker(runner, request)
    return get_family(runner.manifest.family).evaluate(runner, request)


def evaluate(runner: Runner, request: EvaluationRequest) -> Report:
    report = _scores(runner, request.unseen_by(runner))
    report.notes += label_summaries(requested_sets(request))
    return report


def _side_by_side(tables: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Each row of the new model's table above its twin. A row that both have stands once."""
    rows = pd.concat([table.assign(model=side) for side, table in tables.items()], ignore_index=True)
    values = [name for name in rows if name != "model"]
    # What a row is about stands before the first figure. The seconds of an early warning are such a label.
    is_label = [name == "seconds" or not pd.api.types.is_numeric_dtype(rows[name]) for name in values]
    labels = values[: [*is_label, False].index(False)]
    rows.loc[rows.duplicated(values, keep="last"), "model"] = BOTH
    rows = rows.drop_duplicates(values)
    if labels:
        rows = rows.iloc[rows.groupby(labels, sort=False, dropna=False).ngroup().argsort(kind="stable")]
    return rows[[*labels, "model", *values[len(labels) :]]].reset_index(drop=True)


def compare(new: Runner, old: Runner, request: EvaluationRequest) -> Report:
    """Both models' scores on the same data, with a column `model`. The figure is the new model's."""
    new_task, old_task = (task_output(spec.name for spec in one.manifest.outputs) for one in (new, old))
    if new_task != old_task:
        raise UnsuitableModelError(
            f"The two models do different tasks: the new one gives {new_task}, and "
            f"{old.manifest.name} gives {old_task}. Name the one to compare it with in `model`."
        )
    request = request.unseen_by(new).unseen_by(old)
    reports = {NEW: _scores(new, request), OLD: _scores(old, request)}
    tables = {}
    for title in dict.fromkeys(title for report in reports.values() for title in report.tables):
        found = {
            side: report.tables[title]
            for side, report in reports.items()
            if len(report.tables.get(title, ()))
        }
        tables[title] = _side_by_side(found) if found else pd.DataFrame()
    shared = [note for note in reports[NEW].notes if note in reports[OLD].notes]
    own = [
        f"{side}: {note}" for side, report in reports.items() for note in report.notes if note not in shared
    ]
    return Report(tables, own + shared + label_summaries(requested_sets(request)), reports[NEW].figure)
