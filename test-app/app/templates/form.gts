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
      <p>The form ties its label to its input, whichever id that has, and turns a
        <code>type="button"</code>
        into a submit button. The caller has a description of its own, so
        <code>withMerging</code>
        joins that id with those of the hint and the error.</p>
      <p>Submit it empty, then type an address: the error's id comes and goes in
        <code>aria-describedby</code>
        on the same element, so focus stays put.</p>
    </:intro>
    <:live><SignUp /></:live>
    <:source><Sources @files={{array form example input}} /></:source>
  </Page>
</template>
