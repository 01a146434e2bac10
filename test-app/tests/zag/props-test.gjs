import { htmlSafe } from '@ember/template';
import { find, render, settled, triggerEvent } from '@ember/test-helpers';
import { createMachine, mergeProps } from '@zag-js/core';
import { test } from 'qunit';

import Part from '../../app/components/part.gts';
import { Machine } from '../../app/zag.gts';
import { renderingModule, stateOf, update } from '../support/setup';

/** A machine whose one part has the props that it is given. */
const echo = {
  machine: createMachine({ initialState: () => 'idle', states: { idle: {} } }),
  connect: ({ prop }, normalize) => ({ getProps: () => normalize[prop('tag')](prop('given')) }),
};

const TAGS = {
  element: <template>
    <div ...attributes></div>
  </template>,
  input: <template><input aria-label="Field" ...attributes /></template>,
  select: <template>
    <select aria-label="Field" ...attributes><option>a</option><option>b</option></select>
  </template>,
};

async function spread(tag, given) {
  const state = stateOf({ tag, given });
  const caller = stateOf({ style: undefined });
  const Tag = TAGS[tag];

  await render(
    <template>
      <form>
        <Machine @zag={{echo}} @props={{state}} as |api|>
          <Part @as={{Tag}} @props={{(api.getProps)}} style={{caller.style}} />
        </Machine>
      </form>
    </template>,
  );

  return { element: find('form > *'), caller, change: (given) => update(state, { given }) };
}

renderingModule('The Zag recipe: props that were written for React', () => {
  test('names and values arrive as HTML means them', async function (assert) {
    const { element } = await spread('element', {
      className: 'a',
      tabIndex: -1,
      contentEditable: false,
      draggable: false,
      spellCheck: 'false',
      autoCorrect: 'off',
      hidden: false,
      title: null,
      'aria-expanded': false,
      'data-open': true,
      style: { minWidth: '2em', '--myGap': 0, top: undefined },
      children: 'text',
    });

    assert.deepEqual(Object.fromEntries([...element.attributes].map((a) => [a.name, a.value])), {
      class: 'a',
      tabindex: '-1',
      contenteditable: 'false',
      draggable: 'false',
      spellcheck: 'false',
      autocorrect: 'off',
      'aria-expanded': 'false',
      'data-open': 'true',
      style: 'min-width:2em;--myGap:0;',
    });
  });

  test('an empty string turns a boolean attribute on', async function (assert) {
    const { element } = await spread('input', { type: 'file', webkitdirectory: '' });

    assert.true(element.webkitdirectory);
  });

  test('listeners hear what React’s would', async function (assert) {
    const events = {
      onChange: 'input',
      onFocus: 'focusin',
      onBlurCapture: 'focusout',
      onDoubleClick: 'dblclick',
      onPointerDown: 'pointerdown',
    };
    const { element } = await spread(
      'input',
      Object.fromEntries(Object.keys(events).map((name) => [name, () => assert.step(name)])),
    );

    for (const type of Object.values(events)) await triggerEvent(element, type);
    assert.verifySteps(Object.keys(events));
  });

  test('a new style keeps the variables that Zag set directly, and no others', async function (assert) {
    const { element, change } = await spread('element', { id: 'a', style: { '--old': 1, top: 0 } });
    element.style.setProperty('--x', '5px');

    await change({ id: 'a', style: { left: 0 } });
    assert.deepEqual([...element.style], ['--x', 'left']);
    assert.strictEqual(element.style.getPropertyValue('--x'), '5px');
  });

  test('the caller’s style joins, and what the caller drops goes (chakra-ui/zag#552)', async function (assert) {
    const { element, caller, change } = await spread('element', { style: { top: 0 } });
    element.style.setProperty('--x', '5px');

    await update(caller, { style: htmlSafe('--tone: red; top: 9px') });
    await change({ style: 'top: 1px' });
    assert.strictEqual(element.style.cssText, 'top: 1px; --x: 5px; --tone: red;');

    await update(caller, { style: undefined });
    assert.strictEqual(element.style.cssText, 'top: 1px; --x: 5px;');
  });

  test('a reset does not empty a field that has only a value', async function (assert) {
    const { element, change } = await spread('input', { value: 'a' });
    await change({ value: 'b' });

    element.form.reset();
    assert.strictEqual(element.value, 'b');
  });

  test('a reset does not take away the files that the machine still has', async function (assert) {
    const { element } = await spread('input', { id: 'a', type: 'file', name: 'f' });
    const { form } = element;
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'a.txt'));
    element.files = transfer.files;

    form.reset();
    form.reset();
    await settled();
    assert.strictEqual(new FormData(form).get('f').name, 'a.txt');
  });

  test('a visible select that is given no value keeps the user’s choice', async function (assert) {
    const { element, change } = await spread('select', { defaultValue: undefined });
    element.value = 'b';

    await change({ defaultValue: undefined, title: 'new' });
    assert.strictEqual(element.value, 'b');
  });

  test('a machine can read and merge its own props, and another machine’s', async function (assert) {
    const nesting = {
      machine: echo.machine,
      connect: (service, normalize) => ({
        getOwnProps: () =>
          normalize.element({ id: service.scope.id, onClick: () => assert.step('inner') }),
        getJoinedProps(child) {
          const props = child.getOwnProps();
          const own = normalize.element({ title: props.id, onClick: () => assert.step('outer') });
          return mergeProps(own, props);
        },
      }),
    };
    const inner = { id: 'inner' };

    await render(
      <template>
        <Machine @zag={{nesting}} as |parent|>
          <Machine @zag={{nesting}} @props={{inner}} as |child|>
            <Part @props={{parent.getJoinedProps child}} />
          </Machine>
        </Machine>
      </template>,
    );
    assert.dom('#inner').hasAttribute('title', 'inner');

    await triggerEvent('#inner', 'click');
    assert.verifySteps(['inner', 'outer']);
  });

  test('a select with no id gets its value too', async function (assert) {
    const { element, change } = await spread('select', { defaultValue: 'b' });
    assert.strictEqual(element.value, 'b');

    await change({ defaultValue: 'a' });
    assert.strictEqual(element.value, 'a');
  });
});
