name: Check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, some of which Ubuntu lacks.
    container: golang:1.26-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Let Go read the checkout's version, though another user owns it
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run
