import assert from 'node:assert/strict';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';

import { execa } from 'execa';

export const readJson = async (...path) => JSON.parse(await readFile(join(...path), 'utf8'));

/** `files` has the contents by path. What is not text is written as JSON. */
export async function writeFiles(root, files) {
  for (const [path, contents] of Object.entries(files)) {
    const text = typeof contents === 'string' ? contents : JSON.stringify(contents, null, 2);
    await mkdir(dirname(join(root, path)), { recursive: true });
    await writeFile(join(root, path), text);
  }
}

/** Runs the nearest Glint on a folder. `all` has its errors, and the files that it has read. */
export async function runGlint(cwd, config) {
  await writeFiles(cwd, { 'tsconfig.json': { extends: resolve('tsconfig.json'), ...config } });
  const run = execa({ cwd, preferLocal: true, all: true, reject: false });
  return run`ember-tsc --listFiles --pretty false`;
}

/** Gives the files that Glint has read. */
export async function assertTypes(cwd, config) {
  const { all, exitCode } = await runGlint(cwd, config);
  const lines = all.split('\n');

  assert.equal(exitCode, 0, lines.filter((line) => !/\.g?ts$/.test(line)).join('\n'));
  return lines;
}
