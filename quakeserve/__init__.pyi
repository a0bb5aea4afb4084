from .client.asynchronous import AsyncClient as AsyncClient
from .client.client import Client as Client
from .common.errors import ClusterError as ClusterError
from .common.errors import InputError as InputError
from .common.errors import InUseError as InUseError
from .common.errors import MissingPackageError as MissingPackageError
from .common.errors import QuakeserveError as QuakeserveError
from .common.errors import QuakeserveWarning as QuakeserveWarning
from .common.errors import ResourceError as ResourceError
from .common.errors import StorageError as StorageError
from .common.errors import UnsuitableModelError as UnsuitableModelError

__version__: str
