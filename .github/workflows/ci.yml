name: CI

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # On Ubuntu itself, AppArmor keeps `dhcpd -t` from reading the tests' temporary files.
    container: node:${{ matrix.node }}-bookworm
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # The workspace belongs to the runner's user, and the container's is root.
      - run: git config --system --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  bracelint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./
        with:
          scope: all
