"""Fixtures for tests of picking. Import them by name."""

import functools

import numpy as np
import pytest

from quakeserve.client import Client
from quakeserve.server.local import LocalRunner
from support.recordings import recording


@functools.cache
def _runner(repository):
    return LocalRunner(repository=repository, threads=1)


@pytest.fixture(scope="session")
def runner(toy_repository):
    return _runner(toy_repository)


@pytest.fixture(scope="session")
def client(runner):
    return Client.from_runner(runner)


@pytest.fixture(scope="session")
def clean(client):
    """The picks of `recording()`, for its untidy twins to be compared with."""
    return client.pick(recording())


class Watched:
    """The real runner under other settings, with a note of every window that it was given."""

    def __init__(self, runner, **settings):
        self._runner, self._batches = runner, []
        self.manifest = runner.manifest.model_copy(update={"settings": runner.manifest.settings | settings})

    def run(self, inputs):
        self._batches.append(inputs["waveform"].copy())
        return self._runner.run(inputs)

    @property
    def windows(self):
        return np.concatenate(self._batches)
