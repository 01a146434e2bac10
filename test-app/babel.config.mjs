import { babelCompatSupport, templateCompatSupport } from '@embroider/compat/babel';

export default {
  plugins: [
    [
      '@babel/plugin-transform-typescript',
      { allExtensions: true, allowDeclareFields: true, onlyRemoveTypeImports: true },
    ],
    ['babel-plugin-ember-template-compilation', { transforms: templateCompatSupport() }],
    ['module:decorator-transforms', { runtime: { import: 'decorator-transforms/runtime-esm' } }],
    ...babelCompatSupport(),
  ],
  generatorOpts: { compact: false },
};
