// The examples are there to be copied, so the callers that try each lock are patched into a build.

import assert from 'node:assert/strict';

import { test } from '../scripts/fixtures.mjs';
import { assertAccessible, atRoute, page, role, stage } from './demo-driver.mjs';

const MINE = 'mine';
const POPUP_BUTTON = 'aria-haspopup aria-expanded aria-controls';

/** `parts` has, for each invocation in `file`, the names that are locked and those that are defaults. */
const PAGES = [
  ...['Curried menu', 'Wrapped menu'].map((title) => ({
    title,
    route: '',
    file: 'examples/menus.gts',
    open: () => role('button', title).click(),
    parts: {
      'm.Trigger': { locks: POPUP_BUTTON },
      'm.Menu': { locks: 'id role tabindex', defaults: 'aria-labelledby' },
      'menu.Header': { locks: 'role' },
      'menu.Item': { locks: 'role tabindex' },
      'menu.Link': { locks: 'role tabindex' },
    },
  })),
  {
    title: 'Popover',
    route: 'popover',
    file: 'examples/popovers.gts',
    open: () => role('button', 'About').click(),
    parts: {
      Toggle: { locks: 'aria-haspopup aria-expanded' },
      Panel: { locks: 'role tabindex', defaults: 'aria-labelledby' },
    },
  },
  {
    title: 'Select',
    route: 'select',
    file: 'examples/planets.hbs',
    open: () => role('button', 'Planet').click(),
    parts: {
      Head: { locks: POPUP_BUTTON },
      List: { locks: 'id role tabindex', defaults: 'aria-labelledby' },
      Option: { locks: 'role tabindex' },
    },
  },
  {
    title: 'Combobox',
    route: 'combobox',
    file: 'examples/moons.gts',
    open: () => role('button').click(),
    parts: {
      Label: { locks: 'id for' },
      'control.Input': { locks: 'id role aria-expanded aria-controls', defaults: 'autocapitalize' },
      'control.Toggle': { locks: 'id aria-expanded tabindex', defaults: 'aria-label' },
      Option: { locks: 'id role data-value' },
    },
  },
  {
    title: 'Zag fields',
    route: 'zag-form',
    file: 'fields/slider.gts',
    parts: {
      'Part @props={{api.getThumbProps (hash index=index)}}': {
        locks: 'id role aria-valuenow style',
      },
    },
  },
  {
    title: 'Form',
    route: 'form',
    file: 'examples/sign-up.gts',
    parts: { 'f.Label': { locks: 'for' }, 'f.Input': { locks: 'aria-invalid' } },
  },
  {
    title: 'Breadcrumbs',
    route: 'breadcrumbs',
    file: 'examples/trails.gts',
    parts: { Link: { locks: 'aria-current', defaults: 'title' } },
  },
  {
    title: 'Tabs',
    route: 'tabs',
    file: 'examples/settings.gts',
    parts: {
      'tabs.List': { locks: 'role' },
      'item.Tab': { locks: 'role aria-selected aria-controls tabindex' },
      'tabs.Panel': { locks: 'id role', defaults: 'aria-labelledby' },
    },
  },
  {
    title: 'Composition',
    route: 'composition',
    file: 'examples/shared-buttons.gts',
    open: () => role('button', 'Size').click(),
    parts: { 'menu.Radio': { locks: 'role tabindex' } },
  },
];

const TAILWIND = {
  title: 'Tailwind',
  route: 'tailwind',
  open: () => role('button', 'Restyle').click(),
};

const namesIn = (list) => list?.split(' ') ?? [];

/** The two menus share their callers, which must be patched only once. */
const files = new Map(PAGES.map(({ file, parts }) => [file, parts]));

export const MEDDLING = [...files].flatMap(([file, parts]) =>
  Object.entries(parts).map(([tag, { locks, defaults }], index) => {
    const attempts = [...namesIn(locks), ...namesIn(defaults)].map((name) => `${name}="${MINE}"`);

    return {
      file: `app/components/${file}`,
      from: new RegExp(`<${tag.replace(/[.(){}]/g, '\\$&')}(?=[\\s>])`),
      to: `$& data-meddler="${index}" ${attempts.join(' ')}`,
    };
  }),
);

export function testQuiet() {
  for (const { title, route, open } of [...PAGES, TAILWIND]) {
    atRoute(route, title, () => {
      test('shows all of its parts with no warning', async () => {
        await open?.();
        await page.locator('.rendered code').first().waitFor();
      });
    });
  }
}

export function testLocks() {
  for (const { title, route, open, parts } of PAGES) {
    atRoute(route, title, () => {
      test('a caller replaces each default and no lock, and it stays accessible', async () => {
        await open?.();

        for (const [index, [tag, { defaults }]] of Object.entries(parts).entries()) {
          const elements = stage.locator(`[data-meddler="${index}"]`);
          await elements.first().waitFor();

          for (const element of await elements.all()) {
            const replaced = await element.evaluate(
              (node, mine) =>
                node.getAttributeNames().filter((name) => node.getAttribute(name) === mine),
              MINE,
            );
            assert.deepEqual({ [tag]: replaced }, { [tag]: namesIn(defaults) });
          }
        }

        // A caller who replaces `aria-labelledby` has an element for it to point to.
        await page.locator('h1').evaluate((heading, id) => (heading.id = id), MINE);
        await assertAccessible();
      });
    });
  }
}
