"""Standard output and error that may be a full disk or a closed pipe."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import TextIO


class Guarded(io.TextIOBase):
    """A stream that keeps its first failure and drops what follows, so that a command still finishes its files.

    Left to themselves, the libraries that print would each turn a closed pipe into exit status 1.
    """

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream or io.StringIO()
        self.failure: OSError | None = None
        # A Windows console or pipe may not have every character of a bridge's name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return self._stream.encoding or "utf-8"

    def isatty(self) -> bool:
        return self._stream.isatty()

    def fileno(self) -> int:
        return self._stream.fileno()

    def write(self, text: str) -> int:
        if not self.failure:
            with self._watched():
                self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        if not (self.failure or self._stream.closed):
            with self._watched():
                self._stream.flush()

    @contextmanager
    def _watched(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            self.failure = error
            # Python flushes the stream once more as it exits, and would report the same failure.
            with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), self._stream.fileno())

    @property
    def reader_left(self) -> bool:
        """Whether the failure is a closed pipe, which Windows reports as an invalid argument."""
        if isinstance(self.failure, BrokenPipeError):
            return True
        return sys.platform == "win32" and self.failure is not None and self.failure.errno == errno.EINVAL


@contextmanager
def guarded() -> Iterator[tuple[Guarded, Guarded]]:
    """Standard output and standard error, for the length of a command."""
    out, err = Guarded(sys.stdout), Guarded(sys.stderr)
    with redirect_stdout(out), redirect_stderr(err):
        yield out, err
