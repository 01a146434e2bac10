import { render, triggerEvent } from '@ember/test-helpers';
import { withAttributes, withListeners } from 'ember-with-attributes';
import { test } from 'qunit';

import { renderingModule } from '../support/setup';
import { Box } from '../support/targets';

const recipes = import.meta.glob('../../tmp/examples/recipes-*/example.gjs', { eager: true });
const { split } = Object.values(recipes).find((recipe) => recipe.split);

async function spread(props) {
  const { attributes, listeners } = split(props);
  const Spread = withListeners(withAttributes(Box, attributes), listeners);
  await render(<template><Spread id="it" /></template>);
}

renderingModule('The recipe for another library’s props', () => {
  for (const [style, css] of [
    [{ '--tone': null, color: false, top: '', left: undefined, right: '1em' }, 'right: 1em'],
    [{ height: 30, marginTop: -2 }, 'height: 30px; margin-top: -2px'],
    [{ '--n': 2, zIndex: 3, lineHeight: 1.5 }, '--n: 2; z-index: 3; line-height: 1.5'],
    ['top: 1px', 'top: 1px'],
  ]) {
    test(`the style ${JSON.stringify(style)}`, async function (assert) {
      await spread({ style });
      assert.dom('#it').hasAttribute('style', css);
    });
  }

  for (const props of [{ onClickCapture() {} }, { ref() {} }, { ref: {} }, { children() {} }]) {
    const [[key, value]] = Object.entries(props);

    test(`${key} as ${typeof value} throws, and is named`, function (assert) {
      assert.throws(() => split(props), new RegExp(`"${key}"`));
    });
  }

  test('an event whose own name ends in "capture" is heard', async function (assert) {
    await spread({ onGotPointerCapture: () => assert.step('heard') });
    await triggerEvent('#it', 'gotpointercapture');

    assert.verifySteps(['heard']);
  });
});
