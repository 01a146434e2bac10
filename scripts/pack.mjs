import { join } from 'node:path';

import { execa } from 'execa';

/** Builds and packs the addon into a folder that exists, and gives the tarball's path. */
export async function pack(folder, cwd = '.') {
  const { stdout } = await execa({ cwd })`npm pack --silent --pack-destination ${folder}`;

  // The build prints first.
  return join(folder, stdout.split('\n').at(-1));
}
