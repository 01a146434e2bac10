import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

import { readEmber } from '../link.mjs';

const root = dirname(createRequire(import.meta.url).resolve('ember-source/package.json'));

/** The installed production build, as a map of path to text. */
export const ember = readEmber(join(root, 'dist/prod/packages'));
