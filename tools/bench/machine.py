"""Emulated speed without a window."""

from pathlib import Path
from statistics import median

from measuring import mame_mhz, mame_with_our_monitor, report, run

SECONDS = 500
ROUNDS = 15
DISPLAY_LOOP = "Monitor's display loop"
WORKLOADS = {
    DISPLAY_LOOP: f"wait {SECONDS}s",
    "Function generator with measure": f"program funcgen; measure dac {SECONDS}s",
    "Mixed arithmetic": f"load mixed.bin 0200; go 0200; wait {SECONDS}s; peek 0; expect 36",
}


def measure(kimlab: Path, folder: Path) -> None:
    mame = mame_with_our_monitor(kimlab, folder)
    run(["ca65", "-o", "mixed.o", Path(__file__).with_name("mixed.s")], folder)
    run(["ld65", "-t", "none", "-S", "0x0200", "-o", "mixed.bin", "mixed.o"], folder)

    # All take turns, so that a busy spell on the host does not fall on one of them alone.
    peers = []
    speeds: dict[str, list[float]] = {name: [] for name in WORKLOADS}
    for _ in range(ROUNDS):
        peers.append(mame_mhz(run([*mame, "-bench", "120"], folder).output))
        for name, commands in WORKLOADS.items():
            speeds[name].append(SECONDS / run([kimlab, "run", "-e", commands], folder).seconds)

    peer = median(peers)
    loop = median(speeds.pop(DISPLAY_LOOP))
    report(DISPLAY_LOOP, f"{loop:.0f} MHz", f"{peer:.0f} MHz", f"{loop / peer:.1f} x MAME")
    for name, rounds in speeds.items():
        mhz = median(rounds)
        report(name, f"{mhz:.0f} MHz", "", f"{mhz / loop:.0%} of the display loop")
