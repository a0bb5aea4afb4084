import argparse
import collections
import zipfile
from pathlib import Path

import numpy as np
import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st
from torch import nn

from quakeserve.common.errors import InputError
from quakeserve.training import importing
from quakeserve.training.importing import ForeignWeights, read_state_dict


class TouchesWhenUnpickled:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return Path.touch, (self.path,)


def layers():
    return nn.Sequential(nn.Conv1d(2, 3, 5), nn.BatchNorm1d(3))


@pytest.mark.parametrize("protocol", [2, 4, 5])
def test_tensors_come_back_and_no_object_is_made(tmp_path, protocol):
    base = torch.arange(24.0).reshape(4, 6)
    state = layers().state_dict()
    state |= {"view": base[1:, ::2].T, "base": base, "half": base.half(), "brain": base.bfloat16()}
    state |= {"empty": torch.zeros(0, 7), "parameter": nn.Parameter(base + 1), "mask": base > 3}
    settings = argparse.Namespace(rate=np.float64(1), tags={"a"}, nested=collections.defaultdict(list, a=[1]))
    saved = {"config": settings, (1, 2): b"x", "trap": TouchesWhenUnpickled(tmp_path / "touched")}
    torch.save({**saved, "state_dict": state}, tmp_path / "a.ckpt", pickle_protocol=protocol)

    found = read_state_dict(tmp_path / "a.ckpt", "model_dict", "state_dict")

    assert list(found) == list(state)
    assert all(torch.equal(found[name], state[name].to(found[name].dtype)) for name in state)
    assert found["half"].dtype == torch.float32
    assert not (tmp_path / "touched").exists()


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda path: None, "Cannot read"),
        (lambda path: path.write_text("<html>quota exceeded</html>"), "damaged"),
        (lambda path: torch.save({}, path, _use_new_zipfile_serialization=False), "recent PyTorch"),
        (lambda path: torch.save(layers(), path), "state_dict"),
        (lambda path: torch.save({"epoch": 3, "net": layers().state_dict()}, path), "holds epoch, net"),
        (lambda path: torch.save({"huge": torch.zeros(1).expand(10**6, 10**6)}, path), "over the limit"),
        (lambda path: torch.save({"a": torch.ones(2)._neg_view()}, path), "negated view"),
        (lambda path: torch.save({"a": torch.ones([1] * 17)}, path), "impossible shape"),
    ],
)
def test_other_files_are_refused(tmp_path, write, message):
    write(tmp_path / "a.pt")
    with pytest.raises(InputError, match=message):
        read_state_dict(tmp_path / "a.pt")


@pytest.fixture(scope="module")
def members(tmp_path_factory):
    path = tmp_path_factory.mktemp("torch") / "a.pt"
    torch.save(layers().state_dict(), path)
    with zipfile.ZipFile(path) as archive:
        return path, {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, contents):
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in contents.items():
            archive.writestr(name, data)
    return path


def test_a_storage_cut_short_is_refused(members):
    path, contents = members
    with pytest.raises(InputError, match="out of bounds"):
        read_state_dict(rewrite(path, contents | {"a/data/0": contents["a/data/0"][:8]}))


@given(place=st.floats(0, 0.999), byte=st.integers(0, 255))
def test_a_damaged_pickle_gives_tensors_or_a_clear_error(members, place, byte):
    path, contents = members
    data = bytearray(contents["a/data.pkl"])
    data[int(place * len(data))] = byte
    try:
        found = read_state_dict(rewrite(path, contents | {"a/data.pkl": bytes(data)}))
    except InputError as error:
        assert str(path) in str(error)
    else:
        assert sum(tensor.nbytes for tensor in found.values()) < importing.MAX_TENSOR_BYTES


def test_mapping_renames_and_strips_wrappers():
    theirs, ours = layers(), layers()
    tensors = {f"module._orig_mod.net.{name}": tensor for name, tensor in theirs.state_dict().items()}
    weights = ForeignWeights(tensors | {"spare.weight": torch.ones(1)}, "a.pt", "a net")
    weights.discard(r"spare\..*")
    weights.load_into(ours, [("^", "net.")])
    assert torch.equal(ours[0].weight, theirs[0].weight)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda state: state.pop("0.bias"), "lacks 0.bias"),
        (lambda state: state.update(extra=torch.ones(1)), "unexpected extra"),
        (lambda state: state.update({"0.bias": torch.ones(4)}), r"misshapen 0.bias \(\[4\] for \[3\]\)"),
        (lambda state: state["0.bias"].fill_(np.nan), "NaN or Inf in 0.bias"),
    ],
)
def test_mapping_is_strict(change, message):
    state = layers().state_dict()
    change(state)
    with pytest.raises(InputError, match=message):
        ForeignWeights(state, "a.pt", "a net").load_into(layers())
