"""Maps each top-level source folder to a subpackage of the namespace package `quakeserve`."""

from setuptools import find_packages, setup

FOLDERS = ["waveforms", "training", "export", "model_repository", "server", "client", "cli"]

setup(
    package_dir={f"quakeserve.{folder}": folder for folder in FOLDERS},
    packages=[
        f"quakeserve.{package}"
        for package in find_packages(include=[*FOLDERS, *(f"{folder}.*" for folder in FOLDERS)])
    ],
    package_data={"quakeserve.model_repository": ["*/**"], "quakeserve.training": ["recipes/*.toml"]},
    exclude_package_data={"": ["*.pyc"]},
)
