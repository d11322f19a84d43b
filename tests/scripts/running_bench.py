"""Runs the benchmark script, and reads its results."""

import csv
import sys

from programs import BIN, ROOT, run, veripb


def bench(*words, status=0, **variables):
    env = {"PYTHONPATH": str(ROOT / "scripts"), "GSS_BIN": str(BIN), "VERIPB": veripb()} | variables
    return run("-m", "benchmark", "--repeat", 1, "--out", "out", *words, program=sys.executable, env=env, status=status)


def rows(folder="."):
    with open(f"out/{folder}/results.csv", newline="") as file:
        return {(row["instance"], row["solver"]): row for row in csv.DictReader(file)}
