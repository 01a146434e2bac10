import Engine from 'ember-engines/engine';
import Resolver from 'ember-resolver';

export default class GuestEngine extends Engine {
  modulePrefix = 'guest';
  Resolver = Resolver;
}
