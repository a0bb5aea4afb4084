"""Maps four top-level folders into the package `quakeserve`, and builds its native Triton backend."""

import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup

MAPPED = ["client", "training", "export", "model_repository"]

# `make install` links the mapped folders into quakeserve/ for editors, so each may be found twice.
own = find_packages(include=["quakeserve", "quakeserve.*"])
mapped = find_packages(include=[*MAPPED, *(f"{folder}.*" for folder in MAPPED)])

NATIVE = Path("quakeserve/server/native")
COMPILER_FLAGS = ["-std=c++17", "-O3", "-g0", "-pthread", "-fvisibility=hidden", "-Wall", "-Wextra"]


def triton_library(name: str, source: str) -> Extension:
    """A library for Triton, not a Python module. Without a compiler it is left out."""
    return Extension(
        f"quakeserve.server.native.{name}",
        sources=[(NATIVE / source).as_posix()],
        depends=sorted(header.as_posix() for header in NATIVE.glob("*.h")),
        language="c++",
        extra_compile_args=COMPILER_FLAGS,
        extra_link_args=["-pthread", "-Wl,-z,nodelete"],
        libraries=["dl"],
        py_limited_api=True,  # one file name for every Python version
        optional=True,
    )


LIBRARIES = {
    "libtriton_native": "backend.cpp",
    "libtriton_relay": "relay.cpp",
    "libprivate_arguments": "private_arguments.cpp",
}

setup(
    ext_modules=[triton_library(*one) for one in LIBRARIES.items()] if sys.platform == "linux" else [],
    package_dir={"quakeserve": "quakeserve", **{f"quakeserve.{folder}": folder for folder in MAPPED}},
    packages=sorted({*own, *(f"quakeserve.{package}" for package in mapped)}),
    package_data={
        "": ["py.typed", "*.pyi", "recipes/*.toml"],
        "quakeserve.client.live": ["web/*"],
        "quakeserve.common": ["coastlines/*"],
        "quakeserve.model_repository": ["*.md", "*/**"],
    },
    exclude_package_data={"": ["*.pyc"]},
)
