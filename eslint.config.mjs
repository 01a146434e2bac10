import js from '@eslint/js';
import ember from 'eslint-plugin-ember/recommended';
import imports from 'eslint-plugin-import-x';
import qunit from 'eslint-plugin-qunit';
import globals from 'globals';
import ts from 'typescript-eslint';

const PRIVATE_GLIMMER = ['interfaces', 'manager', 'reference', 'runtime', 'validator']
  .map((name) => `@glimmer/${name}`)
  .concat('@ember/-internals/*');

/** From the top down. Each of these may import only from itself and from those after it. */
const LEVELS = [
  'addon/*.ts',
  'addon/helpers/*',
  'addon/components/*',
  'addon/-private/*.ts',
  ...[
    'layers',
    'merging',
    'objects',
    'warnings',
    'vm/component',
    'vm/element',
    'vm/attributes',
    'vm/modifiers',
    'vm/tracking',
    'vm/core',
    'basics',
  ].map((folder) => `addon/-private/${folder}/*`),
];

const EMBER_RULES = [
  'consistent-type-imports',
  'naming-convention',
  'no-confusing-void-expression',
  'no-deprecated',
  'no-non-null-assertion',
  'no-unnecessary-condition',
  'no-unnecessary-type-arguments',
];

export default ts.config(
  { ignores: ['**/dist/', '**/tmp/', 'declarations/'] },
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  js.configs.recommended,
  { files: ['**/*.{ts,gts}'], extends: [ts.configs.recommended] },
  ember.configs.base,
  ember.configs.gjs,
  ember.configs.gts,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  // For decorators in plain JavaScript.
  { files: ['test-app/**/*.js'], languageOptions: { parser: ts.parser } },
  {
    files: ['addon/**/*.ts', 'rfc/native/*.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // What ember.js asks of packages/@glimmer.
  {
    files: ['rfc/native/*.ts'],
    plugins: { imports },
    settings: { 'import-x/extensions': ['.ts'] },
    rules: {
      'imports/no-cycle': ['error', { includeTypes: true }],
      'prefer-const': 'off',
      'no-implicit-coercion': 'error',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
      ...Object.fromEntries(EMBER_RULES.map((name) => [`@typescript-eslint/${name}`, 'error'])),
    },
  },
  {
    files: ['addon/**/*.ts'],
    ignores: ['addon/-private/vm/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { group: PRIVATE_GLIMMER, message: 'Glimmer’s internals belong in -private/vm.' },
          ],
        },
      ],
    },
  },
  {
    files: ['addon/**/*.ts'],
    plugins: { imports },
    settings: { 'import-x/extensions': ['.ts'] },
    rules: {
      'imports/no-cycle': ['error', { includeTypes: true }],
      'imports/no-restricted-paths': [
        'error',
        {
          zones: LEVELS.slice(1).map((target, at) => ({
            target,
            from: LEVELS.slice(0, at + 1),
            message: 'Imports point downwards. See the map in CONTRIBUTING.md.',
          })),
        },
      ],
    },
  },
  // These render synchronously, to time a step or to take many.
  {
    files: [
      'test-app/bench/**',
      'test-app/{,native/}checks/**',
      'test-app/matrix/files/**',
      'test-app/tests/{generated,sweep}/**',
    ],
    rules: { 'ember/no-runloop': 'off' },
  },
  // Classic components are targets too, and classic objects get spread.
  {
    files: ['test-app/matrix/files/**', 'test-app/tests/**'],
    rules: {
      'ember/no-classic-components': 'off',
      'ember/no-computed-properties-in-native-classes': 'off',
      'ember/require-tagless-components': 'off',
    },
  },
  {
    files: ['test-app/{,native/}tests/**/*-test.{js,gjs}'],
    plugins: { qunit },
    rules: { ...qunit.configs.recommended.rules, 'qunit/require-expect': 'off' },
  },
);
