// Breaks Ember, and then the addon, to see that each break is noticed.

import assert from 'node:assert/strict';

import { build, buildEntry } from '../scripts/build.mjs';
import { runSuite } from '../scripts/testem.mjs';
import { browse } from './browse.mjs';
import { compareWithRelease } from './last-release.mjs';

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

const MUTANTS = {
  'a swapped precedence': [/const at = found < 0 \? list\.length : found/, 'const at = 0'],
  'a wrong precedence when keys change': [
    /each\.limit\?\.checkSize\(\);/,
    'this.writes = [...this.writes.filter((other) => other !== each), each];',
  ],
  'a needless rewrite when an object is replaced': [/this\.replacedAt <= since &&/, 'true ||'],
  'a needless rewrite when names change': [/isNewValue \|\| !isAlike/, 'true'],
  'a needless rewrite for an equal static write': [
    /differOnlyInAttribute\(old, next, element, read\);/,
    'false && $&',
  ],
  'a custom element that is predicted': [
    /const custom = customPropertyOf/,
    'const custom = !1 && customPropertyOf',
  ],
  'an update that is skipped after an equal static write': [
    /if \(isTrade\) dryRun/,
    'if (isTrade) !1 && dryRun',
  ],
  'a getter that is run to see whether it was set': [/this\.tags\?\.get\(key\)/, 'undefined'],
  'an object that is turned into text twice': [
    /typeof written === 'string' \? htmlSafe\(written\)/,
    "false ? ''",
  ],
  'a style that is cut at every semicolon': [
    /const ends = \[\.\.\.scratch\]/,
    'const ends = [...text.matchAll(/;/g)].map(({ index }) => `--cut-at-${index}`)',
  ],
  'a target that is re-created for a value': [
    /if \(!haveSameNames\(current, known\)\)/,
    'if (current !== known)',
  ],
  'a key that never comes': [
    /a\.size === b\.size && \[\.\.\.a\.keys\(\)\]\.every\(name => b\.has\(name\)\)/,
    'true',
  ],
  'a moved argument that is computed twice': [/\n {4}this\.tag = createTag\(\);/, ''],
  'a shorthand that is set only by its parts': [/\.\.\.asWritten\(text\)|\.\.\.shorthand,/, ''],
  'a style that is written again where it has not changed': [
    /if \(this\.isOurs\(name\) \|\| !isLeftToOthers/,
    'if (true',
  ],
  'a value from an object that has been replaced': [
    /untrack\(\(\) => valueForRef\(this\.object\)\)/,
    'this.lastObject',
  ],
  'a component that a context addon cannot see': [/isObject\(state\) &&/, 'false &&'],
  'a lock that the caller beats': [
    /(class LockedAttributesLayer[^}]*position = )'afterCaller'/,
    "$1'beforeCaller'",
  ],
  'an outer lock that beats an inner one': [
    /const at = found < 0/,
    "$& || layer.position === 'afterCaller'",
  ],
  'a merge that forgets what was overwritten': [/name in operations\.attributes/, 'false'],
  'an inner rule that beats an outer one': [/list of ruleLists/, '$&.toReversed()'],
  'merged tokens that repeat': [/new Set\((tokensOf\(parts)/, 'Array.from($1'],
  'a merge that loses presence': [/isPresent\(values, writes\) \? ''/, "false ? ''"],
  'a merge that binds literals': [/everyPart\(isStatic\w*, values, writes\)/, '!result'],
  'a merge that wipes others’ tokens': [
    /if \(others\.length\) setAttribute/,
    'if (false) setAttribute',
  ],
  'a merge that wipes others’ declarations': [/current === oldText/, 'true'],
  'a wrapper’s modifiers in the wrong order': [
    /modifiersAmong\(\[object\], helper\)/,
    '$&.toReversed()',
  ],
  'listeners that run before the caller’s': [
    /(class ListenersLayer[^}]*position = )'afterCaller'/,
    "$1'beforeCaller'",
  ],
  'a dropped teardown of the component': [
    /return target\.manager\[hook\]/,
    "return hook === 'getDestroyable' ? null : target.manager[hook]",
  ],
  'a dropped teardown of a modifier': [/if \(destroyable\) destroy\(destroyable\)/, ''],
  'an added modifier that outlives its element': [
    /associateDestroyableChild\(host, destroyable\)/,
    '',
  ],
};

/** Only the sweep has the properties for these. */
const SWEPT_MUTANTS = {
  'null for a leaving key': [/this\.replace\(null, update\)/, 'this.operation?.update(null)'],
  'null for a leaving key that no attribute holds': [
    /property, Reflect\.get\(fresh, property\)\)/,
    'property, null)',
  ],
  'a write when a key that held nothing leaves': [
    /return !isNullish\(last\?\.value\)/,
    'return !!last',
  ],
};

/** Attributes that come together are added from last to first. */
const REORDERED = [
  /this\.bindings\.forEach\(\(binding, at\)/,
  '[...this.bindings.entries()].reverse().forEach(([at, binding])',
];

const ADDON = '^(?!.*node_modules).*/dist/';

const rewriteOf = (file, [from, to]) => ({ file, from: from.source, to });

export async function testChangedEmber(t) {
  /** What a template-only and a classic target each come to. */
  async function outcomes(t, rewrites) {
    const { page, url } = await browse(
      t,
      await buildEntry('changed-ember', 'matrix/files/changed-ember.js', { rewrites }),
    );

    async function outcome(search) {
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      const failure = page.waitForEvent('pageerror');

      await page.goto(url + search);
      await Promise.any([failure, page.locator('p').waitFor()]);
      const html = await page.evaluate(() => {
        const p = document.querySelector('p');
        p?.dispatchEvent(new Event('focusin'));
        return (p?.outerHTML ?? '') + (window.openScopes ? ', in an open scope' : '');
      });
      return html + (errors[0] ?? '');
    }

    return {
      plain: await outcome(''),
      classic: await outcome('?classic'),
      renewing: [await outcome('?arguments'), await outcome('?arguments&classic')],
    };
  }

  const ALL_RENDERED = { plain: RENDERED, classic: RENDERED, renewing: [RENDERED, RENDERED] };

  await t.test('an unchanged Ember renders the attribute', async (t) => {
    assert.deepEqual(await outcomes(t, []), ALL_RENDERED);
  });

  for (const [name, changes] of Object.entries(PROPOSED_CHANGES)) {
    await t.test(`${name}: it renders as before`, async (t) => {
      const rewrites = changes.map((change) => rewriteOf('/ember-source/', change));
      assert.deepEqual(await outcomes(t, rewrites), ALL_RENDERED);
    });
  }

  for (const [name, change] of Object.entries(EMBER_CHANGES)) {
    await t.test(`${name}: one clear error and no element, in production`, async (t) => {
      const { plain, classic, renewing } = await outcomes(t, [rewriteOf('/ember-source/', change)]);

      for (const each of [classic, ...renewing]) assert.match(each, REFUSED);
      if (HARMLESS_IF_TEMPLATE_ONLY.includes(name)) assert.equal(plain, RENDERED);
      else assert.match(plain, REFUSED);
    });
  }

  for (const [name, change] of Object.entries(ARGUMENT_CHANGES)) {
    await t.test(`${name}: withArguments gives one clear error and no element`, async (t) => {
      const { plain, renewing } = await outcomes(t, [rewriteOf('/ember-source/', change)]);

      assert.equal(plain, RENDERED);
      for (const each of renewing) assert.match(each, REFUSED);
    });
  }

  await t.test(
    'prepareArgs is called only once: the second invocation gives the error',
    async (t) => {
      const once = [
        /preparedArgs = manager\.prepareArgs\(state, args\)/,
        'preparedArgs = (globalThis.calls = (globalThis.calls ?? 0) + 1) > 1 ? null : manager.prepareArgs(state, args)',
      ];
      const twice = { file: 'changed-ember\\.js$', from: '<Y>em</Y>', to: '$&$&' };
      const { plain, classic } = await outcomes(t, [rewriteOf('/ember-source/', once), twice]);

      for (const each of [plain, classic])
        assert.match(each, /^<p .*<\/p>ember-with-attributes does not/);
    },
  );
}

export async function testMutants(t) {
  function buildMutant(change) {
    const env = { REWRITES: JSON.stringify([rewriteOf(ADDON, change)]) };
    return build('mutant', { mode: 'development', env });
  }

  /** Each round has 100 cases of every kind. It gives up after 2,400. */
  async function isCaught(dist, seed = 1) {
    const results = await runSuite(dist, {
      query: `filter=Generated&cases=800&seed=${seed}&shrink=false`,
    });
    if (results.some(({ error }) => /^Step \d+ differs/.test(error?.message))) return true;
    return seed < 17 && isCaught(dist, seed + 8);
  }

  for (const [name, change] of Object.entries(MUTANTS)) {
    await t.test(`the generated comparisons catch ${name}`, async () => {
      assert.ok(await isCaught(await buildMutant(change)));
    });
  }

  await t.test('the comparison with a release catches a change that no rule forbids', async () => {
    const results = await compareWithRelease([rewriteOf(ADDON, REORDERED)]);
    const messages = results.map(({ error }) => error?.message);

    assert.ok(messages.some((text) => /^The release got this right.* in exactDom/.test(text)));
  });

  for (const [name, change] of Object.entries(SWEPT_MUTANTS)) {
    await t.test(`the sweep catches ${name}`, async () => {
      const results = await runSuite(await buildMutant(change), {
        query: 'filter=/^Sweep: (audio|details|textarea)/',
      });
      assert.ok(results.some(({ error }) => / → .*, not /.test(error?.actual)));
    });
  }
}
