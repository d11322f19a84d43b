"""How pairs of graphs to compare are laid out and named: as in the MIVIA laboratory's ARG database."""

import re
from functools import cache
from pathlib import Path

from . import BenchmarkError, listing
from .pairs import Answers, Layout, Pair
from .variants import VARIANTS

FIRST_ARG_FILE = re.compile(r"(.+)\.A(\d\d)")
KINDS = {".lad": "LAD", ".sdf": "SDF", ".mol": "SDF"}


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


def _name_and_answers(row: dict[str, str], place: str) -> tuple[str, Answers]:
    try:
        return row["name"], {variant: int(row[variant]) for variant in VARIANTS if row.get(variant)}
    except (KeyError, ValueError):
        raise BenchmarkError(f"{place}: expected a column 'name', and whole numbers as answers") from None


def _refuse_a_graph(path: Path) -> None:
    if path.suffix.lower() in KINDS or FIRST_ARG_FILE.fullmatch(path.name):
        raise BenchmarkError(f"{path}: a common subgraph needs a second graph")


LAYOUT = Layout(
    own_answers=listing.OWN_TABLES / "mcs.tsv",
    path_columns=("first", "second"),
    folder_holds="files like X.A00 and X.B00",
    under=_under,
    of_files=_of_files,
    name_and_answers=_name_and_answers,
    check_suite=_refuse_a_graph,
)
