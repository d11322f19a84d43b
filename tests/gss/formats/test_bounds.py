"""What is past a limit is refused before the memory is asked for, so all of it runs under a cap."""

import os
import resource
import subprocess
import zlib

import pytest
from graph_files import info, save
from programs import SANITISED, run

BILLIONS = 2_000_000_000
DEEP = 1_000_000


def refusal(contents, name="g"):
    cap = None if SANITISED else lambda: resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
    return run("clique", save(contents, name), status=2, preexec_fn=cap).stderr


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g", f"p edge {BILLIONS} 1\ne 1 2\n"),
        ("g", f"{BILLIONS}\n1 1\n1 0\n"),
        ("g", f"{BILLIONS}\n2\n0,1\n1,0\n"),
        ("g.grf", f"{BILLIONS}\n0 1\n"),
        ("g", f"%%MatrixMarket matrix coordinate pattern general\n{BILLIONS} {BILLIONS} 1\n1 2\n"),
        ("g.graph", f"{BILLIONS} 1\n2\n1\n"),
        ("g", f"*Vertices {BILLIONS}\n"),
        ("g", ":~~" + "".join(chr(63 + (BILLIONS >> shift & 63)) for shift in range(30, -1, -6)) + "\n"),
    ],
)
def test_too_many_vertices_are_refused(name, text):
    assert f"{BILLIONS} vertices are above the limit of 100000000" in refusal(text, name)


def test_too_many_edges_are_refused():
    assert "5000000000 edges are above the limit" in refusal("p edge 9 5000000000\n")
    many = " ".join(map(str, range(70_000)))
    assert "4900000000 edges are above the limit" in refusal(f"graph {{ {{{many}}} -- {{{many}}} }}")


@pytest.mark.parametrize(
    ("start", "level"),
    [
        ("<graphml><graph>", "<data>"),
        ("graph [ ", "a [ "),
        ("graph [ ] ", "graph [ "),
        ("graph { ", "{"),
        ("digraph { ", "a -> subgraph { "),
        ("graph { } graph ", "{"),
    ],
)
def test_deep_nesting_is_refused(start, level):
    assert "g:1: 257 levels of nesting are above the limit of 256" in refusal(start + DEEP * level)


@pytest.mark.parametrize("start", ["1 ", "<graphml><graph id='", 'graph [ label "', "graph { "])
def test_a_line_or_word_without_end_is_refused(start):
    assert "is longer than the limit of 64 MiB" in refusal(start + "a" * (65 << 20 if start[0] != "<" else 130 << 20))


@pytest.mark.parametrize("filling", [b"\0\0\0\0", b"1 2\n"])
def test_a_decompression_bomb_is_refused(filling):
    stretch = filling * (1 << 22)
    assert "decompression bomb" in refusal(100 * zlib.compress(stretch, 1, wbits=31))
    frame = subprocess.run(["zstd", "-c"], input=stretch, capture_output=True, check=True).stdout
    assert "decompression bomb" in refusal(1000 * frame)


def test_a_graph_that_compresses_very_well_is_no_bomb():
    size = 12_000
    rows = bytes(sum(v // 8 + 1 for v in range(size)))
    assert info(zlib.compress(b"15\np edge 12000 0\n" + rows, wbits=31))["vertices"] == size


def test_xml_opens_no_other_file():
    """Opening the pipe would never return."""
    os.mkfifo("pipe")
    graph = '<graphml><graph><node id="a"><data key="k">{}</data></node></graph></graphml>'
    assert info('<!DOCTYPE graphml SYSTEM "pipe">' + graph.format(""))["vertices"] == 1
    for entities in (
        '<!ENTITY e SYSTEM "pipe">',
        '<!ENTITY % p SYSTEM "pipe"> %p;',
        '<!ENTITY a "lol"><!ENTITY e "&a;&a;&a;">',
    ):
        assert "is not loaded" in refusal(f"<!DOCTYPE graphml [{entities}]>" + graph.format("&e;"))
