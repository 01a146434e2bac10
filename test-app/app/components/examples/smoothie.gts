import { array, hash } from '@ember/helper';
import { collection } from '@zag-js/select';

import Checkbox from '../fields/checkbox.gts';
import Select from '../fields/select.gts';
import Slider from '../fields/slider.gts';
import PreviewForm from '../site/preview-form.gts';

const FRUITS = collection({ items: ['Apple', 'Mango', 'Pear', 'Plum'] });
const EXTRAS = collection({ items: ['Ginger', 'Honey', 'Mint', 'Oats'] });
const below = { sameWidth: true };

<template>
  <PreviewForm class="order">
    <Slider @props={{hash name="sweetness" defaultValue=(array 20)}}>Sweetness</Slider>

    <Select
      @props={{hash name="fruit" collection=FRUITS defaultValue=(array "Pear") positioning=below}}
    >Fruit</Select>

    <Select
      @props={{hash
        name="extras"
        collection=EXTRAS
        multiple=true
        defaultValue=(array "Honey" "Mint")
        positioning=below
      }}
    >Extras</Select>

    <Checkbox @props={{hash name="ice" defaultChecked=true}}>With ice</Checkbox>

    <div class="row"><button type="reset" class="button">Reset</button></div>
  </PreviewForm>
</template>
