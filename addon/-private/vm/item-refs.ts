// Relies on: the VM re-creates a dynamic modifier whenever its reference is
// invalidated, even if the value is the same; it updates an element's
// modifiers in order; and it skips one whose value is `undefined`.

import { consumeTag, createTag, dirtyTag } from '@glimmer/validator';

import { createComputeRef, valueForRef, type Reference } from './references.ts';

/**
 * A modifier reference for each item of an array, invalidated only when that
 * item changes, so that switching one modifier does not reinstall the others.
 * They are led by one that holds no modifier, and watches the array for them.
 */
export function itemRefs(array: Reference): Reference[] {
  // SAFETY: the component is re-created if the value stops being an array of this length.
  const read = (): unknown[] => valueForRef(array) as unknown[];
  const cells = Array.from(read(), (value) => ({ value, tag: createTag() }));

  const watcher = createComputeRef(() => {
    const items = read();

    cells.forEach((cell, index) => {
      if (cell.value !== items[index]) {
        cell.value = items[index];
        dirtyTag(cell.tag);
      }
    });
  });

  return [
    watcher,
    ...cells.map((cell) =>
      createComputeRef(() => {
        consumeTag(cell.tag);
        return cell.value;
      }),
    ),
  ];
}
