import { LinkTo } from '@ember/routing';

import Title from '../components/site/title.gts';

<template>
  <Title>Page not found</Title>
  <p>There is no example at this address. Start with the <LinkTo @route="index">menu</LinkTo>.</p>
</template>
