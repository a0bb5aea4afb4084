import pytest

from quakeserve.common import errors
from quakeserve.common.errors import InputError, ResourceError


def test_the_advice_names_what_is_missing_and_the_extra_that_has_it(monkeypatch):
    monkeypatch.setattr(errors, "find_spec", lambda module: None if module == "seisbench" else module)
    errors.require_extra("train")
    with pytest.raises(ResourceError, match=r"^Importing needs seisbench\.") as caught:
        errors.require_extra("seisbench", "Importing")
    assert isinstance(caught.value, InputError)
    assert str(caught.value).endswith("python -m pip install '.[seisbench]'")
