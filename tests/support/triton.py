"""The real Triton for tests. Import a fixture by name, or call `running_triton` for a server of your own."""

import atexit
import functools
import shutil
import socket
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pytest
from prometheus_client.parser import text_string_to_metric_families
from tritonclient.grpc import InferInput
from tritonclient.utils import np_to_triton_dtype

from quakeserve.server.triton import ServerOptions, TritonServer
from support.backends import require_native, require_triton  # noqa: F401
from support.toy_model import publish_toy_model


@contextmanager
def running_triton(repository, **options):
    """A ready server on free loopback ports, killed afterwards. `server.kill()` does so sooner."""
    require_triton()
    server = TritonServer(ServerOptions(repository=repository, **options)).start()
    try:
        yield server
    finally:
        server.kill()


@contextmanager
def dead_address():
    """A loopback port that we hold, and on which nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"127.0.0.1:{held.getsockname()[1]}"


def tensors(**arrays):
    return [
        InferInput(name, array.shape, np_to_triton_dtype(array.dtype)).set_data_from_numpy(array)
        for name, array in arrays.items()
    ]


def read_page(url):
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=30) as page:
        return page.read().decode()


def read_metrics(address, name):
    """One of Triton's metrics, by model."""
    families = text_string_to_metric_families(read_page(f"http://{address}/metrics"))
    return {
        one.labels["model"]: one.value for family in families for one in family.samples if one.name == name
    }


def wait_until(condition, timeout_s=60.0):
    deadline = time.monotonic() + timeout_s
    while not (result := condition()):
        assert time.monotonic() < deadline, "The condition never came true."
        time.sleep(0.02)
    return result


# pytest makes a session fixture anew for each module that imports it, so the sharing is done here.
@functools.cache
def _shared_repository():
    repository = Path(tempfile.mkdtemp(prefix="toy-repository-"))
    atexit.register(shutil.rmtree, repository, ignore_errors=True)
    publish_toy_model(repository)
    return repository


@functools.cache
def _shared_server():
    require_triton()
    server = TritonServer(ServerOptions(repository=_shared_repository())).start()
    atexit.register(server.kill)
    return server


@pytest.fixture(scope="session")
def toy_repository():
    """A repository with the toy picker as `seismollm`. Shared: do not publish to it."""
    return _shared_repository()


@pytest.fixture(scope="session")
def toy_server():
    """Triton on `toy_repository`. Shared: do not kill it."""
    return _shared_server()
