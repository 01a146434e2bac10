import { setComponentTemplate } from '@ember/component';
import Engine from '@ember/engine';
import { hash } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import Component from '@glimmer/component';
import { test } from 'qunit';

import { resolverFor, setupApps } from '../support/apps';
import { place, Probe, stamp } from '../support/owners';
import { rule } from '../support/setup';
import { withAttributes, withModifiers } from './implementation';

rule(14, 'owners follow (component) and (modifier)', (hooks) => {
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

  test('one template curries for each of two apps on the page', async function (assert) {
    const Root = <template>
      {{#let (withModifiers (withAttributes Probe title="t") stamp) as |X|}}<X />{{component
          X
        }}{{X}}{{/let}}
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
