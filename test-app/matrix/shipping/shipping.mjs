// From the last commit of this repository to a menu in an app, by way of the guide's library.

import assert from 'node:assert/strict';
import { cp, rm } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';

import { execa } from 'execa';

import { readJson, writeFiles } from '../../scripts/files.mjs';
import { test } from '../../scripts/fixtures.mjs';
import { assertNode, HOME, setUpMachine, withTool } from './machine.mjs';
import { pageAsScript } from './script.mjs';
import { backdate, serveGit, startRegistry } from './servers.mjs';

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

let registry, git, npm;

export function testShipping() {
  // Each test goes on from the one before it.
  test.describe.configure({ mode: 'serial' });

  test.beforeAll(async () => {
    assertNode();
    registry = await startRegistry([ADDON, 'my-menu']);
    await setUpMachine(registry.url);
    npm = await withTool('npm@latest');

    await execa`git clone ${resolve('..')} ${CLONE}`;
    git = await serveGit(CLONE);
  });

  test.afterAll(() => Promise.all([registry?.stop(), git?.stop()]));

  test('release:branch commits what npm packs', () => assertReleaseBranch(npm({ cwd: CLONE })));

  test('the guide works from its first line to its last', async ({ page, visit }) => {
    // With CI set, the blueprint starts Chrome without the sandbox, which root cannot have.
    const { all } = await npm({
      env: { CI: 'true' },
    })`bash -exc ${await pageAsScript('guide', git.url)}`;

    assert.match(all, /^ok 1 .* an item keeps its role/m);
    await visit(join(APP, 'dist'));
    await assertMenuWorks(page);
  });

  // The guide has published the library as 0.0.0, with the addon bundled. These two follow it.
  test('the library can be published with the dist branch, and with the published addon', async () => {
    const inLibrary = npm({ cwd: LIBRARY });
    await inLibrary`npm pkg delete bundleDependencies`;
    await inLibrary`npm pkg set version=0.0.1`;
    await inLibrary`npm publish`;

    await npm({ cwd: CLONE })`npm publish`;
    await inLibrary`npm install ${ADDON}@latest`;
    await inLibrary`npm pkg set version=0.0.2`;
    await inLibrary`npm publish`;
    for (const name of [ADDON, 'my-menu']) await backdate(name);
  });

  for (const manager of MANAGERS) test.describe(manager.spec, () => testManager(manager));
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

function testManager({ spec, command, refusal, isModernYarn }) {
  const cwd = join(HOME, 'app');
  let run;

  test.beforeAll(async () => {
    run = await withTool(spec);
    console.log(`${command} ${(await run`${command} --version`).stdout}`);
  });

  async function addToNewApp(version, approvedGitRepositories = []) {
    await copyApp(cwd);

    // Ember's build cannot use Plug'n'Play, with or without the addon. JSON is valid YAML.
    const settings = { nodeLinker: 'node-modules', approvedGitRepositories };
    if (isModernYarn) await writeFiles(cwd, { '.yarnrc.yml': settings });
    await run({ cwd })`${command} add my-menu@${version}`;
  }

  function testWorks(title, version, { isApproved = false } = {}) {
    test(title, async ({ page, visit }) => {
      await addToNewApp(version, isApproved ? [git.url] : []);
      await run({ cwd })`${command} run build`;
      await visit(join(cwd, 'dist'));
      await assertMenuWorks(page);
    });
  }

  const testRefused = (title, version) =>
    test(title, () => assert.rejects(addToNewApp(version), refusal));

  testWorks('the addon from the registry works', '0.0.2');
  if (refusal) testRefused('the dist branch is refused', '0.0.1');
  else testWorks('the dist branch works', '0.0.1');

  // This Yarn ignores `bundleDependencies`.
  if (isModernYarn) testRefused('the bundled dist branch has to be approved', '0.0.0');
  testWorks('the dist branch works when it is bundled', '0.0.0', { isApproved: true });
}

/** The guide's app, as it was before anything was installed in it. */
async function copyApp(root) {
  const made = ['.git', 'dist', 'node_modules', 'package-lock.json', 'tmp'];
  await rm(root, { recursive: true, force: true });
  await cp(APP, root, { recursive: true, filter: (path) => !made.includes(basename(path)) });

  const manifest = await readJson(root, 'package.json');
  delete manifest.dependencies['my-menu'];
  await writeFiles(root, { 'package.json': manifest });
}

async function assertMenuWorks(page) {
  await page.getByRole('button', { name: 'File', expanded: false }).click();
  const item = page.getByRole('menuitem', { name: 'Save' });
  assert.equal(await item.getAttribute('class'), 'rounded p-4 item');

  await item.click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
}
