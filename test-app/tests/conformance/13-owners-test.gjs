import { setComponentTemplate } from '@ember/component';
import Engine from '@ember/engine';
import { hash } from '@ember/helper';
import Service, * as services from '@ember/service';
import { precompileTemplate } from '@ember/template-compilation';
import Component from '@glimmer/component';
import Modifier from 'ember-modifier';
import { test } from 'qunit';

import { resolverFor, setupApps } from '../support/apps';
import { rule } from '../support/setup';
import { withAttributes, withModifiers } from './implementation';

// `service` arrived in Ember 4.1, and `inject` left in 7.0.
const service = ['service', 'inject'].map((name) => services[name]).find(Boolean);

const place = (name) => ({
  'service:place': class extends Service {
    name = name;
  },
});

class Where extends Component {
  @service place;
  <template>{{this.place.name}}</template>
}

/** Shows the owner of its instance, and then the owner of its template. */
class Probe extends Where {
  <template>
    <p ...attributes>{{this.place.name}}/<Where /></p>
  </template>
}

class stamp extends Modifier {
  @service place;

  modify(target) {
    target.dataset.stamp = this.place.name;
  }
}

rule(13, 'owners follow (component) and (modifier)', (hooks) => {
  const boot = setupApps(hooks);

  test('what a host curries keeps its owner inside an engine', async function (assert) {
    class Guest extends Engine {
      Resolver = resolverFor({
        ...place('engine'),
        'template:application': precompileTemplate(
          '<@model.Curried /><@model.Plain title="t" {{@model.stamp}} />',
        ),
      });
    }
    const Mount = setComponentTemplate(
      precompileTemplate('{{mount "guest" model=@model}}'),
      class extends Component {},
    );

    const app = await boot(
      <template>
        <Mount
          @model={{hash
            Curried=(withModifiers (withAttributes Probe title="t") stamp)
            Plain=(component Probe)
            stamp=(modifier stamp)
          }}
        />
      </template>,
      { modules: { ...place('host'), 'engine:guest': Guest } },
    );

    const [curried, oracle] = app.element.querySelectorAll('p');
    assert.strictEqual(curried.outerHTML, oracle.outerHTML);
    assert
      .dom(curried)
      .hasText(/\/host$/)
      .hasAttribute('data-stamp', 'host');
  });

  test('one value from JavaScript belongs to each of two apps on the page', async function (assert) {
    const Shared = withModifiers(withAttributes(Probe, { title: 't' }), stamp);
    const Root = <template>
      <Shared />{{#let Shared as |Dynamic|}}<Dynamic />{{Dynamic}}{{/let}}
    </template>;

    for (const name of ['first', 'second']) {
      const app = await boot(Root, { modules: place(name) });
      const found = [...app.element.querySelectorAll('p[title=t]')];

      assert.deepEqual(
        found.map((p) => `${p.textContent.trim()} ${p.dataset.stamp}`),
        Array(3).fill(`${name}/${name} ${name}`),
      );
    }
  });
});
