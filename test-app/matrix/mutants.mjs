// Breaks the addon, to see that each break is noticed.

import assert from 'node:assert/strict';
import { resolve } from 'node:path';

import { test } from '../scripts/fixtures.mjs';
import { buildSuite, runGenerated, runSuite } from '../scripts/qunit.mjs';
import { compareWithRelease } from './suites.mjs';

/** For each file of addon/-private: what a mutant does, a text of the source, and its replacement. */
const GENERATED = {
  'vm/core/layers': [
    ['a swapped precedence', 'found < 0 ? list.length : found', '0'],
    [
      'an outer lock that beats an inner one',
      'found < 0',
      "$& || layer.position === 'afterCaller'",
    ],
  ],
  'vm/attributes/takeover': [
    [
      'a wrong precedence when keys change',
      'each.limit?.checkSize()',
      'this.writes = [...this.writes.filter((other) => other !== each), each]',
    ],
  ],
  'vm/attributes/binding': [
    ['a needless rewrite when names change', 'else if (!haveSameValue(last, next))', 'else'],
    ['a custom element that is predicted', 'customPropertyOf(element, name)', 'undefined'],
  ],
  'vm/attributes/fresh-render': [
    ['a needless rewrite for an equal static write', 'old !== null && isTrade(', 'false && $&'],
    ['an update that is skipped after an equal static write', 'dryRun(', 'false && $&'],
  ],
  'vm/attributes/snapshot': [['a second toString', "typeof written === 'string'", 'false']],
  'vm/attributes/add': [['a merge that loses a write', 'name in operations.attributes', 'false']],
  'vm/attributes/winners': [['an inner rule that wins', 'list of ruleLists', '$&.toReversed()']],
  'vm/component/stand-in-manager': [
    ['a component that a context addon cannot see', 'isObject(state) &&', 'false &&'],
    ['a dropped teardown of the component', "forward('getDestroyable')", '() => null'],
  ],
  'vm/modifiers/modifier-list': [
    ['a dropped teardown of a modifier', 'destroy(destroyable)', 'void 0'],
    [
      'a modifier that outlives its element',
      'associateDestroyableChild(host, destroyable)',
      'void 0',
    ],
  ],
  'vm/tracking/signal': [['a moved argument that is read twice', 'this.tag = createTag()', '']],
  'objects/spread': [
    ['a needless rewrite when an object is replaced', 'this.replacedAt <= since &&', 'true ||'],
    ['a getter that is run to see whether it was set', 'this.tags?.get(key)', 'undefined'],
    ['a value of a replaced object', 'untrack(() => valueForRef(this.object))', 'this.lastObject'],
  ],
  'objects/object-arguments': [
    ['a target that is re-created for a value', 'return hasSameNames', 'return false'],
    ['a key that never comes', 'return hasSameNames', 'return true'],
  ],
  'merging/declarations': [
    [
      'a style that is cut at every semicolon',
      'const ends = [...scratch]',
      'const ends = [...text.matchAll(/;/g)].map(({ index }) => `--cut-at-${index}`)',
    ],
    [
      'a shorthand that is set only by its parts',
      '[...settings, ...asWritten(text, priority, scratch)]',
      'settings.slice(shorthand.length)',
    ],
    ['a number that is rounded', '...asWritten(text, priority, scratch)', ''],
  ],
  'merging/style': [['a merge that wipes others’ declarations', 'current === oldText', 'true']],
  'merging/style-change': [
    ['a write that replaces what others set', 'if (value &&', 'if (false &&'],
  ],
  'merging/tokens': [['a merge that wipes others’ tokens', 'others.length === 0', 'true']],
  'merging/rules': [
    ['merged tokens that repeat', 'new Set(', 'Array.from('],
    ['a merge that loses presence', 'isPresent(values, writes)', 'false'],
    ['a merge that binds literals', 'everyPart(isStaticWrite, values, writes)', '!result'],
  ],
  'layers/locked-attributes': [['a lock that the caller beats', 'afterCaller', 'beforeCaller']],
  'layers/listeners': [
    ['a wrapper’s modifiers in reverse', 'modifiersAmong([object], helper)', '$&.toReversed()'],
    ['listeners that run before the caller’s', 'afterCaller', 'beforeCaller'],
  ],
};

/** Only the sweep has the properties for these. */
const SWEPT = {
  'vm/attributes/binding': [
    ['null for a leaving key', 'this.replace(null, update)', 'this.operation?.update(null)'],
    [
      'a write when a key that held nothing leaves',
      'return hasValue(last)',
      'return last !== null',
    ],
  ],
  'vm/attributes/fresh-render': [
    ['null for a property that no attribute holds', 'Reflect.get(fresh, property)', 'null'],
  ],
};

/** No rule forbids this one. */
const BESIDE_A_RELEASE = {
  'vm/attributes/takeover': [
    [
      'attributes that come in reverse',
      'this.bindings.forEach((binding, at)',
      '[...this.bindings.entries()].reverse().forEach(([at, binding])',
    ],
  ],
};

/** Each round has 100 cases of every kind. It gives up after 2,400. */
async function isCaughtByGenerated(options) {
  for (const seed of [1, 9, 17]) {
    const results = await runGenerated({ cases: 800, seed, shrink: false, bail: true }, options);
    if (results.some(({ error }) => /^Step \d+ differs/.test(error?.message))) return true;
  }

  return false;
}

async function isCaughtBySweep(options) {
  const dist = await buildSuite({ file: 'sweep/sweep-test.js', ...options });
  const results = await runSuite(dist, { filter: '/^Sweep: (audio|details|textarea)/' });
  return results.some(({ error }) => / → .*, not /.test(error?.actual));
}

async function isCaughtBesideRelease(options) {
  const results = await compareWithRelease(options);
  return results.some(({ error }) =>
    /^The release got this right.* in exactDom/.test(error?.message),
  );
}

const mutantsOf = (byFile, isCaught) =>
  Object.entries(byFile).flatMap(([path, mutants]) =>
    mutants.map(([name, from, to]) => ({
      name,
      file: `addon/-private/${path}.ts`,
      from,
      to,
      isCaught,
    })),
  );

export const MUTANTS = [
  ...mutantsOf(GENERATED, isCaughtByGenerated),
  ...mutantsOf(SWEPT, isCaughtBySweep),
  ...mutantsOf(BESIDE_A_RELEASE, isCaughtBesideRelease),
];

export function testMutants() {
  for (const { name, isCaught, ...rewrite } of MUTANTS) {
    test(`${name} is caught`, async () => {
      assert.ok(await isCaught({ addon: resolve('../addon'), rewrites: [rewrite] }));
    });
  }
}
