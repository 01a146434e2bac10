// Installs what is missing or out of date, and builds the addon. It runs before
// anything is installed, so it may import only Node's own modules.

import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const isInstalled = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');

// Installing builds too, through the `prepare` script.
execSync(isInstalled ? 'npm run build' : 'npm ci --include=dev', { stdio: 'inherit' });
