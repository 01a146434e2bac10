import { setComponentTemplate } from '@ember/component';
import { helper } from '@ember/component/helper';
import templateOnly from '@ember/component/template-only';
import Engine from '@ember/engine';
import { hash } from '@ember/helper';
import { precompileTemplate } from '@ember/template-compilation';
import { withAttributes } from 'ember-with-attributes';
import { test } from 'qunit';

import { resolverFor, setupApps } from '../support/apps';
import { renderingModule } from '../support/setup';

renderingModule('Polyfill: a result from JavaScript that a host hands to an engine', (hooks) => {
  const boot = setupApps(hooks);
  const loose = (template) => setComponentTemplate(template, templateOnly());
  const place = (name) => ({ 'helper:place-name': helper(() => name) });

  class Guest extends Engine {
    Resolver = resolverFor({
      ...place('engine'),
      'template:application': precompileTemplate('<@model.X />'),
    });
  }

  const Mount = loose(precompileTemplate('{{mount "guest" model=@model}}'));
  const Result = withAttributes(loose(precompileTemplate('<p ...attributes>{{place-name}}</p>')));

  async function placeIn(Root) {
    const { element } = await boot(Root, { modules: { ...place('host'), 'engine:guest': Guest } });
    return element.textContent.trim();
  }

  test('resolves names in the host, if a helper has curried it there', async function (assert) {
    const Root = <template><Mount @model={{hash X=(withAttributes Result)}} /></template>;

    assert.strictEqual(await placeIn(Root), 'host');
  });

  // A documented limit. Ember asks only the innermost curried value for its owner.
  test('resolves names in the engine, if only (component) has curried it', async function (assert) {
    const Root = <template><Mount @model={{hash X=(component Result)}} /></template>;

    assert.strictEqual(await placeIn(Root), 'engine');
  });

  test('resolves names in the engine, if nobody has curried it', async function (assert) {
    const Root = <template><Mount @model={{hash X=Result}} /></template>;

    assert.strictEqual(await placeIn(Root), 'engine');
  });
});
