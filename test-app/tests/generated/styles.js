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
    '--gap-0\\.5: 2px',
    '--Gap: { a; b }',
    '--empty: ',
    'background: url(a\\);position:fixed;b.png)',
    `background-image: url("data:,${'a;'.repeat(100_000)}")`,
  ]),
  ...[
    (text) => `background: url(data:,${text})`,
    (text) => `background-image: url("data:,${text}")`,
    (text) => `content: '${text}'`,
    (text) => `left: /* ${text} */ 1px`,
    (text) => `--x: ${text}`,
    (text) => `--${text}: 1`,
  ].map((write) => noise.map(write)),
);

const style = fc.array(declaration, { maxLength: 3 }).map((parts) => parts.join(';'));

/** The first argument of each is a property that no generated style has. */
const SCRIPTS = [
  [['z-index', '1']],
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

export const styleCase = fc.record({
  isInFrame: fc.boolean(),
  script: pickFrom(SCRIPTS),
  styles: fc.array(fc.tuple(style, style), { minLength: 2, maxLength: 4 }),
});

const SOURCE =
  '{{#let (withAttributes (withMerging Target style=true) style=s.ours) as |X|}}<X style={{s.callers}} />{{/let}}';

function touch({ style }, script) {
  for (const parts of script) style.setProperty(...parts);
}

function declarationsOf({ style }) {
  const names = [...style, 'margin', 'background', 'padding'];
  return names
    .map((name) => `${name}: ${style.getPropertyValue(name)} ${style.getPropertyPriority(name)}`)
    .sort();
}

export function runStyleCase({ isInFrame, script, styles }, { owner, helpers }, compare) {
  const stateFor = ([ours, callers]) => ({ ours: htmlSafe(ours), callers: htmlSafe(callers) });
  const s = stateOf(stateFor(styles[0]));
  const Target = compile('<i ...attributes></i>', {});
  const curried = mount(compile(SOURCE, { ...helpers, Target, s }), owner, isInFrame);
  const element = curried.element.querySelector('i');
  touch(element, script);

  try {
    styles.forEach((parts, step) => {
      run(() => Object.assign(s, stateFor(parts)));

      const oracle = document.createElement('i');
      const text = parts.filter(Boolean).join(';');
      oracle.style.cssText = text;
      touch(oracle, script);

      compare(
        step,
        [
          { source: JSON.stringify([script, styles.slice(0, step + 1)]) },
          { style: declarationsOf(element) },
        ],
        [{ source: text }, { style: declarationsOf(oracle) }],
      );
    });
  } finally {
    curried.destroy();
  }
}
