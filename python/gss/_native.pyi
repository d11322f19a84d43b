from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ._keywords import Path

version: str

class Graph:
    vertex_count: int
    edge_count: int
    loop_count: int
    directed: bool
    has_vertex_labels: bool
    has_edge_labels: bool
    has_weights: bool
    def name(self, vertex: int, /) -> int | str: ...

class Stream:
    def __init__(
        self, problem: str, graphs: Sequence[Graph], options: dict[str, Any], names: Sequence[tuple[Any, ...]], /
    ) -> None: ...
    def next(self) -> tuple[list[Any], tuple[Any, ...] | None, dict[str, Any] | None]: ...

def build(parts: dict[str, Any], /) -> Graph: ...
def read(path: Path, options: Mapping[str, Any], recorded: Mapping[str, Any], /) -> tuple[Graph, list[str]]: ...
def manifest(name: Path, /) -> dict[str, Any]: ...
def picture(
    graphs: Sequence[Graph], names: Sequence[Callable[[int], bytes]], solution: Sequence[Any], caption: str, /
) -> str: ...
def write_picture(path: Path, inputs: Sequence[Graph], svg: str | None, /) -> None: ...
def solve(problem: str, graphs: Sequence[Graph], options: dict[str, Any], /) -> dict[str, Any]: ...
