"""The commands `shaking` and `generate`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quakeserve.cli import options
from quakeserve.cli.options import model_options, open_client, progress_bar
from quakeserve.client.model_source import ModelSource
from quakeserve.common.errors import InputError
from quakeserve.common.outputs import is_picture, refuse_overwriting, require_suffix

if TYPE_CHECKING:
    from quakeserve.stations.sites import SitesLike


@model_options(model="quakeformer")
def shaking(
    event: options.Event = None,
    sites: Annotated[Path | None, options.option("--sites", "FILE", "Sites, as CSV or StationXML.")] = None,
    grid: options.Grid = None,
    observed: Annotated[
        Path | None, options.option("--observed", "CSV", "Stations with their pga_gal.")
    ] = None,
    waveforms: Annotated[
        str | None, options.option("--waveforms", "PATH", "A file, folder or pattern of the event's records.")
    ] = None,
    inventory: options.Inventory = None,
    units: options.Units = None,
    rename: options.Rename = None,
    origin_time: options.OriginTime = None,
    first_p: Annotated[
        str | None, options.option("--first-p", "TIME", "Early warning: when the first station triggered.")
    ] = None,
    seconds: Annotated[
        float | None,
        options.option("--seconds", "S", "Early warning: use nothing later than this after the first P."),
    ] = None,
    out: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE",
            help="A .csv, .geojson or map (.png, .pdf, .svg); repeatable. CSV on stdout without it.",
        ),
    ] = None,
    *,
    source: ModelSource,
) -> None:
    """Predict peak ground acceleration at sites, from an event and any observations."""
    from quakeserve.client.shaking.estimate import TABLE_SUFFIXES
    from quakeserve.stations.sites import Grid

    if (sites is None) == (grid is None):
        raise InputError("Give either --sites or --grid.")
    places = sites or Grid.parse(grid or "")
    require_suffix(out, *TABLE_SUFFIXES, pictures=True)
    refuse_overwriting(out, [event, sites, observed, waveforms, inventory])
    with open_client(source) as client:
        result = client.shaking(
            event,
            places,
            observed,
            waveforms=waveforms,
            inventory=inventory,
            units=units,
            origin_time=origin_time,
            first_p=first_p,
            seconds=seconds,
            rename=rename,
        )
    for path in out or ():
        result.write(path)
    if not out:
        result.write_csv(sys.stdout)
    print(result, file=sys.stderr)


@model_options(model="diffusion")
def generate(
    event: options.Event = None,
    stations: Annotated[
        Path | None, options.option("--stations", "FILE", "Stations, as CSV or StationXML.")
    ] = None,
    grid: options.Grid = None,
    origin_time: options.OriginTime = None,
    observed: Annotated[
        str | None, options.option("--observed", "PATH", "Real records of this event, to start from.")
    ] = None,
    inventory: options.Inventory = None,
    units: options.Units = None,
    rename: options.Rename = None,
    seed: Annotated[int, typer.Option(metavar="N", help="The same seed gives the same records.")] = 0,
    out: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="A .mseed file, or a section (.png, .pdf, .svg); repeatable."),
    ] = None,
    training_set: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write a labelled set in SeisBench's layout instead.")
    ] = None,
    count: Annotated[
        int | None, typer.Option(metavar="N", help="Random events for the training set.")
    ] = None,
    *,
    source: ModelSource,
) -> None:
    """Generate synthetic three-component records at real or virtual stations."""
    from quakeserve.client.generating.records import MINISEED_SUFFIXES, description_path
    from quakeserve.stations.sites import Grid

    if (stations is None) == (grid is None):
        raise InputError("Give either --stations or --grid.")
    places = stations or Grid.parse(grid or "")
    if training_set:
        if any((out, observed, inventory, units, rename, origin_time)):
            raise InputError(
                "--training-set takes no --out, --observed, --inventory, --units, --rename or --origin-time."
            )
        _write_set(source, event, count, places, training_set, seed)
        return
    if event is None or not out or count is not None:
        raise InputError("Give --event and --out, or --training-set. --count is for a training set.")
    require_suffix(out, *MINISEED_SUFFIXES, pictures=True)
    descriptions = [description_path(path) for path in out if not is_picture(path)]
    given = [event, stations, observed, inventory]
    refuse_overwriting([out, descriptions], given, searched_for=MINISEED_SUFFIXES)
    with open_client(source) as client:
        records = client.generate(
            event,
            places,
            observed,
            seed=seed,
            origin_time=origin_time,
            inventory=inventory,
            units=units,
            rename=rename,
        )
    for path in out:
        records.write(path)
    print(records, file=sys.stderr)


def _write_set(
    source: ModelSource,
    catalogue: str | None,
    count: int | None,
    places: "SitesLike",
    folder: Path,
    seed: int,
) -> None:
    if (catalogue is None) == (count is None):
        raise InputError("A training set needs either --event, which may be a whole catalogue, or --count.")
    events = catalogue or count or 0
    with open_client(source) as client, progress_bar("generating") as on_progress:
        summary = client.generate_set(events, places, folder, seed=seed, on_progress=on_progress)
    print(
        f"Wrote {summary.records:,} synthetic records to {folder}; the picker labelled {summary.with_p:,} P "
        f"and {summary.with_s:,} S",
        file=sys.stderr,
    )
