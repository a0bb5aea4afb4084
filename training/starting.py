"""The network that a recipe starts from: fresh, pre-trained or taken from a checkpoint."""

from pathlib import Path

from quakeserve.common.errors import InputError
from quakeserve.training.checkpoint import DESCRIPTION_FILE, Checkpoint, load_checkpoint
from quakeserve.training.family import Network, get_family
from quakeserve.training.nn.lora import merge_lora
from quakeserve.training.options import merge_tables, parse_options
from quakeserve.training.recipe import Recipe


def _transfer(source: Network, target: Network, new_modules: tuple[str, ...], recipe: Recipe) -> None:
    """Copy the weights. Beside the `fresh` parts, only task heads may be new or of another shape."""
    offered, state = source.state_dict(), target.state_dict()
    for key, tensor in state.items():
        if key.split(".")[0] in recipe.fresh:
            continue
        if key in offered and offered[key].shape == tensor.shape:
            state[key] = offered[key]
        elif key.split(".")[0] not in new_modules:
            raise InputError(
                f"init: {recipe.init} has no {key} of shape {list(tensor.shape)}. Use its preset and sizes, "
                "or give the path of a checkpoint that has these."
            )
    target.load_state_dict(state)


def starting_checkpoint(recipe: Recipe, resumed: Path | None = None) -> Checkpoint:
    """`resumed` is the folder of a run of this recipe, whose weights the caller will load."""
    if recipe.init is None:
        return _build(recipe, None, pretrained=resumed is None)
    if resumed is not None and (resumed / DESCRIPTION_FILE).is_file():
        # What `init` names may have become another network since the run began.
        return _freeze(load_checkpoint(resumed), recipe)
    return _build(recipe, load_checkpoint(recipe.init), pretrained=bool(recipe.fresh))


def _build(recipe: Recipe, parent: Checkpoint | None, pretrained: bool) -> Checkpoint:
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
    _require_parts(checkpoint.network, recipe)
    if pretrained:
        family.load_pretrained(checkpoint.network, config)
    if parent is not None:
        merge_lora(parent.network)
        _transfer(parent.network, checkpoint.network, family.task_modules, recipe)
    if recipe.lora is not None:
        checkpoint.add_lora(recipe.lora)
    return _freeze(checkpoint, recipe)


def _require_parts(network: Network, recipe: Recipe) -> None:
    parts, nested = dict(network.named_children()), dict(network.named_modules())
    for key, names, known in (
        ("fresh", recipe.fresh, parts),
        ("training.freeze", recipe.training.freeze, nested),
        ("training.learning_rate_factors", recipe.training.learning_rate_factors, nested),
    ):
        for name in names:
            if not name or name not in known:
                raise InputError(f"{key}: there is no '{name}'; choose from {', '.join(parts)}.")


def _freeze(checkpoint: Checkpoint, recipe: Recipe) -> Checkpoint:
    for name in recipe.training.freeze:
        checkpoint.network.get_submodule(name).requires_grad_(False)
    return checkpoint
