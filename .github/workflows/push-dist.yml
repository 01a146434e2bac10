# Keeps the branch `dist` up to date, so that the addon can be installed from git without a build.
name: Push dist

on:
  push:
    branches: [main]

concurrency: push-dist

permissions:
  contents: write

jobs:
  push-dist:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - name: Commit as the author of the change
        run: |
          git config user.name "$(git log -1 --format=%an)"
          git config user.email "$(git log -1 --format=%ae)"
      - run: npm run release:branch
      - run: git push origin dist
