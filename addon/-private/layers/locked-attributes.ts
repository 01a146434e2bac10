import { AttributesLayer } from './attributes.ts';

/** Attributes that beat the caller's, as those do that a wrapper writes after its `...attributes`. */
export class LockedAttributesLayer extends AttributesLayer {
  override readonly position = 'afterCaller';

  override get helper(): string {
    return '(with-locked-attributes)';
  }
}
