import { array } from '@ember/helper';
import example from 'source:components/examples/planets.hbs';
import item from 'source:components/item.hbs';
import template from 'source:components/select-box.hbs';
import backing from 'source:components/select-box.ts';

import Sources from './sources.gts';

// An .hbs file cannot import, so the select page gets its sources from here.
<template><Sources @files={{array template example backing item}} /></template>
