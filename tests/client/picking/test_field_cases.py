# ruff: noqa: F401, F811 (fixtures are imported by name)
"""Each kind of untidy data, against its clean twin."""

import numpy as np
import obspy
import pytest

from quakeserve.archives.archive import Archive
from quakeserve.client import Client
from quakeserve.client.picking.chunks import ChunkPlan
from quakeserve.client.picking.picker import Picker
from support.picking import Watched, clean, client, runner
from support.recordings import EVENTS, START, arrivals, assert_same_arrivals, changed, recording, renamed
from support.triton import toy_repository


def test_the_clean_record_is_picked_at_its_onsets(clean):
    assert [pick.phase for pick in clean] == ["P", "S", "P", "S"]
    assert [time for _, time in arrivals(clean)] == pytest.approx(np.ravel(EVENTS), abs=0.05)
    assert [pick.channel for pick in clean] == ["HHZ", "HHN"] * 2
    assert None not in (
        clean[0].polarity,
        clean[0].magnitude,
        clean[0].distance_km,
        clean[0].back_azimuth_deg,
    )
    assert (
        clean[1].polarity is clean[1].magnitude is clean[1].distance_km is clean[1].back_azimuth_deg is None
    )
    assert clean[0].snr_db > 25 and clean[0].amplitude_m_s is None and clean[0].magnitude_type == "model"
    assert not clean.skipped and not clean.warnings


def filled(value, first_s, last_s):
    def fill(data):
        data = np.ma.array(data) if value is np.ma.masked else data.astype(float)
        data[first_s * 100 : last_s * 100] = value
        return data

    return fill


@pytest.mark.parametrize("span_s", [(130, 133), (100, 180), (0, 40), (260, 300)])
@pytest.mark.parametrize("fill", ["cut", np.ma.masked, np.nan, np.inf, 0, 10**6, -(2**31)], ids=str)
@pytest.mark.parametrize("components", [1, 3])
def test_a_gap_of_any_kind_gives_no_pick_and_takes_none(client, clean, fill, span_s, components):
    stream = changed(recording(), lambda data: data + 10**6)
    broken, intact = stream[:components], stream[components:]
    if isinstance(fill, str):
        broken.cutout(START + span_s[0], START + span_s[1])
    else:
        broken = changed(broken, filled(fill, *span_s))
    picks = client.pick(broken + intact)
    if components == 1:  # the toy model has no sense of a missing vertical, so only the edges are judged
        assert all(abs(time - edge) > 0.4 for _, time in arrivals(picks) for edge in span_s)
        picks = [pick for pick in picks if pick.probability > 0.7]
    assert_same_arrivals(picks, clean)


def test_an_interpolated_gap_and_a_calibration_sine_give_no_pick(client, clean):
    stream = recording().cutout(START + 100, START + 130).merge(fill_value="interpolate")
    for trace in stream:
        trace.data[15_000:17_000] += (1e5 * np.sin(np.arange(2000) * 2 * np.pi / 25)).astype(np.int32)
    picks = client.pick(stream)
    assert_same_arrivals(picks, clean)
    assert sorted("straight line" in notice.reason for notice in picks.warnings) == [False] * 3 + [True] * 3


def test_fragments_share_windows(runner, clean):
    whole, watched = recording(), Watched(runner)
    pieces = obspy.Stream(
        [trace.slice(START + at, START + at + 1.99) for trace in whole for at in range(0, 300, 2)]
    )
    assert Client.from_runner(watched).pick(pieces[::-1]) == clean
    assert len(watched.windows) <= 11

    gappy, watched = (
        obspy.Stream(
            [trace.slice(START + at, START + at + 3.5) for trace in whole for at in range(0, 300, 4)]
        ),
        Watched(runner),
    )
    Client.from_runner(watched).pick(gappy)
    assert len(watched.windows) <= 11


def test_overlaps_that_agree_are_merged(client, clean):
    stream = recording()
    picks = client.pick(stream + stream.slice(START + 60, START + 90) + changed(stream, np.float32))
    assert picks == clean
    assert not picks.warnings


def test_overlaps_that_disagree_cost_only_their_span(client, clean):
    picks = client.pick(recording() + recording(seed=1).slice(START + 130, START + 140))
    assert_same_arrivals(picks, clean)
    assert "disagree at 2021-03-04T05:08:17" in picks.warnings[0].reason


@pytest.mark.parametrize(
    ("channels", "upright", "oriented"),
    [
        (("hhz", "hhn", "HHe"), True, True),
        (("UD", "NS", "EW"), True, True),
        (("UD2", "NS2", "EW2"), True, True),
        (("U", "N", "E"), True, True),
        (("UD1", "NS1", "EW1"), True, False),
        (("HHZ", "HH1", "HH2"), True, False),
        (("HHZ", "HH2", "HH3"), True, False),
        (("HHZ", "HHR", "HHT"), True, False),
        (("V", "N", "E"), True, True),
        (("UB", "NB", "EB"), True, True),
        (("U", "Y", "X"), True, False),
        (("EH0", "EH1", "EH2"), False, False),
        (("DP2", "DP3", "DP4"), False, False),
        (("001", "002", "003"), False, False),
        (("DP3", "DP1", "DP2"), False, False),
        (("HHU", "HHV", "HHW"), False, False),
    ],
)
def test_channel_names(client, clean, channels, upright, oriented):
    picks = client.pick(renamed(recording(), *channels))
    assert_same_arrivals(picks, clean, 0)
    assert picks[0].channel == channels[0]
    assert (picks[0].polarity is not None, picks[0].back_azimuth_deg is not None) == (upright, oriented)


def test_channels_renamed_in_mid_record(client, clean):
    early = renamed(recording().slice(None, START + 139.99), "HHZ", "HH1", "HH2")
    picks = client.pick(early + recording().slice(START + 140))
    assert_same_arrivals(picks, clean)
    assert [pick.components for pick in picks] == ["Z12", "Z12", "ZNE", "ZNE"]


@pytest.mark.parametrize(("channel", "upright"), [("HHZ", True), ("", False)])
def test_one_component_gives_no_back_azimuth(client, clean, channel, upright):
    picks = client.pick(renamed(recording(), channel))
    assert_same_arrivals(picks, clean.select(phase="P"))
    assert picks[0].back_azimuth_deg is None
    assert (picks[0].polarity is not None) == upright


@pytest.mark.parametrize("dead", [0, 2])
@pytest.mark.parametrize("flicker", [0, 1])
def test_a_dead_channel_withholds_what_depends_on_it(client, dead, flicker):
    stream = recording()
    stream[1].data += 3 * stream[0].data  # so that the event still shows, whichever is dead
    stream[dead].data = 777 + flicker * np.random.default_rng(0).integers(0, 2, 30_000)
    picks = client.pick(stream).select(start=START + 69, end=START + 75)
    assert picks
    assert {pick.components for pick in picks} == {"ZNE".replace("ZNE"[dead], "")}
    assert all(pick.back_azimuth_deg is None and (dead or pick.polarity is None) for pick in picks)
    assert flicker or "dead" in picks.skipped[0].reason


def test_a_clipped_event_is_picked_and_flagged_and_has_no_magnitude(client, clean):
    stream = recording(events=(EVENTS[0], (*EVENTS[1], 30)))
    picks = client.pick(changed(stream, lambda data: data.clip(-20_000, 20_000)), units="nm/s").select(
        phase="P"
    )
    assert_same_arrivals(picks, clean.select(phase="P"), 0.05)
    assert [(pick.clipped, pick.magnitude is None) for pick in picks] == [
        (False, False),
        (True, True),
    ]


def test_sensors_at_one_station_are_never_mixed(client, clean):
    other = recording(events=((150, 153),), band="HN", seed=1)
    junk = renamed(recording(), "HDH", "LOG", "HHK") + recording(rate_hz=1, events=(), band="LH")[:1]
    picks = client.pick(recording() + other + junk)
    assert picks.select(channel="HH?") == clean
    assert picks.select(channel="HN?") == client.pick(other)
    reasons = {notice.source[-3:]: notice.reason for notice in picks.skipped}
    assert reasons.keys() == {"HDH", "LOG", "HHK", "LHZ"}
    assert "'K'" in reasons["HHK"] and "1 Hz" in reasons["LHZ"]


def test_the_preferred_sensor_is_used_while_it_has_data(client):
    stream = recording().slice(None, START + 140) + recording(band="HN")
    assert [pick.channel[:2] for pick in client.pick(stream, channels="HH,HN")] == ["HH", "HH", "HN", "HN"]
    assert [pick.channel[:2] for pick in client.pick(stream, channels="HN?,HH?")] == ["HN"] * 4
    assert len(client.pick(stream, channels="HH")) == 2


@pytest.mark.parametrize("rate_hz", [20, 40, 50, 62.5, 99.98, 99.9987, 125, 200, 250, 1000])
def test_no_sampling_rate_shifts_a_pick(client, clean, rate_hz):
    picks = client.pick(recording(rate_hz=rate_hz)).select(min_probability=0.7)
    # An energy ratio fires on the faint ringing that upsampling puts up to six samples before a sharp onset.
    assert_same_arrivals(picks, clean, 0.03 if rate_hz > 99 else 0.03 + 5 / rate_hz)


def test_components_may_differ_in_rate(client, clean):
    assert_same_arrivals(client.pick(recording()[:1] + recording(rate_hz=200)[1:]), clean, 0.02)


@pytest.mark.parametrize("shift_s", [0.0037, 0.005, -0.0049])
def test_a_start_off_the_grid_is_kept_even_after_a_gap(client, clean, shift_s):
    late = recording(start=START + shift_s).slice(START + 150)
    picks = client.pick(recording().slice(None, START + 140) + late)
    shifts_ns = [pick.time_ns - twin.time_ns for pick, twin in zip(picks, clean, strict=True)]
    assert shifts_ns == [0, 0, round(shift_s * 1e9), round(shift_s * 1e9)]


def test_a_short_record_is_padded_and_flagged(client, clean):
    picks = client.pick(recording().slice(START + 60, START + 85))
    assert_same_arrivals(picks, clean[:2], 0.02)
    assert "60 s window" in picks.warnings[0].reason


@pytest.mark.parametrize(
    ("stream", "reason"),
    [
        (obspy.Stream(), "no data"),
        (recording(1, ()), "too short"),
        (recording(0, ()), "no samples"),
        (recording(9, (), start=obspy.UTCDateTime(2500, 1, 1)), "dated"),
        (recording(100, ()), "thresholds"),
        (changed(recording(100, ()), np.zeros_like), "dead"),
        (renamed(recording(100, ()), "HDH"), "not a ground-motion"),
        (changed(recording(10, ()), lambda data: data.astype("S1")), "not a ground-motion"),
    ],
)
def test_an_empty_result_carries_its_reason(client, stream, reason):
    picks = client.pick(stream)
    assert not picks
    assert reason in picks.empty_reason and reason in repr(picks)


def test_a_huge_offset_changes_nothing(client, clean):
    assert client.pick(changed(recording(), lambda data: data + 2_000_000_000)) == clean


@pytest.mark.parametrize("scale", [1e-60, 1e-12, 1e25, 1e60])
def test_any_unit_gives_the_same_picks(client, clean, scale):
    picks = client.pick(changed(recording(), lambda data: data * scale))
    assert_same_arrivals(picks, clean, 0)
    assert [pick.snr_db for pick in picks] == pytest.approx([pick.snr_db for pick in clean], abs=0.11)


@pytest.mark.parametrize("rate_hz", [100, 40])
def test_chunking_changes_nothing(runner, client, rate_hz):
    events = [(at, at + 4.2, 1 + at % 7) for at in range(13, 880, 23)]
    stream = recording(900, events, rate_hz).cutout(START + 300, START + 345).cutout(START + 500, START + 520)
    picker = Picker(runner, client.settings)
    whole = client.pick(stream)
    assert len(whole) > 60
    for chunk_s in 43, 300:
        plan = ChunkPlan(Archive(stream), client.settings, chunk_s=chunk_s)
        assert whole == [pick for chunk in plan for pick in picker.pick_chunk(chunk).picks]
    limits = {"start": START + 151, "end": START + 611}
    assert client.pick(stream, **limits) == whole.select(**limits)


def test_records_decades_apart_cost_only_their_length(client):
    picks = client.pick(recording(start=obspy.UTCDateTime("1969-12-31T23:58:00")) + recording())
    assert [pick.time.year for pick in picks] == [1969, 1969, 1970, 1970, 2021, 2021, 2021, 2021]
