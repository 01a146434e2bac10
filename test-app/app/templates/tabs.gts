import { array } from '@ember/helper';
import example from 'source:components/examples/settings.gts';
import tabs from 'source:components/tabs.gts';

import Settings from '../components/examples/settings.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Tabs">
    <:intro>
      <p><code>Tabs</code>
        renders no element.
        <code>&lt;Curried&gt;</code>
        hands its
        <code>...attributes</code>
        to the list that it yields. The list draws plain tabs by default, or yields each one to a
        block.</p>
      <p>The second caller gives each tab a class and an id. The class joins, but the id is locked
        with
        <code>withLockedAttributes</code>, so the panel still points to its tab and the arrow keys
        still find the next.</p>
    </:intro>
    <:live><Settings /></:live>
    <:source><Sources @files={{array tabs example}} /></:source>
  </Page>
</template>
