export interface Declaration {
  name: string;
  value: string;
  priority: '' | 'important';
  /** The declaration in a normal form, such as `color: red !important`, for comparing. */
  text: string;
}

/**
 * The next piece of a style: a comment, a string, an unquoted `url(…)`, an escape, or one character.
 * A semicolon inside one of the first four does not end a declaration.
 */
const PIECE = /\/\*.*?(?:\*\/|$)|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|url\([^"'()]*\)|\\.|./gis;

/** Splits the text of a `style` attribute. */
export function declarationsOf(style: string): Declaration[] {
  const texts = [''];
  let depth = 0;

  for (const piece of style.match(PIECE) ?? []) {
    if ('([{'.includes(piece)) depth++;
    if (')]}'.includes(piece) && depth > 0) depth--;

    if (piece === ';' && depth === 0) texts.push('');
    else texts[texts.length - 1] += piece.startsWith('/*') ? ' ' : piece;
  }

  return texts.filter((text) => text.includes(':')).map(parse);
}

function parse(text: string): Declaration {
  const colon = text.indexOf(':');
  const key = text.slice(0, colon).trim();
  const [rest = '', ...important] = text.slice(colon + 1).split(/!\s*important\s*$/i);

  // Only the names of custom properties (`--foo`) are case-sensitive.
  const name = key.startsWith('--') ? key : key.toLowerCase();
  const value = rest.trim();
  const priority = important.length ? 'important' : '';

  return { name, value, priority, text: `${name}: ${value}${priority && ' !important'}` };
}
