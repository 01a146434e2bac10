import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import FieldForm from '../field-form.gts';

function validate(email: string): string | undefined {
  return /^\S+@\S+$/.test(email) ? undefined : 'Enter an address such as name@example.com.';
}

export default class SignUp extends Component {
  @tracked status = 'This form sends nothing anywhere.';

  subscribe = (email: string): void => {
    this.status = `Subscribed ${email}.`;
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
      <f.Input type="email" autocomplete="email" aria-describedby="terms" />
      <f.Submit>Subscribe</f.Submit>
    </FieldForm>

    <p role="status" class="muted">{{this.status}}</p>
  </template>
}
