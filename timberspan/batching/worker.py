"""A worker process: it runs the pickled calls on its standard input until that is closed."""

import os
import pickle
import sys
from contextlib import suppress

from timberspan.process.settings import prepare_process
from timberspan.process.status import fault_in_a_line


def serve() -> None:
    prepare_process()
    # Whatever a library prints must not get among the results.
    results = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt), results:
        while True:
            call = pickle.load(sys.stdin.buffer)
            results.write(pickle.dumps(call()))
            results.flush()


if __name__ == "__main__":
    try:
        serve()
    except Exception as error:
        sys.exit(f"A worker process has stopped: {fault_in_a_line(error)}")
