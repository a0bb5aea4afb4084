"""Does pre-training help SeisLM? Pre-trained against scratch at several shares of the labels, over seeds.

python benchmarks/seislm_labels.py runs/seislm-lean-pretrain data/weiyuan_desc

Every run has the same steps, and the two starts of a share and a seed see the same windows. A seed changes
the new weights and the windows, not the events. The same command goes on after a stop.
"""

import argparse
import json
from itertools import product
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure

from quakeserve.common.atomic import write_text_atomically
from quakeserve.common.figures import save_figure
from quakeserve.training.checkpoint import CheckpointRunner, load_checkpoint
from quakeserve.training.options import parse_options
from quakeserve.training.recipe import Recipe, read_recipe
from quakeserve.training.report import EvaluationRequest
from quakeserve.training.tasks.picking.evaluation import evaluate_with_three_tasks
from quakeserve.training.tasks.picking.sources import PickingData, TracePool, open_source
from quakeserve.training.trainer import train

RECIPE = Path(__file__).parent / "recipes" / "seislm-lean-labels.toml"
STARTS = ("pre-trained", "scratch")
PANELS = {
    "p_f1": "P picks, F1 at 0.1 s",
    "s_f1": "S picks, F1 at 0.1 s",
    "detection_auc": "Event or noise, AUC",
    "phase_auc": "P or S, AUC",
}


def labelled_traces(recipe: Recipe) -> int:
    data = parse_options(PickingData, recipe.data, "data")
    pool = TracePool([open_source(options, data) for options in data.sources], 100.0, validation=False)
    return int((~pool.column("is_noise")).sum())


def scores(folder: Path, test_set: Path, max_traces: int) -> dict[str, float]:
    """Kept beside the checkpoint, for as long as that and the test stay the same."""
    checkpoint = load_checkpoint(folder)
    test = [str(test_set.resolve()), max_traces, checkpoint.provenance["step"]]
    path = folder / "scores.json"
    if not path.exists() or json.loads(path.read_text())["test"] != test:
        request = EvaluationRequest((test_set,), {"max_traces": max_traces})
        tasks, picks, *_ = evaluate_with_three_tasks(CheckpointRunner(checkpoint), request).tables.values()
        found = tasks.set_index("method").loc["model"].astype(float).to_dict()
        found |= {f"{phase.lower()}_f1": f1 for phase, f1 in zip(picks.phase, picks.f1, strict=True)}
        write_text_atomically(path, json.dumps({"test": test, "scores": found}))
    return dict(json.loads(path.read_text())["scores"])


def figure_of(table: pd.DataFrame, title: str) -> Figure:
    figure = Figure(figsize=(3.3 * len(PANELS), 3.8), layout="constrained")
    ticks = table.groupby("percent").traces.first()
    for axes, (column, name) in zip(figure.subplots(1, len(PANELS)), PANELS.items(), strict=True):
        for colour, (start, rows) in enumerate(table.groupby("start")):
            axes.plot(rows.groupby("percent")[column].mean(), color=f"C{colour}", label=start)
            axes.plot(rows.percent, rows[column], "o", color=f"C{colour}", markersize=4, alpha=0.6)
        axes.set(title=name, xscale="log", xlabel="share of the events (traces)")
        axes.set_xticks(ticks.index, [f"{percent:g}%\n({count:,})" for percent, count in ticks.items()])
        axes.minorticks_off()
    figure.axes[0].legend()
    figure.suptitle(title)
    return figure


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("pretrained", type=Path, help="the pre-trained checkpoint")
    parser.add_argument("test_set", type=Path, help="a labelled set that neither training saw")
    parser.add_argument("--percents", type=float, nargs="+", default=[1, 5, 100])
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--max-traces", type=int, default=600)
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="of the recipe")
    parser.add_argument("--out", type=Path, default=Path("runs/seislm-labels"))
    arguments = parser.parse_args()

    rows = []
    for seed, percent, start in product(range(arguments.seeds), arguments.percents, STARTS):
        overrides = [*arguments.set, f"training.seed={seed}", f"data.event_fraction={percent / 100}"]
        if start == "pre-trained":
            overrides.append(f"init={arguments.pretrained}")
        recipe = read_recipe(str(RECIPE), overrides)
        folder = train(recipe, arguments.out / f"{start}-{percent:g}-{seed}")
        run = {"percent": percent, "traces": labelled_traces(recipe), "start": start, "seed": seed}
        rows.append(run | scores(folder, arguments.test_set, arguments.max_traces))
    table = pd.DataFrame(rows)
    write_text_atomically(arguments.out / "scores.csv", table.to_csv(index=False))
    title = f"SeisLM on {arguments.test_set.name}: each seed, and their mean"
    save_figure(figure_of(table, title), arguments.out / "seislm-labels.png")
    summary = table.groupby(["percent", "traces", "start"])[list(PANELS)].agg(["mean", "std"])
    print(summary.round(3).to_string())


if __name__ == "__main__":
    main()
