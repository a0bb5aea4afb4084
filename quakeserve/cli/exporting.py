"""The commands `export` and `import`."""

import os
import shlex
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from quakeserve.common.atomic import scratch_folder
from quakeserve.common.errors import InputError, in_callers_terms, require_extra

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
ActivateOption = Annotated[
    bool, typer.Option("--activate", help="Make it active even if it is worse than the active version.")
]
InactiveOption = Annotated[bool, typer.Option("--inactive", help="Only stage it, for `rollout` to activate.")]
ImportPrecisionOption = Annotated[
    Literal["auto", "fp32", "bf16", "int8", "fp16"],
    typer.Option(help="auto takes the fastest that keeps the picks in --data, and fp32 without it."),
]
WaveformsOption = Annotated[
    list[Path] | None,
    typer.Option(metavar="PATH", help="Waveforms with earthquakes to check on; they need no labels."),
]
WindowCountOption = Annotated[int, typer.Option(metavar="N", help="How many windows to check on.")]

app = typer.Typer(no_args_is_help=True, help="Bring in weights that other projects trained.")

CheckpointOutOption = Annotated[Path, typer.Option("--out", metavar="DIR", help="The checkpoint to write.")]


def show_progress(message: str) -> None:
    print(in_callers_terms(message), file=sys.stderr)


def show_published(manifest: "Manifest", repository: Path) -> None:
    from quakeserve.runtime.repository import history

    name, version = manifest.name, manifest.version
    stages = ", ".join(f"{stage.name} ({stage.precisions[0]})" for stage in manifest.stages)
    print(f"Published {name} version {version} in {repository}: {stages}")
    if any((one.version, one.action) == (version, "staged") for one in history(repository, name)):
        rollout = shlex.join(["quakeserve", "rollout", name, "--repository", str(repository)])
        print(f"It is staged. Try it with --model-version {version}, and then: {rollout} --version {version}")


def _activation(activate: bool, inactive: bool) -> bool | None:
    if activate and inactive:
        raise InputError("Give --activate or --inactive, not both.")
    return activate if activate or inactive else None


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
    activate: ActivateOption = False,
    inactive: InactiveOption = False,
) -> None:
    """Publish a checkpoint as a new model version, after checking it against PyTorch."""
    require_extra("train")
    from quakeserve.export.pipeline import ExportOptions
    from quakeserve.export.pipeline import export as run

    options = ExportOptions(
        name,
        target,
        precision,
        fused,
        data or (),
        check_examples,
        keep_checkpoint,
        picks,
        _activation(activate, inactive),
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
    precision: ImportPrecisionOption = "auto",
    fused: FusedOption = False,
    data: WaveformsOption = None,
    check_examples: WindowCountOption = 512,
    picks: PicksOption = True,
    activate: ActivateOption = False,
    inactive: InactiveOption = False,
) -> None:
    """Publish a SeisBench PhaseNet or EQTransformer, with its own preprocessing and thresholds."""
    require_extra("seisbench")
    from quakeserve.export.pipeline import ExportOptions
    from quakeserve.export.seisbench import import_seisbench

    options = ExportOptions(
        name,
        target,
        precision,
        fused,
        data or (),
        check_examples,
        False,
        picks,
        _activation(activate, inactive),
    )
    with scratch_folder() as caches:
        # SeisBench loads Matplotlib, which would write a list of fonts to the home folder.
        os.environ.setdefault("MPLCONFIGDIR", str(caches))
        manifest = import_seisbench(source, repository, options, show_progress)
    show_published(manifest, repository)


def _graph_option(metavar: str | None, text: str) -> object:
    return typer.Option(metavar=metavar, help=text, rich_help_panel="How the picker was trained")


@app.command()
def onnx(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A picker as an ONNX graph.")],
    name: Annotated[str, typer.Option(help="The name to serve it under.")],
    rate: Annotated[float, _graph_option("HZ", "The sampling rate of its input.")],
    components: Annotated[str, _graph_option("ZNE", "The order of its input channels.")],
    labels: Annotated[
        str, _graph_option("PSN", "The order of its curves: P, S, N for noise, D for any other.")
    ],
    normalise: Annotated[
        Literal["peak", "std", "none"], _graph_option(None, "Demean each channel, and divide it by this.")
    ],
    jointly: Annotated[bool, _graph_option(None, "Divide all channels by one number.")] = False,
    highpass: Annotated[float | None, _graph_option("HZ", "Filter the data first.")] = None,
    lowpass: Annotated[float | None, _graph_option("HZ", "Filter the data first.")] = None,
    window_samples: Annotated[int | None, _graph_option("N", "For a graph that takes any length.")] = None,
    activation: Annotated[
        Literal["auto", "none", "softmax", "sigmoid"],
        _graph_option(None, "What turns its output into probabilities."),
    ] = "auto",
    p_threshold: Annotated[float, _graph_option("P", "The least probability of a P pick.")] = 0.3,
    s_threshold: Annotated[float, _graph_option("P", "The same for S.")] = 0.3,
    repository: RepositoryOption = DEFAULT_REPOSITORY,
    target: TargetOption = "openvino",
    precision: ImportPrecisionOption = "auto",
    fused: FusedOption = False,
    data: WaveformsOption = None,
    check_examples: WindowCountOption = 512,
    picks: PicksOption = True,
    activate: ActivateOption = False,
    inactive: InactiveOption = False,
) -> None:
    """Publish a picker from any framework, after trying it on an example earthquake."""
    require_extra("train")
    from quakeserve.export.onnx_picker import OnnxPicker, import_onnx
    from quakeserve.export.pipeline import ExportOptions

    picker = OnnxPicker(
        rate,
        components,
        labels,
        normalise,
        jointly,
        highpass,
        lowpass,
        window_samples,
        activation,
        p_threshold,
        s_threshold,
    )
    options = ExportOptions(
        name,
        target,
        precision,
        fused,
        data or (),
        check_examples,
        False,
        picks,
        _activation(activate, inactive),
    )
    show_published(import_onnx(file, repository, picker, options, show_progress), repository)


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
