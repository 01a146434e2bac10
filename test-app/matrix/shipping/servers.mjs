// An npm registry and a git host, both on loopback.

import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

import { execa } from 'execa';

import { readJson, writeFiles } from '../../scripts/files.mjs';
import { host, startServer } from '../../scripts/servers.mjs';
import { installTool, ROOT } from './machine.mjs';

const STORAGE = join(ROOT, 'registry');

/** Anyone may publish `names`, which start empty. All other packages come from the usual registry. */
export async function startRegistry(names) {
  const bin = await installTool('verdaccio@latest');
  const { stdout: usual } = await execa({ cwd: ROOT })`npm config get registry`;

  const config = {
    storage: STORAGE,
    max_body_size: '50mb',
    web: { enable: false },
    log: { type: 'stdout', level: 'warn' },
    uplinks: { usual: { url: usual, maxage: '1h', timeout: '120s' } },
    packages: {
      ...Object.fromEntries(names.map((name) => [name, { access: '$all', publish: '$all' }])),
      '**': { access: '$all', proxy: 'usual' },
    },
  };

  for (const name of names) await rm(join(STORAGE, name), { recursive: true, force: true });
  await writeFiles(ROOT, { 'verdaccio.json': config });

  const command = [join(bin, 'verdaccio'), '--config', join(ROOT, 'verdaccio.json')];
  return startServer((port) => [...command, '--listen', `${host}:${port}`]);
}

/** Makes each version of a package a week old. Yarn installs none that is newer than a day. */
export async function backdate(name) {
  const record = await readJson(STORAGE, name, 'package.json');
  const weekAgo = new Date(Date.now() - 7 * 24 * 60 * 60 * 1000);

  for (const key in record.time) record.time[key] = weekAgo;
  await writeFiles(join(STORAGE, name), { 'package.json': record });
}

/** Gives a repository a URL. Yarn takes no `git+file:` one. */
export async function serveGit(repository) {
  const command = ['git', 'daemon', '--export-all', `--base-path=${dirname(repository)}`];
  const { port, stop } = await startServer((port) => [
    ...command,
    `--listen=${host}`,
    `--port=${port}`,
  ]);

  return { url: `git://${host}:${port}/${basename(repository)}`, stop };
}
