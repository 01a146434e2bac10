// Changes a merged `style` without losing what a modifier or a script has set. All CSS is parsed by
// the browser, on a blank.

import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { isNothing, textOf } from '../basics/values.ts';
import { blankOf } from '../vm/attributes/blank.ts';
import { builtIn, dryRun, operationFor } from '../vm/attributes/dom.ts';
import type { KeepOthers } from '../vm/core/write.ts';

type Parse = (text: string) => CSSStyleDeclaration;

export const keepOtherDeclarations: KeepOthers = (element, old, next, overwrite) => {
  const current = element.getAttribute('style');
  const oldText = textOf(old?.value);
  if (!current || current === oldText) return overwrite();

  // A style without `htmlSafe` must still get Ember's warning.
  if (macroCondition(isDevelopingApp())) {
    if (next?.isStatic === false) dryRun(operationFor(next.write, element), next.value);
  }

  const nextText = textOf(next?.value || '');
  const style = builtIn(element, 'style');

  // A server's elements have no `style` property, so other code can only have added to our text.
  if (!style) return element.setAttribute('style', `${current.replace(oldText, '')};${nextText}`);

  const parse: Parse = (cssText) => Object.assign(builtIn(blankOf(element), 'style'), { cssText });
  removeUntouched(style, parse(oldText));
  setAll(style, declarationsIn(nextText, parse), parse);
  if (isNothing(next?.value) && !element.getAttribute('style')) element.removeAttribute('style');
};

/** The browser expands shorthands, so a script's `margin-top` survives the removal of our `margin`. */
function removeUntouched(style: CSSStyleDeclaration, written: CSSStyleDeclaration): void {
  for (const name of written) {
    const isUntouched =
      style.getPropertyValue(name) === written.getPropertyValue(name) &&
      style.getPropertyPriority(name) === written.getPropertyPriority(name);

    if (isUntouched) style.removeProperty(name);
  }
}

/**
 * Declarations are parsed one by one, because `margin: var(--gap)` cannot be read back once a later
 * `margin-top` overrides it. A marker after each unescaped semicolon shows which of them end a declaration.
 */
function declarationsIn(text: string, parse: Parse): string[] {
  const marked = text.replace(/\\.|;/gs, (found, at: number) =>
    found === ';' ? `;--cut-at-${at}:0;` : found,
  );
  const ends = [...parse(marked)].flatMap((name) => name.split('--cut-at-').slice(1)).map(Number);

  return [0, ...ends].map((start, at) => text.slice(start, ends[at]));
}

function setAll(style: CSSStyleDeclaration, declarations: string[], parse: Parse): void {
  // Important declarations are set last, because `setProperty` overwrites whatever the priority.
  for (const priority of ['', 'important']) {
    for (const text of declarations) {
      const parsed = parse(text);
      if (!parsed.length || parsed.getPropertyPriority(parsed.item(0)) !== priority) continue;

      // A shorthand is listed under the names of its parts, but with `var()` it alone has the value.
      // An empty string would remove the property.
      const names = parsed.length > 1 ? [parsed.cssText.split(':')[0]!, ...parsed] : parsed;
      for (const name of names)
        style.setProperty(name, parsed.getPropertyValue(name) || ' ', priority);

      // The browser gives numbers back rounded to six digits. The value as written is exact, but
      // `setProperty` does not take one that ends in `!important`.
      const [, name = '', value = ''] = /^[;\s]*([a-z-]+):(.+)/s.exec(text) ?? [];
      if (!priority) style.setProperty(name, value);
    }
  }
}
