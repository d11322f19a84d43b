"""The public surface of the programs. Names may be added here, and never removed."""

import json
import re
from pathlib import Path

import pytest
from programs import ASPIRIN, BIN, KELLER4, PARACETAMOL, generate, keys, run

FLAGS = dict(line.split(":") for line in Path(__file__).with_name("flags.txt").read_text().splitlines())
RUN = "hostname commandline started_at status nodes runtime proof_model proof_log verified"


def sides(*roles):
    return " ".join(f"{role}_{key}" for role in roles for key in ("file", "properties", "vertices", "directed_edges"))


@pytest.mark.parametrize("command", FLAGS)
def test_each_command_keeps_its_flags(command):
    assert set(FLAGS[command].split()) <= set(re.findall(r"^  --([\w-]+)", run(command, "--help").stdout, re.MULTILINE))


@pytest.mark.parametrize("name", ["clique", "common_subgraph", "subgraph"])
def test_the_glasgow_names_stay(name):
    assert run("--version", program=BIN / f"glasgow_{name}_solver").stdout == run("--version").stdout


@pytest.mark.parametrize(
    ("words", "promised"),
    [
        (["clique", KELLER4, "--weighted"], "file omega weight clique"),
        (["clique", "hard.clq", "--timeout", 0.01], "omega clique lower_bound upper_bound"),
        (["clique", ASPIRIN, "--maximal"], "solution_count sizes omega"),
        (["mcs", ASPIRIN, PARACETAMOL, "--edges"], f"size edges mapping {sides('first', 'second')}"),
        (["subgraph", ASPIRIN, ASPIRIN], f"mapping propagations {sides('pattern', 'target')}"),
        (["subgraph", ASPIRIN, ASPIRIN, "--count-solutions"], "solution_count"),
        (["colour", ASPIRIN], "file chromatic_number colouring"),
        (["colour", "hard.clq", "--timeout", 0.5], "colouring lower_bound upper_bound"),
    ],
)
def test_each_answer_keeps_its_keys(words, promised):
    generate("hard.clq", "random", 300, 0.9)
    words = [*words, "--prove", "p", "--verify"]
    assert set(f"{RUN} {promised}".split()) <= set(keys(run(*words))) & set(json.loads(run(*words, "--json").stdout))
    manifest = json.loads(Path("p.json").read_text())
    assert {"format", "version", "problem", "question", "inputs", "model", "veripb", "claim"} <= set(manifest)


def test_a_run_in_pieces_keeps_its_keys():
    promised = {"pieces", "pieces_done", "pieces_reused", "proof_bytes", "proof_manifest", "proof_kept"}
    assert promised <= set(keys(run("clique", ASPIRIN, "--pieces", 2, "--prove", "p")))
    assert "pieces" in keys(run("verify", "p", ASPIRIN))
    assert "pieces_written" in keys(run("remake", "p", ASPIRIN))


def test_trim_and_drat_keep_their_keys():
    trimmed = keys(run("trim", KELLER4, "--colours", 2, "--output", "small.clq", "--verify"))
    assert set(f"{RUN} file output vertices edges critical passes".split()) - set(trimmed) == {"nodes"}
    run("colour", generate("m.clq", "mycielski", 4), "--export", "m")
    assert {"clauses", "core_clauses", "lemmas", "core_lemmas", "verified"} <= set(keys(run("drat", "m.cnf", "m.drat")))


def test_verify_and_info_keep_their_keys_and_exit_statuses():
    run("clique", ASPIRIN, "--prove", "p")
    assert {"status", "omega", "clique", "read_with", "statement", "verified"} <= set(keys(run("verify", "p", ASPIRIN)))
    assert {"verified", "reason"} <= set(keys(run("verify", "p", KELLER4, status=1)))
    assert {"format", "vertices", "edges", "directed", "loops"} <= set(keys(run("info", ASPIRIN)))
    run("info", "missing", status=2)
    run("verify", "p", ASPIRIN, env={"VERIPB": "missing"}, status=3)
