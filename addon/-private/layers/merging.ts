import { refuse } from '../basics/errors.ts';
import { isForbiddenName, isHandlerName, isValidName, nameOfKey } from '../basics/names.ts';
import { isNothing } from '../basics/values.ts';
import { ruleFor, type Combine } from '../merging/rules.ts';
import { Spread } from '../objects/spread.ts';
import type { RuleLayer } from '../vm/core/layer.ts';
import {
  createComputeRef,
  valueForRef,
  type Args,
  type List,
  type Owner,
  type Reference,
} from '../vm/core/references.ts';
import type { Rule } from '../vm/core/write.ts';

const HELPER = '(with-merging)';

/**
 * Rules for combining all the values that are given for one attribute. Without one, the last value
 * wins.
 */
export class MergingLayer implements RuleLayer {
  readonly kind = 'rules';
  readonly helper = HELPER;
  readonly position = 'first';
  declare private readonly spreads: readonly Spread[];
  private sharedRules: List<Rule> | undefined;

  constructor(
    objects: Reference[],
    private readonly named: Args['named'],
    readonly owner: Owner | null,
  ) {
    this.spreads = Spread.all(objects, HELPER);
  }

  rules(): List<Rule> {
    const rules = this.sharedRules ?? createComputeRef(() => this.current());

    // A layer with no owner may be shared between apps or FastBoot requests. A reference caches its
    // value, and would leak it between them. So such a layer makes a new reference on each call.
    if (this.owner) this.sharedRules = rules;
    return rules;
  }

  check(): void {
    this.current();
  }

  private current(): Rule[] {
    const given = new Map<string, Reference>();

    for (const spread of this.spreads) {
      for (const key of spread.keys()) given.set(nameOfKey(key), spread.refFor(key));
    }

    for (const name in this.named) given.set(name, this.named[name]!);

    return [...given].flatMap(([name, ref]) => checkedRule(name, valueForRef(ref)) ?? []);
  }
}

function checkedRule(name: string, value: unknown): Rule | null {
  if (!isValidName(name)) refuse(HELPER, 'a valid attribute name', name);

  // Merging makes text, and text under `onclick` or `innerHTML` would run as code.
  if (isHandlerName(name) || isForbiddenName(name)) {
    refuse(HELPER, 'a name that holds neither a handler nor markup', name);
  }

  if (isNothing(value)) return null;

  if (value !== true && typeof value !== 'function') {
    refuse(HELPER, `true, a function or nothing for ${JSON.stringify(name)}`, value);
  }

  // SAFETY: it is `true` or a function, and any function can be called with strings.
  return ruleFor(name, value as Combine);
}
