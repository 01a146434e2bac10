// Installs the packed addon beside other versions of Ember and Glint, with npm's own checks on.

import assert from 'node:assert/strict';
import { cp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';

import { execa } from 'execa';

import { writeFiles } from '../scripts/files.mjs';
import { test } from '../scripts/fixtures.mjs';
import { copyTypeTests, differences } from '../type-tests/expectations.mjs';
import { HOME, tarball, versionOf } from './apps.mjs';

const TYPESCRIPT = { typescript: '~5.9.3', 'expect-type': '^1.4.0' };

const GLINT_1_5 = {
  '@glint/core': '1.5.0',
  '@glint/environment-ember-loose': '1.5.0',
  '@glint/environment-ember-template-imports': '1.5.0',
  '@glint/template': '1.5.0',
  '@glimmer/component': '^1.1.2',
};

export function testPeerInstalls() {
  test('beside @glint/template 1.5.0 and Ember 5.8', async () => {
    const root = await install({ ...GLINT_1_5, ...TYPESCRIPT, 'ember-source': '~5.8.0' });
    assert.equal(await versionOf(root, '@glint/template'), '1.5.0');
    await assertOnlyNamesGoUnchecked(root);
  });

  test('beside @glint/template 1.7.7 and Ember 3.28', async () => {
    const root = await install({ '@glint/template': '1.7.7', 'ember-source': '~3.28.0' });
    assert.equal(await versionOf(root, '@glint/template'), '1.7.7');
  });

  test('beside the newest @glint/template, and brings no Ember of its own', async () => {
    const root = await install({ '@glint/template': 'latest' });
    await assert.rejects(versionOf(root, 'ember-source'), { code: 'ENOENT' });
  });

  test('beside the newest Ember, with no Glint', async () => {
    const root = await install({
      ...TYPESCRIPT,
      '@glimmer/component': 'latest',
      'ember-modifier': 'latest',
      'ember-source': 'latest',
    });
    await assert.rejects(versionOf(root, '@glint/template'), { code: 'ENOENT' });

    // TypeScript accepts calls from JavaScript.
    await cp('type-tests/without-glint', root, { recursive: true });
    // With Glint, a target has to be a component, so this cannot be among the type tests.
    await writeFiles(root, {
      'unknown-target.ts': `import { withAttributes } from 'ember-with-attributes';
        export const styled = (target: unknown): object => withAttributes(target, { class: 'a' });`,
    });
    await writeTsconfig(root, { types: [] });
    await execa({ cwd: root, preferLocal: true })`tsc`;
  });

  test('beside a pre-release of Ember', async () => {
    const root = await install({ 'ember-source': '7.4.0-beta.1' });
    assert.equal(await versionOf(root, 'ember-source'), '7.4.0-beta.1');
  });
}

async function install(packages) {
  const root = join(HOME, 'peers');
  await rm(root, { recursive: true, force: true });

  const devDependencies = { ...packages, 'ember-with-attributes': `file:${await tarball()}` };
  await writeFiles(root, { 'package.json': { private: true, devDependencies } });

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

  // Glint 1.5 exits before a pipe has taken all of its output.
  await execa({
    cwd: root,
    preferLocal: true,
    shell: true,
    reject: false,
  })`glint > errors.txt 2>&1`;
  const output = await readFile(join(root, 'errors.txt'), 'utf8');
  const isAboutAName = ({ reason }) => /^: (misspelt|an attribute of another)/.test(reason);

  assert.deepEqual(
    differences(
      expected.filter((each) => !isAboutAName(each)),
      output,
    ),
    [],
  );
}

function writeTsconfig(root, { types, ...rest }) {
  const compilerOptions = {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
    types: ['ember-source/types', ...types],
  };

  return writeFiles(root, { 'tsconfig.json': { compilerOptions, ...rest } });
}
