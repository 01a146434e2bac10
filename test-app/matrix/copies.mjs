// Two addons may each bring a copy of ours, and one of those may be an earlier release.

import assert from 'node:assert/strict';
import { cp, rm } from 'node:fs/promises';

import { buildEntry } from '../scripts/build.mjs';
import { RELEASES, writeRelease } from '../scripts/releases.mjs';
import { browse } from './browse.mjs';

const ALTERNATED = [
  'first b block',
  'later b block',
  'later b c block',
  'later c block',
  'later inner c block',
];

export async function testTwoCopies(t) {
  await rm('tmp/copies', { recursive: true, force: true });
  await cp('../dist', 'tmp/copies/twin', { recursive: true });
  for (const [name, commit] of Object.entries(RELEASES))
    await writeRelease(commit, `tmp/copies/${name}`);

  for (const mode of ['development', 'production']) {
    const dist = await buildEntry('two-copies', 'matrix/files/two-copies.gjs', { mode });
    const { page, url } = await browse(t, dist);
    await page.goto(url);

    for (const copies of [
      ['current', 'twin'],
      ...Object.keys(RELEASES).flatMap((name) => [
        ['current', name],
        [name, 'current'],
      ]),
    ]) {
      await t.test(`${copies.join(' inside ')}, in ${mode}`, async () => {
        for (const kind of ['Plain', 'Backed']) {
          assert.deepEqual(await page.evaluate((args) => window.meet(...args), [...copies, kind]), {
            seen: [
              'own: own inner outer caller',
              'outer: own inner outer caller',
              'outer: own outer caller',
              'inner: own caller',
            ],
            heard: ['inner', 'outer', 'caller'],
          });
        }

        assert.deepEqual(await page.evaluate((args) => window.fromJavaScript(...args), copies), [
          'own inner outer caller',
          'own inner outer',
        ]);
      });
    }

    // The first release has no objects that change in place.
    for (const other of ['twin', ...Object.keys(RELEASES).slice(1)]) {
      for (const order of [
        ['current', other],
        [other, 'current'],
      ]) {
        await t.test(
          `typed text and getters, with ${order.join(' inside ')}, in ${mode}`,
          async () => {
            for (const holder of order) {
              assert.deepEqual(
                await page.evaluate((args) => window.type(...args), [...order, holder]),
                ['typed', '1'],
              );
            }
          },
        );
      }
    }

    for (const other of ['twin', ...Object.keys(RELEASES)]) {
      for (const names of [
        ['current', other, 'current'],
        [other, 'current', other],
      ]) {
        await t.test(`withArguments, with ${names.join(' inside ')}, in ${mode}`, async () => {
          for (const kind of ['Plain', 'Backed']) {
            const alternate = (copies) =>
              page.evaluate((args) => window.alternate(...args), [copies, kind]);

            // Even by itself, the first release does not follow a name to a later object.
            const expected =
              names[0] === 'first' ? await alternate(['first', 'first', 'first']) : ALTERNATED;

            assert.deepEqual(await alternate(names), expected);
          }
        });
      }
    }

    // The earlier releases cannot merge, or not across copies.
    for (const other of ['twin', 'fourth', 'fifth']) {
      for (const names of [
        ['current', other, 'current'],
        [other, 'current', other],
      ]) {
        await t.test(`merging, with ${names.join(' inside ')}, in ${mode}`, async () => {
          assert.deepEqual(await page.evaluate((names) => window.mergeAcross(names), names), [
            'own inner caller',
            'own inner caller',
          ]);
        });
      }
    }

    for (const place of ['inside', 'outside']) {
      await t.test(
        `the third release’s merging ${place} this one’s object, in ${mode}`,
        async () => {
          assert.deepEqual(await page.evaluate((place) => window.mergeByThird(place), place), [
            'own ours caller',
            'own caller',
          ]);
        },
      );
    }

    for (const other of ['twin', ...Object.keys(RELEASES)]) {
      for (const place of ['inside', 'outside', 'inside a wrapper']) {
        await t.test(
          `locks, late modifiers and merging with ${other} ${place}, in ${mode}`,
          async () => {
            for (const kind of ['Plain', 'Backed']) {
              // A wrapper's own result has overwritten the target's write before any rule is known.
              const own = place === 'inside a wrapper' ? '' : 'own ';
              const { seen, heard } = await page.evaluate(
                (args) => window.merge(...args),
                [other, place, kind],
              );

              assert.deepEqual(heard, ['other', 'caller', 'late']);
              assert.equal(seen[0].replace('own ', own), `locked: ${own}other caller locked`);
              assert.equal(seen[1].replace('own ', own), `locked: ${own}changed caller locked`);
              assert.equal(seen[2], 'locked: own caller locked');
            }
          },
        );
      }
    }
  }
}
