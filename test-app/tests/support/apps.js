import Application from '@ember/application';
import { precompileTemplate } from '@ember/template-compilation';
import Router from '@ember/routing/router';
import { settled } from '@ember/test-helpers';

export function resolverFor(modules) {
  return { create: () => ({ resolve: (name) => modules[name] }) };
}

/** Gives a function that boots a separate app, showing `Root`, in an element of its own. */
export function setupApps(hooks) {
  const running = new Set();

  hooks.afterEach(async () => {
    for (const destroy of running) await destroy();
  });

  return async function boot(Root, { modules, html = '', ...bootOptions } = {}) {
    const element = document.body.appendChild(document.createElement('div'));
    element.innerHTML = html;

    const app = Application.create({
      autoboot: false,
      Resolver: resolverFor({
        'router:main': class extends Router {
          location = 'none';
        },
        'template:application': precompileTemplate('<Root />', {
          strictMode: true,
          scope: () => ({ Root }),
        }),
        ...modules,
      }),
    });

    async function destroy() {
      running.delete(destroy);
      app.destroy();
      await settled();
      element.remove();
    }

    running.add(destroy);
    const before = [...element.querySelectorAll('*')];
    const owner = await app.visit('/', { rootElement: element, ...bootOptions });
    return { owner, element, before, destroy };
  };
}
