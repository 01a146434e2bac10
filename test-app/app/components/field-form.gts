import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import {
  withAttributes,
  withListeners,
  withLockedAttributes,
  withMerging,
} from 'ember-with-attributes';

import Handle from '../utils/handle.ts';
import Button from './button.gts';
import Label from './label.gts';
import TextInput from './text-input.gts';

interface Signature {
  Args: {
    hint?: string;
    validate: (value: string) => string | undefined;
    onSubmit: (value: string) => void;
  };
  Blocks: { default: [{ Label: typeof Label; Input: typeof TextInput; Submit: typeof Button }] };
}

const Input = withMerging(TextInput, { 'aria-describedby': true });

export default class FieldForm extends Component<Signature> {
  @tracked value = '';
  @tracked wasSubmitted = false;

  id = `${guidFor(this)}-field`;
  input = new Handle();

  get error(): string | undefined {
    return this.wasSubmitted ? this.args.validate(this.value) : undefined;
  }

  get descriptions(): string {
    const hint = this.args.hint ? `${this.id}-hint` : '';
    return this.error ? `${hint} ${this.id}-error` : hint;
  }

  read = ({ target }: Event): void => {
    if (target instanceof HTMLInputElement) this.value = target.value;
  };

  submit = (event: Event): void => {
    event.preventDefault();
    this.wasSubmitted = true;
    if (!this.error) this.args.onSubmit(this.value);
  };

  <template>
    <form class="form" novalidate {{on "submit" this.submit}}>
      {{! The input is described by what the caller names, and then by the hint and the error. }}
      {{#let (withAttributes Input id=this.input.defaultId) as |Base|}}
        {{yield
          (hash
            Label=(withLockedAttributes Label for=this.input.id)
            Input=(withListeners
              (withLockedAttributes
                Base aria-invalid=(if this.error "true" "false") aria-describedby=this.descriptions
              )
              this.input.register
              input=this.read
            )
            Submit=(withAttributes Button type="submit" class="button primary")
          )
        }}
      {{/let}}
      {{#if @hint}}<p id="{{this.id}}-hint" class="hint muted">{{@hint}}</p>{{/if}}
      <p id="{{this.id}}-error" class="error" role="alert">{{this.error}}</p>
    </form>
  </template>
}
