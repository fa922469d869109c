"""Putting a set into its folder, all or nothing.

The new files are first written to a staging folder inside it. A journal then lists the moves that swap them in, so a
failure or an interrupt can undo them, and so can the next build after a crash. A manifest lists what the last build
wrote: only those files, and only while unchanged, are ever deleted.
"""

import errno
import hashlib
import json
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from designer.errors import InputError
from timberspan.outputs.locking import exclusive

MANIFEST = ".timberspan-set.json"
_STAGING = ".timberspan-staging"
_JOURNAL = "journal.json"

_Move = tuple[str, str]


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _is_inside(directory: Path, name: str) -> bool:
    return not PurePosixPath(name).is_absolute() and (directory / name).parent.resolve().is_relative_to(
        directory.resolve()
    )


def recorded_files(directory: Path, manifest: str = MANIFEST) -> dict[str, str]:
    """What the last build wrote, with each file's SHA-256. With no sound manifest, nothing counts as ours."""
    try:
        files = json.loads((directory / manifest).read_bytes())["files"]
        return {name: str(digest) for name, digest in files.items() if _is_inside(directory, name)}
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}


def unchanged(directory: Path, name: str, digest: str | None) -> bool:
    path = directory / name
    return path.is_file() and _digest(path.read_bytes()) == digest


def check_writable(directory: Path) -> None:
    """Refuse early, before any time is spent."""
    with explained(directory):
        blocker = next(path for path in (directory, *directory.absolute().parents) if path.exists())
    if not blocker.is_dir():
        raise InputError(f"{blocker}: it is a file, not a folder; choose another output folder")


def _is_full(error: OSError) -> bool:
    return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn a failure of the file system into a message."""
    try:
        yield
    except OSError as error:
        remedy = "make room on the disk" if _is_full(error) else "close any program that has the file open"
        raise InputError(
            f"{error.filename or path}: cannot write there: {error.strerror or error}. Nothing was changed; {remedy}, "
            "or choose another place"
        ) from None


@contextmanager
def explained_temporary() -> Iterator[None]:
    """The same for the temporary files of a library, wherever it puts them."""
    try:
        yield
    except OSError as error:
        # With no room in any temporary folder, Python reports that it has found none.
        if not (_is_full(error) or "temporary directory" in str(error)):
            raise
        raise InputError(
            f"cannot write a temporary file: {error.strerror or error}. Nothing was changed; make room on the disk, "
            "or set TMPDIR to another folder"
        ) from None


def _kept_name(directory: Path, name: str) -> str:
    path = PurePosixPath(name)
    names = (str(path.with_name(f"{path.stem}.kept-{number}{path.suffix}")) for number in count(1))
    return next(kept for kept in names if not (directory / kept).exists())


def _plan(
    directory: Path, files: Mapping[str, bytes], stale: list[str], recorded: Mapping[str, str]
) -> tuple[list[_Move], list[str]]:
    moves, notices = [], []
    for index, name in enumerate([*stale, *files]):
        if (directory / name).is_dir() or not _is_inside(directory, name):
            raise InputError(
                f"{directory / name}: a folder or a link is in the way; move it, or choose another output folder"
            )
        if (directory / name).exists():
            ours = name.startswith(".timberspan-") or any(
                unchanged(directory, name, digest) for digest in (recorded.get(name), _digest(files.get(name, b"")))
            )
            moves.append((name, f"{_STAGING}/old-{index}" if ours else _kept_name(directory, name)))
            if not ours:
                notices.append(f"{name} was not as timberspan left it, so it is kept as {moves[-1][1]}.")
        if name in files:
            (directory / _STAGING / f"new-{index}").write_bytes(files[name])
            moves.append((f"{_STAGING}/new-{index}", name))
    return moves, notices


def _undo(directory: Path) -> None:
    """Take back the moves of an unfinished swap, and clear the staging folder."""
    staging = directory / _STAGING
    if (staging / _JOURNAL).exists():
        for source, target in reversed(json.loads((staging / _JOURNAL).read_bytes())):
            sound = _is_inside(directory, source) and _is_inside(directory, target)
            if sound and (directory / target).exists() and not (directory / source).exists():
                (directory / target).replace(directory / source)
        (staging / _JOURNAL).unlink()
    shutil.rmtree(staging, ignore_errors=True)


def _swap(directory: Path, files: Mapping[str, bytes], whole: bool, manifest: str) -> tuple[str, ...]:
    staging, recorded = directory / _STAGING, recorded_files(directory, manifest)
    others = [name for name in recorded if name not in files and unchanged(directory, name, recorded[name])]
    # A partial build still replaces whole subfolders, so that no sheet of an earlier set is left among the new ones.
    folders = {name.partition("/")[0] for name in files if "/" in name}
    stale = [name for name in others if whole or name.partition("/")[0] in folders]
    listed = {name: recorded[name] for name in others if name not in stale}
    earlier = sorted({name.partition("/")[0] for name in listed})
    notices = [f"From an earlier build, and perhaps out of date: {', '.join(earlier)}."] if earlier else []
    listed |= {name: _digest(data) for name, data in files.items()}
    listing = json.dumps({"format": 1, "files": dict(sorted(listed.items()))}, indent=1).encode("ascii")
    staging.mkdir()
    moves, kept = _plan(directory, {**files, manifest: listing}, stale, recorded)
    (staging / "draft").write_text(json.dumps(moves), encoding="ascii")
    (staging / "draft").replace(staging / _JOURNAL)
    for source, target in moves:
        (directory / target).parent.mkdir(exist_ok=True)
        (directory / source).replace(directory / target)
    (staging / _JOURNAL).unlink()
    for folder in {(directory / name).parent for name in stale if "/" in name}:
        with suppress(OSError):
            folder.rmdir()
    return (*kept, *notices)


def write_set(
    directory: Path, files: Mapping[str, bytes], whole: bool = True, manifest: str = MANIFEST
) -> tuple[str, ...]:
    """Swap files into a folder, and say what the user should know. A `whole` set clears the last one's leftovers."""
    with explained(directory):
        directory.mkdir(parents=True, exist_ok=True)
        with exclusive(directory):
            _undo(directory)
            try:
                return _swap(directory, files, whole, manifest)
            finally:
                _undo(directory)


def write_file(path: Path, data: bytes) -> None:
    """One file, which is never left half written."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.part")
    with explained(path):
        try:
            draft.write_bytes(data)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
