import { array } from '@ember/helper';
import example from 'source:components/examples/smoothie.gts';
import checkbox from 'source:components/fields/checkbox.gts';
import select from 'source:components/fields/select.gts';
import slider from 'source:components/fields/slider.gts';
import part from 'source:components/part.gts';
import outlast from 'source:modifiers/outlast-other-list.ts';
import strayKeys from 'source:utils/stray-keys.ts';
import wiring from 'source:utils/wiring.ts';
import zag from 'source:zag.gts';

import Smoothie from '../components/examples/smoothie.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Zag fields">
    <:intro>
      <p>A slider, two selects and a checkbox, each a
        <a href="https://zagjs.com">Zag.js</a>
        machine. One file,
        <code>zag.gts</code>, runs them all and knows none of them.
        <code>Part</code>
        locks what a machine relies on, such as the position of the slider's thumb. Change the
        fields, and then reset the form: what it would submit is always what you see.</p>
    </:intro>
    <:live><Smoothie /></:live>
    <:source>
      <Sources @files={{array example slider select checkbox part wiring zag}} />
      <Sources @files={{array strayKeys outlast}} @closed={{true}} />
    </:source>
  </Page>
</template>
