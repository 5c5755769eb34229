# shellcheck shell=bash
# Sourced by every script here: stops at the first failure and moves to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# A script in the background would wait forever for a password.
as_root() {
  if ((EUID == 0)); then "$@"; elif [[ -t 0 ]]; then sudo "$@"; else sudo --non-interactive "$@"; fi
}

# A second apt would fail where it should wait.
apt_get() { as_root flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@"; }

# Installs those of the given Debian packages that are missing.
apt_install() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  apt_get update
  apt_get install -y "${missing[@]}" >/dev/null
}

export PATH="$PWD/target/tools/bin:$PATH"

# Installs the binary of a crate under target/tools, at an exact version: cargo_install NAME VERSION
# Each runs only briefly, so optimising it would cost more than it saves. `--debug` would not do, as
# a crate's own debug profile may optimise its dependencies.
cargo_install() {
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo install --quiet --locked --root "$PWD/target/tools" --version "$2" "$1"
}

# Prints the name of each benchmark of instructions, and its count.
count_instructions() {
  { apt_install valgrind jq && cargo_install iai-callgrind-runner 0.16.1; } >&2 || return
  cargo bench --quiet -p flexarena-benches --bench instructions -- --output-format=json |
    jq -r '.profiles[0].summaries.total.summary.Callgrind.Ir.metrics as $both
      | "\(.function_name)/\(.id) \([$both | .. | .Int? | numbers][0])"'
}

# Makes the folder $outside, beyond the checkout, which lasts until the script ends.
make_outside() {
  outside=$(mktemp -d)
  trap 'rm -rf "$outside"' EXIT
}

# .ci/run and .ci/thorough each set CHECKS to their name, and get their part of a script. Alone, it runs both.
in_run() { [[ ${CHECKS-} != thorough ]]; }
in_thorough() { [[ ${CHECKS-} != run ]]; }

# The releases that later ones must stay compatible with, oldest first.
# shellcheck disable=SC2034
releases=(77219f510b9810867b60cec10f38faf8646309a9 866544e6a392c5bcf2de9e6de0eb9bdddff456ba)

# Puts a commit's files in a folder, in place of what it held: unpack COMMIT FOLDER
# With the commit's dates on them, Cargo would take another commit's build for theirs.
unpack() {
  rm -rf "$2" && mkdir -p "$2"
  git archive "$1" | tar --extract --touch -C "$2"
}

# The optional parts of the engine.
engine_features() { sed -n '/^full = /,/]/p' crates/flexarena/Cargo.toml | grep -oP '"\K[\w-]+(?=")'; }

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# The last commit, as a user would fetch it.
repository=file://$PWD revision=$(git rev-parse HEAD)
export version repository revision

# Prints the folder of a dependency, which Cargo fetches: source_of NAME CARGO_ARGUMENTS...
source_of() {
  local manifest
  manifest=$(cargo metadata --quiet --locked --format-version 1 "${@:2}" | grep -oP '"manifest_path":"\K[^"]*/'"$1"'-\d[^"]*')
  echo "${manifest%/*}"
}

# Prints the folder of Yoga 3.2.1's sources, in the crate that the benchmarks depend on.
yoga_sources() { echo "$(source_of yoga --all-features)/src/yoga"; }

cross_output=$PWD/target/cross

# Runs a Cargo that can build for a target: cargo_for TARGET COMMAND ARGUMENTS...
# It takes rustup's standard library for the target if that is installed, or else has Debian's Rust
# build one from source.
cargo_for() {
  local target=$1 command=$2
  shift 2
  if [[ -d $(rustc --print target-libdir --target "$target") ]]; then
    cargo "$command" "$@"
  else
    apt_install rustc-web rust-web-src rust-web-clippy cargo-web lld
    local cargo=/usr/bin/cargo
    # Cargo would look for the subcommand among rustup's programs first.
    [[ $command == clippy ]] && cargo=/usr/bin/cargo-clippy
    PATH=/usr/bin:$PATH CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 \
      CARGO_TARGET_THUMBV7EM_NONE_EABIHF_LINKER=ld.lld CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld \
      "$cargo" "$command" -Zbuild-std="${BUILD_STD:-core,alloc}" "$@"
  fi
}

# Builds or checks for another target: [PROFILE=NAME] cross TARGET build|clippy ARGUMENTS...
cross() {
  cargo_for "$1" "$2" --quiet --profile "${PROFILE:-release}" --target "$1" --target-dir "$cross_output" "${@:3}"
}

# Writes a program that runs cargo_for, to give to CMake: write_cargo_for TARGET FILE [STANDARD_CRATES]
write_cargo_for() {
  printf '#!/usr/bin/env bash\nsource %q\nBUILD_STD=%q cargo_for %s "$@"\n' "$PWD/.ci/lib.sh" "${3-}" "$1" >"$2"
  chmod +x "$2"
}

# Runs a program on QEMU's Cortex-M4: run_on_board FILE QEMU_ARGUMENTS...
run_on_board() {
  timeout 600 qemu-system-arm -machine mps2-an386 -nographic -nic none \
    -semihosting-config enable=on,target=native -kernel "$@" </dev/null \
    2> >(grep -v 'warning: nic .* has no peer' >&2)
}
