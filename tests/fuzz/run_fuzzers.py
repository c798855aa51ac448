"""run_fuzzers.py KIMLAB BUILD [SECONDS [NAME...]]: run each fuzzer from seeds that are made here.

With no time it is a short pass of a fixed number of runs from a fixed seed. An input that fails is
left in BUILD.
"""

import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
LARGEST_SEED_FIELD = 2000

# Runs in the short pass, and the longest input.
FUZZERS = {
    "assembler": (3000, 600),
    "audio": (1000, 20000),
    "basic": (20000, 600),
    "debug_info": (5000, 2000),
    "formats": (3000, 2000),
    "layout": (20000, 300),
    "lesson": (5000, 8000),
    "link": (20000, 500),
    "script": (400, 600),
    "sd": (2000, 600),
    "snapshot": (600, 40000),
    "aim_tape": (20000, 400),
    "sym_tape": (20000, 200),
    "symbols": (20000, 500),
    "tape": (100, 200),
    "terminal": (3000, 1000),
}


def small_fields(snapshot):
    fields, kept = snapshot[16:-4], b""
    while fields:
        start = 1 + fields[0] + 4
        size = int.from_bytes(fields[start - 4 : start], "little")
        if size <= LARGEST_SEED_FIELD:
            kept += fields[: start + size]
        fields = fields[start + size :]
    return kept


def write_seeds(kimlab, folder):
    def run(*arguments):
        return subprocess.run([kimlab, *arguments], cwd=folder, check=True, capture_output=True,
                              text=True).stdout

    def seed(fuzzer, name, content):
        (folder / fuzzer / name).write_bytes(content)

    for name in FUZZERS:
        (folder / name).mkdir()
    for extension in ("ptp", "hex", "s19", "kim", "txt", "bin"):
        run("run", "-e", f"save formats/seed.{extension} 1C00 1C3F")
    seed("formats", "keys", b"0200 A9.42.85.10.\r")
    for extension in ("wav", "aiff", "flac", "ogg"):
        run("convert", "formats/seed.ptp", f"audio/seed.{extension}", "--tape", "hyper")
    seed("audio", "cas", bytes(20) + b"\xa5HELLO\r")
    seed("aim_tape", "program", b"\x00PROG \r;\x01\x02\x00\xea\x00\xed\r;\x00\x00\x02\x00\x02\r")
    seed("sym_tape", "record", b"*\x01\x00\x02\x02\x02\xa9\x05/\xb4\x00\x04\x04")
    seed("tape", "record", b"\x80*111002A9FF0012/CC01\x04\x04")
    seed("tape", "twice", b"\x80*111002A9\xffF0012/CC01" + b"\x16" * 24 + b"*111002A9FF0\xff12/CC01")
    seed("tape", "text", b"\x80*A\r>\x00\x8c\x00\x04\x04")
    seed("sd", "session", b"0:SD.CFG\n\x1bA.B\0\x1c\2hi\x16A.B\0\x17\x09\x10\x18\0\2\0\0\1\x1d")
    seed("terminal", "ansi", b"\1\x1b[2J\x1b[5;70H\x1b[1;31mA\x1b[K\x1b7\x1b[3A\x1b8\r\n")
    seed("terminal", "ct64", b"\2\x0e\x06\x05text\r\n\x08\t")
    seed("layout", "bench", b"row auto column 0.6 board -guide teletype+-editor+scope")
    seed("link", "packed", b"power full\n\x01\x00\x02\x03\x4c\x00\x02go 200\n")
    seed("debug_info", "one-line",
         b'version\tmajor=2,minor=0\nfile\tid=0,name="a.s",size=9,mod=0\nmod\tid=0\n'
         b'line\tid=0,file=0,line=2,span=0+1\nline\tid=1,file=0,line=3,type=1,span=1\n'
         b'seg\tid=0,start=0x200,ooffs=0\nspan\tid=0,seg=0,start=0,size=2\n'
         b'span\tid=1,seg=0,start=2,size=1,type=0\n'
         b'sym\tid=0,name="far",def=0,val=0x300,type=lab\n .org $300\nfar:\n')
    seed("basic", "listing", b"NEW\r 10 PRINT \"A\"\rtitle\r63999 END\rRUN\r\x1a")
    seed("symbols", "labels", b"al 001C00 .SAVE\nal C:0200 .start\nal 000210 .@loop\n")

    for source in SOURCE.glob("tests/assembler/sources/*"):
        lines = source.read_bytes().splitlines(keepends=True)
        for first in range(0, len(lines), 15):
            part = b"".join(lines[first:][:15])
            seed("assembler", f"{source.name}-{first}", b"\0" + part)
    seed("assembler", "layout", b"\1.data\n.word __DATA_RUN__\n\xff"
         b"MEMORY { M: start = %S, size = 9; }"
         b"SEGMENTS { DATA: load = M, run = M, define = yes; }")

    for script in [*SOURCE.glob("programs/*/*.lab"), *SOURCE.glob("tests/programs/*.lab")]:
        lines = [line for line in script.read_bytes().splitlines()
                 if b"/" not in line and not line.startswith((b"#", b"guide"))]
        seed("script", f"{script.parent.name}-{script.name}", b"\n".join(lines))
    for script in SOURCE.glob("programs/lesson-*/*.lab"):
        seed("lesson", script.name, script.read_bytes())
    seed("script", "lesson", b'lesson L\ntask A\nstarter a.s """\nstart: ; >>>\n"""\n'
         b'trial n=05\ngiven {n}\ntry start a={n} within 1ms\nrequire a=06 "{a}"\n'
         b'solution "start: adc #1"')
    words = {word.strip('[]".') for word in run("run", "-e", "help").replace("|", " ").split()}
    (folder / "script.dict").write_text("".join(f'"{w}"\n' for w in sorted(words) if w.isalnum()))

    for sample in SOURCE.glob("tests/snapshot/samples/*"):
        seed("snapshot", sample.name, small_fields(sample.read_bytes()))
    for line in run("list").splitlines():
        run("run", line.split()[0], "-e", "wait 300ms; snapshot save whole")
        seed("snapshot", line.split()[0], small_fields((folder / "whole").read_bytes()))


def fuzz(build, folder, name, seconds):
    runs, longest = FUZZERS[name]
    limit = [f"-max_total_time={seconds}"] if seconds else [f"-runs={runs}", "-seed=1"]
    words = [f"-dict={name}.dict"] if (folder / f"{name}.dict").exists() else []
    result = subprocess.run(
        [build / "tests/fuzz" / f"fuzz-{name}", name, f"-max_len={longest}", "-timeout=30",
         f"-artifact_prefix={build}/{name}-", *limit, *words],
        cwd=folder, capture_output=True, text=True, errors="replace")
    lines = result.stderr.splitlines()
    done = [line for line in lines if line.startswith("Done")]
    print(f"{name}: " + "\n".join(lines[-60:] if result.returncode else done), flush=True)
    return result.returncode == 0


def main(kimlab, build, seconds=None, *names):
    with tempfile.TemporaryDirectory() as temporary, ThreadPoolExecutor(os.cpu_count()) as pool:
        folder = Path(temporary)
        os.environ["XDG_DATA_HOME"] = temporary  # A lesson keeps its progress there.
        write_seeds(kimlab, folder)
        results = list(pool.map(lambda name: fuzz(Path(build), folder, name, seconds),
                                names or FUZZERS))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
