'use strict';

module.exports = {
  browsers: ['last 1 Chrome version', 'last 1 Firefox version', 'last 1 Safari version'],
};
