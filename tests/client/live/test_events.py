"""Events from the messages of a live run, and the notifications of them."""

import logging
import threading
from concurrent.futures import Future
from types import SimpleNamespace

import obspy
import psutil
import pytest
from lxml import etree

from quakeserve.client import Client, PickList
from quakeserve.client.events.catalogue import EVENT_COLUMNS
from quakeserve.client.live.notify import Notifier, Recipient
from quakeserve.client.live.search import Searcher
from quakeserve.client.metrics import Metrics
from quakeserve.common.times import SECOND_NS, to_ns
from support.live import final_picks, metric, read_lines
from support.live_events import SCENE, SENSORS, messages_of, receiver, running_events, standing_events
from support.triton import dead_address, wait_until

TIMELINE = messages_of()
SECOND_EVENT = next(
    at for at, (_, one) in enumerate(TIMELINE) if one.pick.time_ns > SCENE.events.time[1].value
)


@pytest.fixture(scope="module")
def batch():
    return Client.associate(PickList(final_picks(one for _, one in TIMELINE)), SCENE.inventory).events


@pytest.fixture(autouse=True)
def quick_retries(monkeypatch):
    monkeypatch.setattr("quakeserve.client.live.notify.BACKOFF_S", (0.01, 0.02))


def assert_agrees(lines, batch):
    standing = standing_events(lines)
    assert [to_ns(line["time"]) for line in standing] == [time.value for time in batch["time"]] != []
    for name in list(EVENT_COLUMNS)[2:]:
        assert [line[name] for line in standing] == batch[name].tolist(), name


def test_events_come_early_and_settle_as_those_of_a_batch_run(tmp_path, batch, caplog):
    caplog.set_level(logging.INFO, "quakeserve.live")
    with running_events(tmp_path, "events.jsonl", "events.xml") as run:
        run.play(TIMELINE, then_s=450)
    lines = read_lines(tmp_path / "events.jsonl")
    assert_agrees(lines, batch)
    firsts = [line for line in lines if line["kind"] == "event"]
    assert [(line["magnitude"], line["delay_s"] < 15) for line in firsts] == [(None, True)] * 2
    assert metric(run.metrics, "events_total", kind="event") == 2
    assert metric(run.metrics, "largest_magnitude") == batch["magnitude"].max()
    for line in standing_events(lines):
        assert f"Event {line['event_id']} is updated: ML" in caplog.text
        (event,) = obspy.read_events(tmp_path / "events.xml" / f"{line['event_id']}.xml")
        assert event.resource_id.id.endswith(line["event_id"])
        assert (event.preferred_magnitude().mag, len(event.picks)) == (line["magnitude"], line["picks"])


def test_an_event_is_retracted_with_its_picks(tmp_path, batch):
    with running_events(tmp_path, "events.jsonl", "events.xml", "events.scml") as run:
        run.play(messages_of(retracted=[0]), then_s=40)
        (gone,) = [line for line in read_lines(tmp_path / "events.jsonl") if line["kind"] == "retraction"]
        run.finish()
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch[1:])
    assert abs(to_ns(gone["time"]) - batch["time"][0].value) < 2 * SECOND_NS
    for suffix in "xml", "scml":
        document = etree.parse(tmp_path / f"events.{suffix}" / f"{gone['event_id']}.{suffix}")
        assert document.findtext("*/{*}event/{*}type") == "not existing"


def test_restarts_repeat_none_and_lose_none(tmp_path, batch):
    for first in range(0, len(TIMELINE), 15):
        with running_events(tmp_path, "events.jsonl") as run:
            run.play(TIMELINE[first : first + 15])
    for _ in range(2):
        with running_events(tmp_path, "events.jsonl") as run:
            run.finish()
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch)


@pytest.mark.parametrize("share", [0, 0.5, 1])
def test_a_kill_in_the_instant_of_writing_leaves_each_line_once(tmp_path, batch, monkeypatch, share):
    def die(path, data):
        path.write_bytes(data[: round(share * len(data))])
        raise KeyboardInterrupt

    with running_events(tmp_path, "events.jsonl") as run, monkeypatch.context() as patches:
        patches.setattr("quakeserve.client.live.events.append_lines", die)
        run.state.save({}, {}, [], *run.events.take(message for _, message in TIMELINE))
        with pytest.raises(KeyboardInterrupt):
            run.finish()
    with running_events(tmp_path, "events.jsonl") as run:
        run.finish()
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch)


def test_a_backlog_that_comes_station_by_station_gives_the_same_events(tmp_path, batch):
    with running_events(tmp_path, "events.jsonl") as run:
        for number, sensor in enumerate(SENSORS):
            at_ns = TIMELINE[-1][0] + (7200 + 40 * number) * SECOND_NS
            run.play([(at_ns, one) for _, one in TIMELINE if one.pick.station == sensor], then_s=35)
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch)


def test_old_picks_are_forgotten_and_cannot_make_their_event_again(tmp_path, batch, caplog):
    with running_events(tmp_path, "events.jsonl") as run:
        run.play([(TIMELINE[-1][0], message) for _, message in TIMELINE], then_s=4000)
        assert run.state.database.rows("SELECT * FROM event_picks") == []
        run.play((run.now_ns, one._replace(id=f"again-{one.id}")) for _, one in TIMELINE)
        run.finish()
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch)
    assert "too late to be part of an event" in caplog.text


def test_a_search_that_never_ends_holds_nothing_up_and_loses_nothing(tmp_path, batch):
    stuck = SimpleNamespace(submit=lambda _: Future(), close=lambda: None)
    with running_events(tmp_path, "events.jsonl", searcher=lambda _: stuck) as run:
        run.play(TIMELINE, then_s=300)
        assert metric(run.metrics, "association_backlog_seconds") > 300
    with running_events(tmp_path, "events.jsonl") as run:
        run.finish()
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch)


def test_the_search_goes_on_after_its_process_is_killed(tmp_path, batch, caplog):
    with running_events(tmp_path, "events.jsonl", searcher=Searcher) as run:
        run.state.save({}, {}, [], *run.events.take(message for _, message in TIMELINE))
        run.events.prepare(SENSORS, TIMELINE[0][0])
        psutil.Process(wait_until(lambda: run.events._searcher._process).pid).kill()
        run.finish()
        assert "The search for events failed" in caplog.text
        run.finish()
    assert_agrees(read_lines(tmp_path / "events.jsonl"), batch)


def test_an_event_is_notified_from_the_line_that_reaches_the_magnitude(tmp_path, batch):
    with receiver() as server:
        recipient = Recipient(server.url, batch["magnitude"].mean())
        with running_events(tmp_path, "events.jsonl", recipient=recipient) as run:
            run.play(messages_of(retracted=[0, 1]))
            run.finish()
    lines = read_lines(tmp_path / "events.jsonl")
    first = next(line for line in lines if (line["magnitude"] or -9) >= recipient.least_magnitude)
    later = [line for line in lines[lines.index(first) + 1 :] if line["event_id"] == first["event_id"]]
    assert server.taken == [first | {"kind": "event"}, *later]
    assert (first["kind"], later[-1]["kind"]) == ("update", "retraction")


def test_what_is_unsent_outlasts_a_restart_and_secrets_stay_out_of_log_and_state(tmp_path, caplog):
    with dead_address() as address:
        recipient = Recipient(f"http://me:hunter2@{address}/hunter2?key=hunter2")
        with running_events(tmp_path, "events.jsonl", recipient=recipient) as run:
            run.play(TIMELINE[:SECOND_EVENT], then_s=10)
            wait_until(lambda: metric(run.metrics, "notifications_total", outcome="failed") > 1)
    assert "the connection failed" in caplog.text
    assert "hunter2" not in caplog.text + repr(recipient)
    assert not any(b"hunter2" in path.read_bytes() for path in tmp_path.iterdir())
    with receiver() as server:
        for _ in range(2):
            with running_events(tmp_path, "events.jsonl", recipient=Recipient(server.url)) as run:
                run.finish()
    assert server.taken == read_lines(tmp_path / "events.jsonl") != []


@pytest.mark.parametrize("status", [302, 400, 503])
def test_a_refused_line_is_tried_again_in_order_and_holds_up_no_other_event(status):
    lines = [{"event_id": name, "revision": revision} for name in "ab" for revision in (1, 2)]
    is_mended = threading.Event()
    with receiver() as server:
        server.status = lambda line: status if line == lines[0] and not is_mended.is_set() else 200
        notifier = Notifier(Recipient(server.url), Metrics())
        for number, line in enumerate(lines):
            notifier.add(number, line)
        wait_until(lambda: len(server.taken) == 2)
        is_mended.set()
        notifier.close(60)
    assert server.taken == lines[2:] + lines[:2]
    assert list(notifier.finished) == [2, 3, 0, 1]
