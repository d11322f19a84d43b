"""Finds the graphs to search for cliques, and their known answers."""

import re
from pathlib import Path

from . import BenchmarkError, listing
from .problem import Answer, Instance

OWN_ANSWERS = listing.OWN_TABLES / "clique.tsv"
GRAPH_FILE = re.compile(r"(.+?)(\.(clq|mis|dimacs)(\.b|\.txt)?|\.b)(\.gz)?", re.IGNORECASE)


def _stem(file_name: str) -> str:
    match = GRAPH_FILE.fullmatch(file_name)
    return match[1] if match else file_name


def _key(file_name: str) -> str:
    """Mirrors spell one graph as DSJC500.5 and as DSJC500_5."""
    return re.sub(r"[._-]", "-", _stem(file_name).lower())


def read_answers(path: Path) -> dict[str, Answer]:
    answers = {}
    for place, row in listing.table_rows(path):
        try:
            answers[_key(row["file"])] = Answer(int(row["answer"]), row.get("status") != "best-known")
        except (KeyError, ValueError):
            raise BenchmarkError(
                f"{place}: expected a column 'file', and a whole number in a column 'answer'"
            ) from None
    return answers


def load(target: Path, root: Path | None, answers_file: Path | None) -> list[Instance]:
    """The graphs under a folder, those that a suite file lists, or a single one."""
    if target.is_dir():
        paths = sorted(path for path in target.rglob("*") if path.is_file() and GRAPH_FILE.fullmatch(path.name))
    elif GRAPH_FILE.fullmatch(target.name) and target.is_file():
        paths = [target]
    else:
        roots = listing.roots(target, root)
        paths = list(dict.fromkeys(listing.find(entry, roots, place) for place, entry in listing.entries(target)))
    if not paths:
        raise BenchmarkError(f"{target}: no graphs: their names must end in .clq, .clq.b or .mis, with or without .gz")

    own = read_answers(OWN_ANSWERS)
    given = read_answers(answers_file) if answers_file else {}
    tables = {path.parent / "answers.tsv" for path in paths}
    beside = {table.parent: read_answers(table) for table in tables if table.is_file()}
    stems = [_stem(path.name) for path in paths]
    return [
        Instance(
            name=stem if stems.count(stem) == 1 else str(path),
            paths=(path,),
            answer=(own | beside.get(path.parent, {}) | given).get(_key(path.name)),
        )
        for path, stem in zip(paths, stems, strict=True)
    ]
