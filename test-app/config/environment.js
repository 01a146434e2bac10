'use strict';

module.exports = (environment) => ({
  modulePrefix: 'test-app',
  environment,
  rootURL: '/',
  EmberENV: { EXTEND_PROTOTYPES: false },
  APP: {},
});
