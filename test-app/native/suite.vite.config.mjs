import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

import { mergeConfig } from 'vite';

import entryConfig from '../scripts/entry.vite.config.mjs';

const swapImplementation = {
  name: 'swap-implementation',
  enforce: 'pre',
  load: (id) =>
    resolve(id) === resolve('tests/conformance/implementation.js')
      ? readFileSync('native/implementation.js', 'utf8')
      : null,
};

const refusePolyfill = {
  name: 'refuse-polyfill',
  buildEnd() {
    const folders = [resolve('../dist'), resolve('../addon')];
    const found = [...this.getModuleIds()].filter((id) =>
      folders.some((folder) => resolve(id).startsWith(folder)),
    );

    if (found.length > 0) {
      this.error(`The native suite expects none of the polyfill, but got ${found.join(', ')}.`);
    }
  },
};

const testPage = {
  name: 'test-page',
  generateBundle() {
    const source = readFileSync('native/index.html', 'utf8');
    this.emitFile({ type: 'asset', fileName: 'tests/index.html', source });
  },
};

export default mergeConfig(entryConfig, {
  plugins: [swapImplementation, refusePolyfill, testPage],
});
