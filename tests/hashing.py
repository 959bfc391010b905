"""Runs a script under two values of PYTHONHASHSEED."""

import os
import subprocess
import sys


def outputs_under_two_hash_seeds(script):
    return [
        subprocess.check_output(
            [sys.executable, "-c", script],
            env={**os.environ, "PYTHONHASHSEED": seed, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        for seed in "12"
    ]
