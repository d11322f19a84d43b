"""How to run a solver and read its answer, and where the programs are."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest
from pathlib import Path

from . import BenchmarkError

OURS = "gss"
STATUSES = {"true": 1, "false": 0, "aborted": 0}
"""Where the answer is a yes or a no: how many solutions a run has shown."""


def key_in(output: str, key: str) -> str | None:
    match = re.search(rf"^{key} = (.*)$", output, re.MULTILINE)
    return match[1] if match else None


def mapping_in(output: str) -> dict[int, int] | None:
    """None if it gives a vertex two images, or has names for numbers."""
    printed = key_in(output, "mapping") or ""
    mapping = {int(a): int(u) for a, u in re.findall(r"\((\d+) -> (\d+)\)", printed)}
    return mapping if len(mapping) == printed.count("->") else None


@dataclass(frozen=True)
class Solver:
    name: str
    program: tuple[str, ...]
    arguments: tuple[str, ...]
    """`{}` stands for the graphs."""
    answer_pattern: str
    proves: bool = False
    stops_itself: bool = False
    """It takes `--timeout`, and then prints `status = aborted`."""
    probe: tuple[str, ...] = ()
    """Arguments with which an interpreter succeeds only if the peer is installed in it."""
    file_flags: tuple[str, ...] = ()
    """One to stand before each graph."""
    proof_arguments: tuple[str, ...] = ()
    """What it needs beside `--prove`."""
    unreadable_line: str = ""
    """How a line of its models starts that must be cut before VeriPB reads them."""

    def command(self, graphs: Sequence[Path]) -> list[str]:
        at = self.arguments.index("{}")
        files = [word for words in zip_longest(self.file_flags, map(str, graphs)) for word in words if word]
        return [*self.program, *self.arguments[:at], *files, *self.arguments[at + 1 :]]

    def answer_in(self, output: str) -> int | None:
        found = re.findall(self.answer_pattern, output, re.MULTILINE)
        return int(STATUSES.get(found[-1], found[-1])) if found else None


def own_solver(arguments: tuple[str, ...], objective: str) -> Solver:
    program = Path(os.environ.get("GSS_BIN", "build/bin")).resolve() / "gss"
    if not program.is_file():
        raise BenchmarkError(f"{program}: gss has not been built")
    return Solver(OURS, (str(program),), arguments, rf"^{objective} = (\d+)", proves=True, stops_itself=True)


def confirms(solver: Solver, proof: Path, verdict: str, graphs: Sequence[Path], found: int) -> bool:
    """What VeriPB's verdict means depends on the model, so only `gss verify` can tie one of ours to the graphs."""
    if not re.search(r"^s VERIFIED", verdict, re.MULTILINE):
        return False
    if solver.name != OURS:
        return True
    command = [*solver.program, "verify", str(proof), *map(str, graphs)]
    run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace")
    if run.returncode == 0 and key_in(run.stdout, "verified") == "true" and solver.answer_in(run.stdout) == found:
        return True
    print(f"gss verify does not confirm {found}: {(run.stdout + run.stderr)[-300:]!r}", file=sys.stderr)
    return False


def _succeeds(command: list[str]) -> bool:
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True).returncode == 0


def find_peers(requests: list[str], known: Mapping[str, Solver | None], ours: Solver) -> list[Solver]:
    """Each request is NAME or NAME=COMMAND. A peer that is absent, or None in `known`, is left out, with a word."""
    peers = {}
    for request in requests:
        name, _, command = request.partition("=")
        if name not in known:
            raise BenchmarkError(f"there is no peer {name!r}: choose from {', '.join(known)}")
        if (peer := known[name]) is None:
            question = " ".join(word for word in ours.arguments if word != "{}")
            print(f"notice: {name} is left out: it has nothing like 'gss {question}'", file=sys.stderr)
            continue
        program, *words = shlex.split(command) or peer.program
        found = shutil.which(os.path.expanduser(program))
        if found is None:
            print(f"notice: {name} is absent, and left out: no program {program!r}", file=sys.stderr)
        elif Path(found).resolve().parent == Path(ours.program[0]).parent:
            print(f"notice: {name} is absent, and left out: {found} is gss's own", file=sys.stderr)
        elif peer.probe and not _succeeds([found, *words, *peer.probe]):
            print(f"notice: {name} is absent, and left out: it is not installed in {found}", file=sys.stderr)
        else:
            peers[name] = replace(peer, program=(os.path.abspath(found), *words))
    return list(peers.values())


def find_checker() -> str:
    found = shutil.which(os.environ.get("VERIPB") or "veripb")
    if found is None:
        raise BenchmarkError("no proof checker: put veripb on the PATH, or set VERIPB")
    return found
