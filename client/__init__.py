"""Picking streams, archives and live feeds, in process or over gRPC."""
