// Applies the notation of rfc/native/insertions.mjs to source text.

const INSERTED = /\[\+([^]*?)\+\]/;

/** As little as possible, and never past the end of a top-level declaration. */
const SKIP = String.raw`(?:(?!\n\}\)?;?\n)[^])*?`;

const escape = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Splits an insertion into the pieces of Ember's text, and the pieces that go between them. */
export function parse(insertion) {
  const pieces = insertion.split(INSERTED);

  return {
    found: pieces.filter((_, index) => index % 2 === 0),
    added: pieces.filter((_, index) => index % 2 === 1),
  };
}

/**
 * Changes the one file of `sources`, a map of path to text, that has the place for `insertion`.
 * Gives its path. `label` names the place in an error.
 */
export function insert(sources, label, insertion) {
  const { found, added } = parse(insertion);
  const groups = found.map((piece) => `(${piece.split(/ ?… ?/).map(escape).join(SKIP)})`);
  const place = new RegExp(groups.join(''), 'g');
  const paths = [...sources].flatMap(([path, text]) => (text.match(place) ?? []).map(() => path));

  if (paths.length !== 1) {
    throw new Error(
      `An insertion into ${label} expects one place in ember-source, but found ${paths.length} ` +
        `for "${found.join('')}". Update rfc/native/insertions.mjs for this version of Ember.`,
    );
  }

  const [path] = paths;
  const interleave = (_match, ...kept) =>
    found.map((_, index) => kept[index] + (added[index] ?? '')).join('');

  sources.set(path, sources.get(path).replace(place, interleave));
  return path;
}
