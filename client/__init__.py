"""Picking streams, archives and live feeds, in process or over gRPC."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from quakeserve.client.answers import Answers
    from quakeserve.client.asynchronous import AsyncClient
    from quakeserve.client.client import Client
    from quakeserve.client.embeddings import Embeddings
    from quakeserve.client.generating.records import Synthetics
    from quakeserve.client.pick_list import PickList
    from quakeserve.client.plots import plot_picks, plot_record_section
    from quakeserve.client.shaking.result import Shaking
    from quakeserve.client.tables import gamma_stations, pyocto_stations
    from quakeserve.waveforms.sites import Grid

__all__ = [
    "Answers",
    "AsyncClient",
    "Client",
    "Embeddings",
    "Grid",
    "PickList",
    "Shaking",
    "Synthetics",
    "gamma_stations",
    "plot_picks",
    "plot_record_section",
    "pyocto_stations",
]

_MODULES = {
    "Answers": "answers",
    "Embeddings": "embeddings",
    "AsyncClient": "asynchronous",
    "Client": "client",
    "Grid": "shaking.result",
    "PickList": "pick_list",
    "Shaking": "shaking.result",
    "Synthetics": "generating.records",
    "gamma_stations": "tables",
    "plot_picks": "plots",
    "plot_record_section": "plots",
    "pyocto_stations": "tables",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that a subpackage does not pay for pandas or Matplotlib."""
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
