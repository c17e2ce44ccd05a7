# shellcheck shell=bash
# Functions shared by the scripts, the benchmark and CI, which source this file from the project's
# root.

BUILD_PACKAGES=(g++ cmake make libboost-graph-dev libcli11-dev libfmt-dev libyaml-cpp-dev
  libexpat1-dev libminizip-dev libutf8proc-dev zlib1g-dev libgmp-dev nlohmann-json3-dev)
# CBC is an independent reader of the LP and MPS files that we write.
# shellcheck disable=SC2034
TEST_PACKAGES=(libgtest-dev libgmock-dev coinor-cbc libopenmpi-dev openmpi-bin python3 python3-dev)
CORES=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# CMake reads the last two only when it makes a build folder.
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$CORES}
if command -v ninja >/dev/null; then export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}; fi
if command -v ccache >/dev/null; then
  export CMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER-ccache}
  # Without this, ccache passes over every file that uses a precompiled header.
  export CCACHE_SLOPPINESS=${CCACHE_SLOPPINESS:-pch_defines,time_macros}
fi

# as_root COMMAND...
as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "There is no sudo. As root, run: $*" >&2
    return 1
  fi
}

# apt_get ARGUMENT...: asks no questions.
apt_get() {
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 "$@"
}

# is_installed PACKAGE
is_installed() {
  [[ $(dpkg-query -W -f='${Status}' "$1" 2>/dev/null) == *'ok installed'* ]]
}

# install_packages NAME...: installs those of these Debian or Ubuntu packages that are missing.
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu; assuming that you have the equivalents of: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  if ((${#missing[@]} == 0)); then return; fi

  echo "Installing ${missing[*]}" >&2
  # One unreachable third-party source fails the update, though the lists that we need arrived.
  as_root apt-get update -qq || echo "Going on with the package lists at hand" >&2
  apt_get install "${missing[@]}"
}

# make_venv FOLDER REQUIREMENTS: a Python environment that holds what the file lists.
make_venv() {
  if cmp -s "$2" "$1/requirements.txt"; then return; fi
  install_packages python3 python3-venv
  echo "Installing $2 into $1" >&2
  "${PYTHON:-python3}" -m venv "$1"
  "$1/bin/pip" install --quiet --disable-pip-version-check -r "$2"
  cp "$2" "$1/requirements.txt"
}

# configure FOLDER [CMAKE_OPTION...]: a release build, unless an option says otherwise.
configure() {
  install_packages "${BUILD_PACKAGES[@]}"
  cmake -S . -B "$1" --log-level=WARNING "${@:2}"
}

# configure_tests: build/ with the tests, the Python package and warnings as errors.
configure_tests() {
  install_packages "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
  make_venv build/venv tests/requirements.txt
  configure build --preset release
}

# build_programs: the programs in build/bin, and all that `cmake --install build` copies.
build_programs() {
  configure build
  cmake --build build --target nfold-man
}

# run_tests FOLDER [CTEST_OPTION...]
run_tests() {
  ctest --test-dir "$1" --parallel "$CMAKE_BUILD_PARALLEL_LEVEL" --output-on-failure \
    --no-tests=error --timeout 600 "${@:2}"
}
