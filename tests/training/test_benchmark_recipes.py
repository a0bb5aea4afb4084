"""The recipes of the long runs, which no test can train."""

from pathlib import Path

import pytest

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
