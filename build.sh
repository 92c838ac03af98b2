#!/usr/bin/env bash
# Builds, serves and tests spanfact. Needs Go and Node.
set -euo pipefail
cd "$(dirname "$0")"

usage() {
  cat >&2 <<'TEXT'
usage: ./build.sh [COMMAND]

  build                 build the site into dist/ (the default)
  serve                 build it, and serve it
  dev                   serve it, and follow every saved file
  package               write it to spanfact-site.zip
  test                  run every test
  test NAME [FLAG...]   run one part: go, unit, browser, a Go package such as scene, or a browser test such as read
  snapshots [-update]   show the snapshots beside the present frames, or rewrite them
  bench                 measure the page's speed
  sweep [FLAG...]       check every graph of the catalogue, up to the limits
TEXT
  exit 2
}

for tool in go node npm; do
  command -v "$tool" >/dev/null || { echo "build.sh: $tool is not on PATH; install Go 1.26 and Node 20 or later" >&2; exit 1; }
done
if ! [ web/node_modules/.package-lock.json -nt web/package-lock.json ]; then
  (cd web && npm ci --no-audit --no-fund --ignore-scripts)
fi

build_if_outdated() {
  local newer=missing
  if [ -f dist/index.html ]; then
    newer=$(find go.mod assets engine wasm web \
      \( -name node_modules -o -name tests -o -name unit -o -name testdata -o -name test-results -o -name bench \) -prune \
      -o -type f ! -name '*_test.go' -newer dist/index.html -print -quit)
  fi
  [ -z "$newer" ] || go run ./web/site
}

test_go() {
  go test -skip CrossCheck "$@" ./...
  go test -v -run CrossCheck ./engine # verbose, so that one that is skipped says so
}

test_unit() { (cd web && npx playwright test --config unit/playwright.config.mjs "$@"); }

test_browser() {
  build_if_outdated
  (cd web && npx playwright test "$@")
}

# A name may be both a Go package and a browser test. Then both run.
test_named() {
  local name=$1 folders
  shift
  folders=$(find engine internal wasm web -name node_modules -prune -o -name '*_test.go' \
    \( -path "*/$name/*" -o -path "$name/*" \) -exec dirname ./{} \; | sort -u)
  if [ -z "$folders" ] && ! [ -f "web/tests/$name.test.mjs" ]; then
    echo "build.sh: no Go package with tests and no file of web/tests is named $name" >&2
    usage
  fi
  # shellcheck disable=SC2086 # no folder's name has a space
  [ -z "$folders" ] || go test $folders "$@"
  ! [ -f "web/tests/$name.test.mjs" ] || test_browser "tests/$name.test.mjs" "$@"
}

run_tests() {
  case "${1:-all}" in
    all)
      test_go
      test_unit
      go run ./web/site
      test_browser
      ;;
    go | unit | browser) "test_$1" "${@:2}" ;;
    *) test_named "$@" ;;
  esac
}

snapshots() {
  local page=$PWD/web/test-results/snapshots.html
  mkdir -p "$(dirname "$page")"
  go test ./engine/picture -count 1 -v -run 'TestSnapshots$' -compare "$page" "$@" | grep -Ev '=== |PASS'
  echo "Open file://$page"
}

case "${1:-build}" in
  build) go run ./web/site && echo "Built dist/" ;;
  serve) exec go run ./web/site -serve ;;
  dev) exec go run ./web/dev ;;
  package) go run ./web/site -zip spanfact-site.zip && echo "Wrote spanfact-site.zip" ;;
  test) run_tests "${@:2}" ;;
  snapshots) snapshots "${@:2}" ;;
  bench)
    go run ./web/site
    node web/bench/run.mjs
    ;;
  sweep) go run ./engine/internal/cmd/sweep "${@:2}" ;;
  *) usage ;;
esac
