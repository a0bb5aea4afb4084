"""`quakeserve evaluate`: a model's accuracy on real data, beside its baselines or the version in service."""

from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer

from quakeserve.cli import inputs
from quakeserve.cli.command import warn_of_no_effect
from quakeserve.cli.connection import RepositoryOption, model_options, open_client
from quakeserve.cli.inputs import option
from quakeserve.cli.reporting import progress_bar
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError
from quakeserve.common.extras import require_extra
from quakeserve.common.outputs import refuse_overwriting, require_suffix

if TYPE_CHECKING:
    from quakeserve.runtime.runner import Runner


class _Scored(NamedTuple):
    runner: "Runner"
    description: str

    def as_json(self) -> dict[str, Any]:
        identity = self.runner.manifest.model_dump(include={"name", "version", "family"})
        return identity | {"description": self.description}


@model_options(without=("repository",))
def evaluate(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="DATA...",
            help="Labelled sets, waveforms, or a recipe or checkpoint for its held-out events.",
        ),
    ] = None,
    checkpoint: Annotated[
        str | None,
        typer.Option(metavar="DIR", help="Score a checkpoint; without DATA, on its held-out events."),
    ] = None,
    repository: RepositoryOption = None,
    version: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="The repository's version to score.")
    ] = None,
    compare: Annotated[
        bool, typer.Option("--compare", help="Score the version in service too, on the same events.")
    ] = False,
    picks: Annotated[Path | None, option("--picks", "FILE", "Reference picks for waveforms.")] = None,
    events: Annotated[Path | None, option("--events", "FILE", "The events that --picks names.")] = None,
    inventory: inputs.Inventory = None,
    options: Annotated[
        list[str] | None,
        typer.Option("--option", metavar="KEY=VALUE", help="An option of the model's family; repeatable."),
    ] = None,
    json_path: Annotated[
        Path | None, typer.Option("--json", metavar="FILE", help="Write the tables.")
    ] = None,
    plot: Annotated[Path | None, typer.Option(metavar="FILE", help="Write residual plots.")] = None,
    *,
    source: ModelSource,
) -> None:
    """Score a checkpoint, a repository or a running server."""
    if not paths and checkpoint is None:
        raise typer.BadParameter("Give the data to score the model on.", param_hint="DATA")
    require_extra("train")
    from quakeserve.training import evaluator
    from quakeserve.training.checkpoint import find_checkpoint
    from quakeserve.training.options import parse_assignment
    from quakeserve.training.report import EvaluationRequest

    paths = paths or [find_checkpoint(str(checkpoint))]
    require_suffix(plot, pictures=True)
    refuse_overwriting(
        [json_path, plot], [paths, checkpoint, picks, events, inventory], searched_for=(".csv", ".hdf5")
    )
    if checkpoint is not None:
        refuse_overwriting([json_path], list(find_checkpoint(checkpoint).iterdir()))
    files = {"picks": picks, "events": events, "inventory": inventory}
    settings: dict[str, Any] = {name: path for name, path in files.items() if path}
    settings |= dict(map(parse_assignment, options or ()))
    sources = _sources(source, checkpoint, repository, version, compare)

    with ExitStack() as stack:
        scored = [_open(one, stack) for one in sources]
        request = EvaluationRequest(tuple(paths), settings, stack.enter_context(progress_bar("scoring")))
        if compare:
            report = evaluator.compare(scored[0].runner, scored[1].runner, request)
        else:
            report = evaluator.evaluate(scored[0].runner, request)
    for heading, one in zip(("New", "Old") if compare else ("Model",), scored, strict=True):
        print(f"{heading}: {one.description}")
    print(f"\n{report.to_text()}")
    if json_path:
        report.write_json(json_path, *(one.as_json() for one in scored))
    if plot:
        report.write_plot(plot)


def _sources(
    source: ModelSource, checkpoint: str | None, repository: Path | None, version: int | None, compare: bool
) -> list[ModelSource | str]:
    """The model to score and, for a comparison, the one in service. Text names a checkpoint."""
    from quakeserve.model_repository import BUNDLED_REPOSITORY
    from quakeserve.runtime.repository import active_version, list_versions

    if checkpoint is not None and not compare:
        if source.servers or repository or version:
            raise InputError("Give one of --checkpoint, --repository and --server, or add --compare.")
        warn_of_no_effect("model", "threads", when="with --checkpoint, unless --compare is given")
        return [checkpoint]
    if checkpoint is not None:
        return [checkpoint, _in_service(source, repository, version)]
    if not compare:
        return [_in_service(source, repository, version)]

    folder = repository or BUNDLED_REPOSITORY
    active = active_version(folder, source.model)
    versions = list_versions(folder, source.model)
    new = ModelSource(
        source.model, repository=repository, threads=source.threads, version=version or versions[-1]
    )
    if source.servers:
        return [new, source]
    if new.version != active:
        return [new, replace(new, version=active)]
    # An export makes its version the active one at once, so the one that it replaces is in service.
    if earlier := [one for one in versions if one < active]:
        return [new, replace(new, version=earlier[-1])]
    if repository is not None and list_versions(BUNDLED_REPOSITORY, source.model):
        return [new, replace(new, repository=None, version=None)]
    raise InputError(
        f"{source.model} has no earlier version to compare with. Give the new model as --checkpoint or "
        "--repository, or the one in service as --server."
    )


def _in_service(source: ModelSource, repository: Path | None, version: int | None) -> ModelSource:
    if source.servers and version is not None:
        raise InputError("--version chooses within a repository; a server has only its active version.")
    return replace(source, repository=repository, version=version)


def _open(source: ModelSource | str, stack: ExitStack) -> _Scored:
    from quakeserve.training.checkpoint import load_checkpoint
    from quakeserve.training.checkpoint_runner import CheckpointRunner

    if isinstance(source, str):
        checkpoint = load_checkpoint(source)
        step = f" at step {checkpoint.provenance['step']}" if "step" in checkpoint.provenance else ""
        return _Scored(
            CheckpointRunner(checkpoint), f"the {checkpoint.family.name} checkpoint {source}{step}"
        )
    runner = stack.enter_context(open_client(source)).runner
    place = (
        f"served by {', '.join(source.servers)}"
        if source.servers
        else f"in {source.repository or 'the bundled repository'}"
    )
    return _Scored(runner, f"{runner.manifest.name} version {runner.manifest.version}, {place}")
