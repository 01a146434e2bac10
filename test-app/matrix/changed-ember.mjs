// Changes Ember, to see that the addon either works or gives its one clear error.

import assert from 'node:assert/strict';

import { build } from '../scripts/build.mjs';
import { test as base } from '../scripts/fixtures.mjs';

const RENDERED = '<p class="own" title="kept" data-heard="modifier handler listener">item</p>';
const REFUSED = /^ember-with-attributes does not support the internals of Ember 7\.4\.\d/;

/** Every opcode above the machine's own, from one number on, moves down into a gap. */
const renumbered = (numbers) => [new RegExp(`(const VM_\\w+_OP = (?:${numbers}));`), '$1 - 1;'];

const EMBER_CHANGES = {
  'the attrs block is renamed': [/\.with\('attrs'/, ".with('attributes'"],
  'the blocks are copied before prepareArgs': [
    /blocks = args\.blocks\.values/,
    'blocks = [...args.blocks.values]',
  ],
  'prepareArgs is not called': [
    /preparedArgs = manager\.prepareArgs\(state, args\)/,
    'preparedArgs = null',
  ],
  'a curried value stores its contents differently': [
    /\[RESOLVED\] = resolved/,
    '[RESOLVED] = !!resolved',
  ],
  'a curried value holds something that we do not know': [
    /this\[INNER\] = inner;/,
    '$& this[Symbol.for("more")] = args?.positional;',
  ],
  'the renderer hides its resolver': [/\b_context\b/, '_compilation'],

  'the opcodes from 33 on are renumbered': renumbered('3[3-9]|[4-9]\\d|1\\d\\d'),
  'the jumps are renumbered': renumbered('6[5-8]'),
  'the opcodes from 85 to 92 are renumbered': renumbered('8[5-9]|9[0-2]'),
  'the opcodes from 95 on are renumbered': renumbered('9[5-9]|1\\d\\d'),
  'two opcodes trade numbers': [/(const VM_\w+_OP = )(88|90);/, '$1 178 - $2;'],

  'the operations rename their attributes': [
    /(this\.|\n {2})attributes\b(?=\[|\)|;| = dict)/,
    '$1deferred',
  ],
  'the operations rename their classes': [/(this\.|\n {2})classes\b/, '$1classList'],
  'the operations rename their modifiers': [/(this\.|\n {2})modifiers\b/, '$1instances'],
  'a deferred write changes its fields': [/value,(?=\s+namespace\s+\})/, 'text: value,'],
};

/** Only `withArguments` with an object that can change uses these. */
const ARGUMENT_CHANGES = {
  'the arguments rename clear': [
    /(args\.|\n {2})clear\(\)(?=;| \{\s+let \{\s+stack,\s+length)/,
    '$1reset()',
  ],
  'the arguments do not pop their blocks': [
    /stack\.pop\(length\);/,
    'stack.pop(length - this.blocks.length * 3);',
  ],
  'the arguments rename setup': [
    /(args\.|\n {2})setup\((?=(vm\.)?stack, (names|\[))/,
    '$1prepare(',
  ],
  'setup takes its names in another order': [
    /(args\.setup|\n {2}setup)\(((?:vm\.)?stack), (names), (blockNames|\[\]),/,
    '$1($2, $4, $3,',
  ],
  'the blocks get a stack with no push': [
    /this\.stack = stack;(?=\s+this\.names = names;)/,
    'this.stack = Object.assign(Object.create(stack), { push: undefined });',
  ],
};

/** Changes that the addon must work with. Those with a number have been proposed for Ember. */
const PROPOSED_CHANGES = {
  'the Inspector asks for no custom nodes': [[/getDebugCustomRenderTree/, 'getDebugNodes']],
  'an environment has no isInteractive (emberjs/ember.js#21348)': [
    [/\bisInteractive\b/, 'isInBrowser'],
  ],
  // Each component opens a scope, which its layout closes. The page shows how many are left open.
  'a component opens a scope for contexts (emberjs/ember.js#21450)': [
    [
      /add\(VM_CREATE_COMPONENT_OP, \(vm, \{[^}]*\}\) => \{/,
      '$& globalThis.openScopes = (globalThis.openScopes ?? 0) + 1;',
    ],
    [/add\(VM_DID_RENDER_LAYOUT_OP, \(vm, \{[^}]*\}\) => \{/, '$& globalThis.openScopes--;'],
  ],
};

/** Without `withArguments`, a template-only target never has its arguments pushed again. */
const HARMLESS_IF_TEMPLATE_ONLY = ['the blocks are copied before prepareArgs'];

const inEmber = ([from, to]) => ({ file: '/ember-source/', from, to });

const test = base.extend({
  /** What a template-only and a classic target each come to, without `withArguments` and with it. */
  outcomes: ({ page, visit }, use) =>
    use(async (...rewrites) => {
      const dist = await build('changed-ember', {
        entry: 'matrix/files/changed-ember.js',
        rewrites,
      });
      const outcomes = [];

      for (const query of ['', '?classic', '?arguments', '?arguments&classic']) {
        const errors = [];
        page.on('pageerror', (error) => errors.push(error.message));
        const failure = page.waitForEvent('pageerror');

        await Promise.any([failure, visit(dist, query).then(() => page.waitForSelector('p'))]);
        outcomes.push((await page.evaluate(describePage)) + (errors[0] ?? ''));
      }

      return outcomes;
    }),
});

function describePage() {
  const p = document.querySelector('p');
  p?.dispatchEvent(new Event('focusin'));
  return (p?.outerHTML ?? '') + (window.openScopes ? ', in an open scope' : '');
}

export function testChangedEmber() {
  for (const [name, changes] of Object.entries({ 'nothing changes': [], ...PROPOSED_CHANGES })) {
    test(`${name}: it renders as before`, async ({ outcomes }) => {
      assert.deepEqual(await outcomes(...changes.map(inEmber)), Array(4).fill(RENDERED));
    });
  }

  for (const [name, change] of Object.entries(EMBER_CHANGES)) {
    test(`${name}: one clear error and no element, in production`, async ({ outcomes }) => {
      const [plain, ...others] = await outcomes(inEmber(change));

      for (const each of others) assert.match(each, REFUSED);
      if (HARMLESS_IF_TEMPLATE_ONLY.includes(name)) assert.equal(plain, RENDERED);
      else assert.match(plain, REFUSED);
    });
  }

  for (const [name, change] of Object.entries(ARGUMENT_CHANGES)) {
    test(`${name}: withArguments gives one clear error and no element`, async ({ outcomes }) => {
      const [plain, , ...renewing] = await outcomes(inEmber(change));

      assert.equal(plain, RENDERED);
      for (const each of renewing) assert.match(each, REFUSED);
    });
  }

  test('prepareArgs is called only once: a second invocation gives the error', async ({
    outcomes,
  }) => {
    const once = [
      'manager.prepareArgs(state, args)',
      'window.done ? null : ((window.done = true), $&)',
    ];
    const twice = { file: 'changed-ember.js', from: '<Y>em</Y>', to: '$&$&' };
    const [plain, classic] = await outcomes(inEmber(once), twice);

    for (const each of [plain, classic])
      assert.match(each, /^<p .*<\/p>ember-with-attributes does/);
  });
}
