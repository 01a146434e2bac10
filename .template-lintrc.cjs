'use strict';

module.exports = {
  extends: 'recommended',
  ignore: ['**/tmp/**', '**/dist/**'],
  overrides: [
    // The rows' list is made in JavaScript, where the linter cannot see it.
    { files: ['test-app/bench/**'], rules: { 'require-context-role': false } },
    {
      // Tests write odd templates on purpose, to compare them with their curried form.
      files: ['test-app/tests/**', 'test-app/native/tests/**', 'test-app/type-tests/**'],
      rules: {
        'link-href-attributes': false,
        'no-args-paths': false,
        'no-duplicate-attributes': false,
        'no-inline-styles': false,
        'no-log': false,
        'no-unbound': false,
      },
    },
  ],
};
