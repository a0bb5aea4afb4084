"""The recipes of the long runs, which no test can train."""

import json
import re
from pathlib import Path

import pytest

from quakeserve.model_repository import BUNDLED_REPOSITORY
from quakeserve.training.family import get_family
from quakeserve.training.recipe import read_recipe, shipped_recipes

FOLDER = Path(__file__).parents[2] / "benchmarks" / "recipes"
RECIPES = {path.stem: path for path in sorted(FOLDER.glob("*.toml"))}
RECIPES |= {name: shipped_recipes()[name] for name in ("seislm-lean-picking", "seislm-lean-pretrain")}
NEVER_IN_A_BUNDLED_MODEL = ("weiyuan", "ridgecrest")  # non-commercial, and test only


def data_of(name):
    recipe = read_recipe(str(RECIPES[name]))
    family = get_family(recipe.family)
    # Without a preset, the model is that of another run.
    config = family.configure(recipe.preset, recipe.model) if recipe.preset else family.configure("compact")
    return family.data_options(config, recipe.data)


@pytest.mark.parametrize("name", RECIPES)
def test_a_recipe_is_valid_and_reads_no_set_that_it_may_not(name):
    text = data_of(name).model_dump_json()
    assert '"/' not in text
    assert [word for word in NEVER_IN_A_BUNDLED_MODEL if word in text and word not in name] == []


def test_seislm_holds_out_the_same_events_in_pretraining_and_in_fine_tuning():
    def held_out(data):
        return {
            source.path: (source.validation_fraction, source.validation_events, data.validation_fraction)
            for source in data.sources
        }

    assert (
        held_out(data_of("seislm-lean-picking")).items() <= held_out(data_of("seislm-lean-pretrain")).items()
    )


def test_no_recipe_names_a_folder_outside_the_repository():
    texts = {path: path.read_text() for path in (*shipped_recipes().values(), *FOLDER.parent.rglob("*.toml"))}
    for path in BUNDLED_REPOSITORY.glob("*/*/checkpoint/checkpoint.json"):
        texts[path] = json.dumps(json.loads(path.read_text())["provenance"])
    assert [path for path, text in texts.items() if re.search(r'"(\.\.|/|~)|\.\./|shared/', text)] == []
