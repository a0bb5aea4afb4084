"""The commands `export` and `import`."""

import os
import sys
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from quakeserve.common.errors import in_callers_terms, require_extra

if TYPE_CHECKING:
    from quakeserve.runtime.manifest import Manifest

DEFAULT_REPOSITORY = Path("models")

RepositoryOption = Annotated[Path, typer.Option(metavar="DIR", help="The repository to add a version to.")]
TargetOption = Annotated[
    Literal["openvino", "onnxruntime", "tensorrt"],
    typer.Option(help="OpenVINO for CPUs, the others for GPUs."),
]
FusedOption = Annotated[bool, typer.Option("--fused", help="One model instead of an ensemble of stages.")]
PicksOption = Annotated[
    bool, typer.Option(help="For a picker, also publish NAME-picks, which returns a table of picks.")
]

app = typer.Typer(no_args_is_help=True, help="Bring in weights that other projects trained.")

CheckpointOutOption = Annotated[Path, typer.Option("--out", metavar="DIR", help="The checkpoint to write.")]


def show_progress(message: str) -> None:
    print(in_callers_terms(message), file=sys.stderr)


def show_published(manifest: "Manifest", repository: Path) -> None:
    stages = ", ".join(f"{stage.name} ({stage.precisions[0]})" for stage in manifest.stages)
    print(f"Published {manifest.name} version {manifest.version} in {repository}: {stages}")


def export(
    checkpoint: Annotated[
        str, typer.Argument(metavar="CHECKPOINT", help="A checkpoint folder, or a bundled model's name.")
    ],
    repository: RepositoryOption = DEFAULT_REPOSITORY,
    name: Annotated[
        str | None,
        typer.Option(help="The name to serve it under; by default its family's, if that is no other task's."),
    ] = None,
    target: TargetOption = "openvino",
    precision: Annotated[
        Literal["auto", "fp32", "bf16", "int8", "fp16"],
        typer.Option(help="auto takes the fastest that keeps the accuracy."),
    ] = "auto",
    fused: FusedOption = False,
    data: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="DIR", help="A labelled set to calibrate and check on; the recipe's by default."
        ),
    ] = None,
    check_examples: Annotated[int, typer.Option(metavar="N", help="How many examples to check on.")] = 512,
    keep_checkpoint: Annotated[
        bool, typer.Option("--keep-checkpoint", help="Store the checkpoint in the repository too.")
    ] = False,
    picks: PicksOption = True,
) -> None:
    """Publish a checkpoint as a new model version, after checking it against PyTorch."""
    require_extra("train")
    from quakeserve.export.pipeline import ExportOptions
    from quakeserve.export.pipeline import export as run

    options = ExportOptions(
        name, target, precision, fused, data or (), check_examples, keep_checkpoint, picks
    )
    show_published(run(checkpoint, repository, options, show_progress), repository)


@app.command()
def seisbench(
    source: Annotated[
        str,
        typer.Argument(
            metavar="WEIGHTS",
            help="A .pt file with its .json beside it, or a published name such as PhaseNet:instance.",
        ),
    ],
    repository: RepositoryOption = DEFAULT_REPOSITORY,
    name: Annotated[
        str | None, typer.Option(help="The name to serve it under; phasenet or eqtransformer by default.")
    ] = None,
    target: TargetOption = "openvino",
    precision: Annotated[
        Literal["auto", "fp32", "bf16", "int8", "fp16"],
        typer.Option(help="auto takes the fastest that keeps the picks in --data, and fp32 without it."),
    ] = "auto",
    fused: FusedOption = False,
    data: Annotated[
        list[Path] | None,
        typer.Option(metavar="PATH", help="Waveforms with earthquakes to check on; they need no labels."),
    ] = None,
    check_examples: Annotated[int, typer.Option(metavar="N", help="How many windows to check on.")] = 512,
    picks: PicksOption = True,
) -> None:
    """Publish a SeisBench PhaseNet or EQTransformer, with its own preprocessing and thresholds."""
    require_extra("seisbench")
    from quakeserve.export.pipeline import ExportOptions
    from quakeserve.export.seisbench import import_seisbench

    options = ExportOptions(name, target, precision, fused, data or (), check_examples, picks=picks)
    with tempfile.TemporaryDirectory() as caches:
        # SeisBench loads Matplotlib, which would write a list of fonts to the home folder.
        os.environ.setdefault("MPLCONFIGDIR", caches)
        manifest = import_seisbench(source, repository, options, show_progress)
    show_published(manifest, repository)


@app.command()
def seismollm(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A .pth file from the authors' training code.")
    ],
    out: CheckpointOutOption,
    task: Annotated[
        Literal["picking", "polarity", "magnitude", "distance", "back_azimuth"],
        typer.Option(help="What it was trained for; the file does not say."),
    ],
    trained_on: Annotated[
        Literal["stead", "diting"],
        typer.Option(help="stead takes 6000 samples at 100 Hz, and diting 8192 at 50 Hz."),
    ],
) -> None:
    """Turn a checkpoint from SeisMoLLM's authors' code into one to export or fine-tune."""
    require_extra("train")
    from quakeserve.training.families.seismollm.family import import_seismollm

    import_seismollm(file, out, task, trained_on)
    print(f"Wrote {out}; `quakeserve export` publishes it.")


@app.command()
def seislm(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A .ckpt file, pre-trained or a picker.")],
    out: CheckpointOutOption,
) -> None:
    """Turn a checkpoint from SeisLM's authors' code into one to export or fine-tune."""
    require_extra("train")
    from quakeserve.training.families.seislm.family import import_seislm

    import_seislm(file, out)
    print(f"Wrote {out}; `quakeserve export` publishes it.")


@app.command()
def seisclip(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The encoders' state dict.")],
    out: CheckpointOutOption,
    classifier: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The state dict of their event classifier.")
    ] = None,
    classes: Annotated[
        list[str] | None,
        typer.Option("--class", metavar="NAME", help="Its classes in order, if not the authors' three."),
    ] = None,
) -> None:
    """Turn weights from SeisCLIP's authors' code into a checkpoint to export or fine-tune."""
    require_extra("train")
    from quakeserve.training.families.seisclip.family import import_seisclip

    import_seisclip(file, out, classifier, classes or ())
    print(f"Wrote {out}; `quakeserve export` publishes it.")
