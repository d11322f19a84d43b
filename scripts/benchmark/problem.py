"""What the measuring needs to know of a problem. `clique.py`, `mcs.py` and `subgraph.py` each supply it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from .solvers import Solver


@dataclass(frozen=True)
class Answer:
    value: int
    proved: bool = True
    """If not, it is a lower bound."""

    def contradicts(self, lower: int, upper: float) -> bool:
        return upper < self.value or (self.proved and lower > self.value)


@dataclass(frozen=True)
class Instance:
    name: str
    paths: tuple[Path, ...]
    answer: Answer | None


class Task(Protocol):
    """An instance that has been read, without gss, so that answers can be tested against it."""

    def files(self, solver: Solver) -> Sequence[Path]: ...

    def is_witnessed(self, output: str, found: int) -> bool:
        """Whether gss printed a solution of this value."""

    def is_proved(self, solver: Solver, proof: Path, verdict: str, found: int) -> bool:
        """Whether a proof that VeriPB accepted with this output shows that the value is the optimum."""


@dataclass(frozen=True)
class Benchmark:
    """One question, put to each solver on each instance."""

    instances: list[Instance]
    solvers: list[Solver]
    """gss comes first."""
    prepare: Callable[[Instance, list[Solver], Path], Task]
    """Reads an instance, and writes to a scratch folder whatever these solvers need."""
    noun: str
    """What an instance is called."""
    objective: str
    """The key under which gss prints the answer."""
    question: str = ""
    """Benchmarks of one question must agree on an instance."""
    folder: str = ""
    """Where its results go, within the results folder."""
    is_brief: bool = False
    """Runs take milliseconds: time them more often, and with no gauge of memory in between."""
    shares_limit: bool = False
    """One time limit covers proving and checking together."""
