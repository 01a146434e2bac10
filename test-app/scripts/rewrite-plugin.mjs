/**
 * Applies the `{ file, from, to }` patterns in the REWRITES variable, so that a
 * check can see what a broken addon or a changed Ember would do.
 */
export function rewrite() {
  const rewrites = JSON.parse(process.env.REWRITES ?? '[]');
  const unused = new Set(rewrites);

  return {
    name: 'rewrite',
    enforce: 'pre',

    transform(original, id) {
      let code = original;

      for (const change of rewrites.filter(({ file }) => new RegExp(file).test(id))) {
        const changed = code.replace(new RegExp(change.from, 'g'), change.to);
        if (changed !== code) unused.delete(change);
        code = changed;
      }

      return code === original ? null : { code, map: null };
    },

    buildEnd(error) {
      if (!error && unused.size) this.error(`Nothing matched ${JSON.stringify([...unused])}.`);
    },
  };
}
