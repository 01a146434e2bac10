// The keys of `withArguments` come and go, in the same action as a caller's argument changes. The
// oracle is a fresh invocation with the arguments of each step. The target may see nothing else.

import ClassicComponent from '@ember/component';
import { array } from '@ember/helper';
import { set } from '@ember/object';
import { run } from '@ember/runloop';
import { template } from '@ember/template-compiler/runtime';
import Component from '@glimmer/component';
import fc from 'fast-check';
import { TrackedObject } from 'tracked-built-ins';

import { stateOf } from '../support/setup';
import { compile, mount } from './mount';

const NAMES = ['a', 'b', 'c'];
const MAX_OBJECTS = 8;

const pickFrom = (items) => fc.constantFrom(...items);

/** With no objects, a layer is `withAttributes`. An object that is given to `set` only gains keys. */
const forms = fc.array(pickFrom(['tracked', 'tracked', 'set']), { maxLength: 2 });

const step = fc.record({
  keys: fc.array(fc.subarray(NAMES), { minLength: MAX_OBJECTS, maxLength: MAX_OBJECTS }),
  areKeysKept: fc.boolean(),
  // A handler reads the arguments before the render, or even while the objects have other keys.
  isReadFirst: fc.boolean(),
  isReadWhileEmpty: fc.boolean(),
});

export const argumentsCase = fc.record({
  kind: pickFrom(['template-only', 'glimmer', 'classic']),
  constants: fc.array(forms, { maxLength: 2 }),
  layers: fc.array(fc.record({ holder: pickFrom(['template', 'getter', 'field']), forms }), {
    maxLength: 2,
  }),
  callers: fc.subarray(NAMES, { maxLength: 1 }),
  position: pickFrom(['angle', 'keyword']),
  steps: fc.array(step, { minLength: 2, maxLength: 5 }),
});

const BODY = '{{see @a @b @c @step}} {{yield}}';

class Getter extends Component {
  get result() {
    return this.args.helper(...this.args.inputs);
  }
}

class Field extends Component {
  result = this.args.helper(...this.args.inputs);
}

const [getter, field] = [Getter, Field].map((component) =>
  template('{{yield this.result}}', { component }),
);

/** `log.seen` gets the arguments of each of its renders, and `log.instances` each instance. */
function targetOf(kind, log) {
  const see = (...values) => (log.seen.push(values.join()), values.join());
  const Base = { glimmer: Component, classic: ClassicComponent }[kind];

  const component =
    Base &&
    class extends Base {
      count = log.instances.push(this);
    };

  const source = kind === 'classic' ? BODY : `<div ...attributes>${BODY}</div>`;
  return template(source, { component, scope: () => ({ see }) });
}

function invocationOf(X, { position }, pairs) {
  const named = [...pairs, ['step', 's.step']];

  return position === 'angle'
    ? `<${X} ${named.map(([name, value]) => `@${name}={{${value}}}`).join(' ')}>{{s.step}}</${X}>`
    : `{{#component ${X} ${named.map((pair) => pair.join('=')).join(' ')}}}{{s.step}}{{/component}}`;
}

/** Gives each layer its objects, from inner to outer. */
function objectsOf({ constants, layers }) {
  return [...constants, ...layers.map(({ forms }) => forms)].map((forms) =>
    forms.map((form) => (form === 'tracked' ? new TrackedObject() : {})),
  );
}

function change(objects, { keys, areKeysKept }, count) {
  objects.flat().forEach((object, at) => {
    const isTracked = object instanceof TrackedObject;
    const names = areKeysKept ? Object.keys(object) : keys[at];

    for (const name of NAMES) {
      const value = `${name} of ${at} in ${count}`;

      if (!names.includes(name)) {
        if (isTracked && name in object) delete object[name];
      } else if (isTracked) object[name] = value;
      else set(object, name, value);
    }
  });
}

function readWhileEmpty(objects, read) {
  const tracked = objects.flat().filter((object) => object instanceof TrackedObject);
  const contents = tracked.map((object) => ({ ...object }));

  for (const object of tracked) for (const name of Object.keys(object)) delete object[name];
  read();
  tracked.forEach((object, at) => Object.assign(object, contents[at]));
}

function curriedRoot(spec, objects, Target, helpers, s) {
  const { withArguments, withAttributes } = helpers;
  const helperFor = (own) => (own.length ? withArguments : withAttributes);
  const scope = { s, array, getter, field, withArguments, withAttributes, X0: Target };

  for (const own of objects.slice(0, spec.constants.length)) {
    scope.X0 = helperFor(own)(scope.X0, ...own);
  }

  const callers = spec.callers.map((name) => [name, 's.step']);

  const source = spec.layers.reduceRight(
    (body, { holder }, at) => {
      const own = objects[spec.constants.length + at];
      const helper = own.length ? 'withArguments' : 'withAttributes';
      const names = own.map((_, index) => `object${at}${index}`);
      const inputs = [`X${at}`, ...names].join(' ');
      names.forEach((name, index) => (scope[name] = own[index]));

      return holder === 'template'
        ? `{{#let (${helper} ${inputs}) as |X${at + 1}|}}${body}{{/let}}`
        : `<${holder} @helper={{${helper}}} @inputs={{array ${inputs}}} as |X${at + 1}|>${body}</${holder}>`;
    },
    invocationOf(`X${spec.layers.length}`, spec, callers),
  );

  return [compile(source, scope), source];
}

function freshRender(spec, objects, s, owner) {
  const values = Object.assign({}, ...objects.flat().map((object) => ({ ...object })));
  for (const name of spec.callers) values[name] = s.step;

  const log = { seen: [], instances: [] };
  const pairs = Object.keys(values).map((name) => [name, `values.${name}`]);
  const source = invocationOf('Target', spec, pairs);
  const stage = mount(compile(source, { s, values, Target: targetOf(spec.kind, log) }), owner);
  const text = stage.element.textContent;

  stage.destroy();
  return [{ source }, { text, seen: log.seen, isKept: true }];
}

export function runArgumentsCase(spec, { owner, helpers }, compare) {
  const log = { seen: [], instances: [] };
  const s = stateOf({ step: 0 });
  const objects = objectsOf(spec);
  const read = () => Object.values(log.instances.at(-1)?.args ?? {});
  const namesNow = () =>
    objects.map((own) => NAMES.filter((name) => own.some((object) => name in object))).join('|');

  change(objects, spec.steps[0], 0);
  const [Root, source] = curriedRoot(spec, objects, targetOf(spec.kind, log), helpers, s);
  const stage = mount(Root, owner);

  try {
    spec.steps.forEach((step, count) => {
      const [element, names] = [stage.element.querySelector('div'), namesNow()];

      if (count > 0) {
        run(() => {
          if (step.isReadWhileEmpty) readWhileEmpty(objects, read);
          change(objects, step, count);
          s.step = count;
          if (step.isReadFirst) read();
        });
      }

      const actual = {
        text: stage.element.textContent,
        seen: log.seen.splice(0),
        isKept: element.isConnected || names !== namesNow(),
      };

      compare(
        count,
        [{ source: `${source}\n${JSON.stringify(spec)}` }, actual],
        freshRender(spec, objects, s, owner),
      );
    });
  } finally {
    stage.destroy();
  }
}
