"""`Client` and `AsyncClient`, and what they take and return."""

import lazy_loader

# The names are in __init__.pyi. Each is imported at first use, so a command pays only for what it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
