import { array } from '@ember/helper';
import example from 'source:components/examples/overrides.gts';
import restyled from 'source:components/examples/restyled.gts';
import popover from 'source:components/popover.gts';
import button from 'source:components/tailwind-button.ts';

import Overrides from '../components/examples/overrides.gts';
import Restyled from '../components/examples/restyled.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Tailwind">
    <:intro>
      <p>The button is blue and wide by default, and two callers ask for a green, narrow pill. With
        <code>withMerging</code>,
        <a href="https://github.com/dcastil/tailwind-merge">tailwind-merge</a>
        gets all the classes, and drops each default that conflicts with one of the caller's.</p>
      <p>The third button only joins them, as Ember does. It has both sets, so the order of the
        stylesheet decides, and here the defaults win.</p>
      <p>The popup merges
        <code>style</code>
        too. Open it and tick the box: the caller's classes and style change, and the position that
        floating-ui has set stays.</p>
    </:intro>
    <:live><Overrides /><Restyled /></:live>
    <:source><Sources @files={{array button example restyled popover}} /></:source>
  </Page>
</template>
