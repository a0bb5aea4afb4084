"""What `quakeserve evaluate` asks of a family, and what it gets back."""

import json
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.errors import InputError, in_callers_terms
from quakeserve.common.figures import save_figure
from quakeserve.common.outputs import text_table
from quakeserve.runtime.manifest import Runner
from quakeserve.training.data.splits import TrainedEvents
from quakeserve.training.options import OptionsT, parse_options

REPORT_FORMAT_VERSION = 1
COMMON_OPTIONS = {"root", "trained_events"}  # every family takes these


@dataclass(frozen=True)
class EvaluationRequest:
    paths: tuple[Path, ...]  # data sets, continuous waveforms, or a recipe whose held-out events are meant
    options: Mapping[str, Any] = field(default_factory=dict)  # the family's own, from the command line
    on_progress: Callable[[int, int], None] = lambda done, total: None
    trained: TrainedEvents = field(default_factory=TrainedEvents)  # not to be scored, in plain sets

    def parse(self, kind: type[OptionsT]) -> OptionsT:
        """The family's own options."""
        own = {key: value for key, value in self.options.items() if key not in COMMON_OPTIONS}
        return parse_options(kind, own, "option")

    def unseen_by(self, runner: Runner) -> "EvaluationRequest":
        """The request without the events that this model was trained on, unless an option asks for them."""
        wanted = self.options.get("trained_events", False)
        if not isinstance(wanted, bool):
            raise InputError("The option trained_events is true or false.")
        trained = TrainedEvents.of(runner.manifest.provenance)
        return self if wanted else replace(self, trained=self.trained | trained)


@dataclass
class Report:
    tables: dict[str, pd.DataFrame]  # by title
    notes: list[str] = field(default_factory=list)
    figure: Figure | None = None

    def to_text(self) -> str:
        parts = []
        for title, table in self.tables.items():
            if len(table):
                is_text = [not pd.api.types.is_numeric_dtype(kind) for kind in table.dtypes]
                left = [*is_text, False].index(False)
                rows = text_table(list(table.columns), table.itertuples(index=False), left=left, decimals=3)
                parts.append(f"{title}\n{rows}")
        if self.notes:
            parts.append(in_callers_terms("\n".join(self.notes)))
        return "\n\n".join(parts)

    def write_json(
        self, path: Path, model: Mapping[str, Any], compared_with: Mapping[str, Any] | None = None
    ) -> None:
        def plain(value: Any) -> Any:
            return None if isinstance(value, float) and not math.isfinite(value) else value

        tables = {
            title: [{key: plain(value) for key, value in row.items()} for row in table.to_dict("records")]
            for title, table in self.tables.items()
        }
        report = {
            "format_version": REPORT_FORMAT_VERSION,
            "model": model,
            **({} if compared_with is None else {"compared_with": compared_with}),
            "tables": tables,
            "notes": self.notes,
        }
        write_text_atomically(path, json.dumps(report, indent=1) + "\n")

    def write_plot(self, path: Path) -> None:
        if self.figure is None:
            raise InputError("There is nothing to plot, since no answer has a reference value.")
        save_figure(self.figure, path)
