"""The `quakeserve` command."""
