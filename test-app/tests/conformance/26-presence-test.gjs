import { hash } from '@ember/helper';
import { click, find, render } from '@ember/test-helpers';
import { test } from 'qunit';

import { assertSame, Compare } from '../support/oracle';
import { rule, stateOf, update } from '../support/setup';
import { Anchor, Button } from '../support/targets';
import { withAttributes, withLockedAttributes, withMerging } from './implementation';

const last = (...texts) => texts.at(-1);

rule(26, 'merging keeps an attribute’s presence, and a literal’s meaning', () => {
  test('an empty sandbox stays, as tokens come and go', async function (assert) {
    const state = stateOf({ allowed: undefined });
    const Frame = <template>
      <iframe title="Frame" sandbox="" ...attributes></iframe>
    </template>;

    await render(
      <template>
        {{#let (withMerging Frame sandbox=true) as |X|}}<X /><X
            id="bound"
            sandbox={{state.allowed}}
          />{{/let}}
      </template>,
    );
    assert.dom('iframe[sandbox=""]').exists({ count: 2 });

    for (const allowed of ['allow-forms', null, 'allow-popups', '']) {
      await update(state, { allowed });
      assert.dom('#bound').hasAttribute('sandbox', allowed ?? '');
    }
  });

  for (const [kind, merge] of Object.entries({ true: true, 'a function': last })) {
    test(`under ${kind}, a button is disabled if any writer says so`, async function (assert) {
      const state = stateOf({ ours: true, theirs: false });

      await render(
        <template>
          {{#let (withMerging (withAttributes Button disabled=state.ours) disabled=merge) as |X|}}
            <X id="bound" disabled={{state.theirs}} /><X id="bare" disabled />
          {{/let}}
        </template>,
      );

      for (const [ours, theirs] of [
        [true, false],
        [false, false],
        [null, true],
        ['', undefined],
      ]) {
        await update(state, { ours, theirs });
        assert.strictEqual(find('#bound').disabled, Boolean(ours || theirs));
        assert.true(find('#bare').disabled);
      }
    });
  }

  test('a checkbox follows its writers after the user has clicked it', async function (assert) {
    const state = stateOf({ checked: false });
    const Checkbox = <template><input type="checkbox" aria-label="On" ...attributes /></template>;

    await render(
      <template>
        {{#let (withMerging Checkbox checked=true) as |X|}}<X checked={{state.checked}} />{{/let}}
      </template>,
    );
    await click('input');
    await click('input');

    for (const checked of [true, false]) {
      await update(state, { checked });
      assert.strictEqual(find('input').checked, checked);
    }
  });

  test('literals mean what they do with no rule, until a bound part joins them', async function (assert) {
    const state = stateOf({ width: undefined });
    const Image = <template><img alt="" draggable="false" width="50%" ...attributes /></template>;

    await render(
      <template>
        <Compare>
          <:curried>{{#let (withMerging Image (hash alt=last draggable=last width=last)) as |X|}}<X
                width={{state.width}}
              />{{/let}}</:curried>
          <:oracle><Image /></:oracle>
        </Compare>
      </template>,
    );
    assertSame(assert);

    await update(state, { width: '7px' });
    assert.dom('#curried img').hasAttribute('width', '0');

    await update(state, { width: null });
    assertSame(assert);
  });

  test('a function over literals is followed when what it reads changes', async function (assert) {
    const state = stateOf({ word: 'false' });
    const merge = () => state.word;

    await render(
      <template>
        {{#let (withMerging Anchor draggable=merge) as |X|}}<X draggable="auto" />{{/let}}
      </template>,
    );
    assert.dom('a').hasAttribute('draggable', 'false');

    await update(state, { word: 'true' });
    assert.dom('a').hasAttribute('draggable', 'true');
  });

  test('null and a lock to undefined remove nothing, but an outer rule can', async function (assert) {
    const Merged = withMerging(withAttributes(Anchor, { title: 'a' }), { title: true });
    const Locked = withLockedAttributes(Merged, { title: undefined });
    const Removed = withMerging(Merged, { title: () => undefined });

    await render(<template><Merged title={{null}} /><Locked /><Removed id="removed" /></template>);

    assert.dom('[title=a]').exists({ count: 2 });
    assert.dom('#removed').doesNotHaveAttribute('title');
  });
});
