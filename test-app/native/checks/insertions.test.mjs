import assert from 'node:assert/strict';

import { test } from '../../scripts/fixtures.mjs';
import { insert } from '../insert.mjs';
import { link } from '../link.mjs';
import { ember } from './ember.mjs';

/** Links against an Ember in which `from` has become `to`. */
function linkChanged(from, to) {
  const changed = new Map([...ember].map(([path, text]) => [path, text.replace(from, to)]));

  return () => link(changed, { isDevelopment: false });
}

test('an insertion adds its marked text, and changes nothing else', () => {
  const sources = new Map([
    ['a.js', 'function f(a) {\n  g();\n  h($1);\n}\n'],
    ['b.js', 'h($1);\n'],
  ]);

  assert.equal(insert(sources, 'f.ts', 'function f(a[+, b+]) … h($1[+, $&+])'), 'a.js');
  assert.deepEqual(
    [...sources.values()],
    ['function f(a, b) {\n  g();\n  h($1, $&);\n}\n', 'h($1);\n'],
  );
});

test('… does not skip into the next declaration', () => {
  const sources = new Map([['a.js', 'function f() {\n}\nfunction g() {\n  h();\n}\n']]);

  assert.throws(() => insert(sources, 'f.ts', 'function f( … [+x(); +]h()'), /but found 0/);
});

test('a place that has gone is an error that names it', () => {
  assert.throws(
    linkChanged('VM_SYSCALL_SIZE = 113', 'VM_SYSCALL_SIZE = 114'),
    /into @glimmer\/constants\/lib\/syscall-ops.ts expects one place .* found 0 for "VM_SYSCALL_SIZE = 113"/,
  );
});

test('a place that occurs twice is an error', () => {
  assert.throws(linkChanged('this[INNER] = inner;', '$& $&'), /curried-value.ts .* found 2/);
});

test('an import that Ember no longer declares is an error that names it', () => {
  assert.throws(
    linkChanged('function curry(', 'function renamed('),
    /declare "curry" of @glimmer\/runtime\/lib\/curried-value once, but found it 0 times/,
  );
});
