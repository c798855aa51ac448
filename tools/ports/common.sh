# shellcheck shell=bash
# What the scripts of the ports share.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

# configure_port FOLDER --cross-file|--native-file DESCRIPTION [OPTION...]
# Meson cannot change the description of a machine, so the folder starts afresh when that changes.
configure_port() {
    local folder=$1 kind=$2 description=$3 options
    read -ra options <<<"${MESON_OPTIONS:-}"
    if [[ ! -f $folder/build.ninja || $(<"$folder/machine.ini") != "$description" ]]; then
        echo "dev: building in $folder for the first time" >&2
        rm -rf "$folder"
        mkdir -p "$folder"
        echo "$description" >"$folder/machine.ini"
        meson setup "$folder" "$root" "$kind" "$folder/machine.ini" -Ddebug=false -Doptimization=2 \
            -Dtests=disabled -Dmos65xx:tests=disabled "${@:4}" "${options[@]}"
    elif ((${#options[@]})); then
        meson configure "$folder" "${options[@]}"
    fi
}

# Shows a command's output only if it fails, and without ninja's progress lines.
quietly() {
    local output
    output=$("$@") || {
        grep -v '^\[[0-9]*/' <<<"$output" >&2
        return 1
    }
}
