"""The commands `embed`, `classify` and `locate`."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from quakeserve.cli import options
from quakeserve.cli.options import finish_with, model_options, open_client, warn_of_no_effect
from quakeserve.client.model_source import ModelSource, earlier_bundled_versions
from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.common.outputs import refuse_overwriting, require_suffix

if TYPE_CHECKING:
    from quakeserve.client.windows.answers import Embeddings

DEFAULT_NEIGHBOURS = 5


@model_options(model="seisclip")
def embed(
    paths: options.Paths,
    time: options.Time = None,
    times: options.Times = None,
    step: options.Step = None,
    inventory: options.Inventory = None,
    start: options.Start = None,
    end: options.End = None,
    stations: options.Stations = None,
    channels: options.Channels = None,
    rename: options.Rename = None,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the vectors: .npz to search later, or .csv.")
    ] = None,
    search: Annotated[
        Path | None, typer.Option(metavar="NPZ", help="Print each window's nearest neighbours in this file.")
    ] = None,
    neighbours: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="How many; among these windows without --search.")
    ] = None,
    map_path: Annotated[
        Path | None, typer.Option("--map", metavar="FILE", help="Draw a 2-D map: a .png, .pdf or .svg.")
    ] = None,
    map_method: Annotated[Literal["pca", "tsne"], typer.Option(help="tsne needs scikit-learn.")] = "pca",
    *,
    source: ModelSource,
) -> None:
    """Turn windows into vectors, search for similar ones, or map them. Prints CSV."""
    from quakeserve.client.windows.answers import Embeddings
    from quakeserve.common.tables import write_table

    require_suffix(out, ".npz", ".csv")
    require_suffix(map_path, pictures=True)
    refuse_overwriting([out, map_path], [paths, inventory, times, search])
    if map_path is None:
        warn_of_no_effect("map_method", when="without --map")
    library = None if search is None else Embeddings.read(search)
    if library is not None and not source.servers and source.version is None:
        source = _version_that_made(library, source)
    events = options.given_times(time, times)
    with open_client(source) as client:
        embeddings = client.embed(
            paths,
            events,
            inventory,
            step_s=step,
            start=start,
            end=end,
            stations=stations,
            channels=channels,
            rename=rename,
        )
    if out:
        embeddings.write(out)
    if map_path:
        embeddings.plot(map_path, map_method)
    if search or neighbours:
        write_table(embeddings.neighbours(library, neighbours or DEFAULT_NEIGHBOURS), sys.stdout)
    elif not out and not map_path:
        write_table(embeddings.to_dataframe(), sys.stdout)
    finish_with(embeddings.notices)


def _version_that_made(library: "Embeddings", source: ModelSource) -> ModelSource:
    """An upgrade may bundle a newer version of the model, whose vectors the library cannot take."""
    from quakeserve.client.windows.answers import model_label

    for earlier in earlier_bundled_versions(source.read_manifest()):
        if model_label(earlier) == library.model:
            warn(
                f"Using version {earlier.version} of {earlier.name}, which made the library. "
                "Embed the library again to use the newest."
            )
            return replace(source, version=earlier.version)
    return source


@model_options(model="seisclip-event-type")
def classify(
    paths: options.Paths,
    time: options.Time = None,
    times: options.Times = None,
    step: options.Step = None,
    inventory: options.Inventory = None,
    start: options.Start = None,
    end: options.End = None,
    stations: options.Stations = None,
    channels: options.Channels = None,
    rename: options.Rename = None,
    min_probability: Annotated[
        float | None,
        typer.Option(metavar="P", help="Answer undecided below this; by default the model's own threshold."),
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="A .csv file; printed without it.")] = None,
    *,
    source: ModelSource,
) -> None:
    """Classify events: by type, by mechanism, or into your own classes. Prints CSV."""
    from quakeserve.common.tables import write_table

    require_suffix(out, ".csv")
    refuse_overwriting(out, [paths, inventory, times])
    events = options.given_times(time, times)
    with open_client(source) as client:
        answers = client.classify(
            paths,
            events,
            inventory,
            step_s=step,
            start=start,
            end=end,
            stations=stations,
            channels=channels,
            rename=rename,
            min_probability=min_probability,
        )
    write_table(answers.to_dataframe(), out or sys.stdout)
    finish_with(answers.notices)


@model_options(model="seisclip-location")
def locate(
    paths: options.Paths,
    inventory: options.Inventory = None,
    time: options.Time = None,
    times: options.Times = None,
    stations: options.Stations = None,
    channels: options.Channels = None,
    rename: options.Rename = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="A .csv file; printed without it.")] = None,
    *,
    source: ModelSource,
) -> None:
    """Locate known events from waveforms, with a model of their region. To find events, use associate."""
    from quakeserve.common.tables import write_table

    require_suffix(out, ".csv")
    refuse_overwriting(out, [paths, inventory, times])
    events = options.given_times(time, times)
    if events is None or inventory is None:
        raise InputError(
            "Give --inventory with the stations' positions, and --time or --times for the events."
        )
    with open_client(source) as client:
        answers = client.locate(paths, events, inventory, stations=stations, channels=channels, rename=rename)
    write_table(answers.to_dataframe(), out or sys.stdout)
    finish_with(answers.notices)
