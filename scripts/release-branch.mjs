// Commits the built package to the local branch `dist`, from which a package manager can install it
// without building. It pushes nothing, and leaves the working tree and the index as they are.

import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { execa } from 'execa';

import { pack } from './pack.mjs';

/** With any of these, a package manager would install our tools and build. */
const FOR_DEVELOPMENT = ['scripts', 'devDependencies', 'workspaces', 'overrides'];

const git = async (args, options) => (await execa('git', args, options)).stdout;
const find = (name) => git(['rev-parse', '--verify', '--quiet', name], { reject: false });

/** Gives a git tree of what `npm pack` makes. */
async function packedTree(folder) {
  await execa({ cwd: folder })`tar -xzf ${await pack(folder)}`;

  const manifestPath = join(folder, 'package/package.json');
  const manifest = JSON.parse(await readFile(manifestPath, 'utf8'));
  for (const key of FOR_DEVELOPMENT) delete manifest[key];
  await writeFile(manifestPath, `${JSON.stringify(manifest, null, 2)}\n`);

  const env = { GIT_INDEX_FILE: join(folder, 'index'), GIT_WORK_TREE: join(folder, 'package') };
  await git(['add', '--all', '--force'], { env });
  return git(['write-tree'], { env });
}

if (await git(['status', '--porcelain'])) {
  console.error(
    'release:branch expects a clean working tree, because it names the commit that it built.',
  );
  process.exit(1);
}

const folder = await mkdtemp(join(tmpdir(), 'release-branch-'));
const tree = await packedTree(folder).finally(() => rm(folder, { recursive: true }));

// Lockfiles point at earlier commits of the branch, so its history is kept.
const parent = (await find('refs/heads/dist')) || (await find('refs/remotes/origin/dist'));
const isSame = parent && (await find(`${parent}^{tree}`)) === tree;
const message = `Build ${await git(['rev-parse', '--short', 'HEAD'])}`;
const commit = isSame
  ? parent
  : await git(['commit-tree', tree, '-m', message, ...(parent ? ['-p', parent] : [])]);

await git(['update-ref', 'refs/heads/dist', commit]);
console.log(
  `The branch dist is at ${commit.slice(0, 7)}. To publish it, run: git push origin dist`,
);
