import { AttributesLayer } from './attributes.ts';

/** Attributes that override the caller's, like those that are written after `...attributes`. */
export class LockedAttributesLayer extends AttributesLayer {
  override readonly position = 'afterCaller';
}
