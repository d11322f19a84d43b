"""Runs the built programs as a user does."""

import os
import shutil
import subprocess
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BIN = Path(os.environ.get("GSS_BIN", ROOT / "build" / "bin"))
BUILD = BIN.parent
GSS = BIN / "gss"
KELLER4 = ROOT / "instances" / "keller4.clq"
ASPIRIN = ROOT / "instances" / "aspirin.mol"
PARACETAMOL = ROOT / "instances" / "paracetamol.mol"
SANITISED = "GSS_SANITISED" in os.environ


def veripb():
    folders = os.pathsep.join([os.environ["PATH"], str(Path.home() / ".local/bin"), str(Path.home() / ".cargo/bin")])
    found = shutil.which(os.environ.get("VERIPB") or "veripb", path=folders)
    assert found, "the tests need VeriPB"
    return found


def start(*words, program=GSS, env=None, **options):
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.Popen([program, *map(str, words)], text=True, env=os.environ | (env or {}), **options)


def finish(process, status=0):
    try:
        out, err = process.communicate(timeout=120)
    finally:
        process.kill()
    assert process.returncode == status, err
    return subprocess.CompletedProcess(process.args, process.returncode, out, err)


def run(*words, status=0, **options):
    return finish(start(*words, **options), status)


def keys(result):
    return dict(line.split(" = ", 1) for line in result.stdout.splitlines())


def generate(path, *words):
    run("generate", *words, "--output", path)
    return path


def script(path, body):
    """A stand-in for another program."""
    path = Path(path).resolve()
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return str(path)


def write_lad(path, size, edges):
    """Each edge is listed from both ends."""
    rows = [[] for _ in range(size)]
    for u, v in edges:
        rows[u].append(v)
        rows[v].append(u)
    Path(path).write_text(f"{size}\n" + "".join(" ".join(map(str, [len(row), *row])) + "\n" for row in rows))
    return path


def fake_gss(body):
    Path("fake").mkdir(exist_ok=True)
    return str(Path(script("fake/gss", body)).parent)


def wait_until(condition):
    deadline = time.monotonic() + 100
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.002)


def files():
    return sorted(path.name for path in Path().iterdir())
