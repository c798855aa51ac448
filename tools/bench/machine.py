"""Emulated speed without a window."""

from pathlib import Path

from measuring import mame_mhz, mame_with_our_monitor, quickest, report, run

SECONDS = 1000


def measure(kimlab: Path, folder: Path) -> None:
    mame = mame_with_our_monitor(kimlab, folder)
    peer = max(mame_mhz(run([*mame, "-bench", "120"], folder).output) for _ in range(3))
    monitor = SECONDS / quickest([kimlab, "run", "-e", f"wait {SECONDS}s"], folder).seconds
    report("Monitor's display loop", f"{monitor:.0f} MHz", f"{peer:.0f} MHz",
           f"{monitor / peer:.1f} x MAME")

    run(["ca65", "-o", "mixed.o", Path(__file__).with_name("mixed.s")], folder)
    run(["ld65", "-t", "none", "-S", "0x0200", "-o", "mixed.bin", "mixed.o"], folder)
    workloads = {
        "Function generator with measure": f"program funcgen; measure dac {SECONDS}s",
        "Mixed arithmetic": f"load mixed.bin 0200; go 0200; wait {SECONDS}s; peek 0; expect 36",
    }
    for name, commands in workloads.items():
        mhz = SECONDS / quickest([kimlab, "run", "-e", commands], folder).seconds
        report(name, f"{mhz:.0f} MHz", "", f"{mhz / monitor:.0%} of the display loop")
