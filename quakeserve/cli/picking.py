"""The commands `pick` and `live`."""

import logging
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

from quakeserve.cli import options
from quakeserve.cli.options import PARTLY_SCORED, model_options, open_client, warn_of_no_effect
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
    views: Annotated[
        int, _option("Options", "N", "Average N views of each window: more accurate, and N times slower.")
    ] = 1,
    inventory: options.Inventory = None,
    units: options.Units = None,
    start: options.Start = None,
    end: options.End = None,
    stations: options.Stations = None,
    channels: options.Channels = None,
    rename: options.Rename = None,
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
    agency: options.Agency = None,
    author: options.Author = None,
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


@model_options(priority="live", threads=1)
def live(
    seedlink: Annotated[str, _option("Input", "HOST:PORT", "The SeedLink server.")],
    streams: Annotated[
        list[str], _option("Input", "SELECTORS", "Such as 'CI_CLC:HH?,PB_*:EH?' or CI.CLC.*.HH?, or @FILE.")
    ],
    p_threshold: Annotated[
        float | None, _option("Options", "0..1", "Least P probability; the model's own by default.")
    ] = None,
    s_threshold: Annotated[float | None, _option("Options", "0..1", "The same for S.")] = None,
    step: Annotated[
        float,
        _option("Options", "SECONDS", "Between early passes. Shorter is prompter and costs more."),
    ] = 2.0,
    inventory: options.Inventory = None,
    rename: options.Rename = None,
    start: Annotated[
        str | None, _option("Input", "TIME", "Begin with the server's buffered data from this time, in UTC.")
    ] = None,
    end: Annotated[str | None, _option("Input", "TIME", "Stop at this time.")] = None,
    wait: Annotated[
        float, _option("Input", "SECONDS", "How long to wait for a late packet or component.")
    ] = 30.0,
    silence: Annotated[
        float, _option("Input", "SECONDS", "How long without data until a sensor is offline.")
    ] = 60.0,
    out: Annotated[
        Path | None,
        _option(
            "Output",
            "PATH",
            "A .jsonl or .csv file to add to, or a folder named .parquet, .xml (QuakeML) or .scml.",
        ),
    ] = None,
    format: Annotated[
        str | None, _option("Output", "NAME", "jsonl, csv, parquet, quakeml, scml, pyocto or gamma.")
    ] = None,
    report: Annotated[
        str | None,
        _option(
            "Output",
            "WHICH",
            "all: early picks and their updates (default for jsonl). first: early picks alone. "
            "final: those of a batch run, about a minute late (default for other formats).",
        ),
    ] = None,
    file_every: Annotated[
        float, _option("Output", "SECONDS", "How long to gather picks for each file of a folder.")
    ] = 10.0,
    state: Annotated[
        Path | None, _option("Output", "FILE", "What a restart resumes from; OUT.state by default.")
    ] = None,
    metrics_port: Annotated[
        int | None, _option("Output", "N", "Serve Prometheus metrics on loopback.", min=1, max=65535)
    ] = None,
    metrics_host: Annotated[
        str, _option("Output", "HOST", "Serve them on this address instead. They have no access control.")
    ] = "127.0.0.1",
    *,
    source: ModelSource,
) -> None:
    """Pick P and S in a SeedLink feed as it arrives. Prints JSON lines unless --out is given."""
    from quakeserve.client.metrics import Metrics
    from quakeserve.client.picking.live.feed import FeedSource
    from quakeserve.client.picking.live.output import Destination
    from quakeserve.client.picking.live.run import LiveJob, run_live
    from quakeserve.client.picking.live.sensor import LiveOptions
    from quakeserve.client.picking.live.streams import parse_streams
    from quakeserve.common.outputs import refuse_overwriting, state_beside
    from quakeserve.common.times import time_range_ns
    from quakeserve.stations.codes import Renames
    from quakeserve.stations.inventory import Epochs

    start_ns, end_ns = time_range_ns(start, end)
    renames = Renames.parse(rename)
    destination = Destination.choose(out, format, report, file_every)
    state = state or (out and state_beside(out))
    lists = [one[1:] for one in streams if one.startswith("@")]
    refuse_overwriting([out, state], [inventory, lists], is_live=True)
    job = LiveJob(
        FeedSource(
            seedlink, parse_streams(streams), start_ns if start else None, end_ns if end else None, renames
        ),
        destination,
        LiveOptions(step, wait, silence, p_threshold, s_threshold),
        state,
        Epochs(inventory, renames) if inventory else None,
    )
    if destination.report == "final":
        warn_of_no_effect("step", when="when only final picks are written")
    if not destination.is_folder:
        warn_of_no_effect("file_every", when=f"on {destination.format}, which is written line by line")
    if metrics_port is None:
        warn_of_no_effect("metrics_host", when="without --metrics-port")
    metrics = Metrics()
    try:
        with (
            metrics.serve(metrics_port, metrics_host),
            open_client(source) as client,
            _logging_to_stderr(),
            _stopping_on_signals() as stop,
        ):
            run_live(job, client.runner, metrics, stop)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise typer.Exit(141) from None


@contextmanager
def _logging_to_stderr() -> Iterator[None]:
    handler = logging.StreamHandler()
    handler.formatter = logging.Formatter("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%dT%H:%M:%SZ")
    handler.formatter.converter = time.gmtime
    logger = logging.getLogger("quakeserve.live")
    logger.setLevel(logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)


@contextmanager
def _stopping_on_signals() -> Iterator[threading.Event]:
    """The first signal stops the run in good order. A second ends the process at once."""
    stop = threading.Event()

    def on_signal(*_: object) -> None:
        for number in previous:
            signal.signal(number, signal.SIG_DFL)
        # From another thread, since this handler may have interrupted a wait that holds the event's lock.
        threading.Thread(target=stop.set).start()

    previous = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    for number in previous:
        signal.signal(number, on_signal)
    try:
        yield stop
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
