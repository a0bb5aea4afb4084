"""`quakeserve embed`: windows as vectors, their nearest neighbours, and a map of them."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from quakeserve.cli import inputs
from quakeserve.cli.command import warn_of_no_effect
from quakeserve.cli.connection import model_options, open_client
from quakeserve.cli.reporting import finish_with
from quakeserve.client.model_source import ModelSource, earlier_bundled_versions
from quakeserve.common.notices import warn
from quakeserve.common.outputs import refuse_overwriting, require_suffix

if TYPE_CHECKING:
    from quakeserve.client.windows.embeddings import Embeddings

DEFAULT_NEIGHBOURS = 5


@model_options(model="seisclip")
def embed(
    paths: inputs.Paths,
    time: inputs.Time = None,
    times: inputs.Times = None,
    step: inputs.Step = None,
    inventory: inputs.Inventory = None,
    start: inputs.Start = None,
    end: inputs.End = None,
    stations: inputs.Stations = None,
    channels: inputs.Channels = None,
    rename: inputs.Rename = None,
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
    from quakeserve.client.windows.embeddings import Embeddings
    from quakeserve.common.tables import write_table

    require_suffix(out, ".npz", ".csv")
    require_suffix(map_path, pictures=True)
    refuse_overwriting([out, map_path], [paths, inventory, times, search])
    if map_path is None:
        warn_of_no_effect("map_method", when="without --map")
    library = None if search is None else Embeddings.read(search)
    if library is not None and not source.servers:
        source = _version_that_made(library, source)
    events = inputs.given_times(time, times)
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
    from quakeserve.client.windows.embeddings import model_label

    for earlier in earlier_bundled_versions(source.read_manifest()):
        if model_label(earlier) == library.model:
            warn(
                f"Using version {earlier.version} of {earlier.name}, which made the library. "
                "Embed the library again to use the newest."
            )
            return replace(source, version=earlier.version)
    return source
