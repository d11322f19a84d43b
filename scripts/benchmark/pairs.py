"""Finds the pairs of graphs to run on, and their known answers."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from . import BenchmarkError, listing

Answers = dict[str, int]
"""One pair's optima, by variant."""


@dataclass(frozen=True)
class Pair:
    name: str
    paths: tuple[Path, Path]
    answers: Answers = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    """How one problem's public sets pair, name and answer their files. `mivia.py` and `solnon.py` each have one."""

    own_answers: Path
    path_columns: tuple[str, str]
    folder_holds: str
    """For an error about a folder that holds no pairs."""
    under: Callable[[Path], list[Pair]]
    of_files: Callable[[Path, Path], Pair]
    name_and_answers: Callable[[dict[str, str], str], tuple[str, Answers]]
    """Of a table's row, at that place."""
    check_suite: Callable[[Path], None] = lambda path: None
    """Refuses a file that is plainly no suite."""


def _named(layout: Layout, name: str, roots: list[Path], place: str) -> Pair:
    for folder in roots:
        for pair in layout.under(folder):
            if pair.name == name:
                return pair
    raise BenchmarkError(f"{place}: no pair {name!r} under {' or '.join(map(str, roots))}: see --instances")


def _listed(layout: Layout, entry: str, roots: list[Path], place: str) -> Pair:
    words = listing.name_or_paths(entry, place)
    if len(words) == 1:
        return _named(layout, words[0], roots, place)
    return layout.of_files(*(listing.find(word, roots, place) for word in words))


def _tabled(layout: Layout, row: dict[str, str], roots: list[Path], place: str) -> Pair:
    name, answers = layout.name_and_answers(row, place)
    if not all(column in row for column in layout.path_columns):
        return replace(_named(layout, name, roots, place), answers=answers)
    first, second = (listing.find(row[column], roots, place) for column in layout.path_columns)
    return Pair(name, (first, second), answers)


def _read_answers(layout: Layout, table: Path) -> dict[str, Answers]:
    return dict(layout.name_and_answers(row, place) for place, row in listing.table_rows(table))


def load(layout: Layout, target: Path, second: Path | None, root: Path | None, answers_file: Path | None) -> list[Pair]:
    """Two files, the pairs under a folder, or the pairs that a table or a suite file lists."""
    roots = listing.roots(target, root)
    if second:
        listed = [layout.of_files(target, second)]
    elif target.is_dir():
        listed = layout.under(target)
    elif target.suffix.lower() == ".tsv":
        listed = [_tabled(layout, row, roots, place) for place, row in listing.table_rows(target)]
    else:
        layout.check_suite(target)
        listed = [_listed(layout, entry, roots, place) for place, entry in listing.entries(target)]
    if not listed:
        raise BenchmarkError(f"{target}: no pairs: it must list some, or be a folder of {layout.folder_holds}")

    own = _read_answers(layout, layout.own_answers)
    given = _read_answers(layout, answers_file) if answers_file else {}
    pairs = {pair.paths: pair for pair in listed}.values()
    uses = Counter(pair.name for pair in pairs)
    return [
        Pair(
            name=pair.name if uses[pair.name] == 1 else " ".join(map(str, pair.paths)),
            paths=pair.paths,
            answers=own.get(pair.name, {}) | pair.answers | given.get(pair.name, {}),
        )
        for pair in pairs
    ]
