"""The C library of an older Debian. A program that is linked against it runs on more systems."""

import os
from pathlib import Path

from libraries import CACHE, Failure, debian_indexes, making, private_apt, run

RELEASE = "bullseye"


def fetch() -> Path:
    """Returns a folder that stands for the root of such a system."""
    folder = CACHE / "linux" / f"libc-{RELEASE}"
    root = folder / "root"
    with making(folder) as missing:
        if missing:
            # The archive of security updates names its releases with a suffix.
            archives = [index[1] for index in debian_indexes() if "-" not in index[2]]
            if not archives:
                raise Failure("apt knows no main Debian archive")
            options = private_apt(folder / "apt", [f"deb {archives[0]} {RELEASE} main\n"], True)
            run(["apt-get", *options, "download", "libc6", "libc6-dev"], folder)
            for package in folder.glob("*.deb"):
                run(["dpkg-deb", "--extract", package, root])
            for link in [path for path in root.rglob("*") if path.is_symlink()]:
                target = os.readlink(link)
                if os.path.isabs(target):
                    link.unlink()
                    link.symlink_to(os.path.relpath(f"{root}{target}", link.parent))
    return root


def link_options() -> list[str]:
    root = fetch()
    libraries = root / "usr" / "lib" / run(["gcc", "-print-multiarch"]).strip()
    # Before glibc 2.34, threads and dlopen were in libraries of their own.
    return [f"--sysroot={root}", f"-B{libraries}", f"-L{libraries}", "-lpthread", "-ldl", "-lrt",
            "-Wl,--allow-shlib-undefined"]
