import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.client.live.streams import parse_streams
from quakeserve.common.errors import InputError
from quakeserve.stations.codes import ChannelId

CHANNELS = [
    "CI.CLC..HHZ",
    "CI.CLC..HNZ",
    "CI.CLC.10.HHZ",
    "CI.SRT..HHZ",
    "PB.B917..EHZ",
    "xx.st_1..ub",
    ".CLC..HHZ",
]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("CI_CLC:HH?,PB_*:EH? HN?", ["CI.CLC..HHZ", "CI.CLC.10.HHZ", "PB.B917..EHZ"]),
        ("ci.clc.*.hh*", ["CI.CLC..HHZ", "CI.CLC.10.HHZ"]),
        ("CI.CLC..HHZ", ["CI.CLC..HHZ"]),
        ("CI.CLC.--.*", ["CI.CLC..HHZ", "CI.CLC..HNZ"]),
        ("CI_CLC:??HH?", ["CI.CLC..HHZ", "CI.CLC.10.HHZ"]),
        ("CI_CLC:10_H_*_?.D", ["CI.CLC.10.HHZ"]),
        ("CI.CLC,CI_CLC:HH?", CHANNELS[:3]),
        ("CI_*:HH?,CI_CLC:HN?", CHANNELS[:4]),
        ("CI_*,CI_CLC:!HH?", ["CI.CLC..HNZ", "CI.SRT..HHZ"]),
        ("CI_CLC:!--HH? !HNZ.E", ["CI.CLC..HNZ", "CI.CLC.10.HHZ"]),
        ("XX.ST_1..?B, .CLC", CHANNELS[-2:]),
        ("*", CHANNELS),
    ],
)
def test_every_spelling_chooses_its_channels(text, expected):
    streams = parse_streams([text])
    assert [name for name in CHANNELS if streams.wants(ChannelId(*name.split(".")))] == expected


@pytest.mark.parametrize(
    ("text", "version_3", "version_4"),
    [
        ("CI_CLC", [], []),
        ("CI.CLC..HH?", ["HH?"], ["_H_H_?"]),
        ("CI_CLC:!HN?", ["!HN?"], ["*", "!*_H_N_?"]),
        ("CI_CLC:H?? !--HN?", ["H??"], ["*_H_?_?", "!_H_N_?"]),
        ("CI_*:00_B_H_?,CI_CLC:EHZ", ["EHZ", "00BH?"], ["*_E_H_Z", "00_B_H_?"]),
        ("CI.CLC..?B,CI_CLC:HH?", [], []),
    ],
)
def test_selectors_are_sent_in_each_version_s_words(text, version_3, version_4):
    assert parse_streams([text]).to_wire("CI_CLC", 3) == version_3
    assert parse_streams([text]).to_wire("CI_CLC", 4) == version_4


def test_a_list_is_read_from_a_file(tmp_path):
    (tmp_path / "streams").write_bytes(
        "\ufeff# near\r\nCI_CLC HH?\r\n\r\nPB_B917:EH?  # borehole\r\n".encode()
    )
    assert parse_streams([f"@{tmp_path / 'streams'}"]) == parse_streams(["CI_CLC:HH?,PB_B917:EH?"])
    with pytest.raises(InputError, match="Cannot read"):
        parse_streams([f"@{tmp_path}"])


@pytest.mark.parametrize("text", ["", ":", "CLC", "CI.CLC.HHZ", "CI_CLC:H", "CI_CLC:HH?\r\nDATA", "CI_CLÇ"])
def test_anything_else_is_refused(text):
    with pytest.raises(InputError, match=r"not a stream|`streams` takes"):
        parse_streams([text])


@given(st.text("CI_.*?:, -\n\r!Hé", max_size=24))
def test_what_is_accepted_is_one_word_on_the_wire(text):
    with contextlib.suppress(InputError):
        streams = parse_streams([text])
        for station in streams.entries:
            words = [station, *streams.to_wire(station, 3), *streams.to_wire(station, 4)]
            assert all(word.isascii() and word.split() == [word] for word in words)
