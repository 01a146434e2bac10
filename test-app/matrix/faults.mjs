// Breaks Ember, and then the addon, to see that each break is noticed.

import assert from 'node:assert/strict';

import { build, buildEntry } from '../scripts/build.mjs';
import { runSuite } from '../scripts/testem.mjs';
import { buildApp, createApp } from './apps.mjs';
import { browse } from './browse.mjs';
import { classicApp } from './scenarios.mjs';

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
  'a compilable renames its statements': [/\bstatements\b/, 'sexps'],
  'the renderer hides its resolver': [/\b_context\b/, '_compilation'],
};

const MUTANTS = {
  'a swapped precedence': [/values: \[attrs, block\]/, 'values: [block, attrs]'],
  'a dropped teardown of the component': [/forward\('getDestroyable'\)/, '() => null'],
  'a dropped teardown of a modifier': [/dirtyTag\(cell\.tag\)/, 'cell.value && $&'],
};

const rewriteOf = (file, [from, to]) => ({ file, from: from.source, to });

export async function testChangedEmber(t) {
  async function outcome(t, rewrites) {
    const { page, url } = await browse(
      t,
      await buildEntry('changed-ember', 'matrix/files/changed-ember.js', { rewrites }),
    );
    const failure = page.waitForEvent('pageerror').then((error) => error.message);

    await page.goto(url);
    return Promise.race([failure, page.locator('p').evaluate((item) => item.outerHTML)]);
  }

  await t.test('an unchanged Ember renders the attribute', async (t) => {
    assert.equal(await outcome(t, []), '<p title="kept">item</p>');
  });

  for (const [name, change] of Object.entries(EMBER_CHANGES)) {
    await t.test(`${name}: one clear error, in production`, async (t) => {
      assert.match(
        await outcome(t, [rewriteOf('/ember-source/', change)]),
        /supports Ember 3\.28-5\.5 and 5\.12-7\.4.* Ember 7\.4\.\d/,
      );
    });
  }
}

export async function testUnsupportedEmber() {
  const app = await createApp(classicApp('5.8'), { copy: ['tests/conformance', 'tests/support'] });
  const results = await runSuite(await buildApp(app), { query: 'filter=Rule%201:' });

  assert.ok(
    results.some(({ error }) =>
      /supports Ember .* not the internals of Ember 5\.8/.test(error?.message),
    ),
  );
}

export async function testMutants(t) {
  for (const [name, change] of Object.entries(MUTANTS)) {
    await t.test(`the generated comparisons catch ${name}`, async () => {
      const env = { REWRITES: JSON.stringify([rewriteOf('^(?!.*node_modules).*/dist/', change)]) };
      const results = await runSuite(await build('mutant', { mode: 'development', env }), {
        query: 'filter=Generated',
      });

      assert.ok(results.some(({ error }) => /^Step \d+ differs/.test(error?.message)));
    });
  }
}
