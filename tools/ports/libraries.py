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
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "kimlab" / "ports"


@dataclass(frozen=True)
class CMake:
    """Built and installed by the library's own CMakeLists.txt."""

    options: tuple[str, ...]


@dataclass(frozen=True)
class Compile:
    """Compiled from a list of files, which spares the minutes that configuring takes."""

    module: str  # Its name for pkg-config.
    sources: tuple[str, ...]  # Patterns.
    headers: tuple[str, ...]  # Patterns of files and folders, copied to the include folder.
    left_out: tuple[str, ...] = ()  # Patterns of names.
    flags: tuple[str, ...] = ()
    generated: tuple[tuple[str, str], ...] = ()  # Path and text, written into the source first.


@dataclass(frozen=True)
class Library:
    package: str  # Debian's source package.
    recipe: CMake | Compile
    licences: tuple[str, ...]  # Files in the source.
    needs: tuple["Library", ...] = ()


@dataclass(frozen=True)
class Target:
    compiler: str
    archiver: str
    libraries: tuple[Library, ...]
    cmake: tuple[str, ...] = ()  # The command that configures for it.
    flags: tuple[str, ...] = ("-O2", "-DNDEBUG", "-ffunction-sections", "-fdata-sections")
    revision: int = 1


def words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


def switched_off(names: str) -> tuple[str, ...]:
    return tuple(f"-D{name}=OFF" for name in names.split())


# Only what draws TrueType fonts.
FREETYPE = Library("freetype", Compile(
    module="freetype2",
    sources=words("""src/base/ftbase.c src/base/ftbbox.c src/base/ftbitmap.c src/base/ftdebug.c
        src/base/ftglyph.c src/base/ftinit.c src/base/ftmm.c src/base/ftstroke.c
        src/base/ftsystem.c src/autofit/autofit.c src/gzip/ftgzip.c src/psnames/psnames.c
        src/sfnt/sfnt.c src/smooth/smooth.c src/truetype/truetype.c"""),
    headers=("include/*",),
    flags=("-Iinclude", "-DFT2_BUILD_LIBRARY"),
    generated=(("include/freetype/config/ftmodule.h", """
        FT_USE_MODULE(FT_Module_Class, autofit_module_class)
        FT_USE_MODULE(FT_Driver_ClassRec, tt_driver_class)
        FT_USE_MODULE(FT_Module_Class, sfnt_module_class)
        FT_USE_MODULE(FT_Renderer_Class, ft_smooth_renderer_class)
        """),),
), licences=("LICENSE.TXT", "docs/FTL.TXT"))


def sdl_ttf(sdl: Library) -> Library:
    recipe = Compile(module="SDL2_ttf", sources=("SDL_ttf.c",), headers=("SDL_ttf.h",))
    return Library("libsdl2-ttf", recipe, licences=("LICENSE.txt",), needs=(sdl, FREETYPE))


SNDFILE_LICENCES = ("COPYING", "src/ALAC/LICENSE", "src/GSM610/COPYRIGHT")


def sndfile(*codecs: Library) -> Library:
    options = switched_off("""BUILD_PROGRAMS BUILD_EXAMPLES BUILD_TESTING ENABLE_CPACK ENABLE_MPEG
        ENABLE_PACKAGE_CONFIG INSTALL_MANPAGES""")
    options += (f"-DENABLE_EXTERNAL_LIBS={'ON' if codecs else 'OFF'}",)
    return Library("libsndfile", CMake(options), SNDFILE_LICENCES, needs=codecs)


def defines(names: str, value: object) -> str:
    return "".join(f"#define {name} {value}\n" for name in names.split())


# The browser decodes what is compressed.
SNDFILE_FOR_WEB = Library("libsndfile", Compile(
    module="sndfile",
    sources=("src/*.c", "src/*/*.c"),
    left_out=("test_*.c", "*_test.c", "new.c", "windows.c"),
    headers=("include/sndfile.h",),
    flags=("-Iinclude", "-Isrc", "-std=gnu99"),
    generated=(("src/config.h", defines("""
        COMPILER_IS_GCC CPU_IS_LITTLE_ENDIAN HAVE_BYTESWAP_H HAVE_DECL_S_IRGRP HAVE_ENDIAN_H
        HAVE_FSYNC HAVE_FTRUNCATE HAVE_GETTIMEOFDAY HAVE_GMTIME_R HAVE_INTTYPES_H HAVE_LRINT
        HAVE_LRINTF HAVE_SSIZE_T HAVE_STDBOOL_H HAVE_STDINT_H HAVE_SYS_TIME_H HAVE_SYS_TYPES_H
        HAVE_UNISTD_H""", 1) + defines("""
        CPU_CLIPS_NEGATIVE CPU_CLIPS_POSITIVE CPU_IS_BIG_ENDIAN ENABLE_EXPERIMENTAL_CODE
        HAVE_EXTERNAL_XIPH_LIBS HAVE_MPEG OS_IS_WIN32 USE_WINDOWS_API""", 0) + defines(
        "PACKAGE_NAME", '"libsndfile"') + defines("PACKAGE_VERSION", '"1"')),),
), SNDFILE_LICENCES)


# The page draws, listens and sounds by itself. Of SDL it needs only the surfaces of SDL_ttf.
SDL_FOR_WEB = Library("libsdl2", Compile(
    module="sdl2",
    sources=words("""src/SDL_error.c src/SDL_list.c src/SDL_log.c src/atomic/*.c src/cpuinfo/*.c
        src/file/*.c src/stdlib/*.c src/thread/*.c src/thread/generic/*.c src/video/SDL_blit*.c
        src/video/SDL_fillrect.c src/video/SDL_pixels.c src/video/SDL_rect.c
        src/video/SDL_surface.c"""),
    headers=("include/*.h",),
    flags=("-Iinclude", "-DSDL_LEAN_AND_MEAN"),
), licences=("LICENSE.txt",))

SDL_FOR_WINDOWS = Library("libsdl2", CMake(switched_off("""
    SDL_SHARED SDL_TEST SDL_HAPTIC SDL_HIDAPI SDL_JOYSTICK SDL_SENSOR SDL_POWER SDL_OPENGL
    SDL_OPENGLES SDL_VULKAN SDL_RENDER_D3D""")), licences=("LICENSE.txt",))

TARGETS = {
    "web": Target(
        compiler="emcc", archiver="emar", libraries=(sdl_ttf(SDL_FOR_WEB), SNDFILE_FOR_WEB)),
    "windows": Target(
        compiler="x86_64-w64-mingw32-gcc", archiver="x86_64-w64-mingw32-ar",
        cmake=("cmake", "-DCMAKE_SYSTEM_NAME=Windows", "-DCMAKE_SYSTEM_PROCESSOR=x86_64",
               "-DCMAKE_C_COMPILER=x86_64-w64-mingw32-gcc",
               "-DCMAKE_CXX_COMPILER=x86_64-w64-mingw32-g++",
               "-DCMAKE_RC_COMPILER=x86_64-w64-mingw32-windres"),
        libraries=(sdl_ttf(SDL_FOR_WINDOWS), sndfile())),
}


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


class Apt:
    """Source packages from the system's own archives, without changing the system's apt."""

    def __init__(self) -> None:
        indexes = [line.split() for line in run([
            "apt-get", "indextargets", "Created-By: Packages", "Origin: Debian",
            "--format", "$(FILENAME) $(REPO_URI) $(RELEASE) $(COMPONENT)"]).splitlines()]
        if not indexes:
            raise Failure("apt knows no Debian archive; run `apt-get update` on a Debian system")
        lines = sorted({f"deb-src {' '.join(index[1:])}\n" for index in indexes})
        # The lists of sources are fetched again whenever the system has newer lists of binaries.
        stamps = sorted(os.stat(index[0]).st_mtime for index in indexes)
        state = CACHE / "apt" / digest(lines, stamps)
        places = {"Etc::SourceList": "sources.list", "Etc::SourceParts": "parts",
                  "State::Lists": "lists", "Cache": "cache"}
        self.options = [f"-oDir::{name}={state / place}" for name, place in places.items()]
        with making(state) as missing:
            if missing:
                for old in state.parent.iterdir():
                    if old.is_dir() and old != state:
                        shutil.rmtree(old, ignore_errors=True)
                for place in ("parts", "lists/partial", "cache"):
                    (state / place).mkdir(parents=True)
                (state / "sources.list").write_text("".join(lines))
                run(["apt-get", *self.options, "--error-on=any", "update"])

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
        key = digest(library, description.name, self.compiler_version, target.cmake, target.flags,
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
        roots = ";".join(str(other.prefix) for other in self.built.values())
        run([*self.target.cmake, "-S", source, "-B", work, "-GNinja", "-DCMAKE_BUILD_TYPE=None",
             f"-DCMAKE_C_FLAGS={' '.join(self.target.flags)}", "-DBUILD_SHARED_LIBS=OFF",
             f"-DCMAKE_INSTALL_PREFIX={built.prefix}", "-DCMAKE_INSTALL_LIBDIR=lib",
             f"-DCMAKE_PREFIX_PATH={roots}", f"-DCMAKE_FIND_ROOT_PATH={roots or built.prefix}",
             "-DCMAKE_FIND_ROOT_PATH_MODE_PROGRAM=NEVER",
             *(f"-DCMAKE_FIND_ROOT_PATH_MODE_{kind}=ONLY"
               for kind in ("LIBRARY", "INCLUDE", "PACKAGE")),
             *recipe.options], variables=self.search_path())
        run(["ninja", "-C", work, f"-j{os.cpu_count() or 1}", "install"])

    def compile(self, recipe: Compile, source: Path, built: Built, needs: list[Built]) -> None:
        for name, text in recipe.generated:
            (source / name).write_text(text)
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
        (built.pkgconfig / f"{recipe.module}.pc").write_text(
            f"prefix={built.prefix}\nName: {recipe.module}\nDescription: built for kimlab\n"
            f"Version: {built.version.split('+')[0].split('-')[0]}\n"
            f"Requires: {' '.join(modules)}\nCflags: -I${{prefix}}/include\n"
            f"Libs: -L${{prefix}}/lib -l{recipe.module}\n")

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
