"""A slice of the sweep, and the sweep's own workings."""

import tomllib
from collections import defaultdict

import pytest

import timberspan
from benchmarks.sweep import trial
from benchmarks.sweep.__main__ import main
from benchmarks.sweep.cases import KINDS, case
from benchmarks.sweep.trial import FAULTS, Stage, Verdict, run_case
from designer.inputs.reading import every_field
from designer.systems.dispatch import METHODS


def flattened(value, key=""):
    yield key, repr(value)
    for row in value if isinstance(value, list) else [value]:
        for name, item in row.items() if isinstance(row, dict) else ():
            yield from flattened(item, f"{key}.{name}".lstrip("."))


def test_every_key_is_varied():
    """Each takes two values, or is given in some files and left out of others."""
    files = [case(1, number, sized=number < 40).tables() for number in range(1000)]
    seen = defaultdict(list)
    for tables in files:
        for key, value in dict(flattened(tables)).items():
            seen[key].append(value)
    assert [key for key in every_field() if len(set(seen[key])) < 2 and len(seen[key]) in (0, len(files))] == []


def test_a_case_is_the_same_each_time_and_its_file_says_what_was_drawn():
    for number in range(len(KINDS)):
        assert tomllib.loads(case(7, number).toml()) == case(7, number).tables()


@pytest.mark.parametrize("kind", range(len(KINDS)), ids=[" ".join(kind) for kind in KINDS])
def test_a_slice_has_no_crash_and_no_broken_promise(kind):
    """Two bridges of each kind pass `check`. By a system's first method, one of them is then built whole."""
    (system, method), numbers = KINDS[kind], iter(range(kind, 200, len(KINDS)))
    for stage in (Stage.SET if method == next(iter(METHODS[system])) else Stage.MODEL, Stage.MODEL):
        while (result := run_case(1, next(numbers), stage)).verdict is not Verdict.BUILT:
            assert result.verdict not in FAULTS, f"{result.message}\n\n{result.toml}"


@pytest.mark.parametrize(("function", "verdict"), [("design", "crashed"), ("build", "passed-check-but-not-build")])
def test_a_fault_fails_the_sweep_and_leaves_its_file(function, verdict, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(trial.timberspan, function, lambda *arguments: [][0])
    assert main(["--count", "2", "--jobs", "1", "--out", str(tmp_path)]) == 1
    file = next(tmp_path.glob(f"{verdict}-1-*.toml"))
    assert "IndexError" in file.read_text(encoding="utf-8") and timberspan.load(file).project.name
    assert file.name in capsys.readouterr().out
