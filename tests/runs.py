"""Looks into a run's folder."""

import json
from collections import Counter
from pathlib import Path

from programs import script, veripb


def events(folder, kind):
    state = Path(folder) / "state"
    lines = state.read_text().splitlines(keepends=True)[1:] if state.exists() else []
    every = [json.loads(line.split(" ", 1)[1]) for line in lines if line.endswith("\n")]
    return [event for event in every if event["event"] == kind]


class SlowChecker:
    """VeriPB, slowed so that a run can be caught in the middle. It notes each piece that it accepts."""

    def __init__(self, seconds=0.03):
        self.log = Path("accepted").resolve()
        body = f'sleep {seconds}; "{veripb()}" "$@" || exit; grep -m 1 "^% piece" "$5" >> {self.log}; exit 0'
        self.env = {"VERIPB": script("slow-veripb", body)}

    def times_checked(self):
        return Counter(self.log.read_text().splitlines())


def identities(folder):
    """Those of the pieces that the state has as finished, as the checker notes them."""
    numbers = [event["piece"]["number"] for event in events(folder, "proved")]
    return [(Path(folder) / f"{number}.pbp").read_text().splitlines()[1] for number in numbers]
