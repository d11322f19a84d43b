import igraph
import networkx as nx
import numpy as np
import pytest
import scipy.sparse
from programs import ASPIRIN, KELLER4, PARACETAMOL
from rdkit import Chem

import gss

EDGES = [(0, 1), (0, 2), (1, 2), (2, 3), (3, 4)]
MATRIX = nx.to_numpy_array(nx.Graph(EDGES))


@pytest.mark.parametrize(
    "graph",
    [
        EDGES,
        np.array(EDGES),
        [(*edge, {"colour": "red"}) for edge in EDGES],
        nx.to_dict_of_lists(nx.Graph(EDGES)),
        nx.Graph(EDGES),
        nx.DiGraph(EDGES),
        nx.MultiGraph(EDGES * 2),
        nx.complete_graph(9).edge_subgraph(EDGES),
        igraph.Graph(EDGES),
        MATRIX,
        MATRIX.astype(bool),
        np.triu(MATRIX),
        scipy.sparse.csr_array(MATRIX),
        scipy.sparse.lil_matrix(MATRIX),
        scipy.sparse.coo_array(([1, 1, 1, 1, 0, 1, -1], ([0, 0, 1, 2, 0, 1, 1], [1, 2, 2, 3, 3, 3, 3])), shape=(4, 4)),
        gss.Graph(iter(EDGES)),
    ],
    ids=lambda graph: type(graph).__name__,
)
def test_each_kind_of_graph_is_solved_proved_and_verified(graph):
    result = gss.maximum_clique(graph, prove="p")
    assert (result.status, result.omega, sorted(result.clique)) == ("solved", 3, [0, 1, 2])
    assert {type(v) for v in result.clique} == {int}
    shown = gss.verify("p", graph)
    assert (shown.verified, shown.clique, shown.statement) == (True, result.clique, "the largest clique has size 3")


@pytest.mark.parametrize("graph", [[], {}, nx.Graph(), igraph.Graph(), np.zeros((0, 0))])
def test_a_graph_may_be_empty(graph):
    assert gss.maximum_clique(graph, verify=True).clique == []


def test_answers_are_the_callers_own_objects():
    things = [object(), ("a", 1), frozenset({2}), 1, "1"]
    graph = nx.complete_graph(things)
    assert all(one is other for one, other in zip(gss.maximum_clique(graph).clique, things, strict=True))
    assert list(gss.maximal_cliques(graph)) == [things]
    assert gss.find_subgraph([("x", "y")], graph, pin={"x": things[0], "y": "1"}).mapping == {"x": things[0], "y": "1"}
    assert gss.maximum_clique(igraph.Graph.TupleList([("a", "b")])).clique == ["a", "b"]


def test_a_file_answers_in_its_numbers_or_names(tmp_path):
    assert gss.maximum_clique(KELLER4).omega == 11
    (tmp_path / "g.csv").write_text("Source,Target\nä,b\n")
    with pytest.warns(gss.Notice, match="g.csv"):
        assert gss.maximum_clique("g.csv", prove="p").clique == ["ä", "b"]
    assert gss.verify("p", tmp_path / "g.csv").verified
    (tmp_path / "g.clq").write_text("p edge 3 1\ne 2 3\n")
    assert gss.maximum_clique("g.clq").clique == [2, 3]


def test_a_molecule_is_labelled_as_its_molfile_is():
    aspirin, paracetamol = (Chem.MolFromMolFile(str(path), sanitize=False) for path in (ASPIRIN, PARACETAMOL))
    for second in (paracetamol, PARACETAMOL):
        result = gss.maximum_common_subgraph(aspirin, second, edges=True, connected=True, prove="p")
        assert result.edges == gss.verify("p", aspirin, second).edges == 7
    ethanol = Chem.AddHs(Chem.MolFromSmiles("CCO"))
    assert gss.find_subgraph(Chem.MolFromSmiles("OC"), ethanol).mapping == {0: 2, 1: 1}
    assert not gss.find_subgraph(Chem.MolFromSmiles("O=C"), ethanol)
    assert gss.find_subgraph(Chem.MolFromSmiles("N=C"), ethanol, vertex_label="none", edge_label="none")
    assert len(gss.Graph(ethanol, hydrogens=True).vertices) == 9


def test_weights_come_from_an_attribute_a_mapping_or_a_sequence():
    graph = nx.Graph(EDGES)
    weights = dict(enumerate([1, 1, 1, 2.0, np.int64(2**40)]))
    with pytest.warns(gss.Notice, match="every vertex weighs 1"):
        assert gss.maximum_clique(graph, weighted=True).weight == 3
    nx.set_node_attributes(graph, weights, "weight")
    for options in ({"weight": weights}, {"weight": list(weights.values())}, {}):
        result = gss.maximum_clique(graph, weighted=True, prove="p", **options)
        assert (result.weight, result.clique) == (2**40 + 2, [3, 4])
    assert gss.verify("p", graph).weight == 2**40 + 2
    graph.nodes[0]["weight"] = 2
    with pytest.raises(gss.CertificateError):
        gss.verify("p", graph)


def test_a_matrix_is_directed_unless_it_is_symmetric():
    assert not gss.Graph(MATRIX).directed
    assert gss.Graph(np.triu(MATRIX)).directed
    assert not gss.Graph(np.triu(MATRIX), directed=False).directed
    assert gss.find_subgraph([("a", "b", 2)], MATRIX * 2, edge_label="value")
    assert not gss.find_subgraph([("a", "b", 2)], MATRIX * 2.5, edge_label="value")


@pytest.mark.parametrize(
    ("graph", "options", "error", "message"),
    [
        (None, {}, TypeError, "not NoneType"),
        (["ab", "cd"], {}, gss.InputError, "edge 0 of the list is 'ab'"),
        ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], {}, gss.InputError, "a matrix must be a NumPy array"),
        (np.zeros((3, 4)), {}, gss.InputError, "square"),
        (np.full((2, 2), np.nan), {}, gss.InputError, "NaN"),
        ("missing.clq", {}, gss.InputError, "missing.clq"),
        (EDGES, {"vertex_label": "colour"}, gss.InputError, "no vertex has the attribute 'colour'"),
        (EDGES, {"weighted": True, "weight": [1, 2]}, gss.InputError, "2 values"),
        (EDGES, {"weighted": True, "weight": [0.5] * 5}, gss.InputError, "vertex 0 weighs 0.5"),
        (EDGES, {"weighted": True, "weight": [2**62] * 5}, gss.InputError, "overflow"),
        (nx.Graph(EDGES), {"directed": True}, gss.InputError, "contradicts"),
        (EDGES, {"timout": 1}, TypeError, "unexpected keyword argument 'timout'"),
        (EDGES, {"timeout": -1}, gss.InputError, "timeout"),
        (EDGES, {"decide": -1}, TypeError, "decide cannot be -1"),
        (EDGES, {"model": "tiny"}, gss.InputError, "model must be one of"),
        (EDGES, {"draw": "picture.png"}, gss.InputError, "must end in .svg"),
    ],
)
def test_bad_input_says_what_is_wrong(graph, options, error, message):
    with pytest.raises(error, match=message):
        gss.maximum_clique(graph, **options)
