// `import source from 'source:components/button.gts'` gives that file of the
// app, highlighted at build time, so the demo cannot drift from its code.

import { readFile } from 'node:fs/promises';
import { extname, resolve } from 'node:path';

import { codeToHtml } from 'shiki';

const LANGUAGES = { '.gts': 'glimmer-ts', '.hbs': 'handlebars', '.ts': 'typescript' };
const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' };

export function highlight() {
  return {
    name: 'highlight-source',
    enforce: 'pre',

    // The suffix keeps other plugins from compiling the file by its extension.
    resolveId: (id) => (id.startsWith('source:') ? `\0${id}/highlighted` : null),

    async load(id) {
      const path = id.match(/^\0source:(.+)\/highlighted$/)?.[1];
      if (!path) return null;

      const file = resolve('app', path);
      this.addWatchFile(file);

      const code = (await readFile(file, 'utf8')).trimEnd();
      const html = await codeToHtml(code, {
        lang: LANGUAGES[extname(path)],
        themes: THEMES,
        defaultColor: 'light-dark()',
      });
      const lines = code.split('\n').filter((line) => line.trim()).length;

      return `export default ${JSON.stringify({ path, html, lines })};`;
    },
  };
}
