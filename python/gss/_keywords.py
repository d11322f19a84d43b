"""The keywords of each function. They are the command line's options, with `_` for `-`."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypedDict

if TYPE_CHECKING:
    from ._result import Progress

Path: TypeAlias = str | os.PathLike[str]
Model: TypeAlias = Literal["auto", "standard", "compact"]

PerVertex: TypeAlias = str | int | Mapping[Any, Any] | Iterable[Any] | None
"""An attribute or a file's column, or the values themselves: by vertex, or in the vertices' order."""


class Reading(TypedDict, total=False):
    vertex_label: PerVertex
    edge_label: str | int | None
    weight: PerVertex
    directed: bool | None
    hydrogens: bool
    format: str
    record: int | None
    header: bool | None
    title_lines: int | None
    encoding: str | None
    ignore_edge_count: bool


class FirstAndSecond(TypedDict, total=False):
    first_format: str
    second_format: str
    first_record: int
    second_record: int


class PatternAndTarget(TypedDict, total=False):
    pattern_format: str
    target_format: str
    pattern_record: int
    target_record: int


class Running(Reading, total=False):
    threads: int
    on_progress: "Callable[[Progress], object] | None"


class Solving(Running, total=False):
    timeout: float | None
    seed: int
    prove: Path | None
    verify: bool
    verbose_proofs: bool


class OneAnswer(TypedDict, total=False):
    draw: Path | None


class InPieces(TypedDict, total=False):
    pieces: int | None
    disk_limit: int | None
    """In bytes."""
    out: Path | None
    compress: bool
    client: Any
    """A `distributed.Client`."""


class Clique(Solving, OneAnswer, InPieces, total=False):
    decide: int | None
    weighted: bool
    complement: bool
    no_symmetry: bool
    order: Literal["auto", "degeneracy", "colouring", "input"]
    model: Model
    on_improvement: Callable[[list[Any]], object] | None


class Cliques(Solving, total=False):
    all_maximum: bool
    min_size: int
    complement: bool
    model: Model


class CliqueCount(Cliques, InPieces, total=False):
    pass


class Colour(Solving, OneAnswer, total=False):
    decide: int | None
    export: Path | None
    model: Model


class CommonSubgraphs(Solving, FirstAndSecond, total=False):
    decide: int | None
    connected: bool
    edges: bool
    method: Literal["auto", "split", "clique"]


class CommonSubgraph(CommonSubgraphs, OneAnswer, InPieces, total=False):
    count_solutions: bool
    on_improvement: Callable[[dict[Any, Any]], object] | None


class Subgraphs(Solving, PatternAndTarget, total=False):
    induced: bool
    noninjective: bool
    locally_injective: bool
    pin: Mapping[Any, Any] | Iterable[tuple[Any, Any]] | None
    pattern_less_than: Iterable[tuple[Any, Any]] | None
    target_occurs_less_than: Iterable[tuple[Any, Any]] | None
    solution_limit: int | None
    model: Model


class Subgraph(Subgraphs, OneAnswer, InPieces, total=False):
    count_solutions: bool


class Verifying(Running, FirstAndSecond, PatternAndTarget, total=False):
    pass


def checked(function: str, options: Mapping[str, Any], keywords: Any) -> dict[str, Any]:
    """Those that are not None. Raises TypeError for one that the function does not have."""
    for key in options:
        if key not in keywords.__optional_keys__:
            raise TypeError(f"{function}() got an unexpected keyword argument {key!r}")
    return {key: value for key, value in options.items() if value is not None}


def reading_in(options: Mapping[str, Any], *roles: str) -> dict[str, Any]:
    """The keywords that say how to read a graph, under which one of two goes by those roles."""
    reading = {key: value for key, value in options.items() if key in Reading.__optional_keys__}
    for role in roles:
        reading |= {key: options[f"{role}_{key}"] for key in ("format", "record") if f"{role}_{key}" in options}
    return reading
