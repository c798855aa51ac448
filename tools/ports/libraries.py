#!/usr/bin/env python3
"""libraries.py TARGET: build the static libraries that a port needs, from Debian's sources.

Prints a folder that holds, for each library of the target:
    pkgconfig/          its .pc files, for Meson's pkg_config_libdir
    licences/NAME.txt   its copyright notice and licence
    sources/NAME/       the source package that it was built from

Everything is kept under $XDG_CACHE_HOME/kimlab/ports. A library is built again when its recipe, the
compiler, Debian's version of it, or a library that it needs has changed. Raise Target.revision
after changing the code that builds. Needs apt, dpkg-dev, pkg-config and the target's compiler,
and for some libraries cmake and ninja.
"""

import fcntl
import hashlib
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from recipes import TARGETS, CMake, Compile, Library

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "kimlab" / "ports"


class Failure(Exception):
    pass


def say(text: str) -> None:
    print(f"libraries: {text}", file=sys.stderr, flush=True)


def run(command: Sequence[str | Path], folder: Path | None = None,
        variables: dict[str, str] | None = None) -> str:
    line = [str(word) for word in command]
    try:
        result = subprocess.run(line, cwd=folder, env=os.environ | (variables or {}), text=True,
                                stdin=subprocess.DEVNULL, capture_output=True, errors="replace")
    except FileNotFoundError:
        raise Failure(f"{line[0]} is not installed") from None
    if result.returncode != 0:
        raise Failure(f"{' '.join(line)}\n{result.stdout[-4000:]}{result.stderr[-4000:]}")
    return result.stdout


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


@contextmanager
def making(folder: Path) -> Iterator[bool]:
    """Yields whether the folder has yet to be filled. Another run waits, and then finds it done."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    done = folder / ".done"
    with open(folder.with_name(folder.name + ".lock"), "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        missing = not done.exists()
        if missing:
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()
        yield missing
        done.touch()


def debian_indexes() -> list[list[str]]:
    """The file, address, release and component of each of the system's lists of packages."""
    indexes = [line.split() for line in run([
        "apt-get", "indextargets", "Created-By: Packages", "Origin: Debian",
        "--format", "$(FILENAME) $(REPO_URI) $(RELEASE) $(COMPONENT)"]).splitlines()]
    if not indexes:
        raise Failure("apt knows no Debian archive; run `apt-get update` on a Debian system")
    return indexes


def private_apt(state: Path, lines: list[str], is_new: bool) -> list[str]:
    """Returns the options that make apt use this folder, and these lines as its sources.list."""
    places = {"Etc::SourceList": "sources.list", "Etc::SourceParts": "parts",
              "State::Lists": "lists", "Cache": "cache"}
    options = [f"-oDir::{name}={state / place}" for name, place in places.items()]
    options.append(f"-oDir::State::Status={os.devnull}")
    if is_new:
        for place in ("parts", "lists/partial", "cache"):
            (state / place).mkdir(parents=True)
        (state / "sources.list").write_text("".join(lines))
        run(["apt-get", *options, "--error-on=any", "update"])
    return options


class Apt:
    """Source packages from the system's own archives, without changing the system's apt."""

    def __init__(self) -> None:
        indexes = debian_indexes()
        lines = sorted({f"deb-src {' '.join(index[1:])}\n" for index in indexes})
        # The lists of sources are fetched again whenever the system has newer lists of binaries.
        stamps = sorted(os.stat(index[0]).st_mtime for index in indexes)
        state = CACHE / "apt" / digest(lines, stamps)
        with making(state) as missing:
            if missing:
                for old in state.parent.iterdir():
                    if old.is_dir() and old != state:
                        shutil.rmtree(old, ignore_errors=True)
            self.options = private_apt(state, lines, missing)

    def versions(self, package: str) -> list[str]:
        """Newest first."""
        rows = run(["apt-cache", *self.options, "madison", package]).splitlines()
        ordered: list[str] = []
        for version in sorted({row.split("|")[1].strip() for row in rows}):
            newer = sum(subprocess.call(["dpkg", "--compare-versions", other, "gt", version]) == 0
                        for other in ordered)
            ordered.insert(newer, version)
        return ordered

    def download(self, package: str, versions: list[str], folder: Path) -> None:
        """An archive may list a version whose files it lacks. The next older one then serves."""
        problem = Failure(f"Debian has no source package {package}")
        for version in versions:
            try:
                run(["apt-get", *self.options, "source", "--only-source", "--download-only",
                     f"{package}={version}"], folder)
                return
            except Failure as failure:
                say(f"the source of {package} {version} could not be fetched")
                problem = failure
                for part in folder.iterdir():
                    part.unlink()
        raise problem

    def fetch(self, package: str) -> Path:
        """Returns the .dsc file."""
        versions = self.versions(package)
        folder = CACHE / "sources" / f"{package}-{digest(versions)}"
        with making(folder) as missing:
            if missing:
                self.download(package, versions, folder)
        return next(folder.glob("*.dsc"))


@dataclass(frozen=True)
class Built:
    library: Library
    description: Path  # The .dsc file.
    prefix: Path

    @property
    def version(self) -> str:
        return self.description.stem.split("_")[1]

    @property
    def pkgconfig(self) -> Path:
        return self.prefix / "lib" / "pkgconfig"


def matching(folder: Path, patterns: Sequence[str]) -> list[Path]:
    return [path for pattern in patterns for path in sorted(folder.glob(pattern))]


class Builder:
    def __init__(self, name: str) -> None:
        self.name = name
        self.target = TARGETS[name]
        self.compiler_version = run([self.target.compiler, "--version"]).splitlines()[0]
        self.apt = Apt()
        self.built: dict[Library, Built] = {}

    def build(self, library: Library) -> Built:
        if library in self.built:
            return self.built[library]
        target = self.target
        needs = [self.build(need) for need in library.needs]
        description = self.apt.fetch(library.package)
        key = digest(library, description.name, self.compiler_version, target.flags,
                     target.revision, [need.prefix.name for need in needs])
        built = Built(library, description, CACHE / self.name / f"{library.package}-{key}")
        with making(built.prefix) as missing:
            if missing:
                say(f"building {library.package} {built.version} for {self.name}")
                source = built.prefix / "source"
                run(["dpkg-source", "--no-copy", "--extract", description, source])
                if isinstance(library.recipe, CMake):
                    self.run_cmake(library.recipe, source, built)
                else:
                    self.compile(library.recipe, source, built, needs)
                (built.prefix / "licence.txt").write_bytes(b"\n".join(
                    [f"{library.package} {built.version}\n".encode()]
                    + [(source / name).read_bytes() for name in library.licences]))
                shutil.rmtree(source)
        self.built[library] = built
        return built

    def search_path(self) -> dict[str, str]:
        """So that pkg-config finds what has been built, and nothing of this system's."""
        folders = ":".join(str(built.pkgconfig) for built in self.built.values())
        return {"PKG_CONFIG_LIBDIR": folders or os.devnull, "PKG_CONFIG_PATH": ""}

    def run_cmake(self, recipe: CMake, source: Path, built: Built) -> None:
        work = source / "kimlab-build"
        run(["cmake", "-S", source, "-B", work, "-GNinja", "-DCMAKE_BUILD_TYPE=None",
             f"-DCMAKE_C_FLAGS={' '.join(self.target.flags)}", "-DCMAKE_INSTALL_LIBDIR=lib",
             f"-DCMAKE_INSTALL_PREFIX={built.prefix}", *recipe.options])
        run(["ninja", "-C", work, f"-j{os.cpu_count() or 1}", "install"])

    def compile(self, recipe: Compile, source: Path, built: Built, needs: list[Built]) -> None:
        for name, text in recipe.generated:
            (source / name).parent.mkdir(exist_ok=True)
            (source / name).write_text(text)
        for template, name, values in recipe.filled_in:
            text = (source / template).read_text(errors="replace")
            (source / name).write_text(re.sub(r"@(\w+)@", lambda mark: dict(values)[mark[1]], text))
        modules = [file.stem for need in needs for file in sorted(need.pkgconfig.glob("*.pc"))]
        flags = [*self.target.flags, *recipe.flags]
        if modules:
            flags += run(["pkg-config", "--cflags", *modules], variables=self.search_path()).split()

        def compile_file(file: Path) -> Path:
            output = file.with_suffix(".o")
            name = file.relative_to(source)
            run([self.target.compiler, *flags, "-c", name, "-o", output], source)
            return output

        files = [file for file in matching(source, recipe.sources)
                 if not any(file.match(pattern) for pattern in recipe.left_out)]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            objects = list(pool.map(compile_file, files))
        built.pkgconfig.mkdir(parents=True)
        archive = built.prefix / "lib" / f"lib{recipe.module}.a"
        run([self.target.archiver, "qcs", archive, *objects])
        include = built.prefix / "include"
        include.mkdir()
        run(["cp", "-r", *matching(source, recipe.headers), include])
        links = " ".join(f"-l{name}" for name in (recipe.module, *recipe.links))
        (built.pkgconfig / f"{recipe.module}.pc").write_text(
            f"prefix={built.prefix}\nName: {recipe.module}\nDescription: built for kimlab\n"
            f"Version: {built.version.split('+')[0].split('-')[0]}\n"
            f"Requires: {' '.join(modules)}\nCflags: -I${{prefix}}/include\n"
            f"Libs: -L${{prefix}}/lib {links}\n")

    def gather(self) -> Path:
        for library in self.target.libraries:
            self.build(library)
        folder = CACHE / self.name / f"all-{digest([b.prefix.name for b in self.built.values()])}"
        with making(folder) as missing:
            if missing:
                (folder / "licences").mkdir()
                for library, built in self.built.items():
                    shutil.copytree(built.pkgconfig, folder / "pkgconfig", dirs_exist_ok=True)
                    shutil.copy(built.prefix / "licence.txt",
                                folder / "licences" / f"{library.package}.txt")
                    shutil.copytree(built.description.parent, folder / "sources" / library.package,
                                    ignore=shutil.ignore_patterns(".done"))
        return folder


def main(arguments: list[str]) -> int:
    if len(arguments) != 1 or arguments[0] not in TARGETS:
        print(f"usage: libraries.py {'|'.join(TARGETS)}", file=sys.stderr)
        return 2
    try:
        print(Builder(arguments[0]).gather())
    except Failure as failure:
        say(str(failure))
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
