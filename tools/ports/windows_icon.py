#!/usr/bin/env python3
"""windows_icon.py SVG ICO: draw kimlab's icon in the sizes that Windows asks for.

It knows as much of SVG as that picture uses: rounded rectangles, a gradient from top to bottom, and
straight strokes with round ends.
"""

import math
import re
import struct
import sys
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from xml.etree import ElementTree

SIDES = (16, 20, 24, 32, 40, 48, 64, 256)

Point = tuple[float, float]
Colour = tuple[float, ...]
# For a point, how far outside of the shape it lies, and the shape's colour there.
Shape = Callable[[float, float], tuple[float, Colour]]


def colour_of(text: str) -> Colour:
    return tuple(bytes.fromhex(text.removeprefix("#")))


def mix(under: Colour, over: Colour, share: float) -> Colour:
    return tuple(a + (b - a) * share for a, b in zip(under, over))


def rectangle(element: ElementTree.Element, gradient: list[Colour]) -> Shape:
    left, top, width, height, radius = (
        float(element.attrib[name]) for name in ("x", "y", "width", "height", "rx"))
    fill = element.attrib["fill"]
    upper, lower = gradient if fill.startswith("url") else [colour_of(fill)] * 2

    def shape(x: float, y: float) -> tuple[float, Colour]:
        beside = max(left + radius - x, x - (left + width - radius), 0)
        beyond = max(top + radius - y, y - (top + height - radius), 0)
        return math.hypot(beside, beyond) - radius, mix(upper, lower, (y - top) / height)

    return shape


def segments(path: str) -> Iterator[tuple[Point, Point]]:
    at = (0.0, 0.0)
    for letter, text in re.findall(r"([A-Za-z])([^A-Za-z]*)", path):
        first, last = float(text.split()[0]), float(text.split()[-1])
        to = {"M": (first, last), "L": (first, last), "H": (first, at[1]), "V": (at[0], first)}
        if letter != "M":
            yield at, to[letter]
        at = to[letter]


def distance_to(start: Point, end: Point, x: float, y: float) -> float:
    run, rise = end[0] - start[0], end[1] - start[1]
    along = ((x - start[0]) * run + (y - start[1]) * rise) / (run * run + rise * rise)
    along = min(max(along, 0), 1)
    return math.hypot(x - start[0] - along * run, y - start[1] - along * rise)


def stroke(element: ElementTree.Element) -> Shape:
    lines = list(segments(element.attrib["d"]))
    radius = float(element.attrib["stroke-width"]) / 2
    colour = colour_of(element.attrib["stroke"])
    return lambda x, y: (min(distance_to(*line, x, y) for line in lines) - radius, colour)


def pixel(shapes: list[Shape], x: float, y: float, units_per_pixel: float) -> bytes:
    """The first shape gives the outline; the others lie within it."""
    layers = [(min(max(0.5 - outside / units_per_pixel, 0), 1), colour)
              for outside, colour in (shape(x, y) for shape in shapes)]
    opacity, colour = layers[0]
    for cover, over in layers[1:]:
        colour = mix(colour, over, cover)
    return bytes(min(max(round(value), 0), 255) for value in (*colour, 255 * opacity))


def png(shapes: list[Shape], units: float, side: int) -> bytes:
    step = units / side
    places = [(i + 0.5) * step for i in range(side)]
    rows = b"".join(b"\0" + b"".join(pixel(shapes, x, y, step) for x in places) for y in places)
    chunks = (b"IHDR" + struct.pack(">II5B", side, side, 8, 6, 0, 0, 0),
              b"IDAT" + zlib.compress(rows), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks)


def main(source: str, output: str) -> None:
    drawing = ElementTree.parse(source).getroot()
    gradient = [colour_of(stop.attrib["stop-color"]) for stop in drawing.iterfind(".//{*}stop")]
    shapes = [rectangle(element, gradient) for element in drawing.iterfind(".//{*}rect")]
    shapes += [stroke(element) for element in drawing.iterfind(".//{*}path")]
    pictures = [png(shapes, float(drawing.attrib["viewBox"].split()[2]), side) for side in SIDES]
    directory = struct.pack("<3H", 0, 1, len(SIDES))
    offset = len(directory) + 16 * len(SIDES)
    for side, picture in zip(SIDES, pictures):
        directory += struct.pack("<4B2H", side % 256, side % 256, 0, 0, 1, 32)
        directory += struct.pack("<2I", len(picture), offset)
        offset += len(picture)
    Path(output).write_bytes(directory + b"".join(pictures))


if __name__ == "__main__":
    main(*sys.argv[1:])
