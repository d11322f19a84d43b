"""Whatever ends a run, a certificate's name holds the earlier one, the new one, or one that is plainly incomplete."""

import itertools
import os
import shutil
import signal
from pathlib import Path

import pytest
from graph_files import save
from programs import GSS, KELLER4, SANITISED, files, finish, generate, keys, run, start

PARTS = ("p.json", "p.opb", "p.pbp")


def stored(name="p"):
    return tuple(path.read_bytes() if path.exists() else None for path in (Path(name + p[1:]) for p in PARTS))


@pytest.mark.parametrize("command", ["clique", "mcs", "subgraph"])
@pytest.mark.parametrize(("fault", "status"), [("signal=KILL", -signal.SIGKILL), ("error=ENOSPC", 3)])
def test_a_kill_or_a_full_disk_at_any_step_leaves_no_false_certificate(command, fault, status):
    """strace makes the Nth call of one kind fail, for each N in turn."""
    if SANITISED and "ENOSPC" in fault:
        pytest.skip("the sanitisers probe memory by writing to a pipe, and end the program if that fails")
    count = 1 if command == "clique" else 2
    earlier, later = ([generate(f"{seed}.clq", "random", 6, 0.5, "--seed", seed)] * count for seed in (1, 2))
    run(command, *later, "--prove", "new")
    run(command, *earlier, "--prove", "old")
    old, new = stored("old"), stored("new")
    states = []
    for calls in ("write", "?unlink,?unlinkat", "?rename,?renameat,?renameat2"):
        for n in itertools.count(1):
            for part in PARTS:
                shutil.copy("old" + part[1:], part)
            words = ("-qq", "-o", os.devnull, f"--inject={calls}:{fault}:when={n}", GSS, command, *later)
            process = start(
                *words, "--prove", "p", program="strace", env={"ASAN_OPTIONS": "detect_leaks=0"} if SANITISED else {}
            )
            process.communicate()
            if process.returncode == 0:
                assert stored() == new
                break
            assert process.returncode == status
            states.append(stored())
            if calls == "write":
                assert states[-1] in (old, new)
            elif states[-1] != old:
                assert "incomplete" in run("verify", "p", *later, status=1).stderr
    assert states[0] == old
    assert new in states
    assert not [name for name in files() if "partial" in name]


def test_a_closed_pipe_ends_a_listing_without_a_certificate():
    run("clique", KELLER4, "--prove", "p")
    earlier = stored()
    process = start("subgraph", save("a,b\nb,c\n"), KELLER4, "--print-all-solutions", "--prove", "p")
    process.stdout.readline()
    process.stdout.close()
    assert (process.wait(), stored()) == (3, earlier)
    assert "standard output: cannot write" in process.stderr.read()
    assert files() == ["g", "p.json", "p.log", "p.opb", "p.pbp"]


@pytest.mark.parametrize("stream", [1, 2])
def test_nothing_meant_for_a_closed_stream_lands_in_the_certificate(stream):
    words = ("subgraph", save("a,b\nb,a\n"), "g", "--print-all-solutions", "--prove", "p")
    finish(start(*words, preexec_fn=lambda: os.close(stream)), 3 if stream == 1 else 0)
    assert files() == ["g"] if stream == 1 else keys(run("verify", "p", "g", "g"))["solution_count"] == "2"


@pytest.mark.parametrize("part", PARTS)
def test_prove_never_overwrites_an_input(part):
    save("a,b\n", part)
    save("a,b\n")
    os.link(part, "hard")
    os.symlink(part, "soft")
    with open(part) as file:
        for words in (["clique", part], ["mcs", "g", "hard"], ["subgraph", "soft", "g"], ["clique", "-"]):
            assert "would overwrite the input" in run(*words, "--prove", "p", stdin=file, status=2).stderr
    assert Path(part).read_text() == "a,b\n"
