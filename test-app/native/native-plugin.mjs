import { dirname, join, normalize } from 'node:path';

import { link, readEmber } from './link.mjs';

/** Builds an app with rfc/native inside its Ember. Nothing on disk changes. */
export function nativeVM() {
  let changed;

  return {
    name: 'native-vm',
    enforce: 'pre',

    async buildStart() {
      // Asking the resolver gives the same build of Ember that the app gets.
      const { id } = await this.resolve('ember-source/@ember/helper/index.js');
      const packages = join(dirname(id), '../..');

      changed = link(readEmber(packages), { isDevelopment: dirname(packages).endsWith('dev') });
    },

    load: (id) => changed.get(normalize(id)),
  };
}
