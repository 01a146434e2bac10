'use strict';

module.exports = require('@embroider/addon-shim').addonV1Shim(__dirname);
