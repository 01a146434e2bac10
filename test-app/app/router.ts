import EmberRouter from '@ember/routing/router';

export default class Router extends EmberRouter {
  location = 'hash' as const;
}

Router.map(function () {
  this.route('popover');
  this.route('select');
  this.route('combobox');
  this.route('zag-form');
  this.route('form');
  this.route('breadcrumbs');
  this.route('tabs');
  this.route('tailwind');
  this.route('composition');
  this.route('not-found', { path: '*path' });
});
