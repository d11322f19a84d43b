"""The kinds of graph that gss takes from memory. No library is imported: whoever has its graph has done that."""

import sys
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

from . import _native
from ._errors import InputError
from ._parts import NONE, Parts, packed

VALUE = "value"
"""The attribute that stands for a matrix's entries, and for the third fields of an edge list."""

_BOND_LABELS = {"dative": "coordination", "zero": "unspecified"}
"""RDKit's names, where they differ from those that a molfile's bonds get."""


def _is(source: Any, module: str, *classes: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(source, tuple(getattr(loaded, name, ()) for name in classes))


def parts_of(source: Any, reading: Mapping[str, Any]) -> Parts:
    directed = reading.get("directed")
    if _is(source, "networkx", "Graph"):
        parts = _from_networkx(source, reading.get("edge_label", NONE) != NONE)
    elif _is(source, "igraph", "Graph"):
        parts = _from_igraph(source)
    elif _is(source, "rdkit.Chem", "Mol"):
        parts = _from_molecule(source, bool(reading.get("hydrogens")))
    elif _is(source, "scipy.sparse", "sparray", "spmatrix") or _is(source, "numpy", "ndarray"):
        return _from_array(source, reading)
    elif isinstance(source, Mapping):
        edges = ((v, u) for v, row in source.items() for u in row)
        return _from_edges(edges, reading, source)
    elif isinstance(source, Iterable) and not _is(source, "pandas", "DataFrame"):
        return _from_edges(source, reading)
    else:
        raise TypeError(
            "a graph is a path, a list of edges, a dict of neighbours, a NumPy or SciPy matrix, a networkx or igraph "
            f"graph, or an RDKit molecule, not {type(source).__name__}"
        )
    if directed is not None and directed != parts.directed:
        raise InputError(f"directed={directed} contradicts the graph, which has a direction of its own")
    return parts


def _from_networkx(graph: Any, has_edge_labels: bool) -> Parts:
    vertices = list(graph)
    is_numbered = all(type(vertex) is int and vertex == i for i, vertex in enumerate(vertices))
    places = None if is_numbered else {vertex: i for i, vertex in enumerate(vertices)}
    adjacency = dict(graph.adjacency())
    rows = [adjacency[vertex] for vertex in vertices]

    def edge_attribute(name: str) -> Iterable[Any]:
        for data in chain.from_iterable(row.values() for row in rows):
            first, *others = (each.get(name) for each in (data.values() if graph.is_multigraph() else [data]))
            if any(other != first for other in others):
                raise InputError(f"parallel edges differ in their attribute {name!r}")
            yield first

    return Parts(
        vertices,
        graph.is_directed(),
        *_native.arcs_in_rows(rows, places, not graph.is_directed() and not has_edge_labels),
        lambda name: (graph.nodes[vertex].get(name) for vertex in vertices),
        edge_attribute,
    )


def _from_igraph(graph: Any) -> Parts:
    """igraph takes a name wherever it takes an index, if that is a string."""
    names = graph.vs["name"] if graph.is_named() else []
    is_named = all(isinstance(name, str) for name in names) and len(set(names)) == graph.vcount()
    return Parts(
        names if is_named else range(graph.vcount()),
        graph.is_directed(),
        *_native.arcs_in_pairs(graph.get_edgelist()),
        lambda name: graph.vs[name] if name in graph.vs.attributes() else (),
        lambda name: graph.es[name] if name in graph.es.attributes() else (),
    )


def _from_molecule(molecule: Any, hydrogens: bool) -> Parts:
    """With the labels that a molfile gets."""
    atoms = [atom for atom in molecule.GetAtoms() if hydrogens or atom.GetAtomicNum() != 1]
    place = {atom.GetIdx(): i for i, atom in enumerate(atoms)}
    bonds = [bond for bond in molecule.GetBonds() if {bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()} <= place.keys()]
    kinds = [bond.GetBondType().name.lower() for bond in bonds]
    own = "molecule"

    def properties(items: list[Any], name: str) -> list[Any]:
        return [item.GetPropsAsDict().get(name) for item in items]

    return Parts(
        list(place),
        False,
        packed(place[bond.GetBeginAtomIdx()] for bond in bonds),
        packed(place[bond.GetEndAtomIdx()] for bond in bonds),
        lambda name: [atom.GetSymbol() for atom in atoms] if name == own else properties(atoms, name),
        lambda name: [_BOND_LABELS.get(kind, kind) for kind in kinds] if name == own else properties(bonds, name),
        default_label=own,
    )


def _from_array(source: Any, reading: Mapping[str, Any]) -> Parts:
    """A square one is an adjacency matrix, and any other of two columns lists edges."""
    numpy = sys.modules["numpy"]
    is_dense = isinstance(source, numpy.ndarray)
    if source.ndim != 2 or source.shape[0] != source.shape[1]:
        if is_dense and source.shape[1:] == (2,):
            return _from_edges(source.tolist(), reading)
        raise InputError(
            f"an adjacency matrix is square and a list of edges has two columns, but this is {source.shape}"
        )
    if source.dtype.kind not in "biuf":
        raise InputError(f"an adjacency matrix holds numbers, not {source.dtype}")
    if is_dense:
        matrix = numpy.asarray(source)
        tails, heads = matrix.nonzero()
        values = matrix[tails, heads]
    else:
        matrix = source.tocsr(copy=True)
        matrix.sum_duplicates()
        matrix.eliminate_zeros()
        listed = matrix.tocoo()
        tails, heads, values = listed.row, listed.col, listed.data
    if numpy.isnan(values).any():
        raise InputError("the adjacency matrix holds NaN, which is neither an edge nor none")

    directed = reading.get("directed")
    if directed is None:
        compared = matrix if reading.get("edge_label", NONE) != NONE else matrix != 0
        directed = bool((compared != compared.T).sum())
    return Parts(
        range(source.shape[0]),
        directed,
        tails.astype(numpy.uint32).tobytes(),
        heads.astype(numpy.uint32).tobytes(),
        edge_attribute=lambda name: values.tolist() if name == VALUE else (),
    )


def _from_edges(edges: Iterable[Any], reading: Mapping[str, Any], vertices: Iterable[Any] = ()) -> Parts:
    """The vertices come in the order in which they first appear."""
    place = {vertex: i for i, vertex in enumerate(vertices)}
    ends: list[int] = []
    data: dict[int, Mapping[str, Any]] = {}
    for number, edge in enumerate(edges):
        try:
            tail, head, *rest = iter(() if isinstance(edge, str | bytes) else edge)
        except (TypeError, ValueError):
            raise InputError(f"edge {number} of the list is {edge!r}, which is not a pair of vertices") from None
        if rest:
            # Three rows of a matrix would pass for three edges.
            if len(rest) > 1 or not (isinstance(rest[0], Mapping) or "edge_label" in reading):
                raise InputError(
                    f"edge {number} of the list is {edge!r}. A third field needs edge_label='{VALUE}' or "
                    f"edge_label='{NONE}', and a matrix must be a NumPy array"
                )
            data[number] = rest[0] if isinstance(rest[0], Mapping) else {VALUE: rest[0]}
        ends += place.setdefault(tail, len(place)), place.setdefault(head, len(place))
    return Parts(
        list(place),
        bool(reading.get("directed")),
        packed(ends[::2]),
        packed(ends[1::2]),
        edge_attribute=lambda name: (data.get(number, {}).get(name) for number in range(len(ends) // 2)),
    )
