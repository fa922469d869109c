"""One build at a time in a folder. The operating system drops the lock if its holder dies."""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

if sys.platform == "win32":

    @contextmanager
    def exclusive(directory: Path) -> Iterator[None]:
        """Holds a file that cannot be created twice, and that is deleted when it is closed."""
        flags, deadline = os.O_CREAT | os.O_EXCL | os.O_TEMPORARY, time.monotonic() + 30
        handle = None
        while handle is None and time.monotonic() < deadline:
            try:
                handle = os.open(directory / ".timberspan-lock", flags)
            except FileExistsError:
                time.sleep(0.05)
        if handle is None:
            handle = os.open(directory / ".timberspan-lock", flags)
        try:
            yield
        finally:
            os.close(handle)

else:
    import fcntl

    @contextmanager
    def exclusive(directory: Path) -> Iterator[None]:
        """Locks the folder itself, where the file system can."""
        handle = os.open(directory, os.O_RDONLY)
        try:
            with suppress(OSError):
                fcntl.flock(handle, fcntl.LOCK_EX)
            yield
        finally:
            os.close(handle)
