"""Finds the pairs of graphs to compare, and their known answers."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from . import BenchmarkError, listing
from .variants import VARIANTS

OWN_ANSWERS = listing.OWN_TABLES / "mcs.tsv"
FIRST_ARG_FILE = re.compile(r"(.+)\.A(\d\d)")
KINDS = {".lad": "LAD", ".sdf": "SDF", ".mol": "SDF"}

Answers = dict[str, int]
"""One pair's optima, by variant."""


@dataclass(frozen=True)
class Pair:
    name: str
    paths: tuple[Path, Path]
    answers: Answers = field(default_factory=dict)


def kind_of(pairs: list[Pair]) -> str:
    """ARG, LAD or SDF. The ARG database's files have no ending in common."""
    kinds = {KINDS.get(path.suffix.lower(), "ARG"): path for pair in pairs for path in pair.paths}
    if len(kinds) > 1:
        raise BenchmarkError(
            f"one run takes one kind of file, not {' and '.join(f'{k} ({p})' for k, p in kinds.items())}"
        )
    return next(iter(kinds))


def _as_published(first: Path) -> Pair | None:
    """The ARG database pairs X.A07 with X.B07, under the name X_07."""
    match = FIRST_ARG_FILE.fullmatch(first.name)
    return Pair(f"{match[1]}_{match[2]}", (first, first.with_suffix(f".B{match[2]}"))) if match else None


def _of_files(first: Path, second: Path) -> Pair:
    published = _as_published(first)
    if published and published.paths[1] == second:
        return published
    names = [path.stem if path.suffix.lower() in KINDS else path.name for path in (first, second)]
    return Pair("-".join(names), (first, second))


@cache
def _under(folder: Path) -> list[Pair]:
    return [pair for path in sorted(folder.rglob("*.A??")) if (pair := _as_published(path))]


def _named(name: str, roots: list[Path], place: str) -> Pair:
    for folder in roots:
        for pair in _under(folder):
            if pair.name == name:
                return pair
    raise BenchmarkError(f"{place}: no pair {name!r} under {' or '.join(map(str, roots))}: see --instances")


def _listed(entry: str, roots: list[Path], place: str) -> Pair:
    words = listing.name_or_paths(entry, place)
    if len(words) == 1:
        return _named(words[0], roots, place)
    return _of_files(*(listing.find(word, roots, place) for word in words))


def _name_and_answers(row: dict[str, str], place: str) -> tuple[str, Answers]:
    try:
        return row["name"], {variant: int(row[variant]) for variant in VARIANTS if row.get(variant)}
    except (KeyError, ValueError):
        raise BenchmarkError(f"{place}: expected a column 'name', and whole numbers as answers") from None


def _tabled(row: dict[str, str], roots: list[Path], place: str) -> Pair:
    name, answers = _name_and_answers(row, place)
    if "first" not in row or "second" not in row:
        return replace(_named(name, roots, place), answers=answers)
    return Pair(name, (listing.find(row["first"], roots, place), listing.find(row["second"], roots, place)), answers)


def load(target: Path, second: Path | None, root: Path | None, answers_file: Path | None) -> list[Pair]:
    """Two files, the ARG pairs under a folder, or the pairs that a table or a suite file lists."""
    roots = listing.roots(target, root)
    if second:
        listed = [_of_files(target, second)]
    elif target.is_dir():
        listed = _under(target)
    elif target.suffix.lower() == ".tsv":
        listed = [_tabled(row, roots, place) for place, row in listing.table_rows(target)]
    elif target.suffix.lower() in KINDS or FIRST_ARG_FILE.fullmatch(target.name):
        raise BenchmarkError(f"{target}: a common subgraph needs a second graph")
    else:
        listed = [_listed(entry, roots, place) for place, entry in listing.entries(target)]
    if not listed:
        raise BenchmarkError(f"{target}: no pairs: it must list some, or be a folder of files like X.A00 and X.B00")
    return with_answers(listed, OWN_ANSWERS, answers_file, _name_and_answers)


def with_answers(
    listed: list[Pair],
    own_table: Path,
    given_table: Path | None,
    parse: Callable[[dict[str, str], str], tuple[str, Answers]],
) -> list[Pair]:
    """Each pair once, under a name that no other has. The given answers come first, and the project's own last."""
    own, given = (
        dict(parse(row, place) for place, row in listing.table_rows(table)) if table else {}
        for table in (own_table, given_table)
    )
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
