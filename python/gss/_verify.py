"""Checking a stored certificate."""

from typing import Any, Unpack

from . import _keywords, _native
from ._graph import converted
from ._result import Result
from ._solvers import solve

_ROLES = (("first", "pattern"), ("second", "target"))


def verify(name: _keywords.Path, graph: Any, second: Any = None, /, **options: Unpack[_keywords.Verifying]) -> Result:
    """Checks the certificate that `prove=name` wrote against its graphs, and returns what it shows.

    Each graph is read as its manifest records. One from memory must have its vertices in the same order as then.
    Raises CertificateError if the certificate is refused, and MachineError if VeriPB is missing.
    """
    given = _keywords.checked("verify", options, _keywords.Verifying)
    recorded = [*_native.manifest(name)["inputs"], None, None]
    graphs = [
        converted(source, _keywords.reading_in(given, *_ROLES[i]), recorded=recorded[i])
        for i, source in enumerate([graph] if second is None else [graph, second])
    ]
    return solve("verify", graphs, given | {"name": name})
