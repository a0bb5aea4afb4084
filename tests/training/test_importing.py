import argparse
import collections
import functools
from pathlib import Path

import numpy as np
import pytest
import torch
from torch import nn

from quakeserve.common.errors import InputError, MissingPackageError
from quakeserve.training.importing import ForeignWeights, read_state_dict


class AttributeDict(dict):
    """As Lightning keeps a model's settings."""


class TouchesWhenUnpickled:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return Path.touch, (self.path,)


def layers():
    return nn.Sequential(nn.Conv1d(2, 3, 5), nn.BatchNorm1d(3))


def weights():
    base = torch.arange(24.0).reshape(4, 6)
    state = {"view": base[1:, ::2].T, "half": base.half(), "brain": base.bfloat16(), "mask": base > 3}
    return layers().state_dict() | state | {"empty": torch.zeros(0, 7), "parameter": nn.Parameter(base + 1)}


def lightning(state):
    settings = AttributeDict(rate=np.float64(1), optimiser=functools.partial(torch.optim.Adam, lr=0.1))
    settings["config"] = argparse.Namespace(tags={"a"}, folder=Path("logs"), means=np.ones(3), layer=nn.ReLU)
    loops = collections.defaultdict(list, losses=collections.deque([1.0, 2.0]))
    return {"epoch": 3, "state_dict": state, "hyper_parameters": settings, "loops": loops}


@pytest.mark.parametrize(
    "wrap",
    [
        lambda state: state,
        lambda state: {
            "model_dict": state,
            "optimizer": torch.optim.Adam(layers().parameters()).state_dict(),
        },
        lightning,
    ],
)
def test_an_ordinary_file_gives_its_tensors(tmp_path, wrap):
    state = weights()
    torch.save(wrap(state), tmp_path / "a.ckpt")
    found = read_state_dict(tmp_path / "a.ckpt", "model_dict", "state_dict")
    assert list(found) == list(state)
    assert all(torch.equal(found[name], state[name].to(found[name].dtype)) for name in state)
    assert found["half"].dtype == torch.float32


def test_nothing_that_a_file_names_is_called(tmp_path):
    torch.save({"state_dict": weights(), "other": TouchesWhenUnpickled(tmp_path / "touched")}, tmp_path / "a")
    assert "view" in read_state_dict(tmp_path / "a", "state_dict")
    assert not (tmp_path / "touched").exists()


def cut_short(path):
    torch.save(weights(), path)
    path.write_bytes(path.read_bytes()[:2000])


@pytest.mark.parametrize(
    ("write", "message"),
    [
        (lambda path: None, "Cannot read"),
        (lambda path: path.write_text("<html>quota exceeded</html>"), "damaged"),
        (cut_short, "damaged"),
        (lambda path: torch.save({}, path, _use_new_zipfile_serialization=False), "recent PyTorch"),
        (lambda path: torch.save(weights(), path, pickle_protocol=4), "protocol other than 2"),
        (lambda path: torch.save(layers(), path), "whole object"),
        (lambda path: torch.save({"epoch": 3, "net": layers().state_dict()}, path), "holds epoch, net"),
        (lambda path: torch.save({"huge": torch.zeros(1).expand(10**6, 10**6)}, path), "over the limit"),
    ],
)
def test_other_files_are_refused(tmp_path, write, message):
    write(tmp_path / "a.pt")
    with pytest.raises(InputError, match=message):
        read_state_dict(tmp_path / "a.pt")


def test_a_pytorch_with_a_known_hole_reads_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(torch, "__version__", type(torch.__version__)("2.9.1"))
    with pytest.raises(MissingPackageError, match=r"2\.10 or later"):
        read_state_dict(tmp_path / "a.pt")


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
