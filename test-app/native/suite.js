// The tests that run against the native implementation. The demo uses the polyfill, so they get an
// empty app.

import Application from '@ember/application';
import EmberRouter from '@ember/routing/router';
import { setApplication } from '@ember/test-helpers';
import { start } from 'ember-qunit';
import Resolver from 'ember-resolver';
import * as QUnit from 'qunit';
import { setup } from 'qunit-dom';

import.meta.glob(
  [
    '../tests/conformance/{0[1-9],1[0-6]}-*-test.gjs',
    '../tests/generated/*-test.{js,gjs}',
    './tests/*-test.{js,gjs}',
  ],
  { eager: true },
);

class Router extends EmberRouter {
  location = 'none';
}

class App extends Application {
  modulePrefix = 'native';
  Resolver = Resolver.withModules({ 'native/router': { default: Router } });
}

setApplication(App.create({ autoboot: false, rootElement: '#ember-testing' }));
setup(QUnit.assert);
start();
