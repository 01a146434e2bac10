import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'src', destDir: 'dist' });

export default {
  input: 'src/index.gts',
  output: { dir: 'dist', entryFileNames: 'index.js' },
  plugins: [
    addon.dependencies(),
    addon.gjs(),
    babel({
      extensions: ['.gts'],
      babelHelpers: 'bundled',
      plugins: [
        [
          '@babel/plugin-transform-typescript',
          { allExtensions: true, onlyRemoveTypeImports: true },
        ],
        ['babel-plugin-ember-template-compilation', { targetFormat: 'hbs' }],
        [
          'module:decorator-transforms',
          { runtime: { import: 'decorator-transforms/runtime-esm' } },
        ],
      ],
    }),
  ],
};
