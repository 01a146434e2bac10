'use strict';

module.exports = (environment) => ({ modulePrefix: 'guest', environment });
