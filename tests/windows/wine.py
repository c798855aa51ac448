"""Runs the Windows build under wine, beside the native one, on an X server of the tests' own."""

import atexit
import functools
import os
import re
import select
import shutil
import subprocess
import tempfile
import time
import unittest
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

ROOT = Path(__file__).resolve().parents[2]
NATIVE = ROOT / "build" / "kimlab"
PREFIX = ROOT / "build-windows" / "wine"
SHARED = Path(os.environ.get("KIMLAB_SHARED") or ROOT.parent / "shared")
PATIENCE_S = int(os.environ.get("KIMLAB_PATIENCE_S") or 120)

Found = TypeVar("Found")


@functools.cache
def workshop() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="kimlab-windows-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


@functools.cache
def unpacked() -> Path:
    """What is tested is the zip, in a folder whose name is as awkward as a user's may be."""
    archive = max((ROOT / "build" / "windows").glob("*.zip"), key=os.path.getmtime)
    with zipfile.ZipFile(archive) as contents:
        contents.extractall(workshop() / "Мои программы")
    return workshop() / "Мои программы" / archive.stem


def start_x_server() -> str:
    reading, writing = os.pipe()
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(writing), "-screen", "0", "2560x1600x24", "-nolisten", "tcp"],
        pass_fds=[writing], stderr=subprocess.DEVNULL)
    atexit.register(server.wait)
    atexit.register(server.terminate)
    os.close(writing)
    with open(reading) as number:
        return ":" + number.readline().strip()


@functools.cache
def environment() -> dict[str, str]:
    variables = {
        "PATH": os.environ["PATH"], "HOME": str(workshop()), "LC_ALL": "C.UTF-8",
        "DISPLAY": start_x_server(), "SDL_AUDIODRIVER": "dummy",
        "WINEPREFIX": str(PREFIX), "WINEDEBUG": "-all",
        # Wine would offer to download .NET and a browser, and add menus to the desktop.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=d"}
    PREFIX.mkdir(exist_ok=True)
    # Wine's own services would otherwise inherit a test's pipes, and keep them open.
    quiet: dict[str, Any] = {"env": variables, "stdin": subprocess.DEVNULL,
                             "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    subprocess.run(["wineserver", "--persistent"], check=False, **quiet)
    atexit.register(subprocess.run, ["wineserver", "--kill"], **quiet)
    subprocess.run(["wine", "wineboot"], check=True, **quiet)
    return variables


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def wait_for(what: str, look: Callable[[], Found | None]) -> Found:
    until_s = time.monotonic() + PATIENCE_S
    while not (found := look()):
        if time.monotonic() > until_s:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.05)
    return found


def hear(descriptor: int, text: str) -> str:
    """Reads up to the end of the text, and returns all that without NULs and escape sequences."""
    heard = b""
    while not heard.endswith(text.encode()):
        byte = select.select([descriptor], [], [], PATIENCE_S)[0] and os.read(descriptor, 1)
        if not byte:
            raise AssertionError(f"{text!r} did not come after {heard!r}")
        heard = re.sub(rb"\0|\x1b\[[0-9;?]*[A-Za-z]", b"", heard + byte)
    return heard.decode()


class WineCase(unittest.TestCase):
    """Each test has a folder of its own, which is the current one of all that it starts."""

    maxDiff = 2000

    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(dir=workshop()))
        self.variables = dict(environment())

    def start(self, *command: str | Path, **streams: Any) -> "subprocess.Popen[bytes]":
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE,
                   "stderr": subprocess.PIPE} | streams
        process = subprocess.Popen(command, cwd=self.folder, env=self.variables, **streams)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def finish(self, process: "subprocess.Popen[bytes]", status: int = 0,
               keys: bytes | None = None) -> tuple[str, str]:
        out, err = (text.decode() if text else "" for text in process.communicate(keys, PATIENCE_S))
        self.assertEqual(process.returncode, status, err)
        return out, err

    def start_kimlab(self, *arguments: str, **streams: Any) -> "subprocess.Popen[bytes]":
        return self.start("wine", unpacked() / "kimlab.exe", *arguments, **streams)

    def kimlab(self, *arguments: str) -> str:
        return self.finish(self.start_kimlab(*arguments))[0]

    def failure(self, *arguments: str) -> str:
        return self.finish(self.start_kimlab(*arguments), 1)[1]

    def native(self, *arguments: str) -> str:
        return self.finish(self.start(NATIVE, *arguments))[0]

    def write_batch(self, *lines: str) -> str:
        """For cmd.exe, with the folder of kimlab on the PATH."""
        self.variables["WINEPATH"] = windows_path(unpacked())
        (self.folder / "test.bat").write_text("\r\n".join(("@echo off", *lines, "")))
        return "test.bat"

    def build_helper(self, name: str, program: Path) -> None:
        source = ROOT / "tests" / "windows" / f"{name}.c"
        subprocess.run(["x86_64-w64-mingw32-gcc", "-o", program, source], check=True)

    def bare_start(self, arguments: str) -> tuple[str, str]:
        """The command that starts kimlab.exe with no standard streams."""
        self.build_helper("bare_start", self.folder / "bare_start.exe")
        program = windows_path(unpacked() / "kimlab.exe")
        self.variables["KIMLAB_COMMAND"] = f'"{program}" {arguments}'
        return "wine", "bare_start.exe"

    def names(self) -> list[str]:
        return sorted(path.name for path in self.folder.iterdir())
