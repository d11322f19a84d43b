"""Puts the question of `gss mcs --edges --connected` to RDKit's FindMCS. It runs in a Python that has RDKit."""

import argparse
import importlib
import math
import sys
import time
from typing import Any


def heavy_atoms(path: str) -> Any:
    """Unsanitised, so that bond orders stay as they were written."""
    chem = importlib.import_module("rdkit.Chem")
    molecule = chem.MolFromMolFile(path, sanitize=False, removeHs=False)
    if molecule is None:
        sys.exit(f"{path}: RDKit cannot read it")
    heavy = chem.RWMol(molecule)
    for hydrogen in reversed([atom.GetIdx() for atom in heavy.GetAtoms() if atom.GetAtomicNum() == 1]):
        heavy.RemoveAtom(hydrogen)
    heavy.UpdatePropertyCache(strict=False)
    chem.FastFindRings(heavy)
    return heavy.GetMol()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("molfiles", nargs=2)
    parser.add_argument("--timeout", type=float, required=True)
    arguments = parser.parse_args()
    molecules = [heavy_atoms(path) for path in arguments.molfiles]
    fmcs = importlib.import_module("rdkit.Chem.rdFMCS")

    start = time.perf_counter()
    result = fmcs.FindMCS(
        molecules,
        maximizeBonds=True,
        atomCompare=fmcs.AtomCompare.CompareElements,
        bondCompare=fmcs.BondCompare.CompareOrderExact,
        matchValences=False,
        matchChiralTag=False,
        ringMatchesRingOnly=False,
        completeRingsOnly=False,
        timeout=math.ceil(arguments.timeout),
    )
    seconds = time.perf_counter() - start
    print(f"status = {'aborted' if result.canceled else 'true'}")
    print(f"edges = {result.numBonds}")
    print(f"call_seconds = {seconds:.6f}")


if __name__ == "__main__":
    main()
