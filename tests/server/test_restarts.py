"""How the real Triton is started again after crashes, and that its connections are renewed."""

import os
import signal
import time
from types import SimpleNamespace

import numpy as np
import psutil
import pytest

from quakeserve.client.remote import GrpcRunner
from quakeserve.common.errors import ServerError
from quakeserve.server import triton
from support.toy_model import publish_stamp_model
from support.triton import running_triton, wait_until


def test_restarts_wait_longer_each_time_until_a_steady_run_and_then_give_up(tmp_path, monkeypatch):
    publish_stamp_model(tmp_path, 1, fused=True)
    monkeypatch.setattr(triton, "_MAX_CRASHES", 4)
    events, skipped_s = [], 0.0

    def sleep(seconds):
        nonlocal skipped_s
        if seconds > triton._WATCH_INTERVAL_S:
            events.append(seconds)
        elif seconds < triton._WATCH_INTERVAL_S:
            time.sleep(seconds)
        else:
            skipped_s += 3600 if events.count("crash") == 1 else 0
            events.append("crash")
            os.kill(server.pid, signal.SIGSEGV)
            wait_until(lambda: server._process.has_crashed)

    with running_triton(tmp_path) as server:
        clock = SimpleNamespace(sleep=sleep, monotonic=lambda: time.monotonic() + skipped_s)
        monkeypatch.setattr(triton, "time", clock)
        with pytest.raises(ServerError, match="crashed 4 times in a row"):
            server.supervise()
        assert not psutil.pid_exists(server.pid)
    assert events == ["crash"] * 3 + [
        pytest.approx(0.75, abs=0.25),
        "crash",
        pytest.approx(1.5, abs=0.5),
        "crash",
    ]


def test_a_client_reconnects_from_time_to_time_and_so_can_find_new_replicas(tmp_path, monkeypatch):
    publish_stamp_model(tmp_path, 1, fused=True)
    monkeypatch.setattr(triton, "_CONNECTION_AGE_MS", 200)
    callers = set()
    with running_triton(tmp_path) as server, GrpcRunner(server.grpc_address, "stamp") as runner:

        def has_come_thrice():
            assert runner.run({"x": np.float32([[0]])})["y"] == 11
            callers.update(
                one.raddr.port for one in psutil.Process(server.pid).net_connections() if one.raddr
            )
            return len(callers) >= 3

        wait_until(has_come_thrice)
