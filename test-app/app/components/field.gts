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
  Args: { as: T; label: string; hint: string };
  Blocks: { default: [T] };
}> {
  control = new Handle();
  hintId = `${guidFor(this)}-hint`;

  <template>
    <div class="field">
      <label for={{this.control.id}}>{{@label}}</label>

      {{! The id is only a default. The label follows whichever id wins. }}
      {{#let
        (withMerging (withAttributes @as id=this.control.defaultId) aria-describedby=true)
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
