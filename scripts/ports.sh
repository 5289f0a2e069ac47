# Shared by the scripts that build for other platforms, which compile every library from its source.
# shellcheck shell=bash disable=SC2154,SC2034

source_packages=(assimp draco meshoptimizer libwebp pugixml zlib imgui glfw3 libharu md4c)
# These libraries are header-only, so their installed files are their source.
header_packages=(libglm-dev libfmt-dev nlohmann-json3-dev libcli11-dev libutfcpp-dev libfast-float-dev libstb-dev rapidjson-dev)
font_packages=(fonts-inter fonts-stix fonts-dejavu-core)
font_files=(/usr/share/fonts/opentype/inter/Inter-{Regular,SemiBold}.otf /usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf
  /usr/share/fonts/opentype/stix/STIXGeneral-{Regular,Italic}.otf)
sources=$root/build-sources

debian_mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# Runs apt with separate package lists, so that the system's are not changed.
source_apt() {
  "$1" -o "Dir::Etc::SourceList=$sources/apt/sources.list" -o Dir::Etc::SourceParts=/dev/null \
    -o "Dir::State::Lists=$sources/apt/lists" -o "Dir::Cache=$sources/apt" -o "APT::Sandbox::User=$(id -un)" "${@:2}"
}

# Some mirrors lack Debian's patches for libharu and md4c. None of them is needed, so only the upstream source is
# fetched.
unpack_source() {
  if [ "$1" = libharu ] || [ "$1" = md4c ]; then
    source_apt apt-get source -qq --only-source --download-only --tar-only "$1" >/dev/null
    tar --extract --file "$1"_*.orig.tar.*z
  else
    source_apt apt-get source -qq --only-source "$1" >/dev/null
  fi
}

# Unpacks each source package of this Debian release into a folder with its name, unless it is already there.
fetch_sources() {
  install_missing dpkg-dev "${header_packages[@]}" "${font_packages[@]}"
  mkdir -p "$sources/include"
  cp --recursive --dereference --update --preserve=timestamps /usr/include/{glm,fmt,nlohmann,CLI,utf8*,fast_float,stb,rapidjson} "$sources/include"
  # RapidJSON 1.1 has an unused operator that newer compilers reject.
  local unused='GenericStringRef& operator=(const GenericStringRef& rhs) {'
  if grep -qF "$unused" "$sources/include/rapidjson/document.h"; then sed -i "/$unused/d" "$sources/include/rapidjson/document.h"; fi
  local package listed=""
  for package in "${source_packages[@]}"; do
    [ ! -d "$sources/$package" ] || continue
    if [ -z "$listed" ]; then
      mkdir -p "$sources/apt/lists/partial"
      [ -n "$(debian_mirror)" ] || as_root apt-get update -qq
      echo "deb-src $(debian_mirror) $(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release) main" >"$sources/apt/sources.list"
      source_apt apt-get update -qq
      listed=yes
    fi
    echo "Fetching the source of $package" >&2
    rm -rf "$sources/download" && mkdir "$sources/download"
    (cd "$sources/download" && unpack_source "$package")
    mv "$sources"/download/*/ "$sources/$package"
  done
  rm -rf "$sources/download"
}

# Usage: subset_fonts FOLDER. It keeps only the characters that src/ui/kit/fonts.cpp asks for.
subset_fonts() {
  install_missing python3-fonttools
  mkdir -p "$1"
  local font
  for font in "${font_files[@]}"; do
    [ -f "$1/${font##*/}" ] || /usr/bin/python3 -m fontTools.subset "$font" --no-hinting --layout-features= \
      --unicodes=20-17F,386-3CE,400-45F,2010-20AC,2190-2194,2212-2265,25A0-25CF,26A0,2713-2717,FFFD \
      --output-file="$1/${font##*/}" 2>/dev/null
  done
}

# Usage: write_notices FILE [OTHER_NOTICE ...]. Collects the licence of everything that is built in, from its
# package.
write_notices() {
  local package notices=("$root/LICENSE" "$sources"/*/debian/copyright "$sources/libharu/README" "$sources/md4c/LICENSE.md" "${@:2}")
  for package in "${header_packages[@]}" "${font_packages[@]}"; do notices+=("/usr/share/doc/$package/copyright"); done
  tail --lines=+1 "${notices[@]}" | sed -E "s#^==> ($sources|$root|/usr/share/doc)/#==> #" >"$1.new"
  cmp --silent "$1.new" "$1" || cp "$1.new" "$1"
}

emscripten_root=${PICKRAY_EMSCRIPTEN_ROOT:-$root/build-emscripten}

has_emscripten() {
  command -v em++ >/dev/null && dpkg --compare-versions "$(em++ -dumpversion)" ge 3.1.69
}

make_emscripten_root() {
  [ ! -f "$emscripten_root/usr/bin/em++" ] || return 0
  echo "There is no Emscripten 3.1.69 or later here, so Debian 13's is being set up in $emscripten_root." >&2
  echo "That needs root, about 3 GB and a few minutes, once. Removing that folder undoes it." >&2
  install_missing debootstrap
  as_root debootstrap --variant=minbase trixie "$emscripten_root" "$(debian_mirror)" >/dev/null
  as_root chroot "$emscripten_root" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends emscripten cmake ninja-build clang-tidy >/dev/null
}

# Inside the chroot, the project has the same path. The mounts are removed when the command ends.
with_emscripten() {
  if has_emscripten; then "$@" && return; return 1; fi
  make_emscripten_root
  # shellcheck disable=SC2016
  as_root unshare --mount sh -ec 'mkdir -p "$1$2"; mount --bind "$2" "$1$2"; mount --rbind /dev "$1/dev"
    mount -t proc proc "$1/proc"; inner=$1 user=$3; shift 3
    exec chroot --userspec="$user" "$inner" env -i PATH=/usr/bin HOME=/tmp LANG=C.UTF-8 "$@"' \
    sh "$emscripten_root" "$root" "$(id -u):$(id -g)" "$@"
}

# Prints the name of a file that includes all of these, so that clang-tidy reads the libraries' headers once.
batch_of() {
  printf '#include "%s"  // NOLINT(bugprone-suspicious-include)\n' "$@" >"$sources/batch.cxx"
  echo "$sources/batch.cxx"
}
