// Packs the addon into an app's vendor/ folder, where the app can commit it.

import { existsSync, mkdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';

import { pack } from './pack.mjs';

const [given = ''] = process.argv.slice(2);

// npm runs a script in the package's root, and says here where the command was typed.
const app = resolve(process.env.INIT_CWD ?? '.', given);

if (app === process.cwd() || !existsSync(join(app, 'package.json'))) {
  console.error(`npm run vendor expects the folder of an app, but got "${given}".`);
  process.exit(1);
}

mkdirSync(join(app, 'vendor'), { recursive: true });
const tarball = await pack(join(app, 'vendor'));

console.log(`Now run this in the app: npm install --save-dev ./vendor/${basename(tarball)}`);
