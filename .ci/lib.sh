# shellcheck shell=bash
# Sourced by every script here: stops at the first failure and moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

apt_update() { as_root apt-get update -qq; }

# Installs those of the given Debian packages that are missing.
apt_install() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  apt_update
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
}

export PATH="$PWD/target/tools/bin:$PATH"

# Installs the binary of a crate under target/tools, at an exact version: cargo_install NAME VERSION
cargo_install() {
  cargo install --quiet --locked --root "$PWD/target/tools" --version "$2" "$1"
}

# The release that later ones must stay compatible with.
released=77219f510b9810867b60cec10f38faf8646309a9

# Puts the released commit's files in a folder, in place of what it held: unpack_release FOLDER
unpack_release() {
  rm -rf "$1" && mkdir -p "$1"
  git archive "$released" | tar -x -C "$1"
}
