// Renders one side of a case, and steps it along.

import ClassicComponent, { capabilities, setComponentManager } from '@ember/component';
import { registerDestructor } from '@ember/destroyable';
import { array, hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { template } from '@ember/template-compiler/runtime';
import Component from '@glimmer/component';
import Modifier from 'ember-modifier';
import { consume, provide } from 'ember-provide-consume-context';

import { ContextConsumer, ContextProvider } from '../ecosystem/contexts';
import { frameDocument } from '../support/frame';
import { stateOf } from '../support/setup';
import { EVENTS } from './arbitraries';
import { merge, spaced } from './merging';
import { objectFor } from './objects';
import { curriedSource, oracleSources, targetSource } from './templates';

const forwardWith = (Curried) => <template>
  <Curried @component={{@component}} ...attributes as |X|>{{yield X}}</Curried>
</template>;

// eslint-disable-next-line ember/no-empty-glimmer-component-classes -- only a class has `this.args`
class ArgsOf extends Component {
  <template>{{yield this.args}}</template>
}

class Getter extends Component {
  get result() {
    return this.args.helper(this.args.target, ...this.args.inputs);
  }

  <template>{{yield this.result}}</template>
}

/** Records its life, and also listens, to show its place among the listeners. */
class spy extends Modifier {
  modify(element, [log, name, value]) {
    log.push(`${this.isInstalled ? 'update' : 'install'} ${name} ${JSON.stringify(value)}`);
    if (this.isInstalled) return;

    const listener = () => log.push(name);
    element.addEventListener(EVENTS[0], listener);
    this.isInstalled = true;

    registerDestructor(this, () => {
      element.removeEventListener(EVENTS[0], listener);
      log.push(`destroy ${name}`);
    });
  }
}

/** A list, or one modifier, or nothing. */
function pick(indexes, ...pool) {
  return indexes.length > 1 ? indexes.map((index) => pool[index]) : pool[indexes[0]];
}

function backingClass({ kind, tag }, log) {
  const born = (instance) => {
    log.push('create');
    registerDestructor(instance, () => log.push('destroy'));
  };

  if (kind === 'template-only') return undefined;

  if (kind === 'custom') {
    const manager = {
      capabilities: capabilities('3.13', { destructor: true }),
      createComponent: () => ({ order: log.push('create') }),
      destroyComponent: () => log.push('destroy'),
      getContext: (instance) => instance,
    };
    return setComponentManager(() => manager, class {});
  }

  return class extends (kind === 'glimmer' ? Component : ClassicComponent) {
    tagName = kind === 'tagless' ? '' : tag;

    @consume('outer') outer;

    @provide('inner')
    get inner() {
      return `near ${this.outer}`;
    }

    constructor(...rest) {
      super(...rest);
      born(this);
    }
  };
}

export class Stage {
  log = [];
  objects = [];

  /** The oracle has the names and the modifiers that the case has in `state`. */
  constructor(spec, { owner, helpers }, { isCurried, state = spec.initial }) {
    this.into = (spec.isInFrame ? frameDocument() : document).createElement('div');

    const { log, objects } = this;
    const s = (this.s = stateOf({ ...state, step: 0 }));
    const hear = (name, swap) => () => log.push(swap && s[swap] ? `${name}+` : name);

    const scope = {
      ...helpers,
      s,
      log,
      spy,
      hear,
      pick,
      merge,
      spaced,
      on,
      array,
      hash,
      Forward: helpers.Curried && forwardWith(helpers.Curried),
      ArgsOf,
      Getter,
      ContextConsumer,
      ContextProvider,
    };
    const compile = (source, component) => {
      const names = { ...scope };
      return template(source, { component, scope: () => names });
    };

    const addObject = (object) => {
      objects.push(objectFor(object, s));
      scope[`object${objects.length}`] = objects.at(-1);
      return `object${objects.length}.current`;
    };

    const [target, ...oracle] = isCurried
      ? [targetSource(spec.target)]
      : oracleSources(spec, state);
    scope.X0 = compile(target, backingClass(spec.target, log));

    if (isCurried && spec.fromJavaScript) {
      addObject(spec.fromJavaScript);
      scope.X0 = scope.withAttributes(scope.X0, objects[0].current);
    }

    const sources = isCurried ? [curriedSource(spec, addObject)] : oracle;
    sources.forEach((source, index) => (scope[`X${index + 1}`] = compile(source)));

    this.source = [target, ...sources].join('\n');
    this.result = run(() =>
      renderComponent(scope[`X${sources.length}`], { into: this.into, owner }),
    );
    if (this.elements.length === 0) throw new Error(`Nothing rendered: ${this.source}`);
  }

  get elements() {
    return [...this.into.querySelectorAll('*')];
  }

  /** Gives the name of each attribute that the update wrote, in order. */
  update(changes) {
    const observer = new MutationObserver(() => {});
    observer.observe(this.into, { subtree: true, attributes: true });

    run(() => {
      // Ember reinstalls a conditional modifier even when its condition is set to the same value.
      for (const [name, value] of Object.entries(changes)) {
        if (this.s[name] !== value) this.s[name] = value;
      }

      this.s.step++;
      for (const object of this.objects) object.sync?.();
    });

    const written = observer.takeRecords().map(({ attributeName }) => attributeName);
    observer.disconnect();
    return written;
  }

  destroy() {
    run(() => this.result.destroy());
  }

  /** The calls to components and modifiers since the last time. */
  takeCalls() {
    return this.log.splice(0);
  }

  /** Who hears each event on each element, in order. Call `takeCalls` first. */
  listeners() {
    return this.elements.flatMap((element) =>
      EVENTS.map((type) => {
        // WebKit would follow a link for a plain event named "click".
        const event = new Event(type, { cancelable: true });
        event.preventDefault();
        element.dispatchEvent(event);
        return this.takeCalls();
      }),
    );
  }
}
