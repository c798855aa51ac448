#!/usr/bin/env python3
"""web_site.py OBJECTS LIBRARIES SITE: gather the static site.

OBJECTS is Meson's build folder, and LIBRARIES the folder that libraries.py has printed.
"""

import gzip
import hashlib
import shutil
import sys
import tarfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WEB = ROOT / "src" / "host" / "web"

# Emscripten's runtime and its C library are linked in too.
RUNTIME_LICENCES = {
    "Emscripten": Path("/usr/share/doc/emscripten/copyright"),
    "musl": Path("/usr/share/emscripten/system/lib/libc/musl/COPYRIGHT"),
}

# All that `./dev web` reads.
SOURCE_PARTS = ("LICENSE", "assets", "dev", "meson.build", "meson_options.txt", "programs",
                "README.md", "src", "subprojects/mos65xx", "tests/fuzz/meson.build", "tools")

LARGEST_DOWNLOAD_BYTES = 3_000_000

PREFACE = """\
kimlab in a browser: licences and source code

kimlab.wasm and kimlab.js hold kimlab and the works whose licences follow. Portions of this software
are copyright The FreeType Project, and are used under the FreeType License.

libsndfile is used under the GNU Lesser General Public License, version 2.1 or later. You may change
it, link kimlab with your version, and reverse engineer the result to debug your change. Beside this
file on the server, these hold the source of both:

{sources}

To link your own libsndfile on Debian, unpack kimlab's source and run `./dev web`. In the folder
that `tools/ports/libraries.py web` prints, pkgconfig/sndfile.pc tells where libsndfile.a lies. Put
yours, compiled with emcc, in its place, and run `./dev web` again. SNDFILE_FOR_WEB in libraries.py
has the files and options with which it was compiled.
"""


def app_files(objects: Path) -> dict[str, bytes]:
    paths = [*sorted((WEB / "site").glob("*.js")), objects / "kimlab.js", objects / "kimlab.wasm",
             ROOT / "assets" / "kimlab.svg"]
    return {path.name: path.read_bytes() for path in paths}


def filled(template: Path, values: dict[str, str]) -> bytes:
    text = template.read_text(encoding="utf-8")
    for name, value in values.items():
        text = text.replace(f"@{name}@", value)
    return text.encode()


def anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo | None:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return None if Path(member.name).name in ("__pycache__", "build") else member


def write_sources(libraries: Path, folder: Path) -> None:
    shutil.copytree(libraries / "sources" / "libsndfile", folder)
    with tarfile.open(folder / "kimlab.tar.xz", "w:xz") as archive:
        for part in SOURCE_PARTS:
            archive.add(ROOT / part, f"kimlab/{part}", filter=anonymous)
        # The build installs this folder, but does not read it.
        archive.add(ROOT / "docs" / "browser.md", "kimlab/docs/browser.md", filter=anonymous)


def licences(objects: Path, libraries: Path, sources: Path) -> bytes:
    texts = {"kimlab": ROOT / "LICENSE", "The fonts": objects / "assets" / "FONT-LICENSE"}
    texts |= {path.stem: path for path in sorted((libraries / "licences").iterdir())}
    names = "\n".join(f"    {sources.name}/{path.name}" for path in sorted(sources.iterdir()))
    # Without the mark, a browser guesses the encoding of a text file.
    parts = ["\ufeff" + PREFACE.format(sources=names)]
    parts += [f"{'=' * 79}\n{title}\n\n{path.read_text(encoding='utf-8', errors='replace')}"
              for title, path in (texts | RUNTIME_LICENCES).items()]
    return "\n\n".join(parts).encode()


def main(objects: Path, libraries: Path, site: Path) -> int:
    app = app_files(objects)
    templates = [WEB / "site" / "index.html", WEB / "worker" / "service_worker.js"]
    contents = [*app.values(), *(template.read_bytes() for template in templates)]
    version = f"app-{hashlib.sha256(b''.join(contents)).hexdigest()[:10]}"

    shutil.rmtree(site, ignore_errors=True)
    (site / version).mkdir(parents=True)
    write_sources(libraries, site / "source")
    files = {f"{version}/{name}": content for name, content in app.items()}
    files["licences.txt"] = licences(objects, libraries, site / "source")
    values = {"APP": version, "FILES": " ".join(files), "WASM_BYTES": str(len(app["kimlab.wasm"]))}
    files |= {template.name: filled(template, values) for template in templates}
    for name, content in files.items():
        (site / name).write_bytes(content)

    size = sum(len(gzip.compress(content, 6)) for content in files.values())
    print(f"{site}: a first visit fetches {size / 1e6:.2f} MB, gzipped")
    if size > LARGEST_DOWNLOAD_BYTES:
        print(f"web_site: the limit is {LARGEST_DOWNLOAD_BYTES / 1e6:g} MB", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit("usage: web_site.py OBJECTS LIBRARIES SITE")
    sys.exit(main(*map(Path, sys.argv[1:])))
