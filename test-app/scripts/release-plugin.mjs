import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';

/**
 * If RELEASE_FOLDER names what `writeRelease` has written, every export of the addon comes from
 * there. An export that the release did not have yet renders nothing.
 */
export function releaseInPlaceOfAddon() {
  const folder = process.env.RELEASE_FOLDER;
  if (!folder) return null;

  return {
    name: 'release',
    enforce: 'pre',

    load(id) {
      const path = relative('../dist', id);
      if (!/^(helpers|components)[/\\][\w-]+\.js$/.test(path)) return null;

      const file = resolve(folder, path);
      return existsSync(file)
        ? `export { default } from ${JSON.stringify(file)};`
        : 'export default () => null;';
    },
  };
}
