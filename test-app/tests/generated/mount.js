import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { template } from '@ember/template-compiler/runtime';

import { frameDocument } from '../support/frame';

export const compile = (source, scope) => template(source, { scope: () => scope });

/** Renders a component into a connected element of its own. */
export function mount(Root, owner, isInFrame = false) {
  const parent = isInFrame ? frameDocument().body : document.querySelector('#ember-testing');
  const element = parent.appendChild(document.createElement('p'));
  const result = run(() => renderComponent(Root, { into: element, owner }));

  return {
    element,
    destroy() {
      run(() => result.destroy());
      element.remove();
    },
  };
}
