import Application from '@ember/application';
import loadInitializers from 'ember-load-initializers';
import Resolver from 'ember-resolver';

export default class App extends Application {
  modulePrefix = 'test-app';
  Resolver = Resolver;
}

loadInitializers(App, 'test-app');
