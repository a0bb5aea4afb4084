"""Model repositories, the CPU engine and the Triton server."""
