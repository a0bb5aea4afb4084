"""The page of a real run, in Chromium."""

from contextlib import ExitStack
from dataclasses import replace
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from quakeserve.client.events.associator import Associator
from quakeserve.client.live.events import EventOptions
from quakeserve.client.live.page import Page
from quakeserve.common.errors import InUseError
from support.browser import chromium, resize
from support.live import live_job, read_lines, running_live
from support.live_events import network_recordings
from support.picking import runner  # noqa: F401
from support.recordings import recording
from support.seedlink_server import SeedLinkServer, records_from_stream
from support.triton import toy_repository, wait_until  # noqa: F401

# ruff: noqa: F811


def test_the_page_follows_a_run_and_says_when_it_has_lost_it(runner, tmp_path):
    stream, inventory = network_recordings()
    stream += recording(150, (), start=stream[0].stats.starttime, station="<hr>")
    associator = Associator(inventory)

    with chromium() as window, SeedLinkServer(stations=["XX_<hr>"]) as server:

        def texts(selector):
            script = "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)"
            return window.execute_script(script, selector)

        with ExitStack() as stack:
            job = live_job(server, tmp_path / "picks.jsonl", "XX_*")
            job.source.streams.entries["XX_MUTE"] = job.source.streams.entries["XX_*"]
            page = stack.enter_context(Page("127.0.0.1", 0, associator.positions, job.source.streams))
            events = EventOptions(associator, [tmp_path / "events.jsonl"])
            stack.enter_context(running_live(replace(job, events=events, page=page), runner))
            window.get(page.address)
            wait_until(lambda: server.streaming)
            server.publish(records_from_stream(stream))
            wait_until(lambda: len(texts("#events tr")) == 2 and len(texts("#stations tr")) == 8, 120)

            assert texts("#stations tr:first-child td")[:2] == ["XX.MUTE", "no data"]
            assert any(name.startswith("XX.<hr>..HH") for name in texts("#stations td"))
            assert texts("hr") == []
            assert len(texts("#map circle")) == 2
            first = min(line["event_id"] for line in read_lines(tmp_path / "events.jsonl"))
            window.execute_script("document.querySelector('#events tr:last-child').click()")
            wait_until(lambda: first in texts("#section-note")[0] and len(texts("#section .pick")) >= 10)
            wait_until(lambda: len(texts("#section .trace[d^=M]")) == 6)

            resize(window, 360, 740)
            assert window.execute_script("return document.documentElement.scrollWidth") <= 360
            assert window.get_log("browser") == []
            fetched = window.execute_script(
                "return performance.getEntriesByType('resource').map(e => e.name)"
            )
            assert {urlsplit(one).netloc for one in fetched} == {urlsplit(page.address).netloc}
        wait_until(lambda: "Lost the run" in texts("#troubles")[0])


@pytest.mark.parametrize(
    ("method", "path", "host", "status"),
    [
        ("GET", "/state", "localhost:8080", 200),
        ("GET", "/state", "elsewhere.example", 403),
        ("POST", "/state", "127.0.0.1", 405),
        ("GET", "/events/none", "127.0.0.1", 404),
        ("GET", "/../page.py", "127.0.0.1", 404),
    ],
)
def test_it_only_answers_reads_of_its_own(method, path, host, status):
    with Page("127.0.0.1", 0) as page:
        connection = HTTPConnection(urlsplit(page.address).netloc, timeout=30)
        connection.request(method, path, headers={"Host": host})
        assert connection.getresponse().status == status
        connection.close()


def test_a_port_in_use_is_named():
    with Page("127.0.0.1", 0) as page, pytest.raises(InUseError, match="web_port"):
        Page("127.0.0.1", urlsplit(page.address).port).__enter__()
