import { LinkTo } from '@ember/routing';

<template>
  <header class="masthead">
    <p><strong>ember-with-attributes</strong>
      <span class="muted">Curry attributes and modifiers onto components</span></p>
    <nav aria-label="Examples">
      <LinkTo @route="index">Menu</LinkTo>
      <LinkTo @route="popover">Popover</LinkTo>
      <LinkTo @route="select">Select</LinkTo>
      <LinkTo @route="combobox">Combobox</LinkTo>
      <LinkTo @route="zag-form">Zag fields</LinkTo>
      <LinkTo @route="form">Form</LinkTo>
      <LinkTo @route="breadcrumbs">Breadcrumbs</LinkTo>
      <LinkTo @route="tabs">Tabs</LinkTo>
      <LinkTo @route="tailwind">Tailwind</LinkTo>
      <LinkTo @route="composition">Composition</LinkTo>
    </nav>
  </header>

  <main>{{outlet}}</main>
</template>
