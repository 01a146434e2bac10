import { classicEmberSupport, ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import { defineConfig } from 'vite';

import { docExamples } from './scripts/doc-examples.mjs';
import { highlight } from './scripts/highlight-plugin.mjs';
import { patch } from './scripts/patch-plugin.mjs';

export default defineConfig(({ mode }) => ({
  // With relative URLs and hash routing, the built site works in any folder of any host.
  base: './',
  build: { minify: mode === 'production' },
  plugins: [
    patch(),
    docExamples(),
    highlight(),
    classicEmberSupport(),
    ember(),
    babel({ babelHelpers: 'inline', extensions }),
  ],
}));
