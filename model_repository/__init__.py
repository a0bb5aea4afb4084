"""The bundled Triton repository. Its model folders are written by `quakeserve export`."""

from pathlib import Path

BUNDLED_REPOSITORY = Path(__file__).resolve().parent
