// A user's machine: the newest package managers, no settings of their own, and nothing in a cache.

import assert from 'node:assert/strict';
import { mkdir, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

import { execa } from 'execa';

import { findChromium } from '../../scripts/browser.mjs';
import { writeFiles } from '../../scripts/files.mjs';

/** What is under this is kept between runs, except for `HOME`. */
export const ROOT = join(tmpdir(), 'ember-with-attributes-shipping');
export const HOME = join(ROOT, 'home');

/** Installs a tool by itself, since both Yarns have one command name. Gives the folder of its commands. */
export async function installTool(spec) {
  const cwd = join(ROOT, 'tools', encodeURIComponent(spec).replaceAll('%', '-'));
  await writeFiles(cwd, { 'package.json': {} });
  await execa({ cwd })`npm install --no-package-lock ${spec}`;

  return join(cwd, 'node_modules/.bin');
}

export function assertNode() {
  assert.ok(
    process.versions.node.localeCompare('22.22', 'en', { numeric: true }) >= 0,
    `The scenario "shipping" needs Node 22.22 or later for its tools, but runs on ${process.version}.`,
  );
}

export async function setUpMachine(url) {
  await rm(HOME, { recursive: true, force: true });
  await mkdir(join(HOME, 'bin'), { recursive: true });

  // The blueprint's tests look for the browser under this name.
  await symlink(findChromium(), join(HOME, 'bin/google-chrome'));

  const { host, hostname } = new URL(url);
  await writeFiles(HOME, {
    '.gitconfig': '[user]\nname = test\nemail = test@example.com\n',
    '.npmrc': `registry=${url}\n//${host}/:_authToken=none\n`,
    '.yarnrc': `registry "${url}"\n`,
    '.yarnrc.yml': `npmRegistryServer: ${url}\nunsafeHttpWhitelist: [${hostname}]\nenableTelemetry: false\n`,
  });
}

/** Gives an `execa` that runs commands on that machine, with this package manager. */
export async function withTool(spec) {
  const PATH = [await installTool(spec), join(HOME, 'bin'), process.env.PATH].join(delimiter);

  // No other variable is passed on, so `npm publish` can reach no registry but ours.
  return execa({ cwd: HOME, env: { HOME, PATH }, extendEnv: false, stdin: 'ignore', all: true });
}
