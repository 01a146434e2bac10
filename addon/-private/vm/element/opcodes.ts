// The VM runs a block as a program of opcodes. Our block (layers-block.ts) has no template to
// compile, so its two programs are written by hand here. No other file has opcode numbers.
//
// Relies on: the numbers below, which Glimmer does not export; the encoder, and how its heap
// packs an instruction; and `CreateComponent` using `$s0`, whatever its operand says.

import type { Environment } from '@glimmer/interfaces';
import { templateCompilationContext } from '@glimmer/opcode-compiler';

import { expectInternals, succeeds } from '../core/expect.ts';
import { invokingTemplate, type Layout } from '../core/templates.ts';

const POP_FRAME = 1;
const GET_VARIABLE = 21;
const GET_BLOCK = 23;
const SPREAD_BLOCK = 24;
const LOAD = 35;
const FETCH = 36;
const POP_SCOPE = 40;
const COMPILE_BLOCK = 61;
const INVOKE_YIELD = 64;
const JUMP_UNLESS = 66;
const PUSH_EMPTY_ARGS = 83;
const CREATE_COMPONENT = 87;
const REGISTER_COMPONENT_DESTRUCTOR = 88;
const DID_CREATE_ELEMENT = 99;

/** The register that holds the component being rendered. */
const $s0 = 4;

// The slots that the VM passes to our block's `getSymbol` and `getBlock`: the pretend component,
// its updater, the invocation's own attributes, and a block for whatever has to come after those.
export const HOST = 0;
const UPDATER = 1;
export const COMPILED_BLOCK = 2;
const REMAINING_LAYERS = 3;

/** Each renderer has one. Since Ember 6.4 it includes the environment. */
export type Context = { env?: Environment };

/** An opcode, and its operands. */
type Instruction = number[];

const yieldTo = (block: number): Instruction[] => [
  [PUSH_EMPTY_ARGS],
  [GET_BLOCK, block],
  [SPREAD_BLOCK],
  [COMPILE_BLOCK],
  [INVOKE_YIELD],
  [POP_SCOPE],
  [POP_FRAME],
];

/** Has the VM hand the open element to the pretend component of host.ts. */
const runHost = ({ env }: Context): Instruction[] => [
  // This saves the component that is being rendered on the stack, and the last line restores it.
  [FETCH, $s0],
  [GET_VARIABLE, HOST],
  [LOAD, $s0],
  // Whatever watches for this opcode, as ember-provide-consume-context does, expects a template to
  // follow. So it is used only where there is no other way to get the environment.
  ...(env ? [] : [[CREATE_COMPONENT, 0, $s0]]),
  [DID_CREATE_ELEMENT, $s0],
  [REGISTER_COMPONENT_DESTRUCTOR, $s0],
  [GET_VARIABLE, UPDATER],
  [JUMP_UNLESS, 0],
  [LOAD, $s0],
];

/** The id of each of our two programs in one renderer. */
type Programs = [hostOnly: unknown, hostAndBlocks: unknown];

interface Encoder {
  heap: { offset: number; getbyaddr(address: number): number };
  push(constants: null, ...instruction: Instruction): void;
  commit(size: number): unknown;
}

/** Keyed by each renderer's compilation context. */
const PROGRAMS = new WeakMap<object, Programs>();
let areOpcodesKnown: boolean | undefined;

export function programsFor(context: Context): Programs {
  let programs = PROGRAMS.get(context);

  if (!programs) {
    expectInternals((areOpcodesKnown ??= succeeds(() => emberUsesTheseOpcodes(context))));

    const host = runHost(context);
    const blocks = [...yieldTo(COMPILED_BLOCK), ...yieldTo(REMAINING_LAYERS)];
    programs = [assemble(host, context), assemble([...host, ...blocks], context)];
    PROGRAMS.set(context, programs);
  }

  return programs;
}

function assemble(program: Instruction[], context: object): unknown {
  const encoder = encoderFor(context);
  for (const instruction of program) encoder.push(null, ...instruction);
  return encoder.commit(0);
}

function encoderFor(context: object): Encoder {
  // SAFETY: the context is the VM's own, and plain numbers need no metadata.
  const compilation: { encoder: unknown } = templateCompilationContext(
    context as never,
    {} as never,
  );
  // SAFETY: `emberUsesTheseOpcodes` is the first to use it, and fails if it is anything else.
  return compilation.encoder as Encoder;
}

/**
 * Ember renumbers its opcodes now and then, and a wrong one would run garbage. So this has
 * Ember compile two templates that need the same opcodes, and looks for our numbers in its output.
 */
function emberUsesTheseOpcodes(context: object): boolean {
  const template = invokingTemplate()();
  const invocation = disassemble(template.asLayout(), context);
  const classicTag = disassemble(template.asWrappedLayout(), context);
  const ANY: Instruction = [];
  const COMPONENT_SYMBOL = 1;
  const ATTRS_SYMBOL = 2;

  return (
    hasRun(invocation, [[GET_VARIABLE, COMPONENT_SYMBOL], ANY, ANY, [JUMP_UNLESS]]) &&
    hasRun(invocation, [[FETCH, $s0], ANY, [LOAD, $s0]]) &&
    hasRun(invocation, [[CREATE_COMPONENT, 0], ANY, ANY, [REGISTER_COMPONENT_DESTRUCTOR, $s0]]) &&
    hasRun(classicTag, [[DID_CREATE_ELEMENT, $s0]]) &&
    hasRun(classicTag, yieldTo(ATTRS_SYMBOL))
  );
}

function disassemble(layout: Layout, context: object): Instruction[] {
  // `encoder.heap` is the only way to the compiled code that works in every Ember. Making an
  // encoder opens a new, empty program, so that is closed at once.
  const encoder = encoderFor(context);
  encoder.commit(0);

  const { heap } = encoder;
  const instructions: Instruction[] = [];
  let address = heap.offset;
  layout.compile(context);

  while (address < heap.offset) {
    // The low byte is the opcode, and the next two bits count its operands.
    const word = heap.getbyaddr(address++);
    const operands = Array.from({ length: (word >> 8) & 0b11 }, () => heap.getbyaddr(address++));
    instructions.push([word & 0xff, ...operands]);
  }

  return instructions;
}

/** Whether `run` occurs in `instructions`. Operands that it leaves out match anything. */
function hasRun(instructions: Instruction[], run: Instruction[]): boolean {
  return instructions.some((_, start) =>
    run.every((expected, offset) =>
      expected.every((word, index) => instructions[start + offset]?.[index] === word),
    ),
  );
}
