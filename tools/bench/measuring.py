"""What the parts of the benchmark share."""

import os
import re
import shutil
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

Command = list[str | Path]


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_megabytes: float
    output: str


def run(command: Command, folder: Path) -> Cost:
    began = time.monotonic()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(map(str, command))} failed:\n{output}")
    return Cost(time.monotonic() - began, usage.ru_maxrss / 1024, output)


def quickest(command: Command, folder: Path, tries: int = 3) -> Cost:
    return min((run(command, folder) for _ in range(tries)), key=lambda cost: cost.seconds)


def mame_with_our_monitor(kimlab: Path, folder: Path) -> Command:
    mame = shutil.which("mame", path=os.environ["PATH"] + ":/usr/games")
    if not mame:
        sys.exit("the benchmark needs MAME as its peer")
    (folder / "kim1").mkdir(exist_ok=True)
    run([kimlab, "run", "-e",
         "save kim1/6530-003.bin 1800 1BFF; save kim1/6530-002.bin 1C00 1FFF"], folder)
    return [mame, "kim1", "-noreadconfig", "-rompath", folder, "-skip_gameinfo", "-sound", "none"]


def mame_mhz(output: str) -> float:
    match = re.search(r"Average speed: ([\d.]+)%", output)
    if not match:
        sys.exit(f"MAME gave no speed:\n{output}")
    return float(match.group(1)) / 100


def report(measure: str, ours: str, peer: str = "", ratio: str = "") -> None:
    print(f"{measure:<46}{ours:>14}{peer:>14}   {ratio}".rstrip(), flush=True)
