// Every change to Ember's existing code, by its file under packages/ in ember.js.
//
// Text between [+ and +] is inserted. The rest finds the place in the built ember-source, where
// … skips ahead within one declaration. Inserted text may use what the modules here export.

export const insertions = {
  // A layer goes from the curried value, through the component instance, to the layout's scope.
  '@glimmer/runtime/lib/curried-value.ts': [
    "const INNER = Symbol('INNER');[+\nconst LAYER = Symbol('LAYER');+]",
    'class CurriedValue {[+ [LAYER];+]',
    'this[INNER] = inner;[+ this[LAYER] = isCurriedValue(inner) ? inner[LAYER] : null;+]',
  ],
  '@glimmer/runtime/lib/compiled/opcodes/component.ts': [
    'add(VM_PUSH_DYNAMIC_COMPONENT_INSTANCE_OP … table: null[+, layer: layerOf(definition)+]',
    'add(VM_VIRTUAL_ROOT_SCOPE_OP … let {[+ layer = null,+] … + 1, owner)[+.layer = layer+]',
    `[+APPEND_OPCODES.add(VM_APPLY_LAYERS_OP, applyLayers);
    APPEND_OPCODES.add(VM_APPLY_LISTENERS_OP, applyListeners); +]class ComponentElementOperations`,
  ],
  '@glimmer/runtime/lib/scope.ts': [
    'class ScopeImpl … callerScope[+, layer = null+]) {[+ this.layer = layer;+]',
    'slice(), this.callerScope[+, this.layer+])',
  ],

  // Two new opcodes apply it, around each `...attributes` and on a classic component's own tag.
  '@glimmer/constants/lib/syscall-ops.ts': ['VM_SYSCALL_SIZE = 113[+ + 2+]'],
  '@glimmer/opcode-compiler/lib/syntax/statements.ts': [
    'add(opcodes.AttrSplat … => [+{ op(VM_APPLY_LAYERS_OP); +]YieldBlock … null)[+; op(VM_APPLY_LISTENERS_OP); }+]',
  ],
  '@glimmer/opcode-compiler/lib/opcode-builder/helpers/components.ts': [
    '[+op(VM_APPLY_LAYERS_OP); +]YieldBlock(op, attrsBlockNumber, null);[+ op(VM_APPLY_LISTENERS_OP);+]',
  ],

  // Each helper call tells its helper which named arguments are literals, whichever helper it is.
  '@glimmer/opcode-compiler/lib/opcode-builder/helpers/vm.ts': [
    'op(VM_HELPER_OP, handle[+, literalNames(named)+]',
    'op(VM_DYNAMIC_HELPER_OP[+, literalNames(named)+]',
  ],
  '@glimmer/runtime/lib/compiled/opcodes/expressions.ts': [
    'add(VM_HELPER_OP … op1: handle[+, op2+] … dynamicScope()[+, vm.constants.getArray(op2)+]',
    'add(VM_DYNAMIC_HELPER_OP, [+(+]vm[+, { op1 })+] => {[+ let literals = vm.constants.getArray(op1);+]',
    'helper(args, owner[+, undefined, literals+])',
    'helper(args, initialOwner[+, undefined, literals+])',
  ],

  // `{{(withAttributes …)}}` renders, as `{{(component …)}}` does.
  '@glimmer/runtime/lib/compiled/opcodes/content.ts': [
    'function toContentType( … } else [+if (layerOf(value)) { return RESULT_CONTENT; } else +]if',
  ],
  '@glimmer/opcode-compiler/lib/opcode-builder/helpers/stdlib.ts': [
    `[+when(RESULT_CONTENT, () => {
      op(VM_ASSERT_SAME_OP);
      op(VM_RESOLVE_CURRIED_COMPONENT_OP);
      op(VM_PUSH_DYNAMIC_COMPONENT_INSTANCE_OP);
      InvokeBareComponent(op);
    }); +]if (typeof nonDynamicAppend`,
  ],

  // A fix of its own: a modifier that was switched off must stop listening to its arguments.
  '@glimmer/runtime/lib/compiled/opcodes/dom.ts': [
    'this.instance = newInstance;[+ if (!newInstance) tag = this.tag = null;+]',
  ],

  // The public names. In loose mode they give way to a helper that the app has registered.
  '@ember/helper/index.ts': [
    'setHelperManager, uniqueId[+, withAttributes, withListeners, withModifiers+]',
  ],
  '@ember/-internals/glimmer/lib/resolver.ts': [
    `class ResolverImpl … factory === undefined) {[+
      if (name === 'with-attributes') return glimmerWithAttributes;
      if (name === 'with-listeners') return glimmerWithListeners;
      if (name === 'with-modifiers') return glimmerWithModifiers;+]`,
  ],
};
