import type { Props } from '../zag.gts';

/** `style` holds a position. `aria-label` is only wording, which the caller may know better. */
const WIRING = /^(id|for|role|tabindex|hidden|style|data-.*|aria-(?!label$).*)$/;

/** Those of a Zag part's attributes that its machine and assistive technology rely on. */
export function wiringOf({ attributes }: Props): Props['attributes'] {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => WIRING.test(name)));
}

/** The rest, which a caller may replace. */
export function defaultsOf({ attributes }: Props): Props['attributes'] {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => !WIRING.test(name)));
}
