"""The reader of `torch.save` files gives usable tensors or an `InputError`, whatever the bytes."""

import argparse
import io
import warnings
import zipfile
from unittest import mock

import torch

from quakeserve.common.errors import InputError
from quakeserve.training import importing

LIMIT_BYTES = 2**20  # in place of the real one, which would let a small file fill the memory


def _saved(protocol):
    base = torch.arange(24.0).reshape(4, 6)
    state = {"base": base, "view": base[1:, ::2].T, "half": torch.nn.Parameter(base.half()), "mask": base > 3}
    state["empty"] = torch.zeros(0, 7)
    file = io.BytesIO()
    torch.save(
        {"config": argparse.Namespace(tags={"a"}), "state_dict": state}, file, pickle_protocol=protocol
    )
    return file.getvalue()


def _members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _zipped(members, compression=zipfile.ZIP_STORED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, compression)
    return file.getvalue()


PICKLE = "archive/data.pkl"
MEMBERS = {name: data for name, data in _members(_saved(2)).items() if "/data" in name or "byteorder" in name}


def seeds():
    """Whole files, and bare pickles, whose mutations no checksum stops."""
    files = [_zipped(MEMBERS, kind) for kind in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_LZMA)]
    return [*files, *(_members(_saved(protocol))[PICKLE] for protocol in (2, 4))]


def check(data):
    if not data.startswith(b"PK"):
        data = _zipped(MEMBERS | {PICKLE: data})
    with mock.patch.object(importing, "MAX_TENSOR_BYTES", LIMIT_BYTES), warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # pickletools, on a backslash in a string
        try:
            tensors = importing.read_state_dict(io.BytesIO(data), "state_dict")
        except InputError:
            return
    assert sum(tensor.nbytes for tensor in tensors.values()) <= LIMIT_BYTES
    for tensor in tensors.values():
        tensor.isfinite().all()  # reads every value, as an import does
