# shellcheck shell=bash disable=SC2034
# Sourced by the other scripts: what the project needs, and how to get it.

build_packages=(gcc make libc6-dev cmake pkgconf libmpfr-dev libcjson-dev libhwloc-dev
                librandom123-dev ocl-icd-opencl-dev pocl-opencl-icd)
curves_packages=(libflint-arb-dev libcalcium-dev)
test_packages=("${build_packages[@]}" "${curves_packages[@]}" libcmocka-dev oclgrind chromium
               python3-mpmath python3-numpy libgeos-dev python3-jsonschema libxml2-utils locales
               libopenmpi-dev openmpi-bin groff-base dpkg-dev file)
lint_packages=(git clang-format clang-tidy shellcheck flake8 mypy)

is_installed() {
    [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]
}

# Installs those of its arguments that are missing. Without apt, it only lists what is needed.
ensure_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This system has no apt, so nothing is installed for you. You need a C11 compiler,"
        echo "CMake, pkg-config, MPFR, cJSON, hwloc, Random123, the OpenCL headers and an OpenCL"
        echo "driver (PoCL runs on any CPU); for exact curves FLINT 2, Arb and Calcium; and for the"
        echo "tests cmocka, oclgrind, Chromium, mpmath, NumPy, GEOS, jsonschema, xmllint,"
        echo "Open MPI, groff and dpkg."
        echo "In Debian's names: $*"
        return
    fi
    local missing=() package
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0

    local as_root=(env DEBIAN_FRONTEND=noninteractive)
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Ask an administrator to run: apt-get install ${missing[*]}" >&2
            return 3
        fi
        as_root=(sudo "${as_root[@]}")
    fi
    echo "Installing missing Debian packages: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

processor_count() {
    getconf _NPROCESSORS_ONLN
}
