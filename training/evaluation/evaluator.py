"""Handing a model to whoever knows how to score it."""

from quakeserve.server.runner import Runner
from quakeserve.training.evaluation.picker import evaluate_picker
from quakeserve.training.evaluation.report import EvaluationRequest, Report
from quakeserve.training.family import family_names, get_family


def evaluate(runner: Runner, request: EvaluationRequest) -> Report:
    if runner.manifest.family not in family_names():  # an imported picker, which has no family here
        return evaluate_picker(runner, request)
    return get_family(runner.manifest.family).evaluate(runner, request)
