import { array } from '@ember/helper';
import breadcrumbs from 'source:components/breadcrumbs.gts';
import example from 'source:components/examples/trails.gts';

import Trails from '../components/examples/trails.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Breadcrumbs">
    <:intro>
      <p>Each link gets its arguments and attributes from data, and the last one gets
        <code>aria-current</code>, which is locked against both the data and the caller. A block is
        the escape hatch: it receives the finished link.</p>
      <p><strong>When not to yield a component:</strong>
        when nothing is curried onto it. An icon in a crumb needs nothing from the breadcrumbs, so
        import it and invoke it directly.</p>
    </:intro>
    <:live><Trails /></:live>
    <:source><Sources @files={{array breadcrumbs example}} /></:source>
  </Page>
</template>
