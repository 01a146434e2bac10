import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

interface Tag {
  name: string;
  attributes: { name: string; value: string }[];
}

const WIRED = '[role]:not([role=status]), [for], [aria-invalid], button, a';

/** Shows its block beside the attributes that are on its elements right now. */
export default class Live extends Component<{ Blocks: { default: [] } }> {
  @tracked tags: Tag[] = [];

  watch = modifier((stage: HTMLElement) => {
    const read = (): void => {
      this.tags = [...stage.querySelectorAll(WIRED)].map(({ localName, attributes }) => ({
        name: localName,
        attributes: Array.from(attributes, ({ name, value }) => ({ name, value })),
      }));
    };

    const observer = new MutationObserver(read);
    observer.observe(stage, { attributes: true, childList: true, subtree: true });
    queueMicrotask(read);

    return () => observer.disconnect();
  });

  <template>
    <div class="live card">
      <div class="stage" {{this.watch}}>{{yield}}</div>

      <section class="rendered" aria-labelledby="rendered-title" tabindex="0">
        <h2 id="rendered-title">Rendered attributes</h2>
        {{#each this.tags key="@index" as |tag|}}
          <code>
            <b>{{tag.name}}</b>
            {{#each tag.attributes key="name" as |attribute|}}
              <span>{{attribute.name}}=<i>"{{attribute.value}}"</i></span>
            {{/each}}
          </code>
        {{/each}}
      </section>
    </div>
  </template>
}
