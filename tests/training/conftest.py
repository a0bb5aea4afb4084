import pytest

from support.labelled_sets import write_made_set


@pytest.fixture(scope="session")
def made_set(tmp_path_factory):
    return write_made_set(tmp_path_factory.mktemp("made"))
