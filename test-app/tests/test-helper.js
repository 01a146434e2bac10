import { setApplication } from '@ember/test-helpers';
import { start as startQUnit } from 'ember-qunit';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';

import App from '../app/app.ts';

export function start() {
  setApplication(App.create({ autoboot: false, rootElement: '#ember-testing' }));
  setup(QUnit.assert);
  startQUnit();
}
