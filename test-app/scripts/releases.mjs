// Earlier releases of the addon, built from this repository's history.

import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

import { transformAsync } from '@babel/core';
import { execa } from 'execa';

/** The commit of each release, from the oldest to the newest. No other code names one. */
export const RELEASES = {
  first: '8cd7703',
  second: '78f0e17',
  third: '51c18b2',
  fourth: 'd2e54f7',
  fifth: '9c01a60',
};

export const LAST_RELEASE = Object.values(RELEASES).at(-1);

const git = execa({ cwd: '..' });

/** Writes a release's source into a folder, as JavaScript. */
export async function writeRelease(commit, folder) {
  const { failed, stdout: paths } = await git({
    lines: true,
    reject: false,
  })`git ls-tree -r --name-only ${commit}:addon`;

  if (failed) {
    throw new Error(
      `This check needs the git history, but the commit ${commit} is not here. In a shallow clone, run "git fetch --unshallow".`,
    );
  }

  await rm(folder, { recursive: true, force: true });

  for (const path of paths) {
    const { stdout: source } = await git`git show ${commit}:addon/${path}`;
    const { code } = await transformAsync(source.replaceAll(".ts';", ".js';"), {
      configFile: false,
      plugins: [['@babel/plugin-transform-typescript', { allowDeclareFields: true }]],
    });

    const file = `${folder}/${path.replace(/ts$/, 'js')}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, code);
  }
}
