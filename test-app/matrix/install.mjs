import assert from 'node:assert/strict';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

import { execa } from 'execa';

import { examplesIn } from '../scripts/doc-examples.mjs';
import { buildApp, createApp, tarball } from './apps.mjs';
import { browse } from './browse.mjs';
import { classicApp, viteApp } from './scenarios.mjs';

export async function testTarballInstall(t) {
  const file = await tarball();
  const run = execa({ preferLocal: true });

  await t.test('publint finds nothing', () => run`publint --strict ${file}`);
  await t.test(
    'the published types resolve',
    () =>
      run`attw ${file} --profile esm-only --entrypoints . template-registry helpers/with-attributes components/curried`,
  );
  await rendersTheReadme(t, `file:${file}`);
}

/** Installs the last commit, not the working tree. */
export async function testGitInstall(t) {
  const { stdout: commit } = await execa`git rev-parse HEAD`;
  await rendersTheReadme(t, `git+${pathToFileURL(resolve('..'))}#${commit}`);
}

export async function testOldEmber(t) {
  for (const version of ['3.24', '3.27']) {
    await t.test(`a build on Ember ${version} stops with one clear error`, async () => {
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

async function rendersTheReadme(t, addon) {
  const examples = await examplesIn('readme');
  const [hbs, gts] = ['hbs', 'gts'].map((lang) =>
    examples.find((example) => example.lang === lang),
  );
  const app = await createApp(viteApp('7.4'), { addon });

  const files = {
    'components/menu.hbs': hbs.source,
    'components/example.gts': gts.source,
    'templates/application.hbs':
      '<div id="hbs"><Menu as |menu|><menu.Item>Save</menu.Item></Menu></div><div id="gts"><Example /></div>',
  };

  await mkdir(join(app.root, 'app/templates'));
  for (const [path, text] of Object.entries(files))
    await writeFile(join(app.root, 'app', path), text);

  const { page, url } = await browse(t, await buildApp(app, { isStatic: true }));
  await page.goto(url);

  const squeeze = (html) => html.replace(/\s*([<>])\s*/g, '$1');
  assert.equal(squeeze(await page.innerHTML('#hbs')), squeeze(hbs.html));
  assert.equal(squeeze(await page.innerHTML('#gts')), squeeze(gts.html));
}
