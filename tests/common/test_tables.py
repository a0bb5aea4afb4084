import gzip
from datetime import datetime, timedelta

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quakeserve.common.columns import TIME_COLUMNS, aliases_of
from quakeserve.common.errors import InputError
from quakeserve.common.tables import (
    TableReader,
    number_column,
    read_table,
    table_notices,
    text_column,
    time_column,
    with_whole_times,
    write_table,
)

TIME_NS = 1_562_260_163_250_000_000  # 2019-07-04T17:09:23.25Z
CLEAR_TIMES = [
    *("2019-07-04T17:09:23.25Z", "2019-07-04 17:09:23.250000+00:00", " 2019-07-04t17:09:23,25z "),
    *("2019-07-04T19:09:23.25+02", "2019-07-04 09:09:23.25 -0800", "2019-07-04 17:09:23.25 UTC"),
    *("2019/7/4 17:9:23.25", "2019.07.04-17.09.23.25", "2019-07-04T17-09-23.25", "2019,7,4,17,9,23.25"),
    *("2019,185,17:09:23.25", "2019.185.17.09.23.2500", "2019:185:17:09:23.25", "2019-185T17:09:23.25"),
    *("20190704T170923.25", "20190704170923.25", "2019185T170923.25", "2019-W27-4T17:09:23.25"),
    *("4 July 2019 17:09:23.25", "04-JUL-2019_17:09:23.25", "Jul 4, 2019, 5:09:23.25 PM", "1562260163.25"),
]
DOUBTFUL_TIMES = {
    "04/07/2019 17:09:23": "ambiguous",
    "19-07-04 17:09:23": "ambiguous",
    "2019-07-04 17:09": "no seconds",
    "2909-08-24T00:20:07Z": "Check the year",
    "2019070417": "a date with an hour, or Unix seconds",
    "2019-07-04T17-09-23-05": "may be part of the clock",
    **dict.fromkeys(("2019-02-30T00:00:00", "2019-366T00:00:00", "2019-13-04 17:09:23"), "ISO 8601"),
    **dict.fromkeys(("2019-07-04 17:09:23 PST", "2019-07-04 17:09:23 UTC+2", "1562260163250"), "ISO 8601"),
    **dict.fromkeys(("4 July 19 17:09:23", "2019-07-04T25:00:00", "2019-07-04 13:00:00 PM"), "ISO 8601"),
}
NAMES = "name;b\r\nPeñón;1\r\nL\N{RIGHT SINGLE QUOTATION MARK}Aquila;2\r\n"
# A file, the column that is read from it, and the values or the message.
FILES = [
    *(
        (NAMES.encode(encoding), "name", ["Peñón", "L\N{RIGHT SINGLE QUOTATION MARK}Aquila"])
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252")
    ),
    (("name\n" + "x\n" * 40_000 + "Zürich\n").encode("cp1252"), "name", ["x"] * 40_000 + ["Zürich"]),
    (("name\n" + "ü\n" * 40_000).encode("utf-16"), "name", ["ü"] * 40_000),
    ("name,b\nЛиджии Пиджли,2\n".encode("cp1251"), "name", "line 2, is not UTF-8"),
    ("a,b\n1,2\n".encode("utf-16-le"), "b", "line 1, is not UTF-8"),
    (gzip.compress(b"a,b\n1,2\n"), "b", [2]),
    (gzip.compress(b"a,b\n1,2\n")[:-9], "b", "is it complete"),
    ("# a, c\n# d, e\n\nLat, deg;b\n1,5;2,5\n", "b", [2.5]),
    ("#a | b | place\n1|2|Searles Valley, CA\n", "b", [2]),
    ('a,"Site\nclass","Depth, z (m)","b\n(mean)"\n1,C,30,400\n', "b", [400]),
    ("Table b of 2019\na,b\n1,2\n", "b", [2]),
    ("# depth (km)  b\n  0.0 \t 5.5\n# 1 6\n 15.5  6.3 \n", "b", [5.5, 6.3]),
    ("a b c\n1 2\n", "b", "line 2, has 2 values under 3 columns"),
    ('[\n{"a": 1, "b": 2},\n{"a": 1, "b": 3}\n]', "b", [2, 3]),
    ('{"x": {"b": 2}, "y": {"b": 3}}', "b", [2, 3]),
    ('{"a": {"c": 1}, "b": 2}\n{"a": {"c": 1}, "b": 3}\n', "b", [2, 3]),
    ("a\tb\nx\t1,210.5\nx\t1,210,000\n", "b", [1210.5, 1_210_000]),
    ("a\tb\nx\t1.210,5\nx\t3,5\n", "b", [1210.5, 3.5]),
    ("a\tb\nx\t1\N{NO-BREAK SPACE}210\nx\t1'210.5\n", "b", [1210, 1210.5]),
    ("a\tb\nx\t1,210\nx\t\N{MINUS SIGN}2,5\n", "b", [1.21, -2.5]),
    ("a\tb\nx\t1.210\nx\tNA\n", "b", [1.21, np.nan]),
    ("a,b\n#1,2\n# x,3\n", "b", [2]),
    ("a,b,c\n1,25,x\n1,2", "b", [25]),
    ("a,b,c\n1,25\n1,2", "b", [25, 2]),
    ("a,c\n1,2\n", "b", "no column b"),
    ("1,2\n3,4\n", "b", "begins '1,2'; if that is a row of values, put such a header above it"),
    ("a,b,B\n1,2,3\n", "b", "two columns named b"),
    ("a,b\n1,2,5\n", "b", "line 2, has 3 values"),
    ('a,b\n1,"1,234"\n', "b", "thousands or decimals"),
    ("a;b\n34.23;1,210\n", "b", "thousands or decimals"),
    ("a;b\n34,23;850\n34,3;1.210\n", "b", "line 3: b is '1.210'.*may mark thousands"),
    ("a,b\n1,2\n1,3 km\n", "b", "line 3: b is '3 km'"),
    ("a,b\n1,inf\n", "b", "plain number"),
    ('a,b,note\n1,2,"check\n3,4,\n5,6,\n', "b", "line 2, has a quote"),
    ('a,b,note\n1,2,"check\n3,4,5 ft 3"\n5,6,\n', "b", "line 2, has a quote"),
    ('a,b,"note\n1,2,x\n3,4,"y"\n', "b", "line 1, has a quote"),
    ('a,b\n1,2\n3,"4', "b", "line 3, has a quote"),
    (b"PK\x03\x04", "b", "spreadsheet"),
    (b"PAR1 and no more", "b", "not readable Parquet"),
    ("", "b", "is empty"),
    (r'{"a": "\ud800", "b": 1}', "b", "not JSON lines"),
    ("time|a\n" + "|\n".join(CLEAR_TIMES) + "|", "time", [TIME_NS] * len(CLEAR_TIMES)),
    ("time\n2019-07-04 17:09:23.25\n", "time", [TIME_NS]),
    ("time\n2019-07-03T24:00:00\n2019-07-03T23:59:60\n", "time", [1_562_198_400 * 10**9] * 2),
    ("date,time\n2019-07-04,17:09:23.25\n,1562260163.25\n", "time", [TIME_NS] * 2),
    ("yr mon day hr min sec\n2019 7 4 17 9 23.25\n", "time", [TIME_NS]),
    ("year,month,day,hour,minute,second,microsecond\n2019,7,4,17,9,23,250000\n", "time", [TIME_NS]),
    ("year;jday;time\n2019;185;17:09:23,25\n", "time", [TIME_NS]),
    ("year,month,day,hour,minute\n2019,7,4,17,9\n", "time", "no seconds"),
    ("year,month,day,hour,minute,second\n19,7,4,17,9,23\n", "time", "ambiguous"),
    *((f"time|a\n1562260163|\n{text}|\n", "time", f"line 3.*{why}") for text, why in DOUBTFUL_TIMES.items()),
]


@pytest.mark.parametrize(("content", "column", "expected"), FILES, ids=lambda value: ascii(value)[:30])
def test_an_ordinary_file_gives_its_values_or_a_message(tmp_path, content, column, expected):
    def read():
        table = with_whole_times(read_table(tmp_path / "t", [column], aliases=aliases_of(*TIME_COLUMNS)))
        return {"name": text_column, "b": number_column, "time": time_column}[column](table, column).tolist()

    (tmp_path / "t").write_bytes(content.encode() if isinstance(content, str) else content)
    if isinstance(expected, str):
        with pytest.raises(InputError, match=expected):
            read()
    else:
        np.testing.assert_equal(read(), expected)


@given(
    rows=st.lists(
        st.tuples(
            st.sampled_from(["007", "Zürich", "O'Hare", "a, b; c"]),
            st.floats(-1e6, 1e6).map(lambda value: round(value, 2)),
            st.datetimes(datetime(1900, 1, 1), datetime(2095, 1, 1)),
        ),
        min_size=1,
        max_size=5,
    ),
    delimiter=st.sampled_from(",;\t|"),
    decimal=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    title=st.sampled_from(["", "Picks of 2019, revised\n\n", "sep=;\n"]),
    spelling=st.sampled_from(["%Y-%m-%dT%H:%M:%S.%fZ", "%Y,%j,%H:%M:%S.%f", "%b %d, %Y %I:%M:%S.%f %p"]),
)
def test_a_table_reads_the_same_however_it_was_saved(
    tmp_path_factory, rows, delimiter, decimal, encoding, newline, title, spelling
):
    saved = pd.DataFrame(rows, columns=["Station", "Depth, km", "Time"])
    text = saved.to_csv(
        index=False, sep=delimiter, decimal=decimal, float_format="%.2f", date_format=spelling
    )
    path = tmp_path_factory.getbasetemp() / "table.csv"
    path.write_bytes((title + text).replace("\n", newline).encode(encoding))
    table = read_table(path, ["station", "depth_km", "time"])
    since_us = (time_column(table, "time") // 1000).tolist()
    times = [datetime(1970, 1, 1) + timedelta(microseconds=one) for one in since_us]
    assert list(zip(table.station, number_column(table, "depth_km"), times, strict=True)) == rows


def table_of(tmp_path, text, *required, **aliases):
    (tmp_path / "t.csv").write_text(text, "cp1252")
    return read_table(tmp_path / "t.csv", required, aliases=aliases)


def test_a_header_may_give_another_name_and_unit(tmp_path):
    text = "Depth (m),PGA [%g],Lon (°W),Magnitude (ML),Owner\n5000,10,117.5,2.5,me\n"
    names = ["depth_km", "pga_gal", "longitude", "magnitude"]
    table = table_of(tmp_path, text, *names, longitude=["lon"])
    assert [number_column(table, name)[0] for name in names] == pytest.approx([5, 98.0665, -117.5, 2.5])
    assert [notice.reason for notice in table_notices(table, names)] == [
        "files that are not UTF-8, and were read as Windows' cp1252: 1",
        "columns not used: 1 (owner)",
    ]
    with pytest.raises(InputError, match=r"unit of the column 'Depth \(miles\)' is not known"):
        table_of(tmp_path, "Depth (miles)\n3\n", "depth_km")


def test_what_is_left_out_is_counted(tmp_path):
    table = table_of(tmp_path, "a,b,\n1,2,\n# a remark\n3\na,b,\n4,5,stray\nTotal,7,\n", "a", "b")
    assert table.a.to_dict() == {2: "1", 4: "3", 6: "4"}
    assert [notice.reason for notice in table_notices(table)] == [
        "lines left out as comments: 1 (the first is line 3)",
        "rows with too few values, whose last columns were taken as blank: 1 (the first is line 4)",
        "rows left out as totals: 1 (the first is line 7)",
        "values left out, as their column has no name: 1",
    ]


@pytest.mark.parametrize("suffix", [".csv", ".jsonl", ".parquet"])
@pytest.mark.parametrize("piece_bytes", [1, 10_000])
def test_what_is_written_reads_back_in_pieces_of_any_size(tmp_path, suffix, piece_bytes):
    text = ["=1+1", "'=quoted", "-", 'say "no", twice', "two\nlines", "007", "NA", "Zürich", ""]
    times_ns = 1_562_263_200_000_001_000 + np.arange(len(text)) * 10**9
    values = np.array([-1.5, 1e-9, np.nan, 1 / 3, 1.21, 0, 1e20, 2, 3])
    written = pd.DataFrame({"name": text, "time": pd.to_datetime(times_ns, utc=True), "value": values})
    path = tmp_path / f"table{suffix}"
    write_table([written[:4], written[4:]], path)
    pieces = list(TableReader(path, ["name"], piece_bytes=piece_bytes))
    assert (len(pieces) > 1) == (piece_bytes == 1)
    assert [name for piece in pieces for name in text_column(piece, "name")] == text
    np.testing.assert_array_equal(np.hstack([time_column(piece, "time") for piece in pieces]), times_ns)
    np.testing.assert_array_equal(np.hstack([number_column(piece, "value") for piece in pieces]), values)
    if suffix == ".csv":
        assert path.read_text().splitlines()[1] == "'=1+1,2019-07-04T18:00:00.000001Z,-1.5"


def test_a_failed_write_leaves_the_old_file(tmp_path):
    def pieces():
        yield pd.DataFrame({"a": [1]})
        raise KeyboardInterrupt

    (tmp_path / "t.parquet").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_table(pieces(), tmp_path / "t.parquet")
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("t.parquet", "old")]
