# The checks that take too long for each pull request. The release workflow waits for them.
name: Long checks

on:
  schedule:
    - cron: '17 6 * * 1'
  workflow_dispatch:
  workflow_call:

permissions:
  contents: read

jobs:
  sweeps-and-mutants:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        only: [mutants, sweep, sweep-firefox, sweep-webkit]
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - name: Install WebKit
        if: matrix.only == 'sweep-webkit'
        run: |
          sudo apt-get update
          sudo apt-get install -y webkit2gtk-driver xvfb xauth
      - run: npm run test:matrix
        env:
          ONLY: ${{ matrix.only }}

  # A pre-release of Ember that fails must not hold up a release, so a tag skips this.
  other-embers:
    if: github.ref_type != 'tag'
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        only: [beta, canary, minor-4.*, minor-5.*, minor-6.*, minor-7.*]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: npm run test:matrix
        env:
          ONLY: ${{ matrix.only }}
