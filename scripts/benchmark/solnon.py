"""How patterns and targets are laid out and named: as in Solnon's sets."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from pathlib import Path

from . import BenchmarkError, listing
from .pairs import Answers, Layout, Pair

COLUMNS = {"plain": "satisfiable", "induced": "induced_satisfiable", "count": "solution_count"}
"""For each variant, its column in a table of answers."""

TRUTHS = {"true": "1", "false": "0"}
NUMBERED_GRAPH = re.compile(r"g(\d+)(-normed)?")


def _stem(path: Path) -> str:
    return path.name.removesuffix(".gz").removesuffix(".lad")


def _files(folder: Path) -> dict[str, Path]:
    return {_stem(path): path for path in sorted(folder.glob("*")) if path.is_file()}


def _numbered(folder: Path) -> list[tuple[int, Path]]:
    matches = ((NUMBERED_GRAPH.fullmatch(name), path) for name, path in _files(folder).items())
    return sorted((int(match[1]), path) for match, path in matches if match)


def _in_folder(folder: Path) -> Iterator[Pair]:
    files = _files(folder / "patterns") | _files(folder / "targets") | _files(folder)
    for name, path in files.items():
        if name.endswith("-pattern") and (target := files.get(f"{name.removesuffix('-pattern')}-target")):
            yield Pair(name.removesuffix("-pattern"), (path, target))
    if "pattern" in files and "target" in files:
        yield Pair(folder.name, (files["pattern"], files["target"]))

    patterns = [name for name in files if re.fullmatch(r"pattern\d+", name)]
    for one, other in product(patterns, [name for name in files if re.fullmatch(r"target\d*", name)]):
        short = f"{folder.name.removeprefix('images-')}-{one.removeprefix('pattern')}"
        yield Pair(short if other == "target" else f"{folder.name}-{one}-{other}", (files[one], files[other]))

    # The graphs of Larrosa and Valiente are numbered by size. The larger ones take their patterns from LV.
    smaller = _numbered(folder.parent / "LV" if folder.name == "largerGraphs" else folder)
    for (i, pattern), (j, graph) in product(smaller, _numbered(folder)):
        if i < j:
            yield Pair(f"{_stem(pattern)}-{_stem(graph)}", (pattern, graph))


@cache
def _under(root: Path) -> list[Pair]:
    folders = [root, *sorted(path for path in root.rglob("*") if path.is_dir())]
    return list({pair.name: pair for folder in folders for pair in _in_folder(folder.resolve())}.values())


def _of_files(pattern: Path, target: Path) -> Pair:
    return Pair(f"{_stem(pattern)}-{_stem(target)}", (pattern, target))


def _name_and_answers(row: dict[str, str], place: str) -> tuple[str, Answers]:
    cells = {variant: row[column] for variant, column in COLUMNS.items() if row.get(column)}
    try:
        return row["name"], {variant: int(TRUTHS.get(cell, cell)) for variant, cell in cells.items()}
    except (KeyError, ValueError):
        raise BenchmarkError(f"{place}: expected a column 'name', and true, false or counts as answers") from None


LAYOUT = Layout(
    own_answers=listing.OWN_TABLES / "subgraph.tsv",
    path_columns=("pattern", "target"),
    folder_holds="patterns and targets",
    under=_under,
    of_files=_of_files,
    name_and_answers=_name_and_answers,
)
