"""Synthetic records of an earthquake at real or virtual stations."""
