"""Decoding one side of a cassette."""

import random
import wave
from pathlib import Path

from measuring import quickest, report, run

SIDE_SECONDS = 45 * 60


def write_side(kimlab: Path, folder: Path) -> int:
    """Fills side.wav with records of 1 KB, at two speeds in turn. Returns how many."""
    pieces = []
    for speed in ("standard", "hyper"):
        (folder / "data.bin").write_bytes(random.Random(speed).randbytes(1024))
        run([kimlab, "convert", "data.bin", "piece.wav", "--address", "0200", "--tape", speed],
            folder)
        with wave.open(str(folder / "piece.wav")) as piece:
            layout = piece.getparams()
            pieces.append(piece.readframes(layout.nframes))
    records = 0
    with wave.open(str(folder / "side.wav"), "wb") as side:
        side.setparams(layout)
        while side.tell() < SIDE_SECONDS * layout.framerate:
            side.writeframes(pieces[records % 2])
            records += 1
    return records


def measure(kimlab: Path, folder: Path) -> None:
    records = write_side(kimlab, folder)
    with wave.open(str(folder / "side.wav")) as side:
        seconds = side.getnframes() / side.getframerate()
    cost = quickest([kimlab, "info", "side.wav"], folder)
    found = cost.output.count("0200-05FF")
    report(f"Decoding {seconds / 60:.0f} minutes of tape", f"{cost.seconds:.1f} s", "",
           f"{seconds / cost.seconds:.0f} x real time, {found} of {records} records")
    report("Its peak memory, at most", f"{cost.peak_megabytes:.0f} MB")
