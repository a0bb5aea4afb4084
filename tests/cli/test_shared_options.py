"""What holds for every command: its imports, its connection options and the wording of its messages."""

import socket
import subprocess
import sys

import obspy
import pytest
from typer.testing import CliRunner

from quakeserve.cli.main import COMMANDS, app
from quakeserve.client import Client
from quakeserve.client.remote import ConnectionOptions
from quakeserve.common.errors import InputError, UnsuitableModelError, in_callers_terms, naming_flags
from quakeserve.common.notices import Notice

HEAVY = {"grpc", "matplotlib", "numpy", "obspy", "openvino", "pandas", "pydantic", "scipy", "torch"}


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


@pytest.fixture
def example(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    obspy.read().write("example.mseed", "MSEED")
    return "example.mseed"


def modules_after(*arguments):
    script = "import sys, atexit; atexit.register(lambda: print('modules', *sys.modules))\n"
    script += "from quakeserve.cli.main import main; main()"
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return set(done.stdout.rpartition("modules ")[2].split())


def test_help_imports_no_heavy_package_and_a_command_no_other_command():
    assert not modules_after("--help") & HEAVY
    loaded = modules_after("embed", "--help")
    assert {module for _, module in COMMANDS.values() if f"quakeserve.cli.{module}" in loaded} == {"windows"}


def test_a_message_names_arguments_in_python_and_flags_in_a_command():
    message = 'Give `step_s`, `tls=True` or `precision="fp32"`; see `quakeserve models` and `other`.'
    notice = Notice("warning", "`tls`.mseed", "raise `step_s`")
    with naming_flags({"step_s": "--step", "tls": "--tls", "precision": "--precision"}):
        flags = in_callers_terms(message)
        assert str(notice) == "`tls`.mseed: raise --step"
    assert flags == "Give --step, --tls or --precision fp32; see `quakeserve models` and `other`."
    assert in_callers_terms(message) == message


def test_one_error_is_worded_for_each_caller(example):
    with pytest.raises(InputError, match=r"^`timeout_s` must be over 0"):
        ConnectionOptions(timeout_s=0)
    with socket.create_server(("127.0.0.1", 0)) as own:
        server = f"127.0.0.1:{own.getsockname()[1]}"
        assert str(run("embed", example, "--server", server, "--timeout", 0).exception).startswith(
            "--timeout must be over 0"
        )
        result = run("embed", example, "--server", server, "--threads", 2, "--repository", ".")
    assert "Give --server or --repository, not both" in str(result.exception)
    assert result.stderr.startswith("warning: --threads has no effect with --server")

    with Client(model="quakeformer") as client, pytest.raises(UnsuitableModelError, match='model="seisclip"'):
        client.embed(example)
    assert "such as --model seisclip;" in str(run("embed", example, "--model", "quakeformer").exception)


def test_only_the_options_that_were_given_and_have_no_effect_draw_a_warning(example):
    result = run("embed", example, "--tls-ca", "none.pem", "--timeout", 30, "--map-method", "pca")
    assert result.exit_code == 0
    assert result.stderr.splitlines()[:2] == [
        "warning: --timeout, --tls-ca have no effect without --server.",
        "warning: --map-method has no effect without --map.",
    ]
    assert "no effect" not in run("embed", example, "--threads", 1).stderr


@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("locate example.mseed --inventory stations.xml --times {0} --out {0}", "times.csv"),
        ("classify example.mseed --times {0} --out ./{0}", "times.csv"),
        ("embed example.mseed --search {0} --out {0}", "library.npz"),
        ("shaking --event 34,-118,9,6 --grid 34,34,-118,-118,1 --observed {0} --out {0}", "observed.csv"),
        ("generate --repository . --event 34,-118,9,6 --stations s.csv --observed . --out {0}", "real.mseed"),
        ("generate --repository . --event 34,-118,9,6 --stations {0} --out a.mseed", "a.mseed.json"),
    ],
)
def test_no_command_overwrites_its_input(example, tmp_path, command, name):
    (tmp_path / name).write_text("kept")
    assert "is an input too" in str(run(*command.format(name).split()).exception)
    assert (tmp_path / name).read_text() == "kept"
