import os
import signal
import sys
import tomllib

import pytest

pytest.register_assert_rewrite("damage", "graph_files", "programs")

from programs import BUILD, ROOT, script  # noqa: E402

# A shell's background job ignores Ctrl-C, and so would each process that a test starts and interrupts.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The environment of a process that finds the built package, with the entry points that pip would record."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    record = tmp_path_factory.mktemp("site") / f"gss-{project['version']}.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Metadata-Version: 2.1\nName: gss\nVersion: {project['version']}\n")
    groups = project["entry-points"].items()
    lines = [line for group, points in groups for line in (f"[{group}]", *map(" = ".join, points.items()))]
    (record / "entry_points.txt").write_text("\n".join(lines))
    (programs := record.parent / "bin").mkdir()
    script(programs / "python", f'exec "{sys.executable}" "$@"')
    for name, point in project.get("scripts", {}).items():
        module, function = point.split(":")
        code = f"import sys, {module} as module; sys.exit(module.{function}())"
        script(programs / name, f'exec "{sys.executable}" -c "{code}" "$@"')
    return {
        "PYTHONPATH": os.pathsep.join([str(BUILD / "python"), str(record.parent)]),
        "PATH": os.pathsep.join([str(programs), os.environ["PATH"]]),
    }
