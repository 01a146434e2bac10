// In ember.js: packages/@glimmer/util/lib/namespaces.ts, where it would also replace the table of
// @glimmer/compiler, which an app does not load.

import type { Nullable } from '@glimmer/interfaces';

/** The foreign attributes of HTML. In any other name, a colon means nothing. */
export function namespaceOf(name: string): Nullable<string> {
  switch (name) {
    case 'xlink:actuate':
    case 'xlink:arcrole':
    case 'xlink:href':
    case 'xlink:role':
    case 'xlink:show':
    case 'xlink:title':
    case 'xlink:type':
      return 'http://www.w3.org/1999/xlink';
    case 'xml:base':
    case 'xml:lang':
    case 'xml:space':
      return 'http://www.w3.org/XML/1998/namespace';
    case 'xmlns':
    case 'xmlns:xlink':
      return 'http://www.w3.org/2000/xmlns/';
    default:
      return null;
  }
}
