// Follows docs/guide.md as a reader would.

import { blocksIn } from '../../scripts/doc-examples.mjs';

const PLACEHOLDER = 'git+file:///path/to/ember-with-attributes';

/** A shell script that runs each `sh` block, and saves each block that starts with a path. */
export async function guideAsScript(gitUrl) {
  const steps = (await blocksIn('guide')).map(({ lang, text, path }) => {
    if (path) return `cat > ${path} <<'END'\n${text}\nEND`;
    return lang === 'sh' ? text.replaceAll(PLACEHOLDER, gitUrl) : '';
  });

  return steps.join('\n');
}
