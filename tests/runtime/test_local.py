import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from quakeserve.common.errors import InputError, ModelError
from quakeserve.server.local import LocalRunner
from support.toy_model import (
    publish_sites_model,
    publish_stamp_model,
    publish_sum_model,
    publish_toy_model,
    toy_windows,
)


@pytest.fixture(scope="module")
def runner(tmp_path_factory):
    repository = tmp_path_factory.mktemp("repository")
    publish_toy_model(repository, max_batch_size=4)
    return LocalRunner(repository=repository)


def test_finds_the_planted_onsets(runner):
    outputs = runner.run({"waveform": toy_windows(2)})

    assert list(outputs) == [spec.name for spec in runner.manifest.outputs]
    np.testing.assert_allclose(outputs["phase_probability"].argmax(axis=2), [[2000, 3000]] * 2, atol=5)
    assert runner.precisions == {"preprocess": "fp32", "backbone": "fp32", "heads": "fp32"}


def test_threads_keep_their_own_answers(runner):
    windows = [toy_windows(seed=seed) for seed in range(16)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda window: runner.run({"waveform": window}), windows))
    for window, outputs in zip(windows, together, strict=True):
        np.testing.assert_array_equal(outputs["magnitude"], runner.run({"waveform": window})["magnitude"])


def test_a_lone_row_gets_the_answer_of_its_batch_while_other_batches_run():
    runner = LocalRunner(threads=1)  # so that lone rows and batches share each compiled graph
    windows = np.concatenate([toy_windows(seed=seed) for seed in range(6)])
    expected = runner.run({"waveform": windows})
    parts = [slice(first, first + rows) for rows in (1, 1, 2) for first in range(5)] * 8
    with ThreadPoolExecutor(3) as pool:
        answers = list(pool.map(lambda part: runner.run({"waveform": windows[part]}), parts))
    for part, outputs in zip(parts, answers, strict=True):
        assert list(outputs) == list(expected)
        for name, values in outputs.items():
            np.testing.assert_array_equal(values, expected[name][part])


def test_strided_and_read_only_arrays_are_read_correctly(runner):
    window = toy_windows()
    expected = runner.run({"waveform": window})["magnitude"]
    window.flags.writeable = False
    for same in window, np.asfortranarray(window):
        np.testing.assert_array_equal(runner.run({"waveform": same})["magnitude"], expected)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({}, "'waveform' .* is missing"),
        ({"waveform": toy_windows(), "gain": toy_windows()}, "Unknown inputs"),
        ({"waveform": toy_windows().astype(np.float64)}, "float32 array, not float64"),
        ({"waveform": toy_windows().astype(">f4")}, "float32 array"),
        ({"waveform": toy_windows()[0]}, r"\[batch, 3, 6000\], not \[3, 6000\]"),
        ({"waveform": toy_windows(5)}, "1 to 4 rows, not 5"),
        ({"waveform": toy_windows(0)}, "1 to 4 rows, not 0"),
        ({"waveform": toy_windows(2) * np.float32([[[1]], [[np.inf]]])}, "NaN or Inf in row 1"),
        ({"waveform": np.ma.masked_greater(toy_windows(), 3)}, "masked"),
    ],
)
def test_unfit_inputs_are_refused(runner, inputs, cause):
    with pytest.raises(InputError, match=cause):
        runner.run(inputs)


def test_several_inputs_of_any_length_with_a_default(tmp_path):
    publish_sites_model(tmp_path)
    runner = LocalRunner("sites", tmp_path)
    inputs = {"event": np.float32([[2]]), "sites": np.float32([[1, 2]])}

    assert runner.run(inputs)["pga"].tolist() == [[2.5, 4.5]]
    assert runner.run({**inputs, "offset": np.float32([[0]])})["pga"].tolist() == [[2, 4]]
    with pytest.raises(InputError, match="2 rows where the first input has 1"):
        runner.run({**inputs, "offset": np.float32([[0], [0]])})


def test_broken_versions_do_not_load_and_overflow_is_no_answer(tmp_path):
    for stamp in 1, np.nan, 3:
        publish_stamp_model(tmp_path, stamp)
    with (tmp_path / "stamp_step1" / "3" / "model.onnx").open("ab") as graph:
        graph.write(b"\0")

    with pytest.raises(ModelError, match="version 2 is broken: it gives NaN"):
        LocalRunner("stamp", tmp_path, version=2)
    with pytest.raises(ModelError, match="has changed since it was published"):
        LocalRunner("stamp", tmp_path)
    with pytest.raises(ModelError, match="NaN or Inf for 'y' in row 1"):
        LocalRunner("stamp", tmp_path, version=1).run({"x": np.float32([[0], [3e38]])})
    with pytest.raises(ModelError, match="NaN or Inf for 'y' in row 0"):
        LocalRunner("stamp", tmp_path, version=1).run({"x": np.float32([[3e38]])})


def test_lengths_that_a_graph_cannot_take_get_an_error_and_no_stale_answer(tmp_path):
    publish_sum_model(tmp_path)
    runner = LocalRunner("sum", tmp_path)

    def add(a_length, b_length):
        return runner.run({"a": np.ones((1, a_length), np.float32), "b": np.ones((1, b_length), np.float32)})

    first = add(2, 2)["y"]
    with pytest.raises(ModelError, match="failed on this input"):
        add(3, 3)
    with pytest.raises(InputError, match="Axis 1 of 'a' and axis 1 of 'b' must be of one length"):
        add(2, 1)
    assert runner.run({"a": first, "b": first})["y"].tolist() == [[4, 4]]
    assert first.tolist() == [[2, 2]]


def test_openvinos_converter_still_works_afterwards_and_reports_nothing(tmp_path):
    publish_stamp_model(tmp_path, 1, fused=True)
    script = """
import sys
sys.addaudithook(lambda name, _: name in ("socket.connect", "socket.getaddrinfo") and print(name))
from quakeserve.server.local import LocalRunner
LocalRunner("stamp", ".")
assert not {"openvino.tools.ovc", "grpc", "onnx"} & set(sys.modules)
import openvino
converted = openvino.convert_model("stamp/1/model.onnx")
import openvino.tools.ovc
assert openvino.tools.ovc.convert_model is openvino.convert_model
print(converted.output().any_name)
"""
    (tmp_path / "home").mkdir()
    variables = {"HOME": str(tmp_path / "home"), "QUAKESERVE_CACHE": "off"}
    done = subprocess.run(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env=variables,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.stdout == "y\n", done.stderr
    assert not list((tmp_path / "home").iterdir())
