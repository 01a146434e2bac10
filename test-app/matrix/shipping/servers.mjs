// An npm registry and a git host, both on loopback. Each ends with the test.

import { readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

import { execa } from 'execa';
import getPort from 'get-port';

import { installTool, ROOT } from './machine.mjs';

const hostname = '127.0.0.1';
const STORAGE = join(ROOT, 'registry');

/** Starts a server, and waits until its output matches `ready`. */
async function start(t, [command, ...args], ready) {
  const server = execa(command, args, { all: true, buffer: false });
  t.after(() => {
    server.kill();
    return server.catch(() => {});
  });

  const isReady = new Promise((resolve) =>
    server.all.on('data', (text) => ready.test(text) && resolve()),
  );
  await Promise.race([isReady, server]);
}

/** Anyone may publish `names`, which start empty. All other packages come from the usual registry. */
export async function startRegistry(t, names) {
  const bin = await installTool('verdaccio@latest');
  const { stdout: usual } = await execa({ cwd: ROOT })`npm config get registry`;
  const host = `${hostname}:${await getPort({ host: hostname })}`;

  const config = {
    storage: STORAGE,
    listen: host,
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
  await writeFile(join(ROOT, 'verdaccio.json'), JSON.stringify(config));
  await start(
    t,
    [join(bin, 'verdaccio'), '--config', join(ROOT, 'verdaccio.json')],
    /http address/,
  );

  return { url: `http://${host}/`, host, hostname, backdate };
}

/** Makes each version of a package a week old. Yarn installs none that is newer than a day. */
async function backdate(name) {
  const file = join(STORAGE, name, 'package.json');
  const record = JSON.parse(await readFile(file, 'utf8'));
  const weekAgo = new Date(Date.now() - 7 * 24 * 60 * 60 * 1000);

  for (const key in record.time) record.time[key] = weekAgo;
  await writeFile(file, JSON.stringify(record));
}

/** Gives a URL for a repository. Yarn takes no `git+file:` URL. */
export async function serveGit(t, repository) {
  const port = await getPort({ host: hostname });
  const options = [`--listen=${hostname}`, `--port=${port}`, `--base-path=${dirname(repository)}`];

  await start(t, ['git', 'daemon', '--verbose', '--export-all', ...options], /Ready to rumble/);
  return `git://${hostname}:${port}/${basename(repository)}`;
}
