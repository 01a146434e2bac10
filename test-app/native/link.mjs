// Joins rfc/native to a built ember-source, in memory. The modules there import Ember by the paths
// of its repository, which its build has merged into chunks, so each name is looked up instead.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { transformSync } from '@babel/core';

import { insertions as INSERTIONS } from '../../rfc/native/insertions.mjs';
import { insert, parse } from './insert.mjs';

export const NATIVE = fileURLToPath(new URL('../../rfc/native', import.meta.url));

function read(folder, pattern) {
  const paths = readdirSync(folder, { recursive: true })
    .map((path) => join(folder, path))
    .filter((path) => pattern.test(path) && statSync(path).isFile());

  return new Map(paths.map((path) => [path, readFileSync(path, 'utf8')]));
}

export const readEmber = (packages) => read(packages, /\.js$/);
export const readModules = () => read(NATIVE, /(?<!\.d)\.ts$/);

/** Where the build has put the code of the @glimmer packages. */
const isInternal = (path) => /shared-chunks|@glimmer[\\/]destroyable/.test(path);

const importOf = (name, path) => `import { ${name} } from ${JSON.stringify(path)};`;

function stripTypes(source, filename) {
  const plugins = ['@babel/plugin-transform-typescript'];

  return transformSync(source, { filename, plugins, configFile: false }).code;
}

/** Gives the new text of each file that changes, by path. `ember` is a map of the same kind. */
export function link(ember, { isDevelopment, insertions = INSERTIONS }) {
  const sources = new Map(ember);
  const modules = readModules();
  const endings = new Map();
  const append = (path, line) => endings.set(path, (endings.get(path) ?? new Set()).add(line));

  const exported = [...modules].flatMap(([path, source]) =>
    [...source.matchAll(/^export (?:const|function) (\w+)/gm)].map(([, name]) => ({ name, path })),
  );

  for (const [label, list] of Object.entries(insertions)) {
    for (const insertion of list) {
      const changed = insert(sources, label, insertion);
      const words = parse(insertion).added.join(' ').split(/\W+/);

      for (const { name, path } of exported) {
        if (words.includes(name)) append(changed, importOf(name, path));
      }
    }
  }

  function importFromEmber(name, specifier) {
    if (specifier === '@glimmer/env') return `const DEBUG = ${isDevelopment};`;

    const word = name.replace('$', '\\$');
    const declaration = new RegExp(`^(class|const|function) ${word}\\b`, 'm');
    const paths = [...ember.keys()].filter(
      (path) => isInternal(path) && declaration.test(sources.get(path)),
    );

    if (paths.length !== 1) {
      throw new Error(
        `rfc/native expects ember-source to declare "${name}" of ${specifier} once, ` +
          `but found it ${paths.length} times.`,
      );
    }

    const isExported = new RegExp(`^export \\{.*(?<! as) ${word}(,| \\})`, 'm');
    if (!isExported.test(ember.get(paths[0]))) append(paths[0], `export { ${name} };`);

    return importOf(name, paths[0]);
  }

  for (const [path, source] of modules) {
    const code = stripTypes(source, path).replace(
      /^import \{(.*)\} from '(@glimmer\/.*)';/gm,
      (_match, names, specifier) =>
        names
          .split(',')
          .map((name) => importFromEmber(name.trim(), specifier))
          .join('\n'),
    );

    sources.set(path, code);
  }

  for (const [path, lines] of endings) sources.set(path, [sources.get(path), ...lines].join('\n'));

  return new Map([...sources].filter(([path, text]) => text !== ember.get(path)));
}
