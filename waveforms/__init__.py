"""Waveforms, instruments and picks, with no knowledge of how a model runs."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from quakeserve.waveforms.errors import InputError, QuakeserveError
    from quakeserve.waveforms.picks import Notice, Pick
    from quakeserve.waveforms.reading import read_waveforms
    from quakeserve.waveforms.resampling import resample

__all__ = ["InputError", "Notice", "Pick", "QuakeserveError", "read_waveforms", "resample"]

_MODULES = {
    "InputError": "errors",
    "Notice": "picks",
    "Pick": "picks",
    "QuakeserveError": "errors",
    "read_waveforms": "reading",
    "resample": "resampling",
}


def __getattr__(name: str) -> Any:
    """Import on first use: the command line and the server's stages need this package without ObsPy."""
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
