import { array } from '@ember/helper';
import example from 'source:components/examples/shared-buttons.gts';
import field from 'source:components/field.gts';
import menu from 'source:components/menu-button.gts';
import tooltip from 'source:components/tooltip.gts';
import handle from 'source:utils/handle.ts';

import SharedButtons from '../components/examples/shared-buttons.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Composition">
    <:intro>
      <p>Each button is a field's control, a tooltip's trigger and a menu's trigger at once. The
        three know nothing of each other: each takes the part before it as
        <code>@as</code>. The two buttons nest them in opposite orders.</p>
      <p>None of them locks the id. The label and the menu point at whichever id won, and the hint
        and the tooltip are merged in
        <code>aria-describedby</code>.</p>
    </:intro>
    <:live><SharedButtons /></:live>
    <:source><Sources @files={{array example tooltip field menu handle}} /></:source>
  </Page>
</template>
