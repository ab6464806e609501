# shellcheck shell=bash
# Installs what ./dev needs. On Debian that is automatic; elsewhere it says what is missing.

on_debian() {
  [[ -r /etc/os-release ]] && grep -qx 'ID=debian' /etc/os-release
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Each argument is PACKAGE, or PACKAGE:COMMAND where having the command is enough.
# Off Debian only the commands are required, because CMake fetches the libraries.
need() {
  local item missing=()
  for item in "$@"; do
    if [[ $item == *:* ]]; then
      command -v "${item#*:}" >/dev/null || missing+=("${item%:*}")
    elif on_debian && [[ $(dpkg-query -W -f '${db:Status-Status}' "$item" 2>/dev/null) != installed ]]; then
      missing+=("$item")
    fi
  done
  ((${#missing[@]} > 0)) || return 0
  if ! on_debian; then
    echo "Install these (Debian's names for them), then run this again: ${missing[*]}" >&2
    echo "docs/development.md lists the versions." >&2
    exit 1
  fi
  echo "Installing: ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

need_node_modules() {
  need nodejs:node npm:npm
  [[ node_modules/.package-lock.json -nt package-lock.json ]] || npm ci --no-audit --no-fund
}

# Fetches the upstream archive ($2) of a source package ($1): Debian's libraries are native only, and WASM
# needs their sources. apt gets a private source list and state, which leaves the system's set-up alone.
need_source() {
  local apt=$PWD/build/deps/apt package=$1 archive=$2 list
  if [[ -f build/deps/$archive ]] || ! on_debian; then return 0; fi
  mkdir -p "$apt"/{sources,lists/partial,cache}
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    if [[ -f $list ]] && grep -qE '^(deb .*|Suites:.*) bookworm( |$)' "$list"; then
      sed -E 's/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$list" >"$apt/sources/${list##*/}"
    fi
  done
  local options=(-qq -o Dir::Etc::sourcelist=/dev/null -o "Dir::Etc::sourceparts=$apt/sources"
    -o "Dir::State::lists=$apt/lists" -o "Dir::Cache=$apt/cache" -o "APT::Sandbox::User=$(id -un)")
  if (cd "$apt" && apt-get "${options[@]}" update && apt-get "${options[@]}" source --download-only "$package") &&
    [[ -f $apt/$archive ]]; then
    mv "$apt/$archive" build/deps/
  else
    echo "Debian's $archive is not available; CMake will look elsewhere." >&2
  fi
  rm -rf "$apt"
}

build_tools=(cmake:cmake ninja-build:ninja git:git nlohmann-json3-dev libcereal-dev)

need_native_tools() {
  need "${build_tools[@]}" g++:c++ libcli11-dev catch2
  need_source pugixml pugixml_1.13.orig.tar.gz
}

need_site_tools() {
  need "${build_tools[@]}" emscripten:em++ xz-utils:xz fonts-inter fonttools:pyftsubset
  need_node_modules
  need_source imgui imgui_1.86+ds.orig.tar.xz
  need_source pugixml pugixml_1.13.orig.tar.gz
}

need_test_tools() {
  [[ -n ${CHROMIUM:-} ]] || need chromium:chromium
  need coinor-cbc:cbc
  # A project that takes ours through FetchContent has no build/deps, and links the system's pugixml.
  need libpugixml-dev
  command -v firefox >/dev/null || need firefox-esr:firefox-esr
  # Firefox and WebKit have no software WebGL of their own.
  need webkit2gtk-driver xvfb libgl1 libegl1 libgles2 libgl1-mesa-dri
}

need_lint_tools() {
  need_native_tools
  need_site_tools
  need clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck
}

need_sanitizer_tools() {
  need_native_tools
  need clang:clang++ libclang-rt-14-dev
}
