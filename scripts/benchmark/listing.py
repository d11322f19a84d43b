"""Reads suite files and tab-separated tables. Each line comes with its place, as FILE:LINE, for errors."""

import csv
import shlex
from collections.abc import Iterator
from pathlib import Path

from . import BenchmarkError

OWN_TABLES = Path(__file__).resolve().parents[2] / "instances" / "answers"


def entries(suite: Path) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(suite.read_text(encoding="utf-8-sig", errors="replace").splitlines(), 1):
        if (entry := line.strip()) and not entry.startswith("#"):
            yield f"{suite}:{number}", entry


def name_or_paths(entry: str, place: str) -> list[str]:
    """The one or two words of a line that gives a pair."""
    try:
        words = shlex.split(entry)
    except ValueError:
        words = []
    if len(words) not in (1, 2):
        raise BenchmarkError(f"{place}: expected a pair's name, or two paths")
    return words


def table_rows(table: Path) -> Iterator[tuple[str, dict[str, str]]]:
    with table.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        rows = csv.DictReader(file, delimiter="\t", restval="")
        for row in rows:
            yield f"{table}:{rows.line_num}", row


def roots(suite: Path, given: Path | None) -> list[Path]:
    """The folders that a list's paths may start from."""
    return [given] if given else [suite.parent, suite.resolve().parent.parent / "instances"]


def find(entry: str, folders: list[Path], place: str) -> Path:
    for folder in folders:
        if (folder / entry).is_file():
            return folder / entry
    raise BenchmarkError(f"{place}: no file {entry!r} in {' or '.join(map(str, folders))}")
