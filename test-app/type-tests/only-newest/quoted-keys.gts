// On Glint 1.7, ember-tsc finds these errors but does not show them.

import { hash } from '@ember/helper';
import { withListeners } from 'ember-with-attributes';

import { Button, handler, takesNumber } from '../fixtures.ts';

export const Refuses = <template>
  {{! @glint-expect-error: no function }}
  {{log (withListeners Button (hash click=handler my-event="close"))}}
  {{! @glint-expect-error: a number is no event }}
  {{log (withListeners Button (hash my-event=takesNumber))}}
</template>;
