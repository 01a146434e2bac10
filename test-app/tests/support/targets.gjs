import ClassicComponent, { capabilities, setComponentManager } from '@ember/component';
import { registerDestructor } from '@ember/destroyable';
import Component from '@glimmer/component';
import Modifier from 'ember-modifier';

export const Box = <template>
  <div ...attributes>{{@label}}{{yield}}</div>
</template>;
export const Button = <template>
  <button type="button" ...attributes>{{@label}}{{yield}}</button>
</template>;
export const Anchor = <template>
  <a ...attributes>link</a>
</template>;
export const Field = <template><input ...attributes /></template>;
export const Icon = <template>
  <svg><use ...attributes /></svg>
</template>;

export class Glimmer extends Component {
  constructor(owner, args) {
    super(owner, args);
    args.onCreate?.(this);
  }

  <template>
    <button type="button" ...attributes>{{@label}}{{yield}}</button>
  </template>
}

export class Classic extends ClassicComponent {
  static positionalParams = ['first', 'second'];

  tagName = 'p';
  classNames = ['classic'];
  attributeBindings = ['title'];
  title = 'own';

  <template>{{this.first}}|{{this.second}}|{{this.label}}{{yield}}</template>
}

/** Has private fields, so only the manager itself can serve as `this`. */
class CustomManager {
  #capabilities = capabilities('3.13', {
    destructor: true,
    updateHook: true,
    asyncLifecycleCallbacks: true,
  });

  get capabilities() {
    return this.#capabilities;
  }

  createComponent(_definition, args) {
    args.named.log?.push('create');
    return { args, log: args.named.log ?? [] };
  }

  getContext = (instance) => instance;
  didCreateComponent = ({ log }) => log.push('didCreate');
  updateComponent = ({ log }) => log.push('update');
  didUpdateComponent = ({ log }) => log.push('didUpdate');
  destroyComponent = ({ log }) => log.push('destroy');
}

export class Custom {
  <template>
    <b ...attributes>{{@label}}{{#each this.args.positional as |value|}}{{value}}{{/each}}</b>
  </template>
}
setComponentManager(() => new CustomManager(), Custom);

/** `{{spy log "name" value}}` records its life in `log`. */
export class spy extends Modifier {
  modify(element, [log, name, value]) {
    log.push([this.installed ? 'update' : 'install', name, value].filter(Boolean).join(' '));
    if (!this.installed) registerDestructor(this, () => log.push(`destroy ${name}`));
    this.installed = true;
  }
}

/** A modifier that needs no arguments, for arrays and JavaScript. */
export function spyOn(log, name) {
  return class extends spy {
    modify(element) {
      super.modify(element, [log, name]);
    }
  };
}
