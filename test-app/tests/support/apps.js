import Application from '@ember/application';
import { precompileTemplate } from '@ember/template-compilation';
import Router from '@ember/routing/router';
import { settled } from '@ember/test-helpers';

export function resolverFor(modules) {
  return { create: () => ({ resolve: (name) => modules[name] }) };
}

/** Gives a function that boots a separate app, showing `Root`, in an element of its own. */
export function setupApps(hooks) {
  const running = [];

  hooks.afterEach(async () => {
    for (const { app } of running) app.destroy();
    await settled();
    for (const { element } of running.splice(0)) element.remove();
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

    running.push({ app, element });
    const before = [...element.querySelectorAll('*')];
    const owner = await app.visit('/', { rootElement: element, ...bootOptions });
    return { owner, element, before };
  };
}
