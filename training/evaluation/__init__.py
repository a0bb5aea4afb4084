"""Scoring a served model on real data, beside its baselines."""
