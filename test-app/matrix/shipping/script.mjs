// Follows a page of the manual as a reader would.

import { dirname } from 'node:path';

import { blocksIn } from '../../scripts/doc-examples.mjs';

const PLACEHOLDER = 'git+file:///path/to/ember-with-attributes';

/** A shell script that runs each `sh` block, and saves each block that starts with a path. */
export async function pageAsScript(page, gitUrl) {
  const steps = (await blocksIn(page)).map(({ lang, text, path }) => {
    if (path) return `mkdir -p ${dirname(path)}\ncat > ${path} <<'END'\n${text}\nEND`;
    return lang === 'sh' ? text.replaceAll(PLACEHOLDER, gitUrl) : '';
  });

  return steps.join('\n');
}
