#!/usr/bin/env python3
"""font_notice.py OUT FONT...: copy out the copyright and licence that TrueType files carry."""

import struct
import sys
from pathlib import Path

COPYRIGHT, FULL_NAME, LICENCE = 0, 4, 13
MACINTOSH_PLATFORM = 1


def font_names(font: bytes) -> dict[int, str]:
    (table_count,) = struct.unpack_from(">H", font, 4)
    tables = (struct.unpack_from(">4sIII", font, 12 + 16 * i) for i in range(table_count))
    start = next(offset for tag, _, offset, _ in tables if tag == b"name")
    _, count, strings = struct.unpack_from(">HHH", font, start)
    names: dict[int, str] = {}
    for i in range(count):
        platform, _, _, name, size, offset = struct.unpack_from(">6H", font, start + 6 + 12 * i)
        text = font[start + strings + offset:][:size]
        names.setdefault(
            name, text.decode("mac-roman" if platform == MACINTOSH_PLATFORM else "utf-16-be"))
    return names


def main(output: str, *fonts: str) -> None:
    covered: dict[str, list[str]] = {}
    for path in map(Path, fonts):
        names = font_names(path.read_bytes())
        notice = f"{names.get(COPYRIGHT, '')}\n{names.get(LICENCE, 'The font names no licence.')}"
        covered.setdefault(notice, []).append(names.get(FULL_NAME, path.name))
    Path(output).write_text(
        "\n".join(f"kimlab embeds {' and '.join(names)}.\n\n{notice}\n"
                  for notice, names in covered.items()),
        encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
