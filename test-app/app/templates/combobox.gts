import { array } from '@ember/helper';
import combobox from 'source:components/combobox.gts';
import example from 'source:components/examples/moons.gts';
import part from 'source:components/part.gts';
import outlast from 'source:modifiers/outlast-other-list.ts';
import machine from 'source:utils/combobox-machine.ts';
import typed from 'source:utils/typed-choice.ts';
import wiring from 'source:utils/wiring.ts';
import zag from 'source:zag.gts';

import Moons from '../components/examples/moons.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Combobox">
    <:intro>
      <p>The behaviour is a
        <a href="https://zagjs.com">Zag.js</a>
        machine, which knows nothing of Ember and gives an object of props for each part. The
        <code>Machine</code>
        component runs it, and splits each object into attributes and listeners, to spread onto
        plain components. Ids, roles and state are locked. The rest, such as the toggle's label, are
        defaults.</p>
      <p>Type, and then press the arrow keys:
        <code>aria-activedescendant</code>
        comes and goes on the same input, so its text, caret and focus stay put.</p>
    </:intro>
    <:live><Moons /></:live>
    <:source>
      <Sources @files={{array combobox example part wiring zag}} />
      <Sources @files={{array typed machine outlast}} @closed={{true}} />
    </:source>
  </Page>
</template>
