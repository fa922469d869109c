"""Check and build seeded bridges. The exit status is 1 if any crashes, or passes `check` and gives no whole set."""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from benchmarks.sweep.trial import FAULTS, Stage, Trial, Verdict, run_case, write_title_block
from timberspan.batching.workers import WorkerDied, Workers, cores
from timberspan.process.settings import prepare_process


def _options(arguments: list[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python dev.py sweep", description=__doc__)
    parser.add_argument("--count", type=int, default=1000, help="how many bridges; 1,000 if left out")
    parser.add_argument("--seed", type=int, default=1, help="another seed gives other bridges")
    parser.add_argument("--first", type=int, default=0, help="the number of the first bridge")
    parser.add_argument("--jobs", type=int, default=cores(), help="bridges at once; one for each core if left out")
    parser.add_argument("--until", type=Stage, choices=list(Stage), default=Stage.SET, help="where to stop")
    parser.add_argument("--out", type=Path, default=Path("out/sweep"), help="the folder for bridges that give no set")
    return parser.parse_args(arguments)


def _trials(options: argparse.Namespace) -> Iterator[Trial]:
    numbers = range(options.first, options.first + options.count)
    if options.jobs == 1:
        yield from (run_case(options.seed, number, options.until) for number in numbers)
        return
    workers = Workers(options.jobs)
    try:
        futures = {number: workers.submit(run_case, options.seed, number, options.until) for number in numbers}
        for number, future in futures.items():
            try:
                yield future.result()
            except WorkerDied as error:
                message = f"{error}; run it again with --first {number} --count 1 --jobs 1"
                yield Trial(number, toml="", verdict=Verdict.CRASHED, message=message, seconds=0.0)
    finally:
        workers.shutdown(cancel_futures=True)


def _keep(trial: Trial, seed: int, folder: Path) -> Path:
    """The bridge file, headed by what became of it."""
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{trial.verdict.replace(' ', '-')}-{seed}-{trial.number}.toml"
    heading = "".join(f"# {line}\n" for line in trial.message.splitlines())
    path.write_text(f"{heading}\n{trial.toml}", encoding="utf-8")
    if "title_block" in trial.toml:
        write_title_block(folder)
    return path


def main(arguments: list[str] | None = None) -> int:
    options = _options(arguments)
    counts: Counter[Verdict] = Counter()
    seconds = 0.0
    for trial in _trials(options):
        counts[trial.verdict] += 1
        seconds += trial.seconds
        if trial.verdict is not Verdict.BUILT:
            path = _keep(trial, options.seed, options.out)
            if trial.verdict in (*FAULTS, Verdict.FAILED_ON_LAYOUT):
                print(f"{trial.verdict}: {path}", flush=True)
        if counts.total() % 100 == 0:
            print(f"{counts.total():,} of {options.count:,} done", flush=True)
    print(
        f"\nSeed {options.seed}, {counts.total():,} bridges from number {options.first}, as far as the {options.until}:"
    )
    for verdict in Verdict:
        print(f"{counts[verdict]:6,}  {verdict}")
    print(f"{seconds / max(1, counts.total()):.2f} s of processor time for each")
    return int(any(counts[verdict] for verdict in FAULTS))


if __name__ == "__main__":
    prepare_process()
    sys.exit(main())
