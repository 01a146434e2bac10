// What a library may export with an inferred type. Its declarations must be able to name each.

import { Input, Textarea } from '@ember/component';
import { LinkTo } from '@ember/routing';
import { withArguments, withAttributes } from 'ember-with-attributes';

import { Button } from './fixtures.ts';

import type { ButtonSignature } from './fixtures.ts';
import type { ComponentLike } from '@glint/template';

export const Email = withArguments(Input, { type: 'email' });
export const Note = withArguments(Textarea, { value: '' });
export const Home = withArguments(LinkTo, { route: 'index' });
export const Save = withAttributes(withArguments(Button, { label: 'Save' }), { type: 'submit' });

export function small<T extends ComponentLike<ButtonSignature>>(target: T) {
  return withAttributes(withArguments(target, { size: 1 }), { class: 'small' });
}
