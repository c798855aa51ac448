"""bench.py BUILD [PART...]: kimlab's figures beside MAME's. docs/performance.md has the method."""

import sys
import tempfile
from pathlib import Path

import assembler
import machine
import tape
import window
from measuring import report

PARTS = {"machine": machine.measure, "window": window.measure, "tape": tape.measure,
         "assembler": assembler.measure}


def main(build: str, *names: str) -> int:
    if not set(names) <= set(PARTS):
        print(f"the parts are: {', '.join(PARTS)}", file=sys.stderr)
        return 2
    report("", "kimlab", "MAME")
    for name in names or PARTS:
        with tempfile.TemporaryDirectory() as folder:
            PARTS[name](Path(build, "kimlab").resolve(), Path(folder))
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
