// The examples in the manual: each `gjs` or `hbs` block, with the `html` block that follows it.

import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';

import { lexer } from 'marked';

const PAGES = {
  readme: '../README.md',
  api: '../docs/api.md',
  recipes: '../docs/recipes.md',
  wrappers: '../docs/replace-a-wrapper.md',
};

export async function examplesIn(page) {
  const blocks = lexer(await readFile(PAGES[page], 'utf8')).filter(({ type }) => type === 'code');

  return blocks.flatMap(({ lang, text }, index) => {
    if (lang !== 'gjs' && lang !== 'hbs') return [];

    const next = blocks[index + 1];
    if (next?.lang !== 'html') throw new Error(`${PAGES[page]}: no html block follows\n${text}`);
    return [{ lang, source: text, html: next.text }];
  });
}

/** A Vite plugin that writes them to tmp/examples, for tests/docs to import. */
export function docExamples() {
  return {
    name: 'doc-examples',

    async config() {
      await rm('tmp/examples', { recursive: true, force: true });
      await mkdir('tmp/examples', { recursive: true });

      for (const page of Object.keys(PAGES)) {
        for (const [index, { lang, source, html }] of (await examplesIn(page)).entries()) {
          const name = `tmp/examples/${page}-${index + 1}`;
          await writeFile(`${name}.${lang}`, source);
          await writeFile(`${name}.json`, JSON.stringify(html));
        }
      }
    },
  };
}
