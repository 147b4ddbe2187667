name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.scripts }}
    strategy:
      # Each entry is a job of its own, and a failing job does not stop the others.
      fail-fast: false
      matrix:
        scripts: [lint, test, "test:slow", "start test:browser", "test:tools", "test:installs"]
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, and Node 20 is the oldest supported version.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run ${{ matrix.scripts }}
