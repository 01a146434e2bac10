import { array } from '@ember/helper';
import example from 'source:components/examples/sign-up.gts';
import form from 'source:components/field-form.gts';
import input from 'source:components/text-input.gts';

import SignUp from '../components/examples/sign-up.gts';
import Page from '../components/site/page.gts';
import Sources from '../components/site/sources.gts';

<template>
  <Page @title="Form">
    <:intro>
      <p>The form ties its label, input and error together, and turns a
        <code>type="button"</code>
        into a submit button. Submit it empty, then type: the ARIA state changes on the same
        element, so focus stays put.</p>
    </:intro>
    <:live><SignUp /></:live>
    <:source><Sources @files={{array form example input}} /></:source>
  </Page>
</template>
