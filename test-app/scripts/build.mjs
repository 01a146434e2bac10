// Builds and serves things for the checks and the benchmark. Run from test-app/.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';

import { execa } from 'execa';
import sirv from 'sirv';

/**
 * Runs Vite in a process of its own, because Embroider caches its settings for
 * the life of one. Resolves to the output folder.
 */
export async function build(name, { mode: usual, config = 'vite.config.mjs', env = {} }) {
  // `npm test -- --mode` sets this.
  const mode = process.env.BUILD_MODE ?? usual;
  const outDir = resolve('tmp', name);

  await execa(
    'vite',
    ['build', '--config', config, '--mode', mode, '--outDir', outDir, '--emptyOutDir'],
    {
      preferLocal: true,
      env: { NODE_ENV: mode, ...env },
    },
  );

  return outDir;
}

/**
 * Builds one module as a minimal Ember app. `rewrites` patch the code that goes into it, and
 * `native` puts rfc/native inside its Ember.
 */
export function buildEntry(
  name,
  entry,
  {
    mode = 'production',
    rewrites = [],
    native = false,
    config = 'scripts/entry.vite.config.mjs',
  } = {},
) {
  return build(name, {
    mode,
    config,
    env: {
      ENTRY: entry,
      NATIVE: String(native),
      REWRITES: JSON.stringify(rewrites),
      // Keeps the demo's compatibility build out of this one.
      EMBROIDER_WORKING_DIRECTORY: resolve('tmp', `${name}-work`),
    },
  });
}

export async function serve(folder) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    // Isolation makes `performance.now()` precise.
    response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
    response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    files(request, response);
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
