#!/usr/bin/env python3
"""archive.py windows|linux OBJECTS LIBRARIES OUT: pack a build that needs no installation.

OBJECTS is Meson's folder, and LIBRARIES the folder that libraries.py has printed. Beside the
program and the manual, the archive gets the licence of all that is linked in, and what the LGPL
asks for: the sources of its libraries, and the means to link kimlab with changed ones.
"""

import json
import platform
import shlex
import shutil
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import old_libc
from libraries import Failure, run

ROOT = Path(__file__).resolve().parents[2]
UNDER_LGPL = ("libsndfile", "mpg123", "lame")


@dataclass(frozen=True)
class System:
    label: str
    form: str  # As shutil names it.
    tool_prefix: str
    programs: tuple[str, ...]  # In OBJECTS. The first is the one with the libraries.
    packages: tuple[str, ...]  # Those of Debian whose code is linked in as it comes.
    extras: tuple[str, ...] = ()


SYSTEMS = {
    "windows": System("windows-x86_64", "zip", "x86_64-w64-mingw32-",
                      ("kimlab.exe", "src/host/windows/kimlab.com"),
                      ("libz-mingw-w64-dev", "mingw-w64-common", "gcc-mingw-w64-base")),
    "linux": System(f"linux-{platform.machine()}", "gztar", "", ("kimlab",), (),
                    ("assets/kimlab.1", "assets/kimlab.desktop", "assets/kimlab.svg")),
}

NOTICE = """\
kimlab is under the MIT licence (kimlab.txt). The other files in this folder are the licences of the
fonts and the libraries that are built into it.

kimlab uses libsndfile, mpg123 and LAME, which are under the GNU Lesser (or Library) General Public
License. Their sources are in relink.tar.xz, with all that is needed to link kimlab with versions of
them that you have changed. You may change kimlab for your own use, and examine it to debug such
changes.

Portions of this software are copyright (C) The FreeType Project (www.freetype.org). All rights
reserved. FreeType is used under its own licence, not under the GPL.
"""

RELINK_NOTICE = """\
To link kimlab with your own libsndfile, mpg123 or LAME, on Debian:

1. Unpack its source with `dpkg-source -x sources/NAME/*.dsc`, and change it.
2. Build it as a static library with {compiler}. recipes.py has the files and options
   that were used; the library's own build system serves too.
3. Put it in the place of libsndfile.a, libmpg123.a or libmp3lame.a, and run `sh relink.sh`.
"""


def write_licences(system: System, objects: Path, libraries: Path, folder: Path) -> None:
    shutil.copytree(libraries / "licences", folder)
    shutil.copy(ROOT / "LICENSE", folder / "kimlab.txt")
    shutil.copy(objects / "assets" / "FONT-LICENSE", folder / "fonts.txt")
    for package in system.packages:
        shutil.copy(Path("/usr/share/doc") / package / "copyright", folder / f"{package}.txt")
    (folder / "README.txt").write_text(NOTICE)


def copy_link_input(system: System, objects: Path, name: str, folder: Path) -> str:
    source = objects / name
    copy = folder / source.name
    if copy.exists():
        return copy.name
    if source.read_bytes().startswith(b"!<thin>"):
        archiver = system.tool_prefix + "ar"
        run([archiver, "qcs", copy, *run([archiver, "t", name], objects).splitlines()], objects)
    else:
        shutil.copy(source, copy)
    return copy.name


def write_relinking_kit(system: System, objects: Path, libraries: Path, folder: Path) -> None:
    """Its script is the very command that has linked the program, with the inputs beside it."""
    folder.mkdir()
    link = run(["ninja", "-t", "commands", "-s", system.programs[0]], objects)
    words = shlex.split(link)
    compiler = system.tool_prefix + "gcc"
    line = [copy_link_input(system, objects, word, folder) if word.endswith((".a", ".o", ".obj"))
            else word for word in words[words.index("-o"):] if not word.startswith("-Wl,-rpath")]
    (folder / "relink.sh").write_text(
        f'#!/bin/sh\ncd "$(dirname "$0")" && {shlex.join([compiler, "-s", *line])} "$@"\n')
    (folder / "README.txt").write_text(RELINK_NOTICE.format(compiler=compiler))
    for script in ("libraries.py", "recipes.py"):
        shutil.copy(ROOT / "tools" / "ports" / script, folder)
    for package in UNDER_LGPL:
        shutil.copytree(libraries / "sources" / package, folder / "sources" / package)


def link_for_older_systems(kit: Path, tree: Path) -> None:
    try:
        run(["sh", kit / "relink.sh", *old_libc.link_options()])
        shutil.copy(kit / "kimlab", tree)
    except Failure as failure:
        print(f"archive: {failure}\narchive: kimlab could not be linked for Debian "
              f"{old_libc.RELEASE}, and needs a system as new as this one", file=sys.stderr)


def pack(system: System, objects: Path, libraries: Path, out: Path, work: Path) -> Path:
    project = json.loads((objects / "meson-info" / "intro-projectinfo.json").read_text())
    name = f"kimlab-{project['version']}-{system.label}"
    tree = work / name
    tree.mkdir()
    for program in map(Path, system.programs):
        run([system.tool_prefix + "strip", "-o", tree / program.name, objects / program])
    for file in ("README.md", "LICENSE", *system.extras):
        shutil.copy(ROOT / file, tree)
    shutil.copytree(ROOT / "docs", tree / "docs")
    for page in ROOT.glob("programs/*/README.md"):
        (tree / page.parent.relative_to(ROOT)).mkdir(parents=True)
        shutil.copy(page, tree / page.relative_to(ROOT))
    write_licences(system, objects, libraries, tree / "licences")
    write_relinking_kit(system, objects, libraries, work / "relink")
    run(["tar", "--owner=0", "--group=0", "--use-compress-program=xz -1", "-cf",
         tree / "licences" / "relink.tar.xz", "relink"], work)
    if system is SYSTEMS["linux"]:
        link_for_older_systems(work / "relink", tree)

    out.mkdir(parents=True, exist_ok=True)
    if system.form == "zip":
        for program in map(Path, system.programs):
            (out / program.name).unlink(missing_ok=True)
            shutil.copy(tree / program.name, out)
    packed = shutil.make_archive(str(tree), system.form, work, name, owner="root", group="root")
    return Path(shutil.move(packed, out / Path(packed).name))


def main(system: str, objects: str, libraries: str, out: str) -> int:
    try:
        with tempfile.TemporaryDirectory() as work:
            print(pack(SYSTEMS[system], Path(objects), Path(libraries), Path(out), Path(work)))
    except Failure as failure:
        print(f"archive: {failure}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
