"""Model families, data sets and the trainer. Needs the `train` extra."""
