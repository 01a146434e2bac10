// Follows docs/app.md, and then does what a colleague does who has only the app's repository.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';

import { expect } from '@playwright/test';
import { execa } from 'execa';

import { test } from '../../scripts/fixtures.mjs';
import { assertNode, HOME, setUpMachine, withTool } from './machine.mjs';
import { pageAsScript } from './script.mjs';
import { startRegistry } from './servers.mjs';

const [CLONE, APP, COPY] = ['ember-with-attributes', 'my-app', 'copy'].map((name) =>
  join(HOME, name),
);

export function testApp() {
  let registry;

  test.beforeAll(async () => {
    assertNode();
    registry = await startRegistry(['ember-with-attributes']);
    await setUpMachine(registry.url);
  });

  test.afterAll(() => registry?.stop());

  test('the page works, and so does the app when the clone is gone', async ({ page, visit }) => {
    const run = await withTool('npm@latest');
    await execa`git clone ${resolve('..')} ${CLONE}`;
    await run`bash -exc ${await pageAsScript('app')}`;

    await run({ cwd: APP })`bash -exc ${'git add --all; git commit --message vendor'}`;
    await run`git clone ${APP} ${COPY}`;
    for (const gone of [CLONE, APP, join(HOME, '.npm')]) await rm(gone, { recursive: true });

    await run({ cwd: COPY })`npm ci`;
    await run({ cwd: COPY })`npm run build`;
    await visit(join(COPY, 'dist'));
    await expect(page.getByRole('textbox', { name: 'Bio' })).toHaveAccessibleDescription(
      'Public. Too short.',
    );

    const installed = join(COPY, 'node_modules/ember-with-attributes');
    const links = (await readFile(join(installed, 'README.md'), 'utf8')).match(
      /(?<=\]\()(?!http)[^#)]+/g,
    );
    assert.deepEqual(
      links.filter((link) => !existsSync(join(installed, link))),
      [],
    );
  });
}
