import { array } from '@ember/helper';
import button from 'source:components/button.gts';
import example from 'source:components/examples/menus.gts';
import curried from 'source:components/menu-button.gts';
import wrapped from 'source:components/wrapped-menu-button.gts';
import anchor from 'source:modifiers/anchor-to.ts';
import popup from 'source:utils/list-popup.ts';

import Menus from '../components/examples/menus.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Menu button">
    <:intro>
      <p>The trigger and the items are one plain
        <code>Button</code>, which knows nothing of menus. Roles, state, classes, handlers and
        positioning are curried onto it. Roles and state are locked, so a caller cannot break them.
        Try the arrow keys, Home, End, Escape, or typing a name.</p>
      <p>Curried, the menu takes
        <strong>{{curried.lines}} lines</strong>. With wrappers and
        <code>@class</code>
        arguments it takes
        <strong>{{wrapped.lines}}</strong>. Both share their keyboard code.</p>
    </:intro>
    <:live><Menus /></:live>
    <:source>
      <Sources @files={{array curried wrapped}} class="side-by-side" />
      <Sources @files={{array example button popup anchor}} @closed={{true}} />
    </:source>
  </Page>
</template>
