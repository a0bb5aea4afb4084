"""One `quakeserve dataset` feeds every recipe for users, and each family then answers its command."""

import io
from pathlib import Path

import numpy as np
import obspy
import pandas as pd
import pytest
import torch
from obspy.core import event as quakeml
from obspy.core.inventory import Channel, InstrumentSensitivity, Inventory, Network, Response, Station
from typer.testing import CliRunner

from quakeserve.catalogues.pick_tables import read_picks
from quakeserve.cli.main import app
from quakeserve.common.errors import QuakeserveWarning
from quakeserve.common.geography import distance_km
from quakeserve.common.tables import write_table
from quakeserve.server.local import LocalRunner
from quakeserve.training.checkpoint import load_checkpoint
from quakeserve.training.evaluator import evaluate
from quakeserve.training.family import as_tensors, fixed_examples, get_family, stack_examples
from quakeserve.training.options import merge_tables
from quakeserve.training.recipe import read_recipe, shipped_recipes
from quakeserve.training.report import EvaluationRequest
from support.made_networks import EVENT, ORIGIN, PLACES, velocity

EVENTS, MAINSHOCK, STATIONS, GAIN = 11, 5, 4, 1e9
FOR_USERS = [name for name, path in shipped_recipes().items() if path.parent.name == "recipes"]
AT_ONE_EVENT = ["archive/0.mseed", "--inventory", "stations.xml", "--time", str(ORIGIN)]
SOURCE = ["--event", "45,10,5,2"]


def run(*arguments):
    result = CliRunner().invoke(app, list(arguments), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def write_event(folder, number, rng):
    """Its waveforms from 10 s before the origin to 70 s after, and its entry in the catalogue."""
    time = ORIGIN + 3600 * number
    event = np.array(EVENT) + rng.uniform(-1, 1, 4) * [0.03, 0.03, 2, 0.5] + [0, 0, 0, number == MAINSHOCK]
    stream = obspy.Stream()
    picks = []
    for station, place in enumerate(PLACES[:STATIONS]):
        motion = np.hstack([velocity(event, place, rng), rng.normal(0, 1e-8, (3, 5000))])
        header = {"network": "XX", "station": f"S{station}", "sampling_rate": 100, "starttime": time - 10}
        for component, samples in zip("ZNE", (motion * GAIN).astype(np.int32), strict=True):
            stream += obspy.Trace(samples, {**header, "channel": f"HH{component}"})
        range_km = float(np.hypot(distance_km(event[:2], place), event[2]))
        codes = quakeml.WaveformStreamID("XX", f"S{station}", "", "HHZ")
        for phase, speed_km_s in (("P", 5.5), ("S", 3.2)):
            picks.append(quakeml.Pick(time=time + range_km / speed_km_s, phase_hint=phase, waveform_id=codes))
    stream.write(folder / f"{number}.mseed", "MSEED")
    plane = quakeml.NodalPlane(strike=0, dip=45, rake=[90, -90][number % 2])
    return quakeml.Event(
        resource_id=f"smi:local/{number}",
        event_type="landslide" if number == MAINSHOCK else ["earthquake", "quarry blast"][number % 2],
        picks=picks,
        origins=[quakeml.Origin(time=time, latitude=event[0], longitude=event[1], depth=1000 * event[2])],
        magnitudes=[quakeml.Magnitude(mag=event[3])],
        focal_mechanisms=[quakeml.FocalMechanism(nodal_planes=quakeml.NodalPlanes(nodal_plane_1=plane))],
    )


@pytest.fixture(scope="module")
def centre(tmp_path_factory):
    folder = tmp_path_factory.mktemp("centre")
    (folder / "archive").mkdir()
    rng = np.random.default_rng(0)
    events = [write_event(folder / "archive", number, rng) for number in range(EVENTS)]
    obspy.Catalog(events).write(folder / "catalogue.xml", "QUAKEML")
    response = Response(instrument_sensitivity=InstrumentSensitivity(GAIN, 5, "M/S", "COUNTS"))
    axes = {"Z": (0, -90), "N": (0, 0), "E": (90, 0)}
    stations = [
        Station(
            f"S{number}",
            *place,
            0,
            [Channel(f"HH{c}", "", *place, 0, 0, *axes[c], response=response) for c in axes],
        )
        for number, place in enumerate(PLACES[:STATIONS])
    ]
    Inventory([Network("XX", stations)]).write(str(folder / "stations.xml"), "STATIONXML")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        printed = run("dataset", "archive", "--picks", "catalogue.xml", "--inventory", "stations.xml")
        assert f"Wrote {EVENTS * STATIONS} traces" in printed
        assert f"a PGA: {EVENTS * STATIONS}" in printed
        yield folder


@pytest.mark.parametrize("name", FOR_USERS)
def test_each_recipe_for_users_finds_its_examples_in_the_set(centre, name):
    recipe = read_recipe(name)
    family = get_family(recipe.family)
    if recipe.preset is None:
        start = load_checkpoint(recipe.init).config.model_dump()
        config = family.config_type.model_validate(merge_tables(start, recipe.model))
    else:
        config = family.configure(recipe.preset, recipe.model)
    data = family.data_options(config, recipe.data)
    config = family.fitted(config, data)
    datasets = family.datasets(config, data)
    assert len(datasets.validation) > 0
    batch = as_tensors(stack_examples(fixed_examples(datasets.training, 2)))
    with torch.no_grad():
        # The papers' own sizes are for a GPU, and other tests run them.
        losses = {} if str(recipe.preset).startswith("paper") else family.losses(family.build(config), batch)
    assert all(loss.isfinite() for loss in losses.values())


def table(text):
    return pd.read_csv(io.StringIO(text))


def picks_were_made(printed):
    return set(table(printed).station) <= {f"XX.S{number}." for number in range(STATIONS)} and len(
        table(printed)
    )


COMMANDS = {
    "seismollm-finetune": (["pick", "archive/0.mseed", "--p-threshold", "0.01"], picks_were_made),
    "seislm-picking": (["pick", "archive/0.mseed", "--p-threshold", "0.001"], picks_were_made),
    "seisclip-classifier": (
        ["classify", *AT_ONE_EVENT],
        lambda printed: (
            len(table(printed)) == STATIONS and "quarry" in printed and "landslide" not in printed
        ),
    ),
    "seisclip-locator": (
        ["locate", *AT_ONE_EVENT],
        # After two steps its depth is worse than a constant.
        lambda printed: table(printed).station_count[0] == STATIONS and table(printed).depth_km.isna().all(),
    ),
    "quakeformer-compact": (
        ["shaking", *SOURCE, "--sites", "stations.xml"],
        # The equation alone puts it within a factor of three of the set's own.
        lambda printed: (
            1 / 3
            < table(printed).pga_gal.median() / pd.read_csv("dataset/metadata.csv").trace_pga_gal.median()
            < 3
        ),
    ),
    "diffusion-compact": (
        ["generate", *SOURCE, "--stations", "stations.xml", "--out", "made.mseed"],
        lambda _: len(obspy.read("made.mseed")) == 3 * STATIONS,
    ),
}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_family_goes_from_the_set_through_train_and_export_to_its_command(centre, name):
    brief = ["steps=2", "batch_size=2", "validation_examples=2", "precision=fp32", "threads=1"]
    run("train", name, *(f"--set=training.{one}" for one in brief))
    model = ["--repository", "models"]
    run("export", f"runs/{name}", *model, "--name", name, "--precision", "fp32", "--check-examples", "2")
    command, is_answer = COMMANDS[name]
    printed = run(*command, *model, "--model", name)
    assert is_answer(printed), printed
    if name in ("seisclip-locator", "quakeformer-compact"):
        scores = run("evaluate", f"runs/{name}", *model, "--model", name)
        assert scores.startswith(f"Model: {name} version 1, in {Path('models').name}")
        with pytest.warns(QuakeserveWarning, match="was trained on"):
            evaluate(LocalRunner(name, Path("models")), EvaluationRequest((Path("dataset"),)))


@pytest.mark.parametrize(
    ("written", "given"),
    [
        ("found.csv", ["--picks", "found.arrivals.csv", "--events", "found.csv"]),
        ("found.xml", ["--picks", "found.xml"]),
        ("found.scml", ["--picks", "found.scml"]),
    ],
)
def test_a_catalogue_from_associate_makes_a_set(centre, tmp_path, written, given):
    picks, _ = read_picks("catalogue.xml")
    first_event = picks[:8].assign(time=pd.to_datetime(picks.time_ns[:8]), probability=0.9)
    write_table(first_event[["station", "phase", "time", "probability"]], tmp_path / "picks.csv")
    run("associate", str(tmp_path / "picks.csv"), "--inventory", "stations.xml", "--out", written)
    run("dataset", "archive/0.mseed", *given, "--inventory", "stations.xml", "--out", str(tmp_path / "set"))
    made = pd.read_csv(tmp_path / "set/metadata.csv")
    true = pd.read_csv("dataset/metadata.csv").query("source_id == 'smi:local/0'")
    assert made.path_ep_distance_km.tolist() == pytest.approx(true.path_ep_distance_km.tolist(), abs=2)
    assert made.source_depth_km.between(0, 15).all()
    assert set(made.trace_p_status) == {"model-labelled"}


def test_the_recipes_of_the_bundled_models_keep_their_names_beside_their_cards():
    tasks = ("pretrain", "pretrain-600", "all-sets", "event-type", "event-type-worldwide", "location")
    of_seisclip = [f"seisclip-{name}" for name in tasks]
    of_quakeformer = [f"quakeformer-{name}" for name in ("california", "california-2", "europe")]
    of_pickers = ["seismollm-compact", "seismollm-lean", "seislm-lean-pretrain", "seislm-lean-picking"]
    for name in (*of_pickers, *of_quakeformer, *of_seisclip):
        assert (shipped_recipes()[name].parent / "MODEL_CARD.md").is_file()
