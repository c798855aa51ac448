#!/usr/bin/env python3
"""build_library.py CA65 LD65 PROGRAMS OUT.c DEPFILE: assemble programs/ and turn it into C.

Every NAME.s with a NAME.cfg beside it is linked into a binary. Every FOLDER/FOLDER.lab is a
program of the library. src/lab/library.h describes the tables that come out.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

from embed import c_literal

MENU_GROUPS = ["Lessons", "Learn", "Games", "Music", "Languages", "Instruments", "Terminal",
               "Radio and printers", "Tape and links"]
FIRST_IN_THEIR_GROUPS = {"funcgen"}
TEXT_SUFFIXES = {".lab", ".s", ".inc", ".cfg", ".c", ".h", ".ld65", ".bas"}
MONITORS = {"monitor": "monitor_rom", "sym-monitor": "sym_monitor_rom",
            "aim-monitor": "aim_monitor_rom",
            "apple2-monitor": "apple2_monitor_rom"}
USER_DATA_SEGMENT = "USERDATA"


def text_literal(text: str) -> str:
    return c_literal(text.encode())


def block_entries(debug_info: str, output: bytes) -> list[str]:
    """One entry for each segment; those that only reserve space have no bytes."""
    entries = []
    for line in debug_info.splitlines():
        if not line.startswith("seg\t"):
            continue
        segment = dict(re.findall(r'(\w+)="?([^",]*)', line))
        start, size = int(segment["start"], 16), int(segment["size"], 16)
        if size == 0:
            continue
        content = "NULL"
        if "ooffs" in segment:
            offset = int(segment["ooffs"])
            content = "(const uint8_t *)" + c_literal(output[offset:offset + size])
        user_data = int(segment["name"] == USER_DATA_SEGMENT)
        entries.append(f"{{{start}, {size}, {content}, {user_data}}}")
    return entries


def binary_entry(ca65: str, ld65: str, config: Path, include: Path) -> tuple[str, bytes]:
    """The entry, and the linker's output."""
    source = config.with_suffix(".s")
    with tempfile.TemporaryDirectory() as folder:
        obj, output, labels, debug = (Path(folder, name) for name in ("o", "bin", "lbl", "dbg"))
        subprocess.run([ca65, "-g", "-I", include, "-I", source.parent, "-o", obj, source],
                       check=True)
        subprocess.run([ld65, "-C", config, "-o", output, "-Ln", labels, "--dbgfile", debug, obj],
                       check=True)
        blocks = block_entries(debug.read_text(), output.read_bytes())
        return (f'{{"{source.stem}", {text_literal(labels.read_text())}, '
                f'(const LibraryBlock[]){{{", ".join(blocks)}}}, {len(blocks)}}}',
                output.read_bytes())


def header_field(script: Path, pattern: str, required: bool = True) -> str:
    match = re.search(pattern, script.read_text(encoding="utf-8"), re.MULTILINE)
    if required and not match:
        sys.exit(f"{script}: no line matches {pattern}")
    return match.group(1) if match else ""


def program_entries(programs: Path) -> list[str]:
    rows = []
    for script in programs.glob("*/*.lab"):
        if script.stem != script.parent.name:
            continue
        group = header_field(script, r"^# Group: (.+)$")
        if group not in MENU_GROUPS:
            sys.exit(f"{script}: the group must be one of {', '.join(MENU_GROUPS)}")
        title = header_field(script, r"^# Title: (.+)$")
        summary = header_field(script, r"^# Summary: (.+)$")
        keywords = header_field(script, r"^# Keywords: (.+)$", required=False)
        order = int(header_field(script, r"^# Order: (\d+)$")) if group == "Lessons" else 0
        rank = (MENU_GROUPS.index(group), order, script.stem not in FIRST_IN_THEIR_GROUPS)
        rows.append((rank, script.stem, group, title, summary, keywords))
    return ["{" + ", ".join(map(text_literal, row[1:])) + "}" for row in sorted(rows)]


def text_entry(path: Path) -> str:
    return f'{{"{path.parent.name}", "{path.name}", {c_literal(path.read_bytes())}}}'


def table(item_type: str, name: str, entries: list[str]) -> str:
    return f"const {item_type} {name}[] = {{\n" + "".join(f"{e},\n" for e in entries) + "{0}};\n"


def main(arguments: list[str]) -> int:
    if len(arguments) != 5:
        print(__doc__, file=sys.stderr)
        return 2
    ca65, ld65 = arguments[:2]
    programs, output, depfile = map(Path, arguments[2:])
    include = programs / "include"
    try:
        binaries = {config.stem: binary_entry(ca65, ld65, config, include)
                    for config in sorted(programs.glob("*/*.cfg"))}
    except subprocess.CalledProcessError:
        return 1
    texts = sorted(path for path in programs.glob("*/*")
                   if path.suffix in TEXT_SUFFIXES and path.parent.name not in MONITORS)
    output.write_text(
        '#include "lab/library.h"\n#pragma GCC diagnostic ignored "-Woverlength-strings"\n'
        + "".join(f"const uint8_t {array}[] = {c_literal(binaries[name][1])};\n"
                  for name, array in MONITORS.items())
        + table("LibraryBinary", "library_binaries", [entry for entry, _ in binaries.values()])
        + table("LibraryText", "library_texts", [text_entry(path) for path in texts])
        + table("LibraryProgram", "library_programs", program_entries(programs)))

    # The folders are listed too, so that a new file starts a build.
    inputs = (str(path).replace(" ", "\\ ") for path in [programs, *programs.rglob("*")])
    depfile.write_text(f"{output}: {' '.join(inputs)}\n")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
