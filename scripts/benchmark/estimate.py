"""Estimates the cost of a clique's certificate, from a random sample of its pieces.

The cubes form a tree. As in Knuth's estimator, a sampled cube stands for the inverse of its chance. At each depth a
fixed number are drawn, in favour of those with many candidates, and each is searched briefly or else cut. That gives
the work of the whole search. A few of the finished cubes are then proved and checked, for the price of that work.
"""

import bisect
import itertools
import json
import os
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gss import _native

from . import BenchmarkError, dimacs

SAMPLE_WORK = 80_000_000
"""A sampled cube that needs more is cut. Less makes proofs quicker to time, and less like those of a run."""

RUN_WORK = 2_000_000_000
"""The same in a run: `usual_most_work` in pieces/planner.cc."""

STEEPNESS = 10
"""A cube's cost is guessed to grow with this power of its candidates. A bad guess adds variance, and no bias."""


@dataclass
class Cube:
    literals: list[str]
    candidates: int
    """A bit for each."""
    parent: "Cube | None" = None
    weight: float = 1
    """How many cubes it stands for."""
    work: float = 0
    """Estimated, of itself alone."""
    children: int = 0
    guess: float = 1
    is_plain: bool = False


@dataclass(frozen=True)
class Estimate:
    cpu_seconds: float
    proof_bytes: float
    pieces: float
    depth: int
    seconds_per_work: float

    def describe(self, cores: int, per_task: float) -> str:
        """Each piece is two tasks. The cuts follow one another, and the longest piece ends the run."""
        busy = max(self.cpu_seconds / cores, 2 * self.pieces * per_task)
        seconds = busy + self.depth * RUN_WORK / 1e9 + RUN_WORK * self.seconds_per_work
        return (
            f"estimated: {self.cpu_seconds:.0f} CPU seconds ({self.cpu_seconds / 3600:.3g} core-hours), "
            f"{self.proof_bytes / 1e9:.0f} GB, {self.pieces:.0f} pieces; "
            f"on {cores} cores {seconds:.0f} seconds, a speed-up of {self.cpu_seconds / seconds:.0f}"
        )


def _draw(sizes: Sequence[float], count: int, chance: random.Random) -> dict[int, float]:
    """Systematic sampling in proportion to size. For each place that is drawn, the inverse of its chance."""
    ends = list(itertools.accumulate(sizes))
    step = ends[-1] / count
    start = chance.random()
    places = {bisect.bisect_right(ends, (start + i) * step) for i in range(count)}
    return {place: max(1, step / sizes[place]) for place in sorted(places)}


def _cpu_seconds() -> float:
    return sum(os.times()[:4])


class Sampler:
    def __init__(self, path: Path, job: dict[str, Any], omega: int, folder: str) -> None:
        lower = dimacs.read(path).lower
        self._rows = [
            row | sum(1 << u for u in range(v, len(lower)) if lower[u] >> v & 1) for v, row in enumerate(lower)
        ]
        self._worker = _native.Worker(json.dumps(job), [_native.read(path, {}, {})[0]])
        self._omega = omega
        self._folder = folder

    def estimate(self, seed: int, cubes: int, proofs: int) -> Estimate:
        chance = random.Random(seed)
        level = [Cube([], (1 << len(self._rows)) - 1)]
        leaves: list[Cube] = []
        inner: list[Cube] = []
        while level:
            children: list[Cube] = []
            for cube in level:
                report = self._perform("search", cube, SAMPLE_WORK)
                if report.get("score", 0) > self._omega:
                    raise BenchmarkError(f"the graph has a clique of {report['score']} vertices")
                if report["event"] == "cut":
                    children += self._children(cube, report["cut"])
                    inner.append(cube)
                else:
                    cube.work, cube.is_plain = report["work"], report.get("plain", False)
                    leaves.append(cube)
            children.sort(key=lambda child: child.guess)
            drawn = _draw([child.weight * child.guess for child in children], cubes, chance) if children else {}
            level = [children[place] for place in drawn]
            for place, factor in drawn.items():
                children[place].weight *= factor
        for cube in [*leaves, *reversed(inner)]:
            if cube.parent:
                cube.parent.work += cube.work * cube.weight / cube.parent.weight
        return self._priced(leaves, inner, proofs, chance)

    def _priced(self, leaves: list[Cube], inner: list[Cube], proofs: int, chance: random.Random) -> Estimate:
        leaves.sort(key=lambda cube: cube.work)
        work = sum(cube.weight * cube.work for cube in leaves)

        # A run cuts less deeply, so its pieces are more like the larger of these.
        drawn = _draw([cube.weight * cube.work**2 for cube in leaves], proofs, chance)
        start = _cpu_seconds()
        size = 0
        for place in drawn:
            self._perform("search", leaves[place], RUN_WORK)
            size += self._perform("prove", leaves[place], 2**62)["piece"]["bytes"]
        proved = sum(leaves[place].work for place in drawn)
        price = (_cpu_seconds() - start) / proved
        cut = [cube for cube in inner if cube.work > RUN_WORK]
        depth = max((sum(literal[0] != "~" for literal in cube.literals) + 1 for cube in cut), default=0)
        return Estimate(work * price, work * size / proved, 1 + sum(c.weight * c.children for c in cut), depth, price)

    def _children(self, cube: Cube, cut: str) -> Iterator[Cube]:
        """Of a chain. Its last cube, which a colouring settles, is left out."""
        literals, left = list(cube.literals), cube.candidates
        own = []
        for variable in cut.replace(".", "").split():
            v = int(variable[1:]) - 1
            left &= ~(1 << v)
            child = Cube([*literals, variable], left & self._rows[v], cube, cube.weight)
            child.guess = (1 + child.candidates.bit_count()) ** STEEPNESS
            own.append(child)
            literals.append(f"~{variable}")
        cube.children = len(own)
        yield from own

    def _perform(self, kind: str, cube: Cube, allowance: int) -> Any:
        piece = {"cube": " ".join(cube.literals), "bound": self._omega, "counts": [], "number": 0, "bytes": 0}
        piece |= {"model": "standard", "opb_sha256": "", "pbp_sha256": "", "plain": cube.is_plain}
        task = {"node": 0, "task": kind, "piece": piece, "allowance": allowance}
        return json.loads(self._worker.perform(json.dumps(task), self._folder, None))
