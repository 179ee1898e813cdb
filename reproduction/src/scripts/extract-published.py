#!/usr/bin/env python3
"""Writes published/table-N.csv from the paper's text, whose tables must be in Markdown.

Usage: extract-published.py PAPER.md

Digits are copied as printed. The script checks that a minimum is bold exactly where it equals Table 1's best value;
PublishedValuesTest cross-checks the files that it writes.
"""

import re
import sys
from pathlib import Path

OUTPUT = Path(__file__).parent.parent / "main/resources/afscn/published"
BOTH = ("conflicts", "overlaps")
SKIP = [None]


def runs(objective, *algorithms):
    return [(objective, algorithm, statistic) for algorithm in algorithms for statistic in ("min", "mean", "sd")]


def single(objective, algorithm="best-known"):
    return [(objective, algorithm, "min")]


def genitor_k(objective, *ks):
    return runs(objective, *(f"genitor-{k}" for k in ks))


# The meaning of each table's columns after the first, which names the day.
COLUMNS = {
    1: SKIP + [("", "day", count) for count in ("requests", "high", "low")] + single("conflicts") + single("overlaps"),
    2: runs("conflicts", "genitor", "rls", "swo", "hbss") + single("conflicts", "gooley"),
    3: runs("overlaps", "genitor", "rls", "swo", "hbss") + single("overlaps", "gooley"),
    4: single("conflicts") + runs("conflicts", "random-split"),
    5: [(o, "genitor", s) for o in BOTH for s in ("value", "solutions", "low-high-pairs", "other-pairs")],
    6: single("conflicts") + runs("conflicts", "genitor-split"),
    7: single("overlaps") + runs("overlaps", "genitor-split"),
    8: [column for o in BOTH for column in single(o) + runs(o, "random-start-swo")],
    9: [("", "day", "neighbours")]
    + [(o, a, s) for o in BOTH for a in ("random", "optimal") for s in ("equal-neighbours", "equal-percent")],
    10: genitor_k("conflicts", 10, 50, 100, 150),
    11: genitor_k("conflicts", 200, 250, 300, 350),
    12: genitor_k("overlaps", 10, 50, 100, 150),
    13: genitor_k("overlaps", 200, 250, 300, 350),
    14: [column for o in BOTH for column in runs(o, "swo1move")],
    15: runs("overlaps", "swo-10", "swo-20", "swo-30", "swo-40"),
    16: [column for o in BOTH for column in runs(o, "alls")],
}


def tables(text):
    """Yields each table's number and rows. A caption follows its rows."""
    rows = []
    for line in text.splitlines():
        if re.match(r"\| *[AR]\d *\|", line):
            rows.append([cell.strip() for cell in line.strip().strip("|").split("|")])
        elif caption := re.match(r"Table (\d+):", line):
            yield int(caption[1]), rows
            rows = []


def main(paper):
    best = {}
    found = dict(tables(Path(paper).read_text(encoding="utf-8")))
    for table, columns in COLUMNS.items():
        lines = ["# version 1", "day,objective,algorithm,statistic,value"]
        has_bold = any("**" in cell for row in found[table] for cell in row)
        for day, *cells in found[table]:
            for column, cell in zip(columns, cells, strict=True):
                if column is None or cell == "-":
                    continue
                objective, _, statistic = column
                value = cell.strip("*")
                if not re.fullmatch(r"\d+(\.\d+)?", value):
                    sys.exit(f"Table {table}, {day}: '{cell}' is not a number")
                if table == 1:
                    best[day, objective] = value
                elif has_bold and statistic == "min" and cell.startswith("**") != (value == best[day, objective]):
                    sys.exit(f"Table {table}, {day}: the boldface of '{cell}' disagrees with Table 1")
                lines.append(",".join((day, *column, value)))
        OUTPUT.mkdir(exist_ok=True)
        (OUTPUT / f"table-{table}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
