# THIS WORKFLOW HAS NEVER RUN. It has only been checked with actionlint.
name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python packaging/bootstrap.py setup
      - run: .venv/bin/ruff check .
      - run: .venv/bin/ruff format --check .
      - run: .venv/bin/pyright
      - run: .venv/bin/lint-imports
      - run: python -m pip install uv
      - run: .venv/bin/python packaging/check_pins.py

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
        python: ["3.11", "3.15"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: python packaging/bootstrap.py test

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A Linux build needs a glibc as new as its builder's.
          - { os: ubuntu-22.04, program: dist/heartide/heartide }
          - { os: windows-2025, program: dist/heartide/heartide.exe }
          - { os: macos-15, program: dist/Heartide.app/Contents/MacOS/heartide }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - if: runner.os == 'Windows'
        run: choco install nsis --no-progress
      - run: python packaging/bootstrap.py build
      - name: Record a simulated session, and write a report
        env:
          PROGRAM: ${{ matrix.program }}
          HEARTIDE_HOME: ${{ runner.temp }}/home
        run: |
          "$PROGRAM" stream sim --seconds 180 --speed 60 > beats.jsonl
          awk 'BEGIN { for (i = 0; i < 400; i++) print int(850 + 60 * sin(i / 2)) }' > rr.txt
          "$PROGRAM" report rr.txt -o report.pdf
          test -s report.pdf
      # An artifact keeps neither links nor the right to execute.
      - if: runner.os == 'Linux'
        run: tar -C dist -czf dist/heartide-linux.tar.gz heartide
      - if: runner.os == 'macOS'
        run: ditto -c -k --keepParent dist/Heartide.app dist/heartide-macos.zip
      - uses: actions/upload-artifact@v4
        with:
          name: heartide-${{ runner.os }}
          path: dist/heartide-*
          if-no-files-found: error
