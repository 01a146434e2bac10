import { buildMacros } from '@embroider/macros/babel';
import { ember, extensions } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import { defineConfig } from 'vite';

import { nativeVM } from '../native/native-plugin.mjs';
import { patch } from './patch-plugin.mjs';

const page = {
  name: 'page',
  generateBundle() {
    const source =
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="entry.js"></script>';
    this.emitFile({ type: 'asset', fileName: 'index.html', source });
  },
};

export default defineConfig({
  build: {
    // Function names make a profile readable.
    minify: process.env.NODE_ENV === 'production' && !process.env.PROFILE,
    rolldownOptions: { input: process.env.ENTRY, output: { entryFileNames: 'entry.js' } },
  },
  plugins: [
    process.env.NATIVE === 'true' && nativeVM(),
    patch(),
    ember(),
    babel({
      extensions,
      babelHelpers: 'inline',
      configFile: false,
      compact: false,
      plugins: [
        [
          '@babel/plugin-transform-typescript',
          { allExtensions: true, allowDeclareFields: true, onlyRemoveTypeImports: true },
        ],
        'babel-plugin-ember-template-compilation',
        [
          'module:decorator-transforms',
          { runtime: { import: 'decorator-transforms/runtime-esm' } },
        ],
        ...buildMacros().babelMacros,
      ],
    }),
    page,
  ],
});
