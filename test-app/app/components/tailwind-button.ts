import { withAttributes, withMerging } from 'ember-with-attributes';
import { twMerge } from 'tailwind-merge';

import Button from './button.gts';

export const JoiningButton = withAttributes(Button, {
  class: 'cursor-pointer rounded-lg border-0 bg-sky-700 px-8 py-2 text-base text-white',
});

export const MergingButton = withMerging(JoiningButton, { class: twMerge });
