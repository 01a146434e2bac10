import { setApplication } from '@ember/test-helpers';
import { start } from 'ember-qunit';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';
import App from 'test-app/app';

setApplication(App.create({ autoboot: false, rootElement: '#ember-testing' }));
setup(QUnit.assert);

// ember-qunit 9 no longer loads the test modules itself.
for (const name of Object.keys(window.requirejs.entries)) {
  if (name.endsWith('-test')) window.require(name);
}

start({ loadTests: false });
