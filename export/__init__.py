"""From a checkpoint to a checked, published model version. Needs the `train` extra."""
