import csv
import json
import random
import resource
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

import pytest
from graph_files import links, read, read_file, save
from programs import ASPIRIN, KELLER4, files, keys, run

AWKWARD = [
    "a b",
    'q"q',
    "x,y;z",
    "<&>",
    "#h",
    "%p",
    "]}",
    "->",
    "=1+1",
    "Ж東🙂",
    "b\\s",
    "node",
    " s ",
    "l\u2028s",
    "07",
]


def graphml(vertices, edges, directed):
    def data(key, value):
        return f'<data key="{key}">{escape(str(value))}</data>' if value != "" else ""

    nodes = (f"<node id={quoteattr(v)}>{data('vertex_label', x)}{data('weight', w)}</node>" for v, x, w in vertices)
    arcs = (f"<edge source={quoteattr(u)} target={quoteattr(v)}>{data('edge_label', x)}</edge>" for u, v, x in edges)
    kind = "directed" if directed else "undirected"
    return f'<graphml><graph edgedefault="{kind}">{"".join(nodes)}{"".join(arcs)}</graph></graphml>'


def convert(source, target, *options):
    return run("convert", source, "--output", target, *options).stderr


@pytest.mark.parametrize(
    "extension",
    [
        "clq",
        "clq.b",
        "clq.gz",
        "lad",
        "csv.zst",
        "edges",
        "txt",
        "mtx",
        "graph",
        "g6",
        "s6",
        "graphml.gz",
        "gml",
        "net",
        "dot",
    ],
)
def test_a_plain_graph_comes_back_edge_for_edge(extension):
    for size in (2, 4, 8, 16, 63, 70):
        chance = random.Random(size)
        pairs = {(u, v) for v in range(size) for u in range(v) if u == v - 1 or chance.random() < 0.2}
        save("".join(f"{u + 1} {v + 1}\n" for u, v in sorted(pairs)))
        convert("g", f"h.{extension}", "--format", "edgelist")
        again = read_file(f"h.{extension}")
        first = min(map(int, again.vertices))
        assert {tuple(sorted(int(v) - first for v in ends)) for ends in again.edges} == pairs
        assert (len(again.vertices), again.directed) == (size, False)


def test_graph6_and_sparse6_are_written_as_mckays_examples():
    assert run("convert", save("DQc\n"), "--to", "graph6").stdout == "DQc\n"
    assert run("convert", save(":Fa@x^\n"), "--to", "sparse6").stdout == ":Fa@x^\n"
    save(run("convert", save("p edge 4 2\ne 1 3\ne 2 3\n"), "--to", "sparse6").stdout)
    assert read_file("g").edges == links("0-2 1-2")


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize(
    ("extension", "holds"),
    [("graphml", "vew"), ("gml", "vew"), ("dot", "vew"), ("csv", "ve"), ("edges", "e"), ("net", "")],
)
def test_names_and_labels_stay_text(extension, holds, directed):
    after = AWKWARD[1:] + AWKWARD[:1]
    vertices = [
        (v, x if "v" in holds else "", -(2**63) if "w" in holds else "") for v, x in zip(AWKWARD, after, strict=True)
    ]
    edges = [(u, v, u if "e" in holds else "") for u, v in zip(AWKWARD, after, strict=True)]
    original = read(graphml(vertices, edges, directed))
    assert list(original.vertices) == AWKWARD
    assert "cannot hold" not in convert("g", f"h.{extension}")
    assert read_file(f"h.{extension}").graph == original.graph


def test_a_csv_file_is_one_for_other_programs_too():
    save(graphml([], [(name, "hub", "") for name in AWKWARD], False))
    assert "a spreadsheet would take '->' for a formula" in convert("g", "h.csv")
    with open("h.csv", newline="") as file:
        assert {name for row in csv.reader(file) for name in row} == {*AWKWARD, "hub"}


def test_vertices_called_source_and_target_do_not_become_a_header():
    original = read("graph { source -- target; a -- b }")
    for name in ("h.csv", "h.edges"):
        convert("g", name)
        assert read_file(name).graph == original.graph


@pytest.mark.parametrize(
    ("target", "losses"),
    [
        ("h.clq", ["direction", "names", "labels of vertices", "labels of edges"]),
        ("h.g6", ["direction", "loops: 1", "names", "labels of vertices", "labels of edges", "weights"]),
        ("h.edges", ["vertices without edges: 1", "labels of vertices", "weights"]),
        ("h.lad", ["names", "labels of vertices", "labels of edges", "weights"]),
        ("h.grf", ["names", "vertices without labels", "weights"]),
        ("h.dot", ["the name 'c\\'"]),
        ("h.gml", []),
    ],
)
def test_each_loss_gets_one_warning(target, losses):
    save(graphml([("a", "x", 2), ("b", "", 1), ("c\\", "", 1)], [("a", "b", "y"), ("b", "b", "")], True))
    warnings = [line for line in convert("g", target).splitlines() if "cannot hold" in line]
    assert len(warnings) == len(losses)
    assert all(f"cannot hold {loss}" in line for loss, line in zip(losses, warnings, strict=True))


def test_labels_weights_and_arcs_reach_the_formats_that_count_vertices():
    labelled = read("2\n7 1 1 5\n8 1 0 6\n").graph
    for name in ("h.lad", "h.grf"):
        assert "cannot hold" not in convert("g", name)
        assert read_file(name).graph == labelled
    weighted = read("p edge 3 1\nn 2 9000000000\ne 1 2\n").graph
    for name in ("h.clq", "h.graph"):
        convert("g", name)
        assert read_file(name).graph == weighted
    convert(save("2>1\n"), "h.mtx")
    assert read_file("h.mtx").graph[1:] == (links("1-2"), True)
    convert(ASPIRIN, "h.sdf")
    assert read_file("h.sdf").graph == read_file(ASPIRIN).graph
    run("convert", KELLER4, "h", "--to", "quickcliques")
    assert keys(run("clique", "h"))["omega"] == "11"


def test_names_stay_text_in_results():
    save(graphml([], [(u, v, "") for u in AWKWARD for v in AWKWARD if u < v], False))
    result = run("clique", "g", "--prove", "p", "--verbose-proofs")
    assert '"l\\u2028s"' in keys(result)["clique"]
    assert sorted(json.loads(run("verify", "p", "g", "--json").stdout)["clique"]) == sorted(AWKWARD)
    assert (Path("p.opb").read_text() + Path("p.pbp").read_text()).isascii()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "--output FILE"),
        (["--output", "h.png"], "cannot write this format"),
        (["--to", "vfmcs"], "does not write it"),
        (["h.csv", "--output", "i.csv"], "named twice"),
        (["./g.clq"], "would overwrite the input"),
    ],
)
def test_bad_usage_writes_nothing(words, message):
    assert message in run("convert", save("p edge 1 0\n", "g.clq"), *words, status=2).stderr
    assert (files(), Path("g.clq").read_text()) == (["g.clq"], "p edge 1 0\n")


def test_a_full_disk_keeps_the_earlier_file():
    save("earlier", "h.gml")
    run("convert", KELLER4, "h.gml", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (999, 999)), status=3)
    assert (files(), Path("h.gml").read_text()) == (["h.gml"], "earlier")
