"""What `quakeserve bench` measures, and how it judges a regression."""
