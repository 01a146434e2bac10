import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'addon', destDir: 'dist' });
const invokables = ['helpers/*.js', 'components/*.js'];

export default {
  output: addon.output(),
  plugins: [
    addon.publicEntrypoints(['index.js', 'template-registry.js', 'test-support.js', ...invokables]),
    addon.appReexports(invokables),
    addon.dependencies(),
    // Only types are stripped. Templates are left for the app's own compiler.
    babel({
      extensions: ['.ts'],
      babelHelpers: 'bundled',
      plugins: [['@babel/plugin-transform-typescript', { allowDeclareFields: true }]],
    }),
    addon.clean(),
  ],
};
