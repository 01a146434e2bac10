import { JoiningButton, MergingButton } from '../tailwind-button.ts';

<template>
  <div class="row">
    <MergingButton>Default</MergingButton>
    <MergingButton class="rounded-full bg-emerald-700 px-4">Merged</MergingButton>
    <JoiningButton class="rounded-full bg-emerald-700 px-4">Only joined</JoiningButton>
  </div>
</template>
