import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import {
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
  type Target,
} from 'ember-with-attributes';

import Handle from '../utils/handle.ts';

/** Yields `@as`, between a label and a hint. */
export default class Field<T extends Target<HTMLElement>> extends Component<{
  Args: { as: T; label: string; hint: string; value?: string };
  Blocks: { default: [T] };
}> {
  control = new Handle();
  hintId = `${guidFor(this)}-hint`;

  /** A label takes the place of a button's text in its name. `@value` puts that text back. */
  get name(): string | undefined {
    return this.args.value && `${this.args.label}: ${this.args.value}`;
  }

  <template>
    <div class="field">
      <label for={{this.control.id}}>{{@label}}</label>

      {{! The id is only a default. The label follows whichever id wins. }}
      {{#let
        (withMerging
          (withAttributes @as id=this.control.defaultId aria-label=this.name) aria-describedby=true
        )
        as |Base|
      }}
        {{yield
          (withListeners
            (withLockedAttributes Base aria-describedby=this.hintId) this.control.register
          )
        }}
      {{/let}}

      <p id={{this.hintId}} class="hint muted">{{@hint}}</p>
    </div>
  </template>
}
