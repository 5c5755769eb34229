# shellcheck shell=bash
# Sourced by .ci/run and .ci/thorough: runs scripts side by side, and beside the caller's own steps.
# shellcheck source=.ci/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

export CHECKS=${0##*/}
# Nothing here is edited or debugged, and a cold build is faster without these.
export CARGO_INCREMENTAL=0 CARGO_PROFILE_DEV_DEBUG=false
export logs=$PWD/target/ci/$CHECKS

step() {
  echo "== $* (at $SECONDS s)"
  "$@"
}

run_script() {
  local verdict=passed
  bash ".ci/$1" >"$logs/$1.log" 2>&1 || verdict=failed
  mv "$logs/$1.log" "$logs/$1.$verdict"
  echo "== .ci/$1 $verdict in $SECONDS s"
  [[ $verdict == passed ]]
}

# A script often keeps only one core busy. Name the longest first, so that the last ones end together.
# They get a process group of their own, which a failed step can stop.
start_scripts() {
  rm -rf "$logs" && mkdir -p "$logs"
  export -f run_script
  set -m
  xargs -P "$(nproc)" -I % bash -c 'run_script %' < <(printf '%s\n' "$@") &
  set +m
  queue=$!
  trap 'kill -- "-$queue" 2>/dev/null || true' EXIT
}

finish_scripts() {
  local status=0
  wait "$queue" || status=$?
  shopt -s nullglob
  tail --verbose --lines=+1 "$logs"/*.{passed,failed}
  return "$status"
}
