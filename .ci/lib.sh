# shellcheck shell=bash
# Sourced by every script here: stops at the first failure and moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Installs those of the given Debian packages that are missing.
apt_install() {
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
}

# Installs the binary of a crate under target/tools, at an exact version: cargo_install NAME VERSION
export PATH="$PWD/target/tools/bin:$PATH"
cargo_install() {
  cargo install --quiet --locked --root "$PWD/target/tools" --version "$2" "$1"
}
