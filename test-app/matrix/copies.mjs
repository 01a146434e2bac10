// Two addons may each bring a copy of ours, and one of those may be an earlier release.

import assert from 'node:assert/strict';
import { cp, mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

import { transformAsync } from '@babel/core';
import { execa } from 'execa';

import { buildEntry } from '../scripts/build.mjs';
import { browse } from './browse.mjs';

/** The first release. It has a mechanism of its own, and comes from this repository's history. */
const RELEASE = '8cd7703';

async function writeRelease(folder) {
  const git = execa({ cwd: '..' });
  const { stdout: paths } = await git({ lines: true })`git ls-tree -r --name-only ${RELEASE}:addon`;

  for (const path of paths) {
    const { stdout: source } = await git`git show ${RELEASE}:addon/${path}`;
    const { code } = await transformAsync(source.replaceAll(".ts';", ".js';"), {
      configFile: false,
      plugins: [['@babel/plugin-transform-typescript', { allowDeclareFields: true }]],
    });

    const file = `${folder}/${path.replace(/ts$/, 'js')}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, code);
  }
}

export async function testTwoCopies(t) {
  await rm('tmp/copies', { recursive: true, force: true });
  await cp('../dist', 'tmp/copies/twin', { recursive: true });
  await writeRelease('tmp/copies/released');

  for (const mode of ['development', 'production']) {
    const dist = await buildEntry('two-copies', 'matrix/files/two-copies.gjs', { mode });
    const { page, url } = await browse(t, dist);
    await page.goto(url);

    for (const copies of [
      ['current', 'twin'],
      ['current', 'released'],
      ['released', 'current'],
    ]) {
      await t.test(`${copies.join(' inside ')}, in ${mode}`, async () => {
        for (const kind of ['Plain', 'Backed']) {
          assert.deepEqual(await page.evaluate((args) => window.meet(...args), [...copies, kind]), {
            seen: [
              'own: own inner outer caller',
              'outer: own inner outer caller',
              'outer: own outer caller',
              'inner: own caller',
            ],
            heard: ['inner', 'outer', 'caller'],
          });
        }
      });
    }
  }
}
