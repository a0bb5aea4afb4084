"""Live picking against batch picking of the same samples. No sockets: everything goes by data time."""

import random
import time

import numpy as np
import obspy
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quakeserve.client import Client
from quakeserve.client.live.engine import LivePicker
from quakeserve.client.live.sensor import LiveOptions
from quakeserve.client.metrics import Metrics
from quakeserve.client.picking.stacking import PickerSettings
from quakeserve.common.errors import ModelError
from quakeserve.server.local import LocalRunner
from quakeserve.stations.inventory import Epochs
from quakeserve.waveforms.records import Prefilter
from support.live import feed, final_picks, metric, named_holes, replay
from support.picking import Watched, clean, client, runner  # noqa: F401
from support.recordings import START, assert_same_arrivals, changed, channel, inventory, recording, renamed
from support.seedlink_server import records_from_stream
from support.toy_model import publish_toy_model
from support.triton import toy_repository  # noqa: F401

# ruff: noqa: F811


def announced(engine):
    return [message.pick for message in engine.messages if message.kind == "pick"]


def with_gap(stream, from_s, to_s):
    return stream.slice(endtime=START + from_s) + stream.slice(START + to_s)


@pytest.mark.parametrize(("length", "version"), [(128, 2), (256, 2), (512, 2), (8192, 2), (700, 3)])
def test_final_picks_are_the_batch_picks_at_any_record_length(runner, clean, length, version):
    engine = replay(runner, records_from_stream(recording(), length, version))
    assert final_picks(engine.messages) == list(clean)
    assert_same_arrivals(sorted(announced(engine), key=lambda pick: pick.time_ns), clean, 0.1)


def test_a_p_comes_within_five_seconds_and_its_magnitude_follows(runner, client):
    stream, stations = recording(events=[(70.0, 74.0)], seconds=200), inventory()
    engine = replay(runner, records_from_stream(stream, 256), Epochs(stations))
    first, update, last = (message for message in engine.messages if message.pick.phase == "P")
    assert (first.kind, update.kind, last.kind) == ("pick", "update", "update")
    assert (first.final, update.final, last.final) == (False, False, True)
    assert first.id == update.id == last.id
    assert first.delay_s < 5 < update.delay_s < 15
    assert first.pick.magnitude is first.pick.distance_km is None
    assert first.pick.polarity is not None
    assert last.pick == client.pick(stream, stations)[0]
    assert update.pick.magnitude_type == "ML"
    assert update.pick.magnitude == pytest.approx(last.pick.magnitude, abs=0.2)


@pytest.mark.parametrize("s_s", [90.0, 400.0], ids=["an S that is too late", "no S"])
def test_no_message_has_a_distance_that_no_s_bears_out(runner, s_s):
    records = records_from_stream(recording(events=[(70.0, s_s)], seconds=200), 256)
    messages = [one for one in replay(runner, records, Epochs(inventory())).messages if one.pick.phase == "P"]
    assert [message.final for message in messages] == [False, True]
    for message in messages:
        assert message.pick.distance_km is message.pick.magnitude is message.pick.wood_anderson_nm is None


def test_the_bundled_model_picks_a_real_p_within_five_seconds():
    stream, bundled = obspy.read(), LocalRunner(threads=1)
    sure = max(
        Client.from_runner(bundled).pick(stream), key=lambda pick: (pick.phase == "P", pick.probability)
    )
    messages = replay(bundled, records_from_stream(stream), step_s=1).messages
    (first,) = (
        one
        for one in messages
        if one.kind == "pick" and one.pick.phase == "P" and abs(one.pick.time - sure.time) < 0.5
    )
    assert abs(first.pick.time - sure.time) <= 0.1
    assert first.delay_s < 5


UNTIDY = {
    "short gap": lambda: with_gap(recording(), 100, 103),
    "gap over half a window": lambda: with_gap(recording(), 150, 198),
    "long gap": lambda: with_gap(recording(400, [(70, 74), (310, 315)]), 90, 300),
    "gap in one component": lambda: recording()[:2] + with_gap(recording()[2:], 60, 130),
    "component stops": lambda: recording()[:2] + recording()[2:].slice(endtime=START + 100),
    "vertical only": lambda: recording()[:1],
    "numbered components": lambda: renamed(recording(), "HHZ", "HH1", "HH2"),
    "components 0, 1 and 2": lambda: renamed(recording(), "EH0", "EH1", "EH2"),
    "component first": lambda: renamed(recording(), "UB", "NB", "EB"),
    "40 Hz": lambda: recording(rate_hz=40.0, band="BH"),
    "250 Hz, off the grid": lambda: recording(rate_hz=250.0, start=START + 0.0013),
    "floats": lambda: changed(recording(), lambda data: data.astype(np.float32) * 1e-9),
    "zero fill": lambda: changed(recording(), lambda data: data * (np.abs(np.arange(30000) - 14000) > 2500)),
    "shorter than a window": lambda: recording(25, [(10, 14)]),
    "two sensors": lambda: recording() + recording(band="HN", seed=1),
}


@pytest.mark.parametrize("case", UNTIDY)
def test_untidy_data_give_the_batch_picks(runner, client, case):
    stream = UNTIDY[case]()
    engine = replay(runner, records_from_stream(stream), step_s=5)
    expected = client.pick(stream)
    assert_same_arrivals(final_picks(engine.messages), expected, 0.001)
    assert [pick.components for pick in final_picks(engine.messages)] == [one.components for one in expected]
    assert len(announced(engine)) == len(expected)


@settings(max_examples=15)
@given(st.integers(0, 2**32), st.floats(0, 25), st.floats(0, 0.5))
def test_late_shuffled_and_repeated_packets_change_nothing(runner, clean, seed, lateness_s, repeats):
    chance = random.Random(seed)
    records = records_from_stream(recording())
    records += chance.sample(records, int(repeats * len(records)))
    records.sort(key=lambda record: record.end_ns + chance.uniform(0, lateness_s) * 1e9)
    engine = replay(runner, records, step_s=5)
    assert final_picks(engine.messages) == list(clean)
    assert len(announced(engine)) - sum(one.kind == "retraction" for one in engine.messages) == len(clean)


@settings(max_examples=15)
@given(st.lists(st.integers(8, 230), min_size=1, max_size=12, unique=True), st.integers(0, 59))
def test_picks_near_any_seam_come_once(runner, client, onsets_s, shift_s):
    stream = recording(events=[(at + 0.3, at + 4.6) for at in onsets_s], start=START + shift_s)
    engine = replay(runner, records_from_stream(stream), Epochs(inventory()), step_s=None)
    assert final_picks(engine.messages) == list(client.pick(stream, inventory()))
    assert len(engine.messages) == len(final_picks(engine.messages))


@pytest.mark.parametrize(("from_s", "to_s"), [(100, 103), (90, 300)])
def test_each_hole_is_named_once(runner, caplog, from_s, to_s):
    metrics = Metrics()
    replay(runner, records_from_stream(with_gap(recording(500), from_s, to_s)), metrics=metrics, step_s=None)
    assert named_holes(caplog.text) == [("XX.ONE.", (START + from_s + 0.01).ns, (START + to_s).ns)]
    assert metric(metrics, "gaps_total") == 3


def test_a_packet_later_than_the_wait_is_a_gap(runner, clean, caplog):
    records, metrics = records_from_stream(recording()), Metrics()
    straggler = records.pop(20)
    engine = replay(runner, [*records, straggler], metrics=metrics, step_s=None)
    assert_same_arrivals(final_picks(engine.messages), clean)
    assert metric(metrics, "gaps_total") == metric(metrics, "packets_total", outcome="late") == 1
    assert "`wait_s`" in caplog.text


@pytest.mark.parametrize("start", [START + 86400, obspy.UTCDateTime(time.time() + 86400), START - 10**9])
def test_a_packet_with_a_wrong_clock_does_no_harm(runner, clean, start):
    records = records_from_stream(recording())
    records[30:30] = records_from_stream(recording(2, (), start=start))[:2]
    engine = replay(runner, records, step_s=None)
    assert final_picks(engine.messages) == list(clean)
    assert engine.packets["mistimed"] + engine.packets["late"] == 2


def test_a_silent_station_is_settled_and_holds_up_no_other(runner, client, clean):
    metrics = Metrics()
    engine = LivePicker(runner, LiveOptions(), metrics=metrics)
    two = records_from_stream(recording(station="TWO"))
    pause = next(at for at, record in enumerate(two) if record.end_ns > (START + 90).ns)
    feed(engine, two[:pause])
    engine.advance_clock(50)
    feed(engine, records_from_stream(recording()))
    assert final_picks(engine.messages) == list(clean)
    engine.advance_clock(20)
    assert [pick.phase for pick in final_picks(engine.messages) if "TWO" in pick.station] == ["P", "S"]
    assert (metric(metrics, "stations_online"), metric(metrics, "stations_total_known")) == (1, 2)

    feed(engine, two[pause:]).finish()
    assert_same_arrivals([pick for pick in announced(engine) if "TWO" in pick.station], clean, 0.1)


def test_an_early_pick_that_the_stack_does_not_bear_out_is_retracted(runner):
    class Jumpy(Watched):
        """Also sees a P in a small mark, but only when that is among a window's last ten seconds."""

        def run(self, inputs):
            outputs = super().run(inputs)
            outputs["phase_probability"][:, 0, -1000:] += 0.4 * (inputs["waveform"][:, 0, -1000:] > 140)
            return outputs

    stream = recording(200, ())
    stream[0].data[10000] = 150
    early, withdrawn = replay(Jumpy(runner), records_from_stream(stream)).messages
    assert (early.kind, withdrawn.kind, withdrawn.id, withdrawn.final) == (
        "pick",
        "retraction",
        early.id,
        True,
    )


def restarted(engine, runner):
    """As after a kill: the ledgers are kept, and the samples are not."""
    engine.close()
    ledgers = {sensor_id: sensor.ledger for sensor_id, sensor in engine.sensors.items()}
    return LivePicker(runner, LiveOptions(), ledgers=ledgers)


def test_a_hole_is_named_from_its_start_however_many_restarts_come_first(runner, caplog):
    stream = recording(600, [(190.0, 194.0)])
    engine = feed(LivePicker(runner, LiveOptions()), records_from_stream(stream.slice(endtime=START + 200)))
    for until_s in 405, 410, 600:  # the server has lost all that came before 400 s
        engine = feed(
            restarted(engine, runner), records_from_stream(stream.slice(START + 400, START + until_s))
        )
    engine.close()
    ((_, start_ns, end_ns),) = named_holes(caplog.text)
    assert start_ns < (START + 190).ns and end_ns == (START + 400).ns


def test_a_restart_with_a_model_that_keeps_fewer_samples_names_no_hole(runner, tmp_path, caplog):
    publish_toy_model(tmp_path, settings=PickerSettings(window_samples=3000, step_samples=1500))
    stream = recording(400, [(190.0, 194.0)])
    engine = feed(LivePicker(runner, LiveOptions()), records_from_stream(stream.slice(endtime=START + 200)))
    feed(restarted(engine, LocalRunner(repository=tmp_path)), records_from_stream(stream)).close()
    assert named_holes(caplog.text) == []


def test_windows_are_batched_across_stations(runner):
    watched = Watched(runner)
    stream = sum((recording(70, (), station=f"S{number}") for number in range(40)), obspy.Stream())
    replay(watched, records_from_stream(stream), step_s=10)
    assert len(watched.windows) / len(watched._batches) > 8


def test_memory_does_not_grow_with_time(runner):
    engine, held = LivePicker(runner, LiveOptions(step_s=None)), []
    records = records_from_stream(recording(1800, [(at, at + 4) for at in range(20, 1780, 25)]))
    for at in range(0, len(records), 30):
        (sensor,) = feed(engine, records[at : at + 30], at).sensors.values()
        samples = sum(len(run.data) for run in sensor.buffer.segments(0, 2**62))
        held.append((samples / 300, len(sensor.answers), len(sensor.ledger.entries)))
    assert (np.max(held, axis=0) <= [200, 3, 4]).all()
    assert len(records) - engine.oldest_arrival() < len(records) / 9


def test_a_bad_station_stops_no_other(runner, clean, caplog):
    class Fussy(Watched):
        def run(self, inputs):
            if inputs["waveform"].max() > 1e6:
                raise ModelError("The model returned NaN.")
            return super().run(inputs)

    stream = recording() + changed(recording(station="LOUD"), lambda data: data.astype(np.float32) * 1e5)
    stream += renamed(recording(station="AIR"), "HDF") + changed(recording(station="DEAD"), np.zeros_like)
    assert final_picks(replay(Fussy(runner), records_from_stream(stream), step_s=10).messages) == list(clean)
    for reason in "LOUD..HH: the model cannot take", "AIR..HDF: not a ground-motion", "DEAD..HHZ: dead":
        assert caplog.text.count(reason) == 1


def test_the_inventory_may_change_during_a_run(runner, client):
    switch = START + 140
    stations = inventory(
        *(channel(f"HH{letter}", end=switch) for letter in "ZNE"),
        *(channel(f"HH{letter}", gain=1e8, start=switch) for letter in "ZNE"),
    )
    engine = replay(runner, records_from_stream(recording()), Epochs(stations), step_s=10)
    assert final_picks(engine.messages) == list(client.pick(recording(), stations))


def test_a_model_with_a_short_window_a_prefilter_and_only_probabilities(tmp_path):
    class Bare(Watched):
        def run(self, inputs):
            return {"phase_probability": super().run(inputs)["phase_probability"]}

    chosen = PickerSettings(
        window_samples=3000,
        step_samples=1501,
        blind_samples=(250, 250),
        stacking="max",
        peak_spacing_s=2.0,
        prefilter=Prefilter(highpass_hz=1.0),
    )
    publish_toy_model(tmp_path, settings=chosen, fused=True)
    bare = Bare(LocalRunner(repository=tmp_path, threads=1))
    engine = replay(bare, records_from_stream(recording()))
    expected = Client.from_runner(bare).pick(recording())
    assert_same_arrivals(final_picks(engine.messages), expected, 0.001)
    assert_same_arrivals(announced(engine), expected, 0.1)
    assert len(engine.messages) == 2 * len(expected)
