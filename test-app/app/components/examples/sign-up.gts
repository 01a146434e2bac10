import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import FieldForm from '../field-form.gts';

const IDLE = 'This form sends nothing anywhere.';

/** The browser knows what an address looks like. */
function validate(value: string): string | undefined {
  const input = Object.assign(document.createElement('input'), {
    type: 'email',
    required: true,
    value,
  });
  return input.validity.valid ? undefined : 'Enter an address such as name@example.com.';
}

export default class SignUp extends Component {
  @tracked status = IDLE;

  subscribe = (email: string): void => {
    this.status = `Subscribed ${email}.`;
  };

  forget = (): void => {
    this.status = IDLE;
  };

  <template>
    <p id="terms">One letter a month, until you say stop.</p>

    <FieldForm
      @hint="Home or work will do."
      @validate={{validate}}
      @onSubmit={{this.subscribe}}
      as |f|
    >
      <f.Label>Email</f.Label>
      <f.Input
        type="email"
        autocomplete="email"
        aria-describedby="terms"
        {{on "input" this.forget}}
      />
      <f.Submit>Subscribe</f.Submit>
    </FieldForm>

    <p role="status" class="muted">{{this.status}}</p>
  </template>
}
