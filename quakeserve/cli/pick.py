"""`quakeserve pick`: files, folders and archives to picks."""

import os
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from quakeserve.cli import inputs
from quakeserve.cli.connection import model_options, open_client
from quakeserve.cli.reporting import PARTLY_SCORED
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError


def _option(panel: str, metavar: str, text: str, **limits: Any) -> Any:
    return typer.Option(metavar=metavar, help=text, rich_help_panel=panel, **limits)


@model_options()
def pick(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="PATH...", help="Files, patterns, folders or SDS archives.")
    ] = None,
    p_threshold: Annotated[
        float | None, _option("Options", "0..1", "Least P probability; the model's own by default.")
    ] = None,
    s_threshold: Annotated[float | None, _option("Options", "0..1", "The same for S.")] = None,
    inventory: inputs.Inventory = None,
    units: inputs.Units = None,
    start: inputs.Start = None,
    end: inputs.End = None,
    stations: inputs.Stations = None,
    channels: inputs.Channels = None,
    rename: inputs.Rename = None,
    fdsn: Annotated[
        str | None, _option("Input", "NAME_OR_URL", "Fetch the data from this FDSN data centre.")
    ] = None,
    download: Annotated[Path | None, _option("Input", "DIR", "Keep what --fdsn fetches here.")] = None,
    out: Annotated[
        Path | None,
        _option(
            "Output", "FILE", "A .csv, .parquet, .jsonl, .xml (QuakeML) or .scml file. Lets a run resume."
        ),
    ] = None,
    format: Annotated[
        str | None, _option("Output", "NAME", "csv, parquet, jsonl, quakeml, scml, pyocto or gamma.")
    ] = None,
    plot: Annotated[Path | None, _option("Output", "FILE", "Draw the picks: a .png, .pdf or .svg.")] = None,
    probabilities: Annotated[
        Path | None, _option("Output", "DIR", "Write probability traces as miniSEED.")
    ] = None,
    report: Annotated[Path | None, _option("Output", "FILE", "Write the whole summary as JSON.")] = None,
    workers: Annotated[int, _option("Scale", "N", "Processes on this machine.")] = 1,
    scheduler: Annotated[str | None, _option("Scale", "ADDRESS", "Run on this Dask cluster.")] = None,
    metrics_port: Annotated[
        int | None, _option("Scale", "N", "Serve Prometheus metrics on loopback.", min=1, max=65535)
    ] = None,
    *,
    source: ModelSource,
) -> None:
    """Pick P and S in recordings and archives. Prints CSV unless --out is given."""
    if not paths and fdsn is None:
        raise typer.BadParameter("Give files or folders, or --fdsn.", param_hint="PATH")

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
                fdsn=fdsn,
                download=download,
                format=format,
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
