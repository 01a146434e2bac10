import { array } from '@ember/helper';
import example from 'source:components/examples/popovers.gts';
import popover from 'source:components/popover.gts';
import trap from 'source:modifiers/trap-focus.ts';

import Popovers from '../components/examples/popovers.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Popover">
    <:intro>
      <p>Each named block gets a plain component with its behaviour curried on, the focus trap
        included. The toggle's state and the panel's role are locked, while the panel's name is a
        default. Escape, a click outside and a click on the toggle all close it.</p>
    </:intro>
    <:live><Popovers /></:live>
    <:source><Sources @files={{array popover example trap}} /></:source>
  </Page>
</template>
