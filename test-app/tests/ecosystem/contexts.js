import { initialize } from 'ember-provide-consume-context/initializers/glimmer-overrides';

export { default as ContextConsumer } from 'ember-provide-consume-context/components/context-consumer';
export { default as ContextProvider } from 'ember-provide-consume-context/components/context-provider';

// The test apps load no initializers.
initialize();
