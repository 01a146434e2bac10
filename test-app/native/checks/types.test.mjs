import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

import { insertions } from '../../../rfc/native/insertions.mjs';
import { test } from '../../scripts/fixtures.mjs';
import { typeCheck } from '../type-check.mjs';
import { ember } from './ember.mjs';

test('the modules and the inserted text have no type error', () => {
  const { errors, names, untyped } = typeCheck(ember, insertions);
  const reach = `${names - untyped.length} of the ${names} names`;

  assert.deepEqual(errors, []);
  assert.ok(
    readFileSync('../rfc/native/README.md', 'utf8').includes(reach),
    `The README should say ${reach}. These have no type: ${untyped.join(', ')}.`,
  );
});

test('a mistake in the inserted text is a type error', () => {
  const mistakes = [
    ['vm.constants.getArray(op2)', 'vm.constants.getList(op2)', /'getList' does not exist/],
    ['{ op1 })', '{ op1, op9 })', /'op9' does not exist on type 'RuntimeOp'/],
    ['op(VM_ASSERT_SAME_OP)', 'op(VM_ASSERT_EQUAL_OP)', /Cannot find name 'VM_ASSERT_EQUAL_OP'/],
    ['InvokeBareComponent(op)', 'InvokeBareComponent(op, 1)', /Expected 1 arguments, but got 2/],
    [
      'handle[+, literalNames(named)',
      'handle[+, literalNames(handle)',
      /'number' is not assignable/,
    ],
    ['[+.layer = layer', '[+.layers = layer', /'layers' does not exist on type 'Scope'/],
    ['OP, applyLayers)', 'OP, literalNames)', /not assignable to parameter of type 'Syscall'/],
  ];
  const spoiled = mistakes.reduce(
    (text, [right, wrong]) => text.replace(right, wrong),
    JSON.stringify(insertions),
  );
  const { errors } = typeCheck(ember, JSON.parse(spoiled));

  for (const [, , error] of mistakes) assert.match(errors.join('\n'), error);
});
