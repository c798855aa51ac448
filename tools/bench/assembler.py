"""The built-in assembler beside ca65 and ld65, on one long source."""

import sys
from pathlib import Path

from measuring import quickest, report

ROUTINES = 1000  # Of ten lines each.
TRIES = 15
LAYOUT = "MEMORY { M: start = $0200, size = $F000; } SEGMENTS { CODE: load = M; }\n"


def long_source() -> str:
    routines = (f"""routine_{n}:
        ldx #<(table_{n} + 1)    ; a comment, as most lines have
@next:  lda table_{n},x
        sta (pointer),y
        copy #{n % 256}, pointer + 1
        dex
        bne @next
        jmp routine_{(n + 7) % ROUTINES}
table_{n}:
        .byte "abc", {n} & $FF, >routine_{n}
""" for n in range(ROUTINES))
    return ("pointer = $10\n.macro copy from, to\n lda from\n sta to\n.endmacro\n"
            + "".join(routines))


def measure(kimlab: Path, folder: Path) -> None:
    (folder / "long.s").write_text(long_source())
    (folder / "long.cfg").write_text(LAYOUT)
    ours = quickest([kimlab, "info", "long.s"], folder, TRIES).seconds
    peer = (quickest(["ca65", "long.s"], folder, TRIES).seconds + quickest(
        ["ld65", "-C", "long.cfg", "-o", "peer.bin", "long.o"], folder, TRIES).seconds)
    quickest([kimlab, "convert", "long.s", "ours.bin"], folder, 1)
    if (folder / "ours.bin").read_bytes() != (folder / "peer.bin").read_bytes():
        sys.exit("the two assemblers disagree")
    report("Assembling 10,000 lines, beside ca65 and ld65", f"{ours * 1000:.0f} ms",
           f"{peer * 1000:.0f} ms", f"{ours / peer:.2f}")
