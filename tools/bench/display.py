"""An X server of the benchmark's own, with its pixels and its mouse at hand."""

import ctypes
import mmap
import os
import struct
import subprocess
from pathlib import Path

WIDTH, HEIGHT = 1280, 800
BYTES_PER_PIXEL = 4


class Display:
    def __init__(self, folder: Path) -> None:
        reader, writer = os.pipe()
        self._server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-screen", "0", f"{WIDTH}x{HEIGHT}x24",
             "-fbdir", folder, "-nolisten", "tcp"], pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with open(reader) as number:
            self.name = ":" + number.readline().strip()
        with open(folder / "Xvfb_screen0", "rb") as screen:
            self._xwd = mmap.mmap(screen.fileno(), 0, prot=mmap.PROT_READ)
        header = struct.unpack_from(">20I", self._xwd)
        self._pixels_at = header[0] + 12 * header[19]  # After the header and its colour table.

        self._x11 = ctypes.CDLL("libX11.so.6")
        self._xtest = ctypes.CDLL("libXtst.so.6")
        self._x11.XOpenDisplay.restype = ctypes.c_void_p
        self._connection = ctypes.c_void_p(self._x11.XOpenDisplay(self.name.encode()))

    def close(self) -> None:
        self._x11.XCloseDisplay(self._connection)
        self._server.terminate()
        self._server.wait()

    def red_pixels(self, y: int, left: int, right: int) -> set[int]:
        start = self._pixels_at + (y * WIDTH + left) * BYTES_PER_PIXEL
        row = self._xwd[start:start + (right - left) * BYTES_PER_PIXEL]
        return {x for x, (green, red) in enumerate(zip(row[1::4], row[2::4]))
                if red > 160 and green < red - 60}

    def click(self, x: int, y: int) -> None:
        self._xtest.XTestFakeMotionEvent(self._connection, 0, x, y, 0)
        for down in (1, 0):
            self._xtest.XTestFakeButtonEvent(self._connection, 1, down, 0)
        self._x11.XFlush(self._connection)
