# Checks each pull request and each push to main with the README's test command and the linters.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      # Ubuntu forbids the user namespaces that the tests of the grader's sandbox need.
      - run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      # Another test of the sandbox needs root, to mount a file.
      - run: make test NO_SKIP=Sandboxed

  lint:
    runs-on: ubuntu-latest
    # Other versions of clang-format and clang-tidy have other opinions.
    container: node:20-bookworm
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
      - run: scripts/packages.sh install project3 twosat test lint
      - run: apt-get install -y pipx && PIPX_BIN_DIR=/usr/local/bin pipx install 'ruff==0.16.*'
      - run: make lint
