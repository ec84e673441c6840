"""Reruns the paper's experiments, verifies every certificate, and records the results as CSV.

A result is saved as soon as it is verified, and a later run does only what the file lacks.
"""

import argparse
import csv
import json
import resource
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Dict, List, Tuple

Row = Dict[str, str]

REPORTED = ["n_DD", "n_CC", "r_min", "d_max", "orbit_seconds", "cover_cap_seconds"]
COSTS = ["entries", "cpu_seconds", "check_cpu_seconds"]
RUN_COLUMNS = ["n", "t", "d", *REPORTED, *COSTS, *(f"default_{name}" for name in COSTS)]
FAMILY_COLUMNS = ["family", "set", "t", "lower", "upper"]

SIZES = (30, 100, 300, 1000, 3000)
FAMILIES = {
    "polar": [f"--pc {n}" for n in (5, 10, 17, 30, 52)],
    "golden": [f"--family golden:{size}" for size in SIZES],
    "fibonacci": [f"--family fibonacci:{size}" for size in (34, 89, 233, 987, 2584)],
    "healpix": [f"--family healpix:{side}" for side in (2, 3, 5, 9, 16)],
    "diamond": [f"--family diamond:{m}" for m in (3, 5, 9, 16, 27)],
    "halton": [f"--family halton:{size}" for size in SIZES],
    "hammersley": [f"--family hammersley:{size}" for size in SIZES],
    "lps": [f"--family lps:{length}" for length in (2, 3, 4, 5)],
    "random": [f"--family random:{size}" for size in SIZES],
    "platonic": [
        f"--family {solid}"
        for solid in ("tetrahedron", "octahedron", "cube", "icosahedron", "dodecahedron")
    ],
}


class Failure(Exception):
    """The reproduction cannot go on."""


def run_timed(command: List[str]) -> Tuple["subprocess.CompletedProcess[str]", str]:
    """Returns the finished program and its CPU seconds."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return done, f"{after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime:.3f}"


@dataclass
class Programs:
    ddprove: str
    ddcheck: str

    def certify(self, question: str, claim: str) -> Row:
        """Returns ddprove's named figures, ddcheck's verdict, and the time of each."""
        with tempfile.TemporaryDirectory() as folder:
            path = str(Path(folder) / "run.cert")
            proof, proving = run_timed([self.ddprove, *question.split(), "--threads=1", "-o", path])
            if proof.returncode != 0:
                raise Failure(f"ddprove {question} exited {proof.returncode}:\n{proof.stderr}")
            check, checking = run_timed(
                [self.ddcheck, "--json", "--threads", "1", "--expect", claim, path]
            )
        if check.returncode != 0:
            raise Failure(f"ddcheck did not verify {question}:\n{check.stdout}{check.stderr}")
        print(f"verified {question}", flush=True)
        lines = (line.split() for line in proof.stderr.splitlines())
        result = {words[0]: words[1] for words in lines if len(words) == 2}
        result.update((name, str(value)) for name, value in json.loads(check.stdout).items())
        result.update(t=result["points"], cpu_seconds=proving, check_cpu_seconds=checking)
        return result


class Table:
    """A CSV file whose rows are named by the column `key`."""

    def __init__(self, path: Path, columns: List[str], key: str) -> None:
        self.path, self.columns, self.key = path, columns, key
        self.rows: Dict[str, Row] = {}
        if path.exists():
            reader = csv.DictReader(path.read_text(encoding="utf-8").splitlines())
            if reader.fieldnames != columns:
                raise Failure(f"{path}, line 1: the columns should be {','.join(columns)}")
            self.rows = {row[key]: row for row in reader}

    def lacks(self, name: str, column: str) -> bool:
        return not self.rows.get(name, {}).get(column)

    def record(self, name: str, values: Row) -> None:
        self.rows.setdefault(name, {self.key: name}).update(values)
        draft = self.path.with_name(self.path.name + ".part")
        with draft.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, self.columns, extrasaction="ignore", lineterminator="\n")
            writer.writeheader()
            writer.writerows(self.rows.values())
        draft.replace(self.path)


def record_runs(programs: Programs, path: Path, first: int, last: int) -> None:
    table = Table(path, RUN_COLUMNS, "n")
    for n in map(str, range(first, last + 1)):
        if table.lacks(n, "entries"):
            result = programs.certify(f"--pc {n} --method paper", "north-max")
            table.record(n, {**result, "d": f"{float(result['lower']):.12g}"})
        if table.lacks(n, "default_entries"):
            result = programs.certify(f"--pc {n}", "north-max")
            table.record(n, {f"default_{name}": result[name] for name in COSTS})


def record_families(programs: Programs, path: Path) -> None:
    table = Table(path, FAMILY_COLUMNS, "set")
    for family, members in FAMILIES.items():
        for member in members:
            if table.lacks(member, "upper"):
                result = programs.certify(f"{member} --tol 1e-4", "range")
                table.record(member, {**result, "family": family, "set": member})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ddprove", default="ddprove", help="the prover to run")
    parser.add_argument("--ddcheck", default="ddcheck", help="the checker to run")
    experiments = parser.add_subparsers(dest="experiment", required=True)
    runs = experiments.add_parser("runs", help="Conjecture 1 by both methods, n = first..last")
    families = experiments.add_parser("families", help="enclosures for the built-in families")
    for experiment in (runs, families):
        experiment.add_argument("csv", type=Path)
    runs.add_argument("first", type=int)
    runs.add_argument("last", type=int)
    options = parser.parse_args()
    if options.experiment == "runs" and options.first > options.last:
        parser.error("the first n is above the last")
    programs = Programs(options.ddprove, options.ddcheck)
    try:
        if options.experiment == "runs":
            record_runs(programs, options.csv, options.first, options.last)
        else:
            record_families(programs, options.csv)
    except (Failure, OSError) as failure:
        sys.exit(f"{parser.prog}: {failure}")
    except KeyboardInterrupt:
        sys.exit(f"{parser.prog}: interrupted; run it again to resume")


if __name__ == "__main__":
    main()
