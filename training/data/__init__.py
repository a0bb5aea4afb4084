"""Labelled waveform sets on disk, read one trace at a time."""
