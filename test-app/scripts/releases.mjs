// Earlier releases of the addon, from this repository's history.

import { mkdir, rm } from 'node:fs/promises';
import { resolve } from 'node:path';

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

/** Writes a release's source into a folder, and gives that folder's path. */
export async function writeRelease(commit, folder = 'tmp/release') {
  const git = execa({ cwd: '..', encoding: 'buffer', stripFinalNewline: false, reject: false });
  const { failed, stdout: input } = await git`git archive ${commit}:addon`;

  if (failed) {
    throw new Error(
      `This check needs the git history, but the commit ${commit} is not here. In a shallow clone, run "git fetch --unshallow".`,
    );
  }

  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  await execa({ cwd: folder, input })`tar -x`;
  return resolve(folder);
}
