import { refuse } from '../errors.ts';
import { Layers, type ElementParts, type Layer } from '../layer.ts';
import { joinFor, type Rule } from '../merging/joins.ts';
import { isForbiddenName, isHandlerName, isValidName, nameOfKey } from '../names.ts';
import { Spread } from '../spread.ts';
import { isNothing } from '../values.ts';
import { addJoins, keepWrites } from '../vm/attributes/joins.ts';
import {
  createComputeRef,
  valueForRef,
  type Args,
  type Owner,
  type Reference,
} from '../vm/references.ts';
import type { Join } from '../write.ts';

const HELPER = '(with-merging)';

const PRELUDE = /* @__PURE__ */ new Layers([{ helper: HELPER, applyTo: keepWrites }]);

export class MergingLayer implements Layer {
  readonly helper = HELPER;
  readonly prelude = PRELUDE;
  private readonly spreads: readonly Spread[];
  private shared: Reference<Join[]> | undefined;

  constructor(
    private readonly objects: Reference[],
    private readonly named: Args['named'],
    readonly owner: Owner | null,
  ) {
    this.spreads = Spread.all(objects, HELPER);
  }

  applyTo(element: ElementParts): void {
    const joins = this.shared ?? createComputeRef(() => this.joins());

    // A reference caches its value, and a layer with no owner may outlive the app.
    if (this.owner) this.shared = joins;

    keepWrites(element);
    addJoins(element, joins);
  }

  adoptedBy(owner: Owner): Layer {
    return new MergingLayer(this.objects, this.named, owner);
  }

  check(): void {
    this.joins();
  }

  private joins(): Join[] {
    const rules = new Map<string, Reference>();

    for (const spread of this.spreads) {
      for (const key of spread.keys()) rules.set(nameOfKey(key), spread.refFor(key));
    }

    for (const name in this.named) rules.set(name, this.named[name]!);

    const joins: Join[] = [];

    for (const [name, rule] of rules) {
      const join = checkedJoinFor(name, valueForRef(rule));
      if (join) joins.push(join);
    }

    return joins;
  }
}

function checkedJoinFor(name: string, rule: unknown): Join | null {
  if (!isValidName(name)) refuse(HELPER, 'a valid attribute name', name);

  // Merging makes text, which under these names is code or markup.
  if (isHandlerName(name) || isForbiddenName(name)) {
    refuse(HELPER, 'a name that holds neither a handler nor markup', name);
  }

  if (isNothing(rule)) return null;

  if (rule !== true && typeof rule !== 'function') {
    refuse(HELPER, `true, a function or nothing for ${JSON.stringify(name)}`, rule);
  }

  // SAFETY: any function can be called with strings.
  return joinFor(name, rule as Rule);
}
