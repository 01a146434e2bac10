// Each of these listens on loopback, and gives its `url` and a `stop`.

import { once } from 'node:events';
import { createServer } from 'node:http';

import { execa } from 'execa';
import getPort from 'get-port';
import sirv from 'sirv';
import waitPort from 'wait-port';

export const host = '127.0.0.1';

export async function serve(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    // Isolation makes `performance.now()` precise.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    files(request, response);
  });

  await once(server.listen(0, host), 'listening');
  const url = `http://${host}:${server.address().port}/`;
  return { url, stop: () => server.close().closeAllConnections() };
}

/** Runs the command that `commandFor` makes for a free port, and waits until that port is open. */
export async function startServer(commandFor, options) {
  const port = await getPort({ host });
  const [command, ...args] = commandFor(port);

  // In a process group, whatever it starts ends with it. Vite leaves an `ember build --watch`.
  const server = execa(command, args, { preferLocal: true, detached: true, ...options });

  async function stop() {
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid);
    await server.catch(() => {});
  }

  const waiting = waitPort({ host, port, timeout: 120_000, output: 'silent' });
  if ((await Promise.race([waiting, server])).open)
    return { port, url: `http://${host}:${port}/`, stop };

  await stop();
  throw new Error(`${command} did not open its port.`);
}
