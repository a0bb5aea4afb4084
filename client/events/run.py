"""A whole association: read and sort the picks, choose the settings, and write events as they are found."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from quakeserve.client.events.comparison import Comparison, ReferenceLike, compare_events, read_reference
from quakeserve.client.events.corrections import Corrections, CorrectionsLike
from quakeserve.client.events.findings import Findings, result_notices
from quakeserve.client.events.located_events import LocatedEvents
from quakeserve.client.events.magnitudes import Attenuation, AttenuationLike, parse_attenuation
from quakeserve.client.events.network import Sites
from quakeserve.client.events.settings import FEWEST_STATIONS, SearchSettings, check_choices, choose_settings
from quakeserve.client.events.sorted_picks import SortedPicks
from quakeserve.client.events.tables import EventTables
from quakeserve.client.events.velocity import VelocityLike, VelocityModel, read_velocity_model
from quakeserve.client.events.writers import check_station_names, event_writer, files_written
from quakeserve.client.picking.batch.progress import Reporter
from quakeserve.client.picking.pick_list import PickList
from quakeserve.common.errors import InputError
from quakeserve.common.extras import require_extra
from quakeserve.common.notices import Notice
from quakeserve.common.outputs import refuse_overwriting
from quakeserve.runtime.machine import usable_cores
from quakeserve.waveforms.inventory import InventoryLike, inventory_files
from quakeserve.waveforms.pick_tables import PickReader, PickSource
from quakeserve.waveforms.positions import StationPositions

PicksLike: TypeAlias = PickList | PickSource | Sequence[PickList | PickSource]
Outputs: TypeAlias = str | Path | Sequence[str | Path]

SAME_EVENT_S = 2.0
SAME_EVENT_KM = 15.0
_PICK_SUFFIXES = (".csv", ".parquet", ".xml", ".qml", ".quakeml", ".scml")
_FIRST_ARRIVAL_S = 60  # a reference event this long before the first pick may still have made it


def associate(
    picks: PicksLike,
    inventory: InventoryLike,
    *,
    velocity: VelocityLike | None = None,
    attenuation: AttenuationLike | None = None,
    corrections: CorrectionsLike | None = None,
    reference: ReferenceLike | None = None,
    out: Outputs | None = None,
    min_picks: int | None = None,
    tolerance_s: float | None = None,
    max_depth_km: float | None = None,
    margin_km: float | None = None,
    min_probability: float = 0.0,
    threads: int | None = None,
    progress: bool = False,
) -> LocatedEvents:
    """See `Client.associate`."""
    require_extra("events", purpose="Associating")
    choices = {"tolerance_s": tolerance_s, "max_depth_km": max_depth_km, "margin_km": margin_km}
    check_choices(min_picks=min_picks, min_probability=min_probability, threads=threads, **choices)
    sources = _sources(picks)
    paths = [Path(out)] if isinstance(out, str | Path) else [Path(path) for path in out or ()]
    tables = [one for one in (*sources, velocity, corrections, reference) if isinstance(one, str | Path)]
    refuse_overwriting(
        files_written(paths), [tables, inventory_files(inventory)], searched_for=_PICK_SUFFIXES
    )

    # The small inputs come first, so that a mistake in one costs no time.
    terms = parse_attenuation(attenuation)
    model, notices = read_velocity_model(velocity)
    station_corrections = Corrections(corrections)
    known, reference_notices = (None, []) if reference is None else read_reference(reference)
    positions = StationPositions(inventory)

    with closing(SortedPicks()) as store, closing(Reporter(progress)) as reporter:
        notices += _read(sources, min_probability, store, reporter)
        sites = Sites(store.spans, positions, station_corrections)
        notices += [*sites.notices, *station_corrections.notices, *reference_notices]
        check_station_names(paths, sites.names)
        settings = None
        if len(sites.network.names) >= FEWEST_STATIONS:
            settings = choose_settings(sites.network, min_picks, **choices)
            reporter.say(f"{settings}, in the {model.name} velocity model")
        elif sites.left_out:
            raise _unplaced_error(sites, positions)

        findings = Findings(keep_arrivals=not paths)
        with event_writer(paths, model.name) as write:
            write(EventTables.empty())
            if settings is not None:
                for found in _search(store, sites, model, settings, terms, threads, reporter, notices):
                    write(found)
                    findings.add(found)

    events = findings.events()
    stations = sites.station_table(findings.arrival_counts())
    if settings is not None:
        notices += result_notices(events, stations, settings)
    return LocatedEvents(
        events=events,
        arrivals=findings.arrivals(),
        residuals=findings.residuals(),
        stations=stations,
        settings=settings,
        velocity_model=model.name,
        picks=len(store),
        comparison=None if known is None else _compare(events, known, store, settings, notices),
        notices=notices,
        empty_reason=None if len(events) else _empty_reason(len(store), len(stations), settings),
    )


def _sources(picks: PicksLike) -> list[PickSource]:
    several = [picks] if isinstance(picks, PickList | pd.DataFrame | str | Path) else list(picks)
    for source in several:
        if not isinstance(source, PickList | pd.DataFrame | str | Path):
            raise InputError(
                f"Give `picks` as a PickList, a DataFrame or files, not {type(source).__name__}."
            )
    return [
        source.to_dataframe().assign(model=source.model) if isinstance(source, PickList) else source
        for source in several
    ]


def _read(
    sources: list[PickSource], min_probability: float, store: SortedPicks, reporter: Reporter
) -> list[Notice]:
    reader = PickReader(sources)
    unlikely = 0
    for picks in reader:
        is_unlikely = picks["probability"] < min_probability
        unlikely += int(is_unlikely.sum())
        store.add(picks[~is_unlikely].drop(columns="event_id"))
        reporter.advance("reading picks", reader.bytes_read, max(reader.total_bytes, 1))
    return reader.notices + _counted("picks left out because they are below `min_probability`", unlikely)


def _search(
    store: SortedPicks,
    sites: Sites,
    model: VelocityModel,
    settings: SearchSettings,
    attenuation: Attenuation,
    threads: int | None,
    reporter: Reporter,
    notices: list[Notice],
) -> Iterator[EventTables]:
    """Adds to `notices` when it ends."""
    from quakeserve.client.events.association import Associator
    from quakeserve.client.events.pieces import Pieces

    associator = Associator(sites.network, model, settings, threads or usable_cores())
    pieces = Pieces(associator, attenuation)
    total = len(store)
    reporter.advance("associating", 0, total)
    for found in pieces.associate(map(sites.place, store)):
        reporter.advance("associating", pieces.done, total)
        yield found
    notices += _counted(
        "picks left out because their station has a better one of the same onset", pieces.repeated
    )
    notices += _counted(
        "groups of P picks left out because they fit a distant earthquake", associator.distant
    )


def _unplaced_error(sites: Sites, positions: StationPositions) -> InputError:
    listed = ", ".join(positions.stations[:5]) + (", ..." if positions.stations[5:] else "")
    return InputError(
        f"Only {len(sites.network.names)} of the stations with picks can be placed, and an event needs "
        f"{FEWEST_STATIONS}. {sites.left_out[0]}. The inventory lists {listed or 'no positions'}."
    )


def _counted(what: str, count: int) -> list[Notice]:
    return [Notice("warning", "The picks", f"{what}: {count:,}")] if count else []


def _compare(
    events: pd.DataFrame,
    known: pd.DataFrame,
    store: SortedPicks,
    settings: SearchSettings | None,
    notices: list[Notice],
) -> Comparison:
    """Only the time that the picks cover is scored. Adds to `notices`."""
    if store.spans:
        first = pd.Timestamp(min(span.first_ns for span in store.spans.values()), tz="UTC")
        last = pd.Timestamp(max(span.last_ns for span in store.spans.values()), tz="UTC")
        is_covered = known["time"].between(first - pd.Timedelta(seconds=_FIRST_ARRIVAL_S), last)
        if outside := int((~is_covered).sum()):
            reason = f"events not scored, as they are before the first pick or after the last: {outside:,}"
            notices.append(Notice("warning", "The reference", reason))
        known = known[is_covered]
    # A sparse network locates less well, by about as much as its tolerance is wider.
    scale = 1.0 if settings is None else max(settings.tolerance_s / 1.5, 1.0)
    return compare_events(events, known, round(SAME_EVENT_S * scale, 1), round(SAME_EVENT_KM * scale))


def _empty_reason(picks: int, stations: int, settings: SearchSettings | None) -> str:
    if not picks:
        return "there are no picks"
    if settings is None:
        return f"an event needs {FEWEST_STATIONS} stations, and the picks are from {stations}"
    return (
        f"among {picks:,} picks, no {settings.min_picks} fit one source within {settings.tolerance_s:g} s "
        "better than chance would. Check the stations' clocks and positions, and the velocity model"
    )
