#!/usr/bin/env python3
"""compare_builds.py OLD NEW [SHARED]: whether two kimlab binaries behave alike.

Runs every .lab test, and `help`, with each. Their output, exit status, the files that they write
and a snapshot taken at the end must be equal, byte for byte. Use it on a change that should alter
nothing, such as moving code or tuning it.
"""

import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OPTIONS_MARK = "# Options:"

Results = dict[str, bytes]


def run(kimlab: Path, name: str, script: str, shared: Path, folder: Path) -> Results:
    (folder / name).write_text(script)
    (folder / "shared").symlink_to(shared)
    first_line = script.partition("\n")[0]
    options = first_line.removeprefix(OPTIONS_MARK) if first_line.startswith(OPTIONS_MARK) else ""
    command = [str(kimlab), "run", *shlex.split(options), name, "-e", "snapshot save final"]
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
    results = {"status": b"%d" % done.returncode, "output": done.stdout, "messages": done.stderr}
    for path in folder.iterdir():
        if path.is_file():
            results[path.name] = path.read_bytes()
        path.unlink()
    return results


def main() -> int:
    if len(sys.argv) not in (3, 4):
        print(__doc__, file=sys.stderr)
        return 2
    old, new = Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()
    shared = Path(sys.argv[3] if len(sys.argv) == 4 else ROOT.parent / "shared").resolve()
    scripts = {str(path.relative_to(ROOT)): path.read_text() for path in ROOT.glob("tests/*/*.lab")}
    scripts["help.lab"] = "help\nsetup\n"
    differing = 0
    # One folder for both, since a snapshot holds whole paths.
    with tempfile.TemporaryDirectory() as folder:
        for place, script in sorted(scripts.items()):
            before, after = (
                run(kimlab, Path(place).name, script, shared, Path(folder)) for kimlab in (old, new)
            )
            parts = [part for part in sorted(before | after) if before.get(part) != after.get(part)]
            if parts:
                print(f"{place}: differs in {', '.join(parts)}")
                differing += 1
    print(f"{len(scripts) - differing} scripts are alike, {differing} differ")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
