#!/usr/bin/env bash
# windows.sh [test [PATTERN] | lint]: the steps of `./dev windows`.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

objects=$root/build-windows
triplet=x86_64-w64-mingw32

build() {
    local libraries
    libraries=$("$root/tools/ports/libraries.py" windows)
    quietly configure_port "$objects" --cross-file "[binaries]
c = '$triplet-gcc'
ar = '$triplet-ar'
strip = '$triplet-strip'
windres = '$triplet-windres'
pkgconfig = 'pkg-config'
[properties]
needs_exe_wrapper = true
pkg_config_libdir = '$libraries/pkgconfig'
[host_machine]
system = 'windows'
cpu_family = 'x86_64'
cpu = 'x86_64'
endian = 'little'" -Dprefer_static=true
    quietly ninja -C "$objects" -j "$(nproc)" -k 20 kimlab.exe src/host/windows/kimlab.com \
        assets/FONT-LICENSE
    python3 -B "$root/tools/ports/archive.py" windows "$objects" "$libraries" "$root/build/windows"
}

case ${1:-build} in
build)
    build
    ;;
test)
    build
    cd "$root/tests/windows"
    python3 -B -m unittest --verbose ${2:+-k "$2"}
    ;;
lint)
    # Windows keeps its handles and its sockets in whole numbers and in pointers by turns.
    find "$root/src/host/windows" "$root/tests/windows" -name '*.c' -print0 |
        xargs -0 -P "$(nproc)" -I FILE clang-tidy --quiet --checks=-performance-no-int-to-ptr \
            --header-filter=/src/host/ FILE -- --target=$triplet -std=c11 -I"$root/src" 2>&1 |
        { grep -v 'warnings\? generated' || true; }
    ;;
*)
    echo "usage: ./dev windows [test [PATTERN] | lint]" >&2
    exit 2
    ;;
esac
