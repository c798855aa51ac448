"""The built-in assembler beside ca65 and ld65, on one long source."""

import resource
import sys
from pathlib import Path

from measuring import Command, report, run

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


def processor_seconds(command: Command, folder: Path) -> float:
    """The least of several tries; unlike the clock's time, it hardly grows on a busy machine."""
    totals = []
    for _ in range(TRIES + 1):
        run(command, folder)
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        totals.append(usage.ru_utime + usage.ru_stime)
    return min(after - before for before, after in zip(totals, totals[1:]))


def measure(kimlab: Path, folder: Path) -> None:
    (folder / "long.s").write_text(long_source())
    (folder / "long.cfg").write_text(LAYOUT)
    ours = processor_seconds([kimlab, "convert", "long.s", "ours.bin"], folder)
    peer = processor_seconds(["ca65", "long.s"], folder)
    peer += processor_seconds(["ld65", "-C", "long.cfg", "-o", "peer.bin", "long.o"], folder)
    if (folder / "ours.bin").read_bytes() != (folder / "peer.bin").read_bytes():
        sys.exit("the two assemblers disagree")
    report("Assembling 10,000 lines, beside ca65 and ld65", f"{ours * 1000:.0f} ms",
           f"{peer * 1000:.0f} ms", f"{ours / peer:.2f}")
