"""The native backend's threads under ThreadSanitizer, in the program that scheduler_storm.cpp describes."""

import platform
import subprocess
from collections import Counter
from pathlib import Path

import pytest

from quakeserve.server.native_backend import SOURCE_FOLDER
from support.backends import compiler

STAGE = """format 1
label "stage"
openvino_library ""
graph_file "graph"
flags_file "{flags}"
index {index}
workers 3
copies {copies}
by_row 1
max_queue {max_queue}
max_request_bytes 1000
property "NUM_STREAMS" "1"
input "x" 1 0 0 1 1
output "y" 1 0 0 1 1
"""
FAILED, REFUSED, ABANDONED = "status_1", "status_4", "status_7"


@pytest.fixture(scope="module")
def storm(tmp_path_factory):
    program = tmp_path_factory.mktemp("storm") / "storm"
    source = Path(__file__).parents[1] / "support" / "scheduler_storm.cpp"
    flags = "-std=c++17", "-g1", "-fsanitize=thread", "-pthread", "-rdynamic", f"-I{SOURCE_FOLDER}"
    compiler(*flags, source, "-o", program, "-ldl")

    def run(*folders):
        command = [program, *folders]
        done = subprocess.run(command, capture_output=True, text=True, timeout=120)
        if "unexpected memory mapping" in done.stderr or done.returncode == -11:
            # Before GCC 14 it cannot start where the kernel scatters addresses over more than 28 bits.
            command = ["setarch", platform.machine(), "--addr-no-randomize", *command]
            done = subprocess.run(command, capture_output=True, text=True, timeout=120)
        return done

    return run


def write_stage(parent, index, copies=3, max_queue=0, edit=str):
    (parent / "flags").write_bytes(bytes(2))
    (parent / str(index) / "1").mkdir(parents=True)
    text = STAGE.format(flags=parent / "flags", index=index, copies=copies, max_queue=max_queue)
    (parent / str(index) / "1" / "stage.txt").write_text(edit(text))
    return parent / str(index)


def test_a_storm_has_no_race_and_each_request_ends_once_and_is_counted(storm, tmp_path):
    done = storm(write_stage(tmp_path, 0, max_queue=8), write_stage(tmp_path, 1, 1), write_stage(tmp_path, 2))
    assert (done.returncode, done.stderr) == (0, "")
    counts = Counter()
    for name, number in map(str.split, done.stdout.splitlines()):
        counts[name.removeprefix("quakeserve_stage_")] += int(number)

    ends = [counts[name] for name in ("right", FAILED, REFUSED, ABANDONED)]
    assert all(ends) and sum(ends) == 4 * (10 * 20 + 30)
    assert (counts["refused_total"], counts["abandoned_total"]) == (counts[REFUSED], counts[ABANDONED])
    assert counts["waiting_requests"] == 0
    assert (tmp_path / "flags").read_bytes() == bytes(2)


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda text: text + "deadline 5\n", "has the unknown key 'deadline'"),
        (lambda text: text.replace("workers 3", "workers many"), "no usable value for 'workers'"),
        (lambda text: text.replace("format 1", "format 2 new"), "built from another version"),
    ],
)
def test_a_description_is_understood_whole_or_refused(storm, tmp_path, edit, cause):
    assert cause in storm(write_stage(tmp_path, 0, edit=edit)).stderr
    assert "stage.txt cannot be read" in storm(tmp_path / "absent").stderr
