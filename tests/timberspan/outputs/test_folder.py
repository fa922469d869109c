import json
import shutil
from pathlib import Path

import pytest

from timberspan import InputError
from timberspan.outputs.folder import MANIFEST, write_set

OLD = {"plans.pdf": b"old plans", "sheets/1.dxf": b"old 1", "sheets/2.dxf": b"old 2", "plates/a.dxf": b"old a"}
NEW = {"plans.pdf": b"new plans", "sheets/1.dxf": b"new 1", "model.ifc": b"new model"}


def contents(directory):
    return {
        path.relative_to(directory).as_posix(): path.read_bytes() for path in directory.rglob("*") if path.is_file()
    }


def fail_on_move(monkeypatch, number, action):
    moves, real = iter(range(1000)), Path.replace

    def replace(source, target):
        if next(moves) == number:
            action()
        return real(source, target)

    monkeypatch.setattr(Path, "replace", replace)


def test_a_rebuild_clears_only_what_it_wrote(tmp_path):
    write_set(tmp_path, OLD)
    mine = {"notes.txt": b"mine", "sheets/mine.dxf": b"mine too"}
    for name, data in mine.items():
        (tmp_path / name).write_bytes(data)
    assert write_set(tmp_path, NEW) == ()
    found = contents(tmp_path)
    assert found.pop(MANIFEST)
    assert found == NEW | mine


def test_files_that_the_user_changed_or_made_are_kept(tmp_path):
    write_set(tmp_path, OLD)
    for name in ("plans.pdf", "sheets/2.dxf", "model.ifc"):
        (tmp_path / name).write_bytes(b"my " + name.encode())
    assert len(write_set(tmp_path, NEW)) == 2
    found = contents(tmp_path)
    assert [found[name] for name in ("plans.kept-1.pdf", "sheets/2.dxf", "model.kept-1.ifc")] == [
        b"my plans.pdf",
        b"my sheets/2.dxf",
        b"my model.ifc",
    ]
    assert NEW.items() <= found.items()


@pytest.mark.parametrize("error", [KeyboardInterrupt(), PermissionError(13, "in use")])
@pytest.mark.parametrize("move", range(10))
def test_a_failure_at_any_move_leaves_the_earlier_set_whole(tmp_path, monkeypatch, move, error):
    write_set(tmp_path, OLD)
    before = contents(tmp_path)

    def fail():
        raise error

    fail_on_move(monkeypatch, move, fail)
    with pytest.raises((KeyboardInterrupt, InputError)):
        write_set(tmp_path, NEW)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("move", range(10))
def test_the_next_build_recovers_from_a_crash(tmp_path, monkeypatch, move):
    folder, crashed = tmp_path / "set", tmp_path / "crashed"
    write_set(folder, OLD)
    fail_on_move(monkeypatch, move, lambda: shutil.copytree(folder, crashed, ignore=shutil.ignore_patterns("*-lock")))
    write_set(folder, NEW)
    assert write_set(crashed, NEW) == ()
    assert contents(crashed) == contents(folder)


def test_a_manifest_cannot_reach_outside_its_folder(tmp_path):
    write_set(tmp_path / "other", OLD)
    write_set(tmp_path / "set", OLD)
    manifest = json.loads((tmp_path / "set" / MANIFEST).read_bytes())
    manifest["files"]["../other/plans.pdf"] = manifest["files"]["plans.pdf"]
    (tmp_path / "set" / MANIFEST).write_text(json.dumps(manifest), encoding="utf-8")
    write_set(tmp_path / "set", NEW)
    assert (tmp_path / "other" / "plans.pdf").read_bytes() == b"old plans"


def test_a_partial_build_keeps_the_rest_and_says_so(tmp_path):
    write_set(tmp_path, OLD)
    (notice,) = write_set(tmp_path, {"sheets/1.dxf": b"new 1"}, whole=False)
    assert "plans.pdf, plates" in notice
    assert set(contents(tmp_path)) == {MANIFEST, "plans.pdf", "plates/a.dxf", "sheets/1.dxf"}


def test_a_folder_in_the_way_is_an_error(tmp_path):
    (tmp_path / "model.ifc").mkdir()
    with pytest.raises(InputError, match="in the way"):
        write_set(tmp_path, NEW)
    assert contents(tmp_path) == {}
