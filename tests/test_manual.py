"""The README and the tutorial are true: their commands run, and the README's figures are the manual's."""

import json
import re
import shlex
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import obspy
import pandas as pd
import pytest

from support.backends import require_triton
from support.rjob import P_TIME, S_TIME
from support.seedlink_server import SeedLinkServer, records_from_stream
from support.triton import wait_until

CHECKOUT = Path(__file__).resolve().parents[1]
README = (CHECKOUT / "README.md").read_text()
TUTORIAL = (CHECKOUT / "docs" / "tutorial.md").read_text()
QUAKESERVE = [sys.executable, "-m", "quakeserve.cli"]
FREE_PORTS = ["--grpc-port", "0", "--http-port", "0", "--metrics-port", "0"]
SHOWN_SERVER = "127.0.0.1:8001"
SHOWN_FEED = "localhost:18000"
PREPARATIONS = ("source .venv/bin/activate", "mkdir tutorial", "cd tutorial")


class Reader:
    """Types in what a page shows. Only the addresses differ, being free ports on loopback."""

    def __init__(self, folder, stack):
        self.folder = folder
        self.stack = stack
        self.server = None

    def follow(self, text):
        """What each block of Python and each command printed."""
        printed = []
        for language, block in re.findall(r"```(\w*)\n(.*?)```", text, re.DOTALL):
            if language == "python":
                printed.append(self.run(sys.executable, "-c", block))
            else:
                printed += [self.command(line) for line in block.splitlines() if line not in PREPARATIONS]
        return printed

    def command(self, line):
        program, *words = shlex.split(line, comments=True)
        if program == "make":  # CI runs these targets in full, and one of them runs this test
            return self.run("make", "--dry-run", "--directory", CHECKOUT, *words)
        assert program == "quakeserve", f"This test cannot run {line!r}."
        if words == ["serve", "&"]:
            return self.serve()
        words = [self.server if word == SHOWN_SERVER else word for word in words]
        return self.live(words) if words[0] == "live" else self.run(*QUAKESERVE, *words)

    def run(self, *command):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def start(self, *words):
        """Run in the background, and return the file that gets the command's output."""
        path = self.folder / f"{words[0]}.out"
        with path.open("w") as out:
            process = subprocess.Popen([*QUAKESERVE, *words], cwd=self.folder, stdout=out)
        self.stack.enter_context(process)
        self.stack.callback(process.terminate)
        return path

    def serve(self):
        require_triton()
        if self.server is None:
            out = self.start("serve", *FREE_PORTS)
            ready = re.compile(r"Ready.*gRPC +(\S+)\n", re.DOTALL)
            self.server = wait_until(lambda: ready.search(out.read_text()))[1]
        return ""

    def live(self, words):
        feed = self.stack.enter_context(SeedLinkServer(manner="seiscomp", stations=["BW_RJOB"]))
        assert SHOWN_FEED in words
        out = self.start(*(feed.address if word == SHOWN_FEED else word for word in words))
        wait_until(lambda: feed.streaming)
        feed.publish(records_from_stream(obspy.read()))
        return wait_until(lambda: re.search(r'.*"phase": ?"P".*\n', out.read_text()))[0]


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    with ExitStack() as stack:
        yield Reader(tmp_path_factory.mktemp("tutorial"), stack)


@pytest.fixture(scope="module")
def in_process(reader):
    """What the tutorial prints before it starts a server. The README's commands use its files."""
    return reader.follow(TUTORIAL.partition("## Start a server")[0])


def test_the_tutorial_picks_and_locates_what_it_says(reader, in_process):
    _, table, frame, *_ = in_process
    header, *rows = (line.split(",") for line in table.splitlines())
    p, s = (dict(zip(header, row, strict=True)) for row in rows)
    assert (p["phase"], p["polarity"], p["magnitude_type"], s["phase"]) == ("P", "negative", "ML", "S")
    assert p["distance_km"] and p["back_azimuth_deg"]
    assert abs(obspy.UTCDateTime(p["time"]) - P_TIME) < 0.1
    assert abs(obspy.UTCDateTime(s["time"]) - S_TIME) < 0.2
    assert "negative" in frame
    (event,) = pd.read_csv(reader.folder / "events.csv").itertuples()
    assert (event.latitude, event.longitude) == pytest.approx((47.7, 12.8), abs=0.005)
    assert len(obspy.read_events(reader.folder / "events.xml", "QUAKEML")) == 1
    assert {"event.png", "events.png"} <= {path.name for path in reader.folder.iterdir()}


def test_the_tutorial_gets_the_same_picks_from_a_server(reader, in_process):
    reader.follow(TUTORIAL.partition("## Start a server")[2])
    served, local = (pd.read_csv(reader.folder / name) for name in ("served.csv", "picks.csv"))
    pd.testing.assert_frame_equal(served, local, rtol=0.01)


def test_the_readme_s_commands_run(reader, in_process):
    demo, tests, *_, live, frame = reader.follow(README)
    assert "quakeserve demo" in demo
    assert "pytest" in tests
    assert abs(obspy.UTCDateTime(json.loads(live)["time"]) - P_TIME) < 0.2
    assert "BW.RJOB" in frame


def figures(table_row):
    """The numbers in each cell that begins with one. A semicolon parts a cell too."""
    cells = [cell.strip(" *") for cell in re.split(r"[|;]", table_row)[2:]]
    return {tuple(re.findall(r"\d+(?:[.,]\d+)*", cell)) for cell in cells if cell[:1].isdigit()}


def rows(text):
    return re.findall(r"^\|.*", text, re.MULTILINE)


def linked_pages(text):
    return "\n".join((CHECKOUT / path).read_text() for path in re.findall(r"\]\(([^)#:]+\.md)", text))


def test_each_figure_in_the_readme_is_a_cell_of_a_page_that_it_links_to():
    checked = 0
    for section in README.split("\n## "):
        for row in rows(section):
            stated = set().union(*map(figures, rows(linked_pages(row) or linked_pages(section))))
            assert figures(row) <= stated, row
            checked += len(figures(row))
    assert checked > 40
