#!/usr/bin/env python3
"""embed.py OUT.c SYMBOL FILE: turn a file into C.

Defines `const unsigned char SYMBOL[]`, with a NUL past its end, and `const size_t SYMBOL_size`.
The bytes are written as one string literal, which compiles many times faster than a list.
"""

import sys
from pathlib import Path

BYTES_PER_LINE = 64


def c_literal(content: bytes) -> str:
    escapes = [f"\\{value:03o}" for value in range(256)]
    lines = [
        '"' + "".join(escapes[value] for value in content[start:start + BYTES_PER_LINE]) + '"'
        for start in range(0, len(content), BYTES_PER_LINE)
    ]
    return "\n".join(lines) or '""'


def c_source(symbol: str, content: bytes) -> str:
    return (
        "#include <stddef.h>\n"
        '#pragma GCC diagnostic ignored "-Woverlength-strings"\n'
        f"const size_t {symbol}_size = {len(content)};\n"
        f"const unsigned char {symbol}[] =\n{c_literal(content)};\n"
    )


def main(arguments: list[str]) -> int:
    if len(arguments) != 3:
        print("usage: embed.py OUT.c SYMBOL FILE", file=sys.stderr)
        return 2
    output, symbol, source = arguments
    Path(output).write_text(c_source(symbol, Path(source).read_bytes()), encoding="ascii")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
