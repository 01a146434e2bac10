import { array, hash } from '@ember/helper';
import * as slider from '@zag-js/slider';
import { expectTypeOf } from 'expect-type';

import { Machine, type Connected, type Props } from '../../../app/zag.gts';

type Api = Connected<slider.Api>;

expectTypeOf<ReturnType<Api['getThumbProps']>>().toEqualTypeOf<Props>();
expectTypeOf<Api['value']>().toEqualTypeOf<number[]>();

const takesProps = (props: Props) => String(props);
const takesText = (text: string) => text;

<template>
  <Machine @zag={{slider}} @props={{hash name="volume" defaultValue=(array 20)}} as |api|>
    {{takesProps (api.getThumbProps (hash index=0))}}

    {{! @glint-expect-error: a thumb needs its index }}
    {{takesProps (api.getThumbProps)}}

    {{! @glint-expect-error: props are not `any` }}
    {{takesText (api.getRootProps)}}

    {{! @glint-expect-error: a slider has no such part }}
    {{takesProps (api.getTriggerProps)}}
  </Machine>

  {{! @glint-expect-error: a slider's value is a list of numbers }}
  <Machine @zag={{slider}} @props={{hash defaultValue="20"}} />

  {{! @glint-expect-error: it takes the module }}
  <Machine @zag={{slider.machine}} />
</template>
