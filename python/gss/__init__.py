"""Certified solvers for cliques, common subgraphs, subgraph isomorphism and colouring. docs/python.md is the manual."""

from . import _native
from ._errors import CertificateError, Error, InputError, MachineError, Notice
from ._graph import Graph
from ._result import Progress, Result
from ._solutions import Solutions
from ._solvers import (
    common_subgraphs,
    count_cliques,
    find_subgraph,
    maximal_cliques,
    maximum_clique,
    maximum_common_subgraph,
    minimum_colouring,
    subgraphs,
)
from ._verify import verify

__version__: str = _native.version

__all__ = [
    "CertificateError",
    "Error",
    "Graph",
    "InputError",
    "MachineError",
    "Notice",
    "Progress",
    "Result",
    "Solutions",
    "common_subgraphs",
    "count_cliques",
    "find_subgraph",
    "maximal_cliques",
    "maximum_clique",
    "maximum_common_subgraph",
    "minimum_colouring",
    "subgraphs",
    "verify",
]
