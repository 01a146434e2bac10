import { on } from '@ember/modifier';
import { Curried, withModifiers } from 'ember-with-attributes';

import { Button, handler, onEvent } from '../fixtures.ts';

import type { ModifierLike } from '@glint/template';

export const GlintRefusesItWithoutTheAddon = <template>
  {{! @glint-expect-error: a documented shortfall, this Glint cannot bind a generic modifier }}
  {{log (modifier on "click" handler)}}
</template>;

const listen: ModifierLike<{
  Element: Element;
  Args: { Positional: [string, (event: Event) => void]; Named: { capture?: boolean } };
}> = on;

export const WaysAround = <template>
  {{! template-lint-disable simple-modifiers }}
  <Curried @component={{Button}} {{on "click" handler capture=true}} as |X|>
    <X @label="a" />
  </Curried>
  {{log (withModifiers Button (modifier (modifier listen capture=true) "click" onEvent))}}
</template>;
