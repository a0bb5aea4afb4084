"""Which backend serves, and that the native one answers as the in-process runner does."""

import platform
import sysconfig
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import psutil
import pytest

from quakeserve.client.remote import GrpcRunner
from quakeserve.common.errors import InputError, NativeBackendError, TritonUnavailableError
from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.runtime.manifest import StageSpec, TensorSpec
from quakeserve.runtime.tensors import probe_inputs
from quakeserve.server import native_backend, process, triton
from quakeserve.server.local import LocalRunner
from quakeserve.server.triton import ServerOptions, Tuning
from support.backends import require_native, unavailable, using_backend
from support.toy_model import publish_stages, publish_stamp_model
from support.triton import running_triton


def test_every_bundled_model_answers_exactly_as_in_process():
    tuning = Tuning(instances=2, threads=2)
    with using_backend("native"), running_triton(BUNDLED_REPOSITORY, tuning=tuning) as server:
        assert server.backend == "native" and not psutil.Process(server.pid).children()
        assert {"seismollm", "seismollm-fused", "quakeformer"} < set(server.manifests)
        for name, manifest in server.manifests.items():
            row = probe_inputs(manifest.inputs)
            inputs = {key: np.concatenate([array, 0.9 * array, 0.8 * array]) for key, array in row.items()}
            with GrpcRunner(server.grpc_address, name) as runner:
                answer = runner.run(inputs)
            for key, expected in LocalRunner(name, threads=2).run(inputs).items():
                np.testing.assert_array_equal(answer[key], expected, f"{key} of {name}")


def test_callers_take_turns_at_a_stage_so_large_that_it_has_one_copy(tmp_path):
    x, inner, y = (TensorSpec(name=name, shape=(600, 512)) for name in ("x", "inner", "y"))
    reversal = np.eye(512)[::-1]
    stages = [
        (StageSpec(name="small", inputs=[x], outputs=[inner]), lambda g: g("Add", "x", 1.0, out="inner")),
        (
            StageSpec(name="large", inputs=[inner], outputs=[y]),
            lambda g: g("MatMul", "inner", reversal, out="y"),
        ),
    ]
    publish_stages(tmp_path, "large", stages, [x], [y])
    loaded = LocalRunner("large", tmp_path, threads=3).stages.values()
    assert [stage.engine.plan.copies for stage in loaded] == [3, 1]

    random = np.random.default_rng(0)
    requests = [{"x": random.random((rows, 600, 512), np.float32)} for rows in (1, 3, 1, 1, 2, 1)]
    with (
        using_backend("sanitized"),
        running_triton(tmp_path, tuning=Tuning(threads=3)) as server,
        GrpcRunner(server.grpc_address, "large") as runner,
        ThreadPoolExecutor(4) as callers,
    ):
        for request, answer in zip(requests, callers.map(runner.run, requests), strict=True):
            np.testing.assert_array_equal(answer["y"], request["x"][:, :, ::-1] + 1)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("not built", r"was not built; install a C\+\+ compiler"),
        ("library", r"cannot run here: .*libtriton_native\.so"),
        ("openvino_library", r"cannot run here: .*damaged\.so"),
        ("out of date", "cannot run here: it was built from another version"),
    ],
)
def test_python_serves_where_the_native_backend_cannot(tmp_path, monkeypatch, caplog, fault, cause):
    monkeypatch.delenv("QUAKESERVE_BACKEND", raising=False)
    caplog.set_level("WARNING", "quakeserve.server")
    publish_stamp_model(tmp_path, 1, fused=True)
    if fault == "not built":
        monkeypatch.setattr(native_backend, "SOURCE_FOLDER", tmp_path)
    elif fault == "out of date":
        require_native()
        monkeypatch.setattr(native_backend, "_FORMAT", 0)
    else:
        (tmp_path / "damaged.so").write_text("not a library")
        damaged = require_native()._replace(**{fault: tmp_path / "damaged.so"})
        monkeypatch.setattr(triton, "find_native_backend", lambda: damaged)

    with running_triton(tmp_path) as server, GrpcRunner(server.grpc_address, "stamp") as runner:
        assert server.backend == "python"
        assert runner.run({"x": np.float32([[0]])})["y"] == 11
    (notice,) = caplog.messages
    assert notice.startswith("Serving with the slower Python backend. ") and "\n" not in notice
    with pytest.raises(NativeBackendError, match=cause), running_triton(tmp_path, backend="native"):
        pass


def test_an_unknown_backend_is_refused(monkeypatch):
    monkeypatch.setenv("QUAKESERVE_BACKEND", "fast")
    with pytest.raises(InputError, match="auto, native or python, not 'fast'"):
        ServerOptions()


@pytest.mark.parametrize(
    ("libc", "python", "advice"),
    [
        (("glibc", "2.36"), "3.12", "not installed. Install quakeserve's 'server' extra"),
        (("glibc", "2.28"), "3.12", "glibc 2.35 or later.*deploy/Dockerfile"),
        (("", ""), "3.12", "glibc 2.35 or later.*deploy/Dockerfile"),
        (("glibc", "2.39"), "3.13", "Python 3.11 or 3.12, not 3.13.*deploy/Dockerfile"),
    ],
)
def test_a_missing_triton_comes_with_advice_that_fits_the_machine(
    tmp_path, monkeypatch, libc, python, advice
):
    monkeypatch.delenv("QUAKESERVE_TRITON", raising=False)
    monkeypatch.setitem(process.sys.modules, "pytriton", None)
    monkeypatch.setattr(process.sys, "platform", "linux")
    monkeypatch.setattr(process, "CONTAINER_BINARY", tmp_path / "absent")
    monkeypatch.setattr(platform, "libc_ver", lambda: libc)
    monkeypatch.setattr(sysconfig, "get_python_version", lambda: python)
    with pytest.raises(TritonUnavailableError, match=advice):
        process.find_triton()


@pytest.mark.parametrize(("ci", "outcome"), [("true", pytest.fail), ("", pytest.skip)])
def test_ci_does_not_pass_without_the_server(monkeypatch, ci, outcome):
    monkeypatch.setenv("CI", ci)
    with pytest.raises((pytest.fail.Exception, pytest.skip.Exception)) as raised:
        unavailable("Triton is not installed.")
    assert raised.type is outcome.Exception
