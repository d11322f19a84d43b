# Sourced by the other scripts. Each function installs what is missing, and says so first.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
veripb_version=3.0.2
oldest_cargo=1.85

say() { printf '==> %s\n' "$*" >&2; }

# On a system without apt, the README lists what to install, and CMake names whatever is still missing.
need_packages() {
    command -v apt-get >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "Installing with apt: ${missing[*]}"
    ((EUID == 0)) || as_root=(sudo)
    if [[ -z ${apt_is_fresh:-} ]]; then
        "${as_root[@]}" apt-get update -qq >&2
        apt_is_fresh=yes
    fi
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}

need_build_tools() {
    need_packages ca-certificates cmake g++ libboost-program-options-dev libcadical-dev libexpat1-dev libnauty2-dev \
        libzstd-dev nettle-dev ninja-build nlohmann-json3-dev pkg-config zlib1g-dev
}

has_recent_cargo() {
    local version
    version=$(cargo --version 2>/dev/null | cut -d ' ' -f 2) || return 1
    [[ -n $version ]] && printf '%s\n' "$oldest_cargo" "$version" | sort --version-sort --check=quiet
}

# Exports VERIPB. One that the user has set is taken as it is.
need_veripb() {
    [[ -z ${VERIPB:-} ]] || return 0
    local candidate
    for candidate in "$(command -v veripb || true)" "$HOME/.local/bin/veripb" "$HOME/.cargo/bin/veripb"; do
        if [[ -x $candidate && $("$candidate" --version 2>&1) == *" $veripb_version" ]]; then
            export VERIPB=$candidate
            return 0
        fi
    done

    has_recent_cargo || PATH=$HOME/.cargo/bin:$PATH
    if ! has_recent_cargo; then
        # Debian 12's `cargo` is too old for VeriPB, and its `cargo-web` is not. Later releases need no `cargo-web`.
        if grep -qs '^VERSION_CODENAME=bookworm' /etc/os-release; then need_packages cargo-web; else need_packages cargo; fi
        PATH=/usr/bin:$PATH
        hash -r
    fi
    if ! has_recent_cargo; then
        say "VeriPB needs cargo $oldest_cargo or later. Install that, and run this again."
        return 1
    fi
    say "Installing VeriPB $veripb_version with cargo, into ~/.local/bin (two to four minutes)"
    cargo install --quiet --locked --root "$HOME/.local" --version "$veripb_version" veripb
    export VERIPB=$HOME/.local/bin/veripb
}

# Installs pinned packages from scripts/requirements.txt into a private environment, and sets $python.
need_python() {
    local environment=$root/.tools/python
    python=$environment/bin/python
    if ! "$python" -m pip --version >/dev/null 2>&1; then
        python3 -c 'import ensurepip, venv' 2>/dev/null || need_packages python3-venv
        python3 -m venv --clear "$environment"
    fi
    local package wanted missing=()
    for package in "$@"; do
        wanted=$(grep "^$package==" "$root/scripts/requirements.txt")
        compgen -G "$environment/lib/*/site-packages/${wanted/==/-}.dist-info" >/dev/null || missing+=("$wanted")
    done
    ((${#missing[@]})) || return 0
    say "Installing with pip, into .tools/python: ${missing[*]}"
    "$python" -m pip install --quiet --disable-pip-version-check "${missing[@]}"
}

# For the Python package's compiled part.
need_python_headers() {
    python3 -c 'import os, sys, sysconfig; sys.exit(not os.path.exists(sysconfig.get_path("include") + "/Python.h"))' ||
        need_packages python3-dev
}

# build FOLDER PRESET [CMAKE OPTION...]
build() {
    local folder=$root/$1 preset=$2 generator=()
    shift 2
    say "Building in ${folder#"$root"/}/"
    [[ -f $folder/CMakeCache.txt ]] || ! command -v ninja >/dev/null || generator=(-G Ninja)
    cmake -S "$root" --preset "$preset" "${generator[@]}" "$@" >/dev/null
    nice -n "${niceness:-0}" cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" >&2
}
