import { AttributesLayer } from './attributes.ts';

/** What a wrapper writes after its `...attributes`. */
export class LockedAttributesLayer extends AttributesLayer {
  readonly isLate = true;

  override get helper(): string {
    return '(with-locked-attributes)';
  }
}
