import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { refuse, type Helper } from '../basics/errors.ts';
import { isForbiddenName, isHandlerName, isValidName, nameOfKey } from '../basics/names.ts';
import { isNothing, type MergeFunction } from '../basics/values.ts';
import { ruleFor } from '../merging/rules.ts';
import { Spread } from '../objects/spread.ts';
import type { RuleLayer } from '../vm/core/layer.ts';
import { notice } from '../vm/core/notice.ts';
import {
  createComputeRef,
  valueForRef,
  type Args,
  type List,
  type Owner,
  type Reference,
} from '../vm/core/references.ts';
import type { Rule } from '../vm/core/write.ts';
import { about } from '../warnings/calls.ts';

/**
 * Rules for combining all the values that are given for one attribute. Without one, the last value
 * wins.
 */
export class MergingLayer implements RuleLayer {
  readonly kind = 'rules';
  readonly position = 'first';
  private readonly spreads: readonly Spread[];
  private sharedRules: List<Rule> | undefined;

  constructor(
    readonly helper: Helper,
    objects: Reference[],
    private readonly named: Args['named'],
    readonly owner: Owner | null,
  ) {
    this.spreads = Spread.all(objects, helper);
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

  withOwner(owner: Owner): RuleLayer {
    const objects = this.spreads.map(({ object }) => object);
    return new MergingLayer(this.helper, objects, this.named, owner);
  }

  private current(): Rule[] {
    const given = new Map<string, Reference>();

    for (const spread of this.spreads) {
      for (const key of spread.keys()) given.set(nameOfKey(key), spread.refFor(key));
    }

    for (const name in this.named) given.set(name, this.named[name]!);

    return [...given].flatMap(([name, ref]) => checkedRule(this.helper, name, ref) ?? []);
  }
}

function checkedRule(helper: Helper, name: string, ref: Reference): Rule | null {
  const value = valueForRef(ref);

  if (macroCondition(isDevelopingApp())) {
    helper = about(helper, ref, name);
    notice(helper, { kind: 'rule', name });
  }

  if (!isValidName(name)) refuse(helper, 'a valid attribute name', name);

  // Merging makes text, and text under `onclick` or `innerHTML` would run as code.
  if (isHandlerName(name) || isForbiddenName(name)) {
    refuse(helper, 'a name that holds neither a handler nor markup', name);
  }

  if (isNothing(value)) return null;

  if (value === true) return ruleFor(name, true);

  if (typeof value !== 'function') {
    refuse(helper, `true, a function or nothing for ${JSON.stringify(name)}`, value);
  }

  // SAFETY: any function can be called with strings.
  const combine = value as MergeFunction;
  return ruleFor(
    name,
    macroCondition(isDevelopingApp()) ? noticed(helper, name, combine) : combine,
  );
}

/** The same function, whose calls are checked for mistakes. */
function noticed(helper: Helper, name: string, combine: MergeFunction): MergeFunction {
  return (...parts) => {
    const result = combine(...parts);
    notice(helper, { kind: 'merged', name, combine, parts, result });
    return result;
  };
}
