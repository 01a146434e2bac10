import { render } from '@ember/test-helpers';
import { withAttributes, withModifiers } from 'ember-with-attributes';
import { test } from 'qunit';

import { setupApps } from '../support/apps';
import { place, Probe, stamp } from '../support/owners';
import { developmentTest, errorFrom, failedRenderTest, renderingModule } from '../support/setup';
import { Button, Glimmer } from '../support/targets';

renderingModule('Polyfill: owners and errors of results made in JavaScript', (hooks) => {
  const boot = setupApps(hooks);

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

  /** One definition, whose target or attribute throws `error` until `mend` is called. */
  function breaking(culprit) {
    const error = new Error('mine');
    let isBroken = true;
    const failAs = (name) => {
      if (isBroken && name === culprit) throw error;
      return 'fine';
    };
    const onCreate = () => failAs('constructor');
    const source = {
      get title() {
        return failAs('getter');
      },
    };
    const Shared = withAttributes(Glimmer, source);
    const Root = <template>
      {{#let (withAttributes Shared lang=source.title) as |X|}}<X
          @onCreate={{onCreate}}
        />{{/let}}<Button />
    </template>;

    return { Root, error, mend: () => (isBroken = false) };
  }

  for (const culprit of ['constructor', 'getter']) {
    failedRenderTest(`a ${culprit} that throws shows its own error`, async function (assert) {
      const { Root, error } = breaking(culprit);

      assert.strictEqual(await errorFrom(() => render(Root)), error);
    });

    // In production, Ember itself renders no other app while one is broken.
    developmentTest(`a ${culprit} that throws spoils no other render`, async function (assert) {
      const { Root, mend } = breaking(culprit);
      await errorFrom(() => render(Root));

      mend();
      const app = await boot(Root);

      assert.deepEqual(
        [...app.element.querySelectorAll('button')].map((button) => button.title + button.lang),
        ['finefine', ''],
      );
    });
  }

  test('a frozen object is read once, however many elements get it', async function (assert) {
    const listings = [];

    for (const length of [1, 50]) {
      let listed = 0;
      const object = new Proxy(Object.freeze({ title: 't' }), {
        ownKeys: (target) => (listed++, Reflect.ownKeys(target)),
      });
      const Shared = withAttributes(Button, object);
      const rows = Array.from({ length }, (_, at) => at);

      await render(<template>{{#each rows}}<Shared />{{/each}}</template>);
      assert.dom('[title=t]').exists({ count: length });
      listings.push(listed);
    }

    assert.strictEqual(listings[1], listings[0]);
  });
});
