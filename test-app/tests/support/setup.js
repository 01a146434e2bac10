import { helper } from '@ember/component/helper';
import { resetOnerror, settled, setupOnerror } from '@ember/test-helpers';
import { VERSION } from '@ember/version';
import { isDevelopingApp } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';
import { setupRenderingTest } from 'ember-qunit';
import { module, skip, test } from 'qunit';

import { resetWarnings, throwFailedChecks } from './warnings';

/** The tests of one numbered rule of the RFC. */
export function rule(number, title, body) {
  renderingModule(`Rule ${number}: ${title}`, body);
}

export function renderingModule(name, body) {
  module(name, (hooks) => {
    setupRenderingTest(hooks);
    hooks.beforeEach(resetWarnings);
    hooks.afterEach(throwFailedChecks);
    body(hooks);
  });
}

export const testIf = (condition) => (condition ? test : skip);
export const developmentTest = testIf(isDevelopingApp());
export const productionTest = testIf(!isDevelopingApp());

/** In production, Ember 3.28 and 5.6 to 5.11 cannot tear down an app whose first render threw. */
export const failedRenderTest = testIf(
  isDevelopingApp() || !/^(3|5\.([6-9]|1[01]))\./.test(VERSION),
);

/** Before Ember 4.5, a plain function is no helper. */
export const asHelper = (compute) => helper((positional) => compute(...positional));

class Cell {
  @tracked value;
}

/** An object on which each of the given keys is tracked. */
export function stateOf(initial) {
  const state = {};

  for (const [key, value] of Object.entries(initial)) {
    const cell = Object.assign(new Cell(), { value });
    Object.defineProperty(state, key, {
      enumerable: true,
      get: () => cell.value,
      set: (next) => {
        cell.value = next;
      },
    });
  }

  return state;
}

export function update(state, changes) {
  Object.assign(state, changes);
  return settled();
}

/** The first error that an action causes, whichever way this Ember reports it. */
export async function errorFrom(action) {
  const errors = [];
  setupOnerror((error) => errors.push(error));

  try {
    await action();
  } catch (error) {
    errors.push(error);
  } finally {
    resetOnerror();
  }

  return errors[0];
}

export async function assertFails(assert, action, ...phrases) {
  const message = (await errorFrom(action))?.message ?? 'no error';
  for (const phrase of phrases) assert.true(message.includes(phrase), `${phrase} in: ${message}`);
}
