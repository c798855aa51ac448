#!/usr/bin/env python3
"""check_layers.py [SRC]: check who includes whom in src/, as docs/architecture.md lays it down.

A file may include its own layer and those listed before it. No modules may include each other in a
circle, where NAME.c and NAME.h are one module. A model includes no other model, and only a
board includes its own files.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

MODEL = r"(?:boards|cards|instruments)/[^/]+"

# From the bottom up. A file belongs to the pattern that matches the longest start of its path.
LAYERS = [
    r"base/",
    r"host/",
    r"formats/",
    r"assembler/",
    r"tape/(?:record|timing|scan|source|(?:aim_)?characters)\.",
    r"tape/audio/",
    r"tape/bits/",
    r"tape/frame/",
    r"tape/repair/",
    r"tape/",
    r"sim/",
    r"board/",
    r"bench/",
    MODEL + "/",
    r"lab/",
    r"history/",
    r"debugger/",
    r"session/",
    r"script/",
    r"files/",
    r"editor/",
    r"lesson/",
    MODEL + r"/commands/",
    r"commands/",
    r"ui/kit/",
    r"ui/",
    MODEL + r"/ui/",
    r"app/",
]

# The speaker sounds what the scope probes, and the TRS-80 cable plugs into the deck.
MODELS_THAT_MAY_INCLUDE = {
    ("instruments/speaker", "instruments/scope"),
    ("instruments/trs80", "instruments/deck"),
}

INCLUDE = re.compile(r'^\s*#\s*include\s*([<"])([^>"]+)', re.MULTILINE)

Graph = dict[str, set[str]]


def layer_of(path: str) -> int | None:
    """The layer whose pattern matches the longest start of the path."""
    matches = [(re.match(pattern, path), index) for index, pattern in enumerate(LAYERS)]
    found = [(match.end(), index) for match, index in matches if match]
    return max(found)[1] if found else None


def model_of(path: str) -> str | None:
    match = re.match(MODEL, path)
    return match.group() if match else None


def fault_of(path: str, included: str) -> str | None:
    own, other = layer_of(path), layer_of(included)
    if own is not None and other is not None and other > own:
        return "belongs to a later layer"
    pair = (model_of(path), model_of(included))
    if included.startswith("boards/") and pair[0] != pair[1]:
        return "belongs to one board; others know it only as a Board"
    if all(pair) and pair[0] != pair[1]:
        return None if pair in MODELS_THAT_MAY_INCLUDE else "belongs to another model"
    return None


def circles(graph: Graph) -> Iterator[list[str]]:
    """At least one circle from each group of modules that has any."""
    finished: set[str] = set()

    def visit(trail: list[str]) -> Iterator[list[str]]:
        for module in sorted(graph.get(trail[-1], ())):
            if module in trail:
                yield trail[trail.index(module):] + [module]
            elif module not in finished:
                yield from visit(trail + [module])
        finished.add(trail[-1])

    for start in sorted(graph):
        if start not in finished:
            yield from visit([start])


def faults(source: Path) -> Iterator[str]:
    graph: Graph = {}
    for file in sorted(source.rglob("*.[ch]")):
        path = file.relative_to(source).as_posix()
        if layer_of(path) is None:
            yield f"{path}: its folder is in no layer"
        text = file.read_text()
        for match in INCLUDE.finditer(text):
            bracket, included = match.groups()
            place = f"{path}:{text.count(chr(10), 0, match.end()) + 1}"
            if bracket == "<":
                if included.startswith("SDL") and not re.search(r"(?:^|/)(?:ui|host)/", path):
                    yield f"{place}: SDL belongs in a ui/ folder"
                continue
            if fault := fault_of(path, included):
                yield f"{place}: {included} {fault}"
            if path[:-2] != included[:-2]:
                graph.setdefault(path[:-2], set()).add(included[:-2])
    for circle in circles(graph):
        yield "these include each other in a circle: " + " -> ".join(circle)


def main() -> int:
    source = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent.parent / "src"
    found = list(faults(source))
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
