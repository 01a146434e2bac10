// Runs any Zag.js machine in Ember. To use it, copy this file, and install ember-modifier and
// @zag-js/core, types, utils and vanilla. Zag sets a popup's position directly on its element, so
// spread the props onto a component that merges `style`.

import { guidFor } from '@ember/object/internals';
import { next } from '@ember/runloop';
import { htmlSafe, type SafeString } from '@ember/template';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { createScope } from '@zag-js/core';
import { isEqual, toArray } from '@zag-js/utils';
import { toStyleString, VanillaMachine } from '@zag-js/vanilla';
import { modifier } from 'ember-modifier';

import type Owner from '@ember/owner';
import type { Machine as Definition, MachineSchema, Scope, Service } from '@zag-js/core';
import type { NormalizeProps, PropTypes } from '@zag-js/types';

/** What each `get…Props()` gives: one object for `withAttributes`, and one for `withListeners`. */
export interface Props {
  attributes: Record<string, string | number | boolean | SafeString>;
  listeners: Record<string, (event: Event) => void>;
}

/** TypeScript cannot give a module's generic `connect` our `Props`, so they are put in here. */
export type Connected<Api> = {
  [Key in keyof Api]: Key extends `get${string}Props`
    ? Api[Key] extends (...args: infer Args) => unknown
      ? (...args: Args) => Props
      : never
    : Api[Key];
};

interface Signature<Schema extends MachineSchema, Api extends object> {
  Args: {
    /** A module such as `@zag-js/slider`. It is read once. */
    zag: {
      machine: Definition<Schema>;
      connect: (service: Service<NoInfer<Schema>>, normalize: NormalizeProps<PropTypes>) => Api;
    };
    props?: Partial<NoInfer<Schema>['props']>;
  };
  Blocks: { default: [api: Connected<Api>, service: Service<Schema>] };
}

const hasDom = typeof document !== 'undefined';

// eslint-disable-next-line ember/no-runloop -- a microtask would come before an event's default action
const afterBrowser = (task: () => void): unknown => next(task);

export class Machine<Schema extends MachineSchema, Api extends object> extends Component<
  Signature<Schema, Api>
> {
  @tracked private revision = 0;

  private readonly machine: VanillaMachine<Schema>;
  private readonly elements = new Elements((id) => this.scope.getById(id));
  private readonly watchers: (() => void)[] = [];
  private readonly earlyEvents: Schema['event'][] = [];
  /** It is there once the machine has started. */
  private stop?: () => void;

  constructor(owner: Owner, args: Signature<Schema, Api>['Args']) {
    super(owner, args);

    // VanillaMachine would run `watch` before Ember has rendered. It hears of new props only from
    // `updateProps`, which keeps every earlier object and so cannot take a prop away.
    const { watch, ...definition } = args.zag.machine;
    const machine = (this.machine = new VanillaMachine(definition, () => this.props));
    const { send } = machine;

    machine.send = (event) => {
      if (this.isDestroying) return;
      // A modifier in the block can send before the start, and VanillaMachine would drop that.
      if (!this.stop) return void this.earlyEvents.push(event);

      send(event);
      this.syncSoon();
    };

    // VanillaMachine would keep the first `id` and `ids` for good.
    Object.defineProperty(machine, 'scope', { get: () => this.scope });
    machine.subscribe(() => this.revision++);
    watch?.({ ...machine.getParams(), track: this.track });
  }

  override willDestroy(): void {
    super.willDestroy();

    // Zag handles an event in a microtask, and one that came after `stop` would start effects.
    queueMicrotask(() => this.stop?.());
  }

  @cached private get props(): Partial<Schema['props']> {
    const { id }: MachineSchema['props'] = this.args.props ?? {};
    return Object.assign({}, this.args.props, { id: id ?? guidFor(this) });
  }

  @cached private get scope(): Scope {
    const { id, ids, getRootNode }: MachineSchema['props'] = this.props;
    // SAFETY: the two types differ only in which kind of node they call a root.
    return createScope({ id, ids, getRootNode: getRootNode as Scope['getRootNode'] });
  }

  @cached private get service(): Service<Schema> {
    // Ember cannot see the machine's state, so depend on the two things that change it.
    void [this.revision, this.props];
    return this.machine.service;
  }

  @cached private get api(): Connected<Api> {
    const api = this.args.zag.connect(this.service, noteTags);
    return convertResults(api, (props) => this.elements.normalize(props));
  }

  private track = (sources: (() => unknown)[], react: () => void): void => {
    const read = (): unknown[] => sources.map((source) => source());
    let seen = read();

    this.watchers.push(() => {
      const before = seen;
      seen = read();
      if (!isEqual(before, seen)) react();
    });
  };

  /** A modifier runs once the DOM is there, and never on a server. */
  private afterRender = modifier(() => {
    void this.api;

    // Outside the render, because the machine's callbacks may set what the render has read.
    queueMicrotask(() => {
      if (this.isDestroying) return;
      if (!this.stop) this.start();

      this.elements.syncSelects();
      for (const watcher of this.watchers) watcher();
    });
  });

  /** Holds the modifier's element, so that the page gains none. */
  private readonly offPage = hasDom ? document.createElement('div') : undefined;

  private start(): void {
    const root = this.scope.getRootNode();
    root.addEventListener('reset', this.beforeReset, true);

    this.stop = () => {
      root.removeEventListener('reset', this.beforeReset, true);
      this.machine.stop();
    };

    this.machine.start();
    for (const event of this.earlyEvents.splice(0)) this.machine.send(event);
  }

  private beforeReset = (event: Event): void => {
    this.elements.spareFiles(event.target);
    this.syncSoon();
  };

  /** A click or a reset changes a field even where the machine keeps its value. */
  private syncSoon = (): void => {
    if (!this.elements.hasFields) return;

    afterBrowser(() => {
      if (this.isDestroying) return;
      this.elements.syncSelects();
      this.elements.syncCheckboxes();
    });
  };

  <template>
    {{~yield this.api this.service~}}
    {{~#if this.offPage~}}
      {{~#in-element this.offPage}}<i {{this.afterRender}}></i>{{/in-element~}}
    {{~/if~}}
  </template>
}

const TAG = Symbol('tag');

/** Props as Zag writes them, which is as React wants them. */
interface ZagProps {
  [name: string]: unknown;
  [TAG]: string;
  id?: string;
  style?: string | Record<string, string | number | undefined>;
}

// SAFETY: a normalizer has a function under the name of each tag, and so has this.
const noteTags = new Proxy({} as NormalizeProps<PropTypes>, {
  get: (_, tag) => (props: object) => ({ ...props, [TAG]: tag }),
});

/** One machine can take another's API, as a menu does its submenu's, and wants Zag's own. */
const originals = new WeakMap<object, object>();

/** Zag reads and merges what a normalizer returns, so props change shape only on their way out. */
function convertResults<Api extends object>(
  api: Api,
  convert: (props: ZagProps) => Props,
): Connected<Api> {
  const converted: Record<string, unknown> = {};
  originals.set(converted, api);

  for (const [key, member] of Object.entries(api)) {
    const call = (...args: object[]): unknown => {
      const result = member(...args.map((arg) => originals.get(arg) ?? arg));
      return result?.[TAG] ? convert(result) : result;
    };
    converted[key] = key.startsWith('get') && typeof member === 'function' ? call : member;
  }

  // SAFETY: it has each member of `api`, and those that gave Zag's props now give ours.
  return converted as Connected<Api>;
}

/** Does what React would do to an element, and attributes cannot. Like Zag, it finds them by id. */
class Elements {
  private readonly selects = new Map<string, string[]>();
  private readonly checkboxes = new Set<string>();
  private readonly fileInputs = new Set<string>();

  constructor(private readonly find: (id: string) => HTMLElement | null) {}

  get hasFields(): boolean {
    return this.selects.size + this.checkboxes.size > 0;
  }

  /** A select's value lies in its options. Left alone, it takes the first. */
  syncSelects(): void {
    for (const [id, values] of this.selects) {
      const select = this.find(id);
      if (!(select instanceof HTMLSelectElement)) continue;

      for (const option of select.options) {
        const isChosen = values.includes(option.value);
        if (option.defaultSelected !== isChosen) option.defaultSelected = isChosen;
        option.selected = isChosen;
      }

      if (!values.includes(select.value)) select.selectedIndex = -1;
    }
  }

  /** Radio buttons too. */
  syncCheckboxes(): void {
    for (const id of this.checkboxes) {
      const input = this.find(id);
      if (input instanceof HTMLInputElement) input.checked = input.defaultChecked;
    }
  }

  /** No default can hold the files that the machine still shows, so their field sits a reset out. */
  spareFiles(form: EventTarget | null): void {
    for (const id of this.fileInputs) {
      const input = this.find(id);
      if (!(input instanceof HTMLInputElement) || input.form !== form) continue;

      const owner = input.getAttribute('form');
      input.setAttribute('form', '');
      afterBrowser(() =>
        owner ? input.setAttribute('form', owner) : input.removeAttribute('form'),
      );
    }
  }

  normalize(given: ZagProps): Props {
    const { [TAG]: tag, id, style, value, defaultValue } = given;
    const css = typeof style === 'string' ? style : style && toStyleString(style);
    const props = { ...given, style: css ? htmlSafe(css) : undefined };

    if (id && 'defaultChecked' in given) this.checkboxes.add(id);
    if (id && given['type'] === 'file') this.fileInputs.add(id);

    if (tag === 'select') {
      props.id ??= `${guidFor(this)}:select`;
      const values = toArray(value ?? defaultValue).map(String);

      // With no value, a hidden one must submit nothing, and a visible one is left to the user.
      if (values.length || given['aria-hidden']) this.selects.set(props.id, values);
      else this.selects.delete(props.id);

      return split({ ...props, value: undefined, defaultValue: undefined });
    }

    // With `value` alone, a reset would empty the field.
    return split(tag === 'input' ? { ...props, defaultValue: defaultValue ?? value } : props);
  }
}

/** The names for which the DOM wants more than lower case. */
const NAMES: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  viewBox: 'viewBox',
  preserveAspectRatio: 'preserveAspectRatio',
  onChange: 'oninput',
  onFocus: 'onfocusin',
  onFocusCapture: 'onfocusin',
  onBlur: 'onfocusout',
  onBlurCapture: 'onfocusout',
  onDoubleClick: 'ondblclick',
  // These properties are the attributes that a reset goes back to. A server has only attributes.
  defaultValue: hasDom ? 'defaultValue' : 'value',
  defaultChecked: hasDom ? 'defaultChecked' : 'checked',
};

/** These hold the words "true" and "false". */
const WORDS = /^(aria-.*|data-.*|contenteditable|draggable|spellcheck)$/;

/** Ember sets a property where there is one, and which there are depends on the browser. */
const sample = hasDom ? document.createElement('input') : {};

function split(props: Record<string, unknown>): Props {
  const { attributes, listeners }: Props = { attributes: {}, listeners: {} };

  for (const [key, given] of Object.entries(props)) {
    // An element's content belongs to the template.
    if (given === undefined || given === null || key === 'children') continue;
    const name = NAMES[key] ?? key.toLowerCase();
    const value = WORDS.test(name) ? String(given) : given;

    if (typeof value === 'function') {
      // SAFETY: the only functions among Zag's props are listeners.
      listeners[name.slice('on'.length)] = value as Props['listeners'][string];
    } else if (typeof value === 'string' && typeof Reflect.get(sample, name) === 'boolean') {
      // Such a property would take "off" for true, and "" for false.
      attributes[name] = !['false', 'no', 'off'].includes(value);
    } else if (value !== false) {
      // SAFETY: the rest are what JSX allows as an attribute's value, and our own `style`.
      attributes[name] = value as Props['attributes'][string];
    }
  }

  return { attributes, listeners };
}
