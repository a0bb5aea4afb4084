"""Picks and events: every format, read and written in one place."""
