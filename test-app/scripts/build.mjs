// Builds things for the checks and the benchmark. Run from test-app/.

import { resolve } from 'node:path';

import { execa } from 'execa';

/** What each output folder was last built with. */
const builds = new Map();

/**
 * Builds the demo, or with an `entry` that one module as a minimal Ember app. It gives the output
 * folder, and tests that ask for the same build share it.
 *
 * - `rewrites` are `{ file, from, to }`. Each replaces a text or a pattern in the files whose paths
 *   include `file`, and fails the build if it finds none.
 * - `addon` is a folder of source, such as a release, to take the addon's exports from.
 * - `native` puts rfc/native inside the app's Ember.
 */
export function build(name, options = {}) {
  const key = JSON.stringify(options, (_, value) => value?.source ?? value);
  if (builds.get(name)?.key !== key) builds.set(name, { key, folder: runVite(name, options) });
  return builds.get(name).folder;
}

/** In a process of its own, because Embroider caches its settings for the life of one. */
async function runVite(name, { entry, config, native = false, rewrites = [], env, ...options }) {
  // The options of `npm test` set these two variables.
  const mode = process.env.BUILD_MODE ?? options.mode ?? 'production';
  const addon = options.addon ?? process.env.ADDON_SOURCE;
  const outDir = resolve('tmp', name);

  const run = execa({
    preferLocal: true,
    env: {
      NODE_ENV: mode,
      NATIVE: String(native),
      PATCHES: JSON.stringify({
        addon,
        rewrites: rewrites.map((each) => ({ ...each, pattern: each.from.source })),
      }),
      // A folder of its own keeps the demo's compatibility build out of an entry's.
      ...(entry && { ENTRY: entry, EMBROIDER_WORKING_DIRECTORY: `${outDir}-work` }),
      ...env,
    },
  });

  config ??= entry ? 'scripts/entry.vite.config.mjs' : 'vite.config.mjs';
  await run`vite build --config ${config} --mode ${mode} --outDir ${outDir} --emptyOutDir`;
  return outDir;
}
