import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

// Even with no submit button, Firefox submits a form on Enter in a checkbox.
const stayOnPage = (event: Event): void => event.preventDefault();

/** A form that shows what it would submit. */
export default class PreviewForm extends Component<{
  Element: HTMLFormElement;
  Blocks: { default: [] };
}> {
  @tracked data = '';

  // No event tells of every change to a form's data, so this asks the form itself.
  watch = modifier((form: HTMLFormElement) => {
    const read = (): void => {
      const data = [...new FormData(form)].map((entry) => entry.join('=')).join(' ');
      if (data !== this.data) this.data = data;
      frame = requestAnimationFrame(read);
    };

    let frame = requestAnimationFrame(read);
    return () => cancelAnimationFrame(frame);
  });

  <template>
    <form ...attributes {{this.watch}} {{on "submit" stayOnPage}}>
      {{yield}}
      <div>
        <h2>It would submit</h2>
        {{! Not an output element, whose children a reset replaces. }}
        <p role="status"><code>{{this.data}}</code></p>
      </div>
    </form>
  </template>
}
