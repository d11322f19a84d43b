"""What the solvers return, and report on the way."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from functools import partial
from typing import Any, ClassVar, Literal, NamedTuple

from . import _native
from ._errors import InputError, MachineError
from ._graph import Graph
from ._keywords import Path


class Progress(NamedTuple):
    """How far a call has come. A field is None where the question has no such thing, or it is not known."""

    phase: Literal["searching", "proving", "checking"]
    best: int | None
    bound: int | None
    solution_count: int | None
    done: float | None
    """A rough estimate of the share of this phase that is done, from 0 to 1."""
    proof_bytes: int


@dataclass(frozen=True)
class _Picture:
    graphs: Sequence[Graph]
    solution: Sequence[Any]
    is_colouring: bool
    caption: str

    def svg(self) -> str:
        names: list[Callable[[int], bytes]] = [partial(_name_in, graph) for graph in self.graphs]
        return _native.picture(
            [graph._held for graph in self.graphs], names, self.solution, self.is_colouring, self.caption
        )


def _name_in(graph: Graph, place: int) -> bytes:
    return str(graph._vertex(place)).encode(errors="replace")


@dataclass(kw_only=True)
class Result:
    """The fields are the keys of the command line's JSON, and are None where that leaves one out."""

    status: Literal["solved", "infeasible", "aborted"]
    omega: int | None = None
    weight: int | None = None
    clique: list[Any] | None = None
    size: int | None = None
    edges: int | None = None
    mapping: dict[Any, Any] | None = None
    chromatic_number: int | None = None
    colouring: dict[Any, int] | None = None
    solution_count: int | None = None
    sizes: dict[int, int] | None = None
    lower_bound: int | None = None
    upper_bound: int | None = None
    nodes: int | None = None
    propagations: int | None = None
    runtime: int | None = None
    proof_model: str | None = None
    proof_log: str | None = None
    pieces: int | None = None
    pieces_done: int | None = None
    pieces_reused: int | None = None
    proof_bytes: int | None = None
    proof_manifest: str | None = None
    proof_kept: bool | None = None
    statement: str | None = None
    verified: bool = False

    _picture: ClassVar[_Picture | None] = None

    def __bool__(self) -> bool:
        """Whether there is a solution. A run that was stopped before it knew raises ValueError."""
        if self.status == "aborted":
            raise ValueError("the run was stopped, which means neither yes nor no: test its status")
        return self.status == "solved"

    def __repr__(self) -> str:
        known = (f"{key}={value!r}" for key, value in self.__getstate__().items() if value is not None)
        return f"Result({', '.join(known)})"

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def draw(self, path: Path) -> None:
        """Writes a picture of the answer to an SVG file. It needs Graphviz."""
        if self._picture is None:
            raise InputError("there is nothing to draw: a count has no one solution, and a copy has no graph")
        _native.write_picture(path, [graph._held for graph in self._picture.graphs], self._picture.svg())

    def _repr_svg_(self) -> str | None:
        """For notebooks, which show the text instead of None."""
        try:
            return self._picture.svg() if self._picture else None
        except MachineError:
            return None


def result_of(keys: dict[str, Any], graphs: Sequence[Graph]) -> Result:
    """From the library's keys, in which vertices are numbers."""
    caption = keys.pop("caption", None)
    solution = keys.get("clique", keys.get("mapping", keys.get("colouring", [])))
    if "clique" in keys:
        keys["clique"] = list(map(graphs[0]._vertex, solution))
    if "mapping" in keys:
        keys["mapping"] = {graphs[0]._vertex(a): graphs[1]._vertex(u) for a, u in solution}
    if "colouring" in keys:
        keys["colouring"] = dict(zip(graphs[0].vertices, (colour + 1 for colour in solution), strict=True))
    if "sizes" in keys:
        keys["sizes"] = {size: count for size, count in enumerate(keys["sizes"]) if count}
    result = Result(**keys)
    if caption is not None:
        vars(result)["_picture"] = _Picture(graphs, solution, "colouring" in keys, caption)
    return result
