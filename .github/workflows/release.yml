# Publishes the version that a tag names. `npm version` pushes such a tag. See CONTRIBUTING.md.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read
  id-token: write

jobs:
  long-checks:
    uses: ./.github/workflows/long.yml

  publish:
    needs: long-checks
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - name: Check that the tag, the package and the changelog agree
        run: |
          version=$(node -p "require('./package.json').version")
          test "v$version" = "$GITHUB_REF_NAME"
          grep -qxF "## $version" CHANGELOG.md
      - run: npm test
      - run: npm run test:slow
      - name: Name this repository, as provenance requires
        run: npm pkg set "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - name: Publish
        run: |
          registry=$(npm config get registry)
          npm config set "${registry#https:}:_authToken" "$NPM_TOKEN"
          npm publish --provenance --access public
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
