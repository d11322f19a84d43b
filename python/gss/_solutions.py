"""Lazy enumerations."""

from collections.abc import Generator, Iterator, Sequence
from typing import Any, Self, TypeVar

from . import _native
from ._errors import notice
from ._graph import Graph
from ._result import Progress, Result, result_of

Solution = TypeVar("Solution")


class Solutions(Iterator[Solution]):
    """Solutions as they are found. The search begins with the first `next`, and keeps only a little ahead."""

    def __init__(self, problem: str, graphs: Sequence[Graph], options: dict[str, Any]) -> None:
        self._results: list[Result] = []
        self._solutions = _pull(problem, graphs, options, self._results)

    def __next__(self) -> Solution:
        solution: Solution = next(self._solutions)
        return solution

    @property
    def result(self) -> Result | None:
        """Once the last solution has been taken: the status, the count, and whether it was verified."""
        return self._results[0] if self._results else None

    def close(self) -> None:
        """Abandons the search, as dropping the iterator does."""
        self._solutions.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _pull(
    problem: str, graphs: Sequence[Graph], options: dict[str, Any], results: list[Result]
) -> Generator[Any, None, None]:
    stream = _native.Stream(problem, [graph._held for graph in graphs], options, [graph.vertices for graph in graphs])
    try:
        keys = None
        while keys is None:
            solutions, progress, keys = stream.next()
            if progress and "on_progress" in options:
                options["on_progress"](Progress(*progress))
            yield from solutions
    finally:
        del stream  # a traceback would keep it searching
    results.append(result := result_of(keys, graphs))
    if result.status == "aborted" and result.solution_count != options.get("solution_limit"):
        notice("the time ran out, so there may be more solutions")
