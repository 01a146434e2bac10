// Glint 1.5 loses the constraint of an Element that is a type parameter.

import { withAttributes, withListeners } from 'ember-with-attributes';

import { handler } from './fixtures.ts';

import type { ComponentLike } from '@glint/template';

export function forElement<El extends HTMLElement>(target: ComponentLike<{ Element: El }>) {
  return withListeners(withAttributes(target, { class: 'a' }), { click: handler });
}
