import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import obspy
import pandas as pd
import pytest

from quakeserve.catalogues.picks import COLUMNS, Pick
from quakeserve.client.live.output import STATE_FORMAT_VERSION, Destination, Output, State
from quakeserve.client.live.sensor import Message
from quakeserve.client.live.streams import Bookmark
from quakeserve.common.errors import InputError
from quakeserve.common.times import to_ns

P = Pick("XX.ONE.", "HHZ", "P", 1614834437 * 10**9, 0.9, time_uncertainty_s=0.05)
S = replace(P, phase="S", time_ns=P.time_ns + 4 * 10**9)
MESSAGES = [
    Message("pick", "p", False, P, 2.0),
    Message("pick", "false", False, replace(P, station="XX.TWO."), 2.0),
    Message("update", "p", True, replace(P, magnitude=2.0), 40.0),
    Message("retraction", "false", True, replace(P, station="XX.TWO."), 40.0),
    Message("pick", "s", True, S, 36.0),
]


def outbox(output, messages=MESSAGES):
    return dict(enumerate(output.select(messages), 1))


@pytest.mark.parametrize(
    ("report", "ids"),
    [("all", ["p", "false", "p", "false", "s"]), ("first", ["p", "false", "s"]), ("final", ["p", "s"])],
)
def test_each_report_takes_its_messages(report, ids):
    output = Output(Destination.choose(report=report), "toy")
    assert [stored["id"] for stored in output.select(MESSAGES)] == ids


@pytest.mark.parametrize("name", ["picks.jsonl", "picks.csv"])
def test_a_write_that_was_cut_short_anywhere_is_completed(tmp_path, name):
    destination = Destination.choose(path := tmp_path / name)
    output = Output(destination, "toy")
    output.write(outbox(output, [Message("pick", "old", True, replace(P, time_ns=0), 1.0)]))
    before, waiting = path.stat().st_size, outbox(output)
    output.write(waiting)
    whole = path.read_bytes()
    line_ends = [at + 1 for at in range(before, len(whole)) if whole[at] == ord("\n")]
    for cut in {*range(before, len(whole), 37), *line_ends, *(end - 1 for end in line_ends)}:
        path.write_bytes(whole[:cut])
        Output(destination, "toy").begin(waiting)
        assert path.read_bytes() == whole


def test_a_table_of_the_first_release_keeps_its_columns_until_it_is_rotated(tmp_path):
    released = Path(__file__).parents[2] / "compatibility/release_1/finished.csv"
    before = pd.read_csv(shutil.copy(released, path := tmp_path / "picks.csv"))
    output = Output(Destination.choose(path), "toy")
    output.begin(outbox(output))
    output.write(outbox(output))
    assert {line.count(",") for line in path.read_text().splitlines()} == {len(before.columns) - 1}
    assert list(pd.read_csv(path)["probability"][len(before) :]) == [0.9] * 4
    path.rename(tmp_path / "yesterday.csv")
    output.write(outbox(output))
    assert list(pd.read_csv(path)["time_uncertainty_s"]) == [0.05, 0.05]


def test_a_line_that_the_first_release_half_wrote_is_completed_as_it_began(tmp_path):
    line = (Path(__file__).parents[2] / "compatibility/release_1/live.jsonl").read_text().splitlines()[0]
    stored = json.loads(line)
    stored["pick"] = [to_ns(stored[name]) if name == "time" else stored[name] for name in COLUMNS[:16]]
    (path := tmp_path / "picks.jsonl").write_text(line[:-20])
    Output(Destination.choose(path), "toy").begin({1: stored})
    assert path.read_text() == line + "\n"


def test_a_message_has_every_column_of_the_pick_table(capsys):
    output = Output(Destination.choose(), "toy")
    output.write(outbox(output, MESSAGES[:1]))
    line = json.loads(capsys.readouterr().out)
    assert list(line) == ["kind", "id", "final", *COLUMNS, "delay_s", "reported_at"]
    assert line["time_uncertainty_s"] == 0.05


def test_a_rotated_table_gets_a_new_header(tmp_path):
    output = Output(Destination.choose(path := tmp_path / "picks.csv"), "toy")
    output.begin({})
    path.rename(tmp_path / "yesterday.csv")
    output.write(outbox(output))
    assert list(pd.read_csv(path)["phase"]) == ["P", "S"]


@pytest.mark.parametrize("format", ["parquet", "quakeml", "scml", "pyocto", "gamma"])
def test_other_formats_fill_a_folder_and_a_repeat_replaces_its_file(tmp_path, format):
    output = Output(Destination.choose(folder := tmp_path / "picks", format), "toy")
    waiting = outbox(output)
    output.write(waiting)
    output.begin(waiting)
    (part,) = folder.iterdir()
    if format == "parquet":
        assert list(pd.read_parquet(folder)["magnitude"].fillna(0)) == [2.0, 0]
    elif format == "quakeml":
        assert [pick.phase_hint for pick in obspy.read_events(part)[0].picks] == ["P", "S"]
    else:
        assert part.read_text().count("<pick " if format == "scml" else "XX.ONE.") == 2


def test_a_code_that_xml_cannot_hold_costs_only_its_own_pick(tmp_path, caplog):
    output = Output(Destination.choose(folder := tmp_path / "picks.xml"), "toy")
    output.write(
        outbox(output, [Message("pick", "long", True, replace(P, station="XX.NINELONGS."), 1), *MESSAGES])
    )
    assert len(obspy.read_events(next(folder.iterdir()))[0].picks) == 2
    assert "NINELONGS" in caplog.text


@pytest.mark.parametrize("name", ["notes.csv", "notes.jsonl", "notes.parquet"])
def test_a_file_of_something_else_is_left_alone(tmp_path, name):
    (path := tmp_path / name).write_text("a,b\n")
    with pytest.raises(InputError, match=name):
        Output(Destination.choose(path), "toy")
    assert path.read_text() == "a,b\n"


def test_state_has_one_user_and_a_version(tmp_path):
    path = tmp_path / "state"
    with closing(State(path, "a:1")) as state:
        state.save({}, {"XX_ONE": Bookmark(7, None)}, [])
        with pytest.raises(InputError, match="Another run"):
            State(path, "a:1")
    for server, positions in ("a:1", {"XX_ONE": Bookmark(7, None)}), ("b:1", {}):
        with closing(State(path, server)) as state:
            assert state.positions() == positions
    with closing(sqlite3.connect(path)) as database:
        database.execute(f"PRAGMA user_version = {STATE_FORMAT_VERSION + 1}")
    with pytest.raises(InputError, match="newer quakeserve"):
        State(path, "a:1")


def test_other_files_are_not_taken_for_state(tmp_path):
    (tmp_path / "text").write_text("not a database " * 20)
    with closing(sqlite3.connect(tmp_path / "database")) as database:
        database.execute("CREATE TABLE theirs (x)")
    for name in "text", "database":
        with pytest.raises(InputError, match="give `state` another file"):
            State(tmp_path / name, "a:1")
