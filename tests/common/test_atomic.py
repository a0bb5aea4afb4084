"""What a replaced file keeps, whose files are left alone, and what a killed or cramped run leaves."""

import errno
import os
import signal
import subprocess
import sys
import tempfile

import pytest

from quakeserve.cli import main
from quakeserve.common.atomic import atomic_path, scratch_folder, write_text_atomically
from quakeserve.common.errors import InputError, InUseError, StorageError
from quakeserve.common.outputs import holding_live_output, refuse_overwriting


def names(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.mark.parametrize("mode", [0o600, 0o640, 0o666])
def test_a_replaced_file_keeps_its_mode_and_is_private_meanwhile(tmp_path, mode):
    (path := tmp_path / "a.csv").write_text("old")
    path.chmod(mode)
    os.utime(path, (1, 1))
    with atomic_path(path) as scratch:
        scratch.write_text("new")
        assert (tmp_path / scratch.relative_to(tmp_path).parts[0]).stat().st_mode & 0o077 == 0
    assert (path.read_text(), path.stat().st_mode & 0o777, names(tmp_path)) == ("new", mode, ["a.csv"])
    assert path.stat().st_mtime > 1


def test_a_new_file_has_the_usual_mode(tmp_path):
    (tmp_path / "plain").touch()
    write_text_atomically(tmp_path / "a.csv", "new")
    assert (tmp_path / "a.csv").stat().st_mode == (tmp_path / "plain").stat().st_mode


@pytest.mark.skipif(os.getuid() != 0, reason="only root can give a file away")
def test_a_replaced_file_keeps_its_owner(tmp_path):
    (path := tmp_path / "a.csv").touch()
    os.chown(path, 1234, 5678)
    write_text_atomically(path, "new")
    assert (path.stat().st_uid, path.stat().st_gid) == (1234, 5678)


@pytest.mark.parametrize("text", ["n", "longer than before"])
@pytest.mark.parametrize("kind", ["soft", "dangling", "hard"])
def test_a_link_is_written_through(tmp_path, kind, text):
    link, target = tmp_path / "link.csv", tmp_path / "target"
    if kind != "dangling":
        target.write_text("old")
    link.hardlink_to(target) if kind == "hard" else link.symlink_to("target")
    write_text_atomically(link, text)
    assert target.read_text() == text and link.samefile(target)


def test_a_pipe_is_not_replaced_by_a_file(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe.csv")
    with pytest.raises(InputError, match="not a regular file"):
        write_text_atomically(pipe, "new")
    assert pipe.is_fifo()


@pytest.mark.parametrize("state_name", ["picks.csv.state", "elsewhere"])
def test_the_output_of_a_live_run_is_refused_while_its_state_lasts(tmp_path, state_name):
    out, state, link = tmp_path / "picks.csv", tmp_path / state_name, tmp_path / "link.csv"
    link.symlink_to(out)
    out.write_text("live picks")
    with pytest.raises(InUseError, match="a live run"), atomic_path(out) as scratch:
        scratch.write_text("of a job that began first")
        state.touch()
        with holding_live_output(out, state), pytest.raises(InUseError), holding_live_output(link, None):
            pass
    for name in out, link:
        with pytest.raises(InUseError, match=f"delete {state}"):
            refuse_overwriting(name, None)
    assert out.read_text() == "live picks"
    state.unlink()
    write_text_atomically(out, "new")
    assert out.read_text() == "new"


def run_python(code, folder):
    start = "import os, pathlib, resource\nfrom quakeserve.common.atomic import *\n"
    environment = os.environ | {"TMPDIR": str(folder)}
    return subprocess.run(
        [sys.executable, "-c", start + code], cwd=folder, env=environment, capture_output=True, text=True
    )


def test_what_a_killed_run_left_is_removed_and_what_a_running_one_holds_is_not(tmp_path):
    with atomic_path(tmp_path / "running.csv") as running:
        running.write_text("kept")
        code = "with atomic_path(pathlib.Path('a.csv')), scratch_folder(): os.kill(os.getpid(), 9)"
        assert run_python(code, tmp_path).returncode == -signal.SIGKILL
        assert len(names(tmp_path)) == 3
        write_text_atomically(tmp_path / "next.csv", "new")
    assert names(tmp_path) == ["next.csv", "running.csv"]


def test_a_lack_of_room_names_the_folder_and_leaves_the_old_file(tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/a.csv").write_text("old")
    code = "resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99))\n"
    ended = run_python(code + "write_text_atomically(pathlib.Path('out/a.csv'), 'x' * 999)", tmp_path)
    assert f"StorageError: Cannot write in {tmp_path / 'out'} (File too large)" in ended.stderr
    assert [path.read_text() for path in (tmp_path / "out").iterdir()] == ["old"]


def test_a_full_temporary_folder_is_named_with_its_variable(tmp_path, monkeypatch, capsys):
    def fail():
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(tmp_path / "removed/file"))

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with pytest.raises(StorageError, match=f"in {tmp_path} .*TMPDIR"), scratch_folder():
        fail()
    monkeypatch.setattr(main, "app", fail)
    with pytest.raises(SystemExit):
        main.main()
    assert (
        f"in {tmp_path} (No space left on device); make room there, or set TMPDIR" in capsys.readouterr().err
    )
