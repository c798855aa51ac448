#!/usr/bin/env python3
"""count_tests.py BUILD...: add up the Check tests of the last `meson test` in each folder.

Prints "N passed, N failed", and ", N skipped" if whole test programs were skipped.
"""

import json
import re
import sys
from collections import Counter
from pathlib import Path

CHECK_SUMMARY = re.compile(r"Checks: (\d+), Failures: (\d+), Errors: (\d+)")


def count(build: Path) -> Counter[str]:
    log = build / "meson-logs" / "testlog.json"
    if not log.exists():
        return Counter(failed=1)
    totals: Counter[str] = Counter()
    for line in log.read_text().splitlines():
        program = json.loads(line)
        if program["result"] == "SKIP":
            totals["skipped"] += 1
            continue
        summary = CHECK_SUMMARY.search(program.get("stdout", ""))
        checks, failures, errors = map(int, summary.groups()) if summary else (1, 0, 0)
        failed = max(failures + errors, program["result"] != "OK")
        totals.update(passed=checks - failed, failed=failed)
    return totals


def main(folders: list[str]) -> None:
    totals: Counter[str] = sum((count(Path(folder)) for folder in folders), Counter())
    skipped = f", {totals['skipped']} skipped" if totals["skipped"] else ""
    print(f"{totals['passed']} passed, {totals['failed']} failed{skipped}")


if __name__ == "__main__":
    main(sys.argv[1:])
