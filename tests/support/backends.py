"""Triton's backends for tests: the two that ship, and the native one built with the sanitizers."""

import hashlib
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest
from filelock import FileLock

from quakeserve.common.errors import NativeBackendError, TritonUnavailableError
from quakeserve.server import triton
from quakeserve.server.native_backend import SOURCE_FOLDER, find_native_backend
from quakeserve.server.process import Installation, find_triton

BACKENDS = ("native", "sanitized", "python")
BUILD_FOLDER = Path(__file__).parents[2] / "build"
SANITIZED_FLAGS = (
    *("-O1", "-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS"),
    *("-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Werror", "-Wl,-z,nodelete"),
)


def unavailable(reason):
    """A machine may lack the server, but CI must not pass without having tested it."""
    if os.environ.get("CI") == "true":
        pytest.fail(f"CI needs the server and its native backend. {reason}", pytrace=False)
    pytest.skip(str(reason))


def require_triton():
    try:
        find_triton()
    except TritonUnavailableError as error:
        unavailable(error)


def require_native():
    require_triton()
    try:
        return find_native_backend()
    except NativeBackendError as error:
        unavailable(error)


def compiler(*arguments):
    if shutil.which("g++") is None:
        unavailable("There is no g++.")
    done = subprocess.run(["g++", *map(str, arguments)], capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


def build_library(source, library, *flags):
    compiler("-std=c++17", "-shared", "-fPIC", "-pthread", source, "-o", library, *flags, "-ldl")
    return library


def _sanitized_library():
    """Built once for each state of the source."""
    sources = sorted([*SOURCE_FOLDER.glob("*.h"), *SOURCE_FOLDER.glob("*.cpp")])
    state = hashlib.sha256(repr([SANITIZED_FLAGS, *map(Path.read_bytes, sources)]).encode()).hexdigest()
    library = BUILD_FOLDER / f"sanitized-{state[:16]}.so"
    BUILD_FOLDER.mkdir(exist_ok=True)
    with FileLock(BUILD_FOLDER / "sanitized.lock"):
        if not library.exists():
            partial = library.with_suffix(".partial")
            build_library(SOURCE_FOLDER / "backend.cpp", partial, *SANITIZED_FLAGS).rename(library)
    return library


@contextmanager
def using_backend(backend, **libraries):
    """Servers made in the block use `backend`. `libraries` replace fields of `NativeBackend`."""
    require_triton()
    with pytest.MonkeyPatch.context() as patch, tempfile.TemporaryDirectory() as reports:
        patch.setenv("QUAKESERVE_BACKEND", "python" if backend == "python" else "native")
        if backend != "python":
            native = require_native()._replace(**libraries)
            if backend == "sanitized":
                native = native._replace(library=_sanitized_library())
                _preload_sanitizers(patch, reports)
            patch.setattr(triton, "find_native_backend", lambda: native)
        try:
            yield
        finally:
            found = "".join(report.read_text() for report in Path(reports).iterdir())
            assert not found, found


def _preload_sanitizers(patch, reports):
    """Triton itself is not instrumented, so the sanitizer's library has to be loaded ahead of it."""
    variables = {
        "LD_PRELOAD": " ".join(
            compiler(f"-print-file-name={name}") for name in ("libasan.so", "libstdc++.so")
        ),
        "ASAN_OPTIONS": f"log_path={reports}/address:detect_leaks=0",  # OpenVINO is never unloaded
        "TBB_ENABLE_SANITIZERS": "1",  # or OpenVINO's thread pool loads in a way that they refuse
        "UBSAN_OPTIONS": f"log_path={reports}/undefined:print_stacktrace=1",
    }
    environment = Installation.environment
    patch.setattr(Installation, "environment", lambda *arguments: environment(*arguments) | variables)
