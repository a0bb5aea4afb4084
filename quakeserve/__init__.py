"""An inference-optimised model server for seismology."""

import lazy_loader

__version__ = "0.2.0"
# The names are in __init__.pyi. Each is imported at first use, so a command pays only for what it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
