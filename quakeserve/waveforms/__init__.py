"""From segments to aligned records: cleaning, resampling, windows and amplitudes."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from quakeserve.archives.reading import read_waveforms
    from quakeserve.catalogues.picks import Pick
    from quakeserve.common.notices import Notice
    from quakeserve.waveforms.resampling import resample

__all__ = ["Notice", "Pick", "read_waveforms", "resample"]
# lazy_loader cannot reach outside a package.
_HOMES = ("common.notices", "catalogues.picks", "archives.reading", "waveforms.resampling")


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"quakeserve.{_HOMES[__all__.index(name)]}"), name)
