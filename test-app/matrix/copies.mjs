// Two addons may each bring a copy of ours, and one of those may be an earlier release.

import assert from 'node:assert/strict';
import { cp, rm } from 'node:fs/promises';

import { build } from '../scripts/build.mjs';
import { test } from '../scripts/fixtures.mjs';
import { RELEASES, writeRelease } from '../scripts/releases.mjs';

const OTHERS = ['twin', ...Object.keys(RELEASES)];
const KINDS = ['Plain', 'Backed'];

const ALTERNATED = ['first b', 'later b', 'later b c', 'later c', 'later inner c'].map(
  (text) => `${text} block`,
);

export function testTwoCopies() {
  test.beforeAll(async () => {
    await rm('tmp/copies', { recursive: true, force: true });
    await cp('../dist', 'tmp/copies/twin', { recursive: true });
    for (const name in RELEASES) await writeRelease(RELEASES[name], `tmp/copies/${name}`);
  });

  for (const mode of ['development', 'production']) {
    test.describe(`in ${mode}`, () => {
      test.beforeEach(async ({ visit }) => {
        await visit(await build('two-copies', { entry: 'matrix/files/two-copies.gjs', mode }));
      });

      for (const other of OTHERS) {
        testNesting('current', other);
        testNesting(other, 'current');
        testMerging(other);
      }

      test('the third release’s merging, inside and outside this one’s object', async ({
        call,
      }) => {
        for (const place of ['inside', 'outside']) {
          assert.deepEqual(await call('mergeByThird', place), ['own ours caller', 'own caller']);
        }
      });
    });
  }
}

function testNesting(inner, outer) {
  const pair = [inner, outer];
  const three = [inner, outer, inner];

  test(`${inner} inside ${outer}`, async ({ call }) => {
    for (const kind of KINDS) {
      assert.deepEqual(await call('meet', ...pair, kind), {
        seen: [
          'own: own inner outer caller',
          'outer: own inner outer caller',
          'outer: own outer caller',
          'inner: own caller',
        ],
        heard: ['inner', 'outer', 'caller'],
      });
    }

    assert.deepEqual(await call('fromJavaScript', ...pair), [
      'own inner outer caller',
      'own inner outer',
    ]);

    // The first release has no objects that change in place.
    for (const holder of pair.includes('first') ? [] : pair) {
      assert.deepEqual(await call('type', ...pair, holder), ['typed', '1']);
    }
  });

  test(`${three.join(' inside ')}, with changing arguments`, async ({ call }) => {
    for (const kind of KINDS) {
      // Even by itself, the first release does not follow a name to a later object.
      const expected =
        inner === 'first' ? await call('alternate', [inner, inner, inner], kind) : ALTERNATED;
      assert.deepEqual(await call('alternate', three, kind), expected);
    }

    // The earlier releases cannot merge, or not across copies.
    if (pair.some((name) => ['first', 'second', 'third'].includes(name))) return;
    assert.deepEqual(await call('mergeAcross', three), ['own inner caller', 'own inner caller']);
  });
}

function testMerging(other) {
  for (const place of ['inside', 'outside', 'inside a wrapper']) {
    test(`locks, late modifiers and merging with ${other} ${place}`, async ({ call }) => {
      for (const kind of KINDS) {
        // A wrapper's own result has overwritten the target's write before any rule is known.
        const own = place === 'inside a wrapper' ? '' : 'own ';
        const { seen, heard } = await call('merge', other, place, kind);

        assert.deepEqual(heard, ['other', 'caller', 'late']);
        assert.equal(seen[0].replace('own ', own), `locked: ${own}other caller locked`);
        assert.equal(seen[1].replace('own ', own), `locked: ${own}changed caller locked`);
        assert.equal(seen[2], 'locked: own caller locked');
      }
    });
  }
}
