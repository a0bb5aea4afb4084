"""The command `live`."""

import logging
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from quakeserve.cli import options
from quakeserve.cli.options import in_panel, model_options, open_client, warn_of_no_effect
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError

if TYPE_CHECKING:
    from quakeserve.client.live.run import LiveJob

NOTIFY_VARIABLE = "QUAKESERVE_NOTIFY"  # other users of a machine can read a command's arguments
_AS_IN_ASSOCIATE = "As for quakeserve associate."
_KM_AS_IN_ASSOCIATE: dict[str, Any] = {"metavar": "KM", "help": _AS_IN_ASSOCIATE, "rich_help_panel": "Events"}
_SEARCH_OPTIONS = "velocity corrections attenuation min_picks tolerance max_depth_km margin_km"


@model_options(priority="live", threads=1)
def live(
    seedlink: Annotated[str | None, in_panel("Input", "HOST:PORT", "The SeedLink server.")] = None,
    streams: Annotated[
        list[str] | None,
        in_panel("Input", "SELECTORS", "Such as 'CI_CLC:HH?,PB_*:EH?' or CI.CLC.*.HH?, or @FILE."),
    ] = None,
    replay: Annotated[
        list[str] | None,
        in_panel("Input", "PATH", "Recordings to follow instead: a file, folder or pattern."),
    ] = None,
    speed: Annotated[float, in_panel("Input", "X", "Of the replay, in times real time.")] = 1.0,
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
    web_port: Annotated[
        int | None,
        in_panel("Output", "N", "Serve a page for the person on duty, on loopback.", min=0, max=65535),
    ] = None,
    web_host: Annotated[
        str, in_panel("Output", "HOST", "Serve it on this address instead. It has no access control.")
    ] = "127.0.0.1",
    events: Annotated[
        list[Path] | None,
        in_panel(
            "Events",
            "PATH",
            "A .jsonl file to add to, or a folder named .xml (QuakeML) or .scml. Repeatable.",
        ),
    ] = None,
    notify: Annotated[
        str | None, in_panel("Events", "URL", "POST each event's lines here.", envvar=NOTIFY_VARIABLE)
    ] = None,
    notify_magnitude: Annotated[
        float | None, in_panel("Events", "M", "Only those of events that reach this magnitude.")
    ] = None,
    velocity: Annotated[Path | None, in_panel("Events", "FILE", _AS_IN_ASSOCIATE)] = None,
    corrections: Annotated[Path | None, in_panel("Events", "FILE", _AS_IN_ASSOCIATE)] = None,
    attenuation: Annotated[str | None, in_panel("Events", "A,B,C", _AS_IN_ASSOCIATE)] = None,
    min_picks: Annotated[int | None, in_panel("Events", "N", _AS_IN_ASSOCIATE)] = None,
    tolerance: Annotated[float | None, in_panel("Events", "SECONDS", _AS_IN_ASSOCIATE)] = None,
    max_depth_km: Annotated[float | None, typer.Option("--max-depth", **_KM_AS_IN_ASSOCIATE)] = None,
    margin_km: Annotated[float | None, typer.Option("--margin", **_KM_AS_IN_ASSOCIATE)] = None,
    *,
    source: ModelSource,
) -> None:
    """Pick a SeedLink feed as it arrives, and announce its events. Prints picks unless --out is given."""
    from quakeserve.archives.archive import Archive
    from quakeserve.archives.selection import Selection
    from quakeserve.catalogues.pick_writing import XML_FORMATS
    from quakeserve.catalogues.picks import Creator
    from quakeserve.client.live.feed import FeedSource
    from quakeserve.client.live.output import Destination
    from quakeserve.client.live.replay import ReplaySource
    from quakeserve.client.live.run import LiveJob
    from quakeserve.client.live.sensor import LiveOptions
    from quakeserve.client.live.streams import parse_streams
    from quakeserve.common.outputs import refuse_overwriting, state_beside
    from quakeserve.common.times import time_range_ns
    from quakeserve.stations.codes import Renames
    from quakeserve.stations.inventory import Epochs, read_inventory

    if bool(seedlink) == bool(replay) or (seedlink and not streams):
        raise typer.BadParameter("Give either --seedlink and --streams, or --replay.")
    events = events or []
    if (events or notify) and not inventory:
        raise InputError("Locating events needs the stations' positions; give `inventory`.")
    start_ns, end_ns = time_range_ns(start, end)
    renames = Renames.parse(rename)
    destination = Destination.choose(out, format, report, file_every, Creator(agency, author))
    live_options = LiveOptions(step, wait, silence, p_threshold, s_threshold)
    state = state or next((state_beside(path) for path in (out, *events) if path), None)
    lists = [one[1:] for one in streams or () if one.startswith("@")]
    refuse_overwriting([out, state, events], [inventory, lists, replay, velocity, corrections], is_live=True)
    wanted = parse_streams(streams) if streams else None
    stations = read_inventory(inventory) if inventory else None

    event_options = page = None
    if stations is not None and (events or notify or web_port is not None):
        from quakeserve.client.events.associator import Associator
        from quakeserve.client.live.events import EventOptions
        from quakeserve.client.live.notify import Recipient

        associator = Associator(
            stations,
            velocity=velocity,
            attenuation=attenuation,
            corrections=corrections,
            min_picks=min_picks,
            tolerance_s=tolerance,
            max_depth_km=max_depth_km,
            margin_km=margin_km,
        )
        recipient = Recipient(notify, notify_magnitude) if notify else None
        event_options = EventOptions(associator, events, recipient, destination.creator)
    if web_port is not None:
        from quakeserve.client.live.page import Page

        page = Page(web_host, web_port, event_options.associator.positions if event_options else None, wanted)

    feed: FeedSource | ReplaySource
    if seedlink and wanted:
        feed = FeedSource(seedlink, wanted, start_ns if start else None, end_ns if end else None, renames)
    else:
        written = [path for path in (out, state, *events) if path]
        archive = Archive(replay or [], Selection(start_ns, end_ns, renames=renames), ignore=written)
        feed, renames = ReplaySource(archive, speed, wanted), archive.renames
    epochs = None if stations is None else Epochs(stations, renames)

    writes_xml = destination.format in XML_FORMATS or any(path.suffix.lower() != ".jsonl" for path in events)
    for has_no_effect, names, when in (
        (destination.report == "final" and not event_options, "step", "when only final picks are written"),
        (not destination.is_folder, "file_every", f"on {destination.format}, which is written line by line"),
        (not writes_xml, "agency author", "without QuakeML or SeisComP XML"),
        (metrics_port is None, "metrics_host", "without --metrics-port"),
        (web_port is None, "web_host", "without --web-port"),
        (not replay, "speed", "without --replay"),
        (not notify, "notify_magnitude", "without --notify"),
        (not event_options, _SEARCH_OPTIONS, "without --events"),
    ):
        if has_no_effect:
            warn_of_no_effect(*names.split(), when=when)
    job = LiveJob(feed, destination, live_options, state, epochs, event_options, page)
    with page or nullcontext():
        follow(job, source, metrics_port, metrics_host)


def follow(
    job: "LiveJob", source: ModelSource, metrics_port: int | None = None, metrics_host: str = "127.0.0.1"
) -> None:
    """Run until the feed ends or a signal comes, with the log on stderr."""
    from quakeserve.client.live.run import run_live
    from quakeserve.client.metrics import Metrics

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
