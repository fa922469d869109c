"""How a command ends."""

import traceback
from enum import IntEnum
from pathlib import Path


class Status(IntEnum):
    """The exit statuses. The last two are those that a shell gives for SIGINT and SIGPIPE."""

    OK = 0
    DESIGN_FAILS = 1
    CANNOT_READ_OR_WRITE = 2
    """Bad input, or output that cannot be written."""
    OWN_FAULT = 3
    INTERRUPTED = 130
    PIPE_CLOSED = 141


def fault_in_a_line(error: BaseException) -> str:
    """What went wrong and where, in place of a traceback."""
    cause = f"{type(error).__name__}: {error}".removesuffix(": ")
    last = traceback.extract_tb(error.__traceback__)[-1]
    return f"{cause} ({Path(last.filename).name}, line {last.lineno})"
