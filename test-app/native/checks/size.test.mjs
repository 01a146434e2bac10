import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';

import { insertions } from '../../../rfc/native/insertions.mjs';
import { build } from '../../scripts/build.mjs';
import { writeFiles } from '../../scripts/files.mjs';
import { test } from '../../scripts/fixtures.mjs';
import { readModules } from '../link.mjs';
import { RFC } from './rfc.mjs';

/** The RFC gives a figure within 5% of `measured`, just before the words `unit`. */
function assertStated(measured, unit) {
  const stated = Number(RFC.match(new RegExp(`([\\d,]+) ${unit}`))?.[1].replace(',', ''));

  console.log(`${measured} ${unit}`);
  assert.ok(
    Math.abs(stated - measured) <= measured * 0.05,
    `The RFC says ${stated} ${unit}, but there are ${measured}.`,
  );
}

const isCode = (line) => /^\s*[^\s/*]/.test(line);

test('the RFC gives its size in lines', () => {
  const lines = [...readModules().values()].join('\n').split('\n');

  assertStated(lines.filter(isCode).length, 'lines of TypeScript');
  assertStated(Object.values(insertions).flat().length, 'insertions');
});

test('the RFC gives what it costs an app that never uses it', async () => {
  const entry = 'tmp/native-unused.js';
  await writeFiles('.', {
    [entry]: `import Application from '@ember/application'; window.kept = Application;`,
  });

  const bundles = [];

  for (const native of [false, true]) {
    const dist = await build('native-unused', { entry, native });
    bundles.push(await readFile(`${dist}/entry.js`, 'utf8'));
  }

  const [without, added] = bundles.map((code) => gzipSync(code, { level: 9 }).length);

  console.log(`the app alone: ${without} bytes`);
  assertStated(added - without, 'bytes');
  assert.ok(!bundles[1].includes('or falsy values'), 'production has the assertions');
});
