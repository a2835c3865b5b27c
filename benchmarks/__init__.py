"""Speed and memory, beside the peers and beside itself. Run `python -m benchmarks` in the project's folder."""
