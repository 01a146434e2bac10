// The examples in the manual. A `gts`, `gjs` or `hbs` block is an example if an `html` block follows
// it. One that starts with a path, as in `// src/menu.gts`, is a file that later blocks can import.

import { readFile, rm } from 'node:fs/promises';

import { lexer } from 'marked';

import { writeFiles } from './files.mjs';

const PAGES = {
  readme: '../README.md',
  guide: '../docs/guide.md',
  app: '../docs/app.md',
  api: '../docs/api.md',
  recipes: '../docs/recipes.md',
  wrappers: '../docs/replace-a-wrapper.md',
};

export async function blocksIn(page) {
  return lexer(await readFile(PAGES[page], 'utf8'))
    .filter(({ type }) => type === 'code')
    .map(({ lang, text }) => ({ lang, text, path: text.match(/^\/\/ (\S+\.g?ts)\n/)?.[1] }));
}

/** Each example has the `files` as they stand at its place in the page. A test is an example too. */
export async function examplesIn(page) {
  const blocks = await blocksIn(page);
  let files = {};

  return blocks.flatMap(({ lang, text, path }, index) => {
    if (!['gts', 'gjs', 'hbs'].includes(lang)) return [];

    if (path) files = { ...files, [path]: text };

    const next = blocks[index + 1];
    if (path && next?.lang !== 'html') return path.startsWith('tests/') ? [{ files }] : [];
    if (path) text = `export { default } from './${path}';`;

    if (next?.lang !== 'html') throw new Error(`${PAGES[page]}: no html block follows\n${text}`);
    return [{ lang, source: text, html: next.text, files }];
  });
}

/** Writes each example to a folder of its own under `root`, and gives the text of each file by path. */
export async function writeExamples(root) {
  const written = {};

  for (const page of Object.keys(PAGES)) {
    for (const [index, { lang, source, html, files }] of (await examplesIn(page)).entries()) {
      const own = source && { [`example.${lang}`]: source, 'example.json': JSON.stringify(html) };

      for (const [path, text] of Object.entries({ ...files, ...own })) {
        written[`${root}/${page}-${index + 1}/${path}`] = text;
      }
    }
  }

  await rm(root, { recursive: true, force: true });
  await writeFiles('.', written);
  return written;
}

/** A Vite plugin that writes them to tmp/examples, for tests/docs to import. */
export function docExamples() {
  return { name: 'doc-examples', config: async () => void (await writeExamples('tmp/examples')) };
}
