// One module as a minimal Ember app, like scripts/entry.vite.config.mjs, but with TypeScript.

import { buildMacros } from '@embroider/macros/babel';
import { ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    minify: false,
    rolldownOptions: { input: process.env.ENTRY, output: { entryFileNames: 'entry.js' } },
  },
  plugins: [
    ember(),
    babel({
      extensions,
      babelHelpers: 'inline',
      configFile: false,
      compact: false,
      plugins: [
        [
          '@babel/plugin-transform-typescript',
          { allExtensions: true, onlyRemoveTypeImports: true },
        ],
        'babel-plugin-ember-template-compilation',
        [
          'module:decorator-transforms',
          { runtime: { import: 'decorator-transforms/runtime-esm' } },
        ],
        ...buildMacros().babelMacros,
      ],
    }),
  ],
});
