"""`quakeserve associate`: from picks to a catalogue."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from quakeserve.cli.options import Agency, Author, finish_with, warn_of_no_effect
from quakeserve.common.outputs import refuse_overwriting, require_suffix

_SEARCH = "Search (by default, chosen from the network)"


def associate(
    picks: Annotated[
        list[Path],
        typer.Argument(metavar="PICKS...", help="Files of picks in any format, or folders of them."),
    ],
    inventory: Annotated[
        list[Path],
        typer.Option(
            metavar="FILE", help="StationXML file, folder or pattern, or a table of stations. Repeatable."
        ),
    ],
    out: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE",
            help="A .csv, .parquet, .xml (QuakeML) or .scml file. Repeatable. Without it, CSV is printed.",
        ),
    ] = None,
    velocity: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Layers' depth, vp and vs, or a file of TauP's.")
    ] = None,
    attenuation: Annotated[
        str | None,
        typer.Option(
            metavar="A,B,C",
            help="ML = log10(nm) + A log10(km) + B km + C. IASPEI's 1.11,0.00189,-2.09 by default.",
        ),
    ] = None,
    corrections: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="A table of station and magnitude_correction, p_delay_s or s_delay_s."
        ),
    ] = None,
    reference: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A known catalogue to score against.")
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw the catalogue in a .png, .pdf or .svg.")
    ] = None,
    plot_events: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="Draw a page to review each event.")
    ] = None,
    waveforms: Annotated[
        list[str] | None,
        typer.Option(metavar="PATH", help="Records for those pages: a file, folder or pattern. Repeatable."),
    ] = None,
    agency: Agency = None,
    author: Author = None,
    min_quality: Annotated[
        str, typer.Option(metavar="A|B|C|D", help="Leave out events of a lower quality.")
    ] = "D",
    learn: Annotated[
        bool, typer.Option(help="Learn the velocities and corrections that are not given, from the events.")
    ] = True,
    min_probability: Annotated[float, typer.Option(help="Leave out picks less likely than this.")] = 0.0,
    threads: Annotated[
        int | None, typer.Option(help="How many pieces of a long run to search at once.")
    ] = None,
    min_picks: Annotated[
        int | None, typer.Option(help="The fewest picks that make an event.", rich_help_panel=_SEARCH)
    ] = None,
    tolerance_s: Annotated[
        float | None,
        typer.Option(
            "--tolerance",
            metavar="SECONDS",
            help="How far a pick may be from its predicted time.",
            rich_help_panel=_SEARCH,
        ),
    ] = None,
    max_depth_km: Annotated[
        float | None,
        typer.Option("--max-depth", metavar="KM", help="The deepest hypocentre.", rich_help_panel=_SEARCH),
    ] = None,
    margin_km: Annotated[
        float | None,
        typer.Option(
            "--margin", metavar="KM", help="How far outside the network to look.", rich_help_panel=_SEARCH
        ),
    ] = None,
) -> None:
    """Find events in picks, locate them and measure their magnitudes. It works in any region."""
    from quakeserve.client import Client
    from quakeserve.client.events.writers import TABLE_SUFFIXES, files_written
    from quakeserve.common.errors import in_callers_terms
    from quakeserve.common.tables import write_table

    out = out or []
    written = files_written(out)
    if all(path.suffix.lower() in TABLE_SUFFIXES for path in out):
        warn_of_no_effect("agency", "author", when="without QuakeML or SeisComP XML")
    beside = {
        name: out[0].with_name(f"{out[0].stem}.{name}.csv")
        for name, is_wanted in (
            ("comparison", reference is not None),
            ("corrections", learn),
            ("velocity", learn and velocity is None),
        )
        if out and is_wanted
    }
    if corrections is not None and corrections.resolve() == beside.get("corrections", Path()).resolve():
        del beside["corrections"]  # an earlier run's, given back
    require_suffix(plot, pictures=True)
    refuse_overwriting([written, plot, beside.values()], [picks, inventory, velocity, corrections, reference])

    located = Client.associate(
        picks,
        inventory,
        velocity=velocity,
        attenuation=attenuation,
        corrections=corrections,
        reference=reference,
        out=out,
        min_picks=min_picks,
        tolerance_s=tolerance_s,
        max_depth_km=max_depth_km,
        margin_km=margin_km,
        min_probability=min_probability,
        threads=threads,
        progress=True,
        min_quality=min_quality,
        learn=learn,
        plot_events=plot_events,
        waveforms=waveforms or None,
        agency=agency,
        author=author,
    )
    if not out:
        write_table(located.events, sys.stdout)
    tables = {
        "comparison": located.comparison and located.comparison.table,
        "corrections": located.corrections,
        "velocity": located.velocity,
    }
    for name, path in beside.items():
        if (table := tables[name]) is not None:
            write_table(table, path)
            written.append(path)
    if plot is not None:
        located.plot(plot)
        written.append(plot)
    if plot_events is not None:
        written.append(plot_events)

    finish_with(located.notices)
    print(in_callers_terms(located.summary), file=sys.stderr)
    if located.comparison is not None:
        print(located.comparison, file=sys.stderr)
    if written:
        print(f"Wrote {', '.join(map(str, written))}", file=sys.stderr)
