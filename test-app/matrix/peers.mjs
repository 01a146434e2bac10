// Installs the packed addon beside other versions of Ember and Glint, with npm's own checks on.

import assert from 'node:assert/strict';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { execa } from 'execa';

import { copyTypeTests, differences } from '../type-tests/expectations.mjs';
import { tarball } from './apps.mjs';

const TYPESCRIPT = { typescript: '~5.9.3', 'expect-type': '^1.4.0' };

const GLINT_1_5 = {
  '@glint/core': '1.5.0',
  '@glint/environment-ember-loose': '1.5.0',
  '@glint/environment-ember-template-imports': '1.5.0',
  '@glint/template': '1.5.0',
  '@glimmer/component': '^1.1.2',
};

export async function testPeerInstalls(t) {
  await t.test('beside @glint/template 1.5.0 and Ember 5.8', async (t) => {
    const root = await install(t, { ...GLINT_1_5, ...TYPESCRIPT, 'ember-source': '~5.8.0' });
    assert.equal(await versionOf(root, '@glint/template'), '1.5.0');

    await t.test('the type tests miss nothing but the names of attributes', () =>
      assertOnlyNamesGoUnchecked(root),
    );
  });

  await t.test('beside @glint/template 1.7.7 and Ember 3.28', async (t) => {
    const root = await install(t, { '@glint/template': '1.7.7', 'ember-source': '~3.28.0' });
    assert.equal(await versionOf(root, '@glint/template'), '1.7.7');
  });

  await t.test('beside the newest @glint/template, and brings no Ember of its own', async (t) => {
    const root = await install(t, { '@glint/template': 'latest' });
    await assert.rejects(versionOf(root, 'ember-source'), { code: 'ENOENT' });
  });

  await t.test('beside the newest Ember, with no Glint', async (t) => {
    const root = await install(t, {
      ...TYPESCRIPT,
      '@glimmer/component': 'latest',
      'ember-modifier': 'latest',
      'ember-source': 'latest',
    });
    await assert.rejects(versionOf(root, '@glint/template'), { code: 'ENOENT' });

    await t.test('TypeScript accepts calls from JavaScript', async () => {
      await cp('type-tests/without-glint', root, { recursive: true });
      await writeTsconfig(root, { types: [] });
      await execa({ cwd: root, preferLocal: true })`tsc`;
    });
  });

  await t.test('beside a pre-release of Ember', async (t) => {
    const root = await install(t, { 'ember-source': '7.4.0-beta.1' });
    assert.equal(await versionOf(root, 'ember-source'), '7.4.0-beta.1');
  });
}

async function install(t, packages) {
  const root = await temporaryFolder(t);
  const devDependencies = { ...packages, 'ember-with-attributes': `file:${await tarball()}` };
  await writeJson(root, 'package.json', { private: true, devDependencies });

  // Either setting, in the user's own configuration, would hide a conflict.
  const env = { npm_config_force: 'false', npm_config_legacy_peer_deps: 'false' };
  await execa({ cwd: root, env })`npm install --include=dev --prefer-offline`;

  return root;
}

/** Glint 1.5 knows no attribute names. Every other line of the type tests must hold. */
async function assertOnlyNamesGoUnchecked(root) {
  const expected = await copyTypeTests(root, {
    without: ['only-newest', 'without-glint', 'generic-element.ts'],
  });
  await writeTsconfig(root, {
    types: ['@glint/environment-ember-loose', '@glint/environment-ember-template-imports'],
    include: ['.'],
    glint: { environment: ['ember-loose', 'ember-template-imports'] },
  });

  const { all } = await execa({ cwd: root, preferLocal: true, all: true, reject: false })`glint`;
  const isAboutAName = ({ reason }) => /^: (misspelt|an attribute of another)/.test(reason);

  assert.deepEqual(
    differences(
      expected.filter((each) => !isAboutAName(each)),
      all,
    ),
    [],
  );
}

function writeTsconfig(root, { types, ...rest }) {
  return writeJson(root, 'tsconfig.json', {
    compilerOptions: {
      target: 'es2022',
      module: 'esnext',
      moduleResolution: 'bundler',
      strict: true,
      allowImportingTsExtensions: true,
      skipLibCheck: true,
      noEmit: true,
      types: ['ember-source/types', ...types],
    },
    ...rest,
  });
}

async function temporaryFolder(t) {
  const folder = await mkdtemp(join(tmpdir(), 'ember-with-attributes-peers-'));
  t.after(() => rm(folder, { recursive: true }));
  return folder;
}

const writeJson = (folder, name, value) => writeFile(join(folder, name), JSON.stringify(value));

const versionOf = async (root, name) =>
  JSON.parse(await readFile(join(root, 'node_modules', name, 'package.json'))).version;
