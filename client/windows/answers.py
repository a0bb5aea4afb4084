"""What `classify` and `locate` return: a table, with notices about the data that gave no row."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from quakeserve.common.notices import Notice
from quakeserve.common.tables import write_table


def distinct(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    return tuple(sorted(set(notices)))


@dataclass(frozen=True, eq=False, repr=False)
class Answers:
    """The table that `Client.classify` or `Client.locate` returns.

    Attributes:
        notices: The data that gave no row and why, and any limit of the model.
    """

    _table: pd.DataFrame
    notices: tuple[Notice, ...]

    def __len__(self) -> int:
        return len(self._table)

    def __repr__(self) -> str:
        rows = self._table.to_string(index=False, max_rows=10)
        return f"{rows}\n{len(self)} rows, {len(self.notices)} notices"

    def to_dataframe(self) -> pd.DataFrame:
        """A row for each window or event. Where the model has no answer it is NaN, with a `reason`."""
        return self._table.copy()

    def write(self, path: str | Path) -> None:
        """Write the table atomically.

        Args:
            path: The file, which is CSV unless it ends in .parquet or .jsonl.
        """
        write_table(self._table, Path(path))
