"""A centre's own picker: every layout gives the same curves, and what looks wrong is said."""

import warnings
from dataclasses import replace

import numpy as np
import obspy
import onnx
import onnxruntime
import pytest

from quakeserve.client import Client
from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.export.graphs import StageGraph, fuse, pruned_model
from quakeserve.export.onnx_picker import OnnxPicker, import_onnx
from quakeserve.export.pipeline import ExportOptions
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.repository import list_models, list_versions, read_manifest, stage_folder
from quakeserve.server.local import LocalRunner
from support.onnx_pickers import save_picker
from support.rjob import P_TIME, S_TIME
from support.toy_model import toy_windows

PICKER = OnnxPicker(100, "ZNE", "PSN", "peak")
ALONE = ExportOptions("own", picks=False)
WINDOWS = toy_windows(3, samples=1000) * np.float32([[500], [20], [90]]) + 1000


def imported(path, picker=PICKER, options=ALONE):
    """The manifest, and all the warnings as one text."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", QuakeserveWarning)
        manifest = import_onnx(path, path.parent / "models", picker, options)
    return manifest, " ".join(str(one.message) for one in caught)


def expected_curves(folder, gives):
    session = onnxruntime.InferenceSession(save_picker(folder / "plain.onnx", (None, 3, 1000), gives=gives))
    centred = WINDOWS - WINDOWS.mean(2, keepdims=True)
    curves = session.run(None, {"input": centred / np.abs(centred).max(2, keepdims=True)})[0][:, :2]
    assert curves.max() > 0.9
    return curves


@pytest.mark.parametrize(
    ("shape", "saved", "described", "activation"),
    [
        ((None, 3, 1000), {}, {}, "softmax"),
        (
            (1, 1000, 3),
            {"gives": "logits", "order": "ENZ", "labels": "NPS"},
            {"components": "enz", "labels": "NPS"},
            "softmax",
        ),
        ((3, 1000), {"gives": "logits", "labels": "SP"}, {"labels": "SP"}, "sigmoid"),
        ((1000, 3), {}, {}, "softmax"),
        ((4, 1000, 1, 3), {"opset": 11}, {}, "softmax"),
        (
            (None, None, 3),
            {"gives": "separate", "labels": "DPS"},
            {"labels": "DPS", "window_samples": 1000},
            "sigmoid",
        ),
    ],
)
def test_every_layout_gives_the_same_curves(tmp_path, shape, saved, described, activation):
    manifest, _ = imported(save_picker(tmp_path / "a.onnx", shape, **saved), replace(PICKER, **described))
    assert (manifest.max_batch_size, manifest.settings["window_samples"]) == (64, 1000)
    found = LocalRunner("own", tmp_path / "models").run({"waveform": WINDOWS})["phase_probability"]
    np.testing.assert_allclose(found, expected_curves(tmp_path, activation), atol=2e-3)


@pytest.mark.parametrize(("shape", "fused", "rows"), [((1, 1000, 3), True, 3), ((3, 1000), False, 1)])
def test_a_gpu_gets_batches_where_the_graph_can_take_them(tmp_path, shape, fused, rows):
    options = ExportOptions("own", "onnxruntime", fused=fused)
    manifest, said = imported(save_picker(tmp_path / "a.onnx", shape, opset=11), options=options)
    assert (manifest.max_batch_size == 1) == (rows == 1) == ("one window at a time" in said)
    tensors = {"waveform": WINDOWS[:rows]}
    for stage in manifest.stages:
        session = onnxruntime.InferenceSession(
            stage_folder(tmp_path / "models", manifest, stage) / "model.onnx"
        )
        tensors = {stage.outputs[0].name: session.run(None, tensors)[0]}
    np.testing.assert_allclose(
        tensors["phase_probability"], expected_curves(tmp_path, "softmax")[:rows], atol=0.02
    )
    assert list_versions(tmp_path / "models", "own-picks") == [1]


def test_swapped_phases_are_found_on_the_example_and_kept_from_service(tmp_path):
    """The bundled picker, as one graph that normalises for itself."""
    bundled = read_manifest(BUNDLED_REPOSITORY, "seismollm")
    stages = [
        StageGraph(
            one.name,
            onnx.load(stage_folder(BUNDLED_REPOSITORY, bundled, one) / "model.onnx"),
            one.inputs,
            one.outputs,
            False,
        )
        for one in bundled.stages
    ]
    onnx.save(pruned_model(fuse(stages).model, ["phase_probability"]), tmp_path / "a.onnx")
    _, said = imported(tmp_path / "a.onnx", OnnxPicker(100, "ZNE", "SP", "none"))
    assert "P and S look swapped" in said and 'labels="PS"' in said
    assert not list_models(tmp_path / "models")

    _, said = imported(tmp_path / "a.onnx", OnnxPicker(100, "ZNE", "PS", "none"))
    assert not said
    with Client(model="own", repository=tmp_path / "models") as client:
        p, s = client.pick(obspy.read())
    assert (p.phase, s.phase) == ("P", "S") and max(abs(p.time - P_TIME), abs(s.time - S_TIME)) < 0.2


@pytest.mark.parametrize(
    ("saved", "described", "message", "is_active"),
    [
        ({"bias": -60.0}, {}, "gives no picks", True),
        ({}, {}, "does not find the S", True),
        ({}, {"normalise": "none"}, "depends on the size of the counts", True),
        ({"labels": "NPS"}, {}, "P curve is near 1", False),
    ],
)
def test_what_looks_wrong_is_said(tmp_path, saved, described, message, is_active):
    _, said = imported(
        save_picker(tmp_path / "a.onnx", (None, 3, 1000), **saved), replace(PICKER, **described)
    )
    assert message in said
    assert bool(list_models(tmp_path / "models")) == is_active


@pytest.mark.parametrize(
    ("shape", "described", "message"),
    [
        ((None, 3, None), {}, "give `window_samples`"),
        ((None, 3, 1000), {"window_samples": 500}, "takes 1000 samples"),
        ((None, 3, 1000), {"components": "ZN"}, "no window of the 2 `components`"),
        ((None, 3, 1000), {"components": "ZZE"}, "`components` takes"),
        ((None, 3, 1000), {"labels": "PS"}, r"gives \[1, 3, 1000\], and `labels` PS needs 2"),
        ((None, 3, 1000), {"labels": "PPN"}, "one P and one S"),
        ((None, 3, 1000), {"rate_hz": float("nan")}, "`rate` must be"),
        ((None, 3, 1000), {"highpass_hz": 60}, "half of `rate`"),
    ],
)
def test_a_description_that_does_not_fit_is_refused(tmp_path, shape, described, message):
    with pytest.raises(InputError, match=message):
        imported(save_picker(tmp_path / "a.onnx", shape), replace(PICKER, **described))
    assert not (tmp_path / "models").exists()


def test_a_file_that_is_no_graph_or_reaches_outside_its_folder_is_refused(tmp_path):
    path = tmp_path / "inner" / "a.onnx"
    path.parent.mkdir()
    model = onnx.load(save_picker(path, (None, 3, 1000)))
    whole = path.read_bytes()
    weight = model.graph.initializer[1]
    (tmp_path / "outside").write_bytes(weight.raw_data)
    onnx.external_data_helper.set_external_data(weight, "../outside")
    weight.ClearField("raw_data")
    for content in b"", b"PK\x03\x04 a PyTorch file", whole[: len(whole) // 2], model.SerializeToString():
        path.write_bytes(content)
        with pytest.raises(InputError, match="cannot be read as ONNX"):
            imported(path)
