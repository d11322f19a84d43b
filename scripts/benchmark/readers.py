"""Readers of ARG, LAD and molfiles that share nothing with gss. Each takes a file and gss's name for its format."""

import gzip
import struct
import zlib
from itertools import islice
from pathlib import Path

from . import BenchmarkError
from .labelled import Graph

HYDROGENS = ("H", "D", "T")


def contents_of(path: Path) -> bytes:
    """With any gzip undone."""
    stored = path.read_bytes()
    return gzip.decompress(stored) if stored.startswith(b"\x1f\x8b") else stored


def _read_arg(path: Path, vertex_labels: bool, edge_labels: bool, directed: bool) -> Graph:
    words = (word for (word,) in struct.iter_unpack("<H", path.read_bytes()))
    size = next(words)
    # The "33%" labelling of the published results: a label is the top bits of a 16-bit attribute.
    label_bits = max((max(size * 33 // 100, 1) - 1).bit_length() - 1, 0)
    vertex_shift, edge_shift = (16 - label_bits if labelled else 16 for labelled in (vertex_labels, edge_labels))
    graph = Graph({}, {})
    for v in range(size):
        graph.vertices[v] = next(words) >> vertex_shift
    for v in range(size):
        for _ in range(next(words)):
            w, label = next(words), next(words) >> edge_shift
            graph.arcs[v, w] = label
            if not directed:
                graph.arcs[w, v] = label
    return graph


def _read_lad(path: Path) -> Graph:
    numbers = map(int, contents_of(path).decode("utf-8-sig").split())
    graph = Graph({}, {})
    for v in range(next(numbers)):
        graph.vertices[v] = 0
        for _ in range(next(numbers)):
            w = next(numbers)
            graph.arcs[v, w] = graph.arcs[w, v] = 0
    return graph


def _read_molfile(path: Path) -> Graph:
    """The first V2000 record, without its hydrogens."""
    lines = islice(path.read_text(encoding="latin-1").split("\n"), 3, None)
    counts = next(lines)
    if "V3000" in counts:
        raise ValueError
    graph = Graph({}, {})
    hydrogens = set()
    for atom in range(1, int(counts[:3]) + 1):
        if (element := next(lines)[31:34].strip()) in HYDROGENS:
            hydrogens.add(atom)
        else:
            graph.vertices[atom] = element
    for _ in range(int(counts[3:6])):
        line = next(lines)
        a, b = int(line[:3]), int(line[3:6])
        if hydrogens.isdisjoint((a, b)):
            graph.arcs[a, b] = graph.arcs[b, a] = int(line[6:9])
    return graph


def read(path: Path, format_name: str) -> Graph:
    try:
        if format_name == "lad":
            graph = _read_lad(path)
        elif format_name == "sdf":
            graph = _read_molfile(path)
        else:
            letters = format_name.removeprefix("vfmcs")
            graph = _read_arg(path, "v" in letters, "e" in letters, "d" in letters)
    except (StopIteration, ValueError, struct.error, EOFError, gzip.BadGzipFile, zlib.error):
        raise BenchmarkError(f"{path}: cut short, or not in the format {format_name}") from None
    if strays := {v for arc in graph.arcs for v in arc} - graph.vertices.keys():
        raise BenchmarkError(f"{path}: an edge ends at {min(strays)}, which is not a vertex")
    return graph
