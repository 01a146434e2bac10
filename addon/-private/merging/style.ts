// Changes a merged `style` without losing what a modifier or a script has set.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isNothing, textOf } from '../basics/values.ts';
import { blankOf } from '../vm/attributes/blank.ts';
import { builtIn, dryRun, operationFor } from '../vm/attributes/dom.ts';
import type { KeepOthers } from '../vm/core/write.ts';
import {
  isOverriddenBy,
  isSame,
  parseStyle,
  valueIn,
  valuesOf,
  type Declaration,
  type ParsedStyle,
  type Values,
} from './declarations.ts';

export const keepOtherDeclarations: KeepOthers = (element, old, next, overwrite) => {
  const current = element.getAttribute('style') ?? '';
  const oldText = textOf(old?.value || '');

  if (current === oldText) {
    overwrite();
    return false;
  }

  // A style without `htmlSafe` must still get Ember's warning.
  if (macroCondition(isDevelopingApp())) {
    if (next?.isStatic === false) dryRun(operationFor(next.write, element), next.value);
  }

  const nextText = textOf(next?.value || '');
  const style = builtIn(element, 'style');

  if (style) {
    const scratch = builtIn(blankOf(element), 'style');
    const oldStyle = parseStyle(oldText, scratch);
    const nextStyle = parseStyle(nextText, scratch);

    new StyleChange(style, oldStyle, nextStyle, scratch).apply();
    if (isNothing(next?.value) && !element.getAttribute('style')) element.removeAttribute('style');
  } else {
    // A server's elements have no `style` property, so other code can only have added to our text.
    element.setAttribute('style', `${current.replace(oldText, '')};${nextText}`);
  }

  return true;
};

/** Takes an element's style from one merged value to the next. Each name here is a longhand. */
class StyleChange {
  /** What the element had before this change. */
  private readonly before: Values;
  private readonly written = new Set<string>();

  constructor(
    private readonly style: CSSStyleDeclaration,
    private readonly old: ParsedStyle,
    private readonly next: ParsedStyle,
    private readonly scratch: CSSStyleDeclaration,
  ) {
    this.before = valuesOf(style);
  }

  apply(): void {
    this.removeOld();
    this.writeChanged();
    this.restoreOthers();
  }

  /** Name by name, so that a script's `margin-top` survives the removal of our `margin`. */
  private removeOld(): void {
    for (const name of this.old.values.keys()) {
      if (this.hasChanged(name) && this.isOurs(name)) this.style.removeProperty(name);
    }
  }

  private writeChanged(): void {
    const earlier = new Map<string, Set<string>>();

    for (const declaration of this.next.declarations) {
      const { priority, names, settings } = declaration;
      const won = names.filter((name) => this.next.sources.get(name) === declaration);
      const rivals = earlier.get(priority) ?? new Set();

      if (won.some((name) => this.mustWrite(name, declaration, rivals))) {
        for (const [name, value] of settings) this.style.setProperty(name, value, priority);
        for (const name of names) this.written.add(name);
      }

      for (const name of won) rivals.add(name);
      earlier.set(priority, rivals);
    }
  }

  /** `rivals` are the names that come earlier in the new text, with the same priority. */
  private mustWrite(name: string, { text }: Declaration, rivals: Set<string>): boolean {
    // The text is compared too, because the browser rounds values, and hides some.
    if (this.hasChanged(name) || text !== this.old.sources.get(name)?.text) return true;

    // An earlier shorthand has just replaced it.
    if (this.written.has(name)) return true;
    if (!this.isOurs(name)) return false;

    // Setting or removing `all` takes other names away.
    const order = [...this.style];
    if (!order.includes(name)) return true;

    const overtakers = order.slice(order.indexOf(name)).filter((later) => rivals.has(later));
    return isOverriddenBy(name, overtakers, this.scratch);
  }

  /** A shorthand is written whole, which may have replaced a part that we did not mean to change. */
  private restoreOthers(): void {
    for (const [name, value] of this.before) {
      const isLeftToOthers = !this.next.values.has(name) || !this.hasChanged(name);
      if (this.isOurs(name) || !isLeftToOthers || value.text === '') continue;

      if (!isSame(valueIn(this.style, name), value)) {
        this.style.setProperty(name, value.text, value.priority);
      }
    }
  }

  /** Whether the element had just what the old merged value gave it. */
  private isOurs(name: string): boolean {
    return isSame(this.before.get(name), this.old.values.get(name));
  }

  private hasChanged(name: string): boolean {
    const [old, next] = [this.old, this.next].map(({ values }) => values.get(name));
    if (!isSame(old, next)) return true;

    // A shorthand with `var()` hides the values of its parts.
    return (
      next?.text === '' && this.old.sources.get(name)?.text !== this.next.sources.get(name)?.text
    );
  }
}
