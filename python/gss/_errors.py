"""What gss raises, and warns of."""

import sys
import warnings
from types import FrameType


class Error(Exception):
    """The base of the errors that gss raises."""


class InputError(Error, ValueError):
    """A bad graph or a bad request."""


class MachineError(Error, RuntimeError):
    """A file could not be written, or VeriPB or Graphviz could not be run."""


class CertificateError(Error):
    """A certificate is rejected, damaged or incomplete."""


class Notice(UserWarning):
    """What was assumed, merged or dropped: the notices of the command line."""


def notice(line: str) -> None:
    """Warns at the first caller outside gss."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(line, Notice, stacklevel=level)
