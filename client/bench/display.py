"""Results and comparisons as text, as Markdown and as a plot."""

import re
from pathlib import Path
from typing import Any

from quakeserve.client.bench.results import Latency, ModelComparison, Result, Side, Subject
from quakeserve.client.bench.run import OUTSIDE_THE_STAGES
from quakeserve.client.bench.timing import slowdown
from quakeserve.common.figures import save_figure
from quakeserve.common.outputs import text_table

_QUANTILES = ("p50", "p95", "p99")
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00")

_HEADER = ("Stage", "Old ms", "New ms", "Change ms")


def _quantiles(latency: Latency | None) -> list[float | None]:
    return [getattr(latency, f"{name}_ms", None) for name in _QUANTILES]


def describe_subject(subject: Subject) -> str:
    route = f"through Triton's {subject.backend} backend" if subject.backend else subject.through
    return f"{subject.model} version {subject.version}, {route}"


def _title(result: Result) -> str:
    return f"{describe_subject(result.subject)}; {result.machine.cpu}, cores: {result.machine.cores}"


def _stage_rest_ms(result: Result) -> float:
    """What a request spends outside its stages: the network, scheduling and checks."""
    inside_ms = sum(s.compute_ms + (s.queue_ms or 0) + (s.copy_ms or 0) for s in result.stages)
    return max(result.latency.mean_ms - inside_ms, 0.0)


def result_text(result: Result, baseline: Result | None = None) -> str:
    subject = result.subject
    latency = result.latency
    inputs = [f"{name} {subject.input_shapes[name]}: {what}" for name, what in subject.input_origins.items()]
    rows: list[list[object]] = [
        ["one at a time", 1, latency.requests, 0, 1000 / latency.mean_ms, *_quantiles(latency)]
    ]
    for load in filter(None, [result.fixed_rate, *result.throughput]):
        label = f"concurrency {load.concurrency}" if load.concurrency else f"{load.offered_per_s:g} a second"
        answered = load.latency.requests if load.latency else 0
        rows.append(
            [label, load.batch_size, answered, load.failures, load.rows_per_s, *_quantiles(load.latency)]
        )
    header = ["Load", "Batch", "Answered", "Failed", "Rows/s", *(f"{name} ms" for name in _QUANTILES)]
    parts = ["\n".join([_title(result), *inputs]), text_table(header, rows)]
    if result.stages:
        header = ["Stage", "Precision", "Mean ms"]
        rows = [[s.name, "/".join(subject.precisions[s.name]), s.compute_ms] for s in result.stages]
        if subject.through == "Triton":
            header += ["Queue ms", "Copy ms"]
            rows = [[*row, s.queue_ms, s.copy_ms] for row, s in zip(rows, result.stages, strict=True)]
            rows.append(["gRPC and the rest", None, _stage_rest_ms(result), None, None])
        parts.append(text_table(header, rows))
    notes = [f"Peak memory of this process: {result.peak_memory_mb:,.0f} MB"]
    if result.server_memory_mb is not None:
        notes.append(f"Server: {result.server_memory_mb:,.0f} MB, ready in {result.server_ready_s:.1f} s")
    if baseline:
        notes.append(f"Time against the baseline: {slowdown(result.relative, baseline):+.1%}")
        if baseline.machine.cpu != result.machine.cpu:
            notes.append(f"The baseline is from another CPU ({baseline.machine.cpu}), so trust that less.")
    return "\n\n".join([*parts, "\n".join(notes)])


def plot_result(result: Result, path: Path, target_ms: float | None = None) -> None:
    from matplotlib.figure import Figure

    panels = [_plot_latency]
    if result.stages:
        panels.append(_plot_stages)
    if result.throughput:
        panels.append(_plot_throughput)
    figure = Figure(figsize=(max(4.3 * len(panels), 10), 3.8), layout="constrained")
    figure.suptitle(_title(result), parse_math=False)
    for panel, axes in zip(panels, figure.subplots(1, len(panels), squeeze=False)[0], strict=True):
        axes.spines[["top", "right"]].set_visible(False)
        panel(axes, result)
    if target_ms is not None:
        figure.axes[0].axhline(target_ms, color="0.3", linestyle="--", linewidth=1, label="target")
    figure.axes[0].legend(frameon=False, loc="upper left")
    save_figure(figure, path)


def _plot_latency(axes: Any, result: Result) -> None:
    series = {"one at a time": result.latency}
    if result.fixed_rate and result.fixed_rate.latency:
        series[f"{result.fixed_rate.offered_per_s:.0f} a second"] = result.fixed_rate.latency
    width = 0.8 / len(series)
    for index, (label, latency) in enumerate(series.items()):
        places = [place + (index + 0.5) * width - 0.4 for place in range(len(_QUANTILES))]
        bars = axes.bar(places, _quantiles(latency), 0.94 * width, label=label, color=_COLOURS[index])
        axes.bar_label(bars, fmt="%.3g", fontsize=8)
    axes.set_xticks(range(len(_QUANTILES)), _QUANTILES)
    axes.margins(y=0.3)
    axes.set(title="Latency at batch 1", ylabel="ms")


def _plot_stages(axes: Any, result: Result) -> None:
    times_ms = {stage.name: stage.compute_ms for stage in result.stages}
    if result.subject.through == "Triton":
        times_ms["queues, copies"] = sum((s.queue_ms or 0) + (s.copy_ms or 0) for s in result.stages)
        times_ms["gRPC, the rest"] = _stage_rest_ms(result)
    axes.bar_label(
        axes.barh(*zip(*times_ms.items(), strict=True), color=_COLOURS[0]), fmt=" %.2f", fontsize=8
    )
    axes.invert_yaxis()
    axes.margins(x=0.15)
    axes.set(title="Mean time by stage", xlabel="ms")


def _plot_throughput(axes: Any, result: Result) -> None:
    axes.set_prop_cycle(color=_COLOURS)
    for callers in sorted({load.concurrency or 0 for load in result.throughput}):
        points = sorted((x.batch_size, x.rows_per_s) for x in result.throughput if x.concurrency == callers)
        axes.plot(*zip(*points, strict=True), marker="o", label=str(callers))
    sizes = sorted({load.batch_size for load in result.throughput})
    axes.set_xscale("log", base=2)
    axes.set_xticks(sizes, map(str, sizes))
    axes.minorticks_off()
    axes.set_ylim(0, 1.1 * max(load.rows_per_s for load in result.throughput) or 1)
    axes.set(title="Throughput", xlabel="batch size", ylabel="rows a second")
    axes.legend(title="concurrency", frameon=False)


# A comparison for a terminal, and in Markdown for the summary of a CI job.


def verdict_text(comparison: ModelComparison) -> str:
    ratio = comparison.ratio
    text = (
        f"A request's time has changed by {ratio.estimate - 1:+.1%} ({ratio.confidence:.0%} confidence "
        f"interval {ratio.low - 1:+.1%} to {ratio.high - 1:+.1%}), where {comparison.max_slowdown:+.1%} is "
        "allowed."
    )
    if comparison.slowed_stage == OUTSIDE_THE_STAGES:
        return f"{text} The time grew most outside the stages."
    if comparison.slowed_stage:
        return f"{text} The stage '{comparison.slowed_stage}' slowed most."
    return text


def _rows(comparison: ModelComparison) -> list[tuple[str, float | None, float | None, str]]:
    times = [(stage.name, stage.old_ms, stage.new_ms) for stage in comparison.stages]
    times.append(("whole request", comparison.old.median_ms, comparison.new.median_ms))
    return [(name, old, new, f"{(new or 0) - (old or 0):+z.2f}") for name, old, new in times]


def _conditions(comparison: ModelComparison) -> str:
    machine = comparison.machine
    return f"Medians of {comparison.rounds} rounds at batch 1; {machine.cpu}, cores: {machine.cores}"


def _origin(side: Side) -> str:
    return f"{describe_subject(side.subject)}, from {side.label}"


def comparison_text(comparison: ModelComparison) -> str:
    sides = f"New: {_origin(comparison.new)}\nOld: {_origin(comparison.old)}\n{_conditions(comparison)}"
    verdict = f"{comparison.verdict.capitalize()}. {verdict_text(comparison)}"
    return "\n\n".join([sides, text_table(_HEADER, _rows(comparison)), verdict])


def _plain(text: str) -> str:
    """A path or a name must not be read as Markdown or HTML."""
    return re.sub(r"[\\`*_\[\]<>|&~$@#]", r"\\\g<0>", " ".join(text.split()))


def comparison_markdown(comparison: ModelComparison) -> str:
    def cell(value: str | float | None) -> str:
        return f"{value:.2f}" if isinstance(value, float) else _plain(value or "")

    rows = [_HEADER, ("---", "---:", "---:", "---:"), *_rows(comparison)]
    lines = [
        f"### Speed of {_plain(comparison.new.subject.model)}: {comparison.verdict}",
        "",
        _plain(verdict_text(comparison)),
        "",
        *(f"| {' | '.join(map(cell, row))} |" for row in rows),
        "",
        f"- New: {_plain(_origin(comparison.new))}",
        f"- Old: {_plain(_origin(comparison.old))}",
        f"- {_plain(_conditions(comparison))}",
    ]
    return "\n".join(lines) + "\n"
