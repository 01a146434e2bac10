import ClassicComponent, { capabilities, setComponentManager } from '@ember/component';
import { registerDestructor } from '@ember/destroyable';
import { array, hash } from '@ember/helper';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { template } from '@ember/template-compiler/runtime';
import Component from '@glimmer/component';
import QUnit from 'qunit';

import {
  Curried,
  withArguments,
  withAttributes,
  withModifiers,
} from '../conformance/implementation';
import { snapshot } from '../support/oracle';
import { stateOf } from '../support/setup';
import { spy } from '../support/targets';
import { curriedSource, oracleSource, targetSource } from './templates';

const Forward = <template>
  <Curried @component={{@component}} ...attributes as |X|>{{yield X}}</Curried>
</template>;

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

    constructor(...rest) {
      super(...rest);
      born(this);
    }
  };
}

/** An object whose values follow `s`: through getters, or by being replaced, in a new order. */
function objectFor({ form, entries }, s) {
  const read = ({ value }) => s[value.slice('s.'.length)];

  if (form === 'getters') {
    const getters = entries.map((entry) => [
      entry.name,
      { enumerable: true, get: () => read(entry) },
    ]);
    return { current: Object.defineProperties({}, Object.fromEntries(getters)) };
  }

  return {
    get current() {
      return Object.fromEntries(
        (s.step % 2 ? entries.toReversed() : entries).map((entry) => [entry.name, read(entry)]),
      );
    },
  };
}

/** Ember reorders what it will destroy whenever it removes one, so teardowns have no set order. */
function inComparableOrder(calls) {
  const isTeardown = (call) => call.startsWith('destroy');
  return [...calls.filter((call) => !isTeardown(call)), ...calls.filter(isTeardown).sort()];
}

/** Renders one side of a case, and gives what can be seen after each step. */
function observe(spec, owner, isCurried) {
  const log = [];
  const s = stateOf({ ...spec.initial, step: 0 });
  const scope = {
    s,
    log,
    spy,
    array,
    hash,
    Forward,
    Curried,
    withArguments,
    withAttributes,
    withModifiers,
  };
  const compile = (source, component) =>
    template(source, { component, scope: () => ({ ...scope }) });

  scope.X0 = compile(targetSource(spec.target), backingClass(spec.target, log));

  if (isCurried && spec.fromJavaScript) {
    scope.X0 = withAttributes(
      scope.X0,
      objectFor({ form: 'getters', entries: spec.fromJavaScript }, s).current,
    );
  }

  let objects = 0;
  const addObject = (object) => {
    scope[`object${++objects}`] = objectFor(object, s);
    return `object${objects}.current`;
  };

  const source = isCurried ? curriedSource(spec, addObject) : oracleSource(spec);
  const into = document.createElement('div');
  const identities = new Map();
  const identify = (element) =>
    identities.get(element) ?? identities.set(element, identities.size).get(element);
  let result;

  const steps = [
    () => (result = renderComponent(compile(source), { into, owner })),
    ...spec.updates.map((changes) => () => {
      // Ember reinstalls a conditional modifier even when its condition is set to the same value.
      for (const [name, value] of Object.entries(changes)) if (s[name] !== value) s[name] = value;
      s.step++;
    }),
    () => result.destroy(),
  ];

  const seen = steps.map((step) => {
    run(step);
    return {
      dom: snapshot(into),
      elements: [...into.querySelectorAll('*')].map(identify),
      calls: inComparableOrder(log.splice(0)),
    };
  });

  return { source, seen };
}

export function runCase(spec, owner) {
  const [curried, oracle] = [true, false].map((isCurried) => observe(spec, owner, isCurried));
  if (oracle.seen[0].elements.length === 0) throw new Error(`Nothing rendered: ${oracle.source}`);

  curried.seen.forEach((actual, step) => {
    const expected = oracle.seen[step];
    if (QUnit.equiv(actual, expected)) return;

    throw new Error(
      [
        `Step ${step} differs.`,
        targetSource(spec.target),
        curried.source,
        JSON.stringify(actual),
        oracle.source,
        JSON.stringify(expected),
      ].join('\n'),
    );
  });
}
