"""The commands `dataset`, `train` and `evaluate`."""

import os
import shutil
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import typer

from quakeserve.cli import options
from quakeserve.cli.options import (
    Inventory,
    RepositoryOption,
    finish_with,
    model_options,
    open_client,
    option,
    progress_bar,
    warn_of_no_effect,
)
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError, require_extra
from quakeserve.common.notices import count_of
from quakeserve.common.outputs import refuse_overwriting, require_suffix

if TYPE_CHECKING:
    from quakeserve.runtime.manifest import Runner
    from quakeserve.training.data.building import BuildSummary


def dataset(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="PATH...", help="Waveform files, folders or patterns.")
    ] = None,
    *,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to make.")] = Path("dataset"),
    picks: Annotated[
        list[Path] | None, option("--picks", "FILE", "QuakeML, SeisComP XML or a table of picks; repeatable.")
    ] = None,
    events: Annotated[
        list[Path] | None,
        option("--events", "FILE", "A table of the events that the picks name; repeatable."),
    ] = None,
    inventory: options.Inventory = None,
    units: options.Units = None,
    start: options.Start = None,
    end: options.End = None,
    stations: options.Stations = None,
    channels: options.Channels = None,
    rename: options.Rename = None,
    fdsn: Annotated[
        str | None,
        option(
            "--fdsn", "NAME_OR_URL", "Fetch what is not given from this FDSN centre; A+B takes events from B."
        ),
    ] = None,
    region: Annotated[
        str | None, option("--region", "SOUTH,NORTH,WEST,EAST", "Of the events to fetch, in degrees.")
    ] = None,
    min_magnitude: Annotated[float | None, option("--min-magnitude", "M", "Of the events to fetch.")] = None,
    download: Annotated[Path | None, option("--download", "DIR", "Keep what --fdsn fetches here.")] = None,
) -> None:
    """Cut waveforms at a catalogue's picks into one set, on which every model family can train."""
    if fdsn is None and not (paths and picks):
        raise typer.BadParameter("Give waveform files and --picks, or --fdsn.")
    require_extra("train")
    from quakeserve.archives.fdsn import DataCentre
    from quakeserve.archives.selection import Selection
    from quakeserve.client.picking.picker import parse_units
    from quakeserve.training.data.building import SetInputs, make_labelled_set

    if fdsn is None:
        warn_of_no_effect("download", "region", "min_magnitude", when="without --fdsn")
    elif picks:
        warn_of_no_effect("region", "min_magnitude", when="with --picks, since no events are fetched")
    event_filters = _region_filters(region) if region else {}
    if min_magnitude is not None:
        event_filters["minmagnitude"] = min_magnitude
    folder = download or out.with_name(f"{out.name}.unfinished")
    if fdsn is not None and folder.resolve().is_relative_to(out.resolve()):
        raise InputError("`download` must lie outside `out`, which appears only when it is whole.")
    with progress_bar("fetching and cutting" if fdsn else "cutting") as on_progress:
        given = SetInputs(
            waveforms=paths or (),
            picks=picks or (),
            events=events or (),
            inventory=inventory or (),
            units=parse_units(units),
            selection=Selection.parse(start, end, stations, channels, rename),
            centre=None
            if fdsn is None
            else DataCentre(fdsn, folder, lambda _, *counts: on_progress(*counts)),
            event_filters=event_filters,
        )
        summary, notices = make_labelled_set(given, out, on_progress)
    _print_summary(summary, out)
    if any(notice.kind == "failed" for notice in notices):
        print(f"Some requests failed. To fetch just those, delete {out} and run the same command again.")
    elif fdsn is not None and download is None:
        shutil.rmtree(folder, ignore_errors=True)
    finish_with(notices)


def _region_filters(region: str) -> dict[str, float]:
    try:
        south, north, west, east = map(float, region.split(","))
    except ValueError:
        raise InputError(f"'{region}' is not SOUTH,NORTH,WEST,EAST, as in 35,36.5,-118.5,-117.") from None
    if not (-90 <= south < north <= 90 and abs(west) <= 180 and abs(east) <= 180):
        raise InputError("`region` needs south below north, and longitudes from -180 to 180.")
    return {"minlatitude": south, "maxlatitude": north, "minlongitude": west, "maxlongitude": east}


def _print_summary(summary: "BuildSummary", out: Path) -> None:
    from quakeserve.training.data.building import LABELS

    events = count_of(len(summary.event_ids), "event")
    print(f"Wrote {count_of(summary.traces, 'trace')} of {events} to {out}.")
    for cause, count in summary.left_out.items():
        print(f"Left out {count}: {cause}.")
    print(f"Traces with {'; '.join(f'{label}: {summary.labelled[label]}' for label in LABELS)}.")
    if summary.model_labelled:
        print(
            f"The picks of {summary.model_labelled} traces are automatic, so they are marked "
            "model-labelled: they are trained on, and their times are not scored against."
        )


def train(
    recipe: Annotated[
        str, typer.Argument(metavar="RECIPE", help="A TOML file, or a built-in recipe's name.")
    ],
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The checkpoint folder; runs/RECIPE by default.")
    ] = None,
    overrides: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="KEY=VALUE", help="Override a recipe key; repeatable."),
    ] = None,
) -> None:
    """Train a model. The same command resumes a stopped run."""
    require_extra("train")
    from quakeserve.training.recipe import read_recipe
    from quakeserve.training.trainer import train as run

    folder = run(read_recipe(recipe, overrides or ()), out or Path("runs") / Path(recipe).stem)
    if os.environ.get("RANK", "0") == "0":
        print(f"The checkpoint is in {folder}. `quakeserve export` makes it servable.")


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
    model_version: Annotated[
        int | None,
        typer.Option(
            "--model-version",
            "--version",
            metavar="N",
            min=1,
            help="The version to score.",
            rich_help_panel="Model",
        ),
    ] = None,
    compare: Annotated[
        bool, typer.Option("--compare", help="Score the version in service too, on the same events.")
    ] = False,
    picks: Annotated[Path | None, option("--picks", "FILE", "Reference picks for waveforms.")] = None,
    events: Annotated[Path | None, option("--events", "FILE", "The events that --picks names.")] = None,
    inventory: Inventory = None,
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
    sources = _sources(source, checkpoint, repository, compare)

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
    source: ModelSource, checkpoint: str | None, repository: Path | None, compare: bool
) -> list[ModelSource | str]:
    """The model to score and, for a comparison, the one in service. Text names a checkpoint."""
    from quakeserve.model_repository import BUNDLED_REPOSITORY
    from quakeserve.runtime.repository import active_version, list_versions, replaced_versions

    if checkpoint is not None and not compare:
        if source.servers or repository or source.version:
            raise InputError("Give one of --checkpoint, --repository and --server, or add --compare.")
        warn_of_no_effect("model", "threads", when="with --checkpoint, unless --compare is given")
        return [checkpoint]
    if checkpoint is not None:
        return [checkpoint, replace(source, repository=repository)]
    if not compare:
        return [replace(source, repository=repository)]
    if source.servers and repository is None and source.version:
        return [source, replace(source, version=None)]

    folder = repository or BUNDLED_REPOSITORY
    active = active_version(folder, source.model)
    versions = list_versions(folder, source.model)
    new = ModelSource(
        source.model, repository=repository, threads=source.threads, version=source.version or versions[-1]
    )
    if source.servers:
        return [new, replace(source, version=None)]
    if new.version != active:
        return [new, replace(new, version=active)]
    # The new one is active already, so it is set beside the one that it replaced.
    if earlier := replaced_versions(folder, source.model):
        return [new, replace(new, version=earlier[0])]
    if repository is not None and list_versions(BUNDLED_REPOSITORY, source.model):
        return [new, replace(new, repository=None, version=None)]
    raise InputError(
        f"{source.model} has no earlier version to compare with. Give the new model as --checkpoint or "
        "--repository, or the one in service as --server."
    )


def _open(source: ModelSource | str, stack: ExitStack) -> _Scored:
    from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint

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
