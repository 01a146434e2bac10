// The `last-release` scenario of the matrix rewrites this line, to export a release's helpers.
export const release = null;
