import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { test } from '../scripts/fixtures.mjs';
import { buildApp, createApp } from './apps.mjs';
import { classicApp } from './scenarios.mjs';

const TEXT = '"><script>alert(1)</script> & more';
const ESCAPED = '&quot;><script>alert(1)</script> &amp; more';

const PACKAGES = {
  'ember-cli-fastboot': '^4.1.5',
  // FastBoot's own initializers log errors, and rehydrate.
  'ember-load-initializers': '^2.1.2',
  fastboot: '^4.1.5',
};

export function testFastBoot() {
  const modifierCalls = [];
  const errors = [];
  const quietConsole = { ...console, warn() {}, error: (...parts) => errors.push(parts.join()) };
  let distPath, server;

  test.beforeAll(async () => {
    const scenario = { ...classicApp('6.12', PACKAGES), folder: 'fastboot' };
    const app = await createApp(scenario, { overlay: 'fastboot' });
    distPath = await buildApp(app);

    process.env.EXPERIMENTAL_RENDER_MODE_SERIALIZE = 'true';
    const FastBoot = createRequire(join(app.root, 'package.json'))('fastboot');
    const buildSandboxGlobals = (globals) => ({ ...globals, modifierCalls, console: quietConsole });
    server = new FastBoot({ distPath, buildSandboxGlobals });
  });

  const pathFor = (query) => `/?${new URLSearchParams(query)}`;
  const request = async (query) => (await server.visit(pathFor(query))).html();
  const itemsIn = (html) => html.match(/<li (?:[^">]|"[^"]*")*>/g);
  const expected = (title) =>
    ['helper', 'bare', 'curried', 'javascript'].map(
      (name) => `<li class="${name}" title="${title}">`,
    );

  test('each request gets its own attributes, escaped, and runs no modifier', async () => {
    assert.deepEqual(itemsIn(await request({ title: TEXT })), expected(ESCAPED));

    const pages = await Promise.all(['a', 'b', 'c'].map((title) => request({ title })));
    assert.deepEqual(pages.map(itemsIn), ['a', 'b', 'c'].map(expected));
    assert.deepEqual(modifierCalls, []);
  });

  test('locks and merging hold, also when keys change on the server', async () => {
    const [tag] = (await request({ late: true })).match(/<p [^>]*>/);

    assert.deepEqual(tag.match(/[\w-]+="[^"]*"/g).sort(), [
      'class="ember-view note"',
      'data-ids="caller late"',
      'id="locked"',
      'lang="caller"',
      'title="late"',
    ]);
  });

  test('a merged class and style keep what a script has added', async () => {
    const [tag] = (await request({ late: true })).match(/<q [^>]*>/);

    assert.match(tag, /class="ember-view late caller added"/);
    assert.match(tag, /style="; --url: url\(a;b\) !important; left: 9px;left: 2px"/);
  });

  test('each request gets its own arguments', async () => {
    const pages = await Promise.all([{ title: 'a' }, { title: 'b', name: 'id' }].map(request));
    const outputs = pages.map(
      (html) => html.replace(/<!--.*?-->/g, '').match(/<output.*output>/)[0],
    );

    assert.deepEqual(outputs, [
      '<output lang="en">a||block</output>',
      '<output lang="en">b|id|block</output>',
    ]);
  });

  test('a URL from data is sanitized', async () => {
    assert.match(
      await request({ name: 'HREF', title: 'javascript:void 0' }),
      /<a [^>]*href="unsafe:javascript:void 0">/,
    );
  });

  test('a bad name or handler never reaches the page, and spoils no later request', async () => {
    // Ember logs an error from rendering, and FastBoot sends what had been rendered.
    for (const name of ['a><b', 'onclick', 'nodeName']) {
      assert.doesNotMatch(await request({ name, title: 'void 0' }), /<a /);
      assert.match(errors.splice(0).join(), new RegExp(`with-attributes.*"${name}"`));
    }

    assert.deepEqual(itemsIn(await request({ title: 'next' })), expected('next'));
  });

  test('rehydration keeps the server’s elements, and then installs the modifiers', async ({
    page,
    visit,
  }) => {
    const remember =
      '<script>modifierCalls = []; fromServer = [...document.querySelectorAll("li")]; output = document.querySelector("output")</script>';
    const body = (await request({ title: TEXT })).replace('<script src=', `${remember}$&`);

    await page.route(
      ({ pathname }) => pathname === '/',
      (route) => route.fulfill({ contentType: 'text/html', body }),
    );
    await visit(distPath, pathFor({ title: TEXT }));
    await page.waitForFunction(() => window.modifierCalls.length >= 5);

    const state = await page.evaluate(() => ({
      calls: window.modifierCalls,
      items: [...document.querySelectorAll('li')].map((item, index) => [
        item === window.fromServer[index],
        item.title,
      ]),
    }));
    assert.deepEqual(state, {
      calls: ['helper', 'bare', 'curried', 'javascript', 'ember-view note'],
      items: Array(4).fill([true, TEXT]),
    });

    assert.ok(await page.evaluate(() => window.output.isConnected), 'withArguments keeps it too');

    await page.evaluate(() => (window.link = document.querySelector('a')));
    await page.getByRole('button', { name: 'Rename' }).click();
    await page.locator('a[data-late]:not([lang])').waitFor();
    assert.ok(await page.evaluate(() => window.link.isConnected), 'names change in place');
    assert.equal(await page.locator('output[lang=en]').textContent(), `${TEXT}|data-late|block`);
  });
}
