import Breadcrumbs, { type Crumb } from '../breadcrumbs.gts';

const crumbs: Crumb[] = [
  { label: 'Home', link: { route: 'index' }, attributes: { title: 'The first page' } },
  { label: 'Form', link: { route: 'form' } },
  { label: 'Breadcrumbs', link: { route: 'breadcrumbs' } },
];

<template>
  <Breadcrumbs @crumbs={{crumbs}} />

  <Breadcrumbs @crumbs={{crumbs}} aria-label="Breadcrumb, as chips" as |Link crumb|>
    <Link class="chip">{{crumb.label}}</Link>
  </Breadcrumbs>
</template>
