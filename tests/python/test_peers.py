"""The answers equal networkx's and igraph's."""

import itertools
import random
import sys

import igraph
import networkx as nx
import pytest
from programs import run

import gss

SEEDS = range(60)


def random_graph(chance, order, directed=False, labels=1):
    graph = nx.gnp_random_graph(order, chance.uniform(0.2, 0.8), seed=chance, directed=directed)
    for data in [*graph.nodes.values(), *graph.edges.values()]:
        data.update(kind=chance.randrange(labels), weight=chance.randint(1, 50))
    return graph


def as_set(solutions):
    listed = [frozenset(each.items() if isinstance(each, dict) else each) for each in solutions]
    assert len(listed) == len(set(listed))
    return set(listed)


def matcher(pattern, target):
    def same(one, other):
        return one["kind"] == other["kind"]

    kind = nx.isomorphism.DiGraphMatcher if target.is_directed() else nx.isomorphism.GraphMatcher
    return kind(target, pattern, node_match=same, edge_match=same)


@pytest.mark.parametrize("directed", [False, True])
def test_cliques_are_the_same(directed):
    for seed in SEEDS:
        chance = random.Random(seed)
        graph = random_graph(chance, chance.randint(1, 25), directed)
        plain = graph.to_undirected()
        other = igraph.Graph.from_networkx(plain)
        for own in (graph, igraph.Graph.from_networkx(graph)):
            assert gss.maximum_clique(own).omega == nx.max_weight_clique(plain, None)[1] == other.clique_number()
            assert gss.maximum_clique(own, weighted=True, weight="weight").weight == nx.max_weight_clique(plain)[1]
            assert gss.maximum_clique(own, complement=True).omega == other.independence_number()
            assert as_set(gss.maximal_cliques(own)) == as_set(nx.find_cliques(plain)) == as_set(other.maximal_cliques())
            assert as_set(gss.maximal_cliques(own, all_maximum=True)) == as_set(other.largest_cliques())
            assert gss.count_cliques(own, min_size=3).solution_count == len(other.maximal_cliques(min=3))


@pytest.mark.parametrize("labels", [1, 2])
@pytest.mark.parametrize("directed", [False, True])
def test_embeddings_are_the_same(directed, labels):
    found = 0
    for seed in SEEDS:
        chance = random.Random(seed)
        graphs = [random_graph(chance, order, directed, labels) for order in (chance.randint(2, 4), 9)]
        small, large = others = [igraph.Graph.from_networkx(graph) for graph in graphs]
        options = {"vertex_label": "kind", "edge_label": "kind"}
        for induced in (False, True):
            theirs = matcher(*graphs)
            inverses = theirs.subgraph_isomorphisms_iter() if induced else theirs.subgraph_monomorphisms_iter()
            expected = as_set({a: u for u, a in inverse.items()} for inverse in inverses)
            for own in (graphs, others):
                assert as_set(gss.subgraphs(*own, induced=induced, **options)) == expected
                assert bool(gss.find_subgraph(*own, induced=induced, **options)) == bool(expected)
            if labels == 1:
                images = large.get_subisomorphisms_lad(small, induced=induced)
                assert as_set(map(enumerate, images)) == expected
            found += len(expected)
        kinds = [graph.es["kind"] if graph.ecount() else [] for graph in (large, small)]
        count = large.count_subisomorphisms_vf2(small, large.vs["kind"], small.vs["kind"], *kinds)
        assert gss.find_subgraph(*others, count_solutions=True, **options).solution_count == count
    assert found > 100


@pytest.mark.parametrize("labels", [1, 2])
@pytest.mark.parametrize("directed", [False, True])
def test_common_subgraphs_are_the_largest_that_networkx_embeds(directed, labels):
    for seed in SEEDS[:25]:
        chance = random.Random(seed)
        first, second = (random_graph(chance, 6, directed, labels) for _ in range(2))
        options = {"vertex_label": "kind", "edge_label": "kind"}
        size = gss.maximum_common_subgraph(first, second, **options).size
        for order in (size, size + 1):
            parts = (first.subgraph(vertices) for vertices in itertools.combinations(first, order))
            inverses = [inverse for part in parts for inverse in matcher(part, second).subgraph_isomorphisms_iter()]
            assert bool(inverses) == (order == size)
            expected = as_set({a: u for u, a in inverse.items()} for inverse in inverses)
            assert as_set(gss.common_subgraphs(first, second, decide=order, **options)) == expected


SPY = """
import gss._networkx as backend

served = set()
for name in backend.info()["functions"]:
    def spy(*args, name=name, function=getattr(backend, name), **kwargs):
        served.add(name)
        return function(*args, **kwargs)
    setattr(backend, name, spy)

def pytest_terminal_summary(terminalreporter):
    terminalreporter.write_line(f"served: {sorted(served)}")
"""


def test_networkxs_own_tests_pass_through_the_backend(installed, tmp_path):
    (tmp_path / "spy.py").write_text(SPY)
    modules = [f"networkx.algorithms.tests.test_{name}" for name in ("clique", "max_weight_clique")]
    env = installed | {"NETWORKX_TEST_BACKEND": "gss", "NETWORKX_FALLBACK_TO_NX": "True"}
    output = run("-m", "pytest", "-p", "spy", "--pyargs", *modules, program=sys.executable, env=env).stdout
    assert "served: ['find_cliques', 'find_cliques_recursive', 'max_weight_clique', 'node_clique_number']" in output
    assert " passed" in output
    assert "xfailed" not in output
    assert "skipped" not in output


def test_the_backend_is_chosen_by_keyword_and_sees_changes(installed):
    code = """
import networkx as nx
nx.config.warnings_to_ignore.add("cache")
for seed in range(20):
    graph = nx.gnp_random_graph(15, 0.5, seed=seed)
    for edge in [(0, 0), (1, 2), (1, 99)]:
        graph.add_edge(*edge)
        for nodes in (None, [0], [edge[1]]):
            ours, theirs = (sorted(map(sorted, nx.find_cliques(graph, nodes, backend=b))) for b in ("gss", "networkx"))
            assert ours == theirs
        for nodes in (None, 1, [0, 2]):
            assert nx.node_clique_number(graph, nodes, backend="gss") == nx.node_clique_number(graph, nodes)
print(nx.max_weight_clique(nx.complete_graph("abc"), None, backend="gss"))
"""
    assert run("-c", code, program=sys.executable, env=installed).stdout == "(['a', 'b', 'c'], 3)\n"
