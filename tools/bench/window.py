"""What the window costs under Xvfb, and how quickly it answers."""

import os
import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from display import HEIGHT, WIDTH, Display
from measuring import Command, mame_with_our_monitor, quickest, report

FRAME_SECONDS = 1 / 60
SETTLE_SECONDS = 3
LED_ROW = (125, 30, 360)  # Through the upper halves of the digits, in a 1280 x 800 window.


@contextmanager
def started(command: Command, display: Display, folder: Path) -> Iterator[int]:
    environment = os.environ | {
        "DISPLAY": display.name, "XDG_CONFIG_HOME": str(folder), "XDG_DATA_HOME": str(folder),
        "KIMLAB_WINDOW_MAP": str(folder / "map"), "SDL_AUDIODRIVER": "dummy"}
    process = subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL,
                               stderr=subprocess.DEVNULL)
    try:
        yield process.pid
        if process.poll() is not None:
            sys.exit(f"{command[0]} ended too soon")
    finally:
        process.kill()
        process.wait()


def cpu_seconds(pid: int) -> float:
    fields = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def cost(command: Command, display: Display, folder: Path, seconds: float) -> tuple[float, float]:
    """The share of one core, and the peak memory in MB."""
    with started(command, display, folder) as pid:
        time.sleep(SETTLE_SECONDS)
        before = cpu_seconds(pid)
        time.sleep(seconds)
        peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
        assert peak
        return (cpu_seconds(pid) - before) / seconds, int(peak.group(1)) / 1024


def seconds_until(happened: Callable[[], bool], began: float) -> float:
    while not happened():
        if time.monotonic() - began > 10:
            sys.exit("the window did not answer")
        time.sleep(0.0005)
    return time.monotonic() - began


def start_seconds(kimlab: Path, display: Display, folder: Path) -> float:
    seconds_until(lambda: not display.red_pixels(*LED_ROW), time.monotonic())
    began = time.monotonic()
    with started([kimlab], display, folder):
        return seconds_until(lambda: bool(display.red_pixels(*LED_ROW)), began)


def click_seconds(kimlab: Path, display: Display, folder: Path) -> list[float]:
    (folder / "map").unlink(missing_ok=True)
    delays = []
    with started([kimlab], display, folder):
        time.sleep(1)
        widgets = (folder / "map").read_text()
        keys = [re.findall(rf"(\d+) (\d+) \d+ \d+ board/{key}\n", widgets)[0] for key in "18"]
        for round_number in range(20):
            x, y = keys[round_number % 2]
            before = display.red_pixels(*LED_ROW)
            began = time.monotonic()
            display.click(int(x) + 10, int(y) + 10)
            delays.append(
                seconds_until(lambda: len(display.red_pixels(*LED_ROW) ^ before) > 2, began))
            time.sleep(0.3 + random.random() * FRAME_SECONDS)
    return delays


def measure(kimlab: Path, folder: Path) -> None:
    mame = mame_with_our_monitor(kimlab, folder)
    with closing(Display(folder)) as display:
        peer_share, peer_megabytes = cost(
            [*mame, "-video", "soft", "-window", "-nomaximize", "-resolution", f"{WIDTH}x{HEIGHT}",
             "-seconds_to_run", "200"], display, folder, 10)
        # The second run is long enough to fill the history.
        runs: list[tuple[str, Command, float]] = [
            ("Window, monitor idle", [kimlab], 10),
            ("Window with a live scope", [kimlab, "funcgen"], 65)]
        for name, command, seconds in runs:
            share, megabytes = cost(command, display, folder, seconds)
            report(f"{name}: share of a core", f"{share:.1%}", f"{peer_share:.1%}",
                   f"{share / peer_share:.2f} of MAME's")
        report("Peak memory, history included", f"{megabytes:.0f} MB", f"{peer_megabytes:.0f} MB",
               f"{megabytes / peer_megabytes:.2f} of MAME's")

        start = min(start_seconds(kimlab, display, folder) for _ in range(3))
        peer_start = quickest([*mame, "-bench", "1"], folder).seconds
        report("Start to lit display", f"{start:.2f} s", f"{peer_start:.2f} s",
               f"{start / peer_start:.2f} of MAME's, which has no window")

        frames = [delay / FRAME_SECONDS for delay in click_seconds(kimlab, display, folder)]
        report("Click to changed LEDs", f"{statistics.median(frames):.1f} frames", "",
               f"{max(frames):.1f} at worst")

        report("Pace over a minute", f"{pace_mhz(kimlab, display, folder):.4f} MHz")


def pace_mhz(kimlab: Path, display: Display, folder: Path) -> float:
    first, last = folder / "first.bin", folder / "last.bin"
    commands = f"wait 1s; save {first.name} 0 0; wait 60s; save {last.name} 0 0"
    with started([kimlab, "funcgen", "-e", commands], display, folder):
        time.sleep(60)
        seconds_until(last.exists, time.monotonic())
    return 60 / (last.stat().st_mtime - first.stat().st_mtime)
