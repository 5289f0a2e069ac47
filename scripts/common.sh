# Shared by the scripts in this folder. Messages go to standard error, to keep the app's output clean.
# shellcheck shell=bash disable=SC2034

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

app_packages=(g++ cmake ninja-build libglfw3-dev libglm-dev libimgui-dev python3-glad libcli11-dev
  nlohmann-json3-dev libstb-dev libfmt-dev libutfcpp-dev libfast-float-dev libassimp-dev zlib1g-dev libwayland-dev
  libdraco-dev libmeshoptimizer-dev libwebp-dev libpugixml-dev libhpdf-dev libmd4c-dev
  fonts-inter fonts-stix fonts-dejavu-core libgl1 libgl1-mesa-dri)
display_packages=(xvfb xauth)
test_packages=(libgtest-dev libgmock-dev libglu1-mesa-dev libembree-dev libbenchmark-dev assimp-testmodels
  assimp-utils xdotool x11-xkb-utils x11-utils x11-apps git make dpkg-dev file desktop-file-utils poppler-utils python3)

declare -A oldest_version=([g++]=4:12 [cmake]=3.25 [nlohmann-json3-dev]=3.11 [python3-glad]=2 [libimgui-dev]=1.86
  [libassimp-dev]=5.2)

# Fails, and prints every reason, if apt has no suitable version of one of these packages.
check_supported() {
  local package offered problems=()
  for package in "$@"; do
    offered=$(LC_ALL=C apt-cache policy "$package" | sed -n '/^ *Candidate: /{s///p;q}')
    if [ -z "$offered" ] || [ "$offered" = "(none)" ]; then
      problems+=("$package is not to be had")
    elif dpkg --compare-versions "$offered" lt "${oldest_version[$package]:-0~}"; then
      problems+=("$package is ${offered#*:}, and ${oldest_version[$package]#*:} is needed")
    fi
  done
  [ ${#problems[@]} -gt 0 ] || return 0
  echo "pickray cannot be built from this system's packages, so nothing was installed:" >&2
  printf '  %s\n' "${problems[@]}" >&2
  echo "Debian 12 and later have them all. docs/installing.md says how to build with your own." >&2
  return 1
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_missing() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian, so nothing is installed. docs/installing.md lists what is needed." >&2
    return
  fi
  local missing=() package
  for package in "$@"; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  {
    flock 9 # two of these scripts may run at once, but apt allows only one
    as_root apt-get update -qq >&2 || echo "The package lists could not all be updated; continuing anyway." >&2
    check_supported "$@" || return 1
    echo "Installing: ${missing[*]}" >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
      "${missing[@]}" >&2 9<&-
  } 9<"$root/scripts"
}

# Debian 12's default clang is too old for C++20 ranges, but Debian 12 also has clang 16.
clang_suffix() {
  if apt-cache show clang-16 >/dev/null 2>&1 || grep -qs '^12' /etc/debian_version; then echo -16; fi
}

# Compiles each test program as one batch. That gives the fastest clean build, but the slowest rebuild.
whole_libraries=-DCMAKE_UNITY_BUILD_BATCH_SIZE=0

# Usage: build FOLDER TARGET [CMAKE_OPTION ...]. It prints nothing if the target is up to date.
build() {
  local folder=$root/$1 target=$2 generator=() log
  shift 2
  if [ ! -f "$folder/CMakeCache.txt" ] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  if [ $# -gt 0 ] || { [ ! -f "$folder/build.ninja" ] && [ ! -f "$folder/Makefile" ]; }; then
    log=$(cmake -S "$root" -B "$folder" "${generator[@]}" "$@" 2>&1) || {
      echo "$log" >&2
      return 1
    }
  fi
  cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)" |
    sed -u '/no work to do/d; /Re-checking globbed/d' >&2
}

# Sets `tidy` to the clang-tidy command, and `tidy_checks` to its checks. These are the checks of the system's
# default clang-tidy. Version 22 runs them if it is available, because it skips the libraries' headers and so
# takes less than half the time.
prepare_tidy() {
  local program=clang-tidy
  if apt-cache show clang-tidy-22 >/dev/null 2>&1; then program=clang-tidy-22; fi
  install_missing clang-tidy "$program"
  tidy_checks="-*,$(clang-tidy "--config-file=$root/.clang-tidy" --list-checks | sed -n 's/^ \+//p' | paste --serial --delimiters=,)"
  # The compile commands are GCC's, and have options that clang does not use.
  tidy=("$program" --quiet --extra-arg=-Qunused-arguments "--config-file=$root/.clang-tidy" "--checks=$tidy_checks"
    "--header-filter=^$root/(src|tests|bench|assets)/")
}

# Runs a command on a virtual display, so that it cannot disturb the user's windows or pointer.
on_virtual_display() {
  env -u WAYLAND_DISPLAY -u XDG_SESSION_TYPE \
    xvfb-run --auto-servernum --server-args="-screen 0 ${virtual_screen:-1400x900}x24 -noreset ${virtual_options:-}" "$@"
}

# Node may already be installed from somewhere other than Debian.
install_node() {
  command -v npm >/dev/null || install_missing nodejs npm
}

# Installs what package.json lists, unless it is already installed. The packages' install scripts are not run.
install_from_npm() {
  install_node
  cmp --silent "$root/package.json" "$root/node_modules/.installed" && return
  npm install --prefix "$root" --ignore-scripts --no-package-lock --no-audit --no-fund --loglevel=error >&2
  cp "$root/package.json" "$root/node_modules/.installed"
}
