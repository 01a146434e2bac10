// Glint 1.7 cannot bind an argument of a union, with `(component)` either.

import { Input } from '@ember/component';
import { Curried, withArguments } from 'ember-with-attributes';

import type { TOC } from '@ember/component/template-only';

declare const Link: TOC<{ Element: HTMLAnchorElement; Args: { href: string } | { route: string } }>;

export const UnionOfArguments = <template>
  {{#let (withArguments Link href="/") (withArguments Link route="index") as |A B|}}<A /><B
    />{{/let}}
  <Curried @component={{Link}} @href="/" as |X|><X /></Curried>
  {{! @glint-expect-error: no such argument }}
  {{log (withArguments Link herf="/")}}
  {{! @glint-expect-error: @href is a string }}
  {{log (withArguments Link href=1)}}
</template>;

const Email = withArguments(Input, { type: 'email' });

export const UsesIt = <template><Email @value="a" /></template>;
