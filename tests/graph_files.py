"""Has gss read a file, and says what it made of it."""

import json
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from programs import run

NAMESPACE = "{http://graphml.graphdrawing.org/xmlns}"


@dataclass
class Read:
    vertices: dict
    """Each name, with its label and weight where it has them."""

    edges: dict
    """Each pair of names, sorted unless it is an arc, with its label."""

    directed: bool
    notices: list

    @property
    def graph(self):
        return self.vertices, self.edges, self.directed

    def says(self, words):
        return sum(words in line for line in self.notices) == 1


def save(contents, name="g"):
    Path(name).write_bytes(contents.encode() if isinstance(contents, str) else contents)
    return name


def read_file(path, *options, **process):
    """Through GraphML, which holds all that a graph has."""
    result = run("convert", path, "--to", "graphml", *options, **process)
    graph = ElementTree.fromstring(result.stdout).find(f"{NAMESPACE}graph")
    directed = graph.get("edgedefault") == "directed"
    order = tuple if directed else lambda ends: tuple(sorted(ends))
    return Read(
        {node.get("id"): tuple(data.text for data in node) for node in graph.iter(f"{NAMESPACE}node")},
        {
            order((edge.get("source"), edge.get("target"))): "".join(edge.itertext())
            for edge in graph.iter(f"{NAMESPACE}edge")
        },
        directed,
        result.stderr.splitlines(),
    )


def read(contents, *options, name="g"):
    return read_file(save(contents, name), *options)


def links(text):
    """`a-b b-c:x` as `Read.edges` has it."""
    return {tuple(ends.split("-")): label for ends, _, label in (word.partition(":") for word in text.split())}


def info(contents, *options, name="g"):
    return json.loads(run("info", save(contents, name), "--json", *options).stdout)


def error(contents, *options, name="g"):
    result = run("info", save(contents, name), *options, status=2)
    assert result.stdout == ""
    return result.stderr.removeprefix("error: ").strip()
