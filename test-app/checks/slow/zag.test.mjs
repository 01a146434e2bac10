// What the Zag recipe promises outside a browser. The rest is in tests/zag and the demo's tests.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';

import { execa } from 'execa';

import { build } from '../../scripts/build.mjs';
import { test } from '../../scripts/fixtures.mjs';

test('it imports only Ember, ember-modifier and Zag', async () => {
  const source = await readFile('app/zag.gts', 'utf8');
  const origins = source.match(/(?<=(from|import) ')[^/']+/g);

  assert.deepEqual(new Set(origins), new Set(['@ember', '@glimmer', '@zag-js', 'ember-modifier']));
});

test('its types follow the machine', async () => {
  await execa({ preferLocal: true })`ember-tsc --project checks/slow/zag`;
});

test.describe('on a server', () => {
  let elements, log;

  test.beforeAll(async () => {
    const folder = await build('zag-server', {
      entry: 'checks/slow/zag/server.gjs',
      mode: 'development',
    });
    const { stdout } = await execa('node', ['--input-type=module'], {
      inputFile: `${folder}/entry.js`,
      timeout: 60_000,
    });
    ({ elements, log } = JSON.parse(stdout.split('\n').at(-1)));
  });

  test('it neither starts nor stops a machine', () => assert.deepEqual(log, ['connect']));

  test('the HTML has the form’s values', () => {
    const named = (name) => elements.find((element) => element.name === name);
    const selected = elements.filter((element) => 'selected' in element).map(({ value }) => value);

    assert.equal(named('sweetness').value, '20');
    assert.equal(named('ice').checked, '');
    assert.equal(named('extras').multiple, '');
    assert.deepEqual(selected, ['Pear', 'Honey', 'Mint']);
  });

  test('the HTML has the parts’ attributes', () => {
    const thumb = elements.find(({ role }) => role === 'slider');
    const label = elements.find(({ id }) => id === thumb['aria-labelledby']);

    assert.equal(label.tag, 'LABEL');
    assert.equal(thumb['aria-valuenow'], '20');
    assert.equal(thumb.draggable, 'false');
    assert.match(thumb.style, /position:absolute/);
  });
});
