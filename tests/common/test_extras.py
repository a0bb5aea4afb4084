import shlex
import sys

import pytest

from quakeserve.common import errors
from quakeserve.common.errors import InputError, ResourceError


def test_the_advice_names_the_extras_packages_and_needs_no_checkout(monkeypatch):
    monkeypatch.setattr(errors, "find_spec", lambda module: None if module == "seisbench" else module)
    errors.require_extra("train")
    with pytest.raises(ResourceError, match=r"^Importing needs seisbench\.") as caught:
        errors.require_extra("seisbench", "Importing")
    assert isinstance(caught.value, InputError)
    python, *words = shlex.split(str(caught.value).partition("with: ")[2])
    assert [python, *words[:3]] == [sys.executable, "-m", "pip", "install"]
    packages = " ".join(words[3:])
    assert "seisbench" in packages and "torch" in packages
    assert "quakeserve" not in packages and "pytest" not in packages
