# ruff: noqa: F401, F811 (fixtures are imported by name)
"""Whole runs over an archive, with real worker processes, a real Dask cluster and real servers."""

import os
import signal
import sqlite3
import subprocess
import sys
from dataclasses import replace

import obspy
import psutil
import pytest

from quakeserve import Client, InputError, QuakeserveWarning
from quakeserve.archives.selection import Selection
from quakeserve.client.metrics import Metrics
from quakeserve.client.model_source import ModelSource
from quakeserve.client.picking.batch.job import BatchJob, Reporter
from quakeserve.client.picking.batch.journal import Journal, RunSettings
from quakeserve.client.picking.batch.run import run_batch
from quakeserve.client.picking.batch.workers import PickerSpec
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.client.remote import ConnectionOptions, ServerUnavailableError
from support.picking import client, runner
from support.recordings import recording, write_sds
from support.toy_model import publish_toy_model
from support.triton import running_triton, toy_repository, toy_server, wait_until

MIDNIGHT = obspy.UTCDateTime("2021-01-01")
EVENTS = [(at + 0.5, at + 4.5) for at in range(39, 1180, 40)]  # one has its P and S in different years
STREAM = sum(
    (recording(1200, EVENTS, start=MIDNIGHT - 600, station=f"S{n}", seed=n) for n in range(2)), obspy.Stream()
)


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return write_sds(STREAM, tmp_path_factory.mktemp("sds"))


@pytest.fixture(scope="module")
def expected(client, tmp_path_factory):
    picks, path = client.pick(STREAM), tmp_path_factory.mktemp("expected") / "picks.csv"
    assert len(picks) == 4 * len(EVENTS)
    picks.write(path)
    return path.read_text()


@pytest.fixture
def job(archive, toy_repository, tmp_path):
    return BatchJob(
        [archive],
        PickerSpec(ModelSource(repository=toy_repository, threads=1)),
        out=tmp_path / "picks.csv",
        chunk_s=100,
    )


def test_a_client_picks_an_archive_to_a_file_in_silence(archive, toy_repository, expected, tmp_path, capsys):
    with Client(repository=toy_repository) as own, pytest.warns(QuakeserveWarning, match="no effect"):
        summary = own.pick_archive(str(archive), str(tmp_path / "picks.csv"), download=tmp_path / "unused")
    assert (tmp_path / "picks.csv").read_text() == expected
    assert summary.picks == {"P": 2 * len(EVENTS), "S": 2 * len(EVENTS)}
    assert capsys.readouterr() == ("", "")


def test_picking_an_archive_needs_paths_and_a_model_that_workers_can_open(
    client, archive, toy_repository, tmp_path
):
    with pytest.raises(InputError, match="made from a runner"):
        client.pick_archive(archive, tmp_path / "picks.csv")
    with Client(repository=toy_repository) as own, pytest.raises(InputError, match="not as a Stream"):
        own.pick_archive(STREAM, tmp_path / "picks.csv")


class After(Reporter):
    """Does something once, when a few of the run's 24 chunks are done."""

    def __init__(self, action):
        super().__init__()
        self._action, self.chunks = action, 0

    def advance(self, stage, done, total):
        self.chunks += stage == "Picking"
        if stage == "Picking" and self.chunks == 4:
            self._action()


def interrupted(job):
    def interrupt():
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_batch(job, reporter=After(interrupt))
    return job.out.with_name("picks.csv.unfinished")


def arrivals(text):
    return [line.split(",")[:4] for line in text.splitlines()]


def test_an_archive_across_midnight_gives_the_picks_of_the_whole_stream(job, expected):
    metrics = Metrics()
    summary = run_batch(job, metrics)
    assert job.out.read_text() == expected
    assert list(job.out.parent.iterdir()) == [job.out]
    assert (summary.seconds, summary.gaps, summary.notices) == (2400, 0, {})
    value = metrics.registry.get_sample_value
    assert value("quakeserve_picks_total", {"phase": "P"}) == 2 * len(EVENTS)
    assert value("quakeserve_windows_total") == summary.windows
    assert value("quakeserve_compute_latency_seconds_count") == 24


def test_results_are_on_disk_as_they_come_and_are_reused(job, expected):
    so_far = (interrupted(job) / "picks-so-far.csv").read_text()
    assert not job.out.exists() and so_far.count("\n") > 1 and expected.startswith(so_far)
    assert run_batch(job).resumed_chunks == 4
    assert job.out.read_text() == expected


@pytest.mark.parametrize("upgrade", ["in process", "of the server", "a user's own export"])
def test_a_run_outlives_an_upgrade_of_the_bundled_model(job, expected, tmp_path, monkeypatch, upgrade):
    repository = tmp_path / "models"
    publish_toy_model(repository)
    job = replace(job, picker=PickerSpec(ModelSource(repository=repository, threads=1)))
    interrupted(job)
    publish_toy_model(repository, settings=PickerSettings(p_threshold=1.0))
    if upgrade == "a user's own export":
        summary = run_batch(job)
        assert (summary.resumed_chunks, summary.picks["P"]) == (0, 0)
        return
    monkeypatch.setattr("quakeserve.model_repository.BUNDLED_REPOSITORY", repository)
    if upgrade == "in process":
        summary = run_batch(job)
        assert job.out.read_text() == expected
    else:
        with running_triton(repository) as server:
            summary = run_batch(replace(job, picker=PickerSpec(ModelSource(servers=(server.grpc_address,)))))
        assert "the server changed to version 2" in str(summary)
    assert summary.resumed_chunks == 4 and "began with version 1" in str(summary)
    assert run_batch(job).model == "seismollm version 2"


def test_nothing_is_reused_after_an_option_or_a_file_changes(job, archive):
    interrupted(job)
    assert run_batch(replace(job, picker=replace(job.picker, p_threshold=0.5))).resumed_chunks == 0
    interrupted(job)
    assert run_batch(replace(job, selection=Selection.parse(rename="HHN=HHE,HHE=HHN"))).resumed_chunks == 0
    interrupted(job)
    os.utime(next(archive.rglob("XX.S1..HHZ.D.2020.366")), (1, 1))
    assert run_batch(job).resumed_chunks == 2


def test_progress_that_is_in_use_newer_or_broken_is_refused(job):
    database = interrupted(job) / "journal.db"
    other = Journal(job.out, RunSettings(job.picker.source.read_manifest()))
    with pytest.raises(InputError, match="Another run"):
        run_batch(job)
    other.close()
    connection = sqlite3.connect(database)
    connection.execute("PRAGMA user_version = 99")
    connection.close()
    with pytest.raises(InputError, match="newer quakeserve"):
        run_batch(job)
    database.write_bytes(b"rubbish" * 999)
    with pytest.raises(InputError, match="delete the folder"):
        run_batch(job)


def test_a_file_lost_in_mid_run_is_reported_and_only_its_chunks_are_done_again(job, archive, expected):
    path, aside = next(archive.rglob("XX.S1..HHN.D.2021.001")), job.out.with_name("aside")
    summary = run_batch(job, reporter=After(lambda: path.rename(aside)))
    aside.rename(path)
    assert 0 < summary.failed_chunks < 12 and job.out.read_text().count("XX.S0.") == 2 * len(EVENTS)
    assert run_batch(job).resumed_chunks == 24 - summary.failed_chunks
    assert job.out.read_text() == expected


def test_kill_9_leaves_no_worker_and_the_same_run_resumes(job, expected):
    script = f"""
import time
from pathlib import Path, PosixPath
from quakeserve.client.picking.batch.run import *
from quakeserve.client.picking.batch.workers import ModelSource, PickerSpec

class Stall(Reporter):
    def advance(self, stage, done, total):
        if stage == "Picking" and done >= total / 2:
            print("half done", flush=True)
            time.sleep(600)

picker = {job.picker!r}
run_batch(BatchJob({job.paths!r}, picker, out={job.out!r}, chunk_s=100, workers=2), reporter=Stall())
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, text=True) as run:
        try:
            assert run.stdout.readline() == "half done\n"
            workers = psutil.Process(run.pid).children()
        finally:
            run.kill()
    wait_until(lambda: not any(map(is_alive, workers)))
    assert len(workers) >= 2 and not job.out.exists()
    assert run_batch(job).resumed_chunks == 12
    assert job.out.read_text() == expected


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_a_worker_process_killed_in_mid_run_loses_no_pick(job, expected):
    others = set(psutil.Process().children())

    def kill_one():
        own = set(psutil.Process().children()) - others
        next(child for child in own if "spawn_main" in " ".join(child.cmdline())).kill()

    assert not run_batch(replace(job, workers=2), reporter=After(kill_one)).notices
    assert job.out.read_text() == expected


def test_a_dask_cluster_in_process_and_against_triton_with_a_worker_killed(job, expected, toy_server):
    distributed = pytest.importorskip("distributed")
    options = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, **options) as cluster:
        job, victim = replace(job, scheduler=cluster.scheduler_address), cluster.workers[0].pid
        assert not run_batch(job, reporter=After(lambda: os.kill(victim, signal.SIGKILL))).notices
        assert job.out.read_text() == expected
        job.out.unlink()
        run_batch(replace(job, picker=PickerSpec(ModelSource(servers=(toy_server.grpc_address,)))))
        assert arrivals(job.out.read_text()) == arrivals(expected)


def test_killing_one_of_two_servers_loses_no_pick(job, expected, toy_repository, toy_server):
    with running_triton(toy_repository) as doomed:
        picker = PickerSpec(ModelSource(servers=(doomed.grpc_address, toy_server.grpc_address)))
        metrics = Metrics()
        summary = run_batch(replace(job, picker=picker), metrics, After(doomed.kill))
    assert arrivals(job.out.read_text()) == arrivals(expected)
    assert metrics.registry.get_sample_value("quakeserve_retries_total") == summary.retries > 0


def test_losing_the_only_server_stops_the_run_which_then_resumes(job, expected, toy_repository):
    with running_triton(toy_repository) as doomed, pytest.raises(ServerUnavailableError):
        picker = PickerSpec(
            ModelSource(servers=(doomed.grpc_address,), options=ConnectionOptions(max_retries=0))
        )
        run_batch(replace(job, picker=picker), reporter=After(doomed.kill))
    assert not job.out.exists()
    assert run_batch(job).resumed_chunks >= 4
    assert arrivals(job.out.read_text()) == arrivals(expected)
