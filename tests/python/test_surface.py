"""The public surface of the package. Names may be added here, and never removed."""

import dataclasses
import inspect
import tomllib
import typing

import pytest
from programs import ROOT, run

import gss
import gss.cluster

READING = (
    "vertex_label edge_label weight directed hydrogens format record header title_lines encoding ignore_edge_count"
)
RUNNING = f"{READING} threads on_progress"
SOLVING = f"{RUNNING} timeout seed prove verify verbose_proofs"
FIRST = "first_format second_format first_record second_record"
PATTERN = "pattern_format target_format pattern_record target_record"
PIECES = "pieces disk_limit out compress client"
CLIQUES = f"{SOLVING} all_maximum min_size complement model"
COMMON = f"{SOLVING} {FIRST} decide connected edges method"
SUBGRAPHS = (
    f"{SOLVING} {PATTERN} induced noninjective locally_injective pin pattern_less_than target_occurs_less_than "
    "solution_limit model"
)
KEYWORDS = {
    "Graph": READING,
    "maximum_clique": f"{SOLVING} {PIECES} decide weighted complement no_symmetry order model draw on_improvement",
    "maximal_cliques": CLIQUES,
    "count_cliques": f"{CLIQUES} {PIECES}",
    "maximum_common_subgraph": f"{COMMON} {PIECES} count_solutions draw on_improvement",
    "common_subgraphs": COMMON,
    "find_subgraph": f"{SUBGRAPHS} {PIECES} count_solutions draw",
    "subgraphs": SUBGRAPHS,
    "minimum_colouring": f"{SOLVING} decide export model draw",
    "verify": f"{RUNNING} {FIRST} {PATTERN}",
}
MEMBERS = {
    "Graph": "vertices directed",
    "Progress": "phase best bound solution_count done proof_bytes",
    "Result": "draw _repr_svg_",
    "Solutions": "result close __next__ __iter__ __enter__ __exit__",
}
FIELDS = (
    "status omega weight clique size edges mapping solution_count sizes lower_bound upper_bound nodes propagations "
    "runtime proof_model proof_log statement verified "
    "chromatic_number colouring pieces pieces_done pieces_reused proof_bytes proof_manifest proof_kept"
)
BASES = {
    "Error": (Exception,),
    "InputError": (gss.Error, ValueError),
    "MachineError": (gss.Error, RuntimeError),
    "CertificateError": (gss.Error,),
    "Notice": (UserWarning,),
}


def test_every_public_name_is_listed_here():
    assert set(gss.__all__) == {*KEYWORDS, *MEMBERS, *BASES}
    assert gss.cluster.__all__ == ["connect"]
    assert list(inspect.signature(gss.cluster.connect).parameters) == ["scheduler", "workers"]


@pytest.mark.parametrize("name", KEYWORDS)
def test_each_function_keeps_its_keywords(name):
    *_, options = inspect.signature(getattr(gss, name)).parameters.values()
    assert set(KEYWORDS[name].split()) == typing.get_args(options.annotation)[0].__optional_keys__


def test_each_class_keeps_its_members():
    for name, members in MEMBERS.items():
        assert set(members.split()) <= set(dir(getattr(gss, name)))
    assert set(FIELDS.split()) == {field.name for field in dataclasses.fields(gss.Result)}
    assert all(issubclass(getattr(gss, name), base) for name, bases in BASES.items() for base in bases)


def test_the_package_and_the_programs_have_one_version():
    assert tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"] == gss.__version__
    assert run("--version").stdout == f"gss {gss.__version__}\n"
