# shellcheck shell=bash
# Installs the Debian packages that a task needs. Sourced by the other scripts.

packages_for() {
    case $1 in
    build)
        echo gcc libc6-dev make autoconf automake libtool libgmp-dev libmpfr-dev libflint-dev \
            libopenblas-dev liblapacke-dev zlib1g-dev libzip-dev libmatio-dev libxxhash-dev \
            pkg-config libhdf5-dev libnetcdf-dev libedit-dev
        # Before FLINT 3, Arb and Calcium were packages of their own.
        if dpkg-query -W -f '${Version}' libflint-dev 2>/dev/null | grep -q '^2\.'; then
            echo libflint-arb-dev libcalcium-dev libantic-dev
        fi
        ;;
    test) echo libcunit1-dev jq locales g++ pkg-config ;;
    python) echo python3-numpy python3-scipy python3-h5py python3-pytest ;;
    mpi) echo libopenmpi-dev openmpi-bin ;;
    octave) echo octave python3 ;;
    pip) echo python3-numpy python3-venv python3-setuptools python3-wheel ccache git ;;
    lint)
        echo clang-format clang-tidy shellcheck flake8 mypy python3-numpy python3-pytest \
            python3-typing-extensions git
        ;;
    fuzz) echo clang libclang-rt-dev ;;
    coverage) echo gcovr ;;
    bench) echo time pari-gp python3-numpy python3-sympy python3-mpmath ;;
    esac
}

missing_packages() {
    local task package
    for task; do
        for package in $(packages_for "$task"); do
            dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q ' installed$' ||
                echo "$package"
        done
    done | sort -u
}

install_packages() {
    local as_root=()
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "These packages are missing, and there is no sudo to install them: $*" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing $*" >&2
    quietly "${as_root[@]}" apt-get update ||
        echo "Going on with the package lists as they are." >&2
    quietly "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y --no-install-recommends "$@"
}

# Elsewhere, configure names each missing library; only the tools that it needs are named here.
name_missing_tools() {
    local tool missing=()
    for tool in cc make autoreconf automake libtoolize; do
        command -v "$tool" >/dev/null || missing+=("$tool")
    done
    if [[ " $* " == *" test "* ]]; then
        command -v jq >/dev/null || missing+=(jq)
    fi
    [ ${#missing[@]} = 0 ] && return
    echo "Please install: ${missing[*]}" >&2
    return 1
}

# require TASK...: the second round installs what depends on the version of FLINT.
require() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        name_missing_tools "$@"
        return
    fi
    local missing
    for _ in 1 2; do
        mapfile -t missing < <(missing_packages "$@")
        [ ${#missing[@]} = 0 ] && return
        install_packages "${missing[@]}" || return
    done
}
