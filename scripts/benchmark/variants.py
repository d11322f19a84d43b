"""The questions that can be put to a pair of graphs. A variant's name is its column in a table of answers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Variant:
    name: str
    formats: dict[str, str]
    """gss's name for the reading of each kind of file that the question applies to."""
    connected: bool = False
    objective: str = "size"

    @property
    def counts_edges(self) -> bool:
        return self.objective == "edges"


VARIANTS = {
    variant.name: variant
    for variant in (
        Variant("plain", {"ARG": "vfmcs", "LAD": "lad"}),
        Variant("connected", {"ARG": "vfmcs", "LAD": "lad"}, connected=True),
        Variant("vertex_labelled", {"ARG": "vfmcsv"}),
        Variant("labelled", {"ARG": "vfmcsve"}),
        Variant("labelled_connected", {"ARG": "vfmcsve"}, connected=True),
        Variant("labelled_directed", {"ARG": "vfmcsved"}),
        Variant("bonds", {"SDF": "sdf"}, connected=True, objective="edges"),
    )
}
