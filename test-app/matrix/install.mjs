import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

import { execa } from 'execa';

import { examplesIn } from '../scripts/doc-examples.mjs';
import { writeFiles } from '../scripts/files.mjs';
import { test } from '../scripts/fixtures.mjs';
import { buildApp, createApp, tarball } from './apps.mjs';
import { classicApp, viteApp } from './scenarios.mjs';

export function testTarballInstall() {
  const run = execa({ preferLocal: true });
  const entrypoints = [
    '.',
    'template-registry',
    'test-support',
    'helpers/with-attributes',
    'components/curried',
  ];

  test('publint finds nothing', async () => run`publint --strict ${await tarball()}`);
  test('the published types resolve', async () =>
    run`attw ${await tarball()} --profile esm-only --entrypoints ${entrypoints}`);
  testReadme(async () => `file:${await tarball()}`);
}

/** Installs the last commit, not the working tree. */
export function testGitInstall() {
  testReadme(
    async () => `git+${pathToFileURL(resolve('..'))}#${(await execa`git rev-parse HEAD`).stdout}`,
  );
}

export function testOldEmber() {
  for (const version of ['3.24', '3.27']) {
    test(`a build on Ember ${version} stops with one clear error`, async () => {
      // ember-template-imports would refuse Ember 3.24 first.
      const app = await createApp(classicApp(version, { 'ember-template-imports': undefined }));

      await assert.rejects(buildApp(app), ({ message }) =>
        message.includes(
          `ember-with-attributes needs Ember 3.28 or later, but this app has ember-source ${app.version}.`,
        ),
      );
    });
  }
}

function testReadme(addon) {
  test('the README’s examples render', async ({ page, visit }) => {
    const examples = await examplesIn('readme');
    const [hbs, gts] = ['hbs', 'gts'].map((lang) =>
      examples.find((example) => example.lang === lang),
    );
    const app = await createApp(viteApp('7.4'), { addon: await addon() });

    await writeFiles(join(app.root, 'app'), {
      'components/menu.hbs': hbs.source,
      'components/example.gts': gts.source,
      'templates/application.hbs':
        '<div id="hbs"><Menu as |menu|><menu.Item>Save</menu.Item></Menu></div><div id="gts"><Example /></div>',
    });
    await visit(await buildApp(app, { isStatic: true }));

    const squeeze = (html) => html.replace(/\s*([<>])\s*/g, '$1');
    assert.equal(squeeze(await page.innerHTML('#hbs')), squeeze(hbs.html));
    assert.equal(squeeze(await page.innerHTML('#gts')), squeeze(gts.html));
  });
}
