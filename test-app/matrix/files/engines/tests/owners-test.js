import { set } from '@ember/object';
import { precompileTemplate } from '@ember/template-compilation';
import { findAll, render, settled } from '@ember/test-helpers';
import Modifier from 'ember-modifier';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { nameOf } from 'test-app/helpers/owner-name';

class Stamp extends Modifier {
  modify(element) {
    element.dataset.owner = nameOf(this);
  }
}

module('ember-engines', (hooks) => {
  setupRenderingTest(hooks);

  for (const [home, away] of [
    ['host', 'guest'],
    ['guest', 'host'],
  ]) {
    test(`a component and a modifier curried in the ${home} keep their owner in the ${away}`, async function (assert) {
      this.stamp = Stamp;

      await render(
        precompileTemplate(`
        {{mount "guest" model=(hash
          Curried=(with-modifiers (with-attributes (component "probe") title="t") this.stamp)
          Plain=(component "probe")
          stamp=(modifier this.stamp)
          rawStamp=this.stamp
          Frame=(component "frame")
        )}}
      `),
      );

      const expected = `<p title="t" data-owner="${home}">${home} probe, ${home} template</p>`;
      assert.deepEqual(
        findAll(`#in-${away} p`).map((p) => p.outerHTML),
        [expected, expected],
      );
    });
  }

  test('withArguments keeps its owners when a key comes', async function (assert) {
    this.setProperties({ stamp: Stamp, object: {} });

    await render(
      precompileTemplate(`
        {{mount "guest" model=(hash
          Bound=(with-arguments (component "owned") this.object)
          Oracle=(component "owned" text=this.object.text)
          rawStamp=this.stamp
          Frame=(component "frame")
        )}}
      `),
    );

    for (const text of ['', 'late']) {
      if (text) set(this.object, 'text', text);
      await settled();

      const [bound, oracle] = findAll('q');
      assert.dom(bound).hasText(`${text} host template, guest block`.trim());
      assert.strictEqual(bound.outerHTML, oracle.outerHTML);
    }
  });
});
