// Lets other names join as `class` does.
//
// Relies on: the VM calls one of the operations' two setters for every attribute.

import type { ElementParts } from '../../layer.ts';
import type { Join } from '../../write.ts';
import type { OpenElement } from '../element/host.ts';
import { before } from '../element/operations.ts';
import type { List } from '../references.ts';
import { liveAttributesOf } from './live-attributes.ts';

/** The operations forget a write when its name is written again. From now on, it is taken first. */
export function keepWrites(parts: ElementParts): void {
  // SAFETY: the host gives layers nothing else.
  const { operations, element } = parts as OpenElement;
  const live = liveAttributesOf(operations, element);

  const keep = (name: string): void => {
    if (name !== 'class' && name in operations.attributes) live.collect(operations);
  };

  before(operations, 'setAttribute', keep);
  before(operations, 'setStaticAttribute', keep);
}

export function addJoins(parts: ElementParts, joins: List<Join>): void {
  // SAFETY: the host gives layers nothing else.
  const { operations, element } = parts as OpenElement;
  liveAttributesOf(operations, element).addJoins(joins);
}
