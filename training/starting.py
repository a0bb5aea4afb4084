"""The network that a recipe starts from: fresh, pre-trained or taken from a checkpoint."""

from contextlib import suppress
from pathlib import Path

from quakeserve.common.errors import InputError
from quakeserve.common.notices import warn
from quakeserve.training.checkpoint import DESCRIPTION_FILE, Checkpoint, checkpoint_versions, load_checkpoint
from quakeserve.training.family import Network, get_family
from quakeserve.training.nn.lora import merge_lora
from quakeserve.training.options import merge_tables, parse_options
from quakeserve.training.recipe import Recipe


def _transfer(source: Network, target: Network, new_modules: tuple[str, ...], name: str) -> None:
    """Copy the weights. Only a family's task heads may be new or of another shape."""
    offered, state = source.state_dict(), target.state_dict()
    for key, tensor in state.items():
        if key in offered and offered[key].shape == tensor.shape:
            state[key] = offered[key]
        elif key.split(".")[0] not in new_modules:
            raise InputError(
                f"init: {name} has no {key} of shape {list(tensor.shape)}. Use its preset and sizes."
            )
    target.load_state_dict(state)


def starting_checkpoint(recipe: Recipe, resumed: Path | None = None) -> Checkpoint:
    """`resumed` is the folder of a run of this recipe, whose weights the caller will load."""
    if recipe.init is None:
        return _build(recipe, None, pretrained=resumed is None)
    if resumed is not None and (resumed / DESCRIPTION_FILE).is_file():
        # What `init` names may have become another network since the run began.
        return _freeze(load_checkpoint(resumed), recipe)
    current, *earlier = checkpoint_versions(recipe.init)
    try:
        return _build(recipe, load_checkpoint(current))
    except InputError:
        # A recipe that was written for an earlier release may give the sizes of the model bundled then.
        for folder in earlier:
            with suppress(InputError):
                checkpoint = _build(recipe, load_checkpoint(folder))
                version = folder.parent.name
                warn(f"Starting from version {version} of {recipe.init}: the recipe fits no later one.")
                return checkpoint
        raise


def _build(recipe: Recipe, parent: Checkpoint | None, pretrained: bool = False) -> Checkpoint:
    family = get_family(recipe.family)
    if parent is not None and parent.family is not family:
        raise InputError(f"init: {recipe.init} is a {parent.family.name} checkpoint, not {family.name}.")
    if parent is not None and recipe.preset is None:
        config = parse_options(
            family.config_type, merge_tables(parent.config.model_dump(), recipe.model), "model"
        )
    else:
        config = family.configure(recipe.preset or "", recipe.model)
    config = family.fitted(config, family.data_options(config, recipe.data))
    checkpoint = Checkpoint(family, config, family.build(config))
    if parent is not None:
        merge_lora(parent.network)
        _transfer(parent.network, checkpoint.network, family.task_modules, str(recipe.init))
    elif pretrained:
        family.load_pretrained(checkpoint.network, config)
    if recipe.lora is not None:
        checkpoint.add_lora(recipe.lora)
    return _freeze(checkpoint, recipe)


def _freeze(checkpoint: Checkpoint, recipe: Recipe) -> Checkpoint:
    modules = dict(checkpoint.network.named_modules())
    for name in recipe.training.freeze:
        if not name or name not in modules:
            choices = ", ".join(child for child, _ in checkpoint.network.named_children())
            raise InputError(f"training.freeze: there is no '{name}'; choose from {choices}.")
        modules[name].requires_grad_(False)
    return checkpoint
