name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - run: npm test
      - run: npm run test:slow
      - run: npm run test:native
      - run: npm run lint

  floating:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - name: Install the newest versions that package.json allows
        run: |
          rm package-lock.json
          npm install
      - run: npm test

  matrix:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        only:
          - classic-3.28.*
          - classic-4.12.*
          - classic-5.8.*
          - classic-5.12
          - classic-6.12
          - vite-6.12
          - vite-7.4.*
          - fastboot|engines|contexts-4.8
          - install-.*
          - linked-library
          - shipping
          - app
          - changed-ember|two-copies|last-release
          - generated-webkit|focus-webkit
          - enter-firefox
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - name: Install WebKit
        if: contains(matrix.only, 'webkit') || matrix.only == 'vite-7.4.*'
        run: |
          sudo apt-get update
          sudo apt-get install -y webkit2gtk-driver xvfb xauth
      - run: npm run test:matrix
        env:
          ONLY: ${{ matrix.only }}
