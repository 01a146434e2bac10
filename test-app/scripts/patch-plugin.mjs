// Applies the `addon` and `rewrites` options of `build`, which arrive in the variable PATCHES.

import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';

export function patch() {
  const { addon, rewrites = [] } = JSON.parse(process.env.PATCHES ?? '{}');
  const unused = new Set(rewrites);

  return {
    name: 'patch',
    enforce: 'pre',

    load(id) {
      const path = relative('../dist', id).match(/^((?:helpers|components)[/\\][\w-]+)\.js$/)?.[1];
      if (!addon || !path) return null;

      // An export that a release did not have yet renders nothing.
      const file = resolve(addon, `${path}.ts`);
      return existsSync(file)
        ? `export { default } from ${JSON.stringify(file)};`
        : 'export default () => null;';
    },

    transform(original, id) {
      let code = original;

      for (const rewrite of rewrites.filter(({ file }) => id.includes(file))) {
        const { from, pattern, to } = rewrite;
        const changed = code.replaceAll(pattern ? new RegExp(pattern, 'g') : from, to);
        if (changed !== code) unused.delete(rewrite);
        code = changed;
      }

      return code === original ? null : { code, map: null };
    },

    buildEnd(error) {
      if (!error && unused.size) this.error(`Nothing matched ${JSON.stringify([...unused])}.`);
    },
  };
}
