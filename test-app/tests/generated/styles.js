// A script has touched a merged style, which then changes to awkward CSS. The oracle is the browser,
// which is given the same text and the same script on a new element.

import { run } from '@ember/runloop';
import { htmlSafe } from '@ember/template';
import fc from 'fast-check';

import { stateOf } from '../support/setup';
import { compile, mount } from './mount';

/** Text that means something to a CSS parser, to be put where it must not. */
const PIECES = [
  ...['a', ';', ':', ' ', '\n', '(', ')', '{', '}', '[', ']', '"', "'", '/*', '*/', '\\'],
  ...['\\)', '\\;', '\\"', '\\29 ', '!important', ';position:fixed;', 'url('],
];

const pickFrom = (items) => fc.constantFrom(...items);
const noise = fc.array(pickFrom(PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));

const declaration = fc.oneof(
  pickFrom([
    'top: 1px',
    'TOP: 2px ! IMPORTANT',
    't\\6f p: 3px',
    'top: 4px; top: nonsense',
    'margin: 1px 2px',
    'margin-top: 3px !important',
    'margin: var(--gap)',
    'margin: var(--gap); margin-left: 5px',
    'margin: var(--gap) !important',
    'margin-inline-start: 6px',
    'margin-left: 7px',
    'inset: 9px 8px',
    'height: 1234567px !important',
    'HEIGHT: 2345678PX',
    '/* a: b */ height: 3456789px',
    'all: unset',
    'color: blue',
    '\u00a0display: none',
    '-webkit-transform-origin-x: 1px',
    'transform-origin: 5px 6px',
    '--gap-0\\.5: 2px',
    '--Gap: { a; b }',
    '--empty: ',
    '--Gap: initial',
    'background: url(a\\);position:fixed;b.png)',
    `background-image: url("data:,${'a;'.repeat(100_000)}")`,
  ]),
  // The browser gives all of these back as one number.
  fc.nat(4).map((rest) => `height: calc(50000 * 24px + ${rest}px)`),
  ...[
    // A letter ends each URL, because Chromium takes two that differ in a last space for one.
    (text) => `background: url(data:,${text}z)`,
    (text) => `background-image: url("data:,${text}z")`,
    (text) => `content: '${text}'`,
    (text) => `left: /* ${text} */ 1px`,
    (text) => `--x: ${text}`,
    (text) => `--${text}: 1`,
  ].map((write) => noise.map(write)),
);

/** Chromium's `setProperty` trims a custom property's last white space, even after a backslash. */
const canBeSet = (text) => !/^--.*\\\s/s.test(text);

const style = fc
  .array(declaration.filter(canBeSet), { maxLength: 3 })
  .map((parts) => parts.join(';'));

/** The arguments of `setProperty`. The first two scripts set what a generated style may set too. */
const SCRIPTS = [
  [['top', '70px']],
  [
    ['margin-top', '70px'],
    ['left', '71px', 'important'],
  ],
  [['z-index', '1']],
  [['--foreign', '1']],
  [['--foreign', ' ']],
  [['--foreign', '"a;b"', 'important']],
  [['padding', 'var(--foreign)']],
  [['--for;eign', '1']],
  [['list-style-image', 'url("data:,a);b")']],
  // The browser cannot write this back as text.
  [
    ['padding', 'var(--foreign)'],
    ['padding-top', '1px'],
  ],
];

/** A style with `all` is set whole, and a part of `padding: var(…)` cannot be put back. */
const canBeKept = ({ script, styles }) =>
  !script.some(([name]) => name === 'padding') || !styles.flat().join().includes('all:');

export const styleCase = fc
  .record({
    isInFrame: fc.boolean(),
    script: pickFrom(SCRIPTS),
    styles: fc.array(fc.tuple(style, style), { minLength: 2, maxLength: 4 }),
    // Then only the caller's style changes.
    isOursKept: fc.boolean(),
  })
  .filter(canBeKept)
  .map(({ isOursKept, styles, ...rest }) => ({
    ...rest,
    styles: styles.map(([ours, callers]) => [isOursKept ? styles[0][0] : ours, callers]),
  }));

const SOURCE =
  '{{#let (withAttributes (withMerging Target style=true) style=s.ours) as |X|}}<X style={{s.callers}} />{{/let}}';

const textOf = (parts) => parts.filter(Boolean).join(';');

function styledWith(parts) {
  const element = document.createElement('i');
  element.style.cssText = textOf(parts);
  return element;
}

/** Ember sets the attribute. If that has `all`, Chromium reads it back differently from `cssText`. */
function firstRenderOf(parts) {
  const element = document.createElement('i');
  element.setAttribute('style', textOf(parts));
  return element;
}

function touch({ style }, script) {
  for (const parts of script) style.setProperty(...parts);
}

/** Chromium keeps what comes before `all` if it parses an attribute, and not if it parses `cssText`. */
const isCovered = (style, name) =>
  [...style].includes('all') && style.getPropertyValue(name) === 'unset';

function declarationsOf({ style }) {
  const names = [
    ...[...style].filter((name) => name === 'all' || !isCovered(style, name)),
    'margin',
    'background',
    'padding',
  ];

  return names
    .map((name) => `${name}: ${style.getPropertyValue(name)} ${style.getPropertyPriority(name)}`)
    .sort();
}

function look(element) {
  return {
    style: declarationsOf(element),
    // Everything else is given back rounded. Firefox has no such map.
    exactHeight: element.attributeStyleMap?.get('height')?.to?.('px').value,
    // These depend on the order of the declarations, or on whether a word is taken as a keyword.
    computed: ['margin-left', 'transform-origin', 'color', '--Gap'].map((name) =>
      getComputedStyle(element).getPropertyValue(name),
    ),
  };
}

/** What a style itself says of a property, or `null`. */
function valueIn({ style }, name) {
  if (![...style].includes(name)) return null;
  return `${style.getPropertyValue(name)} ${style.getPropertyPriority(name)}`;
}

export function runStyleCase({ isInFrame, script, styles }, { owner, helpers }, compare) {
  const stateFor = ([ours, callers]) => ({ ours: htmlSafe(ours), callers: htmlSafe(callers) });
  const s = stateOf(stateFor(styles[0]));
  const Target = compile('<i ...attributes></i>', {});
  const curried = mount(compile(SOURCE, { ...helpers, Target, s }), owner, isInFrame);
  const element = curried.element.querySelector('i');
  let previous = styledWith(styles[0]);
  touch(element, script);

  // Chromium by itself ignores a `top` that is set after the attribute `top: 1px; all: unset`.
  let standing = script.filter(([name]) => element.style.getPropertyValue(name) !== 'unset');

  try {
    styles.forEach((parts, step) => {
      run(() => Object.assign(s, stateFor(parts)));

      const isFirstText = styles.slice(0, step).every((each) => textOf(each) === textOf(parts));
      const oracle = isFirstText ? firstRenderOf(parts) : styledWith(parts);
      curried.element.append(oracle);

      // What the script has set stands until the merged style gives that property a new value.
      standing = standing.filter(([name]) =>
        [null, valueIn(previous, name)].includes(valueIn(oracle, name)),
      );
      previous = styledWith(parts);
      touch(oracle, standing);

      compare(
        step,
        [{ source: JSON.stringify([script, styles.slice(0, step + 1)]) }, look(element)],
        [{ source: textOf(parts) }, look(oracle)],
      );
    });
  } finally {
    curried.destroy();
  }
}
