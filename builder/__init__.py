"""What `build.py` does: set-up, the site, the single file, the checks and the benchmarks."""
