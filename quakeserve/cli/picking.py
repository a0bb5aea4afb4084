"""The command `pick`."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from quakeserve.cli import options
from quakeserve.cli.options import PARTLY_SCORED, in_panel, model_options, open_client, warn_of_no_effect
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError


@model_options()
def pick(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="PATH...", help="Files, patterns, folders or SDS archives.")
    ] = None,
    p_threshold: Annotated[
        float | None, in_panel("Options", "0..1", "Least P probability; the model's own by default.")
    ] = None,
    s_threshold: Annotated[float | None, in_panel("Options", "0..1", "The same for S.")] = None,
    views: Annotated[
        int, in_panel("Options", "N", "Average N views of each window: more accurate, and N times slower.")
    ] = 1,
    inventory: options.Inventory = None,
    units: options.Units = None,
    start: options.Start = None,
    end: options.End = None,
    stations: options.Stations = None,
    channels: options.Channels = None,
    rename: options.Rename = None,
    fdsn: Annotated[
        str | None, in_panel("Input", "NAME_OR_URL", "Fetch the data from this FDSN data centre.")
    ] = None,
    download: Annotated[Path | None, in_panel("Input", "DIR", "Keep what --fdsn fetches here.")] = None,
    out: Annotated[
        Path | None,
        in_panel(
            "Output", "FILE", "A .csv, .parquet, .jsonl, .xml (QuakeML) or .scml file. Lets a run resume."
        ),
    ] = None,
    format: Annotated[
        str | None, in_panel("Output", "NAME", "csv, parquet, jsonl, quakeml, scml, pyocto or gamma.")
    ] = None,
    agency: options.Agency = None,
    author: options.Author = None,
    plot: Annotated[Path | None, in_panel("Output", "FILE", "Draw the picks: a .png, .pdf or .svg.")] = None,
    probabilities: Annotated[
        Path | None, in_panel("Output", "DIR", "Write probability traces as miniSEED.")
    ] = None,
    report: Annotated[Path | None, in_panel("Output", "FILE", "Write the whole summary as JSON.")] = None,
    workers: Annotated[int, in_panel("Scale", "N", "Processes on this machine.")] = 1,
    scheduler: Annotated[str | None, in_panel("Scale", "ADDRESS", "Run on this Dask cluster.")] = None,
    metrics_port: Annotated[
        int | None, in_panel("Scale", "N", "Serve Prometheus metrics on loopback.", min=1, max=65535)
    ] = None,
    *,
    source: ModelSource,
) -> None:
    """Pick P and S in recordings and archives. Prints CSV unless --out is given."""
    if not paths and fdsn is None:
        raise typer.BadParameter("Give files or folders, or --fdsn.", param_hint="PATH")
    if agency or author:
        from quakeserve.catalogues.pick_writing import XML_FORMATS, choose_format

        if choose_format(out, format) not in XML_FORMATS:
            warn_of_no_effect("agency", "author", when="without QuakeML or SeisComP XML")

    try:
        with open_client(source) as client:
            summary = client.pick_archive(
                paths or [],
                out,
                inventory,
                p_threshold,
                s_threshold,
                units=units,
                start=start,
                end=end,
                stations=stations,
                channels=channels,
                rename=rename,
                views=views,
                fdsn=fdsn,
                download=download,
                format=format,
                agency=agency,
                author=author,
                plot=plot,
                probabilities=probabilities,
                report=report,
                workers=workers,
                scheduler=scheduler,
                metrics_port=metrics_port,
                progress=True,
            )
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(141) from None
    except KeyboardInterrupt:
        print("Interrupted." if out is None else "Interrupted. The same command resumes.", file=sys.stderr)
        raise typer.Exit(130) from None

    if text := str(summary):
        print(text, file=sys.stderr)
    if summary.empty_reason:
        raise InputError(summary.empty_reason)
    if summary.notice_counts["failed"]:
        raise typer.Exit(PARTLY_SCORED)
