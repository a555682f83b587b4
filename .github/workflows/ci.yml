name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # Ubuntu has Chromium only as a snap.
    container:
      image: debian:12
      options: --init --shm-size 1g
    strategy:
      matrix:
        java: [17, 25]
    steps:
      - run: apt-get update -q && apt-get install -qy --no-install-recommends git maven openmpi-bin mpich chromium chromium-driver prometheus lammps python3-ase python3-jpype python3-pandas python3-pytest
      - uses: actions/checkout@v4
        with:
          # check-api builds the released commit.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: mvn -B -ntp verify -Plint,bench
      - run: release/check-install
      # The container's user does not own the checkout.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE" && release/check-api 466d59c
      - run: /usr/bin/python3 -m pytest -q
        working-directory: python

  python-lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.14"
      # NumPy is there for its types.
      - run: pip install ruff==0.16.9 "mypy==1.20.*" "numpy==2.5.*"
      - run: ruff check && ruff format --check
      - run: mypy
