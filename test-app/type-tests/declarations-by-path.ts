// A library that imports only the helper's own module must be able to name its results too.

import withArguments from 'ember-with-attributes/helpers/with-arguments';

import { Button } from './fixtures.ts';

export const Save = withArguments(Button, { label: 'Save' });

export function sized<T extends typeof Button>(target: T, args: { size?: number }) {
  return withArguments(target, args);
}
