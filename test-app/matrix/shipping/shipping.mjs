// From the last commit of this repository to a menu in an app, by way of the guide's library.

import assert from 'node:assert/strict';
import { appendFile, cp, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';

import { execa } from 'execa';

import { browse } from '../browse.mjs';
import { guideAsScript } from './guide.mjs';
import { assertNode, HOME, setUpMachine } from './machine.mjs';
import { serveGit, startRegistry } from './servers.mjs';

const ADDON = 'ember-with-attributes';
const [CLONE, LIBRARY, APP] = [ADDON, 'my-menu', 'my-app'].map((name) => join(HOME, name));

/** `refusal` is the error for a dependency's dependency that comes from git. */
const MANAGERS = [
  { spec: 'npm@latest', command: 'npm', refusal: /EALLOWGIT/ },
  { spec: 'pnpm@latest', command: 'pnpm', refusal: /ERR_PNPM_EXOTIC_SUBDEP/ },
  { spec: 'yarn@1', command: 'yarn' },
  {
    spec: '@yarnpkg/cli-dist@latest',
    command: 'yarn',
    refusal: /approvedGitRepositories/,
    isModernYarn: true,
  },
];

export async function testShipping(t) {
  assertNode();
  const registry = await startRegistry(t, [ADDON, 'my-menu']);
  const withTool = await setUpMachine(registry);
  const run = await withTool('npm@latest');

  await execa`git clone ${resolve('..')} ${CLONE}`;
  await t.test('release:branch commits what npm packs, with nothing to build', () =>
    assertReleaseBranch(run({ cwd: CLONE })),
  );

  const gitUrl = await serveGit(t, CLONE);

  await t.test('the guide works from its first line to its last', async (t) => {
    // With CI set, the blueprint starts Chrome without the sandbox, which root cannot have.
    const { all } = await run({ env: { CI: 'true' } })`bash -exc ${await guideAsScript(gitUrl)}`;

    assert.match(all, /^ok 1 .* an item keeps its role/m);
    await assertMenuWorks(t, APP);
  });

  // The guide has published the library as 0.0.0, with the addon bundled. These two follow it.
  const inLibrary = run({ cwd: LIBRARY });
  await inLibrary`npm pkg delete bundleDependencies`;
  await inLibrary`npm pkg set version=0.0.1`;
  await inLibrary`npm publish`;

  await run({ cwd: CLONE })`npm publish`;
  await inLibrary`npm install ${ADDON}@latest`;
  await inLibrary`npm pkg set version=0.0.2`;
  await inLibrary`npm publish`;
  for (const name of [ADDON, 'my-menu']) await registry.backdate(name);

  for (const manager of MANAGERS) {
    const runManager = await withTool(manager.spec);
    const { stdout: version } = await runManager`${manager.command} --version`;

    await t.test(`${manager.command} ${version}`, (t) =>
      testManager(t, manager, runManager, gitUrl),
    );
  }
}

async function assertReleaseBranch(run) {
  await run`npm run release:branch`;

  const { stdout: packed } = await run`npm pack --silent --pack-destination ${HOME}`;
  const { stdout: listed } = await run`tar -tzf ${join(HOME, packed.split('\n').at(-1))}`;
  const { stdout: committed } = await run`git ls-tree -r --name-only dist`;
  assert.deepEqual(
    committed.split('\n').sort(),
    listed
      .replace(/^package\//gm, '')
      .split('\n')
      .sort(),
  );

  const manifest = JSON.parse((await run`git show dist:package.json`).stdout);
  assert.deepEqual([manifest.scripts, manifest.devDependencies], [undefined, undefined]);
}

async function testManager(t, { command, refusal, isModernYarn }, run, gitUrl) {
  const cwd = join(HOME, 'app');

  async function addToNewApp(version, { approveGit = false } = {}) {
    await copyApp(cwd);

    if (isModernYarn) {
      const settings = join(cwd, '.yarnrc.yml');
      // Ember's build cannot use Plug'n'Play, with or without the addon.
      await writeFile(settings, 'nodeLinker: node-modules\n');
      if (approveGit) await appendFile(settings, `approvedGitRepositories: ['${gitUrl}']\n`);
    }

    await run({ cwd })`${command} add my-menu@${version}`;
  }

  async function assertWorks(t, version, options) {
    await addToNewApp(version, options);
    await run({ cwd })`${command} run build`;
    await assertMenuWorks(t, cwd);
  }

  const assertRefused = (version) => assert.rejects(addToNewApp(version), refusal);

  await t.test('the addon from the registry works', (t) => assertWorks(t, '0.0.2'));

  if (refusal) await t.test('the dist branch is refused', () => assertRefused('0.0.1'));
  else await t.test('the dist branch works', (t) => assertWorks(t, '0.0.1'));

  await t.test('the dist branch works when it is bundled', async (t) => {
    // This Yarn ignores `bundleDependencies`.
    if (isModernYarn) await assertRefused('0.0.0');
    await assertWorks(t, '0.0.0', { approveGit: isModernYarn });
  });
}

/** The guide's app, as it was before anything was installed in it. */
async function copyApp(root) {
  const made = ['.git', 'dist', 'node_modules', 'package-lock.json', 'tmp'];
  await rm(root, { recursive: true, force: true });
  await cp(APP, root, { recursive: true, filter: (path) => !made.includes(basename(path)) });

  const manifest = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  delete manifest.dependencies['my-menu'];
  await writeFile(join(root, 'package.json'), JSON.stringify(manifest));
}

async function assertMenuWorks(t, app) {
  const { page, url } = await browse(t, join(app, 'dist'));
  await page.goto(url);

  await page.getByRole('button', { name: 'File', expanded: false }).click();
  const item = page.getByRole('menuitem', { name: 'Save' });
  assert.equal(await item.getAttribute('class'), 'rounded p-4 item');

  await item.click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
}
