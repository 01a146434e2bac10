# Publishes the version that a tag names, by npm's trusted publishing. `npm version` pushes such a
# tag. npm knows this file by its name. See CONTRIBUTING.md.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  long-checks:
    uses: ./.github/workflows/long.yml

  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - name: Check that the tag, the package and the changelog agree
        run: |
          version=$(node -p "require('./package.json').version")
          test "v$version" = "$GITHUB_REF_NAME"
          grep -qxF "## $version" CHANGELOG.md
      - run: npm test
      - run: npm run test:slow

  publish:
    needs: [long-checks, test]
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      # Another job could have poisoned a cache, so this one uses none.
      - uses: actions/setup-node@v7
        with: { node-version: 24, package-manager-cache: false }
      - run: npm ci
      - name: Publish, unless npm has this version
        run: |
          if [ -n "$(npm view "ember-with-attributes@${GITHUB_REF_NAME#v}" version)" ]; then
            echo "$GITHUB_REF_NAME is published already."
          else
            npm publish
          fi
