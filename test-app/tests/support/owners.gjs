// Fixtures that show which owner they were given.

import Service, * as services from '@ember/service';
import Component from '@glimmer/component';
import Modifier from 'ember-modifier';

// `service` arrived in Ember 4.1, and `inject` left in 7.0.
const service = ['service', 'inject'].map((name) => services[name]).find(Boolean);

export const place = (name) => ({
  'service:place': class extends Service {
    name = name;
  },
});

class Where extends Component {
  @service place;
  <template>{{this.place.name}}</template>
}

/** Shows the owner of its instance, and then the owner of its template. */
export class Probe extends Where {
  <template>
    <p ...attributes>{{this.place.name}}/<Where /></p>
  </template>
}

export class stamp extends Modifier {
  @service place;

  modify(target) {
    target.dataset.stamp = this.place.name;
  }
}
