#!/usr/bin/env bash
# web.sh [serve [PORT] | test [PATTERN] | bench | lint]: the steps of `./dev web`.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

objects=$root/build-web
site=$root/build/web

# Debian's Emscripten finds its JavaScript parser only there.
export NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}

# emcc starts once for each file. This spares it a slow wrapper, such as pyenv's.
EMSDK_PYTHON=$(python3 -c 'import sys; print(sys.executable)')
export EMSDK_PYTHON

build() {
    local libraries
    libraries=$("$root/tools/ports/libraries.py" web)
    quietly configure_port "$objects" --cross-file "[binaries]
c = 'emcc'
ar = 'emar'
pkgconfig = 'pkg-config'
[properties]
needs_exe_wrapper = true
pkg_config_libdir = '$libraries/pkgconfig'
[host_machine]
system = 'emscripten'
cpu_family = 'wasm32'
cpu = 'wasm32'
endian = 'little'"
    quietly ninja -C "$objects" -j "$(nproc)" -k 20 kimlab.js assets/FONT-LICENSE
    python3 -B "$root/tools/ports/web_site.py" "$objects" "$libraries" "$site"
}

install_node_packages() {
    cd "$root"
    if [[ ! node_modules/.package-lock.json -nt package-lock.json ]]; then
        npm ci --ignore-scripts --no-audit --no-fund --loglevel=error >&2
        echo '*' >node_modules/.gitignore
    fi
}

case ${1:-build} in
build)
    build
    ;;
serve)
    build
    exec python3 -m http.server --bind 127.0.0.1 --directory "$site" "${2:-6502}"
    ;;
test)
    build
    install_node_packages
    node --test --test-concurrency=1 --test-reporter=spec ${2:+"--test-name-pattern=$2"} \
        tests/web/test_*.js
    ;;
bench)
    build
    install_node_packages
    node tests/web/measure.js
    ;;
lint)
    install_node_packages
    npx --no-install eslint --max-warnings 0 .
    npx --no-install tsc --checkJs --strict --project src/host/web
    npx --no-install tsc --checkJs --strict --project src/host/web/worker
    # This C includes nothing of Emscripten's, so the system's headers serve.
    read -ra sdl_flags < <(pkg-config --cflags-only-I sdl2 | sed 's/-I/-isystem /g')
    mapfile -t sources < <(find src/host/web src/ui/page -name '*.c')
    quietly clang-tidy --quiet "${sources[@]}" -- -std=c11 -Isrc "${sdl_flags[@]}" \
        2> >(grep -v 'warnings\? generated' >&2)
    ;;
*)
    echo "usage: ./dev web [serve [PORT] | test [PATTERN] | bench | lint]" >&2
    exit 2
    ;;
esac
