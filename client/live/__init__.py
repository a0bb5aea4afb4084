"""Picking a SeedLink feed as it arrives. The public face of this is `quakeserve live`."""
