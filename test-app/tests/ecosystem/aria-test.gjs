import { render } from '@ember/test-helpers';
import { aria, roles } from 'aria-query';
import { withAttributes } from 'ember-with-attributes';
import { test } from 'qunit';

import { renderingModule } from '../support/setup';
import { Box } from '../support/targets';
import { warnings } from '../support/warnings';

renderingModule('aria-query, which template lint uses', () => {
  test('none of its names or roles warns, nor any name that the browser reflects', async function (assert) {
    const reflected = Object.keys(Element.prototype)
      .filter((name) => /^aria[A-Z]/.test(name) && name !== 'ariaNotify')
      .map(
        (name) =>
          `aria-${name
            .slice('aria'.length)
            .replace(/Elements?$/, '')
            .toLowerCase()}`,
      );
    const names = [...aria.keys(), ...reflected];
    const All = withAttributes(Box, Object.fromEntries(names.map((name) => [name, 'a'])), {
      role: roles.keys().join(' '),
    });

    await render(<template><All /></template>);

    assert.dom('[role~=doc-toc][role~=graphics-symbol][aria-owns]').exists();
    assert.deepEqual(warnings, []);
  });
});
