// Takes an element's style from one merged value to the next, and writes only what has changed.
// Each name here is a longhand, such as `margin-top`.

import {
  isOverriddenBy,
  isSame,
  valuesOf,
  type Declaration,
  type ParsedStyle,
  type Values,
} from './declarations.ts';

/** Such as `1234567`, which a browser gives back as `1.23457e+06` or `1234570`. */
const LONG_NUMBER = /[\d.]{7}|\de\+/;

export class StyleChange {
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
    // Chromium keeps `all` as one name, and cannot set or remove it without disturbing the others.
    if (this.old.values.has('all') || this.next.values.has('all')) {
      this.replaceWhole();
      return;
    }

    // Name by name, so that a script's `margin-top` survives the removal of our `margin`.
    for (const name of this.old.values.keys()) {
      if (!this.next.values.has(name) && this.isOurs(name)) this.style.removeProperty(name);
    }

    // `setProperty` overwrites whatever the priority, so the important ones come last.
    this.writeChanged('');
    this.writeChanged('important');
  }

  private replaceWhole(): void {
    // What came before `all` in an attribute's text is still listed, with the value of `all`.
    const [, keyword] = this.old.sources.get('all')?.settings[0] ?? [];
    const isCovered = (name: string): boolean =>
      this.old.sources.has(name) && this.before.get(name)?.text === keyword;

    this.style.cssText = this.next.text;
    this.restoreOthers(
      [...this.before.keys()].filter((name) => name !== 'all' && !isCovered(name)),
    );
  }

  private writeChanged(priority: string): void {
    const earlier = new Set<string>();

    for (const declaration of this.next.declarations) {
      if (declaration.priority !== priority) continue;

      const won = declaration.names.filter((name) => this.next.sources.get(name) === declaration);
      const overtaken = this.overtakenOf(won, earlier);

      // An earlier shorthand may just have replaced a name that has not changed.
      const isReplaced = won.some((name) => this.written.has(name));
      const hasNewValue = won.some((name) => this.hasChanged(name));

      // A name that is removed and set again comes last.
      for (const name of overtaken) this.style.removeProperty(name);

      if (hasNewValue || isReplaced || overtaken.length > 0) {
        this.write(declaration);

        // A changed declaration wins as a whole. Any other was written only to keep its effect.
        const isChanged =
          hasNewValue && !this.old.declarations.some(({ text }) => text === declaration.text);
        if (!isChanged) this.restoreOthers(declaration.names);
      }

      for (const name of won) earlier.add(name);
    }
  }

  private write({ names, settings, priority }: Declaration): void {
    for (const [name, value] of settings) this.set(name, value, priority);
    for (const name of names) this.written.add(name);
  }

  private set(name: string, value: string, priority: string): void {
    // WebKit keeps a custom property's `!important` if it is given the same value without one.
    if (name.startsWith('--') && this.style.getPropertyPriority(name) !== priority) {
      this.style.removeProperty(name);
    }

    // An empty string would remove the property. A space is an empty value for a custom property,
    // and any other property ignores it.
    this.style.setProperty(name, value || ' ', priority);
  }

  /** Puts back what others had set, unless the merged style has a new value for it. */
  private restoreOthers(names: string[]): void {
    for (const name of names) {
      const value = this.before.get(name);
      const isReplaced = this.next.values.has(name) && this.hasChanged(name);

      if (value && !this.isOurs(name) && !isReplaced) {
        this.set(name, value.text, value.priority);
      }
    }
  }

  /** The order counts: `margin-inline-start` beats only a `margin-left` that comes before it. */
  private overtakenOf(names: string[], earlier: Set<string>): string[] {
    const order = [...this.style];

    return names.filter((name) => {
      if (!order.includes(name)) return false;

      const overtakers = order.slice(order.indexOf(name)).filter((each) => earlier.has(each));
      return isOverriddenBy(name, overtakers, this.scratch);
    });
  }

  /** Whether the element had just what the old merged value gave it. */
  private isOurs(name: string): boolean {
    return isSame(this.before.get(name), this.old.values.get(name));
  }

  private hasChanged(name: string): boolean {
    const value = this.next.values.get(name);
    if (!isSame(this.old.values.get(name), value)) return true;

    const oldText = this.old.sources.get(name)?.text;
    const nextText = this.next.sources.get(name)?.text;

    // The browser hides the parts of a shorthand with `var()`, and rounds numbers to six digits,
    // the result of a `calc()` too. Then only the text as it was written shows a change.
    const isInexact =
      value?.text === '' || LONG_NUMBER.test([value?.text, oldText, nextText].join());
    return isInexact && oldText !== nextText;
  }
}
