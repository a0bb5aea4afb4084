"""Recordings through the path of a feed."""

import threading
from types import SimpleNamespace

import pytest

from quakeserve.archives.archive import Archive
from quakeserve.archives.selection import Selection
from quakeserve.client.live.output import Destination
from quakeserve.client.live.replay import PACKET_NS, Replay, ReplaySource
from quakeserve.client.live.run import LiveJob, run_live
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.live.streams import parse_streams
from quakeserve.client.metrics import Metrics
from support.live import Killed, assert_rows_match, check_protocol, metric, read_lines
from support.picking import client, runner  # noqa: F401
from support.recordings import START, recording
from support.triton import toy_repository  # noqa: F401

# ruff: noqa: F811


def replay(runner, folder, archive, stop=None, streams=None):
    metrics = Metrics()
    source = ReplaySource(archive, float("inf"), streams)
    job = LiveJob(source, Destination.choose(folder / "picks.jsonl"), LiveOptions(10), folder / "state")
    run_live(job, runner, metrics, stop or threading.Event())
    return metrics


def test_packets_come_at_their_time_and_hold_every_sample_once(monkeypatch):
    clock = SimpleNamespace(now_s=0.0, monotonic=lambda: clock.now_s)
    clock.sleep = lambda seconds: setattr(clock, "now_s", clock.now_s + seconds + 1e-6)
    monkeypatch.setattr("quakeserve.client.live.replay.time", clock)
    stream = recording(700, ()) + recording(20, (), rate_hz=40, station="TWO", start=START + 3.3)
    feed, samples = Replay(ReplaySource(Archive(stream), 5), {}, Metrics()), {}
    with pytest.raises(EOFError):
        while True:
            for packet in feed.get(0.1):
                (segment,) = packet.segments
                assert (segment.end_ns - START.ns) / 5e9 == pytest.approx(clock.now_s, abs=0.01)
                assert segment.end_ns - segment.start_ns <= PACKET_NS
                samples.setdefault(str(segment.id), []).extend(segment.data)
    assert samples == {trace.id: trace.data.tolist() for trace in stream}


def test_a_killed_replay_resumes_and_ends_with_the_picks_of_a_batch_run(
    runner, client, tmp_path, monkeypatch, caplog
):
    monkeypatch.setattr("quakeserve.client.live.run.GATHER_S", 0)
    caplog.set_level("INFO", "quakeserve.live")
    stream = recording() + recording(station="TWO", seed=1)
    stream.write(tmp_path / "both.mseed", "MSEED")
    archive = Archive(tmp_path / "both.mseed")

    def is_set():
        if any(line["final"] for line in read_lines(tmp_path / "picks.jsonl")):
            raise Killed

    def get_all_but_the_end(feed, timeout_s, get=Replay.get):
        return get(feed, timeout_s) if feed.now_ns() < stream[0].stats.endtime.ns - 30 * 10**9 else []

    # Or on a busy machine the replay could end before any pick is final.
    with monkeypatch.context() as patch, pytest.raises(Killed):
        patch.setattr(Replay, "get", get_all_but_the_end)
        replay(runner, tmp_path, archive, SimpleNamespace(is_set=is_set))
    for _ in range(2):
        assert "WARNING" not in caplog.text
        replay(runner, tmp_path, archive)
        assert_rows_match(check_protocol(read_lines(tmp_path / "picks.jsonl")), client.pick(stream))
    assert "state is past these recordings" in caplog.text


def test_streams_and_times_choose_what_is_replayed(runner, tmp_path):
    archive = Archive(recording() + recording(station="TWO"), Selection.parse(end=START + 150))
    replay(runner, tmp_path, archive, streams=parse_streams(["XX_TWO"]))
    rows = check_protocol(read_lines(tmp_path / "picks.jsonl"))
    assert [(row["station"], row["phase"]) for row in rows] == [("XX.TWO.", "P"), ("XX.TWO.", "S")]


def test_silence_goes_by_the_recordings_clock_and_a_month_without_data_is_skipped(runner, tmp_path):
    later = recording(100, [(40, 44)], start=START + 30 * 86400)
    stream = recording(100, [(40, 44)]) + recording(100, (), station="TWO") + later
    metrics = replay(runner, tmp_path, Archive(stream))
    assert [row["phase"] for row in check_protocol(read_lines(tmp_path / "picks.jsonl"))] == list("PSPS")
    assert metric(metrics, "station_silent", station="XX.TWO") == 1
    assert metric(metrics, "station_silent", station="XX.ONE") == 0
