"""The command `live`."""

import logging
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from quakeserve.cli import options
from quakeserve.cli.options import in_panel, model_options, open_client, warn_of_no_effect
from quakeserve.client.model_source import ModelSource


@model_options(priority="live", threads=1)
def live(
    seedlink: Annotated[str, in_panel("Input", "HOST:PORT", "The SeedLink server.")],
    streams: Annotated[
        list[str], in_panel("Input", "SELECTORS", "Such as 'CI_CLC:HH?,PB_*:EH?' or CI.CLC.*.HH?, or @FILE.")
    ],
    p_threshold: Annotated[
        float | None, in_panel("Options", "0..1", "Least P probability; the model's own by default.")
    ] = None,
    s_threshold: Annotated[float | None, in_panel("Options", "0..1", "The same for S.")] = None,
    step: Annotated[
        float,
        in_panel("Options", "SECONDS", "Between early passes. Shorter is prompter and costs more."),
    ] = 2.0,
    inventory: options.Inventory = None,
    rename: options.Rename = None,
    start: Annotated[
        str | None, in_panel("Input", "TIME", "Begin with the server's buffered data from this time, in UTC.")
    ] = None,
    end: Annotated[str | None, in_panel("Input", "TIME", "Stop at this time.")] = None,
    wait: Annotated[
        float, in_panel("Input", "SECONDS", "How long to wait for a late packet or component.")
    ] = 30.0,
    silence: Annotated[
        float, in_panel("Input", "SECONDS", "How long without data until a sensor is offline.")
    ] = 60.0,
    out: Annotated[
        Path | None,
        in_panel(
            "Output",
            "PATH",
            "A .jsonl or .csv file to add to, or a folder named .parquet, .xml (QuakeML) or .scml.",
        ),
    ] = None,
    format: Annotated[
        str | None, in_panel("Output", "NAME", "jsonl, csv, parquet, quakeml, scml, pyocto or gamma.")
    ] = None,
    report: Annotated[
        str | None,
        in_panel(
            "Output",
            "WHICH",
            "all: early picks and their updates (default for jsonl). first: early picks alone. "
            "final: those of a batch run, about a minute late (default for other formats).",
        ),
    ] = None,
    agency: options.Agency = None,
    author: options.Author = None,
    file_every: Annotated[
        float, in_panel("Output", "SECONDS", "How long to gather picks for each file of a folder.")
    ] = 10.0,
    state: Annotated[
        Path | None, in_panel("Output", "FILE", "What a restart resumes from; OUT.state by default.")
    ] = None,
    metrics_port: Annotated[
        int | None, in_panel("Output", "N", "Serve Prometheus metrics on loopback.", min=1, max=65535)
    ] = None,
    metrics_host: Annotated[
        str, in_panel("Output", "HOST", "Serve them on this address instead. They have no access control.")
    ] = "127.0.0.1",
    *,
    source: ModelSource,
) -> None:
    """Pick P and S in a SeedLink feed as it arrives. Prints JSON lines unless --out is given."""
    from quakeserve.catalogues.pick_writing import XML_FORMATS
    from quakeserve.catalogues.picks import Creator
    from quakeserve.client.live.feed import FeedSource
    from quakeserve.client.live.output import Destination
    from quakeserve.client.live.run import LiveJob, run_live
    from quakeserve.client.live.sensor import LiveOptions
    from quakeserve.client.live.streams import parse_streams
    from quakeserve.client.metrics import Metrics
    from quakeserve.common.outputs import refuse_overwriting, state_beside
    from quakeserve.common.times import time_range_ns
    from quakeserve.stations.codes import Renames
    from quakeserve.stations.inventory import Epochs

    start_ns, end_ns = time_range_ns(start, end)
    renames = Renames.parse(rename)
    destination = Destination.choose(out, format, report, file_every, Creator(agency, author))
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
    if destination.format not in XML_FORMATS:
        warn_of_no_effect("agency", "author", when="without QuakeML or SeisComP XML")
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
