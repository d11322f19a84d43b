"""The results folder: one row for each instance and solver, saved as they come so that a run can resume."""

import csv
import io
import json
import re
from dataclasses import astuple, dataclass, fields
from pathlib import Path
from typing import Any

from . import BenchmarkError

FAULTS = ("wrong", "failed", "rejected")
FORMULA_START = re.compile(r"['=+\-@\t\r]")


@dataclass
class Row:
    """Times are in seconds. One that ran into the limit counts as the limit."""

    instance: str
    solver: str
    status: str
    """solved, timeout, wrong or failed."""
    found: int | None = None
    """The solver's answer. Its column is named after the objective."""
    known: int | None = None
    solve_s: float | None = None
    solve_mb: float | None = None
    proof_status: str | None = None
    """verified, timeout, rejected or failed."""
    prove_s: float | None = None
    write_s: float | None = None
    check_s: float | None = None
    proof_bytes: int | None = None
    prove_mb: float | None = None
    check_mb: float | None = None
    call_s: float | None = None
    """For a peer that is a library: the call alone, without the start of its process."""

    @property
    def checked_s(self) -> float | None:
        """The price of a checked answer."""
        return None if self.prove_s is None else self.prove_s + (self.check_s or 0)

    @property
    def is_faulty(self) -> bool:
        return self.status in FAULTS or self.proof_status in FAULTS


def _to_cell(value: object) -> object:
    if isinstance(value, float):
        return f"{value:.5f}"
    # A spreadsheet would run a graph's name that looks like a formula.
    return f"'{value}" if isinstance(value, str) and FORMULA_START.match(value) else value


def _from_cell(column: str, cell: str) -> Any:
    if not cell:
        return None
    if column.endswith(("_s", "_mb")):
        return float(cell)
    return int(cell) if column in ("found", "known", "proof_bytes") else cell.removeprefix("'")


def write_whole(path: Path, contents: bytes) -> None:
    partial = path.with_name(path.name + ".partial")
    try:
        partial.write_bytes(contents)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


class Results:
    def __init__(self, folder: Path, objective: str, settings: dict[str, object]) -> None:
        """Takes up the rows of an earlier run, whose settings must agree with these wherever both have one."""
        folder.mkdir(parents=True, exist_ok=True)
        self._table = folder / "results.csv"
        self._columns = {objective if field.name == "found" else field.name: field.name for field in fields(Row)}
        self.rows = self._read() if self._table.exists() else {}

        record = folder / "settings.json"
        try:
            earlier = dict(json.loads(record.read_text())) if record.exists() else {}
        except (TypeError, ValueError) as error:
            raise BenchmarkError(f"{record}: damaged: {error}") from None
        for key, value in settings.items():
            if earlier.get(key, value) != value:
                raise BenchmarkError(f"{folder}: its results were made with another {key}: choose another --out")
        write_whole(record, json.dumps(earlier | settings, indent=2).encode() + b"\n")

    def add(self, row: Row) -> None:
        self.rows[row.instance, row.solver] = row
        text = io.StringIO()
        writer = csv.writer(text)
        writer.writerow(self._columns)
        writer.writerows(map(_to_cell, astuple(r)) for r in self.rows.values())
        write_whole(self._table, text.getvalue().encode(errors="surrogateescape"))

    def _read(self) -> dict[tuple[str, str], Row]:
        with self._table.open(encoding="utf-8", errors="surrogateescape", newline="") as file:
            reader = csv.DictReader(file)
            try:
                reader.fieldnames = [self._columns[column] for column in reader.fieldnames or []]
                rows = [Row(**{key: _from_cell(key, cell) for key, cell in row.items()}) for row in reader]
            except (AttributeError, KeyError, TypeError, ValueError):
                raise BenchmarkError(f"{self._table}:{reader.line_num}: not a row of results") from None
        return {(row.instance, row.solver): row for row in rows}
