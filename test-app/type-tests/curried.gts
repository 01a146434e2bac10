import { on } from '@ember/modifier';
import { Curried } from 'ember-with-attributes';

import { Button, handler, NoElement, onButtons, onCanvas, takesNumber } from './fixtures.ts';

import type { TOC } from '@ember/component/template-only';
import type { WithBoundArgs } from '@glint/template';

export const Accepts: TOC<{
  Element: HTMLButtonElement;
  Blocks: { default: [WithBoundArgs<typeof Button, 'label'>] };
}> = <template>
  <Curried
    @component={{Button}}
    @label="a"
    type="submit"
    {{on "click" handler}}
    {{onButtons}}
    ...attributes
    as |X|
  >
    {{yield X}}
    <X as |count|>{{takesNumber count}}</X>
  </Curried>
</template>;

export const Refuses = <template>
  {{! @glint-expect-error: misspelt }}
  <Curried @component={{Button}} tpye="submit" />
  {{! @glint-expect-error: a modifier for another element }}
  <Curried @component={{Button}} {{onCanvas}} />
  {{! @glint-expect-error: no Element }}
  <Curried @component={{NoElement}} class="a" />
  {{! @glint-expect-error: no component }}
  <Curried @component="item" />
  {{! @glint-expect-error: no @component }}
  <Curried />
  {{! @glint-expect-error: @label is a string }}
  <Curried @component={{Button}} @label={{1}} />
  {{! @glint-expect-error: no such argument }}
  <Curried @component={{Button}} @label="a" @szie={{1}} />
  <Curried @component={{Button}} as |X|>
    {{! @glint-expect-error: @label is still required }}
    <X />
  </Curried>
</template>;
