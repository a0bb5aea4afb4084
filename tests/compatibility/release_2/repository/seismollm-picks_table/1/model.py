from quakeserve.server.backend import TritonPythonModel  # noqa: F401
