"""An inference-optimised model server for seismology."""

from typing import TYPE_CHECKING

from quakeserve.common.errors import (
    ClusterError,
    InputError,
    InUseError,
    MissingPackageError,
    QuakeserveError,
    QuakeserveWarning,
    ResourceError,
    StorageError,
    UnsuitableModelError,
)
from quakeserve.common.lazy import lazy_attributes

if TYPE_CHECKING:
    from quakeserve.client.asynchronous import AsyncClient
    from quakeserve.client.client import Client

__version__ = "0.2.0"
__all__ = [
    "AsyncClient",
    "Client",
    "ClusterError",
    "InUseError",
    "InputError",
    "MissingPackageError",
    "QuakeserveError",
    "QuakeserveWarning",
    "ResourceError",
    "StorageError",
    "UnsuitableModelError",
    "__version__",
]

__getattr__ = lazy_attributes(__name__, {"AsyncClient": "client.asynchronous", "Client": "client.client"})
