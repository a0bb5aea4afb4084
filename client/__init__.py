"""`Client` and `AsyncClient`, and what they take and return."""

from typing import TYPE_CHECKING

from quakeserve.common.lazy import lazy_attributes

if TYPE_CHECKING:
    from quakeserve.client.asynchronous import AsyncClient
    from quakeserve.client.client import Client
    from quakeserve.client.events.results import CatalogueComparison, LocatedEvents
    from quakeserve.client.events.stations import SearchSettings
    from quakeserve.client.generating.records import Synthetics
    from quakeserve.client.generating.training_set import TrainingSetSummary
    from quakeserve.client.picking.batch.summary import ArchiveSummary
    from quakeserve.client.picking.pick_list import PickList
    from quakeserve.client.picking.plots import plot_picks, plot_record_section
    from quakeserve.client.picking.tables import gamma_stations, pyocto_stations
    from quakeserve.client.shaking.result import Shaking
    from quakeserve.client.windows.answers import Answers
    from quakeserve.client.windows.embeddings import Embeddings
    from quakeserve.waveforms.sites import Grid

__all__ = [
    "Answers",
    "ArchiveSummary",
    "AsyncClient",
    "CatalogueComparison",
    "Client",
    "Embeddings",
    "Grid",
    "LocatedEvents",
    "PickList",
    "SearchSettings",
    "Shaking",
    "Synthetics",
    "TrainingSetSummary",
    "gamma_stations",
    "plot_picks",
    "plot_record_section",
    "pyocto_stations",
]

__getattr__ = lazy_attributes(
    __name__,
    {
        "Answers": "client.windows.answers",
        "ArchiveSummary": "client.picking.batch.summary",
        "AsyncClient": "client.asynchronous",
        "CatalogueComparison": "client.events.results",
        "Client": "client.client",
        "Embeddings": "client.windows.embeddings",
        "Grid": "waveforms.sites",
        "LocatedEvents": "client.events.results",
        "PickList": "client.picking.pick_list",
        "SearchSettings": "client.events.stations",
        "Shaking": "client.shaking.result",
        "Synthetics": "client.generating.records",
        "TrainingSetSummary": "client.generating.training_set",
        "gamma_stations": "client.picking.tables",
        "plot_picks": "client.picking.plots",
        "plot_record_section": "client.picking.plots",
        "pyocto_stations": "client.picking.tables",
    },
)
