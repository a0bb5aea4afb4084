import os
import re
import subprocess
import sys

import pytest

from quakeserve.client.picking.stacking import PickerSettings
from support.toy_model import publish_toy_model
from support.triton import require_triton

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
