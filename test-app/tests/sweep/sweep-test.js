// Every element against every writable property. `?sweep=all` leaves none out. Otherwise, `?seed`
// picks among the properties that all elements share. `?elements=0-10` takes the first ten alone.

import { test } from 'qunit';

import { renderingModule } from '../support/setup';
import { ELEMENTS } from './elements.mjs';
import { reasonToExclude } from './exclusions';
import { propertiesOf, takes, valuesFor } from './properties';
import { ABSENT, ordersOf, walkAll } from './walk';

const query = new URLSearchParams(location.search);
const ONE_IN = query.get('sweep') === 'all' ? 1 : 97;
const [FROM, TO] = query.get('elements')?.split('-') ?? [];
let turn = Number(query.get('seed') ?? 1);

function makerOf({ tag, source }) {
  const type = source.match(/type="(\w+)"/)?.[1];
  return () => Object.assign(document.createElement(tag), type && { type });
}

/** Ember sets the property whenever a bound value changes, even to a `null` that it refuses. */
function beforeEmberThrows(order, make, name) {
  const end = order.findIndex(
    (state, step) =>
      step > 0 && ![state, order[step - 1]].includes(ABSENT) && !takes(make(), name, state),
  );

  return end < 0 ? order : order.slice(0, end);
}

function* groupsOf(element, name, exclude) {
  const make = makerOf(element);
  const values = valuesFor(make, name);

  if (!values.length) {
    exclude(reasonToExclude({ ...element, name }) ?? 'this element takes no value for it');
  }

  for (const [value, other] of values) {
    const text = { string: other, number: other, boolean: '' }[typeof other];
    const beneaths = [{ kind: 'none' }, { kind: 'bound', value: other }];
    if (text !== undefined) beneaths.push({ kind: 'static', text });

    // All elements have the same handlers, so one is enough.
    if (element.tag === 'button' && name.startsWith('on'))
      beneaths.push({ kind: 'respelt', value: other });

    const orders = ordersOf([ABSENT, undefined, null, value]).map((order) =>
      beforeEmberThrows(order, make, name),
    );

    for (const isUsed of element.use ? [false, true] : [false]) {
      const reason = reasonToExclude({ ...element, name, isUsed });

      if (reason) exclude(reason);
      else yield* beneaths.map((beneath) => ({ element, name, beneath, orders, isUsed }));
    }
  }
}

renderingModule('Sweep', () => {
  // Only the whole sweep asks, so that a browser's new element does not fail `npm run test:slow`.
  test.if('every interface of this browser has an element', ONE_IN === 1, function (assert) {
    const made = ELEMENTS.map(({ tag }) => document.createElement(tag));
    const missed = Object.getOwnPropertyNames(window)
      .filter((name) => /^HTML.*Element$/.test(name))
      .filter((name) => !made.some((element) => element instanceof window[name]));

    assert.deepEqual(missed, []);
  });

  for (const element of ELEMENTS.slice(FROM, TO)) {
    test(element.title, async function (assert) {
      const differences = [];
      const tally = { properties: 0, orders: 0, excluded: {} };

      for (const { name, isShared } of propertiesOf(document.createElement(element.tag))) {
        if (isShared && turn++ % ONE_IN) continue;

        const exclude = (reason) => (tally.excluded[reason] ??= []).push(name);
        const groups = [...groupsOf(element, name, exclude)];
        if (groups.length) tally.properties++;

        for (const group of groups) {
          tally.orders += group.orders.length;
          const where = `${name}, over ${group.beneath.kind}${group.isUsed ? ', used' : ''}`;
          differences.push(...walkAll(group, this.owner).map((line) => `${where}: ${line}`));
        }

        // The runner loses a page that stays away from its event loop for seconds.
        await new Promise((resolve) => setTimeout(resolve));
      }

      assert.strictEqual(differences.join('\n'), '');
      assert.true(tally.orders > 0, 'something has been swept');
      if (ONE_IN === 1) console.log(`swept ${element.title}: ${JSON.stringify(tally)}`);
    });
  }
});
