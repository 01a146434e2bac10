import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { render } from '@ember/test-helpers';
import { test } from 'qunit';

import { snapshot } from '../support/oracle';
import { renderingModule } from '../support/setup';
import { warnings } from '../support/warnings';

// Written by scripts/doc-examples.mjs.
const examples = import.meta.glob('../../tmp/examples/*/example.{gts,gjs,hbs}', {
  eager: true,
  import: 'default',
});
const results = import.meta.glob('../../tmp/examples/*/example.json', {
  eager: true,
  import: 'default',
});

// The guide's own test registers itself.
const guideTests = import.meta.glob('../../tmp/examples/*/tests/*-test.gts', { eager: true });

/** An `hbs` example is the template of a menu, which yields an `Item`. */
function callerOf(template) {
  const Menu = setComponentTemplate(template, templateOnly());
  return <template>
    <Menu as |menu|><menu.Item>Save</menu.Item></Menu>
  </template>;
}

renderingModule('The manual’s examples render what it says', () => {
  test('each page has some', function (assert) {
    const pages = Object.keys(examples).map((path) => path.match(/(\w+)-\d+\//)[1]);

    assert.deepEqual([...new Set(pages)].sort(), [
      'api',
      'app',
      'guide',
      'readme',
      'recipes',
      'wrappers',
    ]);
    assert.strictEqual(Object.keys(guideTests).length, 1);
  });

  for (const [path, example] of Object.entries(examples)) {
    test(`${path.split('/').at(-2)}`, async function (assert) {
      const html = results[path.replace(/\w+$/, 'json')];
      const { body } = new DOMParser().parseFromString(html, 'text/html');

      await render(path.endsWith('.hbs') ? callerOf(example) : example);

      assert.deepEqual(snapshot(this.element), snapshot(body));
      assert.deepEqual(warnings, [], 'it warns of nothing');
    });
  }
});
