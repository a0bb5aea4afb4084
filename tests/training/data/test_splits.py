import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.archives.set_writer import SetWriter
from quakeserve.common.errors import InputError, QuakeserveWarning
from quakeserve.training.data import splits
from quakeserve.training.data.event_records import RecordData
from quakeserve.training.data.labelled import open_labelled_set
from quakeserve.training.data.splits import data_paths, fingerprint, leading_events, split_events, split_keys
from quakeserve.training.tasks.generating.pairs import AlignedRecords, GeneratorData
from quakeserve.training.tasks.shaking.data import Records, ShakingData
from quakeserve.training.tasks.windows.traces import EventData, EventTraces
from support.made_networks import write_traces

IDS = pd.Series([f"event{number % 20}" for number in range(60)])
share = st.floats(0, 0.5)


@given(share, share, st.floats(0.01, 1))
def test_the_leading_events_are_held_out_whatever_the_order(test, validation, used):
    parts = split_events(IDS, test_fraction=test, validation_fraction=validation, event_fraction=used)
    is_used = leading_events(IDS, used)
    assert np.array_equal(parts != "unused", is_used)
    assert np.array_equal(parts[is_used] == "test", leading_events(IDS[is_used], test))
    assert (pd.Series(parts).groupby(IDS).nunique() == 1).all()
    backwards = split_events(
        IDS[::-1], test_fraction=test, validation_fraction=validation, event_fraction=used
    )
    assert np.array_equal(backwards[::-1], parts)


def test_the_split_that_trained_models_rely_on_does_not_move():
    parts = split_events(IDS, test_fraction=0.1, validation_fraction=0.15)
    assert [sorted(set(IDS[parts == part])) for part in ("test", "validation")] == [
        ["event11", "event9"],
        ["event10", "event2", "event3"],
    ]


def test_a_sets_own_split_prevails_and_one_test_row_makes_a_test_event():
    own = pd.Series(["Test", "dev", *["train"] * 58])
    parts = split_events(IDS, own, test_fraction=0.5, validation_fraction=0.5)
    assert [set(IDS[parts == part]) for part in ("test", "validation")] == [{"event0"}, {"event1"}]
    without_dev = split_events(IDS, own.replace("dev", "train"), test_fraction=0.5, validation_fraction=0.1)
    assert [IDS[without_dev == part].nunique() for part in ("test", "validation")] == [1, 2]


def test_noise_is_split_by_station(tmp_path):
    with SetWriter(tmp_path / "noise", 100.0) as writer:
        for code in "ABAB":
            writer.add(np.ones((3, 9)), {"trace_category": "noise", "station_code": code})
    assert split_keys(open_labelled_set(tmp_path / "noise").labels).tolist() == [".A", ".B", ".A", ".B"]


def changed_set(folder, **columns):
    write_traces(folder)
    pd.read_csv(folder / "metadata.csv").assign(**columns).to_csv(folder / "metadata.csv", index=False)
    return folder


def test_every_task_keeps_to_a_sets_own_split_and_reads_seisbenchs_units(tmp_path):
    own = np.repeat(["test", "dev", "train"], [6, 12, 102])
    folder = changed_set(tmp_path / "set", split=own, trace_units="mps")
    expected = np.repeat(["test", "validation", "training"], [6, 12, 102]).tolist()
    assert Records(ShakingData(path=folder), True).event_split.tolist() == expected
    assert Records(ShakingData(path=folder), True, all_as="test").event_split.tolist() == expected
    assert AlignedRecords(GeneratorData(path=folder), 1008, 2.0).table.split.tolist() == expected
    assert EventTraces(EventData(sources=[{"path": folder}])).table.part.tolist() == expected


def test_several_sources_keep_their_events_apart(tmp_path):
    first = changed_set(tmp_path / "first")
    second = changed_set(tmp_path / "second", source_id=lambda table: "other" + table.source_id)
    sources = [{"path": first}, {"path": second, "training_only": True, "exclude_events": ["otherevent3"]}]
    records = Records(ShakingData(path="dataset", sources=sources), True)
    assert len(set(records.event_number)) == 39
    assert set(records.event_split[120:]) == {"training"}
    assert np.array_equal(records.event_split[:120], Records(ShakingData(path=first), True).event_split)


def test_the_generator_counts_traces_without_a_gain_or_estimates_it(tmp_path):
    calibrated = AlignedRecords(GeneratorData(path=changed_set(tmp_path / "calibrated")), 1008, 2.0)
    folder = tmp_path / "mixed"
    traces = open_labelled_set(tmp_path / "calibrated")
    with SetWriter(folder, 100.0) as writer:
        for row, metadata in enumerate(traces.metadata.to_dict("records")):
            gain, units = (5e8, "counts") if row % 6 == 2 else (1, "m/s")
            own = {"trace_units": units, "station_code": f"S{row % 6}"}
            writer.add(traces.trace(row, 100.0).waveform * gain, metadata | own)
    with pytest.warns(QuakeserveWarning, match="20 of 120 records are left out because their unit"):
        assert len(AlignedRecords(GeneratorData(path=folder), 1008, 2.0).table) == 100
    with pytest.warns(QuakeserveWarning, match="held out"):
        records = AlignedRecords(GeneratorData(path=folder, estimate_gains=True), 1008, 2.0)
    scaled = records.table[~records.table.has_gain]
    assert set(scaled.split) == {"training"}
    row = scaled.index[0]
    assert np.abs(records.velocity(row)).max() == pytest.approx(
        np.abs(calibrated.velocity(row)).max(), rel=0.2
    )


def test_the_fingerprint_follows_the_content_and_not_the_place(tmp_path):
    def of(name):
        return fingerprint(data_paths(RecordData(sources=[{"path": tmp_path / name}])))

    changed_set(tmp_path / "one")
    before = of("one")
    (tmp_path / "one").rename(tmp_path / "two")
    (tmp_path / "two/README.md").write_text("A note.")
    assert of("two") == before
    with (tmp_path / "two/waveforms.hdf5").open("r+b") as file:
        file.seek(100_000)
        file.write(b"changed")
    assert of("two") != before


def test_a_model_that_remembers_only_some_of_its_events_is_not_scored_on_their_set(monkeypatch):
    monkeypatch.setattr(splits, "MAX_REMEMBERED_EVENTS", 2)
    trained = splits.TrainedEvents.of(splits.TrainedEvents.from_keys("abc").as_provenance())
    own, other = pd.Series(list("abcd")), pd.Series(list("xy"))
    assert not trained.among(other, other, "other").any()
    with pytest.raises(InputError, match="more events than it can list"):
        trained.among(own, own, "own")
