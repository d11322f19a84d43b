"""MatrixMarket, METIS, VF, graph6, sparse6 and quick-cliques' files."""

import pytest
from graph_files import error, info, links, read

BANNER = "%%MatrixMarket matrix "


@pytest.mark.parametrize(
    ("text", "edges", "directed"),
    [
        (BANNER + "coordinate real general\n3 3 2\n2 1 .5\n3 3 -1e9\n", "2-1 3-3", True),
        ("%MatrixMarket matrix coordinate complex Hermitian\n3 3 1\n2 1 0 1\n", "1-2", False),
        (BANNER + "array real general\n2 2\n0\n4\n0\n0\n", "2-1", True),
        (BANNER + "array integer skew-symmetric\n3 3\n0\n7\n-1\n", "1-3 2-3", False),
        ("4 2\n3\n\n1 4\n3\n", "1-3 3-4", False),
        ("% sizes, two weights and edge weights\n2 1 111 2\n1 5 6 2 9\n1 4 4 1 9\n", "1-2", False),
        ("2\n0 C\n1 N\n1\n0 1 double\n0\n", "0-1:double", True),
        # The two examples in McKay's description of the formats.
        ("DQc\n", "0-2 0-4 1-3 3-4", False),
        (">>sparse6<<:Fa@x^\n", "0-1 0-2 1-2 5-6", False),
        ("3\n2\n2,0\n0,2\n", "0-2", False),
    ],
)
def test_the_edges_are_those_of_the_formats_definition(text, edges, directed):
    assert read(text).graph[1:] == (links(edges), directed)


def test_what_the_formats_hold_beside_edges_is_kept():
    assert read("2 1 10\n5 2\n-4 1\n", name="g.graph").vertices == {"1": ("5",), "2": ("-4",)}
    assert read("2\n0 C\n1 N\n0\n0\n").vertices == {"0": ("C",), "1": ("N",)}
    assert info("9\n2\n2,0\n0,2\n")["vertices"] == 9
    matrix = BANNER + "coordinate integer general\n2 2 2\n1 2 7\n2 1 0\n"
    assert read(matrix, "--edge-label", "value").edges == links("1-2:7 2-1:0")
    assert read(matrix).says("entries whose value is 0 are edges too: 1")


def test_metis_may_lose_its_last_empty_lines():
    graph = read("4 1\n2\n1\n", name="g.graph")
    assert (len(graph.vertices), graph.says("the last 2 vertices have no lines")) == (4, True)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("g", BANNER + "coordinate pattern general\n2 3 0\n", "g:2: the matrix has 2 rows and 3 columns"),
        ("g", BANNER + "coordinate pattern general\n2 2 1\n0 1\n", "g:3: vertex 0 is not among the 2 that line 2"),
        ("g", BANNER + "coordinate real general\n2 2 1\n1 1\n", "g:3: expected the entry's value"),
        ("g", BANNER + "coordinate real upper\n", "g:1: expected a banner"),
        ("g.metis", "3 2\n2\n3\n1 2\n", "g.metis:4: some edges are listed at only one end"),
        ("g.metis", "3 1\n\n2\n\n1\n", "g.metis:5: there are more vertices than the 3 that line 1 declares"),
        ("g.metis", "1 0 2\n\n", "g.metis:1: expected the code of the weights"),
        ("g.grf", "2\n0 1\n1 1\n1\n1 0\n0\n", "g.grf:5: expected an arc from vertex 0"),
        ("g.g6", "DQcc\n", "g.g6:1: the line is too long: 5 vertices take 2 characters, not 3"),
        ("g.g6", "D!c\n", "g.g6:1: '!' is no character of graph6"),
    ],
)
def test_an_error_names_the_line_and_the_cause(name, text, message):
    assert error(text, name=name).startswith(message)
