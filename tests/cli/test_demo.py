import json
import os
import re
import signal
import subprocess
import sys

import pytest

from quakeserve.client.picking.stacking import PickerSettings
from support.toy_model import publish_toy_model
from support.triton import read_page, require_triton, wait_until

# As in a serving-only install, where these cannot be imported.
WITHOUT_TRAINING = """
import sys
class Absent:
    def find_spec(self, name, *_):
        if name in ("torch", "onnx", "onnxruntime", "nncf"):
            raise ModuleNotFoundError(name)
sys.meta_path.insert(0, Absent())
from quakeserve.cli.main import main
main()
"""


@pytest.mark.parametrize("with_triton", [True, False])
def test_the_demo_picks_times_and_plots(tmp_path, with_triton):
    publish_toy_model(tmp_path / "models", settings=PickerSettings(p_threshold=0.15, blind_samples=(250, 0)))
    variables = dict(os.environ)
    if with_triton:
        require_triton()
    else:
        variables["QUAKESERVE_TRITON"] = str(tmp_path / "absent")
    command = [sys.executable, "-c", WITHOUT_TRAINING, "demo", "--repository", "models"]
    result = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, text=True, timeout=180)

    assert result.returncode == 0, result.stderr
    assert re.search(r"\n  P +00:20:07\.\d\d ", result.stdout)
    route = "through gRPC and Triton" if with_triton else "in process"
    assert re.search(rf"60 s window {route}: median [\d.]+ ms", result.stdout)
    assert ("Running in process" in result.stdout) != with_triton
    assert bool(re.search("with the (native|python) backend", result.stdout)) == with_triton
    assert (tmp_path / "demo.png").read_bytes().startswith(b"\x89PNG")


def test_the_live_demo_prints_the_address_of_a_page_that_shows_its_earthquake(tmp_path):
    command = [sys.executable, "-c", WITHOUT_TRAINING, "demo", "--live"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", process.stdout.readline())[0]
            events = wait_until(lambda: json.loads(read_page(f"{address}state"))["events"], 120)
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 0
        finally:
            process.kill()
    assert (events[0]["latitude"], events[0]["longitude"]) == pytest.approx((47.7, 12.8), abs=0.03)
    assert list(tmp_path.iterdir()) == []
