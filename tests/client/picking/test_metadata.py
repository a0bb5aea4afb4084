# ruff: noqa: F401, F811 (fixtures are imported by name)
"""What an inventory adds: orientation, gain, amplitudes and local magnitude."""

import numpy as np
import obspy
import pytest

from quakeserve import InputError
from quakeserve.client import Client
from quakeserve.waveforms.amplitudes import local_magnitude
from support.picking import Watched, clean, client, runner
from support.recordings import START, assert_same_arrivals, changed, channel, inventory, recording, renamed
from support.responses import chain, digitiser, recorded_through, seismometer
from support.triton import toy_repository


def model_input(runner, stream, metadata=None):
    watched = Watched(runner)
    picks = Client.from_runner(watched).pick(stream, metadata)
    return watched.windows, picks


@pytest.mark.parametrize(
    "axes",
    [
        {"HHZ": (0, -90), "HH1": (30, 0), "HH2": (120, 0)},
        {"HHZ": (0, 90), "HHN": (180, 0), "HHE": (90, 0)},
        {"HH1": (0, -90), "HH2": (200, 0), "HH3": (110, 0)},
        {"HHU": (270, -35.26), "HHV": (30, -35.26), "HHW": (150, -35.26)},
    ],
)
def test_any_orientation_and_gain_reaches_the_model_as_zne(runner, axes):
    up, north, east = (trace.data for trace in recording())
    stream, channels = renamed(recording(), *axes), []
    for trace, gain, (code, angles) in zip(stream, (1, -3, 0.5), axes.items(), strict=True):
        azimuth, dip = np.radians(angles)
        trace.data = gain * (
            -np.sin(dip) * up + np.cos(dip) * (np.cos(azimuth) * north + np.sin(azimuth) * east)
        )
        channels.append(channel(code, *angles, gain=gain * 1e9))
    windows, picks = model_input(runner, stream, inventory(*channels))
    upright_windows, upright = model_input(runner, recording(), inventory())
    np.testing.assert_allclose(windows / windows.max(), upright_windows / upright_windows.max(), atol=1e-4)
    for name in "back_azimuth_deg", "magnitude", "amplitude_m_s", "snr_db":
        assert getattr(picks[0], name) == pytest.approx(getattr(upright[0], name), rel=0.01)
    assert picks[0].polarity == upright[0].polarity is not None


def test_the_epoch_in_force_decides_polarity_and_gain(client):
    change = START + 140
    before = [channel(f"HH{letter}", end=change) for letter in "ZNE"]
    after = [channel(f"HH{letter}", dip=90 * (letter == "Z"), gain=1e8, start=change) for letter in "ZNE"]
    stream = recording(events=((70, 74), (205.3, 210)))
    stream[0].data[20_530:20_600] += 200  # the toy model reads polarity from the mean of that second
    steady = client.pick(stream, inventory()).select(phase="P")
    first, second = client.pick(stream, inventory(*before, *after)).select(phase="P")
    assert first == steady[0]
    assert {second.polarity, steady[1].polarity} == {"positive", "negative"}
    assert second.amplitude_m_s == pytest.approx(10 * steady[1].amplitude_m_s, rel=0.01)
    assert second.magnitude == pytest.approx(steady[1].magnitude + 1, abs=0.02)


def test_a_new_epoch_that_changes_nothing_cuts_no_event(client):
    epochs = [
        channel(f"HH{c}", **when) for c in "ZNE" for when in ({"end": START + 69}, {"start": START + 70})
    ]
    assert client.pick(recording(), inventory(*epochs)) == client.pick(recording(), inventory())


@pytest.mark.parametrize(
    ("metadata", "reason"),
    [
        (inventory(stations=["OTHER"]), "not in the inventory"),
        (inventory(end=START - 1), "not in the inventory"),
        (inventory(units="V"), "no gain"),
        (inventory(gain=0), "no gain"),
        (inventory(gain=1500), "too coarse"),
        (
            inventory(*(channel(f"HH{letter}", gain=gain) for letter in "ZNE" for gain in (1e9, 4e8))),
            "two epochs",
        ),
    ],
)
def test_without_a_gain_there_is_a_warning_and_no_amplitude(client, clean, metadata, reason):
    picks = client.pick(recording(), metadata)
    assert picks == clean
    assert reason in picks.warnings[0].reason


def test_impossible_angles_are_not_believed(client, clean):
    picks = client.pick(recording(), inventory(azimuth=0, dip=0))
    assert_same_arrivals(picks, clean, 0)
    assert "inconsistent" in picks.warnings[0].reason


def test_units_stand_in_for_an_inventory(client):
    counted = client.pick(recording(), inventory())
    direct = client.pick(changed(recording(), lambda data: data / 1e9), units="m/s")
    assert counted[0].amplitude_m_s == pytest.approx(2e-6, rel=0.15)
    assert (direct[0].magnitude, direct[0].magnitude_type) == (counted[0].magnitude, "ML")
    assert direct[0].amplitude_m_s == pytest.approx(counted[0].amplitude_m_s, rel=1e-3)
    assert client.pick(recording()[:1], units="nm/s")[0].magnitude is None  # the toy finds no S there
    with pytest.raises(InputError, match="not a unit"):
        client.pick(recording(), units="counts")


def test_two_events_in_one_window_each_get_their_own_magnitude(client):
    alone = client.pick(recording(events=((70, 73),)), units="nm/s")[0]
    picks = client.pick(recording(events=((70, 73), (77.5, 80.5, 10))), units="nm/s").select(phase="P")
    assert picks[0].magnitude == pytest.approx(alone.magnitude, abs=0.15)
    assert picks[1].magnitude == pytest.approx(alone.magnitude + 1, abs=0.15)


def test_a_record_that_ends_before_the_s_has_no_local_magnitude(client):
    (pick,) = client.pick(recording().slice(None, START + 72.4), units="nm/s")
    assert pick.magnitude is pick.magnitude_type is None


@pytest.mark.parametrize("name", ["missing.xml", "broken.xml"])
def test_a_bad_inventory_file_is_named(client, tmp_path, name):
    (tmp_path / "broken.xml").write_text("<FDSNStationXML")
    with pytest.raises(InputError, match=name):
        client.pick(recording(), tmp_path / name)


def test_a_channel_that_the_inventory_lacks_is_named_and_the_others_are_used(client):
    whole = client.pick(recording(), inventory())[0]
    picks = client.pick(recording(), inventory(channel("HHZ", dip=90), channel("HHN")))
    assert [notice.reason.partition(";")[0] for notice in picks.warnings] == [
        "HHE: not in the inventory at this time"
    ]
    assert {picks[0].polarity, whole.polarity} == {"positive", "negative"}
    assert picks[0].wood_anderson_nm == pytest.approx(whole.wood_anderson_nm * np.sqrt(2 / 1.5), rel=0.03)
    assert client.pick(recording(), inventory(channel("HHZ")))[0].magnitude_type == "MLv"


def test_components_of_different_kinds_are_each_corrected_by_their_own_response(client):
    responses = [chain(seismometer(corner_hz), digitiser(1e6)) for corner_hz in (0.05, 1.0, 4.5)]
    stream = recording()
    for trace, response in zip(stream, responses, strict=True):
        trace.data = recorded_through(response, trace.data / 1e9)
    channels = [
        channel(trace.stats.channel, response=own) for trace, own in zip(stream, responses, strict=True)
    ]
    expected = client.pick(recording(), inventory())[0].wood_anderson_nm
    assert client.pick(stream, inventory(*channels))[0].wood_anderson_nm == pytest.approx(expected, rel=0.02)


def test_data_that_are_ground_motion_already_are_not_divided_by_the_gain_again(client):
    stream = changed(recording(), lambda data: data / 1e9)
    picks = client.pick(stream, inventory())
    assert '`units="m/s"`' in picks.warnings[0].reason
    assert picks[0].amplitude_m_s is picks[0].wood_anderson_nm is None
    assert picks[0].magnitude_type == "model"
    assert client.pick(stream, inventory(), units="m/s")[0].magnitude_type == "ML"


@pytest.mark.parametrize(
    "verticals",
    [
        [channel("HHZ", gain=-1e9, units="furlongs")],
        [channel("HHZ"), channel("HHZ", gain=-1e9)],
        [channel("HHZ"), channel("HHZ", dip=90)],
    ],
)
def test_a_sign_that_cannot_be_known_leaves_polarity_and_back_azimuth_blank(client, verticals):
    picks = client.pick(recording(), inventory(*verticals, channel("HHN"), channel("HHE")))
    assert picks[0].polarity is picks[0].back_azimuth_deg is None
    assert picks[0].magnitude_type == "ML"
    assert picks.warnings[0].reason.startswith("HHZ: ")


def test_sac_headers_orient_unless_the_inventory_says_otherwise(client, clean):
    stream = recording()
    stream[0].data *= -1
    stream[0].stats.sac = {"cmpinc": 180.0}
    assert client.pick(stream) == clean
    picks = client.pick(stream, inventory())
    assert {picks[0].polarity, clean[0].polarity} == {"positive", "negative"}
    assert "the inventory was used" in picks.warnings[0].reason


def test_a_sensor_that_is_turned_over_between_two_sac_files(client, clean):
    before, after = recording().slice(None, START + 139.995), recording().slice(START + 140.01)
    after[0].data = -after[0].data
    after[0].stats.sac = {"cmpinc": 180.0}
    assert [pick.polarity for pick in client.pick(before + after)] == [pick.polarity for pick in clean]


@pytest.fixture
def without_distance(runner):
    """A picker that, like PhaseNet, gives only arrival times."""
    return Client.from_runner(Watched(runner, withheld_outputs=["distance_km", "magnitude"]))


def test_a_picker_without_distances_gets_wood_anderson_peaks_from_its_s_picks(client, without_distance):
    stream = recording(events=((70, 90), (205, 210, 2)))
    peaks_nm = [pick.wood_anderson_nm for pick in without_distance.pick(stream, inventory())]
    assert peaks_nm[0] == pytest.approx(peaks_nm[1], rel=0.01)
    assert peaks_nm[2] == pytest.approx(peaks_nm[3], rel=0.01)
    assert peaks_nm[2] == pytest.approx(2 * peaks_nm[0], rel=0.05)
    p = client.pick(stream, inventory())[2]
    assert p.wood_anderson_nm == pytest.approx(peaks_nm[2], rel=0.01)
    assert p.magnitude == pytest.approx(local_magnitude(p.wood_anderson_nm, p.distance_km), abs=0.01)


def test_an_s_picked_on_the_p_does_not_cut_the_span_short(without_distance):
    p, false_s, s = without_distance.pick(recording(events=((205, 210, 10),)), inventory())
    assert false_s.time - p.time < 0.1
    assert p.wood_anderson_nm == pytest.approx(s.wood_anderson_nm, rel=0.01)


def test_a_p_does_not_take_the_next_events_s(without_distance):
    picks = without_distance.pick(recording(events=((70, 400), (85, 89))), inventory())
    assert [(pick.phase, pick.wood_anderson_nm is None) for pick in picks] == [
        ("P", True),
        ("P", False),
        ("S", False),
    ]


def test_clipped_s_waves_leave_both_picks_without_a_peak(without_distance):
    stream = changed(recording(events=((70, 80),)), lambda data: data.clip(-2500, 2500))
    picks = without_distance.pick(stream, inventory())
    assert [(pick.clipped, pick.wood_anderson_nm) for pick in picks] == [(True, None)] * 2


@pytest.mark.parametrize(
    ("code", "slowing", "has_amplitude"), [("EH", 1, True), ("EH", 4, False), ("HH", 4, True)]
)
def test_a_short_period_gain_alone_gives_no_amplitude_to_a_slow_arrival(code, slowing, has_amplitude):
    stream = obspy.read()
    stations = obspy.read_inventory().select(station="RJOB", time=stream[0].stats.starttime)
    for trace in stream:
        trace.stats.sampling_rate /= slowing
        trace.stats.channel = code + trace.stats.channel[2]
    for one in stations[0][0]:
        one.code = code + one.code[2]
        one.response.response_stages = []
    with Client() as client:
        pick = max(client.pick(stream, stations), key=lambda pick: pick.period_s)
    assert (pick.period_s > 0.33) == (slowing > 1)
    assert (pick.amplitude_m_s is not None) == (pick.wood_anderson_nm is not None) == has_amplitude
