from quakeserve.common.outputs import text_table


def test_columns_line_up_and_text_stays_text():
    rows = [("[bold]:a:", 1234.5), ("b" * 200, None), ("c", float("nan"))]
    assert text_table(["name", "p50 [ms]"], rows).splitlines() == [
        f"{'name':200}  p50 [ms]",
        f"{'[bold]:a:':200}  1,234.50",
        "b" * 200,
        "c",
    ]
