"""Edits the certificate `p`, and expects `gss verify` to refuse it."""

import json
from pathlib import Path

from programs import keys, run


def refusal(*graphs, **options):
    result = run("verify", "p", *graphs, status=1, **options)
    assert keys(result)["verified"] == "false"
    return result.stderr


def edit(name, change):
    before = Path(name).read_text()
    assert change(before) != before
    Path(name).write_text(change(before))


def edit_manifest(change):
    manifest = json.loads(Path("p.json").read_text())
    change(manifest)
    Path("p.json").write_text(json.dumps(manifest))
