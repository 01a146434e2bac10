import { array } from '@ember/helper';
import example from 'source:components/examples/overrides.gts';
import button from 'source:components/tailwind-button.ts';

import Overrides from '../components/examples/overrides.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Tailwind">
    <:intro>
      <p>The button is blue and wide by default, and two callers ask for a green, narrow pill. With
        <code>withMerging</code>,
        <a href="https://github.com/dcastil/tailwind-merge">tailwind-merge</a>
        gets all the classes, and drops each default that conflicts with one of the caller's.</p>
      <p>The last button only joins them, as Ember does. It has both sets, so the order of the
        stylesheet decides, and here the defaults win.</p>
    </:intro>
    <:live><Overrides /></:live>
    <:source><Sources @files={{array button example}} /></:source>
  </Page>
</template>
