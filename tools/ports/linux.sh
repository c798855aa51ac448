#!/usr/bin/env bash
# linux.sh: builds the portable archive of `./dev package`, with its libraries linked in.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

objects=$root/build-portable
libraries=$("$root/tools/ports/libraries.py" linux)
quietly configure_port "$objects" --native-file "[properties]
pkg_config_libdir = '$libraries/pkgconfig'" -Dc_link_args=-Wl,--gc-sections
quietly ninja -C "$objects" -j "$(nproc)" kimlab assets/FONT-LICENSE
python3 -B "$root/tools/ports/archive.py" linux "$objects" "$libraries" "$root/build"
