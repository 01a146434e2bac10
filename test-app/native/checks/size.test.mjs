import assert from 'node:assert/strict';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';

import { insertions } from '../../../rfc/native/insertions.mjs';
import { buildEntry } from '../../scripts/build.mjs';
import { readModules } from '../link.mjs';
import { RFC } from './rfc.mjs';

/** The RFC gives a figure within 5% of `measured`, just before the words `unit`. */
function assertStated(t, measured, unit) {
  const stated = Number(RFC.match(new RegExp(`([\\d,]+) ${unit}`))?.[1].replace(',', ''));

  t.diagnostic(`${measured} ${unit}`);
  assert.ok(
    Math.abs(stated - measured) <= measured * 0.05,
    `The RFC says ${stated} ${unit}, but there are ${measured}.`,
  );
}

const isCode = (line) => /^\s*[^\s/*]/.test(line);

test('the RFC gives its size in lines', (t) => {
  const lines = [...readModules().values()].join('\n').split('\n');

  assertStated(t, lines.filter(isCode).length, 'lines of TypeScript');
  assertStated(t, Object.values(insertions).flat().length, 'insertions');
});

test('the RFC gives what it costs an app that never uses it', async (t) => {
  await mkdir('tmp', { recursive: true });
  await writeFile(
    'tmp/native-unused.js',
    `import Application from '@ember/application';
     window.kept = Application;`,
  );

  const bundles = [];

  for (const native of [false, true]) {
    const dist = await buildEntry('native-unused', 'tmp/native-unused.js', { native });
    bundles.push(await readFile(`${dist}/entry.js`, 'utf8'));
  }

  const [without, added] = bundles.map((code) => gzipSync(code, { level: 9 }).length);

  t.diagnostic(`the app alone: ${without} bytes`);
  assertStated(t, added - without, 'bytes');
  assert.ok(!bundles[1].includes('or falsy values'), 'production has the assertions');
});
