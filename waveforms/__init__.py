"""Waveforms, instruments and picks, with no knowledge of how a model runs."""
