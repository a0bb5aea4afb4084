"""`quakeserve dataset`: an archive and its catalogue to a labelled set."""

import shutil
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli import inputs
from quakeserve.cli.command import warn_of_no_effect
from quakeserve.cli.inputs import option
from quakeserve.cli.reporting import finish_with, progress_bar
from quakeserve.common.errors import InputError
from quakeserve.common.extras import require_extra
from quakeserve.common.tally import count_of

if TYPE_CHECKING:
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
    inventory: inputs.Inventory = None,
    units: inputs.Units = None,
    start: inputs.Start = None,
    end: inputs.End = None,
    stations: inputs.Stations = None,
    channels: inputs.Channels = None,
    rename: inputs.Rename = None,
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
    from quakeserve.client.picking.picker import parse_units
    from quakeserve.training.data.gathering import SetInputs, make_labelled_set
    from quakeserve.waveforms.fdsn import DataCentre
    from quakeserve.waveforms.selection import Selection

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
            f"The picks of {summary.model_labelled} traces have probabilities, so they are marked "
            "model-labelled: they are trained on, and their times are not scored against."
        )
