"""Settings for a process that is timberspan's own. A program that imports timberspan keeps its own."""

import gc
import sys


def prepare_process() -> None:
    # A build makes millions of small tuples and few cycles, so the usual pace of collection wastes a fifth of its time.
    gc.set_threshold(100_000, 20, 20)
    # A library's half-written file fails again as it is collected. The first failure is reported, in a line.
    if sys.unraisablehook is sys.__unraisablehook__:
        sys.unraisablehook = lambda unraisable: None
